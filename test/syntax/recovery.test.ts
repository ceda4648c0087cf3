import { expect, test } from "vitest";
import { chunkOf, problemsIn, showCode } from "./support.ts";

test.each([
  ["a.\nlocal x", "ExprStatement(Member(Name:a)); Local(Binding:x)", "miss-field ."],
  ["local x = a.\ny = 1", "Local(Binding:x Member(Name:a)); Assign(Name:y Number:1)", "miss-field ."],
  ["a:\nb = 1", "ExprStatement(Member+method(Name:a)); Assign(Name:b Number:1)", "miss-method :"],
  ["a:b\nlocal x", "ExprStatement(Member:b+method(Name:a)); Local(Binding:x)", "miss-symbol b"],
  ["if a. then end", "If(IfClause(Member(Name:a) Block))", "miss-field ."],
  ["f(a.)", "ExprStatement(Call(Name:f Member(Name:a)))", "miss-field ."],
  ["a.end = 1", "Assign(Member:end(Name:a) Number:1)", "keyword end"],
  ["pri\nf()", "ExprStatement(Name:pri); ExprStatement(Call(Name:f))", "exp-in-action pri"],
  ["f(x,", "ExprStatement(Call(Name:f Name:x Missing))", "miss-exp ,"],
  ["f(x,\ng()", "ExprStatement(Call(Name:f Name:x Missing)); ExprStatement(Call(Name:g))", "miss-exp ,"],
  ["f(\ng()", "ExprStatement(Call(Name:f)); ExprStatement(Call(Name:g))", "miss-symbol ("],
  ["f(a b)", "ExprStatement(Call(Name:f Name:a Name:b))", "miss-symbol a"],
  ["local x =\nfunction f() end", "Local(Binding:x Missing); FunctionStatement(Name:f Function(Block))", "miss-exp ="],
  ["t = { a = 1, | }", "Assign(Name:t Table(TableField:a(Number:1)))", "unexpect-symbol |"],
  [
    "t = { a = 1\n b = 2 }",
    "Assign(Name:t Table(TableField:a(Number:1) TableField:b(Number:2)))",
    "miss-sep-in-table 1",
  ],
  ["t = {\n  a,\nb = 2", "Assign(Name:t Table(TableField(Name:a))); Assign(Name:b Number:2)", "miss-symbol {"],
  ["if a = 1 then end", "If(IfClause(Binary:==(Name:a Number:1) Block))", "err-eq-as-assign ="],
  ["if a do end", "If(IfClause(Name:a Block))", "err-then-as-do do"],
  ["while a then end", "While(Name:a Block)", "err-do-as-then then"],
  ["if a\n  f()\nend", "If(IfClause(Name:a Block(ExprStatement(Call(Name:f)))))", "miss-symbol a"],
  ["for i = 1 do end", "NumericFor(Binding:i Number:1 Missing Block)", "miss-loop-max 1"],
  ["f('a)\ng()", "ExprStatement(Call(Name:f String:a))); ExprStatement(Call(Name:g))", "miss-symbol 'a)"],
  ["f() end g()", "ExprStatement(Call(Name:f)); ExprStatement(Call(Name:g))", "unexpect-symbol end"],
])("%j keeps its shape and gives one error", (text, shape, problem) => {
  expect(showCode(text)).toBe(shape);
  expect(problemsIn(text)).toEqual([problem]);
});

test("valid code is never read by its indentation", () => {
  expect(showCode("a.\nfoo()")).toBe("ExprStatement(Call(Member:foo(Name:a)))");
  expect(problemsIn("do\n    if a then\nf()\nend\n  end")).toEqual([]);
});

test.each([
  ["function a()\n  if x then\n    f()\nend\nfunction b() end", "if"],
  ["function a()\n  f()\n\nfunction b() end", "function"],
  ["function a()\n  return 1\nfunction b() end", "function"],
  ["function a()\n  for _ in x do\n    f()\n  g()\nend\nfunction b() end", "for"],
  ["if x then\n  if y then\n    f()\nelse\n  g()\nend\nfunction b() end", "if"],
  ["run(function()\n  while x do\nend)\nfunction b() end", "while"],
  ["run(function() )\nfunction b() end", "function"],
  ["repeat\n  f()\nfunction b() end", "repeat"],
])("indentation finds the missing end in %j", (text, opener) => {
  expect(problemsIn(text)).toEqual([`miss-end ${opener}`]);
  expect(chunkOf(text).body.statements).toHaveLength(2);
});

test("a block left open does not take the comment of the next function", () => {
  const [, second] = chunkOf("function a()\n  f()\n\n---@return integer\nfunction b() end").body.statements;
  expect(second?.doc?.tags.map(({ kind }) => kind)).toEqual(["ReturnTag"]);
});
