/** For `strict.arrayIndex`: whether code has reason to think that an index is within its list. */

import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Expr, IndexExpr, UnaryExpr } from "../../syntax/ast.ts";
import { leftOperandOf } from "../../syntax/spine.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Analysis } from "../analysis.ts";

/** It has if its function has taken the list's length, as a loop's bound, a test or the index itself does. */
export function isInRange(db: Analysis, file: SourceFile, access: IndexExpr): boolean {
  const model = db.modelOf(file);
  const name = nameOfList(model, access.object);
  return name !== undefined && model.ledger(lengths).find(name, ({ start }) => start < access.end) !== undefined;
}

function lengths(model: FileModel, unit: Unit, ledger: Ledger<string, UnaryExpr>): void {
  for (const length of unit.nodesOf("Unary")) {
    const name = length.operator === "#" ? nameOfList(model, length.operand) : undefined;
    if (name !== undefined) ledger.add(name, length);
  }
}

/** Longer than any name of a list, and short enough for each link of a long chain to be looked up. */
const MAX_LINKS = 8;

/** The same for expressions of one function that are written alike. */
function nameOfList({ scopes }: FileModel, list: Expr): string | undefined {
  const name = nameOf(list, MAX_LINKS);
  return name && `${scopes.bodyOf(list).id} ${name}`;
}

function nameOf(wrapped: Expr, links: number): string | undefined {
  const expr = unwrap(wrapped);
  if (expr.kind === "Name") return expr.text;
  if (expr.kind === "String" || expr.kind === "Number") return JSON.stringify(expr.value);
  const left = links > 0 ? leftOperandOf(expr) : undefined;
  const parts =
    expr.kind === "Index" ? [expr.key] : expr.kind === "Call" ? expr.args : expr.kind === "Binary" ? [expr.right] : [];
  const names = left && [left, ...parts].map((part) => nameOf(part, links - 1));
  const link = expr.kind === "Member" ? expr.name.text : expr.kind === "Binary" ? expr.operator : expr.kind;
  return names?.includes(undefined) === false ? `${link}(${names})` : undefined;
}
