import { describe, expect, test } from "vitest";
import { editsForMoves } from "../../src/ide/rename/files.ts";
import { prepareRename, rename } from "../../src/ide/rename/rename.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { fixture, ROOT } from "../support/fixture.ts";
import { editedTexts } from "../support/navigation.ts";

/** `«old»` marks what must change. Renaming from each of those places must give the same. */
function checkRename(marked: string, newName: string, spell = (_old: string) => newName): void {
  const expected = fixture(marked.replace(/«(.*?)»/g, (_, old) => spell(old))).files.map(({ text }) => text);
  // In a comment, a cursor anywhere in `Color.Red` is on the member.
  const places = [...marked.matchAll(/»(?!\.Red)/g)];
  expect(places).not.toEqual([]);
  for (const { index } of places) {
    const workspace = fixture(`${marked.slice(0, index)}$|${marked.slice(index)}`.replace(/[«»]/g, ""));
    const result = runToEnd(rename(workspace.db, workspace.file, workspace.offset, newName));
    expect("refusal" in result ? result : editedTexts(workspace, result.edits)).toEqual(expected);
  }
}

describe("rename changes", () => {
  test.each([
    [
      "a parameter and its tags",
      "---@param «a» any\n---@return_cast «a» string\nlocal function f(«a»)\n---@cast «a» string\nlocal a = «a»\nreturn a end",
    ],
    ["a parameter in a link", "---Doubles {@link «n»}.\nlocal function f(«n») return 2 * «n» end"],
    [
      "a field where a type or a `keyof` spells it",
      "---@class Box\n---@field «size» integer\n\n---@param key keyof Box\n---@return Box['«size»']\nlocal function get(key) end\nget('«size»')\nprint('size')",
    ],
    ["a loop variable and its tag", "---@param «v» string\nfor _, «v» in next, {} do print(«v») end"],
    [
      "a field of a table that is passed as a class",
      "---@class O\n---@field «x» 1\n\n---@param o O\nlocal function f(o) end\nlocal o = { «x» = 1 }\nf(o, o.«x»)",
    ],
    ["a label", "goto «out»\n::«out»::\nlocal function f() goto out ::out:: end"],
    [
      "a global everywhere",
      "--- file: a.lua\nfunction «Go»() end\n--- file: b.lua\n«Go»()\n_G.«Go»()\n_G['«Go»']()\nlocal Go",
    ],
    [
      "a field, its keys and its tags",
      "---@class A\n---@field «x» integer\n\n---@type A\nlocal a = { «x» = 1 }\n---@see A.«x»\na['«x»'] = ({ x = 1 }).x",
    ],
    [
      "a method with its overrides",
      "---@class A\nlocal A = {}\nfunction A:«go»() end\n---@class B: A\nlocal B = {}\nfunction B:«go»() end\nB:«go»()",
    ],
    [
      "a method overridden through a metatable",
      "local A = {}\nA.__index = A\nfunction A:«go»() end\nlocal B = setmetatable({}, A)\nfunction B:«go»() end",
    ],
    [
      "the fields that a union ties together",
      "---@class A\n---@field «x» 1\n---@class B\n---@field «x» 2\n---@class C\n---@field x 3\n\n---@param v A|B\nreturn function(v) return v.«x» end",
    ],
    [
      "an export but not its local",
      "--- file: a.lua\nlocal function go() end\nreturn { «go» = go }\n--- file: b.lua\nrequire('a').«go»()",
    ],
    [
      "a key enum's strings",
      "---@enum (key) Metal\nlocal m = { «tin» = 1, iron = 2 }\n---@param x Metal\nlocal function f(x) return x == '«tin»', 'tin' end\nf('«tin»')",
    ],
    [
      "a class, in qualified names too",
      "---@enum «Color»\nlocal Color = { Red = 1 }\n---@type «Color»[]|«Color».Red\nlocal c\n---@see «Color».Red\nlocal d",
    ],
    [
      "a type parameter",
      "---@generic «T»\n---@param x `«T»`\n---@return «T»[]\nlocal function f(x) end\n---@generic T\nlocal function g() end",
    ],
    ["a name in broken code", "local «a» = {}\nif «a» then print(«a»."],
  ])("%s", (_, source) => checkRename(source, "Fresh"));

  test("a type with the qualifiers that each mention has", () => {
    const source =
      "--- file: a.lua\n---@namespace net\n---@class «Pipe»\n--- file: b.lua\n---@type «net.Pipe»\nlocal p";
    checkRename(source, "Tube", (old) => old.replace("Pipe", "Tube"));
  });

  test("a local to a name that is used only outside its scope", () => {
    checkRename("do local «a» = 1 print(«a») end\nprint(b)", "b");
  });
});

