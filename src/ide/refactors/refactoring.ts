/** What a refactoring offers, and the helpers with which they all lay out text. */
import type { TextEdit } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Node, Span } from "../../syntax/ast.ts";

export interface Refactoring {
  readonly title: string;
  readonly kind: "extract" | "inline" | "rewrite";
  /** In the file that was asked about. */
  readonly edits: readonly TextEdit[];
}

/** `node` is the innermost one at the start of the selection. */
export type Refactor = (db: Analysis, file: SourceFile, node: Node, selection: Span) => Refactoring | undefined;

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, offset), offset))![0];
}

export function opensLine(text: string, offset: number): boolean {
  return text.slice(lineStartAt(text, offset), offset).trim() === "";
}

/** A line break in the file's own style, and the indentation of the line at an offset. */
export function breakAt(text: string, offset: number): string {
  return (/\r\n?|\n/.exec(text)?.[0] ?? "\n") + indentationAt(text, offset);
}
