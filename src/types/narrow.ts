/** What is left of a type once something is known of its value. */
import { isAssignable, isStructural, isWildcard } from "./assignable.ts";
import { lineageOf, type TypeContext } from "./context.ts";
import {
  BOOLEAN,
  FALSE,
  FUNCTION,
  INTEGER,
  isGradual,
  isNil,
  literalType,
  NEVER,
  NIL,
  NUMBER,
  SOFT_NIL,
  STRING,
  TABLE,
  THREAD,
  TRUE,
  UNKNOWN,
  USERDATA,
} from "./primitives.ts";
import type { LiteralType, Type } from "./type.ts";
import { indexOfUnion, mapUnion, membersOf, nonLiteralsOf, unionOf } from "./union.ts";

/** Maps the members behind aliases and enums. One whose members all stay keeps its name. */
export function refine(context: TypeContext, type: Type, transform: (member: Type) => Type): Type {
  return mapUnion(type, (member) => {
    const expanded = context.expand(member);
    const refined = mapUnion(expanded, transform);
    return refined === expanded ? member : refined;
  });
}

/** Nil and the booleans sort last or are few, so most types are settled without visiting their members. */
function mayBeFalsy(context: TypeContext, type: Type): boolean {
  const expanded = context.expand(type);
  if (expanded.kind !== "union") return true;
  const { all, nonLiterals } = indexOfUnion(expanded);
  return nonLiterals.length > 0 || all.has(FALSE) || expanded.members.length < 8;
}

export function truthy(context: TypeContext, type: Type): Type {
  if (!mayBeFalsy(context, type)) return type;
  return refine(context, type, (member) => {
    if (isNil(member) || (member.kind === "literal" && member.value === false)) return NEVER;
    return member === BOOLEAN ? TRUE : member;
  });
}

export function falsy(context: TypeContext, type: Type): Type {
  if (!mayBeFalsy(context, type)) return NEVER;
  return refine(context, type, (member) => {
    if (isNil(member) || isWildcard(member) || (member.kind === "literal" && member.value === false)) return member;
    return member === BOOLEAN ? FALSE : NEVER;
  });
}

export function withoutNil(context: TypeContext, type: Type): Type {
  return mayBeNil(context, type) ? refine(context, type, (member) => (isNil(member) ? NEVER : member)) : type;
}

export function softenNil(context: TypeContext, type: Type): Type {
  return hasHardNil(context, type) ? refine(context, type, (member) => (member === NIL ? SOFT_NIL : member)) : type;
}

function lastMemberOf(context: TypeContext, type: Type): Type {
  const expanded = context.expand(type);
  return expanded.kind === "union" ? expanded.members[expanded.members.length - 1]! : expanded;
}

export function mayBeNil(context: TypeContext, type: Type): boolean {
  return isNil(lastMemberOf(context, type));
}

/** Whether an annotation, or certain evidence, says that the value may be nil. */
export function hasHardNil(context: TypeContext, type: Type): boolean {
  return lastMemberOf(context, type) === NIL;
}

/** The value does, or does not, equal one of type `other`. */
export function narrowByEquality(context: TypeContext, type: Type, written: Type, holds: boolean): Type {
  const other = context.expand(written);
  if (other === NIL) {
    return holds
      ? refine(context, type, (member) => (isNil(member) || isWildcard(member) ? member : NEVER))
      : withoutNil(context, type);
  }
  if (other.kind === "literal") return holds ? equalTo(context, type, other) : differentFrom(context, type, other);
  if (!holds) return type;
  if (nonLiteralsOf(other).some(isWildcard)) return mayBeNil(context, other) ? type : softenNil(context, type);
  return sameKindAs(context, mayBeNil(context, other) ? type : withoutNil(context, type), other);
}

