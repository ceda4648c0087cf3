/** What is known of a global that no file defines. */

import { nameMatches } from "../../config/name-patterns.ts";
import type { Settings } from "../../config/settings.ts";
import { docOfWrite, isAssigned, storedValue, writeOf } from "../../index/assignments.ts";
import type { Builtins } from "../../index/builtins.ts";
import type { FileModel } from "../../index/file-model.ts";
import { environmentPath, GLOBAL_PATH } from "../../index/paths.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { isTypeDeclaration } from "../../index/tags.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import { isDefinedEverywhere, isGlobalDefined } from "../../infer/tables/globals.ts";
import type { Binding, CallExpr, Expr, NameExpr, Node, Span } from "../../syntax/ast.ts";
import type { Fix } from "../diagnostic.ts";
import { editFix, insert } from "../diagnostic.ts";
import { isDereferenced } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";

/** A table that so many files use and none defines is no slip: the program that runs them provides it. */
const MIN_USERS_OF_HOST_TABLE = 3;

/** Whether the settings or the file's environment say that the global exists. */
export function isDeclaredGlobal(ctx: FileContext, name: string): boolean {
  return isListedGlobal(ctx.settings, ctx.file, name) || ctx.model.ledger(namesInGlobalStatements).has(name);
}

export function isListedGlobal(settings: Settings, file: SourceFile, name: string): boolean {
  const { globals, globalsRegex } = settings.diagnostics;
  return (
    file.placement.globals.has(name) ||
    globals.includes(name) ||
    globalsRegex.some((pattern) => nameMatches(name, pattern, "lua") || regexMatches(name, pattern))
  );
}

function namesInGlobalStatements(_: FileModel, unit: Unit, ledger: Ledger<string, Binding>): void {
  for (const { bindings } of unit.nodesOf("Global")) for (const binding of bindings) ledger.add(binding.text, binding);
}

/** The reads of globals that nothing defines or declares, in the order of their names' first uses. */
export function undefinedUsesByName(ctx: FileContext): Map<string, NameExpr[]> {
  const { db, file, model } = ctx;
  const usesByName = new Map<string, NameExpr[]>();
  for (const name of model.scopes.globalNames()) {
    if (name === "_" || isDefinedEverywhere(db, file, name) || isDeclaredGlobal(ctx, name)) continue;
    for (const use of model.scopes.globalsNamed(name)) {
      if (!isAssigned(use) && !isGlobalDefined(db, file, use) && !hasCustomEnvironment(ctx, use))
        append(usesByName, name, use);
    }
  }
  return usesByName;
}

export function regexMatches(name: string, pattern: string): boolean {
  try {
    return new RegExp(pattern).test(name);
  } catch {
    // The pattern is no valid regular expression, as many Lua patterns are not.
    return false;
  }
}

/** Whether a file holds settings written in Lua. The program that loads it decides which globals it has. */
export function isSettingsFile({ path }: SourceFile): boolean {
  return (
    /\.(?:(?:cfg|conf)\.lua|rockspec|luacheckrc)$/.test(path) ||
    /\/(?:luarocks\/config|config-5\.\d|fxmanifest|__resource)\.lua$/.test(path)
  );
}

/** Whether several files use a global, and this one does while it loads, where its absence would be noticed at once. */
export function isNeededByMany(ctx: FileContext, uses: readonly NameExpr[]): boolean {
  return (
    isReadByMany(ctx, uses[0]!.text) &&
    uses.some((use) => runsOnLoad(ctx, use) && (isDereferenced(use) || isCopied(use)))
  );
}

export function isReadByMany({ db }: FileContext, name: string): boolean {
  return db.tables.globalReaders.get(name).length >= MIN_USERS_OF_HOST_TABLE;
}

export function isHostTable({ db }: FileContext, name: string): boolean {
  return db.tables.globalIndexers.get(name).length >= MIN_USERS_OF_HOST_TABLE;
}

/** A global that many files index is a table, whatever function Lua has under that name. */
export function isReplacedByHost(ctx: FileContext, value: Expr): boolean {
  return value.kind === "Name" && !ctx.model.scopes.variableOf(value) && isHostTable(ctx, value.text);
}

