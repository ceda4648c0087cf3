import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { cellFor, DIALECTS, run, tableExamples } from "./manual.ts";

const manual = readFileSync(new URL("../../docs/formatter.md", import.meta.url), "utf8");
const examples = tableExamples(manual);

describe.each(Object.entries(DIALECTS))("the manual's table for %s", (dialect, { keys }) => {
  const own = examples.filter((example) => example.dialect === dialect);

  test("has every key", () => {
    expect(own.map(({ key }) => key).sort()).toEqual(Object.keys(keys).sort());
  });

  test.each(own)("$key does what it shows, and the default does not", (example) => {
    expect(cellFor(example, `${example.key} = ${example.value}`)).toBe(example.after);
    expect(cellFor(example, "")).not.toBe(example.after);
  });
});

test("the manual's longer examples are what the formatter gives", () => {
  const blocks = [...manual.matchAll(/```lua\n-- with (.*)\n([\s\S]*?)-- becomes\n([\s\S]*?)```/g)];
  expect(blocks).toHaveLength(manual.split("```lua").length - 1);
  for (const [, config, before, after] of blocks) {
    expect(run(".luafmt.toml", config === "the defaults" ? "" : config!, before!)).toBe(after);
  }
});

test("each key of each profile exists and is read", () => {
  const profiles = [...manual.matchAll(/```toml\n([\s\S]*?)```/g)];
  expect(profiles).toHaveLength(3);
  for (const [, profile] of profiles) {
    const { values, problems } = DIALECTS[".luafmt.toml"].read(profile!);
    expect(problems).toEqual([]);
    expect(Object.keys(values).length).toBeGreaterThanOrEqual(profile!.split(" = ").length - 1);
  }
});
