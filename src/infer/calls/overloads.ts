/** Fits arguments to signatures: which overload is meant, with which type arguments, and what is wrong with the rest. */
import { unwrap } from "../../syntax/walk.ts";
import { acceptsNil, isWildcard, type Mismatch, mismatchOf, type Rigour } from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import { fieldOf } from "../../types/indexing.ts";
import { NO_BINDINGS, packOf, shapeOf } from "../../types/make.ts";
import { dropFirst, restElementOf } from "../../types/packs.ts";
import { isGradual, isNil, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { Bindings, Parameter, SignatureType, Type } from "../../types/type.ts";
import { parametersOf, Unifier } from "../../types/unify.ts";
import { isLoose, membersOf, optional } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { type Arguments, allValuesOf, argumentsWith, someArgument } from "./arguments.ts";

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
    if (parameters[position]?.type === UNKNOWN || (isWildcard(declared) && !bounds.has(declared))) continue;
    const expected = substitute(declared, bounds);
    const mismatch = isGradual(expected) ? undefined : mismatchOf(db, args.typeAt(position), expected, rigour);
    if (mismatch) problems.push({ kind: "mismatch", position, expected, mismatch });
  }
  if (!overflow?.rest && given < required) problems.push({ kind: "missing", position: given });
  return problems;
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

/** The overloads that suit the arguments best: one, unless an unknown argument or a union leaves it open. The main one first. */
export function chooseOverloads(
  db: Analysis,
  signatures: readonly SignatureType[],
  args: Arguments,
): readonly SignatureType[] {
  return signatures.length < 2 ? signatures : chooseAmong(db, signatures, args);
}

function chooseAmong(db: Analysis, signatures: readonly SignatureType[], args: Arguments): readonly SignatureType[] {
  // Strictly, a loose union fits only an overload that takes all of it, although the value is just one of its members.
  const hasLoose = someArgument(args, isLoose);
  for (const rigour of hasLoose ? (["lenient"] as const) : (["strict", "lenient"] as const)) {
    const fitting = signatures.filter((signature) => problemsWith(db, signature, args, rigour).length === 0);
    if (fitting.length > 0) return best(fitting, (signature) => closeness(db, signature, args));
  }
  const shared = overloadsSharing(db, signatures, args);
  if (shared) return shared;
  // None fits, perhaps because the call is half typed: too few arguments are then the least of faults.
  const cost = (problem: CallProblem): number => (problem.kind === "missing" ? 1 : problem.kind === "mismatch" ? 2 : 4);
  return best(
    signatures,
    (each) => -problemsWith(db, each, args).reduce((sum, problem) => sum + cost(problem), 0),
  ).slice(0, 1);
}

/** An argument whose union has more members than this is not tried member by member. */
const MAX_SHARED_MEMBERS = 16;

/** The overloads that between them take each member of an argument's union, if they do. */
export function overloadsSharing(
  db: Analysis,
  signatures: readonly SignatureType[],
  args: Arguments,
): SignatureType[] | undefined {
  for (let split = 0; split < args.count; split++) {
    const members = membersOf(db.expand(args.typeAt(split)));
    if (members.length < 2 || members.length > MAX_SHARED_MEMBERS) continue;
    const takers = members.map((member) => {
      const one = argumentsWith(args, split, member);
      const fitting = signatures.filter((signature) => problemsWith(db, signature, one).length === 0);
      return fitting.length > 0 ? best(fitting, (signature) => closeness(db, signature, one))[0] : undefined;
    });
    if (takers.every((taker) => taker !== undefined)) return [...new Set(takers)];
  }
  return undefined;
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  if (items.length === 1) return [...items];
  const scores = items.map(score);
  const highest = Math.max(...scores);
  return items.filter((_, index) => scores[index] === highest);
}

/**
 * A literal that matches counts most, then a parameter that says anything, then a narrow one, then a named one rather
 * than `...`, then having none left over.
 */
