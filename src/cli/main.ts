#!/usr/bin/env node
/** The entry point. It loads only the command that was asked for, since start-up time is most of a short run. */
import manifest from "../../package.json" with { type: "json" };
import { faultReport } from "../query/fault.ts";
import { cacheCompiledCode, tuneEngine } from "./engine.ts";
import { COULD_NOT_RUN } from "./exit-codes.ts";
import { print } from "./usage.ts";

interface Command {
  run(args: string[]): Promise<number>;
}

type Commands = ReadonlyMap<string, () => Promise<Command>>;

const COMMANDS: Commands = new Map<string, () => Promise<Command>>([
  ["check", () => import("./check.ts")],
  ["format", () => import("./format.ts")],
  ["doc", () => import("./doc.ts")],
  ["addon", () => import("./addon.ts")],
  ["config", () => import("./config.ts")],
  ["shim", () => import("./shim.ts")],
]);

/** Reached as `perilune as NAME`, which is what the scripts of `perilune shim` run. */
const LAUNCHERS: Commands = new Map<string, () => Promise<Command>>([
  ["lua-language-server", () => import("./launchers/lua-language-server.ts")],
  ["emmylua_ls", () => import("./launchers/emmylua_ls.ts")],
  ["emmylua_check", () => import("./launchers/emmylua_check.ts")],
  ["emmylua_doc_cli", () => import("./launchers/emmylua_doc_cli.ts")],
  ["luafmt", () => import("./launchers/luafmt.ts")],
]);

const { version } = manifest;

const HELP = `Usage: perilune [COMMAND] [OPTIONS]

A Lua and EmmyLua language server, checker, formatter and documentation generator.

Commands:
  serve              run the language server; also with no command, or with --stdio
  check [PATH...]    report the problems of a project
  format [PATH...]   format files, or standard input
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

async function main(args: string[]): Promise<number> {
  const [first = "--stdio", ...rest] = args;
  if (first === "help" && rest.length > 0) return main([...rest, "--help"]);
  if (["-h", "--help", "help"].includes(first)) return print(HELP);
  if (["-V", "-v", "--version"].includes(first)) return print(`perilune ${version}\n`);
  if (first === "as") return runOne(LAUNCHERS, "launcher", rest);
  if (first === "serve" || first.startsWith("-")) {
    return start(await import("./serve.ts"), first === "serve" ? rest : args);
  }
  return runOne(COMMANDS, "command", args);
}

async function runOne(commands: Commands, noun: string, [name = "", ...args]: string[]): Promise<number> {
  const load = commands.get(name);
  if (load) return start(await load(), args);
  const known = [...commands.keys()].join(", ");
  process.stderr.write(`error: there is no ${noun} \`${name}\`. Choose from ${known}, or see \`perilune --help\`.\n`);
  return COULD_NOT_RUN;
}

function start(command: Command, args: string[]): Promise<number> {
  tuneEngine();
  return command.run(args);
}

/** A reader such as `head` may leave early. The command still finishes, so that no write to a file is cut short. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE" || error.code === "EOF" || error.code === "ECONNRESET") return;
  process.stderr.write(`error: the output could not be written: ${error.message}\n`);
  process.exit(COULD_NOT_RUN);
}

cacheCompiledCode(process.argv);
process.stdout.on("error", onOutputError);
process.stderr.on("error", () => {});
process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(`${faultReport(`\`perilune ${process.argv.slice(2).join(" ")}\``, error)}\n`);
  return COULD_NOT_RUN;
});
