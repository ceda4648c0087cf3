/** Unannotated functions whose result is one of their arguments, or the module that one names. */
import { isAssigned, storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { resolveModule } from "../../index/modules.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import { softenNil } from "../../types/narrow.ts";
import type { ClosureType, Type } from "../../types/type.ts";
import { joinOf, membersOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { functionOf } from "../declarations/signatures.ts";
import { replacing } from "../queries.ts";
import type { Invocation } from "./invocation.ts";

/** What an unannotated function gives, if that is one of its arguments or the module that one names. */
export function resultFromArgument(db: Analysis, closure: ClosureType, { args, file }: Invocation): Type | undefined {
  const echo = echoOf(db, closure);
  if (!echo || echo.position >= args.count) return undefined;
  const given = args.typeAt(echo.position);
  // The function may have ruled some of a union out.
  if (echo.modulePrefix === undefined) return joinOf(membersOf(widen(softenNil(db, given))));
  const module = given.kind === "literal" && file && resolveModule(db, echo.modulePrefix + given.value, file);
  return module ? db.moduleType(module) : undefined;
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
    const index = parameter?.isReassigned === false ? func.parameters.indexOf(parameter.binding) : -1;
    if (index < 0 || (!required && parameter!.reads.some(mayExtend))) return undefined;
    return { position: index + (func.self ? 1 : 0), modulePrefix: required?.prefix };
  },
  equals: (left, right) => left?.position === right?.position && left?.modulePrefix === right?.modulePrefix,
  cycle: replacing<Echo | undefined>(undefined),
});

/** The parts of `require(prefix .. name)`, written out or kept in a local. */
function requiredBy({ scopes, builtins }: FileModel, value: Expr): { prefix: string; name: Expr } | undefined {
  const kept = value.kind === "Name" ? scopes.variableOf(value) : undefined;
  const call = kept?.isReassigned === false ? storedValue(kept.binding) : value;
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
