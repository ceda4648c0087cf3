/** Calls that pass their arguments on: `pcall` to its function, and a helper to `require` or back to its caller. */
import { isAssigned, storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr, Expr, Node } from "../../syntax/ast.ts";
import { softenNil } from "../../types/narrow.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { ClosureType, Type } from "../../types/type.ts";
import { joinOf, membersOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { functionOf } from "../declarations/signatures.ts";
import { replacing } from "../queries.ts";
import { moduleType } from "../values/results.ts";
import { argumentsAfter, isMethodCall } from "./arguments.ts";
import { type Invocation, invocationOf, type ResolvedCall, resolveCall, resolveInvocation } from "./calls.ts";

export interface ForwardedCall extends ResolvedCall {
  /** How many written arguments come before those that are passed on. */
  readonly skipped: number;
}

/** The call that `pcall(f, ...)` or `xpcall(f, handler, ...)` makes, if it passes any arguments. */
export function forwardedCall(db: Analysis, file: SourceFile, call: CallExpr): ForwardedCall | undefined {
  const name = db.modelOf(file).builtins.nameOf(call.callee);
  const skipped = name === "pcall" ? 1 : name === "xpcall" ? 2 : undefined;
  if (skipped === undefined || call.args.length <= skipped) return undefined;
  const outer = invocationOf(db, file, call);
  const inner = { ...outer, args: argumentsAfter(outer.args, skipped), owner: () => UNKNOWN };
  return { ...resolveInvocation(db, outer.args.typeAt(0), inner), skipped };
}

/** The call that takes a written argument in the end, and the argument's position in it. */
export function destinationOf(
  db: Analysis,
  file: SourceFile,
  call: CallExpr,
  index: number,
): { resolved: ResolvedCall; position: number } {
  const forwarded = index > 0 ? forwardedCall(db, file, call) : undefined;
  return forwarded && index >= forwarded.skipped
    ? { resolved: forwarded, position: index - forwarded.skipped }
    : { resolved: resolveCall(db, file, call), position: index + (isMethodCall(call) ? 1 : 0) };
}

/** What an unannotated function gives, if that is one of its arguments or the module that one names. */
export function resultFromArgument(db: Analysis, closure: ClosureType, { args, file }: Invocation): Type | undefined {
  const echo = echoOf(db, closure);
  if (!echo || echo.position >= args.count) return undefined;
  const given = args.typeAt(echo.position);
  // The function may have ruled some of a union out.
  if (echo.modulePrefix === undefined) return joinOf(membersOf(widen(softenNil(db, given))));
  const module = given.kind === "literal" && file && resolveModule(db, echo.modulePrefix + given.value, file);
  return module ? moduleType(db, module) : undefined;
}

/** A function whose one `return` gives the parameter at `position`, or else `require(modulePrefix .. parameter)`. */
interface Echo {
  readonly position: number;
  readonly modulePrefix: string | undefined;
}

const echoOf = defineQuery({
  name: "echoOf",
  compute(db: Analysis, closure: ClosureType): Echo | undefined {
    const func = functionOf(db, closure)?.node;
    const model = db.modelOf(closure.file);
    const { scopes } = model;
    const [statement, ...others] = func ? scopes.returnsOf(func) : [];
    const returned = others.length === 0 ? statement?.values[0] : undefined;
    if (!func || !returned) return undefined;
    const required = requiredBy(model, returned);
    const name = required?.name ?? returned;
    const parameter = name.kind === "Name" ? scopes.variableOf(name) : undefined;
    const index = parameter?.writes.length === 0 ? func.parameters.indexOf(parameter.binding) : -1;
    if (index < 0 || (!required && parameter!.reads.some(mayExtend))) return undefined;
    return { position: index + (func.self ? 1 : 0), modulePrefix: required?.prefix };
  },
  equals: (left, right) => left?.position === right?.position && left?.modulePrefix === right?.modulePrefix,
  cycle: replacing<Echo | undefined>(undefined),
});

/** The parts of `require(prefix .. name)`, written out or kept in a local. */
function requiredBy({ scopes, builtins }: FileModel, value: Expr): { prefix: string; name: Expr } | undefined {
  const kept = value.kind === "Name" ? scopes.variableOf(value) : undefined;
  const call = kept?.writes.length === 0 ? storedValue(kept.binding) : value;
  const name = call?.kind === "Call" && builtins.nameOf(call.callee) === "require" ? call.args[0] : undefined;
  return name?.kind === "Binary" && name.operator === ".." && name.left.kind === "String"
    ? { prefix: name.left.value, name: name.right }
    : name && { prefix: "", name };
}

/** Whether a use of a table may give it members that its caller does not see. */
function mayExtend({ parent }: Node): boolean {
  if (parent?.kind === "Call") return parent.parent?.kind === "ExprStatement";
  return (parent?.kind === "Member" || parent?.kind === "Index") && isAssigned(parent);
}
