/** Reports of a name that may be a slip for another. */

import { didYouMean, nearest } from "../config/suggest.ts";
import type { Identifier, Span } from "../syntax/ast.ts";
import { editFix, type Fix, replace } from "./diagnostic.ts";

/** With more unknown names than this in a file, they are not misspellings, and no correction is looked for. */
export const MAX_CORRECTIONS = 200;

export interface Correction {
  readonly meant: string | undefined;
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
  return { meant, hint: didYouMean(meant), fixes: renamingTo(meant, written) };
}

export function renamingTo(meant: string | undefined, written: Span): Fix[] {
  return meant === undefined ? [] : [editFix(`Change to \`${meant}\``, replace(written, meant))];
}
