import { describe, expect, test } from "vitest";
import { syntaxProblemsOfTree } from "../../src/index/compiler/problems.ts";
import { DEFAULT_DIALECT, LUA_VERSIONS } from "../../src/syntax/dialect.ts";
import { textOf } from "../../src/syntax/green.ts";
import { parse } from "../../src/syntax/parse.ts";
import { project } from "../../src/syntax/project.ts";
import { nodeAt } from "../../src/syntax/walk.ts";
import { chunkOf, dialectOf, EXTENDED_JIT, problemsIn, show, showCode } from "./support.ts";
import { VERDICTS } from "./verdicts.ts";

function expressionOf(text: string, dialect = DEFAULT_DIALECT) {
  const [statement] = chunkOf(`return ${text}`, dialect).body.statements;
  if (statement?.kind !== "Return" || !statement.values[0]) throw new Error(`${text} is no expression`);
  return statement.values[0];
}

describe("expressions", () => {
  test.each([
    ["a or b and c", "Binary:or(Name:a Binary:and(Name:b Name:c))"],
    ["a - b - c", "Binary:-(Binary:-(Name:a Name:b) Name:c)"],
    ["a .. b .. c + 1", "Binary:..(Binary:..(Name:a Name:b) Binary:+(Name:c Number:1))"],
    ["-a ^ b ^ -c", "Unary:-(Binary:^(Name:a Binary:^(Name:b Unary:-(Name:c))))"],
    ["not a == b", "Binary:==(Unary:not(Name:a) Name:b)"],
    ["a | b ~ c & d << 1", "Binary:|(Name:a Binary:~(Name:b Binary:&(Name:c Binary:<<(Name:d Number:1))))"],
    ["a.b[c]:d 'e' {}", "Call(Call(Member:d+method(Index(Member:b(Name:a) Name:c)) String:e) Table)"],
    ["{ 1, a = nil; [b] = ... }", "Table(TableField(Number:1) TableField:a(Nil) TableField(Name:b Vararg))"],
  ])("%s", (text, shape) => expect(show(expressionOf(text))).toBe(shape));

  test.each([
    ["a?.b?.[c]?.()", "Call+safe(Index+safe(Member:b+safe(Name:a) Name:c))"],
    ["a?.:m()", "Call(Member:m+method+safe(Name:a))"],
    ["a ? b : c:d()", "Ternary(Name:a Name:b Call(Member:d+method(Name:c)))"],
    ["a ? (b:c()) : d", "Ternary(Name:a Paren(Call(Member:c+method(Name:b))) Name:d)"],
    [
      "!a && b != c || d ?? e",
      "Binary:??(Binary:or(Binary:and(Unary:not(Name:a) Binary:~=(Name:b Name:c)) Name:d) Name:e)",
    ],
    ["x -> x", "Function(Binding:x Block(Return(Name:x)))"],
    ["|a, b| -> do end", "Function(Binding:a Binding:b Block)"],
    ["|| -> 1_000", "Function(Block(Return(Number:1000)))"],
  ])("extended LuaJIT: %s", (text, shape) => {
    expect(show(expressionOf(text, EXTENDED_JIT))).toBe(shape);
    expect(problemsIn(`return ${text}`, EXTENDED_JIT)).toEqual([]);
  });

  test.each([
    ["0xFF", 255, "integer"],
    ["0x.8p1", 1, "float"],
    ["1e3", 1000, "float"],
    ["9223372036854775808", 2 ** 63, "float"],
    ["0b101", 5, "integer"],
    ["7ULL", 7, "uint64"],
    ["0xAll", 10, "int64"],
    ["2.5i", 2.5, "imaginary"],
  ])("the number %s", (text, value, form) => expect(expressionOf(text)).toMatchObject({ value, form }));

  test.each([
    [String.raw`"a\tb\65\x41\u{e9}\"\\"`, 'a\tbAAé"\\'],
    ["'a\\z\n  b\\\r\nc'", "ab\nc"],
    ["[==[\r\na]]\r\nb]==]", "a]]\nb"],
    ["'open", "open"],
  ])("the string %j", (text, value) => expect(expressionOf(text)).toMatchObject({ value }));
});

describe("statements", () => {
  test.each([
    ["local <const> a, b <close>", "Local(Binding:a:const Binding:b:close)"],
    ["global <const> *", "Global:const"],
    ["global function f(...rest) end", "FunctionStatement(Name:f Function(Binding:rest Block))"],
    [
      "function a.b:c(d) end",
      "FunctionStatement(Member:c+method(Member:b(Name:a)) Function(Binding:self Binding:d Block))",
    ],
    ["if a then elseif b then else end", "If(IfClause(Name:a Block) IfClause(Name:b Block) IfClause(Block))"],
    ["for i = 1, 2, 3 do goto x end ::x::", "NumericFor(Binding:i Number:1 Number:2 Number:3 Block(Goto:x)); Label:x"],
    ["a.b ..= c; const d = 1", "Assign:..(Member:b(Name:a) Name:c); Local(Binding:d:const Number:1)"],
    ["repeat continue until a", "Repeat(Block(Continue) Name:a)"],
    ["\ufeff#!/bin/lua\nf()", "ExprStatement(Call(Name:f))"],
  ])("%j", (text, shape) => expect(showCode(text)).toBe(shape));
});

