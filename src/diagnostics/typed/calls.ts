/** What is wrong with the arguments of a call. Four rules share the answer, so that a call has one kind of fault. */

import { writeOf } from "../../index/assignments.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import type { ResolvedCall } from "../../infer/calls/calls.ts";
import { forwardedCall } from "../../infer/calls/forwarding.ts";
import { overloadsSharing } from "../../infer/calls/overloads.ts";
import { type CallProblem, parameterTypeAt, problemsWith, problemsWithCallbacks } from "../../infer/calls/problems.ts";
import { functionOf, paramTagOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { CallExpr, FunctionExpr } from "../../syntax/ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { SELF, UNKNOWN } from "../../types/primitives.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import { membersOf, optional } from "../../types/union.ts";
import type { RelatedLocation } from "../diagnostic.ts";
import type { FileContext } from "../rule.ts";
import { expectsFailure, isMeantToFail } from "./expected-failures.ts";
import { counted, explainMismatch, relatedTo, showCode, showType } from "./explain.ts";
import { mismatchOfValue } from "./requirements.ts";
import { resolvedCall } from "./resolution.ts";
import { isForAnotherVersion } from "./versions.ts";

/** Overloads whose failure a message explains. */
const MAX_EXPLAINED_OVERLOADS = 5;

export interface FaultyCall {
  readonly call: CallExpr;
  readonly resolved: ResolvedCall;
  /** The signature that comes closest to taking the arguments. */
  readonly signature: SignatureType;
  readonly problems: readonly CallProblem[];
  readonly definition: Located<FunctionExpr> | undefined;
}

/** Undefined if some signature takes the arguments, or may. */
export function faultyCall(ctx: FileContext, call: CallExpr): FaultyCall | undefined {
  return ctx.memoOfNode(examine, call);
}

/**
 * The faults of the call that `pcall` makes. Code uses `pcall` when an argument may be wrong, so a union need only
 * partly fit.
 */
export function faultyForwardedCall(ctx: FileContext, call: CallExpr): FaultyCall | undefined {
  const forwarded = forwardedCall(ctx.db, ctx.file, call);
  const faulty = forwarded && !expectsFailure(ctx, call) ? examine(ctx, call, forwarded) : undefined;
  if (!faulty) return undefined;
  const { args } = faulty.resolved.invocation;
  const mayFit = (problem: CallProblem): boolean =>
    problem.kind === "mismatch" &&
    membersOf(ctx.db.expand(args.typeAt(problem.position))).some((each) =>
      isAssignable(ctx.db, each, problem.expected),
    );
  return { ...faulty, problems: faulty.problems.filter((problem) => !mayFit(problem)) };
}

function examine(
  ctx: FileContext,
  call: CallExpr,
  resolved: ResolvedCall = resolvedCall(ctx, call),
): FaultyCall | undefined {
  const { signatures, invocation, isOpen } = resolved;
  // The best overload may be one that is half typed, but a finished `table.insert` with two arguments appends.
  const appends = invocation.args.count === 2 && ctx.model.builtins.nameOf(call.callee) === "table.insert";
  const chosen = appends
    ? (signatures.find(({ parameters }) => parameters.length === 2) ?? resolved.chosen)
    : resolved.chosen;
  if (!chosen || isOpen) return undefined;
  const plain = problemsWith(ctx.db, chosen, invocation.args);
  const problems = plain.length > 0 ? plain : problemsWithCallbacks(ctx.db, chosen, invocation);
  return problems.length > 0 && !isMeantToFail(ctx, call) ? judge(ctx, call, resolved, chosen, problems) : undefined;
}

/** Keeps those of the problems that are certain, and that no other signature is free of. */
function judge(
  ctx: FileContext,
  call: CallExpr,
  resolved: ResolvedCall,
  signature: SignatureType,
  all: readonly CallProblem[],
): FaultyCall | undefined {
  const { db } = ctx;
  const { signatures, invocation } = resolved;
  if (signatures.length > 1 && overloadsSharing(db, signatures, invocation.args)) return undefined;
  const closure = receiversOf(db, resolved.callee).find((each) => db.signaturesOf(each).includes(signature));
  const definition = closure?.kind === "closure" ? functionOf(db, closure) : undefined;
  if (isForAnotherVersion(ctx, call, definition)) return undefined;
  const faulty = { call, resolved, signature, problems: all, definition };
  const problems = all.filter((problem) => isFault(ctx, faulty, problem));
  const isFaultyFor = (other: SignatureType): boolean =>
    problemsWith(db, other, invocation.args).some((each) => each.kind !== "mismatch" || isFault(ctx, faulty, each));
  if (problems.length === 0 || (signatures.length > 1 && !signatures.every(isFaultyFor))) return undefined;
  // A wrong count shifts the arguments, so it is the cause of whatever else is wrong.
  const miscounts = problems.filter(({ kind }) => kind !== "mismatch");
  return { ...faulty, problems: miscounts.length > 0 ? miscounts : problems };
}

function isFault(ctx: FileContext, faulty: FaultyCall, problem: CallProblem): boolean {
  const { args } = faulty.resolved.invocation;
  switch (problem.kind) {
    case "mismatch": {
      const { position, expected } = problem;
      // A table that inherits from `string` or `io` is meant to hold methods for their values.
      if (
        position === 0 &&
        isMethodCall(faulty.call) &&
        args.typeAt(0).kind === "object" &&
        faulty.definition?.file.placement.origin === "std"
      )
        return false;
      const differsFrom = (type: Type): boolean =>
        !!mismatchOfValue(ctx, args.exprAt(position), args.typeAt(position), type);
      // `@param ... T[]` is a common way to say that `{ ... }` is a list of `T`.
      const isListed = position >= faulty.signature.parameters.length && expected.kind === "array";
      return differsFrom(expected) && (!isListed || differsFrom(optional(expected.element)));
    }
    case "missing":
      // The callback type that `...` is typed from may name fewer values than are passed.
      return faulty.call.args.at(-1)?.kind !== "Vararg" && !lacksOnlyIdleSelf(ctx, faulty);
    case "extra": {
      const isOnlyReceiver = args.count === 1 && isMethodCall(faulty.call);
      const mayBeNothing = ["Vararg", "Nil", "Missing"].includes(args.exprAt(problem.position)!.kind);
      return !isOnlyReceiver && !(mayBeNothing && problem.position === args.count - 1) && hasFixedArity(ctx, faulty);
    }
  }
}

/** `Class.method()` works if the method never looks at `self`, and a plain parameter of that name is optional. */
function lacksOnlyIdleSelf({ db }: FileContext, { signature, definition }: FaultyCall): boolean {
  if (isAnnotated(signature) && signature.parameters.length > 1) return false;
  if (!definition) return !isAnnotated(signature);
  const { file, node } = definition;
  if (signature.parameters[0]?.type !== SELF || db.offerOf(file).isDefinition) return false;
  return !node.self || db.modelOf(file).scopes.variableOf(node.self)?.isRead === false;
}

function isAnnotated({ parameters, results }: SignatureType): boolean {
  return results.kind !== "computed" || parameters.some(({ type }) => type !== UNKNOWN && type !== SELF);
}

/** A stub, a mock, a callback or a method that is overridden leaves out the parameters that it has no use for. */
function hasFixedArity({ db }: FileContext, { call, signature, definition }: FaultyCall): boolean {
  if (isAnnotated(signature) || (definition && db.offerOf(definition.file).isDefinition)) return true;
  const write = definition && writeOf(definition.node);
  if (!definition || !write) return false;
  const { node, file } = definition;
  const { callee } = call;
  const isStub = node.body.statements.length === 0 && (node.parameters.length === 0 || write.kind === "Member");
  if (isStub || (callee.kind !== "Name" && callee.kind !== "Member")) return false;
  if (write.kind === "Binding" || write.kind === "Name") {
    const isReassigned = db.modelOf(file).scopes.variableOf(write)?.isReassigned;
    return callee.kind === "Name" && callee.text === write.text && !isReassigned;
  }
  if (callee.kind !== "Member" || node.parent?.kind !== "FunctionStatement" || node.parameters.length === 0)
    return false;
  const isOnSelf = callee.object.kind === "Name" && callee.object.text === "self";
  // A name that several files define is an interface, of which this is one implementation.
  return (callee.isMethod && !node.self) || (!isOnSelf && db.tables.nameWriters.get(callee.name.text).length < 2);
}

export const COLON_HINT = " Did you mean to call it with `:`?";

/** Whether a method is called with a dot and without an object for `self`. */
export function lacksReceiver({ call: { callee, args }, signature: { parameters } }: FaultyCall): boolean {
  const passesSelf = args[0]?.kind === "Name" && args[0].text === "self";
  const isDotted = callee.kind === "Member" && !callee.isMethod;
  return isDotted && parameters[0]?.name === "self" && !passesSelf && args.length < parameters.length;
}

export function showCallee(ctx: FileContext, { callee }: Pick<CallExpr, "callee">): string {
  return showCode(ctx, callee, callee.kind === "Member" ? `\`${callee.name.text}\`` : "this function");
}

export function showParameter({ parameters }: SignatureType, position: number): string {
  return `\`${parameters[position]?.name ?? "..."}\``;
}

/** A line for each overload, saying why it does not take the arguments. Empty if there is only one. */
export function explainOverloads(ctx: FileContext, { call, resolved }: FaultyCall): string {
  const signatures = [...new Set(resolved.signatures)];
  if (signatures.length < 2) return "";
  const { args } = resolved.invocation;
  const lines = signatures.slice(0, MAX_EXPLAINED_OVERLOADS).map((signature) => {
    const { kind, position, ...rest } = problemsWith(ctx.db, signature, args)[0]!;
    const parameter = showParameter(signature, position);
    const reason =
      "mismatch" in rest
        ? `${parameter} ${explainMismatch(ctx, rest.expected, args.typeAt(position), rest.mismatch)}`
        : kind === "missing"
          ? `${parameter} is missing.`
          : `it takes ${counted(Math.max(0, position - Number(isMethodCall(call))), "argument")}.`;
    return `\n- ${showType(ctx, signature)}: ${reason}`;
  });
  const more = signatures.length - lines.length;
  return `\nNo overload fits:${lines.join("")}${more > 0 ? `\n- and ${more} more.` : ""}`;
}

export function relatedToParameter({ definition, signature }: FaultyCall, position: number): RelatedLocation[] {
  const tag = definition && paramTagOf(definition.node, signature.parameters[position]?.name ?? "...");
  if (!tag) return relatedTo(definition, "The function is defined here.");
  return relatedTo({ file: definition.file, node: tag }, "The parameter is declared here.");
}

/** Whether the parameter is a type parameter, so that what the argument breaks is its constraint. */
export function breaksConstraint(ctx: FileContext, { signature }: FaultyCall, position: number): boolean {
  const declared = signature.parameters[position]?.type ?? parameterTypeAt(signature, position);
  return declared?.kind === "parameter" && ctx.db.constraintOf(declared) !== undefined;
}
