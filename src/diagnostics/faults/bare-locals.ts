/** Locals whose own function shows that they lack a member, whatever other tables have under that name. */

import { isAssigned, keyOf, storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Variable } from "../../index/scopes.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import { ancestors, unwrap } from "../../syntax/walk.ts";
import type { Access } from "../members/names.ts";
import type { FileContext } from "../rule.ts";
import { demandOn } from "./demands.ts";
import { refusedKindOf } from "./kinds.ts";

/** Whether the value of an access is a local that holds a number or a boolean, or was just found to be of a kind that has no fields. */
export function isUnindexable(ctx: FileContext, { object }: Access): boolean {
  const { scopes, flow } = ctx.model;
  const variable = object.kind === "Name" ? scopes.variableOf(object) : undefined;
  const version = variable && !variable.isAssignedInClosure ? flow.versionAt(object) : undefined;
  if (version?.kind === "narrowed") {
    const isNamed = version.test.kind === "typeName" && version.holds && version.field === undefined;
    return isNamed && refusedKindOf(ctx, object, "index") !== undefined;
  }
  if (!variable || variable.isReassigned) return false;
  const { binding } = variable;
  const holder = binding.parent;
  const value = holder?.kind === "Local" ? storedValue(binding) : undefined;
  const isPlain = value !== undefined && ["Number", "Boolean", "Unary"].includes(unwrap(value).kind);
  return (isCounter(ctx, object) || isPlain) && refusedKindOf(ctx, object, "index") !== undefined;
}

/** Whether it is the variable of a numeric loop, or the first of one over `ipairs`. */
export function isCounter({ model }: FileContext, value: Expr): boolean {
  const variable = value.kind === "Name" ? model.scopes.variableOf(value) : undefined;
  const loop = variable?.isReassigned ? undefined : variable?.binding.parent;
  const source = loop?.kind === "GenericFor" && loop.bindings[0] === variable!.binding ? loop.values[0] : undefined;
  return loop?.kind === "NumericFor" || (source?.kind === "Call" && model.builtins.nameOf(source.callee) === "ipairs");
}

/** Whether an access must give nil to an operation that fails on it: its table is new, and nothing has had it yet. */
export function isMissingFromFresh({ model }: FileContext, access: Access, name: string): boolean {
  const { object } = access;
  const variable = object.kind === "Name" ? model.scopes.variableOf(object) : undefined;
  if (variable?.kind !== "local" || variable.isReassigned) return false;
  const table = storedValue(variable.binding);
  if (table?.kind !== "Table" || !demandOn(model, access) || model.flow.versionAt(access)) return false;
  if (model.scopes.bodyOf(access) !== variable.body || model.scopes.jumpsOf(variable.body).length > 0) return false;
  if (table.fields.some((field) => (field.name || field.key) && (keyOf(field) ?? name) === name)) return false;
  const end = endOfEarlierCode(access, variable);
  return !variable.hasRead(
    (read) => read.start < end && read !== object && !leavesAlone(read, name) && !isUsedAsList(model, read),
  );
}

/** A loop runs its later statements before this one too. */
function endOfEarlierCode(access: Access, { binding }: Variable): number {
  let end = access.end;
  for (const outer of ancestors(access)) {
    if (outer.start <= binding.start) break;
    if (LOOPS.includes(outer.kind)) end = outer.end;
  }
  return end;
}

const LOOPS: readonly Node["kind"][] = ["While", "Repeat", "NumericFor", "GenericFor"];

/** Whether a use of a table concerns another member alone. A method gets the whole table. */
function leavesAlone(use: Expr, name: string): boolean {
  const { parent } = use;
  return parent?.kind === "Member" && !parent.isMethod && (parent.name.text !== name || !isAssigned(parent));
}

/** Whether a use of a table can give it no key but a position. */
function isUsedAsList({ builtins }: FileModel, use: Expr): boolean {
  const parent = use.parent!;
  if (parent.kind === "Call")
    return (
      parent.args[0] === use &&
      /^(?:i?pairs|table\.(?:insert|remove|sort|concat))$/.test(builtins.nameOf(parent.callee) ?? "")
    );
  if (parent.kind !== "Index" || parent.object !== use) return parent.kind === "Unary";
  const { key } = parent;
  return !isAssigned(parent) || key.kind === "Number" || (key.kind === "Binary" && key.operator === "+");
}
