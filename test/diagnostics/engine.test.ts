import { describe, expect, test } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { defineRule } from "../../src/diagnostics/rule.ts";
import { RULES } from "../../src/diagnostics/rules/index.ts";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";
import { fixture } from "../support/fixture.ts";

function found(source: string, settings: FlatSettings = {}, isOpen = true): string[] {
  const { db, file } = fixture(source, settings);
  return diagnoseFile(db, file, { isOpen }).map(({ severity, code }) => `${severity} ${code}`);
}

test("a rule that throws is reported once, and the others still run", () => {
  const check = (): void => {
    throw new Error("no luck");
  };
  const failing = defineRule({ ...RULES[0], code: "failing", status: "any", on: ["Name"], check });
  const { db, file } = fixture("print(missing)");
  const diagnostics = diagnoseFile(db, file, { isOpen: true, rules: [failing, ...RULES] });
  expect(diagnostics.map(({ code }) => code)).toEqual(["internal-error", "undefined-global"]);
  expect(diagnostics[0].message).toMatch(/`failing`.*no luck/);
});

test.each([
  "local x = M.",
  "if count then",
  "print(count,",
  "M.run(",
  "local function half(",
  "for i = 1,",
  "M:",
  "cou",
])("the half-typed line `%s` gives one error and no warning", (line) => {
  const source = `local M = {}\nfunction M.run(count)\n  ${line}\n  local twice = count * 2\n  print(twice)\nend\nreturn M\n`;
  const severities = found(source).map((each) => each.split(" ")[0]);
  expect(severities.filter((severity) => severity !== "hint")).toEqual(["error"]);
});

describe("settings", () => {
  const byCode = (value: "Error" | "Error!") => ({ "undefined-global": value });
  test.each<[FlatSettings, string[]]>([
    [{}, ["warning undefined-global"]],
    [{ "diagnostics.enable": false }, []],
    [{ "diagnostics.severity": byCode("Error") }, ["error undefined-global"]],
    [
      { "diagnostics.severity": byCode("Error"), "diagnostics.groupSeverity": { global: "Hint" } },
      ["hint undefined-global"],
    ],
    [
      { "diagnostics.severity": byCode("Error!"), "diagnostics.groupSeverity": { global: "Hint" } },
      ["error undefined-global"],
    ],
    [{ "diagnostics.groupFileStatus": { global: "None" } }, []],
    [
      { "diagnostics.disable": ["undefined-global"], "diagnostics.neededFileStatus": { "undefined-global": "Any!" } },
      [],
    ],
    [{ "diagnostics.globals": ["missing"] }, []],
    [{ "diagnostics.globalsRegex": ["^mis%a+$"] }, []],
    [{ "diagnostics.globalsRegex": ["^(absent|missing)$"] }, []],
  ])("%j", (settings, expected) => expect(found("print(missing)", settings)).toEqual(expected));

  test("an alias stands for each of its rules", () => {
    const source = "local a\nlocal function b() end";
    expect(found(source)).toEqual(["hint unused-local", "hint unused-function"]);
    expect(found(source, { "diagnostics.disable": ["unused"] })).toEqual([]);
  });

  test("a rule for open files skips closed ones, unless it is told otherwise", () => {
    expect(found("local a", {}, false)).toEqual([]);
    expect(found("local a", { "diagnostics.groupFileStatus": { unused: "Any" } }, false)).toEqual([
      "hint unused-local",
    ]);
  });

  test("a group's status wakes its rules only where they are all optional", () => {
    expect(found("---@diagnostic disable: deprecated\n", { "diagnostics.groupFileStatus": { unused: "Any" } })).toEqual(
      [],
    );
    expect(found("Total = 1", { "diagnostics.groupFileStatus": { conventions: "Any" } })).toEqual([
      "warning global-element",
    ]);
  });

  test("a doubtful finding is regraded by its code, not by its group", () => {
    const source = 'require("lfs")';
    expect(found(source, { "diagnostics.groupSeverity": { strict: "Error" } })).toEqual(["hint unresolved-require"]);
    expect(found(source, { "diagnostics.severity": { "unresolved-require": "Error" } })).toEqual([
      "error unresolved-require",
    ]);
  });

  test("one kind of syntax error can be disabled, by either dialect's name", () => {
    const source = "local a <const> = 1\na = 2\nreturn a";
    expect(found(source)).toEqual(["error set-const"]);
    for (const name of ["set-const", "local-const-reassign", "syntax-error"]) {
      expect(found(source, { "diagnostics.disable": [name] })).toEqual([]);
    }
  });
});

