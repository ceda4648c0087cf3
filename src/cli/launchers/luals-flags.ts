/** The flags of `lua-language-server`, which its three modes share. */
import { resolve } from "node:path";
import { statOf } from "../../system/read-file.ts";

/** By name in lower case. One without a value has an empty string. */
export type Flags = ReadonlyMap<string, string>;

/** The environment variables that stand in for flags. */
const VARIABLES: Readonly<Record<string, string>> = {
  check: "LLS_CHECK_PATH",
  checklevel: "LLS_CHECK_LEVEL",
  configpath: "LLS_CONFIG_PATH",
  doc: "LLS_DOC_PATH",
  doc_out_path: "LLS_DOC_OUT_PATH",
  loglevel: "LLS_LOG_LEVEL",
  logpath: "LLS_LOG_PATH",
};

/** `--name=value`, `--name value` or a bare `--name`, in any letter case. The rest, such as `-E main.lua`, is skipped. */
export function flagsOf(args: readonly string[]): Flags {
  const flags = new Map<string, string>();
  for (const [index, arg] of args.entries()) {
    const [, name, value] = /^--([\w-]+)(?:=(.*))?$/s.exec(arg) ?? [];
    const next = args[index + 1] ?? "";
    if (name) flags.set(name.toLowerCase().replaceAll("-", "_"), value ?? (next.startsWith("-") ? "" : next));
  }
  return flags;
}

export function isSet(flags: Flags, name: string): boolean {
  return ["", "true"].includes(flags.get(name) ?? "false");
}

/** The value of a flag, or else of its variable. Never empty. */
export function textOf(flags: Flags, name: string): string | undefined {
  const variable = VARIABLES[name];
  return flags.get(name) || (variable && process.env[variable]) || undefined;
}

/** A relative `--configpath` starts at the project's folder if the file is there, and else at the current one. */
export function configPathsOf(flags: Flags, folder: string): string[] {
  const written = textOf(flags, "configpath");
  if (written === undefined) return [];
  return [statOf(resolve(folder, written)) ? resolve(folder, written) : written];
}
