/** Holds what reading a C value is said to give against LuaJIT. Needs luajit on a 64-bit Unix. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { CONVERSIONS, SETUP } from "../support/c-conversions.ts";

const CHECK = `
local function is(expected, value)
  -- Our types leave the length of an array out.
  local kind, ctype = expected:gsub("%[%]", "[3]"):match("^(c%a+)<(.*)>$")
  if kind then return type(value) == "cdata" and ffi.istype(ctype, value) and (kind == "ctype") == (tostring(value):sub(1, 5) == "ctype") end
  return type(value) == (expected == "integer" and "number" or expected)
end
`;

test("LuaJIT converts as inference says", () => {
  const cases = Object.entries(CONVERSIONS).flatMap(([type, all]) => all.map((code) => ({ type, code })));
  const lines = cases.map(({ type, code }) => `print([=[${code} ]=] .. tostring(is("${type}", (${code}))))`);
  const output = execFileSync("luajit", ["-"], { input: SETUP + CHECK + lines.join("\n"), encoding: "utf8" });
  expect(output.trimEnd().split("\n")).toEqual(cases.map(({ code }) => `${code} true`));
});
