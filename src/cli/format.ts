/** `perilune format`: decides from the arguments what to format. */
import type { Command } from "commander";
import { stringify } from "smol-toml";
import { defaultLuafmtConfig } from "../format/options/luafmt.ts";
import { findFilesToFormat } from "../workspace/formatting/files.ts";
import { FormatConfigs } from "../workspace/formatting/options.ts";
import { guarded } from "./commander.ts";
import { CLEAN } from "./exit-codes.ts";
import { type Flags, formatCommand } from "./format/flags.ts";
import { displayName, type Manners, Session } from "./format/session.ts";

export function run(args: string[]): Promise<number> {
  const manners = {
    diffStream: process.stdout,
    toleratesSyntaxErrors: false,
    namesSettings: true,
    suffixes: [".lua"],
    takesAnyNamedFile: true,
  };
  return runFormatCommand(formatCommand("perilune format", "git"), args, manners);
}

export function runFormatCommand(command: Command, args: string[], manners: Manners): Promise<number> {
  return guarded(() => perform(command.parse(args, { from: "user" }), manners));
}

async function perform(command: Command, manners: Manners): Promise<number> {
  const flags = command.opts<Flags>();
  if (flags.dumpDefaultConfig) {
    process.stdout.write(`${stringify(defaultLuafmtConfig()).trimEnd()}\n`);
    return CLEAN;
  }
  const paths = command.args.filter((path) => path !== "-");
  const configs = new FormatConfigs();
  // Vim puts a filter's standard error into the buffer with its output.
  const isFilter = paths.length === 0 && !process.stderr.isTTY;
  const session = new Session(flags, manners, configs, flags.verbose || (manners.namesSettings && !isFilter));
  if (paths.length === 0) {
    if (flags.write && !flags.check) command.error("error: --write needs a path, such as `.` for this folder");
    const isWaitingUnasked = process.stdin.isTTY && !flags.stdin && command.args.length === 0;
    if (isWaitingUnasked) command.error("error: name a path, such as `.` for this folder, or `-` to type the input");
    await session.formatStandardInput();
    return session.exitCode;
  }
  if (flags.stdin || paths.length < command.args.length) command.error("error: give paths or standard input, not both");

  const { files, ignored, failures } = await findFilesToFormat(paths, {
    suffixes: manners.suffixes,
    takesAnyNamedFile: manners.takesAnyNamedFile,
    include: flags.include ?? [],
    exclude: flags.exclude ?? [],
    includesHidden: flags.includeHidden === true,
    followsLinks: flags.followSymlinks === true,
    usesIgnoreFiles: flags.ignore,
    isStyluas: (path) => configs.configFor(path).values.layout === "stylua",
  });
  for (const { path, reason } of failures) session.fail(displayName(path), `It was skipped: ${reason}.`);
  // A commit hook may well pass only files that are ignored.
  if (files.length + failures.length + ignored === 0) command.error("error: no Lua file was found");
  if (files.length > 1 && flags.range) command.error("error: --range takes one file");
  if (files.length > 1 && !(flags.write || flags.check || flags.listDifferent)) {
    command.error("error: several files need --write, --check or --list-different");
  }
  await session.formatFiles(files);
  return session.exitCode;
}
