/** Ways to spread a sequence over lines, and the choice among them by the shape of the text that each gives. */
import type { Printer } from "../printer.ts";
import type { Shape } from "../writer.ts";

export type Candidate = () => void;

/** One member of a sequence, with the operator before it or the separator after it. */
export interface Piece {
  /** On one line; infinite if it needs several. */
  readonly width: number;
  /** A space parts it from the piece before. */
  readonly isSpaced: boolean;
  /** A comment above it needs a line of its own. */
  readonly startsLine: boolean;
  print(reserve: number): void;
}

/** Whether to break before the piece at `index`, which is never 0. */
export type Plan = (index: number, fits: boolean) => boolean;

/** As many on a line as fit. */
export const FILL: Plan = (_, fits) => !fits;
/** Two on each line. */
export const PACKED: Plan = (index) => index % 2 === 0;
export const ONE_PER_LINE: Plan = () => true;

/** Prints the first piece in place and the rest as planned. After the first break, lines are `hang` columns deeper. */
export function printSequence(p: Printer, pieces: readonly Piece[], plan: Plan, reserve: number, hang: number): void {
  const { out } = p;
  const { indent } = out;
  for (const [index, piece] of pieces.entries()) {
    const after = index === pieces.length - 1 ? reserve : 0;
    if (index > 0) {
      if (piece.isSpaced) out.space();
      if (out.isLineClosed || piece.startsLine || plan(index, p.hasRoom(piece.width + after))) {
        out.indent = indent + hang;
        out.newline();
      }
    }
    piece.print(after);
  }
  out.indent = indent;
}

/**
 * Prints the candidate with the least overflow; then the fewest lines; then, if `isBalanced`, the most even lines;
 * then the earliest style, where a group of candidates is one style; then the least slack.
 */
export function printBest(
  p: Printer,
  styles: readonly (Candidate | Candidate[])[],
  reserve: number,
  isBalanced: boolean,
): void {
  const entries = styles.flatMap((style, rank) => [style].flat().map((print) => ({ print, rank })));
  let best = entries[0]!;
  let bestScore: number[] | undefined;
  for (const entry of entries.length > 1 ? entries : []) {
    const score = scoreOf(p.trial(entry.print, reserve), entry.rank, isBalanced);
    const difference = bestScore && score.findIndex((value, index) => value !== bestScore![index]);
    if (difference === undefined || (difference >= 0 && score[difference]! < bestScore![difference]!)) {
      best = entry;
      bestScore = score;
    }
  }
  best.print();
}

/** The same choice, without the second trial, where `shorter` is known to take fewer lines. */
export function printShorterOr(p: Printer, shorter: Candidate, other: Candidate, reserve: number): void {
  const { overflow } = p.trial(shorter, reserve);
  (overflow === 0 || overflow <= p.trial(other, reserve).overflow ? shorter : other)();
}

function scoreOf({ overflow, lines, widest, narrowest }: Shape, rank: number, isBalanced: boolean): number[] {
  return [overflow, lines, isBalanced ? widest - narrowest : 0, rank, -widest];
}
