/** The members of a type: their types, and where they are declared. */

import { docOfWrite, isMultiValued, type MemberKey, storedValue, type Write } from "../../index/assignments.ts";
import { isShared } from "../../index/paths.ts";
import { markerOf } from "../../index/tags.ts";
import type { FieldTag, ShapeFieldNode, Tag, Visibility } from "../../syntax/doc-ast.ts";
import { type Member, plainMember } from "../../types/context.ts";
import { bindMethod } from "../../types/generics.ts";
import { receiversOf } from "../../types/indexing.ts";
import { closureOf, intersectionOf, objectOf } from "../../types/make.ts";
import { softenNil } from "../../types/narrow.ts";
import { flatten, restElementOf } from "../../types/packs.ts";
import { isNil, NIL, SOFT_NIL, TABLE, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { Bindings, ObjectType, ShapeType, Type } from "../../types/type.ts";
import { joinOf, mapUnion, membersOf, nonLiteralsOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { fieldType, keyOfField } from "../declarations/annotations.ts";
import { fieldKeysOf, fieldTagsOf } from "../declarations/classes.ts";
import { bindingsOf, type Located } from "../declarations/type-names.ts";
import { isTypedWrite } from "../declarations/typed-writes.ts";
import { listQuery, memberQuery } from "../queries.ts";
import {
  addressesOfTable,
  definingWritesOf,
  hasUnreadWriters,
  originOf,
  type TableType,
  writtenKeysOf,
} from "./addresses.ts";
import { computedKeysOf, computedMember, computedWritesOf } from "./computed-names.ts";
import { ancestorsOf, isTableType } from "./objects.ts";

export type MemberDeclaration = Located<FieldTag | ShapeFieldNode | Write>;

/** A member with more writes than this has the types of the first ones, or else an unknown one. */
const MAX_WRITES = 24;

export function memberOf(db: Analysis, type: Type, key: MemberKey): Member | undefined {
  return isTableType(type) ? memberOfTable(db, type, key) : inheritedMember(db, type, key);
}

const memberOfTable = memberQuery("memberOfTable", (db, type, key) => {
  const found = inheritedMember(db, type, key);
  const provided = !found && key === "new" ? db.providedNew(type) : undefined;
  if (provided) return plainMember(provided, "inferred");
  const distant = db.isGuessing && isVacant(db, found) ? db.guessedWrites(type, key) : [];
  return distant.length > 0 ? plainMember(inferredType(db, distant), "inferred") : found;
});

/** Absent, or only held open by a `nil`. */
function isVacant(db: Analysis, member: Member | undefined): boolean {
  return !member || (member.source === "inferred" && receiversOf(db, member.type).length === 0);
}

export function inheritedMember(db: Analysis, type: Type, key: MemberKey): Member | undefined {
  if (type.kind === "intersection") return sharedMember(db, type.members, key);
  const own = directMember(db, type, key);
  if (isFinal(own) || (!isTableType(type) && own === undefined)) return own ?? stringMethod(db, type, key);
  let found = own;
  for (const ancestor of isTableType(type) ? ancestorsOf(db, type) : []) {
    const inherited = directMember(db, ancestor, key) ?? stringMethod(db, ancestor, key);
    if (!inherited) continue;
    // An assignment to an inherited field does not redeclare it, and code on either side may set it.
    if (!found || inherited.source !== "inferred")
      found = own && type.kind === "object" ? overlaid(db, inherited) : inherited;
    else if (!isFinal(inherited)) found = { ...found, type: joinOf([found.type, inherited.type]) };
    if (isFinal(inherited)) break;
  }
  return found;
}

/** A table that sets a field which it would inherit has chosen among the field's declared types. */
function overlaid(db: Analysis, member: Member): Member {
  const declared = db.expand(member.type);
  const choices = nonLiteralsOf(declared).filter((each) => !isNil(each));
  return { ...member, type: softenNil(db, choices.length > 1 ? joinOf(membersOf(declared)) : member.type) };
}

/** Whether a member hides those that it inherits. */
function isFinal(member: Member | undefined): boolean {
  return member !== undefined && (member.source !== "inferred" || member.type.kind === "closure");
}

function sharedMember(db: Analysis, types: readonly Type[], key: MemberKey): Member | undefined {
  const found = types.flatMap((type) => memberOf(db, db.expand(type), key) ?? []);
  if (found.length < 2) return found[0];
  return { ...found[0]!, type: db.expand(intersectionOf(found.map(({ type }) => type))) };
}

function stringLibraryFor(db: Analysis, type: Type): Type | undefined {
  const isString = type.kind === "string" || (type.kind === "literal" && typeof type.value === "string");
  return isString ? db.typeNamed("stringlib") : undefined;
}

function stringMethod(db: Analysis, type: Type, key: MemberKey): Member | undefined {
  const library = stringLibraryFor(db, type);
  return library && directMember(db, library, key);
}

function directMember(db: Analysis, type: Type, key: MemberKey): Member | undefined {
  switch (type.kind) {
    case "class":
    case "object":
      return ownMember(db, type, key);
    case "shape":
      return shapeMember(type, key);
    case "tuple": {
      const element = typeof key === "number" ? type.elements[key - 1] : undefined;
      return element && plainMember(element, "field");
    }
    default:
      return undefined;
  }
}

function shapeMember({ fields }: ShapeType, key: MemberKey): Member | undefined {
  const field = fields.find((each) => each.key === key);
  return field && { ...plainMember(field.type, "field"), isReadonly: field.isReadonly };
}

/** What the type itself declares or is given, without inheritance. This is where inference crosses files. */
export const ownMember = memberQuery("ownMember", (db, type, key) => {
  if (type.kind === "object") return trailingMember(db, type, key) ?? writtenMember(db, type, key);
  const tagged = taggedMember(db, type.name, key);
  const member = tagged ? withDefault(db, type, key, tagged) : writtenMember(db, type, key);
  return member && { ...member, type: bind(db, member.type, bindingsOf(db, type)), owner: type.name };
});

/** A function in the code does not show which parameters it mentions, so it carries all the bindings along. */
function bind(db: Analysis, type: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return type;
  return mapUnion(type, (member) => {
    if (member.kind === "intersection") return intersectionOf(member.members.map((each) => bind(db, each, bindings)));
    if (member.kind === "signature") return bindMethod(db, member, bindings);
    return member.kind === "closure" ? closureOf(member, bindings) : substitute(member, bindings);
  });
}

function taggedMember(db: Analysis, className: string, key: MemberKey): Member | undefined {
  const fields = fieldTagsOf(db, className, key);
  const types = fields.map(({ file, node }) => fieldType(db, file, node));
  const first = fields[0]?.node;
  if (!first) return undefined;
  const type = types.every(({ kind }) => kind === "signature") ? intersectionOf(types) : types[0]!;
  return { ...plainMember(type, "field"), visibility: first.visibility ?? "public", isReadonly: first.isReadonly };
}

/** A field that is optional but set in the class's own table is one that users may omit, since it has a default. */
function withDefault(db: Analysis, type: TableType, key: MemberKey, member: Member): Member {
  const isDefault = ({ node }: Located<Write>): boolean =>
    node.kind === "TableField" && node.value.kind !== "Nil" && node.parent?.parent?.kind !== "Call";
  const mayHaveDefault = membersOf(member.type).includes(NIL);
  return mayHaveDefault && definingWritesOf(db, type, key).some(isDefault)
    ? { ...member, type: mapUnion(member.type, (each) => (each === NIL ? SOFT_NIL : each)) }
    : member;
}

const MARKED_VISIBILITIES = ["private", "protected", "package", "internal"] as const;

function writtenMember(db: Analysis, type: TableType, key: MemberKey): Member | undefined {
  const writes = definingWritesOf(db, type, key);
  if (writes.length === 0) return computedMember(db, type, key);
  const tags: Tag[] = writes.slice(0, MAX_WRITES).flatMap(({ node }) => docOfWrite(node)?.tags ?? []);
  const deciding = (writes.length > 1 && tagsOfDefinition(db, writes.slice(0, MAX_WRITES))) || tags;
  const visibility: Visibility = MARKED_VISIBILITIES.find((each) => markerOf(deciding, each)) ?? "public";
  const marks = { visibility, owner: undefined, isReadonly: markerOf(tags, "readonly") !== undefined };
  const typed = writes.find(({ node }) => isTypedWrite(node));
  if (typed) return { ...marks, source: "typed", type: db.storedType(typed.file, typed.node) };
  const sampled = inferredType(db, writes);
  const inferred = writes.length > 1 && hasUnreadWriters(db, type, key) ? joinOf([sampled, UNKNOWN]) : sampled;
  const isOpaque = inferred === TABLE || inferred === UNKNOWN;
  return { ...marks, source: "inferred", type: (isOpaque && tableAtPath(db, type, key)) || inferred };
}

/**
 * The tags that decide who may use a method. `@private` on a later definition only keeps that one out of the manual,
 * and on a replacement that some function makes for one instance it says nothing of the others.
 */
function tagsOfDefinition(db: Analysis, writes: readonly Located<Write>[]): readonly Tag[] | undefined {
  const atTop = writes.filter(({ file, node }) => db.modelOf(file).scopes.bodyOf(node).kind === "Chunk");
  const method = atTop.find(({ node }) => node.parent?.kind === "FunctionStatement");
  const own = method && docOfWrite(method.node)?.tags;
  return method && (own?.length ? own : atTop.flatMap(({ node }) => docOfWrite(node)?.tags ?? []));
}

/** A global table whose value says nothing, as in `vim = vim or make()`, still has what is written to its path. */
function tableAtPath(db: Analysis, owner: TableType, key: MemberKey): Type | undefined {
  const paths = addressesOfTable(db, owner).flatMap(({ path }) => (isShared(path) ? [`${path}.${key}`] : []));
  const written = paths.find((path) => db.tables.namesAt(path).length > 0);
  return written === undefined ? undefined : objectOf(written);
}

function inferredType(db: Analysis, all: readonly Located<Write>[]): Type {
  // Many files may each open with `Addon = Addon or {}`, and they all mean one table.
  const firstDefault = all.find((write) => isDefaulting(db, write));
  const writes = all.filter((write) => write === firstDefault || !isDefaulting(db, write));
  const types = writes.slice(0, MAX_WRITES).map(({ file, node }) => db.storedType(file, node));
  if (types.length === 1) return softenNil(db, types[0]!);
  const areOverloads = types.every(({ kind }) => kind === "closure") && db.offerOf(writes[0]!.file).isDefinition;
  if (areOverloads) return intersectionOf(types);
  return softenNil(db, widen(joinOf(writes.length > MAX_WRITES ? [...types, UNKNOWN] : types)));
}

function isDefaulting(db: Analysis, { file, node }: Located<Write>): boolean {
  const value = storedValue(node);
  if (value?.kind !== "Binary" || value.operator !== "or" || value.right.kind !== "Table") return false;
  const { paths } = db.modelOf(file);
  return value.right.fields.length === 0 && paths.of(value.left) === paths.ofWrite(node);
}

/** A call at the end of a constructor fills the positions from its own onwards. */
function trailingMember(db: Analysis, type: ObjectType, key: MemberKey): Member | undefined {
  const origin = typeof key === "number" ? originOf(db, type) : undefined;
  const last = origin?.node.kind === "Table" ? origin.node.fields.at(-1) : undefined;
  if (origin?.node.kind !== "Table" || !last || last.name || last.key || !isMultiValued(last.value)) return undefined;
  const index = Number(key) - origin.node.fields.filter((field) => !field.name && !field.key).length;
  if (index < 0) return undefined;
  const values = flatten(db.valuesOf(origin.file, last.value));
  const value = values.elements[index] ?? (index === 0 ? (restElementOf(values) ?? SOFT_NIL) : undefined);
  return value && plainMember(softenNil(db, value), "inferred");
}

export const keysOf = listQuery("keysOf", (db, type: Type): readonly MemberKey[] => {
  const chain = isTableType(type) || type.kind === "intersection" ? [type, ...ancestorsOf(db, type)] : [type];
  return [...new Set(chain.flatMap((each) => ownKeysOf(db, stringLibraryFor(db, each) ?? db.expand(each))))];
});

export function ownKeysOf(db: Analysis, type: Type): MemberKey[] {
  switch (type.kind) {
    case "class":
      return [...fieldKeysOf(db, type.name), ...writtenKeysOf(db, type), ...computedKeysOf(db, type)];
    case "object":
      return [...writtenKeysOf(db, type), ...computedKeysOf(db, type)];
    case "shape":
      return type.fields.map(({ key }) => key);
    case "tuple":
      return type.elements.map((_, index) => index + 1);
    default:
      return [];
  }
}

/** The tags and writes of a member in the type itself, tags first. */
export function ownDeclarationsOf(db: Analysis, type: Type, key: MemberKey): MemberDeclaration[] {
  if (isTableType(type)) {
    const written = [
      ...(type.kind === "class" ? fieldTagsOf(db, type.name, key) : []),
      ...definingWritesOf(db, type, key),
    ];
    return written.length > 0 ? written : computedWritesOf(db, type, key);
  }
  const origin = type.kind === "shape" ? type.origin : undefined;
  const shape = origin && db.modelOf(origin.file).sites.nodeOf(origin.site);
  const fields = shape?.kind === "ShapeType" ? shape.fields.filter((field) => keyOfField(field) === key) : [];
  return fields.map((node) => ({ file: origin!.file, node }));
}

/** What `value.key` refers to: for each member of a union, the declarations in the type that gives it its type. */
export function declarationsOfMember(db: Analysis, type: Type, key: MemberKey): MemberDeclaration[] {
  const found = receiversOf(db, type).flatMap((receiver) => {
    const chain = [receiver, ...ancestorsOf(db, receiver)].map((each) => stringLibraryFor(db, each) ?? db.expand(each));
    const holders = chain.filter((each) => directMember(db, each, key));
    const isHidden = isFinal(holders[0] && directMember(db, holders[0], key));
    const declaring = isHidden ? undefined : holders.find((each) => directMember(db, each, key)!.source !== "inferred");
    if (holders[0]) return ownDeclarationsOf(db, declaring ?? holders[0], key);
    return db.isGuessing && isTableType(receiver) ? db.guessedWrites(receiver, key) : [];
  });
  return [...new Map(found.map((each) => [each.node, each])).values()];
}
