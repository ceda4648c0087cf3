/**
 * What a value is after a helper has checked it, as in `insist(path, "no path")`.
 *
 * Only types can tell which calls are such checks, and few are. So the flow graph makes no version for them, and a
 * read whose type leaves a choice looks for them among the other reads of its variable.
 */

import type { MemberKey } from "../../index/assignments.ts";
import { isTestedFrom } from "../../index/flow/forks.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Binding, CallExpr, Expr, NameExpr, Node } from "../../syntax/ast.ts";
import { leftmostOf } from "../../syntax/spine.ts";
import { closureOf } from "../../types/make.ts";
import { NEVER } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { passedValuesOf } from "../calls/arguments.ts";
import { nodeQuery, replacing } from "../queries.ts";
import { mayRaise, whereTrue } from "./guards.ts";
import { afterReturn, insistsOn } from "./narrowing.ts";

/** Checks of one variable that are applied, and the levels of a condition in which a read is looked for. */
const MAX_CHECKS = 16;
const MAX_CONDITION_DEPTH = 6;

/** The type of a variable at a read, or that of its `field` there, less what earlier checks have refused. */
export function afterChecks(
  db: Analysis,
  file: SourceFile,
  read: NameExpr,
  field: MemberKey | undefined,
  type: Type,
): Type {
  if (type.kind !== "union" && type.kind !== "alias") return type;
  const { scopes, flow } = db.modelOf(file);
  const variable = scopes.variableOf(read);
  let left: Type = type;
  for (const index of variable ? checkedReads(db, file, variable.binding) : []) {
    const checked = variable!.reads[index]!;
    const { call, position, argument } = handoverOf(checked)!;
    const isSameValue = !variable!.isReassigned || isTestedFrom(flow.versionAt(read), flow.versionAt(checked));
    if (!isSameValue || !precedes(call.parent!, read)) continue;
    if (argument === checked) left = afterReturn(db, file, call, { position, field, type: left });
    else if (isAccessTo(argument, checked, field))
      left = afterReturn(db, file, call, { position, field: undefined, type: left });
    else if (insistsOn(db, file, call, position)) left = whereTrue(db, file, argument, variable!, field, left);
  }
  return left === NEVER ? type : left;
}

function isAccessTo(expr: Expr, object: NameExpr, field: MemberKey | undefined): boolean {
  return expr.kind === "Member" && expr.object === object && expr.name.text === field;
}

/** Whether every way to a node has passed a statement. */
function precedes(statement: Node, node: Node): boolean {
  return statement.end <= node.start && node.end <= statement.parent!.end;
}

const STATEMENTS = ["ExprStatement", "Local", "Assign"];

interface Handover {
  readonly call: CallExpr;
  readonly argument: Expr;
  readonly position: number;
}

/** The argument that a read is, or is a part of, in a call that its statement always makes. */
function handoverOf(read: NameExpr): Handover | undefined {
  let argument: Expr = read;
  for (let depth = 0; depth < MAX_CONDITION_DEPTH; depth++) {
    const parent: Node = argument.parent!;
    const isPassed = parent.kind === "Call" && parent.callee !== argument;
    if (isPassed && STATEMENTS.includes(parent.parent!.kind))
      return { call: parent, argument, position: passedValuesOf(parent).indexOf(argument) };
    if (
      !isPassed &&
      parent.kind !== "Binary" &&
      parent.kind !== "Unary" &&
      parent.kind !== "Paren" &&
      parent.kind !== "Member"
    )
      return undefined;
    argument = parent as Expr;
  }
  return undefined;
}

const NO_CHECKS: readonly number[] = [];

/** The positions, among the reads of a variable, of those that go to a function which may raise. */
const checkedReads = nodeQuery("checkedReads", replacing(NO_CHECKS), (db, file, binding: Binding) => {
  const { scopes } = db.modelOf(file);
  const variable = scopes.variableOf(binding)!;
  const found: number[] = [];
  for (const [index, read] of variable.reads.entries()) {
    const callee = found.length < MAX_CHECKS ? handoverOf(read)?.call.callee : undefined;
    const root = callee && leftmostOf(callee);
    // Inferring this callee could lead back to the variable, and so to a cycle.
    if (!callee || root?.kind !== "Name" || scopes.variableOf(root) === variable) continue;
    const type = db.typeOf(file, callee);
    if (type.kind === "closure" && mayRaise(db, closureOf(type))) found.push(index);
  }
  return found.length === 0 ? NO_CHECKS : found;
});