/** Equal values are of one kind, and of two sets of literals only those in both remain. */
function sameKindAs(context: TypeContext, type: Type, other: Type): Type {
  const others = membersOf(other);
  if (membersOf(context.expand(type)).length > MAX_EXCLUDABLE_MEMBERS || others.length > MAX_EXCLUDABLE_MEMBERS)
    return type;
  // A class may be a userdata.
  const kindOf = (each: Type): string | undefined => runtimeNameOf(context, each)?.replace("userdata", "table");
  const kinds = new Set(others.filter((each) => each.kind !== "literal" || each.isFresh).map(kindOf));
  const literalKinds = new Set(others.map(kindOf));
  if (literalKinds.has(undefined)) return type;
  const kept = refine(context, type, (member) => {
    const kind = kindOf(member);
    if (kind === undefined || kinds.has(kind)) return member;
    return (member.kind === "literal" ? others.includes(literalType(member.value)) : literalKinds.has(kind))
      ? member
      : NEVER;
  });
  return membersOf(kept).every(isNil) ? type : kept;
}

function equalTo(context: TypeContext, type: Type, other: LiteralType): Type {
  const declared = literalType(other.value);
  const expanded = context.expand(type);
  if (expanded.kind === "union" && indexOfUnion(expanded).all.has(declared)) return declared;
  return refine(context, type, (member) => {
    if (member.kind === "literal") return member.value === other.value ? member : NEVER;
    if (member === BOOLEAN) return other.base === BOOLEAN ? declared : NEVER;
    if (isGradual(member)) return other.base;
    return !isNil(member) && isAssignable(context, other.base, member) ? member : NEVER;
  });
}

/** Excluding one literal copies the union, so a long `elseif` chain over a huge one would take quadratic time. */
const MAX_EXCLUDABLE_MEMBERS = 256;

function differentFrom(context: TypeContext, type: Type, other: LiteralType): Type {
  if (membersOf(context.expand(type)).length > MAX_EXCLUDABLE_MEMBERS) return type;
  return refine(context, type, (member) => {
    if (member === BOOLEAN && other.base === BOOLEAN) return other.value ? FALSE : TRUE;
    return member.kind === "literal" && member.value === other.value ? NEVER : member;
  });
}

export const TYPE_BY_NAME: ReadonlyMap<string, Type> = new Map([
  ["nil", NIL],
  ["boolean", BOOLEAN],
  ["number", NUMBER],
  ["string", STRING],
  ["table", TABLE],
  ["function", FUNCTION],
  ["thread", THREAD],
  ["userdata", USERDATA],
]);

/** What `type()` gives for a value of this type; undefined if that is not known. Any plain class counts as a table. */
export function runtimeNameOf(context: TypeContext, type: Type): string | undefined {
  switch (type.kind) {
    case "literal":
      return runtimeNameOf(context, type.base);
    case "integer":
      return "number";
    case "softNil":
      return "nil";
    case "lightuserdata":
      return "userdata";
    case "signature":
    case "closure":
      return "function";
    case "class":
    case "object":
    case "intersection": {
      const bases = lineageOf(context, type).filter(({ kind }) => kind !== "class" && kind !== "intersection");
      const base = bases.find((each) => !isStructural(each));
      return base ? runtimeNameOf(context, base) : "table";
    }
    default:
      return isStructural(type) ? "table" : TYPE_BY_NAME.has(type.kind) ? type.kind : undefined;
  }
}

/** Narrows by `type(value) == name`. If the annotation rules that out, the test is believed and not the annotation. */
export function narrowByTypeName(context: TypeContext, type: Type, name: string, holds: boolean): Type {
  const named = TYPE_BY_NAME.get(name) ?? UNKNOWN;
  const narrowed = refine(context, type, (member) => {
    const actual = runtimeNameOf(context, member);
    if (actual !== undefined) return (actual === name) === holds ? member : NEVER;
    return holds && (isGradual(member) || named !== TABLE) && member.kind !== "object" ? named : member;
  });
  if (narrowed !== NEVER || !holds || type === NEVER) return narrowed;
  const mayBeClass = name === "userdata" || name === "cdata";
  const classes = mayBeClass ? refine(context, type, (member) => (member.kind === "class" ? member : NEVER)) : NEVER;
  return classes === NEVER ? named : classes;
}

