/** What formatting gives, and the reasons for which it declines. */
import type { Span } from "../syntax/ast.ts";
import type { SyntaxTree } from "../syntax/parse.ts";
import type { SyntaxProblem } from "../syntax/problem.ts";
import type { TextEdit } from "./edits.ts";
import { lineNumberOf } from "./lines.ts";
import type { FormatOptions } from "./options.ts";

export interface Refusal {
  /** `guard` and `tool` are faults that the user should hear of; a syntax error is on the screen already. */
  readonly refusal: "syntax-error" | "guard" | "tool";
  /** Whole sentences. */
  readonly message: string;
  /** From 1. */
  readonly line?: number;
}

export type FormatResult = { readonly edits: readonly TextEdit[] } | Refusal;

/** The violations that are standard syntax in some other version of Lua. */
const VERSION_CODES = new Set([
  "unsupport-symbol",
  "unsupport-named-vararg",
  "err-esc",
  "unicode-name",
  "ambiguous-syntax",
]);

/** The first problem that rules out formatting, of those that touch `span`. A faulty annotation never does. */
export function firstSyntaxError(tree: SyntaxTree, options: FormatOptions, span?: Span): SyntaxProblem | undefined {
  const counts = ({ start, end, isDoc }: SyntaxProblem): boolean =>
    !isDoc && (!span || (start <= span.end && end >= span.start));
  const isRejected = (problem: SyntaxProblem): boolean => !(options.anyVersion && VERSION_CODES.has(problem.code));
  return tree.errors.find(counts) ?? tree.violations.find((problem) => counts(problem) && isRejected(problem));
}

export function syntaxRefusal(tree: SyntaxTree, { start, message }: SyntaxProblem): Refusal {
  return { refusal: "syntax-error", message, line: lineNumberOf(tree.text, start) };
}

export function guardRefusal(difference: string): Refusal {
  const message = `Formatting would have changed ${difference}, so nothing was changed. This is a bug in Perilune.`;
  return { refusal: "guard", message };
}
