/** Puts type arguments in the place of type parameters. */

import {
  arrayOf,
  captureOf,
  closureOf,
  computed,
  intersectionOf,
  mapOf,
  namedPackOf,
  namedType,
  objectOf,
  packOf,
  shapeOf,
  signatureOf,
  spreadOf,
  tupleOf,
} from "./make.ts";
import { restElementOf } from "./packs.ts";
import { isNil, NEVER, SELF } from "./primitives.ts";
import type { Bindings, SignatureType, Type } from "./type.ts";
import { filterUnion, joinOf, mapUnion } from "./union.ts";

export function substitute(type: Type, bindings: Bindings): Type {
  return type.isGeneric && bindings.size > 0 ? substituteParts(type, bindings) : type;
}

function substituteParts(type: Type, bindings: Bindings): Type {
  const inner = (part: Type): Type => substitute(part, bindings);
  switch (type.kind) {
    case "parameter":
    case "self":
      return bindings.get(type) ?? type;
    case "union":
      return mapUnion(type, inner);
    case "intersection":
      return intersectionOf(type.members.map(inner));
    case "array":
      return arrayOf(inner(type.element));
    case "map":
      return mapOf(inner(type.key), inner(type.value));
    case "tuple":
      return tupleOf(type.elements.map(inner), type.rest && inner(type.rest));
    case "pack": {
      const elements = type.elements.map(inner);
      if (type.names) return namedPackOf({ elements, rest: type.rest && inner(type.rest) }, type.names);
      const last = elements.at(-1);
      // A `Task<R>` that was made from `R...` gives all those values for its `@return R`.
      const spreads = !type.rest && last?.kind === "pack" && type.elements.at(-1)!.kind === "parameter";
      return spreads ? packOf(elements.slice(0, -1), spreadOf(last)) : packOf(elements, type.rest && inner(type.rest));
    }
    case "spread":
      return spreadOf(inner(type.operand));
    case "shape":
      return shapeOf(
        type.fields.map((field) => ({ ...field, type: inner(field.type) })),
        type.indexers.map(({ key, value }) => ({ key: inner(key), value: anyValueOf(inner(value)) })),
        type.origin,
      );
    case "class":
    case "alias":
    case "enum":
      return namedType(type.kind, type.name, type.args.map(inner));
    case "signature":
      return substituteSignature(type, bindings);
    case "closure":
      return closureOf(type, new Map([...type.bindings].map(([parameter, bound]) => [parameter, inner(bound)])));
    case "object":
      return objectOf(type.origin, type.prototype && inner(type.prototype));
    case "capture":
      return captureOf(type.prefix, inner(type.parameter), type.suffix);
    case "computed":
      return computed(type.operator, type.args.map(inner));
    default:
      return type;
  }
}

/** `{ [integer]: T... }` holds the values of a pack. */
function anyValueOf(type: Type): Type {
  return type.kind === "pack" ? joinOf([...type.elements, restElementOf(type) ?? NEVER]) : type;
}

/** The signature's own type parameters that are bound are no longer its parameters. */
export function substituteSignature(signature: SignatureType, bindings: Bindings): SignatureType {
  if (!signature.isGeneric || bindings.size === 0) return signature;
  return signatureOf({
    ...signature,
    typeParameters: signature.typeParameters.filter((parameter) => !bindings.has(parameter)),
    parameters: signature.parameters.map((each) => ({ ...each, type: substitute(each.type, bindings) })),
    rest: signature.rest && substitute(signature.rest, bindings),
    results: substitute(signature.results, bindings),
  });
}

export function bindSelf(type: Type, owner: Type): Type {
  if (!type.isGeneric) return type;
  const self = owner.kind === "union" ? filterUnion(owner, (member) => !isNil(member)) : owner;
  return substitute(type, new Map([[SELF, self]]));
}
