/** Seeded choices, in the forms that a grammar needs. */
import { seededRandom } from "../random.ts";

export type Form = () => string;

export class Dice {
  /** An integer below its argument. */
  readonly below: (bound: number) => number;

  constructor(seed: number) {
    this.below = seededRandom(seed);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)]!;
  }

  /** One of the words that spaces separate. */
  word(words: string): string {
    return this.pick(words.split(" "));
  }

  either(...forms: Form[]): string {
    return this.pick(forms)();
  }

  maybe(odds: number, form: Form): string {
    return this.oneIn(odds) ? form() : "";
  }

  several(min: number, max: number, form: Form, separator = ", "): string {
    return Array.from({ length: min + this.below(max - min + 1) }, form).join(separator);
  }
}
