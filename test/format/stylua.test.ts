/** What StyLua 2.5 settles on at a width of 40, but where noted. test/external/format-stylua.test.ts compares whole projects. */
import { expect, test } from "vitest";
import { checkFormat, format, formatSelected, STYLUA } from "./helpers.ts";

const OPTIONS = { ...STYLUA, maxLineWidth: 40, sortRequires: true };

test.each([
  ["spelling is normalised", "f'a' g{b=.5;'c\"d'} x=(y) z=(f())", 'f("a")\ng({ b = 0.5, \'c"d\' })\nx = y\nz = (f())'],
  [
    "parentheses around a call stay under any run of unary operators",
    "x = (not not f()), (not not a)",
    "x = (not not f()), not not a",
  ],
  ["parentheses that order or negate stay", "x = (not a) == (b + c), (-a) ^ 2", "x = (not a) == (b + c), (-a) ^ 2"],
  [
    "a break after the brace keeps a table open",
    "t = {\na=1 } u = { a=1,\nb=2 }",
    "t = {\n  a = 1,\n}\nu = { a = 1, b = 2 }",
  ],
  [
    "comments are not respaced or aligned",
    "--x\n--- @type A|B\nlocal a = 1     -- y",
    "--x\n--- @type A|B\nlocal a = 1 -- y",
  ],
  [
    "a value of several lines goes below a comment",
    "x = --[[@enum E]] {\na=1 }",
    "x = --[[@enum E]]\n  {\n    a = 1,\n  }",
  ],
  [
    "a blank line goes if the arguments after it fit a row, and stays if not",
    "notify(\n\naccount_identifier, subject_line, body) f(\n\naccount_identifier, subject_line, body_text)",
    "notify(\n  account_identifier,\n  subject_line,\n  body\n)\nf(\n\n  account_identifier,\n  subject_line,\n  body_text\n)",
  ],
  [
    "arguments get a line each",
    "notify(account_identifier, subject_line, body)",
    "notify(\n  account_identifier,\n  subject_line,\n  body\n)",
  ],
  [
    "bodies hug",
    "f(a, function() b() end, function() c() end)",
    "f(a, function()\n  b()\nend, function()\n  c()\nend)",
  ],
  [
    "a plain argument between bodies opens the list",
    "f(function() a() end, 1, function() b() end)",
    "f(\n  function()\n    a()\n  end,\n  1,\n  function()\n    b()\n  end\n)",
  ],
  [
    "a value moves below the equals sign",
    "local connection = connect(address, port, 1)",
    "local connection =\n  connect(address, port, 1)",
  ],
  [
    "but not a call with two tables",
    "local self = setmetatable({}, { __index = M })",
    "local self = setmetatable(\n  {},\n  { __index = M }\n)",
  ],
  [
    "tighter operators hang deeper",
    "local v = condition_number_one and value_number_one or other",
    "local v = condition_number_one\n    and value_number_one\n  or other",
  ],
  [
    "a long body counts in full",
    "x = x or function() do_something_rather_long() end",
    "x = x\n  or function()\n    do_something_rather_long()\n  end",
  ],
  [
    "a condition gets lines of its own",
    "if first_condition and second_condition_too then a() end",
    "if\n  first_condition\n  and second_condition_too\nthen\n  a()\nend",
  ],
  [
    "parentheses open up",
    "local v = (first_long_operand + second_long_operand) * 2",
    "local v = (\n  first_long_operand\n  + second_long_operand\n) * 2",
  ],
  [
    "a chain breaks before each call",
    "object:first(argument):second(argument):third()",
    "object\n  :first(argument)\n  :second(argument)\n  :third()",
  ],
  [
    "a capitalised name keeps its first call",
    "Query.new(first_argument):where(second):all()",
    "Query.new(first_argument)\n  :where(second)\n  :all()",
  ],
  [
    "returned values hang",
    "return first_long_value, second_long_value, third",
    "return first_long_value,\n  second_long_value,\n  third",
  ],
  [
    "an iterator moves below",
    "for key, value in pairs(configuration.values) do f() end",
    "for key, value in\n  pairs(configuration.values)\ndo\n  f()\nend",
  ],
  [
    "requires are sorted within a group",
    "local b = require('b') -- bee\nlocal a = require('a')\n\nlocal c = require('c')",
    'local a = require("a")\nlocal b = require("b") -- bee\n\nlocal c = require("c")',
  ],
  [
    "a string in parentheses stays closed",
    "warn(('a text that is longer than any line: %s'):format(name))",
    'warn(\n  ("a text that is longer than any line: %s"):format(\n    name\n  )\n)',
  ],
  [
    "a comment in a chain gives every member a line",
    "task.queue\n-- why\n\n.new(a).id = 1",
    "task\n  .queue\n  -- why\n  .new(a)\n  .id =\n  1",
  ],
  [
    "a table is judged by its source",
    "return { first_field,        second_field }",
    "return {\n  first_field,\n  second_field,\n}",
  ],
  [
    "a comment indented past its branch belongs to the block",
    "if a then\n    b()\n    -- why\n    elseif c then\n    b()\n-- or\nelse\nend",
    "if a then\n  b()\n  -- why\nelseif c then\n  b()\n-- or\nelse\nend",
  ],
  [
    "a hanging operand loses idle parentheses",
    "if (not first_condition) or second_condition then a() end",
    "if\n  not first_condition\n  or second_condition\nthen\n  a()\nend",
  ],
  [
    "but not those that StyLua drops by mistake",
    "value = (-the_base_of_the_power) ^ the_exponent",
    "value = (-the_base_of_the_power)\n  ^ the_exponent",
  ],
  [
    "a field hangs for a long line inside it",
    "t = {\nkey = a and {\n'a text that nearly fills a line' } or b }",
    't = {\n  key = a\n      and {\n        "a text that nearly fills a line",\n      }\n    or b,\n}',
  ],
  [
    "ignored code keeps its own indentation",
    "do\n\t-- stylua: ignore\n\ta( )\nend",
    "do\n\t-- stylua: ignore\n\ta( )\nend",
  ],
  ["a comment at any depth opens a table", "t = { f(a--[[x]]), b--[[y]] }", "t = {\n  f(a--[[x]]),\n  b --[[y]],\n}"],
  ["a backslash that escapes nothing goes", 'x = "a\\-b\\\\-\\n"', 'x = "a-b\\\\-\\n"'],
  ["a statement starts its line", "--[[a]] function f(b --[[c]]) end", "--[[a]]\nfunction f(\n  b --[[c]]\n)\nend"],
  [
    "a cast opens the parentheses that stay",
    "x = (a --[[@as T]]) y = (f() --[[@as T]]) z = (a --[[@as T]]).b",
    "x = a --[[@as T]]\ny = (\n  f() --[[@as T]]\n)\nz = (a --[[@as T]]).b",
  ],
  ["a comment above `until` stands at its level", "repeat\n  a()\n  -- why\nuntil b", "repeat\n  a()\n-- why\nuntil b"],
  [
    "a comment among names gives each a line",
    "local a, b, -- why\nc for k, v -- why\nin f() do g() end",
    "local a,\n  b, -- why\n  c\nfor\n  k,\n  v -- why\nin f() do\n  g()\nend",
  ],
])("%s", (_, before, after) => checkFormat(before, after, OPTIONS));

