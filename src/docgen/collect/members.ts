/** The members of a class or a table, as items. Globals are the members of the global table. */

import { tagsOfDeclaration } from "../../ide/descriptions/text.ts";
import { type MemberKey, storedValue } from "../../index/assignments.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import { isTypeDeclaration } from "../../index/tags.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { type MemberDeclaration, ownDeclarationsOf, ownKeysOf } from "../../infer/tables/members.ts";
import { visibilityOf } from "../../infer/tables/visibility.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Member } from "../../types/context.ts";
import { displayKey } from "../../types/display.ts";
import { readType } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { type Item, makeItem, type Role } from "../model.ts";
import type { Collector } from "./collector.ts";
import { commentOn, readRemarks } from "./remarks.ts";
import { readSignatures, takesSelf } from "./signatures.ts";

/** Tables nested deeper than this are data, not namespaces. */
const MAX_TABLE_DEPTH = 4;
const MAX_LITERAL_WIDTH = 120;

export interface Owner {
  readonly type: Type;
  /** Empty for the global table. */
  readonly path: string;
  /** The tables that it is nested in. */
  readonly around?: readonly Type[];
  /** Members that are declared outside the documented files count too. */
  readonly isInherited?: boolean;
}

export function readMembers(collector: Collector, owner: Owner): Item[] {
  const keys = [...new Set(ownKeysOf(collector.db, owner.type))];
  return keys
    .filter((key) => typeof key === "string" || owner.type.kind !== "object")
    .flatMap((key) => readMember(collector, owner, key) ?? []);
}

export function memberName(key: MemberKey): string {
  return typeof key === "string" && /^[\p{L}\w-]+$/u.test(key) ? key : displayKey(key);
}

function readMember(collector: Collector, owner: Owner, key: MemberKey): Item | undefined {
  const { db } = collector;
  const declarations = ownDeclarationsOf(db, owner.type, key).filter(
    ({ file }) => owner.isInherited || collector.files.has(file),
  );
  const member = declarations.length > 0 ? db.memberOf(owner.type, key) : undefined;
  if (!member) return undefined;
  const name = memberName(key);
  const path = owner.path ? `${owner.path}.${name}` : name;
  const type = readType(member);
  const declaredName = typeDeclaredBy(collector, declarations);
  // Such a member is that class, enum or module, which has an item of its own.
  const named = type.kind === "class" ? writtenTypeName(type.name) : collector.moduleNames.get(type);
  if (declaredName === path || named === path) return undefined;

  const callable = functionIn(member);
  const comment = commentOn(collector, [...declarations, ...originsOf(collector, declarations[0]!, callable)]);
  const visibility = visibilityOf(db, owner.type, key);
  const described = declarations.find((each) => each === comment.from) ?? declarations[0]!;
  const places = [described, ...declarations.filter((each) => each !== described)].map((each) =>
    collector.placeOf(each),
  );
  const identity = { name, path, places };
  const isInClass = owner.type.kind === "class";

  if (callable) {
    const [main] = db.signaturesOf(callable);
    const isMethod = main !== undefined && takesSelf(main);
    const remarks = readRemarks(collector, comment, path, "function", isMethod ? "method" : "function", visibility);
    const written = declarations.flatMap(({ node }) => ("type" in node ? [node.type] : []));
    const signatures = readSignatures(collector, callable, written);
    const isAsync = remarks.isAsync || main?.mode === "async";
    return makeItem({ ...identity, ...remarks, kind: "function", signatures, isMethod, isAsync });
  }
  const members = declaredName ? [] : nestedMembers(collector, owner, type, path);
  if (members.length > 0) {
    const remarks = readRemarks(collector, comment, path, "table", "table", visibility);
    const isDocumented = remarks.isDocumented || members.some((each) => each.isDocumented);
    return makeItem({ ...identity, ...remarks, kind: "table", members, isDocumented });
  }
  const literal = declarations.length === 1 ? literalOf(described.file.text, valueOfDeclaration(described)) : undefined;
  const isConstant = member.isReadonly || (literal !== undefined && owner.path !== "" && /^[A-Z][A-Z\d_]+$/.test(name));
  const role: Role = isConstant ? "const" : isInClass ? "attribute" : "data";
  // A comment that declares a type is about the type, and so are its options.
  const own = declaredName ? { ...comment, tags: [], optionLines: [], ldoc: { ...comment.ldoc, others: [] } } : comment;
  const remarks = readRemarks(collector, own, path, "data", role, visibility);
  const text = member.source === "inferred" ? collector.inferredText(type) : collector.declaredText(type);
  const isDocumented = remarks.isDocumented || declaredName !== undefined || described.node.kind === "ShapeField";
  return makeItem({ ...identity, ...remarks, kind: "data", type: declaredName ?? text, literal, isDocumented });
}

function typeDeclaredBy({ db }: Collector, declarations: readonly MemberDeclaration[]): string | undefined {
  for (const { file, node } of declarations) {
    const tag = tagsOfDeclaration(node).find(isTypeDeclaration);
    if (tag) return writtenTypeName(db.modelOf(file).types.fullNameOf(tag));
  }
  return undefined;
}

/** A field that may be nil is data, whose type says so. Of several functions from code, the first stands for all. */
function functionIn({ type, source }: Member): Type | undefined {
  const isFunction = (each: Type): boolean =>
    each.kind === "closure" ||
    each.kind === "signature" ||
    (each.kind === "intersection" && each.members.every(isFunction));
  if (isFunction(type)) return type;
  return source === "inferred" && membersOf(type).every(isFunction) ? membersOf(type)[0] : undefined;
}

/** In `M.parse = parse`, the comment is on the local or on the function itself. */
function originsOf({ db }: Collector, declaration: MemberDeclaration, callable: Type | undefined): Located[] {
  const { file } = declaration;
  const { scopes } = db.modelOf(file);
  const value = valueOfDeclaration(declaration);
  const variable = value?.kind === "Name" ? scopes.variableOf(value) : undefined;
  const isTopLevel = variable?.body.kind === "Chunk" && !tagsOfDeclaration(variable.binding).some(isTypeDeclaration);
  const func = callable?.kind === "closure" ? functionOf(db, callable) : undefined;
  return [...(variable && isTopLevel ? [{ file, node: variable.binding }] : []), ...(func ? [func] : [])];
}

function valueOfDeclaration({ node }: MemberDeclaration): Expr | undefined {
  const value = node.kind === "FieldTag" || node.kind === "ShapeField" ? undefined : storedValue(node);
  return value && unwrap(value);
}

export function literalOf(text: string, value: Expr | undefined): string | undefined {
  if (!value) return undefined;
  const { kind } = value.kind === "Unary" && value.operator === "-" ? value.operand : value;
  if (kind !== "Number" && kind !== "String" && kind !== "Boolean") return undefined;
  const written = text.slice(value.start, value.end);
  return written.length <= MAX_LITERAL_WIDTH && !/[\r\n]/.test(written) ? written : undefined;
}

function nestedMembers(collector: Collector, owner: Owner, type: Type, path: string): Item[] {
  const around = [...(owner.around ?? []), owner.type];
  const isOwnTable = type.kind === "object" && !collector.moduleNames.has(type) && !around.includes(type);
  return isOwnTable && around.length <= MAX_TABLE_DEPTH ? readMembers(collector, { ...owner, type, path, around }) : [];
}
