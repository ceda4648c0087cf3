/** A grammar of annotated programs in every dialect. Most parse, and their few names are tangled on purpose. */
import type { Dialect } from "../../src/syntax/dialect.ts";
import {
  aliasComment,
  classComment,
  enumComment,
  functionComment,
  KEYS,
  MODULES,
  statementComment,
  type,
  VARIABLES,
} from "./annotations.ts";
import type { Dice, Form } from "./dice.ts";

const LITERALS = `nil true false 0 1 2.5 0xFF 1e9 "x" 'kind' "table" "%d%s" "(.-)[%a" "#ff8800" "é🌙" [[long]] {}`;
const GLOBALS = "G G _G _ENV string table undefined";
const METAMETHODS = "__index __index __index __call __newindex __add __concat __len __close";
const LIBRARY = [
  "assert type select pcall xpcall pairs ipairs next rawget rawset tostring tonumber error getmetatable unpack setfenv",
  "table.insert table.unpack table.pack table.remove table.sort string.format string.match string.gsub coroutine.wrap",
].join(" ");

export class ProgramWriter {
  constructor(
    private readonly dice: Dice,
    private readonly dialect: Dialect,
  ) {}

  module(): string {
    const { dice } = this;
    const opening = `${dice.maybe(2, () => classComment(dice))}local M, a, b = {}, ...\n`;
    const types = dice.maybe(2, () => this.tangleOfTypes());
    const body = dice.several(2, 10, () => this.statement(2), "\n");
    return `${opening}${types}${body}\nreturn ${dice.oneIn(4) ? this.expression(2) : "M"}\n`;
  }

  statement(depth: number): string {
    const { dice } = this;
    const name = (): string => dice.word(VARIABLES);
    const value = (): string => this.expression(depth);
    const values = (): string => dice.several(1, 2, value);
    const block = (): string => this.block(depth - 1);
    const label = (): string => dice.word("top done");
    const simple: Form[] = [
      () => `local ${dice.several(1, 2, name)}${dice.oneIn(6) ? "" : ` = ${values()}`}`,
      () => `${statementComment(dice)}local ${name()} = ${value()}`,
      () => `${dice.maybe(4, () => statementComment(dice))}${dice.several(1, 2, () => this.place())} = ${values()}`,
      () => `${this.place()} = ${value()}`,
      () => this.call(depth),
      () => `${classComment(dice)}${dice.maybe(2, () => `${dice.word("local local ")} ${name()} = ${value()}`)}`,
      () => aliasComment(dice),
      () => `${enumComment(dice)}local ${name()} = ${this.table(1)}`,
      () => dice.maybe(2, () => this.dialectStatement(depth)),
    ];
    const compound: Form[] = [
      () => {
        const others = dice.several(0, 2, () => `elseif ${this.test()} then${block()}`, "");
        return `if ${this.test()} then${block()}${others}${dice.maybe(2, () => `else${block()}`)}end`;
      },
      () => `while ${this.test()} do${block()}${dice.maybe(3, () => `if ${this.test()} then break end `)}end`,
      () => `repeat${block()}until ${this.test()}`,
      () => `for ${dice.several(1, 2, name)} in ${dice.word("pairs ipairs f")}(${value()}) do${block()}end`,
      () => `for ${name()} = ${dice.several(2, 3, () => this.expression(0))} do${block()}end`,
      () => `do ::top:: if ${this.test()} then goto ${label()} end do${block()}end goto ${label()} ::done:: end`,
      () => this.functionWith(`function ${name()}${dice.word(". :")}${dice.word(KEYS)}`, depth),
      () => this.functionWith(`${dice.word("local local ")} function ${dice.word("f g")}`, depth),
    ];
    return dice.either(...(depth > 0 && dice.below(5) < 2 ? compound : simple));
  }

  expression(depth: number): string {
    const { dice } = this;
    if (depth <= 0) return dice.oneIn(3) ? dice.word(LITERALS) : this.place();
    const inner = (): string => this.expression(depth - 1);
    const operators = `or or and and + - / .. == ~= < ${/5\.[345]/.test(this.dialect.version) ? "// & <<" : "^"}`;
    return dice.either(
      () => this.expression(0),
      () => this.call(depth),
      () => this.call(depth),
      () => this.table(depth),
      () => `${inner()} ${dice.word(operators)} ${inner()}`,
      () => `${dice.word("not - #")} ${inner()}`,
      () => `(${inner()})${dice.maybe(2, () => ` --[[@as ${type(dice)} ]]`)}`,
      () => `function(${dice.word("a a,b ... self")})${this.block(depth - 1)}end`,
      () => `setmetatable(${inner()}, ${dice.oneIn(3) ? inner() : `{ ${dice.word(METAMETHODS)} = ${inner()} }`})`,
      () => `require("${dice.word(MODULES)}")${dice.maybe(2, () => `.${dice.word(KEYS)}`)}`,
      () => (this.dialect.jitExtensions ? this.extendedExpression(inner) : inner()),
    );
  }

