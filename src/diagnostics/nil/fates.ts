/** Reasons to let a nil pass that lie in what becomes of it. */

import { keyOf, type Source, sourceAt, sourceOf, storedValue, type Write, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr, Node, ReturnStatement, TableExpr } from "../../syntax/ast.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import { ancestors } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { FileContext } from "../rule.ts";
import type { FaultyCall } from "../typed/calls.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { raises } from "./conditions.ts";
import type { Reason } from "./reasons.ts";

export type Handover =
  | { readonly kind: "passed"; readonly call: FaultyCall; readonly position: number }
  | { readonly kind: "stored"; readonly write: Write }
  | { readonly kind: "returned"; readonly statement: ReturnStatement; readonly position: number };

/** A value that is `used` is indexed, called or an operand, so that a nil raises an error on that line. */
export type Fate = Handover | { readonly kind: "used" };

export function sourceOfHandover(handover: Handover): Source | undefined {
  if (handover.kind === "stored") return sourceOf(handover.write);
  if (handover.kind === "returned") return sourceAt(handover.statement.values, handover.position);
  const { args } = handover.call.resolved.invocation;
  const last = Math.min(handover.position, args.count - 1);
  const expr = args.exprAt(last);
  return expr && { expr, index: handover.position - last };
}

/** The reads of a table after a store into it, among which the next mention of the field is looked for. */
const MAX_LATER_READS = 16;

export function reasonInFate(ctx: FileContext, value: Expr, fate: Fate): Reason | undefined {
  if (fate.kind === "used") return meetsObject(ctx, value) ? "overloaded" : undefined;
  if (fate.kind === "passed" && !failsAtOnce(fate) && fate.position >= fate.call.signature.parameters.length)
    return "passedOn";
  if (fate.kind === "passed") return toleratesNil(ctx, fate.call, fate.position) ? "tolerated" : undefined;
  if (fate.kind === "returned") return undefined;
  if (isHandledNext(ctx, fate.write)) return "handledNext";
  const isCast = fate.write.kind === "Binding" && annotatedType(ctx.db, ctx.file, fate.write) !== undefined;
  return isCast ? "asserted" : undefined;
}

/** Whether a nil raises an error at once. A library checks its arguments, while the project's code may only keep them. */
export function failsAtOnce(fate: Fate): boolean {
  return fate.kind === "used" || (fate.kind === "passed" && fate.call.definition?.file.placement.origin !== "main");
}

function meetsObject({ db, file }: FileContext, value: Expr): boolean {
  const { parent } = value;
  if (parent?.kind !== "Binary" || parent.left === value || /^[<>]=?$/.test(parent.operator)) return false;
  const others = receiversOf(db, typeOf(db, file, parent.left));
  return others.length > 0 && others.every(({ kind }) => kind === "class" || kind === "object");
}

/** Whether the function asks if it was given a parameter before it needs it, whatever its annotation says. */
function toleratesNil({ db }: FileContext, { definition, signature }: FaultyCall, position: number): boolean {
  const binding = definition?.node.parameters.find(({ text }) => text === signature.parameters[position]?.name);
  if (!definition || !binding) return false;
  const model = db.modelOf(definition.file);
  const isHandedOn = (read: Node): boolean =>
    read.parent?.kind === "TableField" || (read.parent?.kind === "Call" && read.parent.callee !== read);
  const reads = model.scopes.variableOf(binding)?.reads ?? [];
  const first = reads.find((read) => isPresenceTest({ model }, read) || !isHandedOn(read));
  return first !== undefined && isPresenceTest({ model }, first) && !refusesNil(model, first);
}

/** Whether a test is on the way to an error. */
function refusesNil(model: FileModel, read: Expr): boolean {
  for (const parent of ancestors(read)) {
    if (parent.kind === "Call" && model.builtins.nameOf(parent.callee) !== "type") return true;
    if (parent.kind === "IfClause") return parent.body.statements.some((statement) => raises({ model }, statement));
    if (parent.kind === "Block") break;
  }
  return false;
}

/** `box.size = given.size`, where the next mention of `box.size` tests it or gives it another value. */
function isHandledNext(ctx: FileContext, write: Write): boolean {
  const isEntry = write.kind === "TableField";
  const table = isEntry ? writeOf(write.parent as TableExpr) : write.kind === "Member" ? write.object : undefined;
  const variable = table?.kind === "Binding" || table?.kind === "Name" ? ctx.model.scopes.variableOf(table) : undefined;
  const reads = variable?.reads ?? [];
  const from = firstIndexWhere(reads, ({ start }) => start >= write.parent!.end);
  for (const { parent: field } of reads.slice(from, from + MAX_LATER_READS)) {
    if (field?.kind === "Member" && field.name.text === keyOf(write))
      return isPresenceTest(ctx, field) || storedValue(field) !== undefined;
  }
  return false;
}
