/** The names under which a project's files import modules, for offering the same line in one more file. */
import { isModuleVisible, resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";

/** `local name = require("module").member` */
export interface Import {
  readonly name: string;
  readonly module: string;
  /** Empty, or the members that are taken from the module, each after its dot. */
  readonly members: string;
}

/** Matched as text, since a tree for every file would cost far more than an offer is worth. */
const IMPORT =
  /^[ \t]*local[ \t]+(\w+)[ \t]*=[ \t]*require[ \t(]*["']([\w./-]+)["'][ \t)]*((?:\.\w+)*)[ \t;]*(?:--.*)?$/gm;

const known = new WeakMap<SourceFile, { readonly text: string; readonly imports: readonly Import[] }>();

/** Those of other files that would work in `from`, the commonest first. */
export function importsElsewhere(db: Analysis, from: SourceFile, accepts: (name: string) => boolean): Import[] {
  const counted = new Map<string, { readonly found: Import; count: number }>();
  for (const file of db.files()) {
    if (file === from || file.placement.origin !== "main") continue;
    for (const found of importsOf(file).filter(({ name }) => accepts(name))) {
      const line = lineOf(found);
      const entry = counted.get(line) ?? { found, count: 0 };
      counted.set(line, entry);
      entry.count++;
    }
  }
  return [...counted.values()]
    .sort((left, right) => right.count - left.count)
    .map(({ found }) => found)
    .filter(({ module }) => {
      // A module that resolves to no file is taken to be installed outside the project.
      const target = resolveModule(db, module, from);
      return target === undefined || (target !== from && isModuleVisible(db, target, from));
    });
}

/** The line that makes the import, in the quotes that `text` already gives to `require`. */
export function lineOf({ name, module, members }: Import, text: string = "", call: string = "require"): string {
  const quote = /\brequire[ (]*(["'])/.exec(text)?.[1] ?? '"';
  return `local ${name} = ${call}(${quote}${module}${quote})${members}`;
}

function importsOf(file: SourceFile): readonly Import[] {
  const { text } = file;
  if (known.get(file)?.text !== text) {
    const imports = Array.from(text.matchAll(IMPORT), ([, name = "", module = "", members = ""]) => ({
      name,
      module,
      members,
    }));
    known.set(file, { text, imports });
  }
  return known.get(file)!.imports;
}
