/** References, as the inverse of definition, for what `ffi.cdef` declares. */
import { expect, test } from "vitest";
import { definitionAt } from "../../src/ide/navigation/definition.ts";
import { highlightsAt } from "../../src/ide/navigation/highlights.ts";
import { referencesAt } from "../../src/ide/navigation/references.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { fixture } from "../support/fixture.ts";

const JIT = { "runtime.version": "LuaJIT" } as const;

const placeOf = ({ file, start, end }) => `${file.path} ${start}-${end}`;

/** Each marker gives them all as references and those of its file as highlights, and leads to the `declared` ones. */
function checkInverse(source: string): void {
  const { db, markers } = fixture(source, JIT);
  const declared = markers.filter(({ text }) => text === "declared").map(placeOf);
  expect(markers.length).toBeGreaterThan(1);
  for (const { file, start } of markers) {
    const found = runToEnd(referencesAt(db, file, start));
    expect(found.map(placeOf)).toEqual(markers.map(placeOf));
    expect(found.filter(({ isDefinition }) => isDefinition).map(placeOf)).toEqual(declared);
    const targets = definitionAt(db, file, start)?.targets ?? [];
    expect(targets.map(({ file, nameSpan }) => placeOf({ file, ...nameSpan }))).toEqual(declared);
    expect(highlightsAt(db, file, start).map(({ start, kind }) => [start, kind])).toEqual(
      markers.filter((each) => each.file === file).map(({ start, text }) => [start, text ? "write" : "read"]),
    );
  }
}

test("a typedef is found in strings of C, but not in comments, other strings, fields or parameters", () => {
  checkInverse(`
--- file: a.lua
local ffi = require("ffi")
ffi.cdef([[
typedef struct { int cell; } cell; // One cell.
--                           ^^^^ declared
int grow(const cell *cell, int cell);
--             ^^^^
]])
ffi.cdef("// A cell.\\ncell *split(void);")
--                    ^^^^
--- file: main.lua
local ffi = require("ffi")
local cast, POINTER = ffi.cast, "cell *"
--                               ^^^^
print("cell", cast(POINTER, 0), ffi.new("cell[" .. 2 .. "]"))
--                                       ^^^^
print(ffi.sizeof(("cell[%d]"):format(2)), ffi.new("char[9]", "cell"))
--                 ^^^^`);
});

test("a tag is apart from the typedef of its name", () => {
  checkInverse(`
local ffi = require("ffi")
ffi.cdef([[
struct node { struct node *next; };
--     ^^^^ declared
--                   ^^^^
typedef struct node node;
--             ^^^^
]])
print(ffi.new("node"), ffi.new("struct  node"))
--                                      ^^^^`);
});

test("an opaque struct is found by its name", () => {
  checkInverse(`
local ffi = require("ffi")
ffi.cdef("struct handle *open(void);")
--               ^^^^^^
print(ffi.cast("struct handle *", 0))
--                     ^^^^^^`);
});

test("a function is found through any namespace, also from a header in a module of its own", () => {
  checkInverse(`
--- file: header.lua
return "int tame(int legs); struct zoo { int tame; };"
--          ^^^^ declared
--- file: main.lua
local ffi = require("ffi")
ffi.cdef(require("header"))
ffi.C.tame(ffi.new("struct zoo").tame, ({ tame = 1 }).tame)
--    ^^^^
ffi.load("zoo")["tame"](4)
--               ^^^^`);
});

test("a function that is declared for each platform is one thing", () => {
  checkInverse(`
local ffi = require("ffi")
if ffi.os == "OSX" then ffi.cdef("int now(void);")
--                                    ^^^ declared
else ffi.cdef("long now(void);") end
--                  ^^^ declared
return ffi.C.now()
--           ^^^`);
});

test("a field is found where it is read, written or guessed, and not in another struct", () => {
  checkInverse(`
local ffi = require("ffi")
ffi.cdef("typedef struct { int legs; } beast_t; typedef struct { int legs; } chair_t;")
--                             ^^^^ declared
local beast = ffi.new("beast_t")
beast.legs = ffi.new("chair_t").legs
--    ^^^^ written
print(beast.legs)
--          ^^^^
local function count(it) return it.legs end
--                                 ^^^^
count(beast)`);
});

test("a constant is found in C and in Lua", () => {
  checkInverse(`
local ffi = require("ffi")
ffi.cdef("enum { CAGES = 4 }; extern int cages[2 * CAGES];")
--               ^^^^^ declared
--                                                 ^^^^^
return ffi.C.CAGES
--           ^^^^^`);
});
