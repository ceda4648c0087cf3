/** The help of `perilune` itself, and of `perilune as`. */
import { helpOf } from "./arguments/help.ts";
import { LAUNCHERS } from "./commands.ts";

export const HELP = helpOf({
  name: "perilune",
  operands: "[COMMAND]",
  about:
    "A Lua and EmmyLua language server, checker, formatter and documentation generator. Each command has its own `--help`.",
  lists: {
    Commands: [
      ["serve", "run the language server; also with no command, or with --stdio"],
      ["check [PATH...]", "report the problems of a project"],
      ["format [PATH...]", "format files, or standard input"],
      ["annotate [PATH...]", "write inferred types as annotations"],
      ["doc [DIR]", "generate documentation"],
      ["addon COMMAND", "list, add, remove and update libraries and environments"],
      ["config [FILE]", "show the settings in force, and where each came from"],
      ["shim DIR", "write launchers that stand in for LuaLS's and EmmyLua's programs"],
      ["as NAME", "behave as one of those programs"],
    ],
  },
  flags: { version: { short: "V", help: "show the version" } },
  notes: "Exit codes: 0 clean, 1 findings, 2 could not run.",
});

export const HELP_OF_AS = helpOf({
  name: "perilune as",
  operands: "NAME",
  about: `Behave as one of ${[...LAUNCHERS.keys()].join(", ")}. For its flags, see \`perilune as NAME --help\`.`,
  flags: {},
});
