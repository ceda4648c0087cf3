/** Signs that a global which no file defines is provided all the same, in a project that has few such. */

import { isAssigned } from "../../index/assignments.ts";
import { isModuleVisible, resolveModule } from "../../index/modules.ts";
import { isTestFile, ORIGINS } from "../../index/placement.ts";
import type { NameExpr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";
import {
  isCalled,
  isDereferenced,
  isHostTable,
  isNeededByMany,
  isReadByMany,
  isSettingsFile,
  runsOnLoad,
} from "./globals.ts";
import type { Import } from "./imports.ts";
import { lostLocalNote, ownNameMeantBy } from "./own-slips.ts";
import { requireCalls } from "./requires.ts";

/** More files than this do not all forget to require a module. */
const MAX_FORGOTTEN_REQUIRES = 3;
/** A fixture that reads so many unknown names as it loads is given them by the code under test. */
const MIN_NAMES_GIVEN_TO_FIXTURE = 8;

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
  if (!isHostTable(ctx, name) && !isKeyed && !isNeededByMany(ctx, uses)) {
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

/** An older module sets a global of its own name when it is loaded: `lfs`, or `MiniDoc` for `mini.doc`. */
export function isSetByModule({ db, file, model }: FileContext, name: string): boolean {
  const letters = (text: string): string => text.replace(/[\W_]/g, "").toLowerCase();
  const required = model.ledger(requireCalls).keys();
  return required.some(
    (module) =>
      (module === name || (module.includes(".") && letters(module) === letters(name))) &&
      !resolveModule(db, module, file),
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
