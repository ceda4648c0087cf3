/** `perilune format`: decides from the arguments what to format. */
import { stringify } from "smol-toml";
import { defaultLuafmtConfig } from "../format/options/luafmt.ts";
import { findFilesToFormat } from "../workspace/formatting/files.ts";
import { FormatConfigs } from "../workspace/formatting/options.ts";
import { runCommand } from "./arguments/parse.ts";
import { CLEAN } from "./exit-codes.ts";
import { type Flags, FORMAT } from "./format/flags.ts";
import { displayName, type Manners, Session } from "./format/session.ts";
import { UsageError } from "./usage.ts";

export function run(args: string[]): Promise<number> {
  const manners = {
    diffStream: process.stdout,
    toleratesSyntaxErrors: false,
    namesSettings: true,
    suffixes: [".lua"],
    takesAnyNamedFile: true,
  };
  return runCommand(FORMAT, args, (flags, operands) => formatOperands(flags, operands, manners));
}

export async function formatOperands(flags: Flags, operands: readonly string[], manners: Manners): Promise<number> {
  if (flags.dumpDefaultConfig) {
    process.stdout.write(`${stringify(defaultLuafmtConfig()).trimEnd()}\n`);
    return CLEAN;
  }
  const paths = operands.filter((path) => path !== "-");
  const configs = new FormatConfigs();
  // Vim puts a filter's standard error into the buffer with its output.
  const isFilter = paths.length === 0 && !process.stderr.isTTY;
  const session = new Session(flags, manners, configs, flags.verbose || (manners.namesSettings && !isFilter));
  if (paths.length === 0) {
    if (flags.write && !flags.check) throw new UsageError("--write needs a path, such as `.` for this folder.");
    const isWaitingUnasked = process.stdin.isTTY && !flags.stdin && operands.length === 0;
    if (isWaitingUnasked) throw new UsageError("name a path, such as `.` for this folder, or `-` to type the input.");
    await session.formatStandardInput();
    return session.exitCode;
  }
  if (flags.stdin || paths.length < operands.length) throw new UsageError("give paths or standard input, not both.");

  const { files, ignored, failures } = await findFilesToFormat(paths, {
    suffixes: manners.suffixes,
    takesAnyNamedFile: manners.takesAnyNamedFile,
    include: flags.include ?? [],
    exclude: flags.exclude ?? [],
    includesHidden: flags.includeHidden === true,
    followsLinks: flags.followSymlinks === true,
    usesIgnoreFiles: !flags.noIgnore,
    isStyluas: (path) => configs.configFor(path).values.layout === "stylua",
  });
  for (const { path, reason } of failures) session.fail(displayName(path), `It was skipped: ${reason}.`);
  // A commit hook may well pass only files that are ignored.
  if (files.length + failures.length + ignored === 0) throw new UsageError("no Lua file was found.");
  if (files.length > 1 && flags.range) throw new UsageError("--range takes one file.");
  if (files.length > 1 && !(flags.write || flags.check || flags.listDifferent)) {
    throw new UsageError("several files need --write, --check or --list-different.");
  }
  await session.formatFiles(files);
  return session.exitCode;
}
