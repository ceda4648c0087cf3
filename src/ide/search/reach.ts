/**
 * The files into which a table can be inferred to flow, judged from texts and summaries.
 *
 * A value leaves a file as part of its module, of a global, or of another module, and whoever takes it spells the name
 * of that or of the member. A loop over a table takes a member without its name, and `text:trim()` without `string`.
 */
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { wordTest } from "../../index/words.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { fileNameOf } from "../locations.ts";

/** A table with more ways out than this gets nearly everywhere. */
const MAX_WAYS_OUT = 64;

/** From these files; undefined if that may be any. A named type can be written anywhere, so it ends the sifting. */
export function filesThatReach(db: Analysis, origins: ReadonlySet<SourceFile>): Set<SourceFile> | undefined {
  if (db.resolveRequire || db.settings.workspace.moduleMap.length > 0) return undefined;
  // The standard definitions take nothing from a project, whatever words their prose has.
  const files = db.files().filter(({ placement }) => placement.origin !== "std");
  const reached = new Set(origins);
  const followed = new Set<string>();
  for (const file of reached) {
    if (file.summary.types.length > 0) return undefined;
    const { names, modules } = waysOutOf(db, file);
    for (const module of modules) reached.add(module);
    for (const name of names) {
      if (followed.has(name)) continue;
      if (followed.add(name).size > MAX_WAYS_OUT) return undefined;
      for (const other of files.filter(wordTest(name))) reached.add(other);
    }
  }
  return reached;
}

/** The module at the root of a shared path, or else the global there. Neither is there for an environment itself. */
const ROOT_OF_PATH = /^(?:R\((?<module>.*?)\)|(?:G|E\(.*?\))(?:\.(?<global>[^.]*))?)/;

/** The names under which a file hands values out, and the other modules that it adds to. */
function waysOutOf(db: Analysis, file: SourceFile): { names: Set<string>; modules: SourceFile[] } {
  const lastPartOf = (name: string): string => name.split(/[./\\]/).at(-1)!;
  // `dofile` takes a path, whatever the module is called.
  const script = fileNameOf(file).replace(/\.[^.]*$/, "");
  const names = new Set([script, ...db.offerOf(file).names.map(({ name }) => lastPartOf(name))]);
  const modules: SourceFile[] = [];
  for (const [owner, member] of file.summary.members) {
    const { module, global = member } = ROOT_OF_PATH.exec(owner)?.groups ?? {};
    const extended = module === undefined ? undefined : resolveModule(db, module, file);
    if (extended) modules.push(extended);
    names.add(member).add(module === undefined ? global : lastPartOf(module));
  }
  return { names, modules };
}
