/** What may follow `.` or `:`. */

import { type MemberKey, storedValue } from "../../index/assignments.ts";
import { attributeText } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { parameterTypeAt } from "../../infer/calls/problems.ts";
import { hostsOf } from "../../infer/guesses/distant-writes.ts";
import { mayBeOfSubclass } from "../../infer/guesses/helpers.ts";
import { guessing } from "../../infer/guesses/layers.ts";
import { hasUnknownAncestor, isTableType } from "../../infer/tables/objects.ts";
import { isAccessible } from "../../infer/tables/visibility.ts";
import { withWrittenKeys } from "../../infer/values/written-keys.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import { nodeAt } from "../../syntax/walk.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { readType, receiversOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf } from "../../types/union.ts";
import { paragraphs, tagsOfDeclaration } from "../descriptions/text.ts";
import { describeSubject, GUESS_REMARK } from "../hover/hover.ts";
import { looksInternal } from "../hover/preview.ts";
import { dottedName, memberSubject } from "../hover/subject.ts";
import { isName, literalOf } from "../lua-text.ts";
import { ownersByName } from "../search/by-name.ts";
import { constantsOf, wantedOf } from "./expected.ts";
import { guessedMembers } from "./guesses.ts";
import { type Completions, completions, type Item, Rank, type Request } from "./item.ts";
import type { Access, Place } from "./place.ts";
import {
  type Entry,
  entriesOf,
  hasTooManyMembers,
  isDeprecated,
  isEvident,
  MAX_INFERRED,
  mainSignatureOf,
  typedItems,
} from "./symbols.ts";

export function memberItems(request: Request, access: Access): Completions {
  const { db, file } = request;
  const owner = withWrittenKeys(db, file, access.object);
  const items = itemsOfOwner(request, access, owner);
  const receivers = receiversOf(db, owner);
  const isOpen = receivers.length === 0 || receivers.some((each) => mayHaveMore(db, each));
  const known = new Set(receivers.flatMap((each) => db.keysOf(each)));
  if (!access.isMethod) items.push(...indexedItems(db, owner).filter(({ label }) => !known.has(label)));
  // A helper may add to any table that no annotation describes.
  const followed =
    isOpen || receivers.some((each) => each.kind === "object" || mayBeOfSubclass(db, each))
      ? followedMembers(request, access, known)
      : [];
  for (const { label } of followed) known.add(label);
  const guesses = isOpen
    ? [...guessedMembers(request, access), ...(followed.length > 0 ? [] : membersByName(request, access))]
    : [];
  const all = [...items, ...followed, ...guesses.filter(({ label }) => !known.has(label) && known.add(label))];
  return completions(
    request,
    all,
    receivers.some((each) => hasTooManyMembers(db, each)),
  );
}

/** The members that only guesses show. The `self` of a mixin has those of its hosts too. */
function followedMembers(request: Request, access: Access, known: ReadonlySet<MemberKey>): Item[] {
  const { db, file } = request;
  const { object } = access;
  const items = guessing(db, () => {
    const type = withWrittenKeys(db, file, object);
    const isSelf = object.kind === "Name" && object.text === "self";
    const owner = joinOf([type, ...(isSelf ? receiversOf(db, type).flatMap((each) => hostsOf(db, each)) : [])]);
    return itemsOfOwner(request, access, owner, known);
  });
  return items.map(({ describe, ...item }) => ({
    ...item,
    describe: (linkTo) => paragraphs([guessing(db, () => describe?.(linkTo)), GUESS_REMARK]),
  }));
}

function itemsOfOwner(request: Request, access: Access, owner: Type, skipped?: ReadonlySet<MemberKey>): Item[] {
  const { db, file, span } = request;
  const entries = visibleEntries(request, owner, access.object, access.node);
  const usage = {
    wanted: access.node && wantedOf(db, file, access.node),
    usesColon: access.isMethod,
    isDefinition: access.node?.parent?.kind === "FunctionStatement",
  };
  return entries.flatMap((entry) => {
    if (skipped?.has(entry.key)) return [];
    const type = typeOfEntry(db, entry, entries.length);
    const rank = access.isMethod ? rankAfterColon(db, entry, type) : rankAfterDot(db, type, usage.isDefinition);
    if (rank === undefined) return [];
    const item = memberItem(db, entry, looksInternal(entry.key) || isSecondName(entry) ? Rank.Unlikely : rank);
    if (isName(entry.key)) return typedItems(request, item, type, usage);
    // Such a key needs brackets, which take the place of the dot.
    const isListed = typeof entry.key === "string" || entry.receiver.kind !== "object";
    if (access.isMethod || !isListed || file.text[span.start - 1] !== ".") return [];
    const edit = { start: span.start - 1, end: span.start, text: "" };
    const alias = entry.declarations[0] && attributeText(tagsOfDeclaration(entry.declarations[0].node), "index_alias");
    return [{ ...item, label: alias || item.label, rank: Rank.Far, insert: `[${literalOf(entry.key)}]`, edit }];
  });
}

/** The members of the tables that have what is called on the same value elsewhere. */
function membersByName(request: Request, access: Access): Item[] {
  const { db, file } = request;
  return [...ownersByName(db, file, access.object)].flatMap(([owner, name]) => {
    const entries = visibleEntries(request, owner, access.object, access.node);
    const detail = `if it is ${name}`;
    return entries.flatMap((entry): Item[] => {
      const type = typeOfEntry(db, entry, entries.length);
      const rank = access.isMethod ? rankAfterColon(db, entry, type) : rankAfterDot(db, type, false);
      if (rank === undefined || !isName(entry.key) || looksInternal(entry.key)) return [];
      const items = typedItems(request, memberItem(db, entry, Rank.Guess), type, { usesColon: access.isMethod });
      return items.map((item) => ({ ...item, rank: Rank.Guess, detail }));
    });
  });
}

