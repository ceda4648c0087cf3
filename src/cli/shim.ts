/** `perilune shim`: writes scripts that answer to the names of LuaLS's and EmmyLua's programs. */
import { chmodSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { writeFileAtomically } from "../system/atomic-write.ts";
import { runCommand } from "./arguments/parse.ts";
import { defineSyntax } from "./arguments/syntax.ts";
import { LAUNCHERS } from "./commands.ts";
import { print, UsageError } from "./usage.ts";

const NAMES = [...LAUNCHERS.keys()];
/** By this line a later run knows a script for its own. */
const SIGNATURE = "Written by perilune shim.";
const MAX_SCRIPT_BYTES = 16_384;
const NOT_ASCII = /[^ -~]/;

const SHIM = defineSyntax({
  name: "perilune shim",
  operands: "DIR",
  about: `Write launchers named ${NAMES.join(", ")}. Each takes its namesake's flags. Put DIR first on the PATH, and editors and scripts run Perilune unchanged.`,
  flags: { force: { help: "replace files of those names that Perilune did not write" } },
});

export function run(args: string[]): Promise<number> {
  return runCommand(SHIM, args, (values, positionals) => {
    const folder = resolve(positionals[0]!);
    try {
      writeLaunchers(folder, values.force === true);
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      throw new UsageError(`The launchers could not be written: ${(error as Error).message}.`);
    }
    const isOnPath = (process.env.PATH ?? "").split(delimiter).some((entry) => entry && resolve(entry) === folder);
    return print(`Wrote ${NAMES.join(", ")} to ${folder}.\n${isOnPath ? "" : "Put that folder first on your PATH.\n"}`);
  });
}

function writeLaunchers(folder: string, isForced: boolean): void {
  const entry = realpathSync(process.argv[1]!);
  // Windows gets both kinds, since its Git and MSYS shells run the first.
  const scripts = new Map(NAMES.map((name) => [join(folder, name), shellScript(process.execPath, entry, name)]));
  for (const name of process.platform === "win32" ? NAMES : []) {
    scripts.set(join(folder, `${name}.cmd`), batchScript(process.execPath, entry, name));
  }
  if (process.platform === "win32" && NOT_ASCII.test(batchPath(entry))) {
    process.stderr.write(`warning: ${entry} is not ASCII, so the .cmd files need code page 65001 (UTF-8).\n`);
  }
  const foreign = [...scripts.keys()].filter(isForeign);
  if (foreign.length > 0 && !isForced) {
    throw new UsageError(`${foreign[0]} exists, and Perilune did not write it. Pass --force to replace it.`);
  }
  mkdirSync(folder, { recursive: true });
  // Writing through a link would overwrite the real program that it leads to.
  for (const path of foreign) rmSync(path);
  for (const [path, script] of scripts) {
    writeFileAtomically(path, script);
    chmodSync(path, 0o755);
  }
}

function isForeign(path: string): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  return !stats.isFile() || stats.size > MAX_SCRIPT_BYTES || !readFileSync(path, "utf8").includes(SIGNATURE);
}

/** An editor's PATH may lack Node, and an upgrade may move it, so each script tries both. */
function shellScript(node: string, entry: string, name: string): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  const lines = [
    "#!/bin/sh",
    `# ${SIGNATURE}`,
    `node=${quoted(node)}`,
    '[ -x "$node" ] || node=node',
    `exec "$node" ${quoted(entry)} as ${name} "$@"`,
  ];
  return `${lines.join("\n")}\n`;
}

/** `cmd.exe` reads a batch file in the console's code page, so a home folder that is not ASCII is named by its variable. */
function batchPath(path: string): string {
  const home = homedir();
  const isBelowHome = NOT_ASCII.test(home) && path.toLowerCase().startsWith(`${home.toLowerCase()}\\`);
  return (isBelowHome ? "%USERPROFILE%" : "") + path.slice(isBelowHome ? home.length : 0).replaceAll("%", "%%");
}

export function batchScript(node: string, entry: string, name: string): string {
  const lines = [
    "@echo off",
    `rem ${SIGNATURE}`,
    "setlocal",
    `set "PERILUNE_NODE=${batchPath(node)}"`,
    'if not exist "%PERILUNE_NODE%" set "PERILUNE_NODE=node"',
    `"%PERILUNE_NODE%" "${batchPath(entry)}" as ${name} %*`,
    "exit /b %errorlevel%",
  ];
  return `${lines.join("\r\n")}\r\n`;
}
