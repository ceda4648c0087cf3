/** Members and modules whose names are put together from constants. */
import { describe, expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { definitionAt } from "../../src/ide/navigation/definition.ts";
import { prepareRename } from "../../src/ide/rename/rename.ts";
import { applyStringFunction } from "../../src/infer/constants/strings.ts";
import { fixture, MAIN } from "../support/fixture.ts";
import { describePlace } from "../support/navigation.ts";
import { checkLua } from "../support/types.ts";

const OTHER = '--- file: levels.lua\nreturn { names = { "low", "high" } }\n';

/** The names of the module `M` that some code fills, and whether calling another is reported. */
function made(code: string) {
  const { db, files } = fixture(
    `${OTHER}--- file: m.lua\nlocal M = {}\n${code}\nreturn M\n--- file: main.lua\nrequire("m").unheardOf()`,
  );
  const isClosed = diagnoseFile(db, files[2], { isOpen: true }).some(({ code }) => code === "undefined-field");
  return `${db.keysOf(db.moduleType(files[1])).join(" ")} (${isClosed ? "closed" : "open"})`;
}

const lazy = (body: string) =>
  `local KNOWN = { low = 1, high = 2 }\nsetmetatable(M, { __index = function(t, key)\n${body}\nend })`;

describe("a table's names", () => {
  test.each([
    ["for name in pairs({ low = 1, high = 2 }) do M[name] = print end", "low high (closed)"],
    ['local L = { "low", "high" }\nfor _, n in ipairs(L) do M["get_" .. n] = print end', "get_low get_high (closed)"],
    ['local L = { "LOW", "HIGH" }\nfor i = 1, #L do local n = L[i]; M[n:lower()] = print end', "low high (closed)"],
    ['for _, row in next, { { id = "low" }, { id = "high" } } do rawset(M, row.id, print) end', "low high (closed)"],
    [
      'for n in ("low high"):gmatch("%S+") do M[("on%s"):format(n:gsub("^%l", string.upper))] = 1 end',
      "onLow onHigh (closed)",
    ],
    ['for _, n in ipairs(require("levels").names) do M[n] = print end', "low high (closed)"],
    ['M.all = { "low" }\nfor _, n in ipairs(M.all) do M[n] = print end', "all low (closed)"],
    [
      'for _, v in ipairs({ "get", "set" }) do for _, n in ipairs({ "X", "Y" }) do M[v .. n] = 1 end end',
      "getX getY setX setY (closed)",
    ],
    [
      'local function title(s) return s:sub(1, 1):upper() .. s:sub(2) end\nfor _, n in ipairs({ "low" }) do M[title(n)] = 1 end',
      "Low (closed)",
    ],
    [
      'local function define(n) M[n] = print end\ndefine("low")\nfor _, n in ipairs({ "high" }) do define(n) end',
      "low high (closed)",
    ],
    ['for _, n in ipairs({ "low", "off" }) do if n ~= "off" then M[n] = print end end', "low (closed)"],
    [
      'for k, v in pairs({ T_A = 1, new = print }) do if host.ok and type(k) == "string" and k:sub(1, 2) == "T_" then M[k] = v end end',
      "T_A (closed)",
    ],
    ['local DEBUG = false\nfor _, n in ipairs({ "low" }) do if DEBUG then M[n] = print end end', "low (closed)"],
    ['local L = { "low" }\ntable.insert(L, os.getenv("L"))\nfor _, n in ipairs(L) do M[n] = print end', "low (open)"],
    ['local L = { "low" }\nhost.extend(L)\nfor _, n in ipairs(L) do M[n] = print end', "low (open)"],
    ['for _, n in ipairs({ "low", os.getenv("L") }) do M[n] = print end', "low (open)"],
    ['M.all = { "low" }\nfunction M.setup() for _, n in ipairs(M.all) do M[n] = print end end', "all setup low (open)"],
    [
      'local function define(n) M[n] = print; define(n .. "x") end\ndefine("low")\nM.define = define',
      "define low (open)",
    ],
    ['for _, n in ipairs({ "low" }) do n = n .. os.time(); M[n] = print end\nM.x = 1', "x (open)"],
    [lazy("if not KNOWN[key] then return nil end\nt[key] = function() end\nreturn t[key]"), "low high (closed)"],
    [lazy('local n = key:match("^get_(.+)")\nif n and KNOWN[n] then return print end'), "get_low get_high (closed)"],
    [lazy('if key == "size" or key == "count" then return 1 end\nreturn KNOWN[key]'), "size count low high (closed)"],
    [lazy("local level = assert(KNOWN[key:lower()])\nreturn function() return level end"), "LOW HIGH (open)"],
    [lazy("if KNOWN[key] then return print end\nreturn host[key]"), "low high (open)"],
  ])("%s", (code, expected) => {
    expect(made(code)).toBe(expected);
  });
});

test("each name has the type of its own round", () => {
  checkLua(`
--- file: parts/wheel.lua
return { spokes = 32 }
--- file: main.lua
local config, text, parts, log = {}, {}, {}, {}
for key, value in pairs({ width = 80, title = "a" }) do config[key] = value end
for _, name in ipairs({ "rep", "byte" }) do text[name] = string[name] end
for _, name in ipairs({ "wheel" }) do parts[name] = require("parts." .. name) end
for _, name in ipairs({ "info" }) do log[name] = function() return true end end
local width, line, spokes, done = config.width, text.rep("a", 2), parts.wheel.spokes, log.info()
--    ^ is integer
--           ^ is string
--                 ^ is integer
--                         ^ is boolean
log.inof(width, line, spokes, done)
--  ^^^^ undefined-field: Did you mean \`info\`
`);
});

test("the tables that a function makes do not share the names of all its calls", () => {
  const { db, file } = fixture(`local function record(name) local made = {}; made[name] = print; return made end
record("init")
return record("size")`);
  expect(db.keysOf(db.moduleType(file))).not.toContain("init");
});

test("an __index that loads modules gives each key its own", () => {
  checkLua(`
--- file: parts/wheel.lua
return { size = 28 }
--- file: parts/bell.lua
return { size = "small" }
--- file: main.lua
local parts = setmetatable({}, { __index = function(t, key)
  local part = require("parts." .. key)
  rawset(t, key, part)
  return part
end })
local wheel, bell = parts.wheel.size, parts.bell.size
--    ^ is integer|unknown
--           ^ is string|unknown
print(wheel, bell, parts.fromAnotherRock)
`);
});

test("a computed name leads to its write, and is not renamed", () => {
  const { db, file, offset } = fixture(
    'local M = {}\nfor n in pairs({ x = 1 }) do\nM["get_" .. n] = print\nend\nM.$|get_x()',
  );
  expect(definitionAt(db, file, offset)?.targets.map(describePlace)).toEqual(['3 "get_" .. n']);
  expect(prepareRename(db, file, offset)).toEqual({ refusal: "The name `get_x` is computed when the program runs." });
});

test("an edit of the list changes the names", () => {
  const text = (name: string) =>
    `local L = { "${name}" }\nlocal M = {}\nfor _, n in ipairs(L) do M[n] = 1 end\nreturn M`;
  const { db, file } = fixture(text("low"));
  db.setOpen(file, true);
  expect(db.keysOf(db.moduleType(file))).toEqual(["low"]);
  db.setFile(file.path, text("high"), MAIN);
  expect(db.keysOf(db.moduleType(file))).toEqual(["high"]);
});

describe("a computed require", () => {
  const GAME = `--- file: game/rules.lua\nreturn { castle = print }\n--- file: game/ai/easy/brain.lua\nreturn { think = print }\n--- file: game/ai/hard/brain.lua\nreturn { think = print }\n`;
  const targets = (path: string, code: string) => {
    const { db, file, offset } = fixture(`${GAME}--- file: ${path}\n${code}`);
    return definitionAt(db, file, offset)?.targets.map(describePlace);
  };

  test.each([
    ["game/init.lua", 'require(... .. ".rules")'],
    ["game/init.lua", 'require((...):gsub("%.init$", "") .. ".rules")'],
    ["game/board.lua", 'require((...):match("(.-)[^%.]+$") .. "rules")'],
    [
      "game/board.lua",
      'local path = ...\nlocal base = path and path:sub(1, -#"board" - 1) or ""\nrequire(base .. "rules")',
    ],
    ["game/board.lua", 'select(2, pcall(require, (...):gsub("[^./]+$", "") .. "rules"))'],
    ["main.lua", 'local BASE = "game/"\nrequire(BASE .. "rules")'],
  ])("in %s: %s", (path, code) => {
    expect(targets(path, `${code}.$|castle = nil`)?.[0]).toBe("game/rules.lua:1 castle");
  });

  test("under a fixed folder it is any module there, also from its string", () => {
    const both = ["game/ai/easy/brain.lua:1", "game/ai/hard/brain.lua:1"];
    expect(targets("main.lua", 'print(require(("game.ai.%s.brain"):format(arg[1])).$|think)')).toEqual(
      both.map((place) => `${place} think`),
    );
    expect(targets("main.lua", 'require("game.$|ai." .. arg[1] .. ".brain")')).toEqual(both);
  });

  test("no finding rests on the folder", () => {
    checkLua(`${GAME}--- file: main.lua\nrequire("game.ai." .. arg[1] .. ".brain").thnik()`);
  });
});

test.each<[string, string, unknown[], unknown]>([
  ["match", "a.b.c", ["^(.*)%."], "a.b"],
  ["match", "a.b.c", ["^(.-)%."], "a"],
  ["match", "abc", ["%d"], null],
  ["match", "a-b]", ["[%]-]%W?"], "-"],
  ["match", "(a)", ["%b()"], undefined],
  ["match", "a".repeat(200), [".-.-.-.-.-b"], undefined],
  ["gsub", "on_key_up", ["_(%l)", "<%1>", 1], "on<k>ey_up"],
  ["gsub", "a/b", ["/", "."], "a.b"],
  ["sub", "module", [-3], "ule"],
  ["sub", "module", [2, -9], ""],
  ["format", "%s_%d%%", ["a", 2], "a_2%"],
  ["format", "%5s", ["a"], undefined],
])("string.%s of %s with %j", (name, subject, args, expected) => {
  expect(applyStringFunction(name, subject, args as never)).toBe(expected);
});
