/** The last resort for a receiver of unknown type. */
import { describe, expect, test } from "vitest";
import { completeAt } from "../../src/ide/completion/completion.ts";
import { definitionAt } from "../../src/ide/navigation/definition.ts";
import { prepareRename } from "../../src/ide/rename/rename.ts";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { fixture } from "../support/fixture.ts";
import { describePlace } from "../support/navigation.ts";

const HIVE = `--- file: hive.lua
local Hive = { frames = 8 }
function Hive:smokeOut(puffs) return puffs + 1 end
function Hive:harvest() end
local function weigh() end
Hive.weigh = weigh
function Hive:close() end
return Hive
--- file: main.lua
`;

function targets(source: string) {
  const { db, file, offset } = fixture(source);
  return definitionAt(db, file, offset)?.targets.map(describePlace);
}

function offered(source: string) {
  const { db, file, offset } = fixture(source);
  const { items } = completeAt(db, file, offset, { hasSnippets: false });
  return items.filter(({ kind }) => kind !== "text").map(({ label, detail }) => `${label} ${detail}`);
}

describe("definition", () => {
  test.each([
    ["a parameter", "return function(hive) hive:$|smokeOut() end"],
    ["an element of one", "return function(all) for _, hive in ipairs(all) do hive:$|smokeOut() end end"],
    ["a field of one", "return function(farm) local hive = assert(farm.hive); hive:$|smokeOut() end"],
    ["self, which may be of a subclass", "local Box = {}\nfunction Box:open() self:$|smokeOut() end"],
  ])("%s leads to the method of that name", (_, code) => {
    expect(targets(HIVE + code)).toEqual(["hive.lua:2 smokeOut"]);
  });

  test.each([
    ["an unknown global", "engine.spawn():$|smokeOut()"],
    ["an absent module", 'local hive = require("apiary").new()\nhive:$|smokeOut()'],
    ["an optional one", 'local _, apiary = pcall(require, "apiary")\napiary:$|smokeOut()'],
    ["a host's callback", "engine.on('tick', function(hive) hive:$|smokeOut() end)"],
    ["a host's list", "for _, hive in ipairs(engine.all()) do hive:$|smokeOut() end"],
    ["a field that holds a host's value", "local t = { hive = engine.spawn() }\nt.hive:$|smokeOut()"],
    ["a helper that returns one", "local function make() return engine.spawn() end\nmake():$|smokeOut()"],
    ["a table whose members are known", "local wasp = { sting = 1 }\nwasp:$|smokeOut()"],
    ["a dot before a method", "return function(hive) hive.$|smokeOut() end"],
    ["a read that is no call", "return function(hive) return hive.$|weigh end"],
  ])("%s leads nowhere", (_, code) => {
    expect(targets(HIVE + code)).toEqual([]);
  });

  test("an exported local is followed, and a file's method is one of the choices", () => {
    expect(targets(`${HIVE}return function(hive) hive.$|weigh() end`)).toEqual(["hive.lua:4 weigh"]);
    expect(targets(`${HIVE}return function(it) it:$|close() end`)).toEqual([
      "hive.lua:6 close",
      expect.stringMatching(/^std\/.*io\.lua:\d+ close$/),
    ]);
  });

  test("many of one name are told apart by the other uses, or else give nothing", () => {
    const classes = [..."ABCDEF"].map((name) => `local ${name} = {} function ${name}:draw() end\n`).join("");
    expect(targets(`${classes}return function(it) it:$|draw() end`)).toEqual([]);
    expect(targets(`${classes}function C:spin() end\nreturn function(it) it:spin(); it:$|draw() end`)).toEqual([
      "3 draw",
    ]);
  });
});

test("completion offers the rest of the table that has the methods in use, and methods by their start", () => {
  expect(offered(`${HIVE}return function(it) it:smokeOut(); it:$| end`)).toEqual([
    "smokeOut used in this file",
    "harvest if it is Hive",
    "close if it is Hive",
  ]);
  expect(offered(`${HIVE}return function(it) it:ha$| end`)).toEqual(["harvest if it is Hive"]);
  expect(offered(`${HIVE}engine.spawn():ha$|`)).toEqual([]);
});

test("no finding and no rename rests on a name", () => {
  checkDiagnostics(`${HIVE}return function(hive) hive:smokeOut(1, 2, 3); hive:harvets() end`);
  const { db, file, offset } = fixture(`${HIVE}return function(hive) hive:$|smokeOut() end`);
  expect(prepareRename(db, file, offset)).toHaveProperty("refusal");
});
