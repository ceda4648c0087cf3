/** Reports of a name that may be a slip for another. */
import { didYouMean, nearest } from "../config/suggest.ts";
import type { Identifier } from "../syntax/ast.ts";
import { type Fix, replace } from "./diagnostic.ts";

export interface Correction {
  /** A sentence to append to the message, or nothing. */
  readonly hint: string;
  readonly fixes: readonly Fix[];
}

/** Of equally near candidates the first wins, so give them in an order that depends on the files alone. */
export function correctionOf(written: Identifier, candidates: Iterable<string>): Correction {
  const meant = nearest(
    written.text,
    [...candidates].filter((candidate) => candidate !== written.text),
  );
  const fixes = meant === undefined ? [] : [{ title: `Change to \`${meant}\``, edits: [replace(written, meant)] }];
  return { hint: didYouMean(meant), fixes };
}
