/** Tells which units came out of a second pass with the flow that they had. */

import { haveSameItems } from "../../query/query.ts";
import type { Statement } from "../../syntax/ast.ts";
import { isNode } from "../../syntax/offsets.ts";
import { append } from "../scopes.ts";
import type { Unit } from "../units/unit.ts";
import type { Flow } from "./version.ts";

export interface FlowSnapshot {
  /** In the order in which they were made. */
  readonly versions: readonly Flow[];
  /** What each node of the unit sees. */
  readonly reads: readonly (Flow | undefined)[];
  readonly deadEnds: readonly Statement[];
}

/** A unit counts as changed also if it uses a version of one that has, so that none need look beyond its own. */
export function unitsWithOtherFlow(
  before: ReadonlyMap<Unit, FlowSnapshot>,
  snapshotOf: (unit: Unit) => FlowSnapshot,
): Set<Unit> {
  const after = new Map(Array.from(before.keys(), (unit) => [unit, snapshotOf(unit)]));
  const forebears = new Map<Flow, Flow | undefined>();
  for (const [unit, { versions }] of after) {
    for (const [index, version] of versions.entries()) forebears.set(version, before.get(unit)!.versions[index]);
  }
  const changed = new Set<Unit>();
  const users = new Map<Unit, Unit[]>();
  for (const [unit, old] of before) {
    const now = after.get(unit)!;
    const isAlike = (left: unknown, right: unknown): boolean => {
      if (left === right) return true;
      if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
      if (!isVersion(right)) return isPlain(right) && haveAlikeFields(left, right, isAlike);
      if (right.unit !== unit) append(users, right.unit, unit);
      return forebears.get(right) === left;
    };
    const isSame =
      old.versions.length === now.versions.length &&
      haveSameItems(old.deadEnds, now.deadEnds) &&
      now.reads.every((read, index) => isAlike(old.reads[index], read)) &&
      now.versions.every((version, index) => haveAlikeFields(old.versions[index]!, version, isAlike));
    if (!isSame) changed.add(unit);
  }
  for (const unit of changed) for (const user of users.get(unit) ?? []) changed.add(user);
  return changed;
}

function isVersion(value: object): value is Flow {
  return "unit" in value;
}

/** Whether a value is an array or a `Test`. Each pass makes those anew, so they are compared by content. */
function isPlain(value: object): boolean {
  return Array.isArray(value) || (Object.getPrototypeOf(value) === Object.prototype && !isNode(value));
}

function haveAlikeFields(left: object, right: object, isAlike: (left: unknown, right: unknown) => boolean): boolean {
  if (Array.isArray(right))
    return Array.isArray(left) && left.length === right.length && right.every((each, at) => isAlike(left[at], each));
  const [lefts, rights] = [left as Record<string, unknown>, right as Record<string, unknown>];
  for (const field in rights) if (field !== "id" && !isAlike(lefts[field], rights[field])) return false;
  return true;
}
