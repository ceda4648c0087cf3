/** Tells a table of methods from a table of handlers, whose `self` is whatever the code that picks one passes. */

import { isAssigned, keyOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Path } from "../../index/paths.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Expr, FunctionExpr } from "../../syntax/ast.ts";

/** The table that the first parameter of a function stands for. */
export function receiverOfMethod(model: FileModel, func: FunctionExpr): Expr | undefined {
  const receiver = model.paths.receiverOf(func);
  const path = receiver && !func.self && func.parameters[0]?.text === "self" ? model.paths.of(receiver) : undefined;
  return path !== undefined && holdsHandlers(model, path) ? undefined : receiver;
}

/** Its members are picked by a computed key, and nothing uses it as an object or as a class. */
function holdsHandlers(model: FileModel, path: Path): boolean {
  if (!model.ledger(lookups).has(path) || model.ledger(objects).has(path) || model.classAt(path)) return false;
  return !model.tables.keysAt(path).some((key) => String(key).startsWith("__"));
}

/** `self[key]` has the path of the table only if `self` stands for it, which is the question. */
function isSelf(expr: Expr): boolean {
  return expr.kind === "Name" && expr.text === "self";
}

function lookups({ paths }: FileModel, unit: Unit, ledger: Ledger<Path, Expr>): void {
  for (const index of unit.nodesOf("Index")) {
    const isLookup = keyOf(index) === undefined && !isAssigned(index) && !isSelf(index.object);
    const path = isLookup ? paths.of(index.object) : undefined;
    if (path !== undefined) ledger.add(path, index);
  }
}

/** The tables that are given a method or called with `:`, that have a metatable or are one, or are an `__index`. */
function objects({ paths, builtins }: FileModel, unit: Unit, ledger: Ledger<Path, Expr>): void {
  const used = [
    ...unit.nodesOf("Member").flatMap(({ isMethod, object }) => (isMethod && !isSelf(object) ? object : [])),
    ...unit.nodesOf("Call").flatMap(({ callee, args }) => (builtins.nameOf(callee) === "setmetatable" ? args : [])),
    ...unit.nodesOf("TableField").flatMap(({ name, value }) => (name?.text === "__index" ? value : [])),
    ...unit
      .nodesOf("Assign")
      .flatMap(({ targets: [target], values }) =>
        target?.kind === "Member" && target.name.text === "__index" ? values : [],
      ),
  ];
  for (const expr of used) {
    const path = paths.of(expr);
    if (path !== undefined) ledger.add(path, expr);
  }
}