/** Whether a node runs when its file is loaded, and not in some function. */
export function runsOnLoad({ model }: FileContext, node: Node): boolean {
  return model.scopes.bodyOf(node).kind === "Chunk";
}

/** `local GetTime = GetTime`, alone or in a list, or `getTime = GetTime`. */
export function isCopied(use: NameExpr): boolean {
  const write = writeOf(use);
  const copy = write?.kind === "Binding" || write?.kind === "Name" ? write.text : undefined;
  if (copy?.toLowerCase() === use.text.toLowerCase()) return true;
  let statement = use.parent;
  while (statement && statement.kind !== "Local" && statement.kind !== "Block") statement = statement.parent;
  return statement?.kind === "Local" && statement.bindings.some(({ text }) => text === use.text);
}

/** Whether the code has given itself other globals at this name, by `setfenv` or through `_ENV`. */
export function hasCustomEnvironment(ctx: FileContext, name: NameExpr): boolean {
  if (ctx.model.scopes.environmentOf(name)) return true;
  return ctx.memo(sandboxesOf, ctx.model).some(({ start, end }) => start <= name.start && name.start < end);
}

export function environmentChanges(
  { scopes, builtins }: FileModel,
  unit: Unit,
  ledger: Ledger<void, NameExpr | CallExpr>,
): void {
  for (const target of scopes.targetsIn(unit))
    if (target.kind === "Name" && target.text === "_ENV") ledger.add(undefined, target);
  for (const call of unit.nodesOf("Call")) {
    if (call.args.length === 2 && /(?:^|\.)setfenv$/.test(calleeName(builtins, call))) ledger.add(undefined, call);
  }
}

function sandboxesOf(_ctx: FileContext, model: FileModel): Span[] {
  const { scopes } = model;
  const restOfBody = (node: Node): Span => ({ start: node.end, end: scopes.bodyOf(node).end });
  return model
    .ledger(environmentChanges)
    .get()
    .flatMap((change) => {
      if (change.kind === "Name") return restOfBody(change.parent!);
      const first = change.args[0]!;
      const variable = first.kind === "Name" ? scopes.variableOf(first) : undefined;
      const value = variable ? storedValue(variable.binding) : first;
      return value?.kind === "Function" ? value : value?.kind === "Number" ? restOfBody(change) : [];
    });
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

/** The names in scope at a place that some code defines, without those that only the settings declare. */
export function definedNamesAt({ db, file, model }: FileContext, offset: number): string[] {
  const { environments, provides } = file.placement;
  const roots = [...(provides ? [provides] : environments).map(environmentPath), GLOBAL_PATH];
  return [...[...model.scopes.visibleAt(offset).keys()].reverse(), ...roots.flatMap((root) => db.tables.namesAt(root))];
}

export function declareGlobalFix(name: string): Fix {
  return { title: `Declare \`${name}\` as a global`, edits: [], setting: { key: "diagnostics.globals", item: name } };
}

/** The first assignment in the file of each global that no setting, definition file or annotation declares. */
export function undeclaredDefinitions(ctx: FileContext): readonly NameExpr[] {
  return ctx.memo(findUndeclaredDefinitions, ctx.model);
}

function assignedGlobals({ scopes }: FileModel, unit: Unit, ledger: Ledger<void, NameExpr>): void {
  for (const target of scopes.targetsIn(unit)) {
    if (target.kind === "Name" && target.text !== "" && !scopes.variableOf(target)) ledger.add(undefined, target);
  }
}

function findUndeclaredDefinitions(ctx: FileContext, model: FileModel): NameExpr[] {
  const { paths } = model;
  if (ctx.isDefinition || isSettingsFile(ctx.file) || ctx.file.placement.allowsAnyGlobalDefinition) return [];
  const first = new Map<string, NameExpr>();
  for (const name of model.ledger(assignedGlobals).get()) {
    if (first.has(name.text) || paths.environmentOf(name) !== paths.globalRoot) continue;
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
  const isCovered = model.scopes
    .globalsNamed(name.text)
    .every((use) => use === name || (from <= use.start && use.end <= statement.parent!.end));
  return isCovered ? [editFix(`Make \`${name.text}\` local`, insert(statement.start, "local "))] : [];
}
