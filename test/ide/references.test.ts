import { describe, expect, test } from "vitest";
import { callablesAt, incomingCalls, outgoingCalls } from "../../src/ide/navigation/call-hierarchy.ts";
import { highlightsAt } from "../../src/ide/navigation/highlights.ts";
import { referencesAt } from "../../src/ide/navigation/references.ts";
import { classesAt, subtypesOf, supertypesOf } from "../../src/ide/navigation/type-hierarchy.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { emptyProgram, fixture, MAIN, ROOT } from "../support/fixture.ts";
import { describeSpan } from "../support/navigation.ts";

/** Each marker is a reference, and asking at any of them gives them all. */
function checkReferences(source: string): void {
  const { db, markers } = fixture(source);
  expect(markers.length).toBeGreaterThan(1);
  for (const { file, end } of markers) {
    const found = runToEnd(referencesAt(db, file, end));
    expect(found.map(describeSpan)).toEqual(markers.map(describeSpan));
  }
}

describe("references", () => {
  test("of a parameter include its tags, and not another variable of its name", () => {
    checkReferences(`
---@param id string?
--        ^^
local function f(id)
--               ^^
  ---@cast id string
  --       ^^
  local id = id
  --         ^^
  return id
end`);
  });

  test("of a field cross files, and cover keys, strings and comments", () => {
    checkReferences(`
--- file: book.lua
---@class Book
---@field pages integer
--        ^^^^^
--- file: main.lua
---See {@link Book.pages}.
--                 ^^^^^
---@type Book
local book = { pages = 1 }
--             ^^^^^
print(book["pages"], ({ pages = 2 }).pages, "pages")
--          ^^^^^`);
  });

  test("of an exported function include its callers elsewhere", () => {
    checkReferences(`
--- file: a.lua
local function go() end
--             ^^
return { go =
--       ^^
    go }
--  ^^
--- file: main.lua
require("a").go()
--           ^^`);
  });

  test("of an exported function include the calls that reach it by a guess", () => {
    checkReferences(`
--- file: kettle.lua
local function boil() end
--             ^^^^
return { boil =
--       ^^^^
    boil }
--  ^^^^
--- file: main.lua
require("tea").brew(require("kettle"))
--- file: tea.lua
local tea = {}
function tea.brew(vessel) vessel:boil() end
--                               ^^^^
return tea`);
  });

  test("of a module are its requires, however spelt", () => {
    checkReferences(`
--- file: net/init.lua
return {}
--- file: main.lua
require("net")
--       ^^^
pcall(require, "net.init")
--              ^^^^^^^^
print("net")`);
  });

  test("of what nothing declares go by spelling and owner", () => {
    checkReferences(`
return function(a, b)
  print(a.size, b.size)
  --      ^^^^
  return a.size
  --       ^^^^
end`);
  });

  test("are the same when trees are evicted during the search", () => {
    const db = emptyProgram({}, { modelBudget: 0 });
    const module = db.setFile(`${ROOT}/m.lua`, "return { go = 1 }", MAIN);
    for (const name of "az") db.setFile(`${ROOT}/${name}.lua`, "return require('m').go", MAIN);
    expect(runToEnd(referencesAt(db, module, 9)).map(describeSpan)).toEqual(["a.lua:1 go", "m.lua:1 go", "z.lua:1 go"]);
  });
});

describe("highlights", () => {
  const highlighted = (source: string) => {
    const { db, file, offset } = fixture(source);
    return highlightsAt(db, file, offset).map((each) => `${describeSpan({ file, ...each })} ${each.kind}`);
  };

  test("tell writes from reads", () => {
    expect(highlighted("local n\nn = 1\nprint($|n)")).toEqual(["1 n write", "2 n write", "3 n read"]);
  });

  test("pair the keywords of one construct, with its exits", () => {
    const source =
      "local function f()\nwhile x do\nif y then break\nelse return end\nfor _ in z do break end\nend\nend";
    const at = (word: string) =>
      highlighted(source.replace(word, `$|${word}`)).map((each) => each.replace(" keyword", ""));
    expect(at("else")).toEqual(["3 if", "3 then", "4 else", "4 end"]);
    expect(at("break")).toEqual(["2 while", "2 do", "3 break", "6 end"]);
    expect(at("return")).toEqual(["1 function", "4 return", "7 end"]);
  });
});

describe("hierarchies", () => {
  const CALLS =
    "local M = {}\nfunction M.log() end\nfunction M:run()\n  pcall(function() M.log() end)\n  M.log()\nend\nM.log()\nprint(M.log)";
  const counted = (calls: ReturnType<typeof incomingCalls>) =>
    calls.map(({ other, spans }) => `${other.kind} ${other.name} ${spans.length}`);

  test("incoming calls are grouped by the named function around them", () => {
    const { db, file } = fixture(CALLS);
    const [log] = callablesAt(db, file, CALLS.lastIndexOf("log"));
    expect(counted(runToEnd(incomingCalls(db, file, log.nameSpan.start)))).toEqual([
      "method M:run 2",
      "file main.lua 1",
    ]);
  });

  test("outgoing calls are those of the function, or of the file's top level", () => {
    const { db, file } = fixture(CALLS);
    expect(counted(outgoingCalls(db, file, CALLS.indexOf("run")))).toEqual(["function pcall 1", "function M.log 2"]);
    expect(counted(outgoingCalls(db, file, undefined))).toEqual(["function M.log 1", "function print 1"]);
    expect(callablesAt(db, file, CALLS.indexOf("M"))).toEqual([]);
  });

  test("a class has its direct parents and children", () => {
    const { db, file, offset } = fixture(
      "---@class A<T>\n---@class B: A<string>\n---@class C: B\n\n---@type B\nlocal $|b",
    );
    const [item] = classesAt(db, file, offset);
    expect(supertypesOf(db, item.fullName).map(({ name }) => name)).toEqual(["A"]);
    expect(subtypesOf(db, "A").map(({ name }) => name)).toEqual(["B"]);
  });
});
