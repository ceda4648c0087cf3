/** What the syntax layer reports. */
import type { Span } from "./ast.ts";

export interface SyntaxProblem extends Span {
  readonly message: string;
  /** LuaLS's name for the problem, which is what users write to disable it. */
  readonly code: string;
  /** In an annotation, so the code still runs. */
  readonly isDoc: boolean;
}

export function problemAt(start: number, end: number, code: string, message: string): SyntaxProblem {
  return { start, end, message, code, isDoc: code.startsWith("luadoc-") };
}

/** Sorts in place by position; problems that start together keep their order. */
export function sortProblems(problems: SyntaxProblem[]): SyntaxProblem[] {
  return problems.sort((a, b) => a.start - b.start);
}
