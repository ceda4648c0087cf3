/** The flags of `perilune format`, which include those of `luafmt`. */
import { MAX_INDENT } from "../../format/options/reader.ts";
import { SYNTAX_LEVELS, type SyntaxLevel } from "../../format/options.ts";
import { COMMON } from "../arguments/common.ts";
import { countUpTo } from "../arguments/parse.ts";
import { defineSyntax, type Values } from "../arguments/syntax.ts";
import { UsageError } from "../usage.ts";

/** From 1, with the end excluded. */
export interface LineRange {
  readonly start: readonly [line: number, column: number];
  readonly end: readonly [line: number, column: number];
}

export const FORMAT = defineSyntax({
  name: "perilune format",
  operands: "[PATH...]",
  about: "Format Lua files and folders. With no path, or with `-`, format standard input.",
  flags: {
    write: { short: "w", help: "rewrite the files that change" },
    check: { short: "c", help: "print a diff of what would change" },
    listDifferent: { short: "l", help: "print the paths that would change" },
    output: {
      short: "o",
      takes: "FILE",
      excludes: ["write", "check", "listDifferent"],
      help: "write the one result there",
    },
    range: {
      takes: "RANGE",
      read: parseRange,
      help: "format only LINE, LINE-LINE or LINE:COLUMN-LINE:COLUMN of one input",
    },
    stdin: { help: "read standard input" },
    stdinFilepath: { takes: "PATH", help: "where standard input comes from, to find its settings" },
    config: { takes: "FILE", help: "use this file of the formatter's settings instead of the nearest" },
    verbose: { help: "say which files of settings are used, even for standard input" },
    dumpDefaultConfig: { help: "print a .luafmt.toml with every default" },
    tab: { excludes: ["spaces"], help: "indent with tabs" },
    spaces: { takes: "COUNT", read: countUpTo(MAX_INDENT), help: "indent with this many spaces" },
    maxLineWidth: { takes: "COUNT", read: countUpTo(Number.MAX_SAFE_INTEGER), help: "wrap at this column" },
    level: { takes: "LEVEL", choices: SYNTAX_LEVELS, read: parseLevel, help: "accept only this syntax" },
    externalTool: { help: "allow the program in the project's `format.externalTool` to run" },
    jobs: COMMON.jobs,
    color: COMMON.color,
    diffStyle: { takes: "STYLE", choices: ["git", "marker"], default: "git", help: "how to show changes" },
    include: COMMON.include,
    exclude: COMMON.exclude,
    includeHidden: { help: "enter hidden files and folders" },
    followSymlinks: { help: "follow symbolic links inside folders" },
    noIgnore: { help: "disregard .luafmtignore, .styluaignore, .ignore and .gitignore" },
  },
  notes: "Exit codes: 0 clean, 1 --check or --list-different found a file that would change, 2 could not run.",
});

export type Flags = Values<typeof FORMAT.flags>;

function parseLevel(value: string): SyntaxLevel {
  const level = SYNTAX_LEVELS.find((one) => one.toLowerCase() === value.toLowerCase().replace(/[-. ]/g, ""));
  if (!level) throw new UsageError(`--level takes one of ${SYNTAX_LEVELS.join(", ")}, not \`${value}\`.`);
  return level;
}

function parseRange(value: string): LineRange {
  const match = /^([1-9]\d*)(?::([1-9]\d*))?(?:-([1-9]\d*)(?::([1-9]\d*))?)?$/.exec(value);
  if (!match) throw new UsageError("--range takes lines and columns from 1, as in 12, 12-20 or 12:5-14:1.");
  const [, line, column, endLine = line, endColumn = match[3] ? undefined : column] = match;
  if (Number(endLine) < Number(line)) throw new UsageError("--range ends before it starts.");
  return {
    start: [Number(line), Number(column ?? 1)],
    end: [Number(endLine), Number(endColumn ?? Number.POSITIVE_INFINITY)],
  };
}
