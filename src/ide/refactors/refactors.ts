/** The refactorings that apply to a cursor or a selection. */

import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Span } from "../../syntax/ast.ts";
import { nodeAt } from "../../syntax/walk.ts";
import { annotateFunction, annotateVariable } from "./annotate.ts";
import { extractLocal } from "./extract-local.ts";
import { fillBranches } from "./fill-branches.ts";
import { inlineLocal } from "./inline-local.ts";
import { convertJson } from "./json.ts";
import type { Refactor, Refactoring } from "./refactoring.ts";
import { swapWithNeighbour } from "./swap.ts";

const REFACTORS: readonly Refactor[] = [
  annotateFunction,
  annotateVariable,
  extractLocal,
  inlineLocal,
  fillBranches,
  swapWithNeighbour,
  convertJson,
];

export function refactoringsAt(db: Analysis, file: SourceFile, { start, end }: Span): Refactoring[] {
  const selected = file.text.slice(start, end);
  const from = selected.trim() === "" ? start : end - selected.trimStart().length;
  const selection = { start: from, end: from + selected.trim().length };
  // A cursor between two tokens counts as on the first, so a selection is entered by one character.
  const node = nodeAt(db.modelOf(file).chunk, Math.min(selection.start + 1, selection.end));
  return REFACTORS.flatMap((refactor) => refactor(db, file, node, selection) ?? []);
}
