/** `lua-language-server --doc` and `--doc_update`, which is how Sphinx-LuaLS runs its `luals` back end. */
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CONFIG_ENTRY, lualsJson } from "../../docgen/json/luals.ts";
import { serialize } from "../../docgen/json/serialize.ts";
import { Outline } from "../../docgen/outline.ts";
import { markdownBook } from "../../docgen/text/markdown.ts";
import { writeFileAtomically } from "../../system/atomic-write.ts";
import { baseName } from "../../system/paths.ts";
import { loadDocumentation } from "../doc/load.ts";
import { writeJson } from "../doc/write.ts";
import { CLEAN } from "../exit-codes.ts";
import { CommandError, reportingUsage } from "../usage.ts";
import { configPathsOf, type Flags, isSet, textOf } from "./luals-flags.ts";

export function run(flags: Flags): Promise<number> {
  return reportingUsage("lua-language-server", async () => {
    const updated = flags.get("doc_update");
    const folder = updated === undefined ? textOf(flags, "doc") : documentedFolder(join(updated, "doc.json"));
    if (!folder) throw new CommandError("--doc needs a folder");
    const output = updated ?? textOf(flags, "doc_out_path") ?? ".";
    const documentation = await loadDocumentation({
      folder,
      config: configPathsOf(flags, folder),
      trustPlugins: isSet(flags, "trust_all_plugins"),
    });
    const [json, markdown] = [resolve(output, "doc.json"), resolve(output, "doc.md")];
    writeJson(json, serialize(lualsJson(documentation, "sphinx")));
    writeFileAtomically(markdown, markdownBook(new Outline(documentation, baseName(documentation.root), {})));
    process.stdout.write(`Wrote ${json}\nWrote ${markdown}\n`);
    return CLEAN;
  });
}

function documentedFolder(path: string): string {
  const text = readFileSync(path, "utf8");
  try {
    const entries: readonly { type?: string; DOC?: string }[] = JSON.parse(text);
    const folder = entries.find(({ type }) => type === CONFIG_ENTRY.type)?.DOC;
    if (typeof folder === "string") return folder;
  } catch {
    // Whatever is wrong with the file, the remedy is the same.
  }
  throw new CommandError(`${path} does not say which folder it documents; generate it again with --doc`);
}
