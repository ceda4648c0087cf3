/**
 * The keys that code writes to a table which is declared as a map. Completion offers them, since the map's type lists
 * none.
 */

import { storedValue } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { joinOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import type { Located } from "../declarations/type-names.ts";
import { declarationsOfGlobal } from "../tables/globals.ts";
import { declarationsOfMember, type MemberDeclaration } from "../tables/members.ts";
import { typeOf } from "./expressions.ts";

/** The type of an expression, for completion: a declared map comes with the constructor that it holds. */
export function withWrittenKeys(db: Analysis, file: SourceFile, expr: Expr): Type {
  const type = typeOf(db, file, expr);
  const isMap = (each: Type): boolean => each.kind === "map" || (each.kind === "shape" && each.indexers.length > 0);
  const table = receiversOf(db, type).some(isMap) ? constructorHeldBy(db, file, expr, MAX_ALIASES) : undefined;
  return table ? joinOf([type, table]) : type;
}

/** Names that are followed on the way to the declaration, as in `local colors = require("theme").colors`. */
const MAX_ALIASES = 4;

function constructorHeldBy(db: Analysis, file: SourceFile, wrapped: Expr, steps: number): Type | undefined {
  const expr = unwrap(wrapped);
  if (expr.kind === "Table") return typeOf(db, file, expr);
  for (const held of steps > 0 ? valuesHeldBy(db, file, expr).slice(0, MAX_ALIASES) : []) {
    const table = constructorHeldBy(db, held.file, held.node, steps - 1);
    if (table) return table;
  }
  return undefined;
}

function valuesHeldBy(db: Analysis, file: SourceFile, expr: Expr): Located<Expr>[] {
  const name = expr.kind === "Call" ? db.modelOf(file).builtins.requiredBy(expr) : undefined;
  const module = name === undefined ? undefined : resolveModule(db, name, file);
  if (module) {
    const { scopes, chunk } = db.modelOf(module);
    return scopes.returnsOf(chunk).flatMap(({ values: [node] }) => (node ? { file: module, node } : []));
  }
  return declarationsOf(db, file, expr).flatMap(({ file: writer, node }) => {
    const value = node.kind === "FieldTag" || node.kind === "ShapeField" ? undefined : storedValue(node);
    return value ? { file: writer, node: value } : [];
  });
}

function declarationsOf(db: Analysis, file: SourceFile, expr: Expr): MemberDeclaration[] {
  if (expr.kind === "Member") return declarationsOfMember(db, typeOf(db, file, expr.object), expr.name.text);
  if (expr.kind !== "Name") return [];
  const variable = db.modelOf(file).scopes.variableOf(expr);
  return variable ? [{ file, node: variable.binding }] : declarationsOfGlobal(db, file, expr.text, expr);
}
