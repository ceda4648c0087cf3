/** `lua-language-server --doc` and `--doc_update`, which is how Sphinx-LuaLS runs its `luals` back end. */
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CONFIG_ENTRY, lualsJson } from "../../docgen/json/luals.ts";
import { serialize } from "../../docgen/json/serialize.ts";
import { Outline } from "../../docgen/outline.ts";
import { markdownBook } from "../../docgen/text/markdown.ts";
import { writeFileAtomically } from "../../workspace/atomic-write.ts";
import { baseName } from "../../workspace/paths.ts";
import { CLEAN, DocError, guarded } from "../doc/failure.ts";
import { loadDocumentation } from "../doc/load.ts";
import { writeJson } from "../doc/write.ts";
import { type Flags, isSet } from "./luals-flags.ts";

export function run(flags: Flags): Promise<number> {
  return guarded(async () => {
    const flag = (name: string, variable: string): string | undefined => flags.get(name) ?? process.env[variable];
    const updated = flags.get("doc_update");
    const folder = updated === undefined ? flag("doc", "LLS_DOC_PATH") : documentedFolder(join(updated, "doc.json"));
    if (!folder) throw new DocError("--doc needs a folder");
    const output = updated ?? flag("doc_out_path", "LLS_DOC_OUT_PATH") ?? ".";
    const configPath = flag("configpath", "LLS_CONFIG_PATH");
    const documentation = await loadDocumentation({
      folder,
      config: configPath ? [resolve(folder, configPath)] : undefined,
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
  throw new DocError(`${path} does not say which folder it documents; generate it again with --doc`);
}
