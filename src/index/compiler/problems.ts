/** Everything for which Lua would refuse to load a file, and the malformed annotations in it. */

import type { Database } from "../../query/database.ts";
import { defineQuery } from "../../query/query.ts";
import { lineEnd } from "../../syntax/lexer/chars.ts";
import type { ParseReport, SyntaxTree } from "../../syntax/parse.ts";
import type { SyntaxProblem } from "../../syntax/problem.ts";
import { problemAt, sortProblems } from "../../syntax/problem.ts";
import { FileModel } from "../file-model.ts";
import type { Unit } from "../units/unit.ts";
import { checkJumps } from "./jumps.ts";
import { checkLimits } from "./limits.ts";
import type { Report } from "./variables.ts";
import { checkVariables } from "./variables.ts";

/** Sorted by position. */
export function syntaxProblems(model: FileModel): SyntaxProblem[] {
  const { parse, units } = model;
  const found = [...parse.violations];
  // With a block left open, scopes are a guess, and what follows from them would only echo that one error.
  for (const unit of parse.isRecovered ? [] : units.root.descendants()) {
    if (!unit.tracking) for (const problem of problemsIn(model, unit)) found.push(problem);
    else
      for (const { problem, span } of keptProblems(unit.tracking.db, unit, model))
        found.push({ ...problem, ...span.now });
  }
  return sortProblems([...parse.errors, ...withoutEchoes(sortProblems(found), parse)]);
}

/** For a text that is not part of a program. */
export function syntaxProblemsOfTree(tree: SyntaxTree): SyntaxProblem[] {
  return syntaxProblems(new FileModel(tree, { path: "", provides: undefined, special: {} }));
}

/** What Lua's compiler checks beyond the grammar. */
function problemsIn(model: FileModel, unit: Unit): SyntaxProblem[] {
  const { dialect } = model;
  const problems: SyntaxProblem[] = [];
  const report: Report = ({ start, end }, code, message) => void problems.push(problemAt(start, end, code, message));
  model.units.holdUnit(unit);
  checkJumps(model.scopes, unit, dialect, report);
  checkVariables(model, unit, dialect, report);
  checkLimits(model.scopes, unit, dialect, report);
  return problems;
}

const keptProblems = defineQuery({
  name: "compilerProblems",
  readsLayout: true,
  compute: (_: Database, unit: Unit, model: FileModel) =>
    problemsIn(model, unit).map((problem) => ({ problem, span: model.units.movingSpan(problem) })),
});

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
