/** Builds the node for a run of adjacent comments, with a `Tag` in place of the comments that hold one. */
import { type GreenElement, GreenNode, type GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import type { SyntaxProblem } from "../problem.ts";
import { type CommentLine, classifyComment, startsTag } from "./lines.ts";
import { DocScanner } from "./scanner.ts";
import { parseTag } from "./tags.ts";

/** `pieces` are the comments and the whitespace between them, from `start` on. Problems are added to `errors`. */
export function parseCommentRun(
  text: string,
  start: number,
  pieces: readonly GreenToken[],
  errors: SyntaxProblem[],
): GreenNode {
  if (!pieces.some(startsTag)) return new GreenNode(K.CommentRun, pieces);
  const lines: CommentLine[] = [];
  let offset = start;
  for (const piece of pieces) {
    if (piece.kind !== K.Whitespace) lines.push(classifyComment(piece, offset));
    offset += piece.width;
  }

  const children: GreenElement[] = [];
  let line = 0;
  let written = start;
  offset = start;
  for (const piece of pieces) {
    if (offset === written) {
      const child =
        piece.kind !== K.Whitespace && lines[line]?.role === "tag" ? tagAt(text, lines, line, errors) : piece;
      children.push(child);
      written += child.width;
    }
    if (piece.kind !== K.Whitespace) line++;
    offset += piece.width;
  }
  return new GreenNode(K.CommentRun, children);
}

function tagAt(text: string, lines: readonly CommentLine[], line: number, errors: SyntaxProblem[]): GreenNode {
  const scanner = new DocScanner(text, lines, line);
  parseTag(scanner);
  if (scanner.problem) errors.push(scanner.problem);
  return scanner.finishTag();
}
