import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { generateDefaults } from "../../src/config/generate/defaults.ts";
import { generateJsonSchema } from "../../src/config/generate/json-schema.ts";
import { generateReference } from "../../src/config/generate/reference.ts";
import { DEFAULT_SETTINGS } from "../../src/config/settings.ts";

/** The page ends with the same table as the reference does. */
function generateSwitching(): string {
  const header = "| Settings | Why |";
  return readFileSync("docs/switching.md", "utf8").split(header)[0] + header + generateReference().split(header)[1];
}

test.each([
  ["src/config/defaults.json", generateDefaults],
  [".luarc.schema.json", generateJsonSchema],
  ["docs/settings.md", generateReference],
  ["docs/switching.md", generateSwitching],
])("%s is up to date (npm run generate:settings)", async (path, generate) => {
  await expect(generate()).toMatchFileSnapshot(`../../${path}`);
});

test("the JSON schema accepts both dialects and rejects wrong values in every layout", () => {
  const isValid = new Ajv().compile(JSON.parse(generateJsonSchema()));
  expect(isValid(DEFAULT_SETTINGS)).toBe(true);
  expect(isValid({ "Lua.runtime.version": "Lua5.1", "runtime.plugin": "p.lua", "telemetry.enable": false })).toBe(true);
  expect(isValid({ diagnostics: { severity: { unused: "hint" } }, completion: { callSnippet: true } })).toBe(true);
  for (const wrong of [
    { "runtime.version": "Lua 6" },
    { runtime: { version: "Lua 6" } },
    { "Lua.runtime.version": "Lua 6" },
    { Lua: { runtime: { requirePattern: 1 } } },
  ]) {
    expect(isValid(wrong)).toBe(false);
  }
});
