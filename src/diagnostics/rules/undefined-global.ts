/** Reads of globals that nothing defines. */

import { LUACHECK_STDS } from "../../config/luacheck-stds.ts";
import { didYouMean } from "../../config/suggest.ts";
import type { NameExpr } from "../../syntax/ast.ts";
import type { Fix } from "../diagnostic.ts";
import { editFix } from "../diagnostic.ts";
import { isEquality } from "../facts/conditions.ts";
import { isInspectedFeature, isTestedAlias, isTestedFeature } from "../facts/feature-tests.ts";
import { importsElsewhere, lineOf } from "../facts/imports.ts";
import { isUnderVersionTest } from "../facts/version-tests.ts";
import { absentGlobals } from "../globals/absent-globals.ts";
import { type Flood, floodAround } from "../globals/flood.ts";
import {
  lateLocalNote,
  lostDeclarationNote,
  lostLocalNote,
  lostMemberNote,
  lostOwnerNote,
  ownNameMeantBy,
} from "../globals/own-slips.ts";
import {
  isEmbeddedFile,
  isMadeByName,
  isSetByModule,
  isSwitch,
  mayBeOfAbsentLibrary,
  modulesNamed,
  seemsProvided,
  wordsOfBuilder,
} from "../globals/provided-globals.ts";
import {
  declareGlobalFix,
  isSettingsFile,
  makesGlobalsDynamically,
  namesInScope,
  undefinedUsesByName,
} from "../globals/uses.ts";
import { doubtfulIf } from "../grades.ts";
import { firstFreeLine, insertLine } from "../layout.ts";
import { isSlipFor } from "../members/slips.ts";
import { type Correction, correctionOf, MAX_CORRECTIONS, renamingTo } from "../misspellings.ts";
import type { FileContext, RuleContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

const WELL_KNOWN: ReadonlySet<string> = new Set([
  ...["max", "ngx_lua", "love", "luanti", "pandoc"].flatMap((std) => LUACHECK_STDS.get(std) ?? []),
  ...["vim", "ffi", "game", "describe"],
]);

export const undefinedGlobal = defineRule({
  code: "undefined-global",
  group: "global",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A global is read, and no file defines it, or its definition cannot be seen from there: it is set further " +
      "down, `module` has hidden it, or it has only leaked from a test or from a function of another file. Declare " +
      "one that your host provides in `diagnostics.globals` or `.luacheckrc`. A name that the file tests for, as in " +
      "`if jit then`, is not reported, and neither is one under `setfenv` or a local `_ENV`. A table that three or " +
      "more files use, or a function that they need in order to load, is taken to be the host's, and gets one hint " +
      "in each. So does every unknown global of a project that plainly " +
      "[runs on something unseen](environments.md#hosts-without-definitions), but for slips of its own names.",
    wrong: "local count = 0\nprint(conut)",
    right: "local count = 0\nprint(count, jit and jit.version)",
  },
  on: ["Chunk"],
  check(ctx): void {
    const { file } = ctx;
    // In a host's manifest, any name is a key.
    if (file.placement.unseenHost && isSettingsFile(file)) return;
    const unknown = [...undefinedUsesByName(ctx).values()];
    const isEmbedded = isEmbeddedFile(ctx, unknown);
    const words = new Set(wordsOfBuilder(ctx, unknown));
    for (const [index, uses] of unknown.entries()) {
      if (words.has(uses))
        reportDoubtful(ctx, uses[0]!, "The project runs functions under `setfenv`, which may provide it.");
      else reportUses(ctx, uses, index < MAX_CORRECTIONS, isEmbedded);
    }
    for (const { use, message } of absentGlobals(ctx))
      ctx.report(use, message, { cause: causeAmong(ctx, [use], use), marksRepeats: true });
  },
});

function reportDoubtful(ctx: RuleContext, use: NameExpr, doubt: string): void {
  ctx.report(use, `The global \`${use.text}\` is not defined.`, {
    doubt,
    fixes: () => [declareGlobalFix(use.text)],
  });
}

function reportUses(ctx: RuleContext, uses: readonly NameExpr[], seeksCause: boolean, isEmbedded: boolean): void {
  const first = uses[0]!;
  const name = first.text;
  if (isSetByModule(ctx, name)) return;
  const correction = correctionOf(first, seeksCause && !WELL_KNOWN.has(name) ? namesInScope(ctx, first.start) : []);
  const { meant } = correction;
  // `DEBUG` is a switch, not a slip for `debug`.
  const isOptOut = uses.every(isComparedWithFalse);
  const isSlip = meant !== undefined && meant.toUpperCase() !== name && (!isOptOut || isSlipFor(name, [meant]));
  if (!isSlip && isAllowedFor(ctx, uses)) return;
  const flood = floodAround(ctx);
  if (flood) reportInFlood(ctx, uses, flood);
  else if (!isSlip && mayBeOfAbsentLibrary(ctx, uses))
    reportDoubtful(ctx, first, "A library that the settings name is missing, and may define it.");
  else {
    const isHosts =
      seemsProvided(ctx, uses, isEmbedded, isSlip) ||
      (!isSlip && !lostOwnerNote(ctx, uses) && (isOptOut || isSwitch(ctx, uses)));
    reportAlone(ctx, uses, correction, seeksCause, isHosts);
  }
}

