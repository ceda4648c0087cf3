/** Whatever passes under the real `busted` and luassert gets no warning, and what they reject as misspelt gets one. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { seededRandom } from "../../bench/random.ts";
import { inFolder } from "../cli/in-process.ts";
import { makeProject } from "../workspace/project.ts";

const CHAINS = 1500;

const MODIFIERS = ["is", "are", "was", "has", "does", "no", "not"];
const KINDS = "true false nil truthy falsy boolean number string table function userdata thread".split(" ");
const each = (words: string[], args: string): [string, string][] => words.map((word) => [word, args]);
const COMMON = [...each(["equal", "equals", "same"], "1, 1"), ...each(["near"], "1, 1, 1"), ...each(["unique"], "{}")];

/** How a chain starts, and the words that may end it, with arguments. */
const STARTS: [string, [string, string][]][] = [
  [
    "assert",
    [
      ...COMMON,
      ...each(KINDS, '1, "why"'),
      ...each(["match", "matches"], '"a", "b"'),
      ...each(["error", "errors", "error_match", "error_matches", "match_error", "matches_error"], 'error, "a"'),
      ...each(["returned_arguments"], "1, 1"),
    ],
  ],
  ['assert.message("why")', COMMON],
  ["assert.array({})", each(["holes"], "")],
  ...["assert.spy(watched)", "assert.stub(watched)"].map((start): [string, [string, string][]] => [
    start,
    each(
      ["", ..."with at_least at_most more_than less_than".split(" ")]
        .map((word) => `called_${word}`.replace(/_$/, ""))
        .concat("returned_with"),
      "1",
    ),
  ]),
  [
    "match",
    [
      ...each(KINDS, ""),
      ...each(["equal", "equals", "same", "ref"], "{}"),
      ...each(["near"], "1, 1"),
      ...each(["match", "matches"], '"a"'),
      ...each(["all_of", "any_of", "none_of"], "match.is_nil()"),
    ],
  ],
];

function chains(): string[] {
  const random = seededRandom(1);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)]!;
  const all = Array.from({ length: CHAINS }, () => {
    const [start, endings] = pick(STARTS);
    const [last, args] = pick(endings);
    const words = [...Array.from({ length: random(4) }, () => pick(MODIFIERS)), ...last.split("_")];
    const cased = words.map((word) =>
      pick([word, word, word, word.toUpperCase(), word[0]!.toUpperCase() + word.slice(1)]),
    );
    const chain = cased.reduce((text, word) => text + pick(["_", "_", "."]) + word);
    // A keyword cannot follow a dot.
    return `${start}${`.${chain}`.replace(/\.(not|true|false|nil|function)(?=\.|$)/g, '["$1"]')}(${args})`;
  });
  return [...new Set(all)];
}

/** Each line prints its number if the library knew the chain, whether or not the assertion held. */
function specOf(calls: readonly string[]): string {
  const lines = calls.map((call, index) => `try(${index + 2}, function() return ${call} end)`);
  const prelude =
    "local watched = spy.new(print); local function try(line, call) local ok, problem = pcall(call) " +
    'if ok or not tostring(problem):find("unknown modifier") then print("accepted", line) end end';
  return [prelude, ...lines].join("\n");
}

async function compare(calls: readonly string[]): Promise<{ accepted: string[]; warned: string[] }> {
  const folder = makeProject({ "spec/chain_spec.lua": specOf(calls) });
  const callsAt = (text: string, line: RegExp): string[] =>
    Array.from(text.matchAll(line), ([, number]) => calls[Number(number) - 2]!);
  const { stdout } = spawnSync("busted", [], { cwd: folder, encoding: "utf8" });
  const check = await inFolder(folder, [".", "--color", "never"]);
  return {
    accepted: callsAt(stdout, /accepted\t(\d+)/g),
    warned: callsAt(check.stdout, /^spec\/chain_spec\.lua:(\d+)/gm),
  };
}

test("no chain that luassert accepts is reported", async () => {
  const { accepted, warned } = await compare(chains());
  expect(accepted.length).toBeGreaterThan(CHAINS / 2);
  expect(warned.filter((call) => accepted.includes(call))).toEqual([]);
});

test("a misspelt word is reported", async () => {
  const calls = [
    "assert.is_ture(true)",
    "assert.are.smae(1, 1)",
    "assert.spy(watched).was_caled()",
    "match.is_strnig()",
  ];
  expect(await compare(calls)).toEqual({ accepted: [], warned: calls });
});

test("busted's functions take what busted takes", async () => {
  const spec = `describe("all", function()
    randomize(); randomize(7); randomize(false); randomize(true, 1)
    setup("named", function() end); lazy_teardown(function() end); before_each("named", function() end)
    insulate(function() it(function() finally(function() end) end) end)
    it("later"); pending()
  end)`;
  const folder = makeProject({ "spec/all_spec.lua": spec });
  expect(spawnSync("busted", [], { cwd: folder }).status).toBe(0);
  expect((await inFolder(folder, ["."])).stdout).toContain("no problems");
});
