import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

test("idioms that look like slips are accepted", () => {
  checkDiagnostics(`
local a, b = ...
local count, last = 0
last = a or b + 1
a, b = nil
print(a or 60 * 1000, a and count .. "s" or "", b, last)
for i = 1, 0 + 1 do print(i) end
local tree = {
  print
  {
    1,
  },
}
pcall(function() string.rep("a", 2) end)
return tree
`);
});

test("fixes of ambiguous code", () => {
  checkFix("local a, b = ...\nreturn $|a or 0 + b", "local a, b = ...\nreturn (a or 0) + b");
  checkFix("for i = $|9, 1 do print(i) end", "for i = 9, 1, -1 do print(i) end");
  checkFix("for i = $|9, 1, 2 do print(i) end", "for i = 9, 1, -2 do print(i) end");
});

test("a key repeats whether it is a name, a string or a position", () => {
  checkDiagnostics(`
return { "a", size = 1, ["size"] = 2, [1] = "b", ["1"] = "c" }
--                       ^^^^^^ duplicate-index
--                                     ^ duplicate-index
`);
});

test("a function may be replaced once it could have been used", () => {
  checkDiagnostics(`
local M = {}
function M.a() end
local original = M.a
function M.a() original() end
if ... then function M.b() end else function M.b() end end
function M.c() end
M = {}
function M.c() end
local limit = 1
function M:c() return limit end
--         ^ duplicate-set-field
`);
});

describe("string.format", () => {
  test("counts and kinds", () => {
    checkDiagnostics(`
local format, TEMPLATE = string.format, "%s=%s"
print(format(TEMPLATE, 1))
--           ^^^^^^^^ format-mismatch: takes 2 values, and is given 1
print(format("%d%%", 1, 2))
--                      ^ format-mismatch
print(format("%5.1f %d %x", "many", 1.5, {}))
--                          ^^^^^^ format-mismatch: needs a number
--                                  ^^^ format-mismatch: needs an integer
--                                       ^^ format-mismatch
print(format("100%", 1))
--           ^^^^^^ format-mismatch: not a valid directive
print(format("%s %s", ...), format("%d %q", "12", {}), format("%-5s", nil))
`);
  });

  test("another object's `format` is its own affair, and LuaJIT truncates", () => {
    checkDiagnostics('local date = ...\nprint(date:format("%Y"), ("%d"):format(1.5))', { "runtime.version": "LuaJIT" });
  });
});

describe("patterns", () => {
  test.each(["[a", "[]", "a%", "(a", "a)b*", "%b(", "%fa", "(a%1)", "%2"])("%s is malformed", (pattern) => {
    checkDiagnostics(
      `print(("x"):match("${pattern}"))\n--                ${"^".repeat(pattern.length + 2)} malformed-pattern`,
    );
  });

  test.each(["[]]", "[^]]", "[%]]", "%b()", "%f[%w]", "(a)%1", "()", "[(]", "%%"])("%s is well formed", (pattern) => {
    checkDiagnostics(`print(("x"):match("${pattern}"))`);
  });

  test("a plain search has no pattern, and a replacement has its captures", () => {
    checkDiagnostics(`
print(("x"):find("(", 1, true), ("x"):find(")"), ("x"):gsub("x", "%1%0%%"))
print(("x"):gsub("(x)", "%2"))
--                      ^^^^ malformed-pattern: names no capture
`);
  });
});

test("name styles follow `nameStyle.config`", () => {
  checkDiagnostics(
    `
local itemCount, m_size, HTTP, item_count
--                             ^^^^^^^^^^ name-style-check
local function draw(atX) end
--                  ^^^ name-style-check: snake_case
`,
    {
      "diagnostics.enables": ["name-style-check"],
      "nameStyle.config": {
        local_name_style: ["camel_case", { type: "pattern", param: "m_\\w+" }, { type: "ignore", param: ["HTTP"] }],
      },
    },
  );
});

test("the fix of a style fault formats the file", () => {
  checkFix("print($| 1,2 )\n", "print(1, 2)\n", { settings: { "diagnostics.enables": ["code-style-check"] } });
});
