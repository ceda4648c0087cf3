/** On generated `.luacheckrc` files and comments, we report the lines that `luacheck` reports. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { type Random, seededRandom } from "../../bench/random.ts";
import { inFolder } from "../cli/in-process.ts";
import { type Files, makeProject } from "../workspace/project.ts";

const SEEDS = Number(process.env.PERILUNE_SEEDS ?? 150);

/** With no options, both tools have one thing to say of each. `@` tells the files apart. */
const FAULTS = [
  "print(alpha@)",
  "print(beta@)",
  "print(Engine@.speed)",
  "Store@.count = 1",
  "gamma@ = 1",
  "print(string.split)",
  "print(math.round)",
  "print(table.flatten)",
  "print(table.getn)",
  "print(setfenv)",
  "do local spare = 1 end",
  "print(function(spare) print() end)",
  "for spare in print do print() end",
  "do local function spare() end end",
  "print(function(...) print() end)",
  "do local twice = 1 print(twice) local twice = 2 print(twice) end",
  "do local twice = 1 print(twice) do local twice = 2 print(twice) end end",
  "print(function(twice) print(twice) local twice = 2 print(twice) end)",
  "for twice in print do print(twice, function(twice) print(twice) end) end",
  "print({ key = 1, key = 2 })",
  "do ::idle:: end",
  "for step = #arg, 1 do print(step) end",
];

const CODES = [
  "1",
  "11",
  "111",
  "112",
  "113",
  "11[23]",
  "1..",
  "1.3",
  "14.",
  "143",
  "2",
  "21[12]",
  "212",
  "213",
  "4",
  "41.",
  "4.2",
  "43",
  "^3",
  "5%d1",
  "3$",
];
const NAMES = ["alpha1", "beta.", "[A-Z].*", "spare", "twice", "string", "%a+2", "^be", "%.%.%."];
const GLOBALS = [
  "alpha1",
  "beta2",
  "Engine1",
  "Engine2.speed",
  "gamma1",
  "string",
  "math.round",
  "table",
  "table.getn",
  "setfenv",
];
/** In a set of globals, luacheck does not read a dot as a field. */
const NAMES_OF_STD = GLOBALS.filter((name) => !name.includes("."));
const DEFINITIONS = [
  "math = { other_fields = true }",
  'string = { fields = { "split" } }',
  "table = { fields = { flatten = {} } }",
  "math = {}",
  "alpha2 = {}",
];
const SWITCHES = ["global", "unused", "unused_args", "redefined"];
const GLOBS = [
  "src",
  "src/*.lua",
  "**/*.lua",
  "**/one.lua",
  "src/one.lua",
  "*/one.lua",
  "s*/o*.lua",
  "./src/",
  "two.lua",
];

class Generator {
  constructor(private readonly random: Random) {}

  project(): Files {
    const overrides = this.some(() => `files["${this.pick(GLOBS)}"] = { ${this.options().join(", ")} }`, 3);
    const config = [
      `stds.mine = { globals = ${this.globals(NAMES_OF_STD)} }`,
      'stds.shared = { globals = require("lists.shared") }',
      'std = "lua54"',
      ...this.options().filter((option) => !option.startsWith("std")),
      ...overrides,
    ];
    return {
      ".luacheckrc": `${config.join("\n")}\nmax_line_length = false\n`,
      "lists/shared.lua": `return ${this.globals(NAMES_OF_STD)}`,
      "src/one.lua": this.source("1"),
      "two.lua": this.source("2"),
    };
  }

  private options(): string[] {
    const list = (item: () => string): string =>
      `{ ${[item(), ...this.some(item, 2)].map((one) => `"${one}"`).join(", ")} }`;
    const makers = [
      () => `ignore = ${list(() => this.pattern())}`,
      () => `ignore = ${list(() => this.pattern())}`,
      () => `${this.pick(["enable", "enable", "only"])} = ${list(() => this.pattern())}`,
      () => `${this.pick(["globals", "new_globals"])} = ${this.globals()}`,
      () => `${this.pick(["read_globals", "new_read_globals"])} = ${this.globals()}`,
      () => `not_globals = { "${this.pick(["alpha1", "beta2", "Engine1"])}" }`,
      () => `${this.pick(SWITCHES)} = ${this.pick(["true", "false"])}`,
      () => `std = "${this.pick(["+mine", "+shared", "lua54", "lua54+mine"])}"`,
    ];
    return this.some(() => this.pick(makers)(), 3);
  }