describe("@diagnostic", () => {
  test("lines and counted regions", () => {
    checkDiagnostics(`
print(one) ---@diagnostic disable-line: undefined-global
---@diagnostic disable-next-line: deprecated, undefined-global
---Prose may stand between.
print(two)
print(three)
--    ^^^^^ undefined-global
---@diagnostic disable: undefined-global
---@diagnostic disable
---@diagnostic enable
print(four)
---@diagnostic enable: undefined-global
print(five)
--    ^^^^ undefined-global
`);
  });

  test("a syntax error must be named", () => {
    expect(found("---@diagnostic disable\ngoto nowhere")).toEqual(["error no-visible-label"]);
    expect(found("---@diagnostic disable: no-visible-label\ngoto nowhere")).toEqual([]);
  });

  test("`enable` alone turns a rule on for the file", () => {
    expect(found("Total = 1\n---@diagnostic enable: global-element")).toEqual(["warning global-element"]);
  });

  test("an unused code is found among used ones, and removed", () => {
    const settings = { "diagnostics.enables": ["unused-suppression"] };
    checkFix(
      "---@diagnostic disable-next-line: $|deprecated, undefined-global\nprint(host)",
      "---@diagnostic disable-next-line: undefined-global\nprint(host)",
      { settings },
    );
    checkFix("print(1) ---@diagnostic disable-line: $|deprecated\n", "print(1)\n", { settings });
    expect(found("---@diagnostic disable: no-unknown\n", settings)).toEqual([]);
  });

  test("fixes add a suppression, or join the one that is there", () => {
    const title = "for this line";
    checkFix(
      "do\r\n\tprint($|host)\r\nend",
      "do\r\n\t---@diagnostic disable-next-line: undefined-global\r\n\tprint(host)\r\nend",
      { title },
    );
    checkFix(
      "---@diagnostic disable-next-line: deprecated\nprint($|host)",
      "---@diagnostic disable-next-line: deprecated, undefined-global\nprint(host)",
      { title },
    );
    checkFix(
      "#!/usr/bin/lua\nprint($|host)",
      "#!/usr/bin/lua\n--- @diagnostic disable: undefined-global\nprint(host)",
      {
        title: "in this file",
        settings: { "codeAction.insertSpace": true },
      },
    );
  });
});

describe("luacheck comments", () => {
  test("hold for a line, a function, or from push to pop", () => {
    checkDiagnostics(`
print(one) -- luacheck: ignore
print(two, three) -- luacheck: ignore 113/tw. (the host sets it)
--         ^^^^^ undefined-global
local function inner()
  -- luacheck: read globals four, no unused
  local spare = four
end
print(inner, four)
--           ^^^^ undefined-global
-- luacheck: push ignore five
print(five)
-- luacheck: pop
local idle = five
--    ^^^^ unused-local
--           ^^^^ undefined-global
print("-- luacheck: ignore", six)
--                           ^^^ undefined-global
`);
  });

  test("`std` declares the globals of a host or a version", () => {
    checkDiagnostics("-- luacheck: std +ngx_lua\nngx.say(unpack({ 1 }))");
  });

  test("a bare `ignore` covers only what luacheck would report", () => {
    expect(found("---@type Missing\nlocal a -- luacheck: ignore")).toEqual(["warning undefined-doc-name"]);
  });
});
