/** Which type parameters a type leaves open, and how they are closed. */
import type { TypeContext } from "./context.ts";
import { signatureOf, typeParameterOf } from "./make.ts";
import { mapValues } from "./packs.ts";
import { UNKNOWN } from "./primitives.ts";
import { substitute, substituteSignature } from "./substitute.ts";
import type { Bindings, ComputedType, SignatureType, Type, TypeParameter } from "./type.ts";
import { mapUnion, NO_TYPES } from "./union.ts";

const NO_PARAMETERS: readonly TypeParameter[] = [];
const freeByType = new WeakMap<Type, readonly TypeParameter[]>();

/** The type parameters that a type mentions and does not itself declare. */
export function freeParametersOf(type: Type): readonly TypeParameter[] {
  if (!type.isGeneric) return NO_PARAMETERS;
  if (type.kind === "parameter") return [type];
  let free = freeByType.get(type);
  if (!free) {
    const own = declaredBy(type);
    free = [...new Set(partsOf(type).flatMap(freeParametersOf))].filter((each) => !own.includes(each));
    freeByType.set(type, free);
  }
  return free;
}

/** The same for what a function takes, its own type parameters included. */
export function parametersTakenBy({ parameters, rest }: SignatureType): TypeParameter[] {
  return [...parameters.map(({ type }) => type), ...(rest ? [rest] : [])].flatMap(freeParametersOf);
}

function declaredBy(type: Type): readonly Type[] {
  if (type.kind === "signature") return type.typeParameters;
  if (type.kind !== "computed") return NO_TYPES;
  if (type.operator === "conditional") return type.args.slice(4);
  return type.operator === "each" || type.operator.startsWith("mapped") ? type.args.slice(1, 2) : NO_TYPES;
}

/** A closure has no parts to search: the type parameters that it mentions show only in its signatures. */
function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "union":
    case "intersection":
      return type.members;
    case "array":
      return [type.element];
    case "map":
      return [type.key, type.value];
    case "tuple":
    case "pack":
      return type.rest ? [...type.elements, type.rest] : type.elements;
    case "spread":
      return [type.operand];
    case "shape":
      return [...type.fields.map((field) => field.type), ...type.indexers.flatMap(({ key, value }) => [key, value])];
    case "class":
    case "alias":
    case "enum":
    case "computed":
      return type.args;
    case "signature":
      return [...type.parameters.map((each) => each.type), ...(type.rest ? [type.rest] : []), type.results];
    case "object":
      return type.prototype ? [type.prototype] : NO_TYPES;
    case "capture":
      return [type.parameter];
    default:
      return NO_TYPES;
  }
}

/** The type parameters that say where `std.Unpack` or `std.Select` starts and ends, and so must stay literals. */
export function positionParametersOf(type: Type): Type[] {
  if (!type.isGeneric) return [];
  const isSlice = (each: Type): each is ComputedType =>
    each.kind === "computed" && (each.operator === "unpack" || each.operator === "select");
  return isSlice(type) ? type.args.slice(1) : partsOf(type).flatMap(positionParametersOf);
}

/** What a type parameter is when nothing says: its default, else its constraint, else unknown. */
export function fallbackOf(context: TypeContext, parameter: TypeParameter): Type {
  return context.defaultOf(parameter) ?? context.constraintOf(parameter) ?? UNKNOWN;
}

export function bindAll(parameters: readonly Type[], type: Type): Map<Type, Type> {
  return new Map(parameters.map((each) => [each, type]));
}

/** Replaces some type parameters by their default, their constraint or unknown. */
export function erase(context: TypeContext, type: Type, parameters: readonly TypeParameter[]): Type {
  if (parameters.length === 0) return type;
  const unknowns = bindAll(parameters, UNKNOWN);
  return substitute(type, new Map(parameters.map((each) => [each, substitute(fallbackOf(context, each), unknowns)])));
}

/** A function becomes generic in those of the open parameters that it takes. The others are erased. */
export function generalise(context: TypeContext, type: Type, open: readonly TypeParameter[]): Type {
  return mapUnion(type, (member) => {
    const mentioned = freeParametersOf(member).filter((each) => open.includes(each));
    const expanded = mentioned.length > 0 ? context.expand(member) : undefined;
    if (expanded?.kind !== "signature") return erase(context, member, mentioned);
    const taken = parametersTakenBy(expanded).filter((each) => mentioned.includes(each));
    const others = mentioned.filter((each) => !taken.includes(each));
    // In `fun(a: A): fun(b: B)` it is the inner function that takes `B`.
    const results = mapValues(expanded.results, (value) => generalise(context, value, others));
    const inner = others.length > 0 && expanded.results.kind !== "computed" ? { results } : {};
    return withTypeParameters(signatureOf({ ...expanded, ...inner }), taken);
  });
}

export function withTypeParameters(signature: SignatureType, added: readonly TypeParameter[]): SignatureType {
  if (added.length === 0 || !signature.isGeneric) return signature;
  return signatureOf({ ...signature, typeParameters: [...new Set([...signature.typeParameters, ...added])] });
}

/** A method as it is on a class with these type arguments, which also reach the bounds of its own type parameters. */
export function bindMethod(context: TypeContext, signature: SignatureType, outer: Bindings): SignatureType {
  const dependent = signature.typeParameters.filter((each) =>
    [context.constraintOf(each), context.defaultOf(each)].some((bound) => bound && substitute(bound, outer) !== bound),
  );
  // Inferred results refer to the original type parameters, so those must not be replaced by copies with new bounds.
  if (dependent.length === 0 || signature.results.kind === "computed") return substituteSignature(signature, outer);
  const twins = new Map(dependent.map((each) => [each, typeParameterOf(each.name, each.origin, each.isConst, outer)]));
  const bound = substituteSignature(signature, new Map([...outer, ...twins]));
  return signatureOf({ ...bound, typeParameters: signature.typeParameters.map((each) => twins.get(each) ?? each) });
}
