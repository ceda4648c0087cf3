/** The types with no parts. */
import { detach } from "../query/multimap.ts";
import { create, LITERAL_TABLES } from "./intern.ts";
import type { LiteralType, PrimitiveKind, PrimitiveType, Type } from "./type.ts";

function primitive(kind: PrimitiveKind): PrimitiveType {
  return create<PrimitiveType>([], { kind });
}

export const NEVER = primitive("never");
/** What could not be worked out. Like `any` it causes no diagnostic; unlike it, it leaves a union's other members. */
export const UNKNOWN = primitive("unknown");
export const ANY = primitive("any");
export const NIL = primitive("nil");
/** A nil that only inference suspects, as in a local that is assigned later. It is shown, and never warned of. */
export const SOFT_NIL = primitive("softNil");
export const BOOLEAN = primitive("boolean");
export const NUMBER = primitive("number");
export const INTEGER = primitive("integer");
export const STRING = primitive("string");
export const TABLE = primitive("table");
export const FUNCTION = primitive("function");
export const THREAD = primitive("thread");
export const USERDATA = primitive("userdata");
export const LIGHT_USERDATA = primitive("lightuserdata");
export const SELF = primitive("self");

/** A string in code that is longer than this is text, not a tag or a name. */
const MAX_FRESH_LENGTH = 100;

type LiteralValue = LiteralType["value"];

export function literalType(value: LiteralValue): LiteralType {
  return internLiteral(value, baseOfValue(value), false);
}

export function freshLiteral(value: LiteralValue, base: PrimitiveType = baseOfValue(value)): Type {
  return typeof value === "string" && value.length > MAX_FRESH_LENGTH ? STRING : internLiteral(value, base, true);
}

export const TRUE = literalType(true);
export const FALSE = literalType(false);

export function isNil(type: Type): boolean {
  return type === NIL || type === SOFT_NIL;
}

/** Whether nothing is known of the type, so that nothing may be concluded from it. */
export function isGradual(type: Type): boolean {
  return type === UNKNOWN || type === ANY;
}

function baseOfValue(value: LiteralValue): PrimitiveType {
  if (typeof value === "number") return Number.isInteger(value) ? INTEGER : NUMBER;
  return typeof value === "string" ? STRING : BOOLEAN;
}

function internLiteral(written: LiteralValue, base: PrimitiveType, isFresh: boolean): LiteralType {
  const byValue = LITERAL_TABLES[!isFresh ? "declared" : base === NUMBER ? "freshFloat" : "fresh"];
  let literal = byValue.get(written) as LiteralType | undefined;
  if (!literal) {
    const value = typeof written === "string" ? detach(written) : written;
    literal = create<LiteralType>([], { kind: "literal", value, base, isFresh });
    byValue.set(value, literal);
  }
  return literal;
}
