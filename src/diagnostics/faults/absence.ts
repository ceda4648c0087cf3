/** Values that the code itself shows to be nil, with no help from an annotation. */

import { isMultiValued, sourceOf, storedValue, type Write, writeOf } from "../../index/assignments.ts";
import type { Flow } from "../../index/flow/version.ts";
import type { Variable } from "../../index/scopes.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { canReachEnd } from "../../infer/values/results.ts";
import type { CallExpr, Expr, FunctionExpr, Node } from "../../syntax/ast.ts";
import { ancestors, enclosing, forEachChild } from "../../syntax/walk.ts";
import { valueAt } from "../../types/packs.ts";
import { isNil } from "../../types/primitives.ts";
import { isLogical } from "../facts/conditions.ts";
import { isCalled } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { bodyCalledBy, mayBeReplaced } from "./callees.ts";
import { operationOfOperator } from "./demands.ts";
import { isSkippable } from "./reach.ts";

export type Absence =
  /** A test has just found it nil or false. */
  | { readonly kind: "tested" }
  | { readonly kind: "unassigned" | "cleared"; readonly write: Write }
  /** It is result number `index` of a function that has none such. */
  | {
      readonly kind: "unreturned";
      readonly func: Located<FunctionExpr>;
      readonly call: CallExpr;
      readonly index: number;
    };

/** Tests that may lie between an assignment and a read. */
const MAX_TESTS = 8;

/** Why the value is nil whenever this line runs. */
export function absenceOf(ctx: FileContext, value: Expr): Absence | undefined {
  if (value.kind === "Call") return missingResult(ctx, value, 0);
  const variable = value.kind === "Name" ? ctx.model.scopes.variableOf(value) : undefined;
  if (variable?.isAssignedInClosure && isUpdate(value) && ctx.memo(isOnlyUpdated, variable))
    return { kind: "unassigned", write: variable.binding };
  const absence = absenceIn(ctx, inFirstRound(ctx, value));
  if (!absence) return undefined;
  if (variable && !variable.isAssignedInClosure) return absence;
  // Any call may fill a field, a global or a shared local, and so may whoever resumes a coroutine.
  if (absence.kind === "cleared") return followsItsClearing(value, absence.write) ? absence : undefined;
  return absence.kind === "tested" && followsItsTest(ctx, value) ? absence : undefined;
}

/** Whether a name is read for its own next value, as in `count = count + 1`. */
function isUpdate(read: Expr): boolean {
  const { parent } = read;
  const target = parent?.kind === "Binary" && !isLogical(parent) ? writeOf(parent) : undefined;
  return read.kind === "Name" && target?.kind === "Name" && target.text === read.text;
}

/** A local that starts empty, and is only ever computed from itself, never gets a value. */
function isOnlyUpdated(_: FileContext, variable: Variable): boolean {
  const { binding } = variable;
  if (binding.parent?.kind !== "Local" || sourceOf(binding)) return false;
  return variable.writes.every((write) => {
    const value = storedValue(write);
    return value?.kind === "Binary" && operationOfOperator(value.operator) && [value.left, value.right].some(isUpdate);
  });
}

/** Whether the very next statement starts with the value. One that is called may be a method that the field was hiding. */
function followsItsClearing(value: Expr, write: Write): boolean {
  const clearing = write.parent!;
  const statements = clearing.parent?.kind === "Block" ? clearing.parent.statements : [];
  const statement = enclosing(value, "ExprStatement");
  if (statement?.start !== value.start || statement.parent !== clearing.parent || isCalled(value)) return false;
  return statements[statements.indexOf(statement) - 1] === clearing;
}

/** What a read sees. If a loop assigns it, and each round starts with this read, what the first round sees. */
function inFirstRound({ model }: FileContext, value: Expr): Flow | undefined {
  const version = model.flow.versionAt(value);
  if (version?.kind !== "join" || !version.head) return version;
  const [loop] = version.head;
  if (value.start > loop.end || !("body" in loop) || model.scopes.jumpsOf(version.body).length > 0) return version;
  for (let node: Node = value; node.parent !== loop; node = node.parent!) {
    if (isSkippable(node, node.parent!)) return version;
  }
  return version.operands[0]!.kind === "assigned" ? version.operands[0] : version;
}

function absenceIn(ctx: FileContext, latest: Flow | undefined): Absence | undefined {
  let version = latest;
  for (let count = 0; version && count < MAX_TESTS; count++) {
    if (version.kind === "assigned") return absenceAfter(ctx, version.write);
    if (version.kind !== "narrowed" || version.field !== undefined) return undefined;
    const { test, holds } = version;
    const isNilTest = test.kind === "equals" && test.other.kind === "Nil";
    if (test.kind === "truthy" || isNilTest) return holds === isNilTest ? { kind: "tested" } : undefined;
    // Under any other test that holds, the code is dead if the value is nil.
    if (holds || test.kind === "guard") return undefined;
    version = version.previous;
  }
  return undefined;
}

function absenceAfter(ctx: FileContext, write: Write): Absence | undefined {
  const statement = write.parent;
  if (statement?.kind !== "Local" && (statement?.kind !== "Assign" || statement.operator)) return undefined;
  const source = sourceOf(write);
  if (!source) return { kind: "unassigned", write };
  if (source.expr.kind === "Nil") return { kind: write.kind === "Binding" ? "unassigned" : "cleared", write };
  return source.expr.kind === "Call" ? missingResult(ctx, source.expr, source.index) : undefined;
}

function missingResult(ctx: FileContext, call: CallExpr, index: number): Absence | undefined {
  const { db } = ctx;
  const func = isNil(valueAt(db.valuesOf(ctx.file, call), index)) ? bodyCalledBy(ctx, call) : undefined;
  if (!func) return undefined;
  const returns = db.modelOf(func.file).scopes.returnsOf(func.node);
  const reaches = (values: readonly Expr[]): boolean =>
    values.length > index || (values.length > 0 && isMultiValued(values.at(-1)!));
  if (returns.some(({ values }) => reaches(values)) || declaredResults(db, func.file, func.node)) return undefined;
  // A body that is empty, or that only raises, is there to be replaced.
  const isAbstract = func.node.body.statements.length === 0 || (!returns[0] && !canReachEnd(db, func.file, func.node));
  return isAbstract || mayBeReplaced(ctx, func) ? undefined : { kind: "unreturned", func, call, index };
}

/** Whether the use is in the very condition or branch of the test, with nothing run in between that could fill it. */
function followsItsTest({ model }: FileContext, value: Expr): boolean {
  const text = model.textOf(value);
  let part: Node = value;
  for (const parent of ancestors(value)) {
    if (parent.kind === "Function" || parent.kind === "While" || ("bindings" in parent && parent.kind !== "Local"))
      break;
    if (isSkippable(part, parent)) {
      let isTested = false;
      let mayBeFilled = false;
      const visit = (node: Node): void => {
        if (node.start >= value.start) return;
        if (node.kind === value.kind && model.textOf(node) === text) [isTested, mayBeFilled] = [true, false];
        else forEachChild(node, visit);
        const isOver = node.end <= value.start;
        if (isOver && (node.kind === "Call" || node.kind === "Assign")) mayBeFilled = true;
      };
      visit(parent);
      if (isTested || mayBeFilled) return !mayBeFilled;
    }
    part = parent;
  }
  return false;
}
