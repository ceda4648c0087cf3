/** The places where a named function is passed on rather than called. */

import { writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Expr, FunctionExpr, MemberExpr } from "../../syntax/ast.ts";

/** A function with more uses than this is a helper rather than a callback. */
const MAX_CALLBACK_USES = 4;

/** None if its file also calls it, since it may then be given anything. */
export function handoversOf(model: FileModel, func: FunctionExpr): readonly Expr[] {
  const write = writeOf(func);
  if (write?.kind === "Member") return handoversOfMember(model, write);
  const variable = write?.kind === "Binding" || write?.kind === "Name" ? model.scopes.variableOf(write) : undefined;
  return !variable || variable.hasRead(isCalled) || variable.reads.length > MAX_CALLBACK_USES ? [] : variable.reads;
}

function handoversOfMember(model: FileModel, write: MemberExpr): readonly Expr[] {
  const { paths } = model;
  const named = model.ledger(passedMembers).get(write.name.text);
  const path = named.length > 0 && named.length <= MAX_CALLBACK_USES ? paths.ofWrite(write) : undefined;
  const passed = path === undefined ? [] : named.filter((use) => paths.of(use) === path);
  return passed.length === 0 || model.ledger(calledMembers).get(write.name.text).length > 0 ? [] : passed;
}

function isCalled(expr: Expr): boolean {
  return expr.parent?.kind === "Call" && expr.parent.callee === expr;
}

function passedMembers(_: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const { args } of unit.nodesOf("Call")) {
    for (const argument of args) if (argument.kind === "Member") ledger.add(argument.name.text, argument);
  }
}

function calledMembers(_: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const { callee } of unit.nodesOf("Call")) if (callee.kind === "Member") ledger.add(callee.name.text, callee);
}