/** `math.type(value) == name`. */
export function narrowByNumberKind(context: TypeContext, type: Type, name: string, holds: boolean): Type {
  return refine(context, type, (member) => {
    const base = member.kind === "literal" ? member.base : member;
    if (base === INTEGER) return (name === "integer") === holds ? member : NEVER;
    if (base === NUMBER || isGradual(base)) return holds ? (name === "integer" ? INTEGER : NUMBER) : member;
    return holds ? NEVER : member;
  });
}

/** The value is known to be a `target`: the members that are, or else the target itself. */
export function narrowTo(context: TypeContext, type: Type, target: Type): Type {
  const kept = refine(context, type, (member) =>
    !isWildcard(member) && member !== TABLE && isAssignable(context, member, target, "strict") ? member : NEVER,
  );
  return kept === NEVER && type !== NEVER ? target : kept;
}

export function exclude(context: TypeContext, type: Type, removed: Type): Type {
  const gone = context.expand(removed);
  if (isWildcard(gone)) return refine(context, type, (member) => (member === gone ? NEVER : member));
  if (gone.kind === "literal") return differentFrom(context, type, gone);
  return refine(context, type, (member) =>
    !isWildcard(member) && (member !== TABLE || gone === TABLE) && isAssignable(context, member, gone, "strict")
      ? NEVER
      : member,
  );
}

/** What a place of a declared type holds just after it was given a value. */
export function narrowByAssignment(context: TypeContext, declared: Type, value: Type): Type {
  const given = membersOf(context.expand(value));
  if (given.length === 0) return NEVER;
  const choices = membersOf(context.expand(declared));
  const isKept = (each: Type): boolean =>
    isNil(each) ? given.length > 1 && choices.some(isNil) : isSubclassAmong(context, each, choices);
  if (given.every(isKept)) return value;
  if (choices.length < 2) return declared;
  const nil = given.find(isNil);
  const values = given.filter((member) => !isNil(member));
  const whole = withoutNil(context, declared);
  const isDecisive = !values.some(isWildcard) && choices.length * values.length <= MAX_EXCLUDABLE_MEMBERS;
  const fitting = (rigour: "strict" | "lenient"): Type =>
    refine(context, whole, (choice) =>
      values.some((each) => isAssignable(context, each, choice, rigour)) ? choice : NEVER,
    );
  let kept = isDecisive && values.length === 1 ? fitting("strict") : NEVER;
  if (kept === NEVER && isDecisive) kept = fitting("lenient");
  if (kept === NEVER && values.length > 0) kept = whole;
  return nil && (values.length === 0 || mayBeNil(context, declared)) ? unionOf([kept, nil]) : kept;
}

function isSubclassAmong(context: TypeContext, type: Type, choices: readonly Type[]): boolean {
  if (type.kind !== "class" || choices.length > MAX_EXCLUDABLE_MEMBERS) return false;
  const isChoice = (each: Type): boolean =>
    each.kind === "class" && choices.some((choice) => choice.kind === "class" && choice.name === each.name);
  return !isChoice(type) && lineageOf(context, type).some(isChoice);
}

/** The members of a type that a value may be, which is also known to be a `part`. */
export function narrowToPart(context: TypeContext, type: Type, part: Type): Type {
  const [whole, parts] = [type, part].map((each) => membersOf(context.expand(each))) as [Type[], Type[]];
  if (whole.length * parts.length > MAX_EXCLUDABLE_MEMBERS) return type;
  const nil = parts.find(isNil);
  const others = parts.filter((each) => !isNil(each) && !whole.includes(each));
  const overlaps = (left: Type, right: Type): boolean =>
    isAssignable(context, left, right, "strict") || isAssignable(context, right, left, "strict");
  const kept = refine(context, type, (member) => {
    if (isNil(member)) return nil ? (member === NIL ? nil : member) : others.some(isWildcard) ? SOFT_NIL : NEVER;
    return parts.includes(member) || others.some((each) => overlaps(each, member)) ? member : NEVER;
  });
  return kept === NEVER && part !== NEVER ? type : kept;
}
