/** The entry point: picks the command, and turns its outcome into the exit code. */
import manifest from "../../package.json" with { type: "json" };
import { faultReport } from "../query/fault.ts";
import { COMMANDS, type Commands, LAUNCHERS } from "./commands.ts";
import { COULD_NOT_RUN } from "./exit-codes.ts";
import { print } from "./usage.ts";

const { version } = manifest;

const HELP = `Usage: perilune [COMMAND] [OPTIONS]

A Lua and EmmyLua language server, checker, formatter and documentation generator.

Commands:
  serve              run the language server; also with no command, or with --stdio
  check [PATH...]    report the problems of a project
  format [PATH...]   format files, or standard input
  annotate [PATH...] write inferred types as annotations
  doc [DIR]          generate documentation
  addon              list, add, remove and update libraries and environments
  config [FILE]      show the settings in force, and where each came from
  shim DIR           write launchers that stand in for LuaLS's and EmmyLua's programs
  as NAME            behave as one of those programs

Options:
  -h, --help         show this help; after a command, that command's
  -V, --version      show the version

Exit codes: 0 clean, 1 findings, 2 could not run.
`;

const HELP_OF_AS = `Usage: perilune as NAME [ARGUMENTS]

Behave as one of ${[...LAUNCHERS.keys()].join(", ")}.
For its flags, see \`perilune as NAME --help\`.
`;

async function main(args: string[]): Promise<number> {
  const [first = "--stdio", ...rest] = args;
  if (first === "help" && rest.length > 0) return main([...rest, "--help"]);
  if (first === "help" || isHelp(first)) return print(HELP);
  if (["-V", "-v", "--version"].includes(first)) return print(`perilune ${version}\n`);
  if (first === "as") return isHelp(rest[0]) ? print(HELP_OF_AS) : runOne(LAUNCHERS, "launcher", rest);
  return runOne(COMMANDS, "command", first.startsWith("-") ? ["serve", ...args] : args);
}

function isHelp(arg: string | undefined): boolean {
  return arg === "-h" || arg === "--help";
}

async function runOne(commands: Commands, noun: string, [name = "", ...args]: string[]): Promise<number> {
  const command = await commands.get(name)?.();
  if (command) return command.run(args);
  const known = [...commands.keys()].join(", ");
  process.stderr.write(`error: there is no ${noun} \`${name}\`. Choose from ${known}, or see \`perilune --help\`.\n`);
  return COULD_NOT_RUN;
}

/** A reader such as `head` may leave early. The command still finishes, so that no write to a file is cut short. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE" || error.code === "EOF" || error.code === "ECONNRESET") return;
  process.stderr.write(`error: the output could not be written: ${error.message}\n`);
  process.exit(COULD_NOT_RUN);
}

process.stdout.on("error", onOutputError);
process.stderr.on("error", () => {});
void main(process.argv.slice(2))
  .catch((error: unknown) => {
    process.stderr.write(`${faultReport(`\`perilune ${process.argv.slice(2).join(" ")}\``, error)}\n`);
    return COULD_NOT_RUN;
  })
  .then((code) => {
    process.exitCode = code;
  });
