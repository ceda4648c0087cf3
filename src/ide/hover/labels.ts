/** The Lua-like text at the top of a hover, in the layout of LuaLS. */
import { writtenTypeName } from "../../index/declared-types.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { typeParametersOf } from "../../infer/declarations/type-names.ts";
import { receiversOf } from "../../types/indexing.ts";
import { namedType } from "../../types/make.ts";
import { isNil, UNKNOWN } from "../../types/primitives.ts";
import type { NamedType, Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { type Choice, choicesOfType } from "../descriptions/choices.ts";
import { type Callable, parameterLabels, resultLabels, typeParameterList } from "./callables.ts";
import { INDENT, memberList, valueSuffix } from "./preview.ts";
import { qualifiedName, type Subject } from "./subject.ts";
import { classNameOf, showType } from "./type-text.ts";

/** Past a few lines of a hover, the names of aliases say more than what they stand for. */
const MAX_EXPANDED_LENGTH = 240;
/** A list of choices is what the reader came for, so it may be far longer than a preview. */
const MAX_CHOICES = 64;

export function variableLabel(db: Analysis, subject: Subject): string {
  const { role, type } = subject;
  const head = `${role === "local" ? role : `(${role})`} ${qualifiedName(subject)}: `;
  const table = tableOf(db, type);
  const members = table && memberList(db, table);
  if (!members) return head + typeText(db, type) + valueSuffix(type);
  const hasName = table.kind === "class" || (table.kind === "object" && classNameOf(db, table) !== undefined);
  if (hasName) return `${head}${typeText(db, type)} ${members}`;
  if (type.kind === "alias" && !db.settings.hover.expandAlias) return head + typeText(db, type);
  return `${head}${members}${membersOf(db.expand(type)).some(isNil) ? "?" : ""}`;
}

/** The one table that a value is. A name that is reset with `{}` has several, and the fullest speaks for the rest. */
function tableOf(db: Analysis, type: Type): Type | undefined {
  const tables = receiversOf(db, type).filter((each) => each !== UNKNOWN);
  if (tables.length < 2) return tables[0];
  if (tables.some(({ kind }) => kind !== "object")) return undefined;
  const fullest = tables.reduce((best, each) => (db.keysOf(each).length > db.keysOf(best).length ? each : best));
  const keys = new Set(db.keysOf(fullest));
  const isPartOfIt = (each: Type): boolean =>
    db.keysOf(each).every((key) => keys.has(key) && db.memberOf(each, key)?.type === db.memberOf(fullest, key)?.type);
  return tables.every(isPartOfIt) ? fullest : undefined;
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
    const heritage = parents.length > 0 ? `: ${parents.map((parent) => showType(db, parent)).join(", ")}` : "";
    return head + heritage + (members ? ` ${members}` : "");
  }
  const choices = choicesOfType(db, type);
  const isListed = kind === "enum" || choices.length > db.settings.hover.enumsLimit || choices.some(isAnnotated);
  if (isListed) return head + choiceList(db, choices);
  const body = db.expand(type);
  return `${head} = ${(body.kind === "shape" && memberList(db, body)) || showType(db, body)}`;
}

export function isAnnotated({ description, marker }: Choice): boolean {
  return description !== "" || marker !== undefined;
}

/** Each choice on a line of its own, the first included. */
export function choiceList(db: Analysis, choices: readonly Choice[]): string {
  const lines = choices.slice(0, MAX_CHOICES).map(({ type, name, code, marker, description }) => {
    const bar = marker === "default" ? "->" : marker === "extra" ? "+>" : " |";
    const value = code ?? showType(db, type, { keepsLiterals: true });
    const remark = description && ` -- ${description.replace(/\s*\n\s*/g, " ")}`;
    return `\n   ${bar} ${name === undefined ? value : `${name} = ${value}`}${remark}`;
  });
  return lines.join("") + (choices.length > MAX_CHOICES ? `\n${INDENT}...(+${choices.length - MAX_CHOICES})` : "");
}

function typeText(db: Analysis, type: Type): string {
  const { expandAlias, enumsLimit, previewFields } = db.settings.hover;
  const members = membersOf(db.expand(type)).filter((member) => member !== UNKNOWN);
  const options = {
    maxItems: Math.max(1, members.filter((member) => !isNil(member)).length > 1 ? enumsLimit : previewFields),
  };
  const expanded = expandAlias ? showType(db, type, { ...options, expandsAliases: true }) : undefined;
  return expanded && expanded.length <= MAX_EXPANDED_LENGTH ? expanded : showType(db, type, options);
}
