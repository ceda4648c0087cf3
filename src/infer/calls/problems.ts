/** What keeps the arguments of a call from fitting one signature. */

import {
  acceptsNil,
  isAssignable,
  isWildcard,
  type Mismatch,
  mismatchOf,
  type Rigour,
} from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import { bindAll } from "../../types/generics.ts";
import { NO_BINDINGS, signatureOf } from "../../types/make.ts";
import { restElementOf } from "../../types/packs.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import { bindSelf, substitute } from "../../types/substitute.ts";
import type { Bindings, Parameter, SignatureType, Type } from "../../types/type.ts";
import { mapUnion, nonLiteralsOf, optional } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import type { Arguments } from "./arguments.ts";
import type { Invocation } from "./invocation.ts";
import { matchArguments } from "./type-arguments.ts";

/** Positions count the receiver of a method call as 0. */
export type CallProblem =
  | { readonly kind: "missing"; readonly position: number }
  | { readonly kind: "extra"; readonly position: number }
  | { readonly kind: "mismatch"; readonly position: number; readonly expected: Type; readonly mismatch: Mismatch };

/** What a signature takes at a position, with nil if that is optional. */
export function parameterTypeAt(signature: SignatureType, position: number): Type | undefined {
  const parameter = signature.parameters[position];
  if (!parameter) return restElementOf({ elements: [], rest: signature.rest });
  return parameter.isOptional ? optional(parameter.type) : parameter.type;
}

/** Each thing that keeps the arguments from fitting, the wrong types first. */
export function problemsWith(
  db: Analysis,
  signature: SignatureType,
  args: Arguments,
  rigour: Rigour = "lenient",
): CallProblem[] {
  const problems: CallProblem[] = [];
  const { parameters } = signature;
  const bounds = signature.typeParameters.length > 0 ? boundsOf(db, signature) : NO_BINDINGS;
  let required = parameters.length;
  while (required > args.count && isOmissible(db, parameters[required - 1]!, bounds)) required--;
  // The further values of a last call count only where one is needed: elsewhere they are passed by accident.
  const overflow = required > args.count ? args.overflow() : undefined;
  const given = Math.max(args.count, Math.min(required, args.count + (overflow?.elements.length ?? 0)));
  for (let position = 0; position < given; position++) {
    const declared = parameterTypeAt(signature, position);
    if (!declared) return [...problems, { kind: "extra", position }];
    if (parameters[position]?.type === UNKNOWN) continue;
    // A callback may take less than a constraint, since it is given only the type argument.
    const isCallback = bounds.size > 0 && declared.isGeneric && wantsFunction(db, declared);
    const bounded = substitute(declared, isCallback ? bindAll(signature.typeParameters, UNKNOWN) : bounds);
    const choices =
      bounded.isGeneric && parameters[position]?.name !== "self" ? bySelf(db, signature, args, bounded) : [bounded];
    const [expected = bounded] = choices;
    if (isWildcard(db.expand(expected)) || (declared.kind === "computed" && declared.isGeneric)) continue;
    const mismatch = mismatchOf(db, args.typeAt(position), expected, rigour);
    if (mismatch && !choices.slice(1).some((each) => isAssignable(db, args.typeAt(position), each)))
      problems.push({ kind: "mismatch", position, expected, mismatch });
  }
  if (!overflow?.rest && given < required) problems.push({ kind: "missing", position: given });
  return problems;
}

/**
 * The annotated callbacks among the arguments whose parameters do not fit, once the other arguments have fixed the type
 * arguments.
 */
export function problemsWithCallbacks(
  db: Analysis,
  signature: SignatureType,
  { args, typeArguments }: Invocation,
): CallProblem[] {
  const problems: CallProblem[] = [];
  const count = signature.typeParameters.length > 0 ? Math.min(args.count, signature.parameters.length) : 0;
  for (let position = 0; position < count; position++) {
    const declared = parameterTypeAt(signature, position)!;
    if (!declared.isGeneric || !wantsFunction(db, declared) || !isAnnotatedFunction(db, args.typeAt(position)))
      continue;
    const { bindings } = matchArguments(db, signature, args, typeArguments, position);
    const unknowns = bindAll(signature.typeParameters, UNKNOWN);
    // What it returns may widen a type argument, so only what it is given is filled in.
    const expected = mapUnion(db.expand(declared), (each) =>
      each.kind === "signature"
        ? substitute(
            signatureOf({ ...each, results: substitute(each.results, unknowns) }),
            new Map([...unknowns, ...bindings]),
          )
        : substitute(each, unknowns),
    );
    const mismatch = mismatchOf(db, args.typeAt(position), expected);
    if (mismatch) problems.push({ kind: "mismatch", position, expected, mismatch });
  }
  return problems;
}

function wantsFunction(db: Analysis, type: Type): boolean {
  return nonLiteralsOf(db.expand(type)).some(({ kind }) => kind === "signature");
}

function isAnnotatedFunction(db: Analysis, type: Type): boolean {
  return db.signaturesOf(type).some(({ parameters }) => parameters.some((each) => each.type !== UNKNOWN));
}

/** A parameter's type with `self` as the receiver's class, and as each ancestor, in which the method may be written. */
function bySelf(db: Analysis, { parameters }: SignatureType, args: Arguments, type: Type): Type[] {
  const receiver = parameters[0]?.name === "self" ? db.expand(args.typeAt(0)) : args.owner?.();
  if (receiver?.kind !== "class" || bindSelf(type, receiver) === type) return [type];
  return lineageOf(db, receiver).map((each) => bindSelf(type, each));
}

/** A type parameter takes whatever its constraint takes. */
function boundsOf(db: Analysis, { typeParameters }: SignatureType): Bindings {
  const bounds = new Map<Type, Type>();
  for (const parameter of typeParameters) bounds.set(parameter, db.constraintOf(parameter) ?? UNKNOWN);
  return bounds;
}

function isOmissible(db: Analysis, { type, isOptional }: Parameter, bounds: Bindings): boolean {
  return isOptional || (type.kind !== "self" && type.kind !== "capture" && !bounds.has(type) && acceptsNil(db, type));
}
