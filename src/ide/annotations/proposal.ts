/** Tags that could be written, as plain data. */
import { insert, type TextEdit } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { breakAt } from "../refactors/refactoring.ts";

/** Whole lines that stand or fall together. Those of a file are in order of place. */
export interface Proposal {
  readonly file: SourceFile;
  readonly edit: TextEdit;
}

/** Above the line that has only blanks before the offset. */
export function tagLines(db: Analysis, { text }: SourceFile, offset: number, tags: readonly string[]): TextEdit {
  const dashes = db.settings.codeAction.insertSpace ? "--- " : "---";
  return insert(offset, tags.map((tag) => dashes + tag + breakAt(text, offset)).join(""));
}

export function propose(db: Analysis, file: SourceFile, offset: number, ...tags: string[]): Proposal {
  return { file, edit: tagLines(db, file, offset, tags) };
}