  private source(suffix: string): string {
    const lines = FAULTS.flatMap((fault) => {
      const line = fault.replace("@", suffix);
      switch (this.random(14)) {
        case 0:
          return [`-- luacheck: ${this.comment()}`, line];
        case 1:
          return `${line} -- luacheck: ${this.comment()}`;
        case 2:
          return [`-- luacheck: push ${this.comment()}`, line, "-- luacheck: pop"];
        case 3:
          return ["print(function()", `-- luacheck: ${this.comment()}`, line, "end)"];
        default:
          return line;
      }
    });
    return `${lines.join("\n")}\n`;
  }

  private comment(): string {
    const makers = [
      () => `ignore ${this.some(() => this.pattern(), 2).join(" ")}`,
      () => `ignore ${this.pattern()} (a note)`,
      () => `enable ${this.pattern()}`,
      () => `enable ${this.pick(CODES)}`,
      () => `only ${this.pattern()} ${this.pattern()}`,
      () => `${this.pick(["globals", "read globals"])} ${this.pick(GLOBALS)}`,
      () => `${this.pick(["", "no "])}${this.pick(SWITCHES).replace("_", " ")}`,
      () => `std ${this.pick(["+mine", "+shared"])}`,
    ];
    return [this.pick(makers)(), ...this.some(() => this.pick(makers.slice(0, -1))(), 1)].join(", ").trim();
  }

  private globals(names = GLOBALS): string {
    return `{ ${[...this.some(() => `"${this.pick(names)}"`, 2), ...this.some(() => this.pick(DEFINITIONS), 1)].join(", ")} }`;
  }

  private pattern(): string {
    return this.pick([this.pick(CODES), this.pick(CODES), this.pick(NAMES), `${this.pick(CODES)}/${this.pick(NAMES)}`]);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random(items.length)]!;
  }

  private some(make: () => string, most: number): string[] {
    return Array.from({ length: this.random(most + 1) }, make);
  }
}

function theirs(folder: string): string[] {
  const args = ["src", "two.lua", "--formatter", "plain", "--codes"];
  const { stdout, stderr, status } = spawnSync("luacheck", args, { cwd: folder, encoding: "utf8" });
  expect(status, stdout + stderr).toBeLessThanOrEqual(1);
  // Perilune has no read-only globals.
  const warnings = [...stdout.matchAll(/^(.*?:\d+):\d+: \(W(\d+)\)/gm)].filter(([, , code]) => !code!.startsWith("12"));
  return [...new Set(warnings.map(([, place]) => place!))].sort();
}

async function ours(folder: string): Promise<string[]> {
  const { stdout } = await inFolder(folder, [".", "--severity", "hint", "--color", "never"]);
  return [...new Set(stdout.match(/^\S+?:\d+(?=:\d+: )/gm))].sort();
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))("seed %i", async (seed) => {
  const files = new Generator(seededRandom(seed)).project();
  const folder = makeProject(files);
  const [expected, found] = [theirs(folder), await ours(folder)];
  const quote = (place: string): string => {
    const [path, line] = place.split(":");
    const lines = String(files[path!]).split("\n").slice(0, Number(line));
    const comments = lines.filter((each) => /^--|^end|^print\(function\(\)$/.test(each));
    return `${place}: ${lines.at(-1)} below ${comments.join(" ").replaceAll("-- luacheck:", "|")}`;
  };
  const difference = {
    missing: expected.filter((place) => !found.includes(place)).map(quote),
    extra: found.filter((place) => !expected.includes(place)).map(quote),
  };
  expect(difference, String(files[".luacheckrc"])).toEqual({ missing: [], extra: [] });
});
