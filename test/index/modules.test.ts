import { expect, test } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { isModuleVisible, resolveModule } from "../../src/index/modules.ts";
import { fixture, ROOT } from "../support/fixture.ts";

/** The file that `name` means from `main.lua`, given other files by path and text. */
function resolve(name: string, others: Record<string, string> | string[], settings: FlatSettings = {}) {
  const entries = Array.isArray(others) ? others.map((path) => [path, "return {}"]) : Object.entries(others);
  const { db, file } = fixture(
    `${entries.map(([path, text]) => `--- file: ${path}\n${text}\n`).join("")}--- file: main.lua\n`,
    settings,
  );
  const found = resolveModule(db, name, file);
  const path = found?.placement.origin === "std" ? "std" : found?.path.slice(ROOT.length + 1);
  return found && !isModuleVisible(db, found, file) ? `${path} (hidden)` : path;
}

test("main comes before a library, and a library before std", () => {
  expect(resolve("utf8", ["lib/utf8.lua", "utf8.lua"])).toBe("utf8.lua");
  expect(resolve("utf8", ["lib/utf8.lua"])).toBe("lib/utf8.lua");
  expect(resolve("utf8", [])).toBe("std");
});

test("then the order of the patterns decides, and then the path", () => {
  expect(resolve("a.b", ["a/b/init.lua", "a/b.lua"])).toBe("a/b.lua");
  expect(resolve("a.b", ["a/b/init.lua", "a/b.lua"], { "runtime.path": ["?/init.lua", "?.lua"] })).toBe("a/b/init.lua");
  expect(resolve("x", ["q/x.lua", "p/x.lua"])).toBe("p/x.lua");
});

test("a pattern may start below a root, unless that is strict or the guess is implausible", () => {
  expect(resolve("net/http", ["vendor/net/http.lua"])).toBe("vendor/net/http.lua");
  expect(resolve("net.http", ["vendor/net/http.lua"], { "runtime.pathStrict": true })).toBeUndefined();
  expect(resolve("table", ["tools/table.lua"])).toBe("std");
  expect(resolve("socket", { "net/socket.lua": "", "user.lua": 'require("net.socket")' })).toBeUndefined();
});

test("patterns with folders or two marks, other extensions, separators and module maps", () => {
  expect(resolve("ui", ["mods/ui/ui.lua"], { "runtime.path": ["mods/?/?.lua"], "runtime.pathStrict": true })).toBe(
    "mods/ui/ui.lua",
  );
  expect(resolve("game", ["game.luau"], { "runtime.path": ["?.luau"] })).toBe("game.luau");
  expect(resolve("a:b", ["a/b.lua"], { "completion.requireSeparator": ":" })).toBe("a/b.lua");
  const moduleMap = [{ pattern: "^impl\\.(.*)$", replace: "api.$1" }];
  expect(resolve("api.file", ["impl/file.lua"], { "workspace.moduleMap": moduleMap })).toBe("impl/file.lua");
});

test("@meta renames a module or hides it", () => {
  expect(resolve("json", { "defs/cjson.lua": "---@meta json" })).toBe("defs/cjson.lua");
  expect(resolve("defs.cjson", { "defs/cjson.lua": "---@meta json" })).toBeUndefined();
  expect(resolve("defs", { "defs.lua": "---@meta _" })).toBe("defs.lua (hidden)");
});

test("an internal module is hidden only from another project, and only the winner is judged", () => {
  const internal = "---@internal\nlocal M = {}\nreturn M";
  expect(resolve("x", { "lib/x.lua": internal })).toBe("lib/x.lua (hidden)");
  expect(resolve("x", { "x.lua": internal })).toBe("x.lua");
  expect(resolve("x", { "lib/x.lua": internal, "x.lua": "return {}" })).toBe("x.lua");
  expect(resolve("x", { "lib/x.lua": "local M = {}\n---@internal\nreturn M" })).toBe("lib/x.lua");
});

test("a file inside a package that the project requires is not guessed for a short name", () => {
  const files = {
    "app/hooks/socket.lua": "return {}",
    "app/source/lazy.lua": "return {}",
    "src/util.lua": "return {}",
  };
  const using = { ...files, "boot.lua": 'require("app") require("src.util")' };
  expect(resolve("socket", files)).toBe("app/hooks/socket.lua");
  expect(resolve("socket", using)).toBeUndefined();
  expect(resolve("lazy", using)).toBeUndefined();
  expect(resolve("util", using)).toBe("src/util.lua");
});
