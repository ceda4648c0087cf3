/** What `ffi.cdef` gives to types, to the editor, and never to findings. */
import { describe, expect, test } from "vitest";
import { completeAt } from "../../src/ide/completion/completion.ts";
import { hoverAt } from "../../src/ide/hover/hover.ts";
import { definitionAt } from "../../src/ide/navigation/definition.ts";
import { parseCType, parseDeclarations } from "../../src/infer/ffi/c-parser.ts";
import { printCType } from "../../src/infer/ffi/c-types.ts";
import { CONVERSIONS, DECLARATIONS, SETUP } from "../support/c-conversions.ts";
import { fixture, MAIN } from "../support/fixture.ts";
import { describePlace } from "../support/navigation.ts";
import { checkLua, checkTypes, typeAt } from "../support/types.ts";

const JIT = { "runtime.version": "LuaJIT" } as const;

const ZOO = `--- file: zoo.lua
local ok, ffi = pcall(require, "ffi") assert(ok)
local BEAST = [[
typedef struct {
  // In kilograms.
  double weight;
  int legs; /* Fins count. */
} beast_t;
]]
ffi.cdef(BEAST .. "enum { CAGES = " .. ffi.sizeof("int") .. " };\\nint count_legs(const beast_t *beast);")
pcall(ffi.cdef, "API_MACRO(broken) int; beast_t *tame(const char *name);")
return ok
--- file: main.lua
local ffi = require("ffi")
local beast = ffi.new("beast_t")
`;

test("each C value is converted as LuaJIT does", () => {
  const cases = Object.entries(CONVERSIONS).flatMap(([type, all]) => all.map((code) => ({ type, code })));
  const { db, file } = fixture(SETUP + cases.map(({ code }, at) => `local v${at} = ${code}\n`).join(""), JIT);
  const found = cases.map(({ code }, at) => `${code}: ${typeAt(db, file, file.text.indexOf(`v${at} =`))}`);
  expect(found).toEqual(cases.map(({ code, type }) => `${code}: ${type}`));
});

test("declarations reach other files and loaded libraries, and what is not read is not known", () => {
  checkTypes(
    `${ZOO}local zoo = ffi.load("zoo")
local legs, cages, broken, odd = zoo.tame("fox").legs, zoo.CAGES, zoo.broken, ffi.new("odd_t")
--    ^ integer
--          ^ integer
--                 ^ any
--                         ^ ffi.cdata*`,
    JIT,
  );
});

test("no finding rests on C, and a store does not change a field's type", () => {
  checkLua(
    `${ZOO}---@class Beast
---@field roar fun()
---@param given Beast
local function feed(given) return given end
local herd, counts = ffi.new("beast_t[2]"), ffi.new("int[2]")
herd[0], counts[0], counts[#arg], beast.legs = { 1, 2 }, true, "1", false
local legs = beast.legs
--    ^ is integer
print(legs, beast.wieght, ffi.C.count_leg(), ffi.C.tame(nil), ffi.C.count_legs({}), feed(beast), ffi.sizeof(beast))`,
    JIT,
  );
});

describe("in the editor", () => {
  const at = (code: string) => fixture(ZOO + code, JIT);

  test.each([
    ["print(beast.$|legs)", "zoo.lua:6 legs"],
    ["ffi.C.$|count_legs(beast)", "zoo.lua:9 count_legs"],
    ["ffi.C.tame('a').$|weight = 1", "zoo.lua:5 weight"],
    ['ffi.cast("const bea$|st_t *", beast)', "zoo.lua:7 beast_t"],
    ["local function weigh(it) return it.$|weight end\nweigh(beast)", "zoo.lua:5 weight"],
  ])("%s leads to its declaration", (code, place) => {
    const { db, file, offset } = at(code);
    expect(definitionAt(db, file, offset)?.targets.map(describePlace)).toEqual([place]);
  });

  test.each([
    ["print(beast.$|)", ["weight", "legs"]],
    ["print(ffi.C.$|)", ["CAGES", "count_legs", "tame"]],
    ['ffi.new("$|")', ["beast_t"]],
  ])("%s offers its names", (code, labels) => {
    const { db, file, offset } = at(code);
    expect(completeAt(db, file, offset, { hasSnippets: false }).items.map(({ label }) => label)).toEqual(labels);
  });

  test.each([
    [
      "ffi.C.$|count_legs(beast)",
      ["count_legs(beast: beast_t *)\n  -> integer", "```c\nint count_legs(const beast_t *beast);\n"],
    ],
    ["print(beast.$|weight)", ["weight: number", "// In kilograms.\ndouble weight;"]],
    ["print(beast.$|legs)", ["int legs; /* Fins count. */"]],
    ["print($|beast)", ["local beast: cdata<beast_t> {\n    weight: number,\n    legs: integer,\n}"]],
  ])("a hover on %s shows the C", (code, parts) => {
    const { db, file, offset } = at(code);
    for (const part of parts) expect(hoverAt(db, file, offset, () => undefined)?.markdown).toContain(part);
  });
});

test("an edit of a declaration reaches its users, and another edit parses no C", () => {
  const { db, files } = fixture(`${ZOO}local legs = beast.legs`, JIT);
  const [zoo, main] = files;
  const legs = () => typeAt(db, main, main.text.indexOf("legs"));
  db.setOpen(zoo, true);
  expect(legs()).toBe("integer");
  const ran = new Set<string>();
  db.onExecute = (query) => ran.add(query);
  db.setFile(zoo.path, zoo.text.replace("return ok", "return not ok"), MAIN);
  expect([legs(), ran.has("cDeclaredIn")]).toEqual(["integer", false]);
  db.setFile(zoo.path, zoo.text.replace("int legs", "bool legs"), MAIN);
  expect([legs(), ran.has("cDeclaredIn")]).toEqual(["boolean", true]);
});

describe("the C parser", () => {
  test.each([
    "int (*[])(char *, ...)",
    "char *(*)[]",
    "void (*(*)(int sig))(int)",
    "struct { int a; union { char b; } ; } *",
  ])("prints %s as it reads it", (text) =>
    expect(printCType(parseCType(text)!.type).replaceAll(" ;", ";")).toBe(text.replaceAll(" ;", ";")),
  );

  test("keeps the declarations before a cut, and ends on endless nesting and on types that name themselves", () => {
    for (let end = DECLARATIONS.indexOf("typedef enum"); end < DECLARATIONS.length; end += 7) {
      expect(parseDeclarations(DECLARATIONS.slice(0, end))[0].name).toBe("port_t");
    }
    for (const opener of ["(*", "*", "struct {", "f(int ", "[1]"]) {
      expect(parseDeclarations(`int before; int ${opener.repeat(3000)}`)[0].name).toBe("before");
    }
    checkTypes(
      `local ffi = require("ffi")
ffi.cdef("typedef a b; typedef b a; typedef f f(void); a get(void); f call; typedef r &r; r ref;")
local got, called, ref = ffi.C.get(), ffi.C.call(), ffi.C.ref
--    ^ unknown
--         ^ unknown
--                 ^ unknown`,
      JIT,
    );
  });
});
