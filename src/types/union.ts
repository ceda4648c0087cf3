/** Unions, kept in a normal form. */
import { idsOf, intern } from "./intern.ts";
import { ANY, BOOLEAN, INTEGER, isNil, literalType, NEVER, NIL, NUMBER, SOFT_NIL, UNKNOWN } from "./primitives.ts";
import type { Type, UnionType } from "./type.ts";

/** More literals from code than this are data rather than a set of choices, and become their base types. */
const MAX_FRESH_LITERALS = 12;
/** An inferred union with more members than this says nothing useful; the rest become `unknown`. */
const MAX_LOOSE_MEMBERS = 32;
/** The limit for a declared union. It is high because generated definitions have huge enums. */
const MAX_UNION_MEMBERS = 100_000;

export const NO_TYPES: readonly Type[] = [];

export function membersOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members : type === NEVER ? NO_TYPES : [type];
}

/** The union that an annotation means: a value may be any of these, so each must fit wherever it goes. */
export function unionOf(types: readonly Type[]): Type {
  return combine(types, types.some(isLoose));
}

/**
 * The union of types from different branches or writes. It is loose unless one of the types already covers the rest.
 */
export function joinOf(types: readonly Type[]): Type {
  const strict = unionOf(types);
  if (strict.kind !== "union" || strict.isLoose || types.includes(strict)) return strict;
  const count = countNonNil(strict);
  if (count < 2) return strict;
  for (const type of types) if (countNonNil(type) === count) return strict;
  return combine([strict], true);
}

export function optional(type: Type): Type {
  return unionOf([type, NIL]);
}

/** Returns the very same type when no member changes. */
export function mapUnion(type: Type, transform: (member: Type) => Type): Type {
  if (type.kind !== "union") return type === NEVER ? type : transform(type);
  const { members } = type;
  let mapped: Type[] | undefined;
  for (let index = 0; index < members.length; index++) {
    const member = transform(members[index]!);
    if (member !== members[index]) (mapped ??= members.slice())[index] = member;
  }
  return mapped ? combine(mapped, type.isLoose || mapped.some(isLoose)) : type;
}

export function filterUnion(type: Type, keeps: (member: Type) => boolean): Type {
  return mapUnion(type, (member) => (keeps(member) ? member : NEVER));
}

/** Literals from code become their base types. */
export function widen(type: Type): Type {
  return type.kind === "union" ? mapUnion(type, widenMember) : widenMember(type);
}

function widenMember(type: Type): Type {
  return type.kind === "literal" && type.isFresh ? type.base : type;
}

/** Literals from code become declared ones, which never widen. */
export function fixLiterals(type: Type): Type {
  return mapUnion(type, (member) => (member.kind === "literal" ? literalType(member.value) : member));
}

interface UnionIndex {
  readonly all: ReadonlySet<Type>;
  readonly nonLiterals: readonly Type[];
  /** The distinct members but nil, with each literal as its base type. */
  readonly bases: readonly Type[];
}

const indexes = new WeakMap<UnionType, UnionIndex>();

/** For looking a literal up in a large union without a scan. */
export function indexOfUnion(union: UnionType): UnionIndex {
  let index = indexes.get(union);
  if (!index) {
    const { members } = union;
    index = {
      all: new Set(members),
      nonLiterals: members.filter(({ kind }) => kind !== "literal"),
      bases: [...new Set(members.flatMap((each) => (isNil(each) ? [] : each.kind === "literal" ? each.base : each)))],
    };
    indexes.set(union, index);
  }
  return index;
}

/** The members that are no literals, without a scan of a large enum. */
export function nonLiteralsOf(type: Type): readonly Type[] {
  if (type.kind === "union") return indexOfUnion(type).nonLiterals;
  return type === NEVER || type.kind === "literal" ? [] : [type];
}

export function isLoose(type: Type): boolean {
  return type.kind === "union" && type.isLoose;
}

function countNonNil(type: Type): number {
  const members = membersOf(type);
  return members.length > 0 && isNil(members[members.length - 1]!) ? members.length - 1 : members.length;
}

/**
 * A cache of unions of two types, since a few pairs, such as a type and nil, are most of the calls. A collision
 * overwrites its slot.
 */
const recentPairs = new Array<{ first: Type; second: Type; isLoose: boolean; union: Type } | undefined>(1024);

/** A type holds its file, and that its whole program, so the cache must not outlast the programs that filled it. */
export function forgetRecentUnions(): void {
  recentPairs.fill(undefined);
}

function combine(types: readonly Type[], isLoose: boolean): Type {
  const first = types[0] ?? NEVER;
  let alike = 0;
  while (alike < types.length && types[alike] === first) alike++;
  if (alike === types.length && (first.kind !== "union" || first.isLoose === isLoose)) return first;
  if (types.length > 2) return normalize(types, isLoose);
  const second = types[1] ?? first;
  const slot = (first.id * 31 + second.id) % recentPairs.length;
  const recent = recentPairs[slot];
  if (recent?.first === first && recent.second === second && recent.isLoose === isLoose) return recent.union;
  const union = normalize(types, isLoose);
  recentPairs[slot] = { first, second, isLoose, union };
  return union;
}

function normalize(types: readonly Type[], isLoose: boolean): Type {
  const set = new Set<Type>();
  for (const type of types) for (const member of membersOf(type)) set.add(member);
  if (set.has(ANY)) return ANY;
  const hasSoftNil = set.delete(SOFT_NIL);
  const nil = set.delete(NIL) ? NIL : hasSoftNil ? SOFT_NIL : undefined;
  let members = absorb(set);
  const limit = isLoose ? MAX_LOOSE_MEMBERS : MAX_UNION_MEMBERS;
  if (members.length > limit) members = truncate(members, limit);
  const loose = isLoose && members.length > 1;
  if (nil) members.push(nil);
  if (members.length < 2) return members[0] ?? NEVER;
  return intern<UnionType>(`${loose ? "/" : "|"}${idsOf(members)}`, members, {
    kind: "union",
    members,
    isLoose: loose,
  });
}

/** Drops what another member covers. A declared literal stays beside its base, for completion to offer. */
function absorb(set: ReadonlySet<Type>): Type[] {
  let freshCount = 0;
  let hasTrue = false;
  let hasFalse = false;
  for (const member of set) {
    if (member.kind !== "literal") continue;
    if (member.isFresh) freshCount++;
    hasTrue ||= member.value === true;
    hasFalse ||= member.value === false;
  }
  const kept = new Set<Type>();
  for (const member of set) {
    let type = member;
    if (member.kind === "literal") {
      const { base, isFresh, value } = member;
      const isCovered = set.has(base) || (base === INTEGER && set.has(NUMBER));
      if (base === BOOLEAN ? isCovered || (hasTrue && hasFalse) : isFresh && isCovered) type = base;
      else if (isFresh && freshCount > MAX_FRESH_LITERALS) type = base;
      else if (isFresh && set.has(literalType(value))) type = literalType(value);
    }
    kept.add(type);
  }
  if (kept.has(NUMBER)) kept.delete(INTEGER);
  return [...kept];
}

/** Literals are cheap and are spared, so that a large enum survives being joined with something else. */
function truncate(members: readonly Type[], limit: number): Type[] {
  let room = limit;
  const kept = members
    .filter((member) => member !== UNKNOWN && (member.kind === "literal" || --room > 0))
    .slice(0, MAX_UNION_MEMBERS);
  return kept.length === members.length ? kept : [...kept, UNKNOWN];
}