function closeness(db: Analysis, signature: SignatureType, args: Arguments): number {
  let score = 0;
  for (let position = 0; position < args.count; position++) {
    const given = db.expand(args.typeAt(position));
    const wanted = membersOf(db.expand(parameterTypeAt(signature, position) ?? UNKNOWN));
    if (isWildcard(given)) continue;
    const isLiteral =
      given.kind === "literal" && wanted.some((each) => each.kind === "literal" && each.value === given.value);
    if (isLiteral) score += wanted.every(({ kind }) => kind === "literal") ? 1000 : 500;
    else if (!wanted.some(isWildcard)) score += 100 + exactness(db, given, wanted);
    else continue;
    if (position < signature.parameters.length) score += 10;
  }
  const hasUnknown = someArgument(args, isWildcard);
  const slack = Math.max(0, signature.parameters.length - args.count) + (signature.rest ? 1 : 0);
  return hasUnknown ? score : score - slack;
}

/** Highest for the argument's own type alone, and less with each step up its ancestors. */
function exactness(db: Analysis, given: Type, wanted: readonly Type[]): number {
  const steps = lineageOf(db, given.kind === "literal" ? given.base : given).findIndex((each) => wanted.includes(each));
  const isAlone = wanted.filter((each) => !isNil(each)).length === 1;
  return steps < 0 ? 0 : Math.max(0, 60 - 10 * steps) + (isAlone ? 5 : 0);
}

/**
 * The type arguments of a call. A function literal is typed by its parameter, which may mention them too: so
 * literals come last, in order, and for the one at `before` only those ahead of it are read.
 */
export function inferTypeArguments(
  db: Analysis,
  signature: SignatureType,
  args: Arguments,
  given: readonly Type[],
  before: number = Number.POSITIVE_INFINITY,
): Map<Type, Type> {
  const { typeParameters, parameters } = signature;
  const explicit = new Map<Type, Type>(
    given.slice(0, typeParameters.length).map((type, index) => [typeParameters[index]!, type]),
  );
  const unifier = new Unifier(db, typeParameters.slice(given.length));
  const available = args.count + (parameters.length > args.count ? args.overflow().elements.length : 0);
  const positions = Array.from({ length: Math.min(parameters.length, available) }, (_, position) => position);
  const isLiteral = (position: number): boolean => {
    const expr = args.exprAt(position);
    return expr !== undefined && unwrap(expr).kind === "Function";
  };
  const matchAt = (position: number): void => {
    const { type, isOptional } = parameters[position]!;
    if (type.isGeneric) unifier.match(isOptional ? optional(type) : type, args.typeAt(position));
  };
  for (const position of positions) if (position !== before && !isLiteral(position)) matchAt(position);
  const options = parameters[before];
  const data = options?.type.isGeneric ? dataBesideCallbacks(db, args, before) : undefined;
  if (data && !membersOf(db.expand(options!.type)).some(isWildcard)) unifier.match(options!.type, data);
  if (signature.rest?.isGeneric) {
    unifier.matchSequence(
      dropFirst(parametersOf(signature), parameters.length),
      dropFirst(allValuesOf(args), parameters.length),
    );
  }
  for (const position of positions) if (position < before && isLiteral(position)) matchAt(position);
  inferFromBound(db, signature, unifier);
  return new Map([...unifier.solution(), ...explicit]);
}

/** The other fields of a constructor that holds function literals, which are typed from them. */
function dataBesideCallbacks(db: Analysis, args: Arguments, position: number): Type | undefined {
  const table = args.exprAt(position);
  if (table?.kind !== "Table" || !table.fields.some(({ value }) => value.kind === "Function")) return undefined;
  return shapeOf(
    table.fields.flatMap(({ name, value }) => {
      const type = name && value.kind !== "Function" ? fieldOf(db, args.typeAt(position), name.text) : undefined;
      return name && type ? [{ key: name.text, type, isReadonly: false }] : [];
    }),
  );
}

/**
 * A type parameter that no argument mentions may follow from one that is bound: by its constraint, as in `T: V[]`, or
 * because the results are an iterator and the state that a loop passes to it, as in `fun(t: table<K, V>): K, V` and `T`.
 */
function inferFromBound(db: Analysis, { typeParameters, results }: SignatureType, unifier: Unifier): void {
  const { bindings } = unifier;
  if (typeParameters.every((each) => bindings.has(each))) return;
  for (const parameter of typeParameters) {
    const [constraint, bound] = [db.constraintOf(parameter), bindings.get(parameter)];
    if (constraint && bound) unifier.fillIn(packOf([constraint]), packOf([bound]));
  }
  const [iterator, state] = results.kind === "pack" ? results.elements : [];
  const walked = state && bindings.get(state);
  if (iterator?.kind === "signature" && walked) unifier.fillIn(parametersOf(iterator), packOf([walked]));
}