describe("rename refuses", () => {
  test.each([
    ["local $|a", "end", "`end` is a keyword."],
    ["local $|a", "a b", "`a b` is not a valid name."],
    ["local $|a\nlocal b", "b", "`b` is already declared in this scope, at main.lua:2."],
    ["local $|a\nprint(a)", "print", "The renamed variable would capture the `print` used at main.lua:2."],
    ["local b\ndo local $|a\nb = 1 end", "b", "The renamed variable would capture the `b` used at main.lua:3."],
    ["local $|a\ndo local b\nprint(a) end", "b", "The `b` declared at main.lua:2 would hide the renamed variable."],
    ["$|A = 1\ndo local b\nprint(A) end", "b", "`b` already means a local at main.lua:3."],
    ["$|A = 1", "print", "`print` already means a global at main.lua:1."],
    ["$|A = 1\nprint(B)", "B", "It would collide with the `B` used at main.lua:2."],
    ["local t = { $|x = 1, y = 2 }", "y", "`y` already means a member of the table at main.lua:1."],
    [
      "---@class A\n---@field $|x 1\n---@class B: A\n---@field y 2",
      "y",
      "It would collide with the `y` used at main.lua:4.",
    ],
    ["::$|a:: ::b::", "b", "This function already has a label `b`, at main.lua:1."],
    ["---@class $|A\n---@class B", "B", "`B` already means a type at main.lua:1."],
    ["---@class $|A", "string", "`string` is a built-in type."],
    ["---@generic $|T, U\nlocal function f() end", "U", "`U` already means another type, at main.lua:1."],
    ["table.$|insert()", "x", "`insert` is defined by the standard library."],
    [
      "--- file: lib/a.lua\n---@class A\n---@field go function\n--- file: main.lua\n---@class B: A\nlocal B = {}\nfunction B.$|go() end",
      "x",
      "`go` is defined by a library, in /project/lib/a.lua.",
    ],
    ["local A = {}\nA.$|__index = A", "x", "Lua itself gives `__index` its meaning."],
    ["function T:f() return $|self end", "x", "A method's `self` is implicit."],
    [
      "return function(t) t.$|x = 1 end",
      "y",
      "`x` belongs to a table of unknown type, so its other uses cannot be found.",
    ],
    ["print($|nobody)", "x", "Nothing in the project declares `nobody`."],
  ])("%j to %s", (source, name, refusal) => {
    const { db, file, offset } = fixture(source);
    expect(runToEnd(rename(db, file, offset, name))).toEqual({ refusal });
  });

  test("before the user has typed a name, where it can", () => {
    const { db, file } = fixture("local size = print");
    expect(prepareRename(db, file, 7)).toEqual({ start: 6, end: 10, text: "size" });
    expect(prepareRename(db, file, 14)).toEqual({ refusal: "`print` is defined by the standard library." });
    expect(prepareRename(db, file, 2)).toBeUndefined();
  });
});

describe("moving files", () => {
  const MAIN_FILE = `require("app.net") require 'app/net' pcall(require, "app.ui") print("app.net")\n---@module "app.net"\n`;
  const moved = (from: string, to: string, existing = "app") => {
    const workspace = fixture(
      `--- file: lua/${existing}/net.lua\n\n--- file: lua/${existing}/ui/init.lua\n\n--- file: main.lua\n${MAIN_FILE}`,
    );
    return editedTexts(
      workspace,
      editsForMoves(workspace.db, [{ from: `${ROOT}/lua/${from}`, to: `${ROOT}/lua/${to}` }]),
    )[2];
  };

  test("a file's requires keep their root and separator", () => {
    expect(moved("app/net.lua", "app/io/wire.lua")).toBe(
      `require("app.io.wire") require 'app/io/wire' pcall(require, "app.ui") print("app.net")\n---@module "app.io.wire"\n`,
    );
  });

  test("a folder moves all its modules, before the move or after it", () => {
    const expected = `require("core.net") require 'core/net' pcall(require, "core.ui") print("app.net")\n---@module "core.net"\n`;
    expect(moved("app", "core")).toBe(expected);
    expect(moved("app", "core", "core")).toBe(expected);
  });

  test("a file that keeps its module name changes nothing", () => {
    expect(moved("app/net.lua", "app/net/init.lua")).toBe(MAIN_FILE);
  });
});
