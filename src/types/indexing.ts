/** Reading from a type by key, and iterating over it. */
import type { MemberKey } from "../index/assignments.ts";
import { isAssignable, isWildcard } from "./assignable.ts";
import type { Member, TypeContext } from "./context.ts";
import { lineageOf } from "./context.ts";
import { packOf } from "./make.ts";
import { withoutNil } from "./narrow.ts";
import { restElementOf } from "./packs.ts";
import { ANY, INTEGER, isGradual, isNil, literalType, NEVER, NIL, SOFT_NIL, STRING, UNKNOWN } from "./primitives.ts";
import type { Indexer, PackType, Type } from "./type.ts";
import { indexOfUnion, joinOf, membersOf, NO_TYPES, unionOf, widen } from "./union.ts";

/** A table with more named members than this is sampled, when the type of any one of them is wanted. */
const MAX_SAMPLED_MEMBERS = 24;

/** The types that a value could be indexed as: aliases opened, a type parameter by its constraint, and no nil. */
export function receiversOf(context: TypeContext, type: Type): readonly Type[] {
  const expanded = context.expand(type);
  if (isNil(expanded) || expanded === NEVER) return NO_TYPES;
  const members = expanded.kind === "union" ? indexOfUnion(expanded).bases : [expanded];
  return expanded.isGeneric ? byConstraints(context, members) : members;
}

function byConstraints(context: TypeContext, members: readonly Type[]): Type[] {
  const receivers = members.flatMap((member) => {
    const constraint = member.kind === "parameter" ? context.constraintOf(member) : undefined;
    return constraint ? membersOf(context.expand(constraint)) : [member];
  });
  return [...new Set(receivers)].filter((member) => !isNil(member));
}

/** Widens the literals of a value that is read from an unannotated table, since other code may have replaced it. */
export function readType({ type, source }: Member): Type {
  return source === "inferred" ? widen(type) : type;
}

/** `value.key`; undefined if no member of the type has that key. */
export function fieldOf(context: TypeContext, type: Type, key: MemberKey): Type | undefined {
  return isGradual(type) ? type : overReceivers(context, type, key, fieldOfReceiver);
}

function fieldOfReceiver(context: TypeContext, receiver: Type, key: MemberKey): Type | undefined {
  const member = context.memberOf(receiver, key);
  if (member) return readType(member);
  const value = context.indexersOf(receiver).length > 0 ? indexerValue(context, receiver, literalType(key)) : undefined;
  // In a table that has named members, the values stored under computed keys say little about one more name.
  const isRecord =
    value && receiver.kind === "object" && typeof key === "string" && context.keysOf(receiver).length > 0;
  return isRecord ? joinOf([value, UNKNOWN]) : value;
}

/** `value[key]`, for a key of any type. */
export function elementOf(context: TypeContext, type: Type, written: Type): Type | undefined {
  const key = context.expand(written);
  if (key === NEVER) return NEVER;
  const choices = membersOf(key).filter((member) => !isNil(member));
  if (choices.length <= MAX_SAMPLED_MEMBERS && choices.every(isKeyLiteral)) {
    const found = choices.flatMap((choice) => fieldOf(context, type, choice.value) ?? []);
    if (found.length > 0) return joinOf(found);
  }
  return overReceivers(context, type, key, elementOfReceiver);
}

function elementOfReceiver(context: TypeContext, receiver: Type, key: Type): Type | undefined {
  return indexerValue(context, receiver, withoutNil(context, key)) ?? listedValue(context, receiver, key);
}

/** The keys and values that `pairs` gives. */
export function entriesOf(context: TypeContext, type: Type): Indexer {
  const entries = receiversOf(context, type).flatMap((receiver): readonly Indexer[] => {
    if (isWildcard(receiver) || receiver.kind === "table") {
      return [receiver === ANY ? { key: ANY, value: ANY } : { key: UNKNOWN, value: UNKNOWN }];
    }
    const indexers = context.indexersOf(receiver);
    if (indexers.length > 0 && receiver.kind !== "object") return indexers;
    const declared = receiver.kind === "class" ? declaredEntries(context, receiver) : undefined;
    if (declared?.length) return declared;
    const listed = (indexers.length > 0 ? [STRING] : [STRING, INTEGER]).flatMap((key) => {
      const value = listedValue(context, receiver, key);
      return value ? [{ key, value }] : [];
    });
    return indexers.length + listed.length > 0 ? [...indexers, ...listed] : [{ key: UNKNOWN, value: UNKNOWN }];
  });
  const empty = type === NEVER ? NEVER : UNKNOWN;
  if (entries.length === 0) return { key: empty, value: empty };
  const value = withoutNil(context, widen(joinOf(entries.map((entry) => entry.value))));
  return { key: joinOf(entries.map(({ key }) => key)), value };
}

