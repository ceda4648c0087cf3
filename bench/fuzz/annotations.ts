/** A grammar of annotations. Names come from small pools, so that declarations collide and refer to each other. */
import type { Dice } from "./dice.ts";

export const VARIABLES = "a b c M M f g self";
export const KEYS = "x y next new kind";
export const MODULES = "main one two";
const NAMES = "A B C Box Tree Color ns.A";
const PARAMETERS = "T U";
const PLAIN = 'nil boolean number integer string table function any unknown never self global "x" "y" 1 -3 true';
const UNARY = "Partial Parameters ConstructorParameters ReturnType TypeGuard std.NotNull std.Nullable std.Unpack";
const BINARY = "table table Merge Exclude Extract std.RawGet std.Select";
const PROSE = ["Text.", "See {@link A.x} and [B].", "```lua", "*a* `b` <c> 日本語 🌙", ":param x: y", "- [x](", "#"];

export function type(dice: Dice, depth = 2): string {
  if (depth <= 0 || dice.oneIn(3)) return dice.word(dice.pick([NAMES, NAMES, PARAMETERS, PLAIN]));
  const inner = (): string => type(dice, depth - 1);
  const grouped = (): string => inner().replace(/^.* .*$/, "($&)");
  const field = (): string => `${dice.oneIn(4) ? `[${inner()}]` : dice.word(KEYS)}${dice.word("? ")}: ${inner()}`;
  return dice.either(
    () => `${grouped()}[]`,
    () => `${grouped()}?`,
    () => dice.several(2, 4, grouped, " | "),
    () => dice.several(2, 3, grouped, ` ${dice.word("& & + -")} `),
    () => `${dice.word(NAMES)}<${dice.several(1, 2, inner)}>`,
    () => `${dice.word(NAMES)}<${inner()}>`,
    () => `${dice.word(UNARY)}<${inner()}>`,
    () => `${dice.word(BINARY)}<${inner()}, ${inner()}>`,
    () => `[${dice.several(0, 3, inner)}${dice.maybe(4, () => "...")}]`,
    () => `{ ${dice.several(0, 3, field)} }`,
    () => functionType(dice, depth - 1),
    () => `keyof ${grouped()}`,
    () => `${grouped()}[${inner()}]`,
    () =>
      `{ [K in keyof ${grouped()}]${dice.word("? ")}: ${dice.pick(["T[K]", `${dice.word(NAMES)}<T[K]>`, inner()])} }`,
    () => {
      const pattern = dice.pick([
        "(infer U)[]",
        "(fun(...: infer U): any)",
        "{ x: infer U }",
        "Box<infer U>",
        grouped(),
      ]);
      return `${dice.oneIn(2) ? "T" : grouped()} extends ${pattern} and ${grouped()} or ${grouped()}`;
    },
    () => dice.word('`T` ns.`T` T... Color.x namespace<"ns">'),
  );
}

function functionType(dice: Dice, depth: number): string {
  const parameter = (): string => `${dice.word(`${VARIABLES} ... a?`)}: ${type(dice, depth)}`;
  const results = dice.maybe(1 + dice.below(2), () => `: ${dice.several(1, 2, () => type(dice, depth))}`);
  const generics = dice.maybe(4, () => `<${typeParameters(dice)}>`);
  return `${dice.maybe(8, () => "async ")}fun${generics}(${dice.several(0, 2, parameter)})${results}`;
}

function typeParameters(dice: Dice): string {
  const decorated = (name: string): string =>
    dice.oneIn(2) ? name : dice.pick([`const ${name}`, `${name}...`, `${name}${dice.word(": =")} ${type(dice, 1)}`]);
  return (dice.oneIn(3) ? ["T", "U"] : ["T"]).map(decorated).join(", ");
}

function comment(tags: readonly string[]): string {
  return tags.flatMap((tag) => (tag === "" ? [] : `---${tag}\n`)).join("");
}

function declaredName(dice: Dice): string {
  return dice.word(NAMES) + dice.maybe(2, () => `<${typeParameters(dice)}>`);
}

export function classComment(dice: Dice): string {
  const flag = dice.maybe(5, () => `(${dice.word("exact partial internal private")}) `);
  const parents = dice.maybe(2, () => `: ${dice.several(1, 2, () => type(dice, 1))}`);
  const member = (): string =>
    dice.either(
      () => `@field ${dice.maybe(6, () => dice.word("private protected package"))} ${dice.word(KEYS)} ${type(dice)}`,
      () => `@field ${dice.word(KEYS)}? ${type(dice)} ${dice.pick(PROSE)}`,
      () => `@field ${dice.word(KEYS)} ${functionType(dice, 1)}`,
      () => `@field [${type(dice, 1)}] ${type(dice)}`,
      () => `@operator ${dice.word("add concat call len unm")}(${type(dice, 1)}): ${type(dice)}`,
      () => `@overload ${functionType(dice, 1)}`,
    );
  return comment([`@class ${flag}${declaredName(dice)}${parents}`, ...dice.several(0, 4, member, "\n").split("\n")]);
}

export function aliasComment(dice: Dice): string {
  const cases = dice.maybe(4, () => dice.several(1, 3, () => `| ${type(dice, 1)} # ${dice.pick(PROSE)}`, "\n"));
  return comment([`@alias ${declaredName(dice)} ${type(dice, 3)}`, ...cases.split("\n")]);
}

export function enumComment(dice: Dice): string {
  return comment([`@enum ${dice.maybe(3, () => "(key) ")}${dice.word(`Color Color ${NAMES}`)}`]);
}

export function functionComment(dice: Dice, parameters: readonly string[]): string {
  const extra = (): string =>
    dice.either(
      () => `@overload ${functionType(dice, 1)}`,
      () => `@return_overload ${dice.several(1, 2, () => type(dice, 1))}`,
      () => `@return_cast ${dice.word(VARIABLES)} ${type(dice, 1)}${dice.maybe(2, () => ` else ${type(dice, 0)}`)}`,
      () => `@${dice.word("async nodiscard deprecated private protected package internal")}`,
      () => `@see ${dice.word(NAMES)}.${dice.word(KEYS)}`,
      () => `@[constructor("${dice.word(KEYS)}", "${dice.word(NAMES)}")]`,
    );
  return comment([
    dice.maybe(3, () => dice.pick(PROSE)),
    dice.maybe(2, () => `@generic ${typeParameters(dice)}`),
    ...parameters.map((name) => (dice.oneIn(5) ? "" : `@param ${name}${dice.word("?  ")} ${type(dice)}`)),
    dice.oneIn(4) ? "" : `@return ${dice.several(1, 2, () => type(dice))}`,
    dice.maybe(2, extra),
  ]);
}

/** A tag for the statement below, or one that stands alone. */
export function statementComment(dice: Dice): string {
  const tag = dice.either(
    () => `@type ${type(dice)}`,
    () => `@type ${dice.several(1, 2, () => type(dice, 3))}`,
    () => `@cast ${dice.word(VARIABLES)}${dice.word(".x  ")} ${dice.word("+ - ")}${dice.pick(["?", type(dice)])}`,
    () => `@module "${dice.word(MODULES)}"`,
    () =>
      dice.pick([
        "@readonly",
        "@meta",
        "@namespace ns",
        "@using ns",
        "@version >5.2, JIT",
        "@source a.c:1:2",
        `@diagnostic ${dice.word("disable enable disable-line disable-next-line")}: unused-local`,
        ...PROSE,
      ]),
  );
  return comment([tag]);
}
