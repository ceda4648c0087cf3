/** Fixes for the use of a call's result that may be nil, made where that call is. */
import { storedValue } from "../../index/assignments.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import type { Binding, CallExpr, Expr } from "../../syntax/ast.ts";
import { editFix, type Fix, insert } from "../diagnostic.ts";
import { lineText } from "../layout.ts";
import type { FileContext } from "../rule.ts";

export function nilFixes(ctx: FileContext, value: Expr): Fix[] {
  if (value.kind === "Call") return [assertion(value)];
  const variable = value.kind === "Name" ? ctx.model.scopes.variableOf(value) : undefined;
  const call = variable?.isReassigned === false ? storedValue(variable.binding) : undefined;
  return variable && call?.kind === "Call" ? [assertion(call), ...guard(ctx, variable.binding)] : [];
}

/** `assert` passes every result on, and raises the second one if the first is nil. */
function assertion({ start, end }: CallExpr): Fix {
  return editFix("Wrap the call in `assert`", insert(start, "assert("), insert(end, ")"));
}

function guard({ db, file, model, lines, text }: FileContext, binding: Binding): Fix[] {
  const statement = binding.parent;
  if (statement?.kind !== "Local") return [];
  const lineEnd = lines.lineEnd(lines.lineOf(statement.end));
  if (!/^\s*;?\s*(?:--(?!\[=*\[).*)?$/.test(text.slice(statement.end, lineEnd))) return [];
  const reason = statement.values.length === 1 ? statement.bindings[1]?.text : undefined;
  const body = model.scopes.bodyOf(binding);
  // A bare `return` would break what the function promises.
  const mustGiveValue = body.kind === "Function" && declaredResults(db, file, body) !== undefined;
  const hasReason = reason !== undefined && reason !== "_";
  const exit = hasReason ? `error(${reason})` : mustGiveValue ? `error("${binding.text} is nil")` : "return";
  const line = `if not ${binding.text} then ${exit} end`;
  const indent = /^[ \t]*/.exec(lineText(lines, lines.lineOf(statement.start)))![0];
  return [editFix(`Add \`${line}\``, insert(lineEnd, (/\r\n?|\n/.exec(text)?.[0] ?? "\n") + indent + line))];
}
