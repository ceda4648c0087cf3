/** Formatting while typing. It tidies only what has just been finished, and never moves the cursor's line. */
import type { GreenNode } from "../../syntax/green.ts";
import { isStatementKind, SyntaxKind as K } from "../../syntax/kind.ts";
import type { SyntaxTree } from "../../syntax/parse.ts";
import { RedNode } from "../../syntax/red.ts";
import type { TextEdit } from "../edits.ts";
import { endsLine, lineEndingFor, lineEndOf, lineStartOf, startsLine } from "../lines.ts";
import type { FormatOptions } from "../options.ts";
import type { FormatResult } from "../result.ts";
import { formatSelection } from "./format-range.ts";
import { trimSelection } from "./target.ts";

export interface TypingAids {
  /** A line break tidies the line that it ends. */
  readonly formatsLine: boolean;
  /** A line break after a block's first line adds the `end` that the block lacks. */
  readonly completesEnd: boolean;
}

const ALL_AIDS: TypingAids = { formatsLine: true, completesEnd: true };

/** `offset` is the cursor, after `character` was typed. */
export function formatOnType(
  tree: SyntaxTree,
  offset: number,
  character: string,
  options: FormatOptions,
  aids = ALL_AIDS,
): FormatResult {
  const { text } = tree;
  const cursor = Math.max(0, Math.min(offset, text.length));
  if (character !== "\n") return aids.formatsLine ? formatClosed(tree, cursor, options) : { edits: [] };

  const lineStart = lineStartOf(text, cursor);
  const aboveEnd = lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
  const aboveStart = lineStartOf(text, aboveEnd);
  const above =
    lineStart > 0 && aboveStart < aboveEnd ? trimSelection(text, { start: aboveStart, end: aboveEnd }) : undefined;
  if (!above) return { edits: [] };
  if (aids.completesEnd && lacksEnd(tree, above.end) && startsLine(text, cursor) && endsLine(text, cursor)) {
    return { edits: [closingEdit(text, cursor, text.slice(aboveStart, above.start), options)] };
  }
  if (!aids.formatsLine) return { edits: [] };
  const isSpacing = ({ start, end, text: replacement }: TextEdit): boolean =>
    start >= aboveStart && end <= aboveEnd && /^[ \t]*$/.test(text.slice(start, end) + replacement);
  // A statement that goes on below is still being written, so its line is only respaced.
  const select = (edits: TextEdit[]): TextEdit[] =>
    edits.every(({ start, end }) => start >= aboveStart && end <= aboveEnd) ? edits : edits.filter(isSpacing);
  return formatSelection({ tree, options, select }, above);
}

/** Formats the statement that the typed character ends, if it ends one. */
function formatClosed(tree: SyntaxTree, cursor: number, options: FormatOptions): FormatResult {
  let node = cursor > 0 ? new RedNode(tree.green).tokenAt(cursor - 1) : undefined;
  while (node?.end === cursor && node.parent?.kind !== K.Block) node = node.parent;
  const isClosed =
    node?.end === cursor && (isStatementKind(node.kind) || node.kind === K.Semicolon) && endsLine(tree.text, cursor);
  return node && isClosed ? formatSelection({ tree, options, select: (edits) => edits }, node) : { edits: [] };
}

/** Whether the token that ends at `offset` opens a block that has no `end`. */
function lacksEnd(tree: SyntaxTree, offset: number): boolean {
  const token = new RedNode(tree.green).tokenAt(offset - 1);
  const endsParameters = token?.kind === K.CloseParen && token.parent?.parent?.kind === K.FunctionBody;
  const owner =
    token?.kind === K.Do ? token.parent : token?.kind === K.Then || endsParameters ? token.parent?.parent : undefined;
  return owner !== undefined && (owner.green as GreenNode).children.at(-1)?.kind !== K.End;
}

/** Adds the `end` at the start of the next line if there is one, since an edit at the cursor would push it along. */
function closingEdit(text: string, cursor: number, indentation: string, options: FormatOptions): TextEdit {
  const lineEnding = lineEndingFor(text, options);
  const lineEnd = lineEndOf(text, cursor);
  if (lineEnd === text.length) return { start: lineEnd, end: lineEnd, text: `${lineEnding}${indentation}end` };
  const start = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
  return { start, end: start, text: `${indentation}end${lineEnding}` };
}
