import { expect, test } from "vitest";
import { isTestFile } from "../../src/index/placement.ts";
import { MainPlacements } from "../../src/workspace/placements.ts";

const placements = new MainPlacements("/test/app", [], "none");
const placed = (relative: string) => placements.place(`/test/app/${relative}`);

test.each([
  "tests/helpers.lua",
  "src/test/fixtures/a.lua",
  "spec/support.lua",
  "t/lib/server.lua",
  "test.lua",
  "src/test_dice.lua",
  "src/dice_test.lua",
  "src/dice_spec.lua",
])("%s is a test, though it sees no framework", (path) => {
  expect(isTestFile(placed(path))).toBe(true);
  expect(placed(path).placement.environments).toEqual([]);
});

test.each(["init.lua", "cmd/test.lua", "lua/neotest/init.lua", "lua/app/spec/parser.lua", "latest_news.lua"])(
  "%s is shipped code",
  (path) => expect(isTestFile(placed(path))).toBe(false),
);
