/** The shapes of query that inference uses, and how each kind of result recovers from a cycle. */

import type { MemberKey } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { CycleRecovery } from "../query/memo.ts";
import { defineQuery, haveSameItems } from "../query/query.ts";
import type { Node } from "../syntax/ast.ts";
import { type Member, plainMember } from "../types/context.ts";
import { UNKNOWN_VALUES } from "../types/make.ts";
import { joinRows } from "../types/packs.ts";
import { NEVER, UNKNOWN } from "../types/primitives.ts";
import { describeType } from "../types/rank.ts";
import type { Site, Type } from "../types/type.ts";
import { joinOf } from "../types/union.ts";
import type { Analysis } from "./analysis.ts";
import type { TableType } from "./tables/addresses.ts";

/** Every operation gives `never` for `never`, so the first round of a cycle sees only the ways into it. */
export const TYPE_CYCLE: CycleRecovery<Type> = {
  seed: NEVER,
  widen: (guess, result) => joinOf([guess, result]),
  giveUp: UNKNOWN,
};

export const OPTIONAL_TYPE_CYCLE: CycleRecovery<Type | undefined> = {
  ...TYPE_CYCLE,
  widen: (guess, result) => result && joinOf([guess ?? NEVER, result]),
};

export const VALUES_CYCLE: CycleRecovery<Type> = {
  seed: NEVER,
  widen: (guess, result) => joinRows([guess, result]),
  giveUp: UNKNOWN_VALUES,
};

/** Cycle recovery for a result that does not grow from round to round: each round starts from the last result. */
export function replacing<Value>(seed: Value): CycleRecovery<Value> {
  return { seed, widen: (_, result) => result, giveUp: seed };
}

/**
 * A node's rank in a cycle is its place, since ids depend on the history of edits. Nodes that survive an edit keep
 * their order.
 */
export function rankOfNode(file: SourceFile, node: Node | undefined): string | undefined {
  return node && `${file.path} ${sortable(node.start)} ${sortable(MAX_OFFSET - node.end)} ${node.kind}`;
}

const MAX_OFFSET = 2 ** 30;

function sortable(offset: number): string {
  return (offset + MAX_OFFSET).toString(32);
}

/** A type's rank sorts after that of every node, so a cycle restarts from a type only if it has no query on a node. */
export function rankOfType(db: Analysis, type: Type): string {
  const placeOf = ({ file, site }: Site): string => rankOfNode(file, db.modelOf(file).sites.nodeOf(site)) ?? "";
  return `~${type.kind === "alias" ? type.name : "~"} ${describeType(type, placeOf)}`;
}

/**
 * A query on a node. The memo holds the node's id and not the node, so it survives the eviction of the tree.
 * Only queries of the same file may call one: what crosses files is keyed by types, which an edit does not rename.
 */
export function nodeQuery<Subject extends Node, Value>(
  name: string,
  cycle: CycleRecovery<Value>,
  compute: (db: Analysis, file: SourceFile, node: Subject) => Value,
): (db: Analysis, file: SourceFile, node: Subject) => Value {
  const query = defineQuery({
    name,
    cycle,
    compute: (db: Analysis, file: SourceFile, id: number) =>
      compute(db, file, db.modelOf(file).units.nodeById(id) as Subject),
    rank: (db, file, id) => rankOfNode(file, db.modelOf(file).units.nodeById(id)),
  });
  return (db, file, node) => query(db, file, node.id);
}

/** A query from a type, or the name of one, to a list. */
export function listQuery<Owner extends Type | string, Item>(
  name: string,
  compute: (db: Analysis, owner: Owner) => readonly Item[],
  equals: (left: readonly Item[], right: readonly Item[]) => boolean = haveSameItems,
): (db: Analysis, owner: Owner) => readonly Item[] {
  const rank = (db: Analysis, owner: Owner): string =>
    typeof owner === "string" ? `~${owner}` : rankOfType(db, owner);
  const query = defineQuery({ name, compute, equals, rank, cycle: replacing<readonly Item[]>([]) });
  return (db, owner) => query(db, owner, undefined);
}

/** A query from a class or a table, and a key, to its member. */
export function memberQuery(
  name: string,
  compute: (db: Analysis, type: TableType, key: MemberKey) => Member | undefined,
): (db: Analysis, type: TableType, key: MemberKey) => Member | undefined {
  return defineQuery({
    name,
    compute,
    equals: (left, right) =>
      left?.type === right?.type &&
      left?.source === right?.source &&
      left?.visibility === right?.visibility &&
      left?.owner === right?.owner &&
      left?.isReadonly === right?.isReadonly,
    cycle: {
      seed: plainMember(NEVER, "inferred"),
      widen: (guess, result) => result && { ...result, type: joinOf([guess?.type ?? NEVER, result.type]) },
      giveUp: plainMember(UNKNOWN, "inferred"),
    },
  });
}
