/** What the rules on unused code share: which locals may go unused, and which statements never run. */

import { nameMatches } from "../../config/name-patterns.ts";
import { docOfWrite, lastingValue } from "../../index/assignments.ts";
import type { Variable } from "../../index/scopes.ts";
import { isTypeDeclaration } from "../../index/tags.ts";
import type { Block, FunctionExpr, Span, Statement } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";

export function mayStayUnused({ settings }: FileContext, { name, binding }: Variable): boolean {
  return (
    name === "" ||
    name.startsWith("_") ||
    binding.attribute === "close" ||
    docOfWrite(binding)?.tags.some(isTypeDeclaration) === true ||
    settings.diagnostics.unusedLocalExclude.some((glob) => nameMatches(name, glob, "glob"))
  );
}

/** The function that a local is declared with and keeps. */
export function functionHeldBy(variable: Variable): FunctionExpr | undefined {
  const value = lastingValue(variable);
  return value?.kind === "Function" ? value : undefined;
}

/** The stretch of a block from a statement that cannot be reached up to the next label, or to its end. */
export interface DeadCode extends Span {
  readonly follows: Statement | undefined;
}

export function deadCodeIn({ model: { flow } }: FileContext, { statements }: Block): DeadCode[] {
  const found: DeadCode[] = [];
  for (let index = 0; index < statements.length; index++) {
    const first = statements[index]!;
    if (!flow.startsDeadCode(first)) continue;
    const label = statements.findIndex((each, at) => at > index && each.kind === "Label");
    const last = statements[label < 0 ? statements.length - 1 : label - 1]!;
    found.push({ start: first.start, end: last.end, follows: statements[index - 1] });
  }
  return found;
}

/** The statements of a block, less the `@cast` comments that stand among them. */
export function codeOf({ statements }: Block): Statement[] {
  return statements.filter(({ kind }) => kind !== "CastStatement");
}
