/** Builds the node for a run of adjacent comments. */
import { GreenNode, type GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import type { SyntaxProblem } from "../problem.ts";

export function parseCommentRun(
  _text: string,
  _start: number,
  pieces: GreenToken[],
  _errors: SyntaxProblem[],
): GreenNode {
  return new GreenNode(K.CommentRun, pieces);
}
