/** Signs that a global which no file defines is provided all the same, in a project that has few such. */

import { LUACHECK_STDS } from "../../config/luacheck-stds.ts";
import { isAssigned } from "../../index/assignments.ts";
import { isModuleVisible, resolveModule } from "../../index/modules.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { isTestFile, ORIGINS } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr, NameExpr } from "../../syntax/ast.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import type { Import } from "../facts/imports.ts";
import { requireCalls } from "../facts/requires.ts";
import { isCalled, isDereferenced } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { declaresVariable } from "./flood.ts";
import { lostLocalNote, lostOwnerNote, ownNameMeantBy } from "./own-slips.ts";
import { environmentChanges, isHostTable, isNeededByMany, isReadByMany, isSettingsFile, runsOnLoad } from "./uses.ts";

/** More files than this do not all forget to require a module. */
const MAX_FORGOTTEN_REQUIRES = 3;
/** No slip is called in so many files. */
const MIN_CALLERS_OF_HOST = 6;
/** A filter for Pandoc is often kept beside the code that it documents. */
const PANDOC_GLOBALS: ReadonlySet<string> = new Set(LUACHECK_STDS.get("pandoc"));
/** A fixture that reads so many unknown names as it loads is given them by the code under test. */
const MIN_NAMES_GIVEN_TO_FIXTURE = 8;

/** Each has to be parsed, so the first ones by path stand for the rest. */
const MAX_SEARCHED_FILES = 16;

/** Whether a file is loaded with globals of its own, as a script in some program's little language is. */
export function isEmbeddedFile(ctx: FileContext, unknown: readonly (readonly NameExpr[])[]): boolean {
  const needed = unknown.filter((uses) => uses.some((use) => runsOnLoad(ctx, use)));
  if (isTestFile(ctx.file) && needed.length >= MIN_NAMES_GIVEN_TO_FIXTURE) return true;
  const isCommand = (use: NameExpr): boolean => isCalled(use) || isAssigned(use.parent!);
  return needed.some((uses) => uses.some(isCommand) && isNeededByMany(ctx, uses));
}

/** Whether a global is likely to come from the program that runs the file. */
export function seemsProvided(
  ctx: FileContext,
  uses: readonly NameExpr[],
  isEmbedded: boolean,
  isSlip: boolean,
): boolean {
  const { tables } = ctx.db;
  const name = uses[0]!.text;
  if (isSettingsFile(ctx.file)) return true;
  if (lostLocalNote(ctx, uses)) return false;
  const isKeyed = isReadByMany(ctx, name) && uses.some((use) => use.parent?.kind === "Index" && isDereferenced(use));
  if (!isSlip && uses.every((use) => isUnderProtection(ctx, use))) return true;
  if (PANDOC_GLOBALS.has(name) && ctx.model.scopes.globalsNamed("pandoc").length > 0) return true;
  const isWidespread =
    uses.some(isCalled) &&
    (tables.globalReaders.get(name).length >= MIN_CALLERS_OF_HOST ||
      (!isSlip && isReadByMany(ctx, name) && requiresUnseenModule(ctx)));
  if (!isHostTable(ctx, name) && !isKeyed && !isWidespread && !isNeededByMany(ctx, uses)) {
    const isGivenToo = uses.some((use) => runsOnLoad(ctx, use) || (isCalled(use) && isReadByMany(ctx, name)));
    if (!isEmbedded || !isGivenToo) return false;
    return !isSlip || ownNameMeantBy(ctx, uses, []) === undefined;
  }
  if (isEmbedded) return true;
  // If there is such a module, a `require` was forgotten, unless going without one is the rule.
  const readers = tables.globalReaders.get(name).length;
  return modulesNamed(ctx, name).every(({ module }) => {
    const requirers = tables.requirers.get(module).length;
    return requirers > 0 ? readers > 2 * requirers : module !== name || readers > MAX_FORGOTTEN_REQUIRES;
  });
}

/** Whether a table that is like nothing in the project may be one of a library that the settings name in vain. */
export function mayBeOfAbsentLibrary(ctx: FileContext, uses: readonly NameExpr[]): boolean {
  if (!ctx.file.placement.lacksLibrary || !uses.every(({ parent }) => parent?.kind === "Member")) return false;
  if (modulesNamed(ctx, uses[0]!.text).length > 0 || ownNameMeantBy(ctx, uses, []) !== undefined) return false;
  return !lostLocalNote(ctx, uses) && !lostOwnerNote(ctx, uses) && !isVariableSomewhere(ctx, uses[0]!.text);
}

