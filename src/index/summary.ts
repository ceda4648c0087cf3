/**
 * The file summary: the names under which a file offers something to others.
 *
 * Invariant: it is plain data with no offsets and no nodes, so a worker can build it and a cache can hold it, and an
 * edit that declares nothing new gives an equal one. It says where to look, not what is there: types are inferred
 * from the file's model when someone asks.
 */

import { detach } from "../query/multimap.ts";
import type { Node } from "../syntax/ast.ts";
import { docOfWrite, isAssigned, keyOf } from "./assignments.ts";
import { declarationsIn } from "./declared-types.ts";
import type { FileModel } from "./file-model.ts";
import { GLOBAL_PATH, isShared, type Path } from "./paths.ts";
import { writesIn } from "./tables.ts";
import { markerOf } from "./tags.ts";
import type { Unit } from "./units/unit.ts";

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
  /** The globals that it reads in any way. */
  readonly readGlobals: readonly string[];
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
  readGlobals: [],
  meta: null,
  isInternal: false,
};

/** The lists of a summary, as far as one unit goes. A member is the length of its owner's path, that path and its name. */
type Names = Record<(typeof LISTS)[number], Set<string>>;

const LISTS = ["types", "members", "writtenNames", "requiredModules", "indexedGlobals", "readGlobals"] as const;

/** Keeps a file's summary, which stays the same object through the edits that declare nothing new. */
export class Summarizer {
  private readonly byUnit = new Map<Unit, Names>();
  private latest: FileSummary | undefined = undefined;
  /** What the units that have gone and come since then have named. */
  private gone: Names[] = [];
  private come = new Set<Names>();

  constructor(private readonly model: FileModel) {
    model.units.index((unit) => {
      const names = namesIn(model, unit);
      this.byUnit.set(unit, names);
      this.come.add(names);
    });
  }

  get summary(): FileSummary {
    const { model, latest, gone, come } = this;
    [this.gone, this.come] = [[], new Set()];
    const isInternal = isInternalModule(model);
    if (latest?.isInternal === isInternal && areAlike(merged(gone), merged([...come]))) return latest;
    return (this.latest = summaryOf(model, merged([...this.byUnit.values()]), isInternal));
  }

  forget(unit: Unit): void {
    const names = this.byUnit.get(unit);
    if (names && !this.come.delete(names)) this.gone.push(names);
    this.byUnit.delete(unit);
  }
}

function noNames(): Names {
  return {
    types: new Set(),
    members: new Set(),
    writtenNames: new Set(),
    requiredModules: new Set(),
    indexedGlobals: new Set(),
    readGlobals: new Set(),
  };
}

function merged(parts: readonly Names[]): Names {
  if (parts.length === 1) return parts[0]!;
  const all = noNames();
  for (const part of parts) for (const list of LISTS) for (const name of part[list]) all[list].add(name);
  return all;
}

function areAlike(left: Names, right: Names): boolean {
  return LISTS.every(
    (list) => left[list].size === right[list].size && [...left[list]].every((name) => right[list].has(name)),
  );
}

function namesIn({ scopes, paths, builtins, types }: FileModel, unit: Unit): Names {
  const names = noNames();
  for (const tag of declarationsIn(unit)) names.types.add(types.fullNameOf(tag));
  for (const write of writesIn(scopes, builtins, unit)) {
    const key = keyOf(write);
    if (typeof key !== "string") continue;
    const owner = paths.ownerOf(write);
    if (write.kind !== "Binding" && write.kind !== "Name") names.writtenNames.add(key);
    if (owner && key !== "" && isShared(owner)) names.members.add(`${owner.length} ${owner}${key}`);
  }
  for (const field of unit.nodesOf("TableField")) {
    const key = keyOf(field);
    if (typeof key === "string") names.writtenNames.add(key);
  }
  for (const call of unit.nodesOf("Call")) {
    const required = builtins.requiredBy(call);
    if (required !== undefined) names.requiredModules.add(required);
  }
  for (const name of scopes.globalsIn(unit)) {
    if (name.parent?.kind === "Member") names.indexedGlobals.add(name.text);
    if (!isAssigned(name)) names.readGlobals.add(name.text);
  }
  return names;
}

function summaryOf({ paths, types }: FileModel, names: Names, isInternal: boolean): FileSummary {
  const members = Array.from(names.members, (member): [Path, string] => {
    const start = member.indexOf(" ") + 1;
    const end = start + Number.parseInt(member, 10);
    return [detach(member.slice(start, end)), detach(member.slice(end))];
  });
  if (paths.declaredModule) members.push([GLOBAL_PATH, detach(paths.declaredModule.split(".")[0]!)]);
  return {
    types: Array.from(names.types, detach),
    members,
    writtenNames: Array.from(names.writtenNames, detach),
    requiredModules: Array.from(names.requiredModules, detach),
    indexedGlobals: Array.from(names.indexedGlobals, detach),
    readGlobals: Array.from(names.readGlobals, detach),
    meta: types.meta === undefined ? null : detach(types.meta),
    isInternal,
  };
}

/** The first `return` decides: by its own comment, or by that of the local that it returns. */
function isInternalModule({ scopes, chunk }: FileModel): boolean {
  const [first] = scopes.returnsOf(chunk);
  const value: Node | undefined = first?.values[0];
  const variable = value?.kind === "Name" ? scopes.variableOf(value) : undefined;
  const doc = variable ? docOfWrite(variable.binding) : first?.doc;
  return markerOf(doc?.tags, "internal") !== undefined;
}