/** The `@field` tags of a class say what an instance holds. Its methods stay behind in the metatable. */
function declaredEntries(context: TypeContext, type: Type): Indexer[] {
  const keys = context.keysOf(type);
  const entries = keys.slice(0, MAX_SAMPLED_MEMBERS).flatMap((key) => {
    const member = String(key).startsWith("__") ? undefined : context.memberOf(type, key);
    if (!member || (member.source === "inferred" && member.type.kind === "closure")) return [];
    return [{ key: typeof key === "string" ? STRING : INTEGER, value: readType(member), source: member.source }];
  });
  if (!entries.some(({ source }) => source === "field")) return [];
  const isOpen = keys.length > MAX_SAMPLED_MEMBERS || lineageOf(context, type).some((each) => each.kind !== "class");
  return isOpen ? [...entries, { key: STRING, value: UNKNOWN }] : entries;
}

/** The values that `ipairs` gives. */
export function listElementOf(context: TypeContext, type: Type): Type {
  return withoutNil(context, elementOf(context, type, INTEGER) ?? UNKNOWN);
}

/** `table.unpack(value, from, to)`. */
export function unpackOf(context: TypeContext, type: Type, from: number = 1, to?: number): PackType {
  const [receiver, ...others] = receiversOf(context, type);
  const elements: Type[] = [];
  for (let index = from; receiver && others.length === 0 && index <= (to ?? from + 255); index++) {
    const member = context.memberOf(receiver, index);
    if (!member) break;
    elements.push(readType(member));
  }
  const isExact = receiver?.kind === "tuple" || receiver?.kind === "shape";
  const tail = receiver?.kind === "tuple" ? restElementOf(receiver) : undefined;
  const rest = isExact && elements.length > 0 ? tail : listElementOf(context, type);
  if (to === undefined || to - from > 255) return packOf(elements, rest);
  return packOf(Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => elements[index] ?? rest ?? NIL));
}

function isKeyLiteral(type: Type): type is Type & { value: MemberKey } {
  return type.kind === "literal" && typeof type.value !== "boolean";
}

/** A member of a declared union that lacks the key adds a soft nil: the code may know which one it has. */
function overReceivers<Key>(
  context: TypeContext,
  type: Type,
  key: Key,
  read: (context: TypeContext, receiver: Type, key: Key) => Type | undefined,
): Type | undefined {
  const receivers = receiversOf(context, type);
  if (receivers.length === 0) return type === NEVER ? NEVER : UNKNOWN;
  const expanded = context.expand(type);
  const isLoose = expanded.kind === "union" && expanded.isLoose;
  const found: Type[] = [];
  let isFound = false;
  for (const receiver of receivers) {
    const isOpaque = isWildcard(receiver) || receiver.kind === "table";
    const value = receiver === ANY ? ANY : isOpaque ? UNKNOWN : read(context, receiver, key);
    if (receivers.length === 1) return value;
    if (value || !isLoose) found.push(value ?? SOFT_NIL);
    isFound ||= value !== undefined;
  }
  return !isFound ? undefined : isLoose ? joinOf(found) : unionOf(found);
}

function indexerValue(context: TypeContext, receiver: Type, key: Type): Type | undefined {
  const matching = context.indexersOf(receiver).filter((indexer) => isAssignable(context, key, indexer.key));
  if (matching.length === 0) return undefined;
  const isInferred = receiver.kind === "object";
  const value = isInferred || isWildcard(key) ? joinOf(matching.map((each) => each.value)) : matching[0]!.value;
  if (isInferred) return widen(value);
  if (!context.settings.strict.arrayIndex) return value;
  // A class with an index signature mostly answers for any key, and code that spells a key out knows that it is there.
  const isDoubted = receiver.kind !== "class" && !(key.kind === "literal" && typeof key.value === "string");
  return unionOf([value, isDoubted ? NIL : SOFT_NIL]);
}

/** Any of the listed members that a key of this type could name. */
function listedValue(context: TypeContext, receiver: Type, key: Type): Type | undefined {
  if (receiver.kind === "string" || receiver.kind === "literal") return undefined;
  const types: Type[] = [];
  for (const each of context.keysOf(receiver)) {
    if (String(each).startsWith("__") || !isAssignable(context, literalType(each), key)) continue;
    const member = context.memberOf(receiver, each);
    if (member) types.push(withoutNil(context, readType(member)));
    if (types.length === MAX_SAMPLED_MEMBERS) break;
  }
  // The key may name a member that the class does not list, so the result includes unknown.
  return types.length === 0 ? undefined : joinOf(receiver.kind === "class" ? [...types, UNKNOWN] : types);
}
