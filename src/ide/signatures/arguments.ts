/** Where the cursor is within a call, which may be half typed. */

import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import { resolveCall } from "../../infer/calls/calls.ts";
import { parameterTypeAt } from "../../infer/calls/problems.ts";
import type { CallExpr, Chunk, Expr } from "../../syntax/ast.ts";
import { isWhitespace } from "../../syntax/lexer/chars.ts";
import { ancestors, commentAt, nodeAt } from "../../syntax/walk.ts";
import type { Type } from "../../types/type.ts";

/** A place among the written arguments of a call. */
export interface ArgumentPlace {
  readonly call: CallExpr;
  readonly index: number;
}

/** The innermost call whose arguments hold the cursor. In the body of a callback there is none. */
export function argumentAt(chunk: Chunk, text: string, offset: number): ArgumentPlace | undefined {
  // A call that is not closed ends at its last token.
  const from = endOfCodeBefore(chunk, text, offset);
  const innermost = nodeAt(chunk, Math.max(0, from - 1));
  for (const node of [innermost, ...ancestors(innermost)]) {
    if (node.kind === "Function" && node.body.start <= offset && offset <= node.body.end) return undefined;
    if (node.kind !== "Call" || from <= node.argsStart || from > node.end) continue;
    const isOpen = node.hasParentheses && (text[node.end - 1] !== ")" || node.args.at(-1)?.end === node.end);
    if (from === node.end && !isOpen) continue;
    // The parser takes the `o` of a half-typed `or` for another argument, so it is the commas that count.
    const commas = node.args.filter(({ end }, index) => {
      const next = Math.min(from, node.args[index + 1]?.start ?? from);
      return end < from && text[endOfCodeBefore(chunk, text, next) - 1] === ",";
    });
    return { call: node, index: commas.length };
  }
  return undefined;
}

/** Where the white space and comments before an offset start. */
export function endOfCodeBefore(chunk: Chunk, text: string, offset: number): number {
  for (let end = offset; ; ) {
    while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
    const comment = commentAt(chunk, end);
    if (!comment) return end;
    end = comment.start;
  }
}

/** The type of the parameter that takes an argument, in the overload that the call means. */
export function parameterTypeFor(db: Analysis, file: SourceFile, call: CallExpr, argument: Expr): Type | undefined {
  const { chosen } = resolveCall(db, file, call);
  return chosen && parameterTypeAt(chosen, call.args.indexOf(argument) + (isMethodCall(call) ? 1 : 0));
}
