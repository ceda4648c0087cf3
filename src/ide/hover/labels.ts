/** The Lua-like text at the top of a hover, in the layout of LuaLS. */
import type { MemberKey } from "../../index/assignments.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { typeParametersOf } from "../../infer/declarations/type-names.ts";
import { compareStrings } from "../../query/multimap.ts";
import { display, displayKey } from "../../types/display.ts";
import { receiversOf } from "../../types/indexing.ts";
import { namedType } from "../../types/make.ts";
import { isNil, UNKNOWN } from "../../types/primitives.ts";
import type { NamedType, Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { type Choice, choicesOfType } from "../descriptions/choices.ts";
import { type Callable, isFunctionType, parameterLabels, resultLabels, typeParameterList } from "./callables.ts";
import { qualifiedName, type Subject } from "./subject.ts";

const INDENT = "    ";
const MAX_VALUE_LENGTH = 80;
/** Past a few lines of a hover, the names of aliases say more than what they stand for. */
const MAX_EXPANDED_LENGTH = 240;
/** A list of choices is what the reader came for, so it may be far longer than a preview. */
const MAX_CHOICES = 64;

export function variableLabel(db: Analysis, subject: Subject): string {
  const { role, type } = subject;
  const head = `${role === "local" ? role : `(${role})`} ${qualifiedName(subject)}: `;
  const [table, ...others] = receiversOf(db, type);
  const members = table && others.length === 0 ? memberList(db, table) : undefined;
  if (!members) return head + typeText(db, type) + valueSuffix(type);
  if (table!.kind === "class") return `${head}${typeText(db, type)} ${members}`;
  const isNamed = type.kind === "alias" && !db.settings.hover.expandAlias;
  return head + (db.expand(type) === table && !isNamed ? members : typeText(db, type));
}

export function functionLabel(db: Analysis, subject: Subject, callable: Callable, usesColon: boolean): string {
  const { signature } = callable;
  const head = usesColon ? `(method) ${qualifiedName(subject, ":")}` : `function ${qualifiedName(subject)}`;
  const parameters = parameterLabels(db, signature, usesColon).map(({ text }) => text);
  const results = resultLabels(db, callable).map(
    (text, index) => `\n  ${index === 0 ? "->" : `${index + 1}.`} ${text}`,
  );
  const prefix = signature.mode === "async" ? "(async) " : "";
  return `${prefix}${head}${typeParameterList(db, signature.typeParameters)}(${parameters.join(", ")})${results.join("")}`;
}

export function typeLabel(db: Analysis, { kind, name }: NamedType): string {
  const parameters = typeParametersOf(db, name);
  const type = namedType(kind, name, parameters);
  const head = `(${kind}) ${writtenTypeName(name)}${typeParameterList(db, parameters)}`;
  if (kind === "class") {
    const parents = db.parentsOf(type).filter((parent) => parent !== UNKNOWN);
    const members = memberList(db, type);
    const heritage = parents.length > 0 ? `: ${parents.map((parent) => display(db, parent)).join(", ")}` : "";
    return head + heritage + (members ? ` ${members}` : "");
  }
  const choices = choicesOfType(db, type);
  const isListed = kind === "enum" || choices.length > db.settings.hover.enumsLimit || choices.some(isAnnotated);
  if (isListed) return head + choiceList(db, choices);
  const body = db.expand(type);
  return `${head} = ${(body.kind === "shape" && memberList(db, body)) || display(db, body)}`;
}

export function isAnnotated({ description, marker }: Choice): boolean {
  return description !== "" || marker !== undefined;
}

/** Each choice on a line of its own, the first included. */
export function choiceList(db: Analysis, choices: readonly Choice[]): string {
  const lines = choices.slice(0, MAX_CHOICES).map(({ type, name, code, marker, description }) => {
    const bar = marker === "default" ? "->" : marker === "extra" ? "+>" : " |";
    const value = code ?? display(db, type, { keepsLiterals: true });
    const remark = description && ` -- ${description.replace(/\s*\n\s*/g, " ")}`;
    return `\n   ${bar} ${name === undefined ? value : `${name} = ${value}`}${remark}`;
  });
  return lines.join("") + (choices.length > MAX_CHOICES ? `\n${INDENT}...(+${choices.length - MAX_CHOICES})` : "");
}

function typeText(db: Analysis, type: Type): string {
  const { expandAlias, enumsLimit, previewFields } = db.settings.hover;
  const members = membersOf(db.expand(type));
  const options = {
    maxItems: Math.max(1, members.filter((member) => !isNil(member)).length > 1 ? enumsLimit : previewFields),
    // Beside `unknown` the other members are only hints.
    maxDepth: members.includes(UNKNOWN) ? 0 : 2,
  };
  const expanded = expandAlias ? display(db, type, { ...options, expandsAliases: true }) : undefined;
  return expanded && expanded.length <= MAX_EXPANDED_LENGTH ? expanded : display(db, type, options);
}

function valueSuffix(type: Type): string {
  if (type.kind !== "literal" || !type.isFresh) return "";
  const { value } = type;
  if (typeof value !== "string")
    return ` = ${value}${type.base.kind === "number" && /^-?\d+$/.test(`${value}`) ? ".0" : ""}`;
  return ` = ${JSON.stringify(value.slice(0, MAX_VALUE_LENGTH))}${value.length > MAX_VALUE_LENGTH ? "..." : ""}`;
}

/** Undefined for what has no named members to show. Only those that are shown are inferred. */
function memberList(db: Analysis, table: Type): string | undefined {
  const { previewFields } = db.settings.hover;
  if (previewFields === 0 || !["class", "object", "shape"].includes(table.kind)) return undefined;
  const keys = db.keysOf(table).filter((key) => key !== "" && (typeof key === "string" || table.kind !== "object"));
  if (keys.length === 0 && (table.kind !== "class" || db.indexersOf(table).length === 0)) return undefined;
  const fields = keys
    .sort(compareKeys)
    .slice(0, previewFields)
    .map((key) => `${displayKey(key)}: ${previewOf(db, db.memberOf(table, key)?.type ?? UNKNOWN)},`);
  const indexers = db.indexersOf(table).map(({ key, value }) => `[${previewOf(db, key)}]: ${previewOf(db, value)},`);
  const overflow = keys.length > previewFields ? [`...(+${keys.length - previewFields})`] : [];
  const lines = [...fields, ...indexers.slice(0, previewFields), ...overflow];
  return `{\n${lines.map((line) => `${INDENT}${line}\n`).join("")}}`;
}

function previewOf(db: Analysis, type: Type): string {
  if (type.kind !== "signature" && isFunctionType(type)) return "function";
  const isList = type.kind === "object" && db.keysOf(type).every((key) => typeof key === "number");
  const options = { maxDepth: isList ? 1 : 0, maxItems: Math.max(1, db.settings.hover.enumsLimit) };
  return display(db, type, options) + valueSuffix(type);
}

/** Positions, then names, then the names of internals. */
function compareKeys(left: MemberKey, right: MemberKey): number {
  if (typeof left === "number") return typeof right === "number" ? left - right : -1;
  if (typeof right === "number") return 1;
  return Number(looksInternal(left)) - Number(looksInternal(right)) || compareStrings(left, right);
}

/** As `_cache` and Neovim's `nvim__stats` do. */
export function looksInternal(key: MemberKey): boolean {
  return /^_|__/.test(String(key));
}
