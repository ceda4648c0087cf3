/** `luafmt`: the format command with that tool's defaults, its streams and its exit codes. */
import manifest from "../../../package.json" with { type: "json" };
import { formatCommand } from "../format/flags.ts";
import { runFormatCommand } from "../format.ts";

export function run(args: string[]): Promise<number> {
  const command = formatCommand("luafmt", "marker")
    .option("--recursive", "enter folders, as is always done")
    .version(`luafmt (Perilune) ${manifest.version}`);
  return runFormatCommand(command, args, {
    diffStream: process.stderr,
    toleratesSyntaxErrors: true,
    namesSettings: false,
    suffixes: [".lua", ".luau"],
    takesAnyNamedFile: false,
  });
}