test("a long string gets its parentheses in one run and its lines in the next", () => {
  const once = format('error "a text that is longer than any line"', OPTIONS);
  expect(once).toBe('error("a text that is longer than any line")\n');
  checkFormat(once, 'error(\n  "a text that is longer than any line"\n)', OPTIONS);
});

test("a function that may collapse does not hug, though it takes several lines", () => {
  const options = { ...OPTIONS, simpleFunctionOnOneLine: "Always" } as const;
  checkFormat(
    "later(function() notify(title, subject, body) end)",
    "later(\n  function()\n    notify(title, subject, body)\n  end\n)",
    options,
  );
});

test("requires that depend on each other are not sorted", () => {
  const text = 'local b = require("b")\nlocal a = require(b.name)';
  checkFormat(text, text, OPTIONS);
});

const COLLAPSING = { ...STYLUA, simpleIfOnOneLine: "Always" } as const;

test.each([
  ["if a then return {\nb=1 } end", "if a then return {\n  b = 1,\n} end"],
  ["if f(function() g() h() end) then break end", "if f(function()\n  g()\n  h()\nend) then break end"],
  ["if a then return function() end end", "if a then\n  return function() end\nend"],
  ["if a then return f(function() end) end", "if a then\n  return f(function() end)\nend"],
])("collapsing %j", (before, after) =>
  checkFormat(`while x do ${before} end`, `while x do\n${after.replace(/^/gm, "  ")}\nend`, COLLAPSING),
);

test("a selection in a collapsed `if` is indented as the file would be", () => {
  expect(formatSelected("if a then f(function()\n«g()»\nend) end\n", COLLAPSING)).toBe(
    "if a then f(function()\n  g()\nend) end\n",
  );
});