function isVariableSomewhere({ db, model }: FileContext, name: string): boolean {
  if (model.scopes.bindingsNamed(name).length > 0) return true;
  const declarers = db.mentions.filesWith(name, "word").slice(0, MAX_SEARCHED_FILES);
  return declarers.some((file) => declaresVariable(db, file, name));
}

/** A module that is not in sight may set globals as it loads. */
function requiresUnseenModule({ db, file, model }: FileContext): boolean {
  return model
    .ledger(requireCalls)
    .keys()
    .some((module) => !resolveModule(db, module, file));
}

/** So many functions that nothing defines, called in one file, are the words of a little language. */
const MIN_WORDS_OF_LANGUAGE = 4;

/**
 * The unknown globals of a file whose functions the project may run under `setfenv`, as a builder of markup does. Those
 * are only ever called, and only inside functions.
 */
export function wordsOfBuilder(ctx: FileContext, unknown: readonly (readonly NameExpr[])[]): (readonly NameExpr[])[] {
  const words = unknown.filter((uses) => uses.every((use) => isCalled(use) && !runsOnLoad(ctx, use)));
  if (words.length === 0) return [];
  if (setsEnvironments(ctx.db, ctx.file))
    return words.filter((uses) => !ownNameMeantBy(ctx, uses, []) && !lostLocalNote(ctx, uses));
  const setters = words.length < MIN_WORDS_OF_LANGUAGE ? [] : ctx.db.mentions.filesWith("setfenv", "word");
  return setters.slice(0, MAX_SEARCHED_FILES).some((file) => setsEnvironments(ctx.db, file)) ? words : [];
}

/** Whether a file gives other globals to a function that it is handed. */
const setsEnvironments = defineQuery({
  name: "setsEnvironments",
  compute(db: Analysis, file: SourceFile): boolean {
    const model = db.modelOf(file);
    const isHanded = (change: NameExpr | CallExpr): boolean => {
      const func = change.kind === "Call" ? change.args[0] : undefined;
      return func?.kind === "Name" && model.scopes.variableOf(func)?.kind === "parameter";
    };
    return !isTestFile(file) && model.ledger(environmentChanges).get().some(isHanded);
  },
});

/** `pcall(function() return Icons.get(name) end)` allows for a plugin that is not installed. */
function isUnderProtection({ model }: FileContext, use: NameExpr): boolean {
  const func = model.scopes.bodyOf(use);
  const call = func.body.statements.length === 1 && use.parent?.kind === "Member" ? func.parent : undefined;
  return call?.kind === "Call" && model.builtins.nameOf(call.callee) === "pcall";
}

/** An older module sets a global of its own name when it is loaded: `lfs`, or `MiniDoc` for `mini.doc`. */
export function isSetByModule({ db, file, model }: FileContext, name: string): boolean {
  const letters = (text: string): string => text.replace(/[\W_]/g, "").toLowerCase();
  const required = model.ledger(requireCalls).keys();
  const wanted = letters(name);
  return required.some(
    (module) =>
      (module === name || (module.includes(".") && letters(module) === wanted)) && !resolveModule(db, module, file),
  );
}

/** The modules that have the name as their last part, the project's own first. */
export function modulesNamed({ db, file }: FileContext, name: string): Import[] {
  const found = db.tables.modulesByLastPart.get(name).flatMap((module) => {
    const target = resolveModule(db, module, file);
    if (!target || !isModuleVisible(db, target, file)) return [];
    return { name, module, members: "", rank: ORIGINS.indexOf(target.placement.origin) };
  });
  return found.sort((left, right) => left.rank - right.rank);
}

/**
 * Whether a global that is read once, and only tested, is one that a user or a host may set. It is more likely a local
 * that went missing if some file has a variable of its name, unless it stands in for a field, as in `table.pack or pack`.
 */
export function isSwitch(ctx: FileContext, uses: readonly NameExpr[]): boolean {
  const { model } = ctx;
  const { text: name, parent } = uses[0]!;
  if (!isTestedFeature(ctx, name) || model.scopes.bindingsNamed(name).length > 0) return false;
  const isFallback = parent?.kind === "Binary" && parent.left.kind === "Member" && parent.left.name.text === name;
  return isFallback || !isVariableSomewhere(ctx, name);
}

/** Whether a file that stores globals under computed keys has the name, as in a table that it copies into `_G`. */
export function isMadeByName({ db }: FileContext, name: string): boolean {
  return db.mentions
    .filesWith("_G", "word")
    .slice(0, MAX_SEARCHED_FILES)
    .some((file) => db.mentions.filesWith(name, "word").includes(file) && storesGlobals(db, file));
}

const storesGlobals = defineQuery({
  name: "storesGlobals",
  compute: (db: Analysis, file: SourceFile): boolean => db.modelOf(file).tables.dynamicWritesAt(GLOBAL_PATH).length > 0,
});