/** After `value[`, its keys in quotes. */
export function bracketedKeys(request: Request, place: Place): Item[] {
  const { db, file } = request;
  const object = request.prefix === "" ? place.operandBefore("[") : undefined;
  const owner = object && withWrittenKeys(db, file, object);
  const listsKeys = (each: Type): boolean => each.kind === "shape" || each.kind === "map" || isTableType(each);
  if (!owner || !receiversOf(db, owner).every(listsKeys)) return [];
  return visibleEntries(request, owner, object)
    .filter(({ key, receiver }) => typeof key === "string" || receiver.kind !== "object")
    .map((entry) => ({ ...memberItem(db, entry, Rank.Near), label: literalOf(entry.key) }));
}

/** The keys of a map such as `table<"left"|"right", Side>`. */
function indexedItems(db: Analysis, owner: Type): Item[] {
  const keys = receiversOf(db, owner).flatMap((each) => (each.kind === "object" ? [] : db.indexersOf(each)));
  return keys.flatMap(({ key, value }) => {
    const kind = mainSignatureOf(db, value) ? "function" : "field";
    return [...constantsOf(db, { type: key, choices: [] }).keys()].flatMap((label): Item[] =>
      typeof label === "string" && isName(label)
        ? [
            {
              label,
              kind,
              rank: Rank.Near,
              describe: (linkTo) => describeSubject(db, linkTo, memberSubject(db, owner, label)),
            },
          ]
        : [],
    );
  });
}

/** The members that may be used at the cursor. `typing` is the node there, which declares nothing yet. */
export function visibleEntries(
  { db, file, span, prefix }: Request,
  owner: Type,
  object: Expr | undefined,
  typing?: Node,
): Entry[] {
  const at = object ?? nodeAt(db.modelOf(file).chunk, span.start);
  const { privateName, protectedName, packageName } = db.settings.doc;
  const hasPatterns = privateName.length + protectedName.length + packageName.length > 0;
  return entriesOf(db, owner, typing, prefix).filter(({ key, receiver, declarations }) => {
    // Only an annotation or a pattern can hide a member, and asking would infer it.
    const mayBeHidden = hasPatterns || declarations.some(({ node }) => isEvident(node));
    return !mayBeHidden || isAccessible(db, file, at, object, receiver, key);
  });
}

export function memberItem(db: Analysis, { key, receiver, declarations }: Entry, rank: Rank): Item {
  const isOld = isDeprecated(db, declarations[0]?.node);
  return {
    label: String(key),
    kind: "field",
    rank: isOld ? Rank.Unlikely : rank,
    isDeprecated: isOld,
    describe: (linkTo) => describeSubject(db, linkTo, memberSubject(db, receiver, key)),
  };
}

/** Undefined where it would take inference and the list is long. */
export function typeOfEntry(db: Analysis, { key, receiver, declarations }: Entry, count: number): Type | undefined {
  const isCheap = count <= MAX_INFERRED || declarations.length === 0 || isEvident(declarations[0]!.node);
  const member = isCheap ? db.memberOf(receiver, key) : undefined;
  return member && readType(member);
}

/** As the abbreviation in `vim.o.nu = vim.o.number` is. */
function isSecondName({ declarations: [first] }: Entry): boolean {
  const write = first?.node.kind === "Member" ? first.node : undefined;
  const value = write && storedValue(write);
  if (value?.kind !== "Member" || value.name.text === write!.name.text) return false;
  return dottedName(value.object) === (dottedName(write!.object) ?? "");
}

function mayHaveMore(db: Analysis, type: Type): boolean {
  if (db.indexersOf(type).some(({ key }) => key.kind === "string" || isWildcard(key))) return true;
  if (isTableType(type)) return hasUnknownAncestor(db, type) || db.keysOf(type).length === 0;
  return isWildcard(type) || type.kind === "table" || type.kind === "userdata";
}

function rankAfterDot(db: Analysis, type: Type | undefined, isDefinition: boolean): Rank {
  const signature = mainSignatureOf(db, type);
  return signature?.isMethod || (isDefinition && !signature) ? Rank.Far : Rank.Near;
}

/** Undefined for what cannot be called with the receiver. */
function rankAfterColon(db: Analysis, { receiver }: Entry, type: Type | undefined): Rank | undefined {
  const callees = receiversOf(db, type ?? UNKNOWN);
  const signatures = callees.flatMap((each) => db.signaturesOf(each));
  if (signatures.length === 0) {
    return callees.length === 0 || callees.some((each) => isWildcard(each) || each.kind === "function")
      ? Rank.Far
      : undefined;
  }
  if (signatures.some(({ parameters }) => parameters[0]?.name === "self")) return Rank.Near;
  const firsts = signatures.flatMap((signature) => parameterTypeAt(signature, 0) ?? []);
  const fitting = firsts.filter((first) => isAssignable(db, receiver, first));
  if (fitting.length > 0)
    return fitting.every((first) => receiversOf(db, first).some(isWildcard)) ? Rank.Far : Rank.Near;
  // The `fun()` of a `@field` often leaves `self` out.
  return callees.some(({ kind }) => kind === "signature") ? Rank.Unlikely : undefined;
}
