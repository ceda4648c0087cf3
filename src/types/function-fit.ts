/** Whether a function may stand for a function type. */

import type { MemberKey } from "../index/assignments.ts";
import { acceptsNil } from "./assignable.ts";
import type { TypeContext } from "./context.ts";
import { bindAll } from "./generics.ts";
import { flatten, restElementOf } from "./packs.ts";
import { BOOLEAN, isNil, NIL, UNKNOWN } from "./primitives.ts";
import { substituteSignature } from "./substitute.ts";
import type { Parameter, SignatureType, Type } from "./type.ts";
import { membersOf, optional } from "./union.ts";

export interface Refusal {
  readonly parameter: Parameter;
  readonly given: Type | undefined;
}

/**
 * A function must take all that it will be given, and give only what is wanted. Without `isSound` an overlap is
 * enough, which is how the methods of two tables are compared: a subclass narrows their parameters as a rule.
 */
export function faultOfSignature(
  context: TypeContext,
  generic: SignatureType,
  target: SignatureType,
  fits: (given: Type, wanted: Type) => boolean,
  isSound: boolean,
): Refusal | "results" | undefined {
  const source = substituteSignature(generic, bindAll(generic.typeParameters, UNKNOWN));
  // The `fun()` of a `@field` often leaves `self` out, so the positions may not agree.
  const isExact = isSound && (!source.isMethod || target.parameters[0]?.name === "self");
  const rest = { name: "...", type: restElementOf({ elements: [], rest: source.rest }) ?? UNKNOWN, isOptional: false };
  for (const [index, { name, type: given }] of target.parameters.entries()) {
    const parameter = source.parameters[index] ?? rest;
    const wanted = parameter.isOptional ? optional(parameter.type) : parameter.type;
    const mayNarrow = !isExact || name === "self" || parameter.name === "self";
    if (fits(given, wanted) || (mayNarrow && fits(parameter.type, given))) continue;
    if (!setsNoOption(context, given, parameter)) return { parameter, given };
  }
  // A bare `fun()` often means any function.
  const unmet = isExact && !target.rest && target.parameters[0] && source.parameters[target.parameters.length];
  if (unmet && !unmet.isOptional && !fits(NIL, unmet.type)) return { parameter: unmet, given: undefined };
  // Results that are only inferred are checked at each `return`, where the message is of more use.
  if (source.results.kind === "computed") return undefined;
  const results = flatten(context.expand(source.results)).elements;
  const isMet = (wanted: Type, index: number): boolean => {
    const given = results[index] ?? UNKNOWN;
    // A result that is wanted as a boolean is only tested for truth, so it may be nil too.
    return (
      isNil(wanted) || fits(given, wanted === BOOLEAN ? optional(wanted) : wanted) || (!isSound && fits(wanted, given))
    );
  };
  return flatten(context.expand(target.results)).elements.every(isMet) ? undefined : "results";
}

/** A table with none of the keys of an optional table of options is as good as no argument. */
function setsNoOption(context: TypeContext, given: Type, { type, isOptional }: Parameter): boolean {
  const [options, ...others] = membersOf(context.expand(type)).filter((each) => !isNil(each));
  const table = context.expand(given);
  if (options?.kind !== "class" || others.length > 0 || table.kind !== "class") return false;
  const isUnset = (key: MemberKey): boolean =>
    !context.memberOf(table, key) && acceptsNil(context, context.memberOf(options, key)?.type ?? UNKNOWN);
  const keys = context.keysOf(options);
  return (isOptional || acceptsNil(context, type)) && keys.length > 0 && keys.every(isUnset);
}
