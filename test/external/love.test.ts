/** Holds the definitions of LÖVE against the real one, which `.ci/external/love` installs. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bundledLibraryNamed, filesOfLibrary } from "../../src/workspace/files/bundled-libraries.ts";

/** Callbacks that no event leads to, so that only a game's own code names them. */
const CALLBACKS = ["conf", "load", "update", "draw", "errorhandler"].map((name) => `love.${name}`);

/** LÖVE has no table of methods for `Object`, and only the types derived from `Data` can be cloned. */
const isAbstract = (name: string) => name.startsWith("Object:") || name === "Data:clone";

function realNames(): Set<string> {
  const home = mkdtempSync(join(tmpdir(), "perilune-love-"));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const listing = execFileSync("xvfb-run", ["--auto-servernum", "love", join(import.meta.dirname, "love")], {
    env: { ...process.env, HOME: home, XDG_DATA_HOME: home, ALSOFT_DRIVERS: "null" },
    encoding: "utf8",
    // After an error LÖVE shows the message and waits for a key.
    timeout: 60_000,
  });
  const names = new Set(listing.trim().split("\n"));
  // LÖVE 11 registers `DistanceJoint` under its parent's name. The methods that a gear joint lacks are its own.
  for (const name of [...names].filter((each) => each.startsWith("Joint:"))) {
    if (!names.has(`Gear${name}`)) names.delete(name);
    names.add(`Distance${name}`);
  }
  return names;
}

function declaredNames(): Set<string> {
  const files = ["love2d", "enet"].flatMap((name) => filesOfLibrary(bundledLibraryNamed(name)!));
  const text = files.map(({ path }) => readFileSync(path, "utf8")).join("\n");
  const found = (pattern: RegExp) => Array.from(text.matchAll(pattern), ([, name]) => name);
  const functions = found(/^function (?!love\._)(.*?)\(/gm);
  const parentOf = (type: string) => found(new RegExp(`^---@class love\\.${type}: love\\.(\\w+)`, "gm"))[0];
  const methodsOf = (type?: string): string[] =>
    type ? [...found(new RegExp(`^function ${type}:(\\w+)`, "gm")), ...methodsOf(parentOf(type))] : [];
  return new Set([
    ...functions,
    ...found(/^(love\.\w+) = \{\}/gm),
    ...found(/^---@type (love\.\w+)\|function/gm),
    ...found(/^local ([A-Z]\w+) = \{\}/gm).flatMap((type) => methodsOf(type).map((name) => `${type}:${name}`)),
  ]);
}

test("exactly the modules, functions, callbacks and methods of LÖVE are declared", () => {
  const real = realNames();
  const declared = declaredNames();
  expect({
    missing: [...real].filter((name) => !declared.has(name)),
    absent: [...declared].filter((name) => !real.has(name) && !isAbstract(name)).sort(),
  }).toEqual({ missing: [], absent: CALLBACKS.toSorted() });
});
