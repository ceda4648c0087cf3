/** Chooses where to type in a project, and what a right answer must hold, so that an empty answer wins no race. */
import { storedValue } from "../../src/index/assignments.ts";
import { resolveModule } from "../../src/index/modules.ts";
import type { SourceFile } from "../../src/index/source-file.ts";
import type { Analysis } from "../../src/infer/analysis.ts";
import { moduleType } from "../../src/infer/values/results.ts";
import { LineIndex } from "../../src/syntax/line-index.ts";
import { normalizePath } from "../../src/system/paths.ts";
import { openProject } from "../../src/workspace/project.ts";

export interface Probe {
  readonly path: string;
  readonly text: string;
  /** A line near the middle on which a statement starts. The typed line goes above it. */
  readonly line: number;
  /** A local that holds another module of the project. */
  readonly local: string;
  /** A member of that module which this file never mentions, so that only a loaded workspace can offer it. */
  readonly member: string;
}

const KONG_FILE = "kong/runloop/handler.lua";

/** Without a file it takes Kong's run loop, or else the largest file that can be probed. */
export async function probeIn(folder: string, given: string | undefined): Promise<Probe> {
  const project = await openProject({ folder });
  const named = project.db.file(normalizePath(given ?? KONG_FILE, folder));
  if (given !== undefined && !named) throw new Error(`${given} is not a file of ${folder}.`);
  for (const file of named ? [named] : project.checkedFiles().sort((a, b) => b.text.length - a.text.length)) {
    const probe = probeOf(project.db, file);
    if (probe) return probe;
  }
  throw new Error(`${given ?? `Every file of ${folder}`} lacks a local that holds a module of the project.`);
}

function probeOf(db: Analysis, file: SourceFile): Probe | undefined {
  const { path, text } = file;
  const { chunk, scopes, builtins } = db.modelOf(file);
  const statement = chunk.nodes.find(
    ({ kind, start }) => kind === "Local" && start > text.length / 2 && /\n[ \t]*$/.test(text.slice(start - 80, start)),
  );
  for (const [local, { binding }] of statement ? scopes.visibleAt(statement.start) : []) {
    const value = storedValue(binding);
    const name = value?.kind === "Call" ? builtins.requiredBy(value) : undefined;
    const module = name === undefined ? undefined : resolveModule(db, name, file);
    if (module?.placement.origin !== "main") continue;
    const isDefinedThere = (key: string): boolean => new RegExp(`\\b${key}\\s*[=(]`).test(module.text);
    const keys = db.keysOf(db.expand(moduleType(db, module))).map(String);
    const member = keys.find((key) => /^[a-z]\w*$/i.test(key) && !text.includes(key) && isDefinedThere(key));
    if (member) return { path, text, line: new LineIndex(text).lineOf(statement!.start), local, member };
  }
  return undefined;
}
