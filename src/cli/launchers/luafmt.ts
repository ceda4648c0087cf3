/** `luafmt`: the format command with that tool's defaults, its streams and its exit codes. */
import manifest from "../../../package.json" with { type: "json" };
import { runCommand } from "../arguments/parse.ts";
import { defineSyntax } from "../arguments/syntax.ts";
import { FORMAT } from "../format/flags.ts";
import type { Manners } from "../format/session.ts";
import { formatOperands } from "../format.ts";

const LUAFMT = defineSyntax({
  ...FORMAT,
  name: "luafmt",
  version: `luafmt (Perilune) ${manifest.version}`,
  flags: {
    ...FORMAT.flags,
    diffStyle: { ...FORMAT.flags.diffStyle, default: "marker" },
    recursive: { help: "enter folders, as is always done" },
  },
});

export function run(args: string[]): Promise<number> {
  const manners: Manners = {
    diffStream: process.stderr,
    toleratesSyntaxErrors: true,
    namesSettings: false,
    suffixes: [".lua", ".luau"],
    takesAnyNamedFile: false,
  };
  return runCommand(LUAFMT, args, (flags, operands) => formatOperands(flags, operands, manners));
}
