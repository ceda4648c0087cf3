/** The flags of `perilune format`, which include those of `luafmt`. */
import { Command, InvalidArgumentError, Option } from "commander";
import { MAX_INDENT } from "../../format/options/reader.ts";
import { SYNTAX_LEVELS, type SyntaxLevel } from "../../format/options.ts";
import { MAX_JOBS } from "../../system/resources.ts";
import { repeated } from "../commander.ts";

/** From 1, with the end excluded. */
export interface LineRange {
  readonly start: readonly [line: number, column: number];
  readonly end: readonly [line: number, column: number];
}

export interface Flags {
  readonly write?: boolean;
  readonly check?: boolean;
  readonly listDifferent?: boolean;
  readonly output?: string;
  readonly range?: LineRange;
  readonly stdin?: boolean;
  readonly stdinFilepath?: string;
  readonly config?: string;
  readonly verbose?: boolean;
  readonly dumpDefaultConfig?: boolean;
  readonly tab?: boolean;
  readonly spaces?: number;
  readonly maxLineWidth?: number;
  readonly level?: SyntaxLevel;
  readonly externalTool?: boolean;
  readonly jobs?: number;
  readonly color: "auto" | "always" | "never";
  readonly diffStyle: "git" | "marker";
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly includeHidden?: boolean;
  readonly followSymlinks?: boolean;
  readonly ignore: boolean;
}

export function formatCommand(name: string, diffStyle: Flags["diffStyle"]): Command {
  return new Command(name)
    .description("Format Lua files, or standard input if no path is given.")
    .argument("[paths...]", "files and folders; `-` is standard input")
    .option("-w, --write", "rewrite the files that change")
    .option("-c, --check", "print a diff of what would change, and exit with 1 if anything would")
    .option("-l, --list-different", "print the paths that would change, and exit with 1 if any would")
    .addOption(
      new Option("-o, --output <file>", "write the one result here").conflicts(["write", "check", "listDifferent"]),
    )
    .option("--range <range>", "format only LINE, LINE-LINE or LINE:COLUMN-LINE:COLUMN of one input", parseRange)
    .option("--stdin", "read standard input")
    .option("--stdin-filepath <path>", "where standard input comes from, to find its configuration")
    .option("--config <file>", "use this configuration instead of the nearest")
    .option("--verbose", "say which files of settings are used, even for standard input")
    .option("--dump-default-config", "print a .luafmt.toml with every default")
    .addOption(new Option("--tab", "indent with tabs").conflicts("spaces"))
    .option("--spaces <n>", "indent with this many spaces", (value) => parseCount(value, MAX_INDENT))
    .option("--max-line-width <n>", "wrap at this column", (value) => parseCount(value, Number.MAX_SAFE_INTEGER))
    .option("--level <level>", `accept only this syntax: ${SYNTAX_LEVELS.join(", ")}`, parseLevel)
    .option("--external-tool", "allow the program in the project's `format.externalTool` to run")
    .option("-j, --jobs <n>", "use this many threads", (value) => parseCount(value, MAX_JOBS))
    .addOption(new Option("--color <when>", "colour the diff").choices(["auto", "always", "never"]).default("auto"))
    .addOption(new Option("--diff-style <style>", "how to show changes").choices(["git", "marker"]).default(diffStyle))
    .option("--include <glob>", "take only the files that match; repeatable", repeated)
    .option("--exclude <glob>", "leave out the files that match; repeatable", repeated)
    .option("--include-hidden", "enter hidden files and folders")
    .option("--follow-symlinks", "follow symbolic links inside folders")
    .option("--no-ignore", "disregard .luafmtignore, .styluaignore, .ignore and .gitignore")
    .exitOverride();
}

function parseCount(value: string, max: number): number {
  const count = /^\d+$/.test(value) ? Number(value) : 0;
  if (count < 1 || count > max) throw new InvalidArgumentError(`Give a whole number from 1 to ${max}.`);
  return count;
}

function parseLevel(value: string): SyntaxLevel {
  const level = SYNTAX_LEVELS.find((one) => one.toLowerCase() === value.toLowerCase().replace(/[-. ]/g, ""));
  if (!level) throw new InvalidArgumentError(`Give one of ${SYNTAX_LEVELS.join(", ")}.`);
  return level;
}

function parseRange(value: string): LineRange {
  const match = /^([1-9]\d*)(?::([1-9]\d*))?(?:-([1-9]\d*)(?::([1-9]\d*))?)?$/.exec(value);
  if (!match) throw new InvalidArgumentError("Give lines and columns from 1, as in 12, 12-20 or 12:5-14:1.");
  const [, line, column, endLine = line, endColumn = match[3] ? undefined : column] = match;
  if (Number(endLine) < Number(line)) throw new InvalidArgumentError("It ends before it starts.");
  return {
    start: [Number(line), Number(column ?? 1)],
    end: [Number(endLine), Number(endColumn ?? Number.POSITIVE_INFINITY)],
  };
}