/** `if colours ~= false`: a library's user may set the global in order to turn something off. */
function isComparedWithFalse({ parent }: NameExpr): boolean {
  return !!parent && isEquality(parent) && parent.right.kind === "Boolean" && !parent.right.value;
}

/** A name that is used more often is one missing definition, and not a slip at each use. */
const MAX_WARNINGS_FOR_NAME = 3;

function causeAmong({ lines }: FileContext, uses: readonly NameExpr[], { text, start }: NameExpr): string {
  return `undefined ${text} ${uses.length > MAX_WARNINGS_FOR_NAME ? "" : lines.lineOf(start)}`;
}

function reportAlone(
  ctx: RuleContext,
  uses: readonly NameExpr[],
  { hint, meant }: Correction,
  seeksCause: boolean,
  isHosts: boolean,
): void {
  const first = uses[0]!;
  const name = first.text;
  const note = isHosts
    ? " The program that runs this file probably provides it."
    : (seeksCause && (lateLocalNote(ctx, first) ?? (hint || (lostLocalNote(ctx, uses) ?? lostOwnerNote(ctx, uses))))) ||
      hint;
  for (const use of isHosts ? [first] : uses) {
    ctx.report(use, `The global \`${name}\` is not defined.${note}`, {
      grade: doubtfulIf(isHosts),
      cause: causeAmong(ctx, uses, use),
      marksRepeats: true,
      fixes: () => [...renamingTo(meant, use), ...requireFixes(ctx, use), declareGlobalFix(name)],
    });
  }
}

/**
 * Under a host without definitions each name gets one hint. A misspelling of the project's own name still warns, and
 * one use carries the note about the host.
 */
function reportInFlood(ctx: RuleContext, uses: readonly NameExpr[], flood: Flood): void {
  const first = uses[0]!;
  const name = first.text;
  const subject = `The global \`${name}\` is not defined`;
  const lost = lostLocalNote(ctx, uses);
  const meant = lost === undefined ? ownNameMeantBy(ctx, uses, flood.commonNames) : undefined;
  const slip =
    lost ??
    (meant === undefined
      ? (lostMemberNote(ctx, uses) ?? lostOwnerNote(ctx, uses) ?? lostDeclarationNote(ctx, uses))
      : didYouMean(meant));
  const fixesAt = (use: NameExpr) => () => [
    ...renamingTo(meant, use),
    ...requireFixes(ctx, use),
    declareGlobalFix(name),
  ];
  if (flood.witness?.file === ctx.file && flood.witness.name === name && !isMadeByName(ctx, name)) {
    const remedy =
      "Add its definitions with `perilune addon add` or `workspace.library`, or list `diagnostics.globals`";
    const { others } = flood.witness;
    const message =
      `${subject}, nor are ${others.map((other) => `\`${other}\``).join(", ")} and many more: the project seems to run ` +
      `in a program whose API is not known. ${remedy}. Until then the others are only hints.`;
    ctx.report(first, message, { fixes: fixesAt(first) });
  } else if (slip !== undefined) {
    for (const use of uses)
      ctx.report(use, `${subject}.${slip}`, {
        cause: causeAmong(ctx, uses, use),
        marksRepeats: true,
        fixes: fixesAt(use),
      });
  } else {
    const provider = ctx.file.placement.unseenHost ?? "The program that runs this file";
    ctx.report(first, `${subject}. ${provider} probably provides it.`, { grade: "doubtful", fixes: fixesAt(first) });
  }
}

/** Whether the code shows that it knows the global may be absent, or that it comes from where we cannot see. */
function isAllowedFor(ctx: FileContext, uses: readonly NameExpr[]): boolean {
  const name = uses[0]!.text;
  const isTested = isTestedFeature(ctx, name);
  if (WELL_KNOWN.has(name) && (isTested || uses.every((use) => isUnderVersionTest(ctx, use)))) return true;
  if (makesGlobalsDynamically(ctx)) return true;
  if (uses.every((use) => isTestedAlias(ctx.model, use))) return true;
  if (!isTested || ctx.model.scopes.bindingsNamed(name).length > 0) return false;
  return isInspectedFeature(ctx, name) || uses.length > 1;
}

/** As other files import the name, or else by the names of modules. The line goes below the leading `require`s. */
function requireFixes(ctx: FileContext, use: NameExpr): Fix[] {
  const { db, file, model, lines, text } = ctx;
  const imports = [...importsElsewhere(db, file, (name) => name === use.text), ...modulesNamed(ctx, use.text)];
  if (imports.length === 0) return [];
  const { statements } = model.chunk.body;
  const lastRequire = statements.findLast((each) => {
    const value = each.kind === "Local" && each.end < use.start ? each.values[0] : undefined;
    return value?.kind === "Call" && model.builtins.requiredBy(value) !== undefined;
  });
  const top = Math.min(statements[0]!.start, statements[0]!.doc?.start ?? Number.POSITIVE_INFINITY);
  const line = lastRequire ? lines.lineOf(lastRequire.end) + 1 : Math.max(lines.lineOf(top), firstFreeLine(lines));
  return [...new Set(imports.map((each) => lineOf(each, text)))].map((statement) =>
    editFix(`Add \`${statement}\``, insertLine(lines, line, statement)),
  );
}
