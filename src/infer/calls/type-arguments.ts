/** What the arguments of a call say of its type parameters. */

import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isWildcard } from "../../types/assignable.ts";
import { positionParametersOf } from "../../types/generics.ts";
import { fieldOf } from "../../types/indexing.ts";
import { packOf, shapeOf } from "../../types/make.ts";
import { dropFirst } from "../../types/packs.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { PackType, SignatureType, Type } from "../../types/type.ts";
import { parametersOf, Unifier } from "../../types/unify.ts";
import { membersOf, optional } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { type Arguments, allValuesOf } from "./arguments.ts";

/**
 * A function literal is typed by its parameter, which may mention the type arguments too, and so is a generic
 * function. So these come last, in order, and for the one at `before` only those ahead of it are read.
 */
export function matchArguments(
  db: Analysis,
  signature: SignatureType,
  args: Arguments,
  given: readonly Type[],
  before: number = Number.POSITIVE_INFINITY,
): Unifier {
  const { typeParameters, parameters, results } = signature;
  const unifier = new Unifier(db, typeParameters.slice(given.length), false, positionParametersOf(results));
  for (const [index, type] of given.slice(0, typeParameters.length).entries())
    unifier.bindings.set(typeParameters[index]!, type);
  if (typeParameters.length === 0) return unifier;
  const available = args.count + (parameters.length > args.count ? args.overflow().elements.length : 0);
  const positions = Array.from({ length: Math.min(parameters.length, available) }, (_, position) => position);
  const isLate = (position: number): boolean => {
    const expr = args.exprAt(position);
    if (expr !== undefined && unwrap(expr).kind === "Function") return true;
    const { type } = parameters[position]!;
    return (
      type.isGeneric && type.kind !== "parameter" && position !== before && isGenericFunction(db, args.typeAt(position))
    );
  };
  const matchAt = (position: number): void => {
    const { type, isOptional } = parameters[position]!;
    if (type.isGeneric) unifier.match(isOptional ? optional(type) : type, args.typeAt(position));
  };
  for (const position of positions) if (position !== before && !isLate(position)) matchAt(position);
  const options = parameters[before];
  const data = options?.type.isGeneric ? dataBesideCallbacks(db, args, before) : undefined;
  if (data && !membersOf(db.expand(options!.type)).some(isWildcard)) unifier.match(options!.type, data);
  if (signature.rest?.isGeneric) {
    unifier.matchSequence(
      dropFirst(parametersOf(signature), parameters.length),
      dropFirst(allValuesOf(args), parameters.length),
    );
  }
  for (const position of positions) if (position < before && isLate(position)) matchAt(position);
  inferFromBound(db, signature, unifier);
  if (options) countLeadingParameters(db, options.type, args.exprAt(before), unifier);
  return unifier;
}

/** A literal for `fun(...: T..., done: F)` ends in `done`, however little is known of `T`. */
function countLeadingParameters(db: Analysis, wanted: Type, literal: Expr | undefined, { bindings }: Unifier): void {
  const [signature] = literal?.kind === "Function" && wanted.isGeneric ? db.signaturesOf(wanted) : [];
  const spread = signature?.rest?.kind === "spread" ? signature.rest.operand : undefined;
  if (literal?.kind !== "Function" || spread?.kind !== "computed" || spread.operator !== "followedBy") return;
  const [head, tail] = spread.args as [Type, PackType];
  const length = literal.parameters.length - signature!.parameters.length - tail.elements.length;
  if (length >= 0 && !bindings.has(head)) bindings.set(head, packOf(new Array(length).fill(UNKNOWN)));
}

function isGenericFunction(db: Analysis, type: Type): boolean {
  const isFunction = type.kind === "closure" || type.kind === "signature" || type.kind === "alias";
  return isFunction && (db.signaturesOf(type)[0]?.typeParameters.length ?? 0) > 0;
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