  /** Enough declarations that most names of types mean something, and values that pass from one type to the next. */
  private tangleOfTypes(): string {
    const { dice } = this;
    const declarations = dice.several(4, 9, () => (dice.oneIn(2) ? classComment(dice) : aliasComment(dice)), "\n");
    const typed = (): string => `---@type ${type(dice, 1)}\nlocal ${dice.word("a b c f g")} = ${this.expression(1)}\n`;
    return `${declarations}\n${dice.several(3, 6, typed, "")}`;
  }

  private extendedExpression(inner: Form): string {
    return this.dice.either(
      () => `${this.place()}?.${this.dice.word(KEYS)}`,
      () => `${inner()} ${this.dice.word("?? && || !=")} ${inner()}`,
      () => `(${this.test()} ? (${inner()}) : ${inner()})`,
      () => `(|a| -> ${inner()})`,
    );
  }

  private dialectStatement(depth: number): string {
    const { dice, dialect } = this;
    const name = dice.word(VARIABLES);
    const value = this.expression(depth);
    if (dialect.jitExtensions || dialect.nonstandardSymbols.length > 0) {
      return dice.pick([`${this.place()} += ${value}`, `while ${name} do if !a then continue end end`]);
    }
    if (dialect.version === "Lua 5.5" && dice.oneIn(2)) {
      return dice.pick(["global *", "global <const> *", `global G = ${value}`, "global function g(...b) return b end"]);
    }
    if (/5\.[45]/.test(dialect.version)) return `local ${name} <${dice.word("const close")}> = ${value}`;
    return dice.pick([`local _ENV = ${value}`, 'module("one", package.seeall)', `setfenv(1, ${value})`]);
  }

  private block(depth: number): string {
    const { dice } = this;
    const statements = dice.several(0, 3, () => this.statement(depth), "\n");
    return `\n${statements}${dice.maybe(2, () => `\nreturn ${dice.several(0, 2, () => this.expression(depth + 1))}`)}\n`;
  }

  private functionWith(head: string, depth: number): string {
    const parameters = this.dice.pick([[], ["a"], ["a"], ["a", "b"], ["f", "..."]]);
    const comment = this.dice.oneIn(3) ? "" : functionComment(this.dice, parameters);
    return `${comment}${head}(${parameters.join(", ")})${this.block(depth - 1)}end`;
  }

  private place(): string {
    const { dice } = this;
    const step = (): string =>
      dice.oneIn(4) ? `[${dice.word(`1 "x" ${VARIABLES}`)}]` : `.${dice.word(dice.oneIn(6) ? METAMETHODS : KEYS)}`;
    return dice.word(dice.oneIn(6) ? GLOBALS : VARIABLES) + dice.several(0, dice.below(3), step, "");
  }

  private call(depth: number): string {
    const { dice } = this;
    const callee = dice.either(
      () => this.place(),
      () => `${dice.word("f g")}${dice.maybe(6, () => `--[[@<${type(dice, 1)}>]]`)}`,
      () => `${this.place()}:${dice.word(KEYS)}`,
      () => dice.word(LIBRARY),
    );
    return `${callee}(${dice.several(0, 3, () => this.expression(depth - 1))})`;
  }

  private table(depth: number): string {
    const { dice } = this;
    const key = (): string => dice.pick(["", `${dice.word(KEYS)} = `, `${dice.word(KEYS)} = `, `[${this.place()}] = `]);
    return `{${dice.word(" \n")}${dice.several(0, 4, () => key() + this.expression(depth - 1))} }`;
  }

  private test(): string {
    const { dice } = this;
    return dice.either(
      () => this.place(),
      () => `not ${this.place()}`,
      () => `type(${this.place()}) ${dice.word("== ~=")} "${dice.word("table string function nil")}"`,
      () => `${this.place()} ${dice.word("== ~=")} ${this.expression(0)}`,
      () => this.expression(1),
    );
  }
}
