import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type Random, seededRandom } from "../../bench/random.ts";
import { FileModel, type ModelOptions } from "../../src/index/file-model.ts";
import { skim } from "../../src/index/skim/skim.ts";
import type { FileSummary } from "../../src/index/summary.ts";
import { DEFAULT_DIALECT, type Dialect, LUA_VERSIONS } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { damage } from "../syntax/damage.ts";

const PLAIN: ModelOptions = { path: "/a.lua", provides: undefined, special: {} };
const SPECIAL: ModelOptions = { ...PLAIN, provides: "busted", special: { c: "require", "a.b": "setmetatable" } };

function sorted(summary: FileSummary): object {
  const entries = Object.entries(summary);
  return Object.fromEntries(entries.map(([key, value]) => [key, Array.isArray(value) ? value.toSorted() : value]));
}

/** Says whether the text could be skimmed. */
function compare(text: string, dialect: Dialect = DEFAULT_DIALECT, options: ModelOptions = PLAIN): boolean {
  const skimmed = skim(text, dialect, options);
  const parsed = new FileModel(parse(text, dialect), options).summary;
  if (skimmed) expect(sorted(skimmed), text).toEqual(sorted(parsed));
  return skimmed !== undefined;
}

/** Few names and much aliasing, so that scopes and paths meet in every way. */
function programOf(random: Random): string {
  const pick = (...choices: (string | (() => string))[]): string => {
    const choice = choices[random(choices.length)];
    return typeof choice === "string" ? choice : choice();
  };
  let fuel = 60;
  const name = () =>
    pick("a", "b", "c", "a", "b", "self", "_G", "require", "rawset", "setmetatable", "pcall", "assert");
  const key = () => pick('"x"', "'y\\97'", '""', '("z")', "[[w]]", "1", name);
  const target = () =>
    pick(
      name,
      () => `${prefix()}.${name()}`,
      () => `${prefix()}[ ${key()} ]`,
    );
  const call = (): string =>
    pick(
      () => `${prefix()}(${value()}, ${value()})`,
      () => `${prefix()}:${name()}(${value()})`,
      () => `${pick("require", name)} "m.n"`,
      () => `${pick("pcall", name)}(${pick("require", name)}, ${key()})`,
      () => `${pick("rawset", name)}(${prefix()}, ${key()}, 1)`,
      () => `${pick("setmetatable", name)}(${prefix()}, ${table()})`,
    );
  const prefix = (): string => (fuel-- < 0 ? name() : pick(name, name, target, call, () => `(${value()})`));
  const body = () => `(${pick("", "self", "...", name, () => `${name()}, ${name()}`)}) ${block()} end`;
  const field = () =>
    pick(
      "",
      () => `${name()} = `,
      () => `[ ${key()} ] = `,
    ) + pick(value, () => `function${body()}`);
  const table = () => `{ ${field()}; ${field()} }`;
  const operation = () => `${value()} ${pick("or", "or", "and", "..")} ${pick("", "not ")}${value()}`;
  const value = (): string =>
    fuel-- < 0 ? name() : pick(prefix, prefix, key, "nil", "{}", table, operation, () => `function${body()}`);
  const statement = (): string =>
    pick(
      () => `local ${name()} = ${value()}`,
      () => `local ${name()}, ${name()} <const> = ${value()}`,
      () => `local ${name()}`,
      () => `${name()}.${name()} = ${value()}`,
      () => `${target()} = ${value()}`,
      () => `${target()}, ${target()} = ${value()}, ${value()}`,
      call,
      () => `function ${name()}${pick("", ".f", ":m", ".b:m")}${body()}`,
      () => `local function ${name()}${body()}`,
      () => `for ${name()} in ${value()} do ${block()} end`,
      () => `repeat ${block()} until ${value()}`,
      () => `if ${value()} then ${block()} else ${block()} end`,
    );
  const block = (): string => (fuel-- < 0 ? `${name()}.last = 1;` : `${statement()};\n${statement()};\n`);
  return Array.from({ length: 6 }, () => {
    fuel = random(14);
    return block();
  }).join("");
}

test("skimming gives the summary that parsing gives", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 600; round++) {
    const text = programOf(random);
    expect(compare(text, DEFAULT_DIALECT, round % 4 === 0 ? SPECIAL : PLAIN), text).toBe(true);
  }
});

test("on damaged code it gives that summary or none", () => {
  const random = seededRandom(2);
  const outcomes = Array.from({ length: 600 }, () =>
    compare(damage(programOf(random), random), { ...DEFAULT_DIALECT, version: LUA_VERSIONS[random(6)] }),
  );
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});

test("it agrees on the fixtures and the standard definitions", () => {
  const paths = ["fixtures", "std"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => `${folder}/${path}`),
  );
  const skimmed = paths.filter((path) => path.endsWith(".lua") && compare(readFileSync(path, "utf8")));
  expect(skimmed.length).toBeGreaterThan(0);
});

test.each([
  "---@class A",
  "---@meta",
  "---@internal\nreturn {}",
  'require("a" --[[@as string]])',
  "local load = module\nload(...)\nx = 1",
  "local _ENV = {}\nx = 1",
  "x += 1",
  "global x = 1",
  "if x then",
  `x = ${"(".repeat(5000)}1${")".repeat(5000)}`,
  `x = ${"- ".repeat(5000)}1`,
])("it leaves case %# to the parser", (text) => {
  expect(skim(text, DEFAULT_DIALECT, PLAIN)).toBeUndefined();
});
