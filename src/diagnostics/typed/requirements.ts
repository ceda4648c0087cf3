/**
 * What a place demands of its value.
 *
 * Inference expects types in many places, to type callbacks and rank completions. Only some of those expectations are
 * promises that an annotation makes, and only these are checked.
 */

import { docOfWrite, type Write, writeOf } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import { attributesIn, tagOf } from "../../index/tags.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import { parameterTypeAt, problemsWith } from "../../infer/calls/problems.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import { parameterInScope } from "../../infer/declarations/type-names.ts";
import { expectedTable, expectedType, wantedResults } from "../../infer/values/expected.ts";
import { declaredType } from "../../infer/values/writes.ts";
import type { CallExpr, Expr, FunctionExpr, TableExpr } from "../../syntax/ast.ts";
import { isAssignable, isWildcard, type Mismatch, mismatchOf } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf, withoutNil } from "../../types/narrow.ts";
import { isGradual, NEVER, TABLE, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";
import { certainPart } from "./evidence.ts";
import { isMeantToFail } from "./expected-failures.ts";
import { alternativesOf } from "./presence-tests.ts";
import { resolvedCall } from "./resolution.ts";
import { isRewrittenField } from "./stores.ts";

/** Whether an annotation demands the type that is expected of an expression. */
export function isRequired(ctx: FileContext, expr: Expr): boolean {
  let node = expr;
  while (node.parent?.kind === "Paren" || node.parent?.kind === "Ternary" || node.parent?.kind === "Binary") {
    // In `options or {}` the table stands for no options at all.
    if (node.kind === "Table" && node.fields.length === 0 && node.parent.kind === "Binary") return false;
    node = node.parent;
  }
  const { parent } = node;
  if (parent?.kind === "Call") return parent.callee !== node && isRequiredArgument(ctx, parent, node);
  if (parent?.kind === "Return") {
    const body = ctx.model.scopes.bodyOf(parent);
    return tagOf(parent.doc, "TypeTag") !== undefined || (body.kind === "Function" && !!requiredResults(ctx, body));
  }
  const write = writeOf(node);
  if (!write || declaresType(write) || isMockOfGlobal(ctx, node)) return false;
  if (declaredType(ctx.db, ctx.file, write)) return true;
  if (write.kind !== "TableField") return false;
  const table = write.parent as TableExpr;
  return requiredTable(ctx, table) !== undefined || (node.kind === "Function" && isClassTable(table));
}

/** `_G.ngx = { ... }` in a test has only what the test needs. */
function isMockOfGlobal({ file, model }: FileContext, value: Expr): boolean {
  const write = value.kind === "Table" && isTestFile(file) ? writeOf(value) : undefined;
  if (!write || tagOf(docOfWrite(write), "TypeTag")) return false;
  if (write.kind === "Member") return write.object.kind === "Name" && write.object.text === "_G";
  return write.kind === "Name" && !model.scopes.variableOf(write);
}

/** The constructor under a `@class` need not be a whole instance, but what it gives a declared field must fit. */
export function isClassTable(table: TableExpr): boolean {
  const write = writeOf(table);
  return tagOf(write && docOfWrite(write), "ClassTag") !== undefined && !skipsFieldChecks(table);
}

/** The value under a `@class` or an `@enum` is where the type comes from. */
export function declaresType(write: Write): boolean {
  const doc = docOfWrite(write);
  return (tagOf(doc, "ClassTag") ?? tagOf(doc, "EnumTag")) !== undefined;
}

/** A parameter that mentions a type parameter expects what the other arguments happen to be. */
function isRequiredArgument(ctx: FileContext, call: CallExpr, argument: Expr): boolean {
  const { chosen, isOpen, signatures, invocation } = resolvedCall(ctx, call);
  const position = call.args.indexOf(argument) + (isMethodCall(call) ? 1 : 0);
  const declared = chosen && (chosen.parameters[position]?.type ?? parameterTypeAt(chosen, position));
  if (!declared || isGradual(declared) || declared === TABLE || isOpen || isMeantToFail(ctx, call)) return false;
  // Overloads are chosen without looking deep into a constructor, so another that takes any table may be the one meant.
  const isAlternative = (other: SignatureType): boolean =>
    other !== chosen &&
    other.parameters[position] !== undefined &&
    receiversOf(ctx.db, other.parameters[position].type).includes(TABLE) &&
    problemsWith(ctx.db, other, invocation.args).length === 0;
  if (argument.kind === "Table" && signatures.some(isAlternative)) return false;
  return (
    !declared.isGeneric ||
    substitute(declared, new Map(chosen.typeParameters.map((each) => [each, UNKNOWN]))) === declared
  );
}

/** The table types of which a constructor must be one. Its fields are then checked one by one. */
export function requiredTable(ctx: FileContext, table: TableExpr): Type | undefined {
  return ctx.memoOfNode(findRequiredTable, table);
}

function findRequiredTable(ctx: FileContext, table: TableExpr): Type | undefined {
  const { db, file } = ctx;
  const wanted = isRequired(ctx, table) ? expectedTable(db, file, table) : undefined;
  if (!wanted || skipsFieldChecks(table)) return undefined;
  const takesAnyTable = receiversOf(db, expectedType(db, file, table)!).some(
    (each) => each === TABLE || isWildcard(each),
  );
  return takesAnyTable ? undefined : wanted;
}

/** `@[lsp_optimization("skip_table_fields_check")]`, or its older name, above the statement. */
function skipsFieldChecks(table: TableExpr): boolean {
  const write = writeOf(table);
  return attributesIn(write && docOfWrite(write)?.tags).some(
    ({ name, args: [code] }) =>
      name.text === "lsp_optimization" && code?.kind === "LiteralType" && code.value !== "delayed_definition",
  );
}

/** The rows of results that a function must give: by its own annotations, or by those of its place. */
export function requiredResults(ctx: FileContext, func: FunctionExpr): Type | undefined {
  return ctx.memoOfNode(findRequiredResults, func);
}

function findRequiredResults(ctx: FileContext, func: FunctionExpr): Type | undefined {
  const { db, file } = ctx;
  return declaredResults(db, file, func) ?? (isRequired(ctx, func) ? wantedResults(db, file, func) : undefined);
}

/**
 * Whether a plain value stands for a type that the caller chooses. A function that asks what it was given may well
 * answer in kind, and a constraint or a table may be all that its author means by the parameter.
 */
function breaksRigidParameter({ db, file, model }: FileContext, expr: Expr, found: Type, expected: Type): boolean {
  if (expected.kind !== "parameter" || db.constraintOf(expected)) return false;
  if (!/^(?:string|number|boolean)$/.test(runtimeNameOf(db, found) ?? "")) return false;
  if (parameterInScope(db, file, expr, expected.name) !== expected) return false;
  const body = model.scopes.bodyOf(expr);
  return !model.flow.versionsOf(body).some((each) => "test" in each && each.test.kind !== "truthy");
}

/** `@param` on a function literal says which subclass it is given here, as `@type` does on a value. */
function isDowncast({ db }: FileContext, { refusal }: Mismatch): boolean {
  if (!refusal?.given) return false;
  const { parameter, given } = refusal;
  return (
    receiversOf(db, given).every(({ kind }) => kind === "class") &&
    isAssignable(db, withoutNil(db, parameter.type), given)
  );
}

/** Why a value does not fit its place; undefined too if that is uncertain or is reported at a field of it. */
export function mismatchOfValue(
  ctx: FileContext,
  expr: Expr | undefined,
  found: Type,
  expected: Type,
): Mismatch | undefined {
  if (expr && breaksRigidParameter(ctx, expr, found, expected))
    return { source: found, target: expected, path: [], isMissing: false };
  // No annotation says `never` or names an inferred table, so such a place comes from narrowing or from `self`.
  if (expected === NEVER || expected.kind === "object" || isAssignable(ctx.db, found, expected)) return undefined;
  const mismatch = mismatchOf(ctx.db, certainPart(ctx, found, expr), expected);
  if (!mismatch || (expr?.kind === "Function" && isDowncast(ctx, mismatch))) return undefined;
  if (expr && isMockOfGlobal(ctx, expr)) return undefined;
  const isCheckedByField =
    expr &&
    alternativesOf(expr).some((each) => each.kind === "Table" && (requiredTable(ctx, each) || skipsFieldChecks(each)));
  return isCheckedByField || (expr && isRewrittenField(ctx, expr)) ? undefined : mismatch;
}
