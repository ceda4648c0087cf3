/** Seeded random programs, written with random spacing and, if asked, a comment in any gap between two tokens. */
import { seededRandom } from "../../bench/random.ts";

const NAMES = ["a", "id", "value", "Registry", "connection_pool", "a_rather_long_descriptive_name"];
const LITERALS = [
  "1",
  ".5",
  "0xFF",
  "nil",
  "true",
  "...",
  '"text"',
  "'it\\'s'",
  "'say \"hi\"'",
  '"日本語"',
  "[[long]]",
  "[==[\n two\n]==]",
];
const OPERATORS = ["or", "and", "==", "<", "..", "..", "+", "-", "*", "//", "^", "&", "<<"];
const GAPS = [" ", " ", " ", " ", " ", " ", "  ", "\n", "\n    ", "\n\n\n"];

export function randomProgram(seed: number, commentShare: number): { text: string; comments: string[] } {
  const random = seededRandom(seed);
  const below = (limit: number): number => random(limit);
  const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)]!;
  const several = (min: number, max: number, make: () => string[], separator: () => string = () => ","): string[] =>
    Array.from({ length: min + below(max - min + 1) }, make).flatMap((item, index) =>
      index ? [separator(), ...item] : item,
    );
  const name = (): string[] => [pick(NAMES)];
  const values = (depth: number, min: number, max: number): string[] => several(min, max, () => expression(depth));

  const table = (depth: number): string[] => {
    const field = (): string[] => [
      ...pick([() => [], () => [...name(), "="], () => ["[", ...expression(depth - 1), "]", "="]])(),
      ...expression(depth - 1),
    ];
    const fields = several(0, 4, field, () => pick([",", ",", ";"]));
    return ["{", ...fields, ...(fields.length > 0 && below(2) ? [","] : []), "}"];
  };
  const args = (depth: number): string[] =>
    pick([() => ['"bare"'], () => table(depth), ...Array(4).fill(() => ["(", ...values(depth - 1, 0, 3), ")"])])();
  const call = (depth: number): string[] => [
    ...name(),
    ...several(
      1,
      3,
      () => [...pick([[], [".", ...name()], [":", ...name()]]), ...args(depth)],
      () => "",
    ),
  ];
  const body = (depth: number): string[] => ["(", ...several(0, 3, name), ")", ...block(depth - 1), "end"];

  function expression(depth: number): string[] {
    if (depth <= 0) return [pick(below(2) ? NAMES : LITERALS)];
    return pick([
      name,
      () => [pick(LITERALS)],
      () => call(depth),
      () => table(depth),
      () => ["function", ...body(depth)],
      () => ["(", ...expression(depth - 1), ")"],
      () => [...name(), "[", ...expression(depth - 1), "]"],
      () => [pick(["-", "not", "#"]), ...expression(depth - 1)],
      () =>
        several(
          2,
          4,
          () => expression(depth - 1),
          () => pick(OPERATORS),
        ),
    ])();
  }

  function statement(depth: number): string[] {
    const simple = [
      () => ["local", ...name(), ...pick([[], ["<", "const", ">"], [",", ...name()]]), "=", ...values(depth, 1, 2)],
      () => [...name(), ".", ...name(), "=", ...values(depth, 1, 1)],
      () => call(depth),
      () => [...call(0), ";", "(", ...name(), ")", ...args(0)],
      () => ["::", "again", "::"],
    ];
    const inner = (): string[] => block(depth - 1);
    const compound = [
      () => [
        "if",
        ...expression(depth),
        "then",
        ...inner(),
        ...pick([[], ["else", ...inner()], ["elseif", ...name(), "then", ...inner()]]),
        "end",
      ],
      () => ["while", ...expression(depth), "do", ...inner(), "end"],
      () => ["repeat", ...inner(), "until", ...expression(depth)],
      () => ["for", ...several(1, 2, name), "in", ...values(depth, 1, 2), "do", ...inner(), "end"],
      () => ["for", ...name(), "=", ...values(1, 2, 3), "do", ...inner(), "end"],
      () => [
        ...pick([
          ["local", "function", "f"],
          ["function", "m", ":", "f"],
        ]),
        ...body(depth),
      ],
    ];
    return [...pick(depth > 0 && below(2) ? compound : simple)(), ...(below(6) ? [] : [";"])];
  }

  function block(depth: number): string[] {
    return [
      ...several(
        0,
        2,
        () => statement(depth),
        () => "",
      ),
      ...(below(3) ? [] : ["return", ...values(depth, 0, 2)]),
    ];
  }

  const comments: string[] = [];
  let text = "";
  for (const token of [...statement(3), ...block(2)].filter((one) => one !== "")) {
    text += token + pick(GAPS);
    while (below(1000) < commentShare * 1000) {
      const id = `c${comments.length}.`;
      comments.push(id);
      text += pick([
        `-- ${id}\n`,
        `--${id}\n  `,
        `--[[${id}]] `,
        `--[[${id}]]\n`,
        `--[=[${id}\n]=] `,
        `---@type A|B ${id}\n`,
      ]);
    }
  }
  return { text, comments };
}
