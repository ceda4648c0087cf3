/** Where a value is made, and what kind of value is made there. */

import { type Source, sourceOf } from "../../index/assignments.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { FileContext } from "../rule.ts";

/** Versions that are looked past, so that a very long chain of tests stays linear. */
const MAX_STEPS = 64;

/** The expression itself, or the one whose result a local certainly holds at this read. */
export function makerOf({ model }: FileContext, expr: Expr): Source {
  let source: Source = { expr: unwrap(expr), index: 0 };
  for (let steps = 0; source.expr.kind === "Name" && steps < MAX_STEPS; steps++) {
    const variable = model.scopes.variableOf(source.expr);
    if (!variable || variable.isAssignedInClosure) break;
    let version = variable.isReassigned ? model.flow.versionAt(source.expr) : undefined;
    for (; version && steps < MAX_STEPS; steps++) {
      if ("test" in version) version = version.previous;
      else if (version.kind === "rejoined") version = version.origin;
      else break;
    }
    const write = variable.isReassigned ? version?.kind === "assigned" && version.write : variable.binding;
    const earlier = write && sourceOf(write);
    if (!earlier || (write.parent?.kind === "Assign" && write.parent.operator)) break;
    source = { expr: unwrap(earlier.expr), index: earlier.index };
  }
  return source;
}

/** What `type` says of every value of a type but nil. A class has no certain kind: it may be a C number or a userdata. */
export function kindOfType({ db }: FileContext, type: Type): string | undefined {
  const kinds = receiversOf(db, type).map((each) =>
    each.kind === "class" || each.kind === "object" ? undefined : runtimeNameOf(db, each),
  );
  return kinds.every((kind) => kind === kinds[0]) ? kinds[0] : undefined;
}

/** `os.execute` gives a number in Lua 5.1 and a boolean since, and a script may be run by either. */
export function dependsOnVersion({ model }: FileContext, call: CallExpr): boolean {
  return model.builtins.nameOf(call.callee) === "os.execute";
}

/** The standard function that names a value's kind, if an expression holds its result. */
export function classifierBehind(ctx: FileContext, expr: Expr): string | undefined {
  const { expr: call } = makerOf(ctx, expr);
  if (call.kind !== "Call") return undefined;
  const name = ctx.model.builtins.nameOf(call.callee);
  return (name === "type" || name === "math.type" || name === "io.type") && callsLibrary(ctx, call) ? name : undefined;
}

/** Whether the function belongs to the language, a host or a library. */
export function callsLibrary({ db, file }: FileContext, { callee }: CallExpr): boolean {
  const callees = membersOf(typeOf(db, file, callee)).flatMap((each) =>
    each.kind === "intersection" ? each.members : [each],
  );
  return callees.some((each) => each.kind === "closure" && each.file.placement.origin !== "main");
}

/** Libraries whose annotations are made from prose, and are wrong about some of their kinds. */
const LOOSELY_DECLARED = /^vim\.fn\./;

export function callsLooselyDeclared({ model }: FileContext, expr: Expr): boolean {
  return expr.kind === "Call" && LOOSELY_DECLARED.test(model.builtins.nameOf(expr.callee) ?? "");
}
