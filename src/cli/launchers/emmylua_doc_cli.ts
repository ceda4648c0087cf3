/** `emmylua_doc_cli`: that tool's flags and its JSON, which is how Sphinx-LuaLS runs its `emmylua` back end. */
import { emmyluaJson } from "../../docgen/json/emmylua.ts";
import { serialize } from "../../docgen/json/serialize.ts";
import { Outline } from "../../docgen/outline.ts";
import { markdownFiles } from "../../docgen/text/markdown.ts";
import { baseName } from "../../system/paths.ts";
import { statOf } from "../../system/read-file.ts";
import { runCommand } from "../arguments/parse.ts";
import { defineSyntax } from "../arguments/syntax.ts";
import { loadDocumentation } from "../doc/load.ts";
import { writeJson, writePages } from "../doc/write.ts";
import { CLEAN } from "../exit-codes.ts";
import { EMMYLUA_RELEASE, withOwnVersion } from "./versions.ts";

const EMMYLUA_DOC_CLI = defineSyntax({
  name: "emmylua_doc_cli",
  operands: "[DIR...]",
  about: "Perilune's documentation generator, under the flags of emmylua_doc_cli. The first folder has the settings.",
  version: `emmylua_doc_cli ${withOwnVersion(EMMYLUA_RELEASE)}`,
  flags: {
    outputFormat: {
      short: "f",
      takes: "FORMAT",
      choices: ["json", "markdown"],
      default: "markdown",
      help: "what to write",
    },
    output: {
      short: "o",
      takes: "PATH",
      default: "./output",
      help: "a folder; for JSON also a .json file, or `stdout`",
    },
    config: { short: "c", takes: "A,B", repeats: true, read: listOf, help: "settings files" },
    include: { takes: "G1,G2", repeats: true, read: listOf, help: "take only the files that match" },
    exclude: { takes: "G1,G2", repeats: true, read: listOf, help: "leave out the files that match" },
    siteName: { takes: "NAME", help: "the title of the index" },
    verbose: { help: "no effect: there is nothing more to say" },
  },
});

export function run(args: string[]): Promise<number> {
  return runCommand(EMMYLUA_DOC_CLI, args, async (flags, paths) => {
    // Sphinx-LuaLS passes two settings files as `-c A B DIR`.
    const isSettings = (path: string): boolean => flags.config !== undefined && statOf(path)?.isFile() === true;
    const config = [...(flags.config?.flat() ?? []), ...paths.filter(isSettings)];
    const [folder = ".", ...moreFolders] = paths.filter((path) => !isSettings(path));
    const documentation = await loadDocumentation({
      include: flags.include?.flat(),
      exclude: flags.exclude?.flat(),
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

/** A comma inside the braces of a glob separates nothing. */
function listOf(text: string): string[] {
  return text.split(/,(?![^{]*\})/);
}
