/** `emmylua_doc_cli`: that tool's flags and its JSON, which is how Sphinx-LuaLS runs its `emmylua` back end. */
import { Command, Option } from "commander";
import { emmyluaJson } from "../../docgen/json/emmylua.ts";
import { serialize } from "../../docgen/json/serialize.ts";
import { Outline } from "../../docgen/outline.ts";
import { markdownFiles } from "../../docgen/text/markdown.ts";
import { baseName } from "../../system/paths.ts";
import { statOf } from "../../system/read-file.ts";
import { guarded } from "../commander.ts";
import { loadDocumentation } from "../doc/load.ts";
import { writeJson, writePages } from "../doc/write.ts";
import { CLEAN } from "../exit-codes.ts";
import { EMMYLUA_RELEASE, withOwnVersion } from "./versions.ts";

interface Flags {
  readonly outputFormat: "json" | "markdown";
  readonly output: string;
  readonly config?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly siteName?: string;
}

export function run(args: string[]): Promise<number> {
  return guarded(async () => {
    const command = docCliCommand().parse(args, { from: "user" });
    const flags = command.opts<Flags>();
    // Sphinx-LuaLS passes two settings files as `-c A B DIR`.
    const isSettings = (path: string): boolean => flags.config !== undefined && statOf(path)?.isFile() === true;
    const config = [...(flags.config ?? []), ...command.args.filter(isSettings)];
    const [folder = ".", ...moreFolders] = command.args.filter((path) => !isSettings(path));
    const documentation = await loadDocumentation({
      ...flags,
      folder,
      moreFolders,
      config: inOrderOfPrecedence(config),
    });
    if (flags.outputFormat === "json") writeJson(flags.output, serialize(emmyluaJson(documentation, "sphinx")));
    else
      writePages(
        flags.output,
        markdownFiles(new Outline(documentation, flags.siteName ?? baseName(documentation.root), {})),
      );
    return CLEAN;
  });
}

/** The later file wins, and everywhere else `.emmyrc.json` beats `.luarc.json`. */
function inOrderOfPrecedence(paths: readonly string[]): string[] {
  const isLuarc = (path: string): boolean => /(?:^|[\\/])\.luarc\.jsonc?$/.test(path);
  return [...paths.filter(isLuarc), ...paths.filter((path) => !isLuarc(path))];
}

function docCliCommand(): Command {
  const list = (value: string, earlier: readonly string[] = []): string[] => [
    ...earlier,
    ...value.split(/,(?![^{]*\})/),
  ];
  const format = new Option("-f, --output-format <format>", "what to write").choices(["json", "markdown"]);
  return new Command("emmylua_doc_cli")
    .description("Generate documentation with Perilune.")
    .argument("[workspace...]", "the folders to document; the first has the settings")
    .addOption(format.default("markdown"))
    .option("-o, --output <path>", "a folder; for JSON also a .json file, or `stdout`", "./output")
    .option("-c, --config <files>", "settings files, separated by commas", list)
    .option("--include <globs>", "take only the files that match", list)
    .option("--exclude <globs>", "leave out the files that match", list)
    .option("--site-name <name>", "the title of the index")
    .option("--verbose", "accepted; there is nothing more to say")
    .version(`emmylua_doc_cli ${withOwnVersion(EMMYLUA_RELEASE)}`)
    .exitOverride();
}
