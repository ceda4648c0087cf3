/** Everything for which Lua would refuse to load a file, and the malformed annotations in it. */
import type { Chunk } from "./ast.ts";
import { lineEnd } from "./lexer/chars.ts";
import type { ParseReport } from "./parse.ts";
import { type SyntaxProblem, sortProblems } from "./problem.ts";
import { checkJumps } from "./rules/jumps.ts";
import { checkVariables } from "./rules/variables.ts";

export type { SyntaxProblem } from "./problem.ts";

/** Sorted by position. */
export function syntaxProblems(tree: ParseReport, chunk: Chunk): SyntaxProblem[] {
  const found = [...tree.violations];
  // With a block left open, scopes are a guess, and what follows from them would only echo that one error.
  if (!tree.isRecovered) {
    checkJumps(chunk, tree.dialect, found);
    checkVariables(chunk, tree.dialect, found);
  }
  return sortProblems([...tree.errors, ...withoutEchoes(sortProblems(found), tree)]);
}

/** Drops what stands on a line with a syntax error, and all but the first problem at one place. */
function withoutEchoes(sorted: readonly SyntaxProblem[], { text, errors }: ParseReport): SyntaxProblem[] {
  const brokenLineEnds: number[] = [];
  for (const { start, isDoc } of errors) {
    if (!isDoc && start > (brokenLineEnds.at(-1) ?? -1)) brokenLineEnds.push(lineEnd(text, start));
  }
  const isBroken = new Set(brokenLineEnds);
  let end = -1;
  return sorted.filter(({ start }, index) => {
    if (start > end) end = lineEnd(text, start);
    return start !== sorted[index - 1]?.start && !isBroken.has(end);
  });
}
