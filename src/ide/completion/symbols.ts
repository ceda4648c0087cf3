/** Items for things that have a type: variables and members. */

import { docOfWrite, type MemberKey, sourceOf } from "../../index/assignments.ts";
import { existsInVersion } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { type MemberDeclaration, ownDeclarationsOf } from "../../infer/tables/members.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import type { Node } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import { deprecationOf, tagsOfDeclaration } from "../descriptions/text.ts";
import { isFunctionType } from "../hover/callables.ts";
import { showType } from "../hover/type-text.ts";
import { type Item, Rank, type Request, shortlist } from "./item.ts";
import { CURSOR, snippet, stopList } from "./snippet.ts";

/** In a list longer than this, a value is not inferred until its item is selected. */
export const MAX_INFERRED = 32;

export interface Entry {
  readonly key: MemberKey;
  /** The member of a union that has it. */
  readonly receiver: Type;
  readonly declarations: readonly MemberDeclaration[];
}

/** Of a type with more members than this, only those that match what is typed are listed. */
const MAX_MEMBERS = 5000;

export function hasTooManyMembers(db: Analysis, receiver: Type): boolean {
  return db.keysOf(receiver).length > MAX_MEMBERS;
}

/** The members of a type, its own first, found without inferring any. */
export function entriesOf(db: Analysis, owner: Type, typing: Node | undefined, prefix: string): Entry[] {
  const entries = new Map<MemberKey, Entry>();
  for (const receiver of receiversOf(db, owner)) {
    const keys = db.keysOf(receiver);
    for (const key of hasTooManyMembers(db, receiver) ? shortlist(keys, prefix, String).entries : keys) {
      const entry = key === "" || entries.has(key) ? undefined : entryOf(db, receiver, key, typing);
      if (entry) entries.set(key, entry);
    }
  }
  return [...entries.values()];
}

/** Undefined if nothing declares the key but the name that is being typed, or another version of Lua. */
export function entryOf(db: Analysis, receiver: Type, key: MemberKey, typing: Node | undefined): Entry | undefined {
  const isString = receiver.kind === "string" || receiver.kind === "literal";
  const table = (isString && db.typeNamed("stringlib")) || receiver;
  const all = [table, ...ancestorsOf(db, table)].flatMap((holder) => ownDeclarationsOf(db, db.expand(holder), key));
  const declarations = all.filter(
    ({ node }) => node !== typing && existsInVersion(tagsOfDeclaration(node), db.settings.runtime.version),
  );
  return declarations.length > 0 || all.length === 0 ? { key, receiver, declarations } : undefined;
}

/** Whether a declaration's type can be read off it, with no inference. */
export function isEvident(node: MemberDeclaration["node"]): boolean {
  if (node.kind === "FieldTag" || node.kind === "ShapeField" || docOfWrite(node)?.tags.length) return true;
  return ["Function", "Table", "String", "Number", "Boolean"].includes(sourceOf(node)?.expr.kind ?? "");
}

export function isDeprecated(db: Analysis, declaration: Node | undefined): boolean {
  return declaration !== undefined && deprecationOf(db.settings.doc, declaration) !== undefined;
}

export function mainSignatureOf(db: Analysis, type: Type | undefined): SignatureType | undefined {
  const [first] = type ? receiversOf(db, type) : [];
  return first && isFunctionType(first) ? db.signaturesOf(first)[0] : undefined;
}

/** Whether the type is known, and is what is wanted. */
function fits(db: Analysis, type: Type | undefined, wanted: Type | undefined): boolean {
  if (!type || !wanted) return false;
  const isKnown = (each: Type): boolean => receiversOf(db, each).length > 0 && !receiversOf(db, each).some(isWildcard);
  return isKnown(type) && isKnown(wanted) && receiversOf(db, type).some((each) => isAssignable(db, each, wanted));
}

export function briefly(db: Analysis, type: Type): string | undefined {
  return type === UNKNOWN ? undefined : showType(db, type, { maxDepth: 0, maxItems: 4 });
}

export interface Usage {
  readonly wanted?: Type | undefined;
  readonly usesColon?: boolean;
  /** The name is being defined, so it takes parameters and a body in place of arguments. */
  readonly isDefinition?: boolean;
}

/** Fills an item in from its type, if that is known. For a function the settings may add a call, or put one in its place. */
export function typedItems(request: Request, item: Item, type: Type | undefined, usage: Usage): Item[] {
  const { db, file, span, hasSnippets } = request;
  const { callSnippet, showParams } = db.settings.completion;
  const isFitting = item.rank !== Rank.Unlikely && fits(db, type, usage.wanted);
  const rank = isFitting ? Rank.Fitting : item.rank;
  const signature = mainSignatureOf(db, type);
  if (!signature) return [{ ...item, rank, detail: type && briefly(db, type) }];
  const parameters = signature.parameters.slice(usage.usesColon ? 1 : 0);
  const names = [...parameters.map(({ name }) => name), ...(signature.rest ? ["..."] : [])];
  const kind = signature.isMethod || usage.usesColon ? "method" : "function";
  const plain: Item = { ...item, rank, kind, suffix: showParams ? `(${names.join(", ")})` : undefined };
  const isCalled = /^[\w]*\(/.test(file.text.slice(span.end, span.end + 64));
  // Where a function is wanted, it is passed rather than called.
  if (callSnippet === "Disable" || !hasSnippets || isCalled || isFitting) return [plain];
  const required = parameters.findLastIndex(({ type, isOptional }) => !isOptional || type === UNKNOWN) + 1;
  const inside = required > 0 ? stopList(names.slice(0, required)) : names.length > 0 ? CURSOR : "";
  const insert = usage.isDefinition
    ? snippet`${item.label}(${names.join(", ")})\n\t${CURSOR}\nend`
    : snippet`${item.label}(${inside})`;
  const call: Item = { ...plain, insert };
  return callSnippet === "Replace"
    ? [call]
    : [plain, { ...call, kind: "snippet", label: `${item.label}()`, suffix: undefined, filterText: item.label }];
}
