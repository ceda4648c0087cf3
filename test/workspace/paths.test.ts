import { expect, test } from "vitest";
import { ancestorsOf, normalizePath, pathBelow, pathToUri, uriToPath } from "../../src/system/paths.ts";

test.each([
  ["C:\\Users\\Me\\..\\a.lua", undefined, "c:/Users/a.lua"],
  ["/C:/a/", undefined, "c:/a"],
  ["../../..", "D:/a", "d:/"],
  ["./b//c/", "/a", "/a/b/c"],
])("%s from %s is %s", (path, base, expected) => {
  expect(normalizePath(path, base)).toBe(expected);
});

test("a drive letter in either case, encoded either way, is one path", () => {
  for (const uri of [
    "file:///C:/a/b.lua",
    "file:///c%3A/a/b.lua",
    "file:///C%3a/a/b.lua",
    "file:/c:/a/b.lua",
    "file://C:/a/b.lua",
  ]) {
    expect(uriToPath(uri)).toBe("c:/a/b.lua");
  }
});

test.each(["/a b/100%/#1?/日本語/%20.lua", "c:/a b/é.lua"])("%s survives as a URI", (path) => {
  expect(uriToPath(pathToUri(path))).toBe(path);
});

test("other URIs", () => {
  expect(uriToPath("file:///a/c#/x y.lua")).toBe("/a/c#/x y.lua");
  expect(uriToPath("file://server/share/a.lua")).toBe("//server/share/a.lua");
  expect(uriToPath("untitled:Untitled-1")).toBeUndefined();
});

test("a network share is one path however it is written, and nothing lies above it", () => {
  for (const uri of ["file://Server/share/a/", "file:////server/share/a", "file://///SERVER/share/b/../a"]) {
    expect(uriToPath(uri)).toBe("//server/share/a");
  }
  expect(ancestorsOf("//server/share/a")).toEqual(["//server/share/a", "//server/share"]);
});

test("folders above and below", () => {
  expect([pathBelow("/a", "/a/b/c"), pathBelow("/a", "/ab"), pathBelow("/", "/a")]).toEqual(["b/c", undefined, "a"]);
  expect([ancestorsOf("/a/b"), ancestorsOf("c:/a")]).toEqual([
    ["/a/b", "/a", "/"],
    ["c:/a", "c:/"],
  ]);
});
