/** The flags of `lua-language-server`, which its three modes share. */

/** By name in lower case. One without a value has an empty string. */
export type Flags = ReadonlyMap<string, string>;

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
