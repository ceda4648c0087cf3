/** The members that a hover lists for a table: as many as fit, and those that say most about it first. */
import type { MemberKey } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { ownDeclarationsOf } from "../../infer/tables/members.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import { displayKey } from "../../types/display.ts";
import { isNil, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { functionAt } from "../locations.ts";
import { isFunctionType } from "./callables.ts";
import { showType } from "./type-text.ts";

export const INDENT = "    ";
const MAX_VALUE_LENGTH = 80;
const MAX_SIGNATURE_LENGTH = 64;
/** To tell data from a function, the file that declares it is parsed, so the search for data ends somewhere. */
const MAX_EXAMINED = 256;

/** In the order of the list. Members of one group stay in the order in which they are declared. */
const enum Group {
  Position,
  Data,
  Untyped,
  Function,
  Internal,
}

/** Undefined for what has no named members to show. */
export function memberList(db: Analysis, table: Type): string | undefined {
  const { previewFields } = db.settings.hover;
  if (previewFields === 0 || !["class", "object", "shape"].includes(table.kind)) return undefined;
  const keys = db.keysOf(table).filter((key) => key !== "" && (typeof key === "string" || table.kind !== "object"));
  if (keys.length === 0 && (table.kind !== "class" || db.indexersOf(table).length === 0)) return undefined;
  const fields = mostTelling(db, table, keys, previewFields).map((key) =>
    fieldLine(db, key, typeOfKey(db, table, key)),
  );
  const indexers = db.indexersOf(table).map(({ key, value }) => `[${previewOf(db, key)}]: ${previewOf(db, value)},`);
  const overflow = keys.length > previewFields ? [`...(+${keys.length - previewFields})`] : [];
  const lines = [...fields, ...indexers.slice(0, previewFields), ...overflow];
  return `{\n${lines.map((line) => `${INDENT}${line}\n`).join("")}}`;
}

/** As `_cache` and Neovim's `nvim__stats` do. */
export function looksInternal(key: MemberKey): boolean {
  return /^_|__/.test(String(key));
}

export function valueSuffix(type: Type): string {
  if (type.kind !== "literal" || !type.isFresh) return "";
  const { value } = type;
  if (typeof value !== "string")
    return ` = ${value}${type.base.kind === "number" && /^-?\d+$/.test(`${value}`) ? ".0" : ""}`;
  return ` = ${JSON.stringify(value.slice(0, MAX_VALUE_LENGTH))}${value.length > MAX_VALUE_LENGTH ? "..." : ""}`;
}

function mostTelling(db: Analysis, table: Type, keys: readonly MemberKey[], count: number): MemberKey[] {
  const holders = [table, ...ancestorsOf(db, table)].map((each) => db.expand(each));
  let dataCount = 0;
  const groupOf = (key: MemberKey, index: number): Group => {
    if (typeof key === "number") return Group.Position;
    if (looksInternal(key)) return Group.Internal;
    if (dataCount >= count || index >= MAX_EXAMINED || isWrittenAsFunction(db, holders, key)) return Group.Function;
    const type = typeOfKey(db, table, key);
    if (isUnknown(type)) return Group.Untyped;
    if (membersOf(db.expand(type)).every((each) => isNil(each) || each.kind === "function" || isFunctionType(each)))
      return Group.Function;
    dataCount++;
    return Group.Data;
  };
  return keys
    .map((key, index) => ({ key, group: groupOf(key, index) }))
    .sort((left, right) => left.group - right.group)
    .slice(0, count)
    .map(({ key }) => key);
}

/** Most functions can be told without inference. */
function isWrittenAsFunction(db: Analysis, holders: readonly Type[], key: MemberKey): boolean {
  const [first] = holders.flatMap((holder) => ownDeclarationsOf(db, holder, key));
  return first !== undefined && functionAt(first.node) !== undefined;
}

function typeOfKey(db: Analysis, table: Type, key: MemberKey): Type {
  return db.memberOf(table, key)?.type ?? UNKNOWN;
}

function isUnknown(type: Type): boolean {
  return membersOf(type).includes(UNKNOWN) && membersOf(type).every((each) => each === UNKNOWN || isNil(each));
}

/** The name of a member says something even when its type cannot be worked out. */
function fieldLine(db: Analysis, key: MemberKey, type: Type): string {
  return isUnknown(type) ? `${displayKey(key)},` : `${displayKey(key)}: ${previewOf(db, type)},`;
}

function previewOf(db: Analysis, type: Type): string {
  const maxItems = Math.max(1, db.settings.hover.enumsLimit);
  const [signature] = type.kind !== "signature" && isFunctionType(type) ? db.signaturesOf(type) : [];
  if (signature) {
    const whole = showType(db, signature, { maxDepth: 0, maxItems }).replace(/\(self: [^,)]+/, "(self");
    if (whole.length <= MAX_SIGNATURE_LENGTH && !/\bunknown\b/.test(whole)) return whole;
    return `fun(${[...signature.parameters.map(({ name }) => name), ...(signature.rest ? ["..."] : [])].join(", ")})`;
  }
  const isList = type.kind === "object" && db.keysOf(type).every((key) => typeof key === "number");
  return showType(db, type, { maxDepth: isList ? 1 : 0, maxItems }) + valueSuffix(type);
}
