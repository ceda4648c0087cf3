/**
 * Guesses are ordinary inference in higher layers of the database. Layer 0 is certain, and is all that rules ask.
 *
 * Invariant: whatever is searched for, such as the calls of a function and what they pass, is inferred in a lower
 * layer than the one that uses it. So a search closes no cycle, and a guess lies at most `TOP_LAYER` searches from
 * what is certain, however the workspace is tied together.
 */
import type { SourceFile } from "../../index/source-file.ts";
import type { Node } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isGradual } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import type { Located } from "../declarations/type-names.ts";

export const TOP_LAYER = 6;
/** The callers of the function that the user asks about are searched for here, and those of its callers below. */
export const WIDE_LAYER = TOP_LAYER - 1;

/** How many files are searched for a function's calls, and how many calls are read. The layers multiply these. */
export function breadthOf({ layer }: Analysis): { readonly files: number; readonly calls: number } {
  if (layer >= WIDE_LAYER) return { files: 12, calls: 16 };
  // A certain argument starts no further search.
  return { files: 4, calls: layer === 0 ? 16 : 4 };
}

/** Runs work in which every question of `db` is answered with guesses too. Not for use inside a query. */
export function guessing<Result>(db: Analysis, work: () => Result): Result {
  db.digest();
  db.mentions.catchUp();
  return db.inLayer(TOP_LAYER, work);
}

export function certainly<Result>(db: Analysis, work: () => Result): Result {
  return db.inLayer(0, work);
}

/** Asks in each lower layer from the certain one up, until an answer is enough. Else it gives the last. */
export function shallowest<Answer>(
  db: Analysis,
  ask: () => Answer,
  isEnough: (answer: Answer) => boolean,
  maxLayer: number = TOP_LAYER,
): Answer {
  let answer = certainly(db, ask);
  for (let layer = 1; layer < db.layer && layer <= maxLayer && !isEnough(answer); layer++)
    answer = db.inLayer(layer, ask);
  return answer;
}

/** It says no more of a value than its kind, if that. */
export function isVague(type: Type): boolean {
  return isGradual(type) || type.kind === "table" || type.kind === "function";
}

/** What a type says a value may be, beyond nil and what is vague. */
export function knownPartsOf(db: Analysis, type: Type): Type[] {
  return receiversOf(db, type).filter((each) => !isVague(each));
}

/** A node as a memo may hold it. Whoever reads the memo turns it back at once, and so holds the node's unit. */
export interface NodeAddress {
  readonly file: SourceFile;
  readonly id: number;
}

export function addressOfNode({ file, node }: Located): NodeAddress {
  return { file, id: node.id };
}

export function nodeAtAddress<Subject extends Node>(db: Analysis, { file, id }: NodeAddress): Located<Subject> {
  return { file, node: db.modelOf(file).units.nodeById(id) as Subject };
}

export function areSameNodes(left: readonly NodeAddress[], right: readonly NodeAddress[]): boolean {
  return (
    left.length === right.length && left.every(({ file, id }, at) => file === right[at]!.file && id === right[at]!.id)
  );
}
