/** What is known of a global that no file defines. */

import { nameMatches } from "../../config/name-patterns.ts";
import type { Settings } from "../../config/settings.ts";
import { docOfWrite, isAssigned, storedValue } from "../../index/assignments.ts";
import type { Builtins } from "../../index/builtins.ts";
import type { FileModel } from "../../index/file-model.ts";
import { environmentPath, GLOBAL_PATH } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { isTypeDeclaration } from "../../index/tags.ts";
import type { CallExpr, NameExpr, Node, Span } from "../../syntax/ast.ts";
import type { Fix } from "../diagnostic.ts";
import { editFix, insert } from "../diagnostic.ts";
import type { FileContext } from "../rule.ts";

/** A table that so many files use and none defines is no slip: the program that runs them provides it. */
const MIN_USERS_OF_HOST_TABLE = 3;

/** Whether the settings or the file's environment say that the global exists. */
export function isDeclaredGlobal(ctx: FileContext, name: string): boolean {
  return isListedGlobal(ctx.settings, ctx.file, name) || ctx.memo(namesInGlobalStatements, ctx.model).has(name);
}

export function isListedGlobal(settings: Settings, file: SourceFile, name: string): boolean {
  const { globals, globalsRegex } = settings.diagnostics;
  return (
    file.placement.globals.has(name) ||
    globals.includes(name) ||
    globalsRegex.some((pattern) => nameMatches(name, pattern, "lua") || regexMatches(name, pattern))
  );
}

function namesInGlobalStatements(_ctx: FileContext, { scopes }: FileModel): Set<string> {
  return new Set(scopes.variables.flatMap(({ kind, name }) => (kind === "global" ? name : [])));
}

export function regexMatches(name: string, pattern: string): boolean {
  try {
    return new RegExp(pattern).test(name);
  } catch {
    // It was a Lua pattern only.
    return false;
  }
}

/** Settings written in Lua run among names that the program which loads them chooses. */
export function isSettingsFile({ path }: SourceFile): boolean {
  return (
    /\.(?:(?:cfg|conf)\.lua|rockspec|luacheckrc)$/.test(path) ||
    /\/(?:luarocks\/config(?:-5\.\d)?|fxmanifest|__resource)\.lua$/.test(path)
  );
}

export function isHostTable({ db }: FileContext, name: string): boolean {
  return db.tables.globalIndexers.get(name).length >= MIN_USERS_OF_HOST_TABLE;
}

/** Whether the code has given itself other globals at this name, by `setfenv` or through `_ENV`. */
export function hasCustomEnvironment(ctx: FileContext, name: NameExpr): boolean {
  if (ctx.model.scopes.environmentOf(name)) return true;
  return ctx.memo(sandboxesOf, ctx.model).some(({ start, end }) => start <= name.start && name.start < end);
}

function sandboxesOf(_ctx: FileContext, model: FileModel): Span[] {
  const { scopes, builtins, chunk } = model;
  const restOfBody = (node: Node): Span => ({ start: node.end, end: scopes.bodyOf(node).end });
  const spans = scopes.targets.flatMap((target) =>
    target.kind === "Name" && target.text === "_ENV" ? [restOfBody(target.parent!)] : [],
  );
  for (const node of chunk.nodesOf("Call")) {
    const first = node.args.length === 2 ? node.args[0]! : undefined;
    if (!first || !/(?:^|\.)setfenv$/.test(calleeName(builtins, node))) continue;
    const variable = first.kind === "Name" ? scopes.variableOf(first) : undefined;
    const value = variable ? storedValue(variable.binding) : first;
    if (value?.kind === "Function") spans.push(value);
    else if (value?.kind === "Number") spans.push(restOfBody(node));
  }
  return spans;
}

/** A local `setfenv` is a stand-in for the real one. */
function calleeName(builtins: Builtins, { callee }: CallExpr): string {
  return callee.kind === "Name" && callee.text === "setfenv" ? callee.text : (builtins.nameOf(callee) ?? "");
}

/** Whether the file makes globals whose names it computes, or answers for absent ones. */
export function makesGlobalsDynamically({ model: { tables } }: FileContext): boolean {
  return tables.dynamicWritesAt(GLOBAL_PATH).length + tables.metatableCallsAt(GLOBAL_PATH).length > 0;
}

/** The names that code could have meant at a place: the locals, innermost first, and then the globals. */
export function namesInScope(ctx: FileContext, offset: number): string[] {
  return [...definedNamesAt(ctx, offset), ...ctx.file.placement.globals, ...ctx.settings.diagnostics.globals];
}

/** Those of them that some code defines. */
export function definedNamesAt({ db, file, model }: FileContext, offset: number): string[] {
  const { environments, provides } = file.placement;
  const roots = [...(provides ? [provides] : environments).map(environmentPath), GLOBAL_PATH];
  return [...[...model.scopes.visibleAt(offset).keys()].reverse(), ...roots.flatMap((root) => db.tables.namesAt(root))];
}

export function declareGlobalFix(name: string): Fix {
  return { title: `Declare \`${name}\` as a global`, edits: [], setting: { key: "diagnostics.globals", item: name } };
}

/** The first assignment in the file of each global that it defines without anyone's leave. */
export function undeclaredDefinitions(ctx: FileContext): readonly NameExpr[] {
  return ctx.memo(findUndeclaredDefinitions, ctx.model);
}

function findUndeclaredDefinitions(ctx: FileContext, { scopes, paths }: FileModel): NameExpr[] {
  if (ctx.isDefinition || isSettingsFile(ctx.file) || ctx.file.placement.allowsAnyGlobalDefinition) return [];
  const first = new Map<string, NameExpr>();
  for (const name of scopes.globals) {
    if (first.has(name.text) || !isAssigned(name) || paths.environmentOf(name) !== paths.globalRoot) continue;
    if (!hasCustomEnvironment(ctx, name)) first.set(name.text, name);
  }
  const isProvided = ({ text }: NameExpr): boolean =>
    ctx.db.tables.writersOf(GLOBAL_PATH, text).some((writer) => ctx.db.offerOf(writer).isDefinition);
  return [...first.values()].filter((name) => {
    const isExplicit = name.parent?.kind === "FunctionStatement" && name.parent.declaresGlobal;
    const isType = docOfWrite(name)?.tags.some(isTypeDeclaration);
    return !(isExplicit || isType || name.text === "_ENV" || isDeclaredGlobal(ctx, name.text) || isProvided(name));
  });
}

/** Offered only if every use of the name in the file would see the new local. */
export function makeLocalFixes({ model }: FileContext, name: NameExpr): Fix[] {
  const statement = name.parent!;
  if (statement.kind === "Assign" && (statement.targets.length > 1 || statement.operator)) return [];
  const from = statement.kind === "Assign" ? statement.end : statement.start;
  const isCovered = model.scopes.globals.every(
    (use) => use.text !== name.text || use === name || (from <= use.start && use.end <= statement.parent!.end),
  );
  return isCovered ? [editFix(`Make \`${name.text}\` local`, insert(statement.start, "local "))] : [];
}
