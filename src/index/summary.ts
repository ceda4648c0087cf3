/**
 * The file summary: the names under which a file offers something to others.
 *
 * Invariant: it is plain data with no offsets and no nodes, so a worker can build it and a cache can hold it, and an
 * edit that declares nothing new gives an equal one. It says where to look, not what is there: types are inferred
 * from the file's model when someone asks.
 */
import { detach } from "../query/multimap.ts";
import type { Node } from "../syntax/ast.ts";
import { docOfWrite } from "./assignments.ts";
import type { FileModel } from "./file-model.ts";
import { GLOBAL_PATH, isShared, type Path } from "./paths.ts";
import { markerOf } from "./tags.ts";

export interface FileSummary {
  /** The full names of its classes, aliases and enums. */
  readonly types: readonly string[];
  /** What it writes to tables that other files can name, globals included. */
  readonly members: readonly (readonly [owner: Path, name: string])[];
  /** Every member name that it writes, on whatever table. */
  readonly writtenNames: readonly string[];
  readonly requiredModules: readonly string[];
  /** The globals that it uses as tables, as in `host.log()`. */
  readonly indexedGlobals: readonly string[];
  /** The argument of `@meta`, empty if it has none; null for an ordinary file. */
  readonly meta: string | null;
  /** Its module is `@internal`. */
  readonly isInternal: boolean;
}

export const EMPTY_SUMMARY: FileSummary = {
  types: [],
  members: [],
  writtenNames: [],
  requiredModules: [],
  indexedGlobals: [],
  meta: null,
  isInternal: false,
};

export function summarize(model: FileModel): FileSummary {
  const { tables, types, paths } = model;
  const members: [Path, string][] = [];
  for (const [owner, written] of tables.assigned) {
    if (!isShared(owner)) continue;
    for (const key of written.keys()) if (typeof key === "string") members.push([detach(owner), detach(key)]);
  }
  if (paths.declaredModule) members.push([GLOBAL_PATH, detach(paths.declaredModule.split(".")[0]!)]);
  const indexed = model.scopes.globals.filter(({ parent }) => parent?.kind === "Member");
  return {
    types: Array.from(types.declarations.keys(), detach),
    members,
    writtenNames: Array.from(tables.writtenNames, detach),
    requiredModules: Array.from(tables.requiredModules, detach),
    indexedGlobals: Array.from(new Set(indexed.map(({ text }) => text)), detach),
    meta: types.meta ? detach(types.meta.argument.text) : null,
    isInternal: isInternal(model),
  };
}

/** The first `return` decides: by its own comment, or by that of the local that it returns. */
function isInternal({ scopes, chunk }: FileModel): boolean {
  const [first] = scopes.returnsOf(chunk);
  const value: Node | undefined = first?.values[0];
  const variable = value?.kind === "Name" ? scopes.variableOf(value) : undefined;
  const doc = variable ? docOfWrite(variable.binding) : first?.doc;
  return markerOf(doc?.tags, "internal") !== undefined;
}
