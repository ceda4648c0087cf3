/** Three small modules that require, extend and annotate each other at random. */
import fc from "fast-check";

export const module = fc.constantFrom("a", "b", "c");
const key = fc.constantFrom("x", "y", "next");
const type = fc.constantFrom("string", "integer?", "P", "Q", "Q[]", "Choice", "fun(): P");
const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("1", '"s"', "nil", "M", "v", "G", "{}", "self"),
    module.map((name) => `require("${name}")`),
    fc.tuple(fc.constantFrom("M", "G", "v", 'require("a")', 'require("b")'), key).map((parts) => parts.join(".")),
    fc.tuple(fc.constantFrom("M", "G", 'require("c")'), key).map((parts) => `${parts.join(".")}()`),
    fc.tuple(tie("value"), fc.constantFrom(" or ", " and ", " + "), tie("value")).map((parts) => parts.join("")),
    fc.tuple(key, tie("value")).map(([name, inner]) => `{ ${name} = ${inner} }`),
    tie("value").map((inner) => `setmetatable({}, { __index = ${inner} })`),
  ),
}));
const place = fc.oneof(
  fc.constantFrom("v", "G"),
  fc.tuple(fc.constantFrom("M", "G", "v", 'require("a")'), key).map((parts) => parts.join(".")),
);
const helperBody = fc.oneof(
  fc.constantFrom(
    "return p",
    "return q(p)",
    "p.x = q",
    "M.y = p return p.next",
    "return setmetatable({}, { __index = p })",
  ),
  fc.constant("for k, each in pairs(q) do p[k] = each end return p"),
  place.map((callee) => `return ${callee}(q, p)`),
);
const statement = fc.oneof(
  fc.tuple(place, value).map(([target, stored]) => `;${target} = ${stored}`),
  fc.tuple(place, value, value).map(([target, test, stored]) => `while ${test} do ${target} = ${stored} end`),
  fc.tuple(key, value).map(([name, result]) => `function M:${name}() return ${result} end`),
  fc.tuple(type, key).map(([declared, name]) => `---@type ${declared}\nM.${name} = nil`),
  fc
    .tuple(fc.constantFrom("P", "Q", "P: Q", "Q: P"), key, type)
    .map(([name, field, declared]) => `---@class ${name}\n---@field ${field} ${declared}\n`),
  type.map((declared) => `---@alias Choice ${declared}|boolean\n`),
  value.map((used) => `print(${used})`),
  fc.tuple(key, helperBody).map(([name, body]) => `function M.${name}(p, q) ${body} end`),
  fc
    .tuple(place, place, value, value)
    .map(([target, callee, first, second]) => `;${target} = ${callee}(${first}, ${second})`),
);
export const source = fc
  .array(statement, { maxLength: 6 })
  .map((body) => `local M, v = {}\n${body.join("\n")}\nreturn M`);
