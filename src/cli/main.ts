/** The entry point: picks the command, and turns its outcome into the exit code. */
import manifest from "../../package.json" with { type: "json" };
import { faultReport } from "../query/fault.ts";
import { COMMANDS, type Commands, LAUNCHERS } from "./commands.ts";
import { COULD_NOT_RUN } from "./exit-codes.ts";
import { print } from "./usage.ts";

const { version } = manifest;

async function main(args: string[]): Promise<number> {
  const [first = "--stdio", ...rest] = args;
  if (first === "help" && rest.length > 0) return main([...rest, "--help"]);
  if (first === "help" || isHelp(first)) return print((await import("./overview.ts")).HELP);
  if (["-V", "-v", "--version"].includes(first)) return print(`perilune ${version}\n`);
  if (first === "as" && isHelp(rest[0])) return print((await import("./overview.ts")).HELP_OF_AS);
  if (first === "as") return runOne(LAUNCHERS, "launcher", rest);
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
