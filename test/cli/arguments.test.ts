import { expect, test } from "vitest";
import { countUpTo, runCommand } from "../../src/cli/arguments/parse.ts";
import { defineSyntax } from "../../src/cli/arguments/syntax.ts";
import { inFolder } from "./in-process.ts";

const TOOL = defineSyntax({
  name: "tool",
  operands: "DIR",
  about: `Do a thing. ${"It takes many words to say so. ".repeat(3)}`,
  version: "tool 1.2",
  flags: {
    dryRun: { short: "n", excludes: ["output"], help: "change nothing" },
    output: { short: "o", takes: "FILE", help: "write there" },
    kind: { takes: "KIND", choices: ["big", "small"], default: "big", help: "the size" },
    jobs: { short: "j", takes: "COUNT", read: countUpTo(4), help: "threads" },
    skip: { takes: "GLOB", repeats: true, help: "leave out" },
    only: { takes: "NAMES", takesIf: (word) => word !== "src", isNegatable: true, group: "Choice", help: "keep these" },
    hidden: {},
  },
});

async function tool(line: string) {
  let given: object | undefined;
  const outcome = await inFolder("/", line.split(" "), (args) =>
    runCommand(TOOL, args, (values, operands) => {
      given = { ...values, operands };
      return 0;
    }),
  );
  return { ...outcome, given };
}

test.each([
  ["src", {}],
  ["-nj2 src --hidden", { dryRun: true, jobs: 2, hidden: true }],
  ["--kind=SMALL -o - src", { kind: "small", output: "-" }],
  ["--output -odd src", { output: "-odd" }],
  ["--output=--kind src", { output: "--kind" }],
  ["-o a -o b --skip x --skip=y src", { output: "b", skip: ["x", "y"] }],
  ["--only a,b src", { only: "a,b" }],
  ["--only src", { only: true }],
  ["--only= src", { only: true }],
  ["--only=a --no-only lib", { only: false, operands: ["lib"] }],
  ["--only -- --kind", { only: true, operands: ["--kind"] }],
])("`%s` is read", async (line, expected) => {
  expect((await tool(line)).given).toEqual({ kind: "big", operands: ["src"], ...expected });
});

test.each([
  ["src --dryrun", "There is no option `--dryrun`. Did you mean `--dry-run`?"],
  ["src -x", "There is no option `-x`."],
  ["src --no-hidden", "There is no option `--no-hidden`. Did you mean `--hidden`?"],
  ["src --constructor", "There is no option `--constructor`."],
  ["src --output", "--output needs a value: FILE."],
  ["src -o --hidden", "-o needs a value: FILE."],
  ["src --dry-run=yes", "--dry-run takes no value."],
  ["src --kind huge", "--kind takes one of big, small, not `huge`."],
  ["src -j 5", "--jobs takes a number from 1 to 4, not `5`."],
  ["src -o a -n", "-n cannot go with -o."],
  ["-n", "DIR is missing."],
  ["src lib", "`lib` is one argument too many."],
])("`%s` is refused", async (line, message) => {
  const stderr = `error: ${message}\nSee \`tool --help\`.\n`;
  expect(await tool(line)).toEqual({ code: 2, stdout: "", stderr, given: undefined });
});

test("help and the version are given whatever else is wrong", async () => {
  expect(await tool("--wrong -V")).toMatchObject({ code: 0, stdout: "tool 1.2\n" });
  expect((await tool("--wrong -h")).stdout).toBe(`Usage: tool DIR [OPTIONS]

Do a thing. It takes many words to say so. It takes many words to say so. It takes many words to say
so.

Options:
  -n, --dry-run      change nothing
  -o, --output FILE  write there
      --kind KIND    the size: big, small (default: big)
  -j, --jobs COUNT   threads
      --skip GLOB    leave out; may be repeated
  -V, --version      show the version
  -h, --help         show this help

Choice:
      --only[=NAMES]  keep these
`);
});