describe("dialects", () => {
  test.each(VERDICTS.map(([text, acceptedBy]) => [text.slice(0, 60), text, acceptedBy]))(
    "%j",
    (_, text, acceptedBy) => {
      const accepting = LUA_VERSIONS.filter((version) => problemsIn(text, dialectOf(version)).length === 0);
      expect(accepting.map((version) => version.replace(/^Lua( 5\.)?|IT$/g, "")).join("")).toBe(acceptedBy);
    },
  );

  test.each([
    ["//", "// note\nf()"],
    ["/**/", "f(/* note */)"],
    ["`", "f(`text`)"],
    ["+=", "a += 1"],
    ["&&", "f(a && b)"],
    ["!=", "f(a != b)"],
    ["continue", "while a do continue end"],
    ["?.", "f(a?.b)"],
    ["?[", "f(a?[1])"],
    ["ternary", "f(a ? 1 : 2)"],
    ["const", "const a = 1"],
    ["number_underscore", "f(1_000)"],
    ["|lambda|", "f(|x| x + 1)"],
    ["->", "f(x -> x + 1)"],
  ])("%s is one error unless it is turned on", (symbol, text) => {
    expect(problemsIn(text, dialectOf("Lua 5.4", { nonstandardSymbols: [symbol] }))).toEqual([]);
    expect(problemsIn(text)).toHaveLength(1);
  });

  test("a construct that the version lacks is named, and leaves the tree sound", () => {
    const tree = parse("return a // b", dialectOf("LuaJIT"));
    expect(tree.errors).toEqual([]);
    expect(syntaxProblemsOfTree(tree).map(({ message }) => message)).toEqual([
      "LuaJIT has no `//` operator. Use `math.floor(a / b)`, or set `runtime.version` to Lua 5.3 or later.",
    ]);
  });

  test.each([
    ["local a <const> = 1; a = 2", "set-const a"],
    ["for i = 1, 2 do i = 0 end", "set-const i"],
    ["global a; a = b", "variable-not-declared b"],
    ["global <const> *; a = 1", "assign-const-global a"],
    ["goto out; local a; ::out:: f(a)", "jump-local-scope out"],
    ["goto nowhere", "no-visible-label nowhere"],
    ["::a:: ::a::", "redefined-label a"],
    ["if a then break end", "break-outside break"],
    ["function f() return ... end", "unexpect-dots ..."],
    ["f('100\\%')", "err-esc \\%"],
    ["return 1 f()", "action-after-return return"],
  ])("the compile error in %s", (text, problem) => expect(problemsIn(text, dialectOf("Lua 5.5"))).toEqual([problem]));
});

describe("size", () => {
  const LINKS = 12_000;

  test.each([
    ["concatenation", `return a${" .. a".repeat(LINKS)}`],
    ["or", `return a${" or a".repeat(LINKS)}`],
    ["method calls", `a${":b()".repeat(LINKS)}`],
    ["elseif", `if a then ${"elseif a then ".repeat(LINKS)}end`],
    ["table fields", `return {${"{ a = 1 },".repeat(LINKS)}}`],
    ["fields of a class", `---@class A\n${"--- Text.\n---@field a string\n".repeat(LINKS)}`],
  ])("a long chain of %s needs no stack", (_, text) => {
    const tree = parse(text, DEFAULT_DIALECT);
    const chunk = project(tree);
    expect(syntaxProblemsOfTree(tree)).toEqual([]);
    expect(textOf(tree.green) === text).toBe(true);
    expect(nodeAt(chunk, 7).kind).not.toBe("Chunk");
  });

  test.each(["(", "{", "f(", "not ", "a ^ ", "function() do "])("nesting %j too deeply is one error", (opener) => {
    const problems = problemsIn(`return ${opener.repeat(LINKS)}`);
    expect(problems.map((problem) => problem.split(" ")[0])).toEqual(["nesting-limit"]);
  });

  test.each(["(", "{ a: ", "fun(): ", "keyof ", "A<", "...A", "A[]", "A extends B and C or "])(
    "so is nesting %j in a type",
    (opener) => expect(problemsIn(`---@type ${opener.repeat(3000)}`).length).toBeLessThanOrEqual(1),
  );
});
