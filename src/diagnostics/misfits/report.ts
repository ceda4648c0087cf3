/** How every rule reports a value that does not fit its place: once for each cause, and with its grade. */

import { isTestFile } from "../../index/placement.ts";
import type { Span } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf, withoutNil } from "../../types/narrow.ts";
import { valueAt } from "../../types/packs.ts";
import { NIL } from "../../types/primitives.ts";
import { editFix, type Fix, insert } from "../diagnostic.ts";
import type { Handover } from "../nil/fates.ts";
import { judgeNilMismatch } from "../nil/trust.ts";
import type { FileContext, ReportDetails, RuleContext } from "../rule.ts";
import { showType, suggestChoice } from "../typed/explain.ts";
import { type Misfit, reasonToTrust } from "./doubts.ts";
import { habitAround } from "./habits.ts";
import { followsRejection } from "./origins.ts";

interface MisfitDetails extends ReportDetails {
  /** Names the annotation of the place within this file, if it is one that the project could change. */
  readonly annotation?: string | undefined;
  readonly fate?: Handover | undefined;
}

export function reportMisfit(
  ctx: RuleContext,
  span: Span,
  message: string,
  misfit: Misfit,
  { annotation, fate, ...details }: MisfitDetails,
): void {
  if (misfit.value && followsRejection(ctx, misfit.value)) return;
  const version = misfit.value && misfit.mismatch.source !== NIL ? ctx.model.flow.versionAt(misfit.value) : undefined;
  const call = fixByCalling(ctx, misfit);
  const doubt =
    reasonToTrust(ctx, misfit) ?? (misfit.mismatch.source === NIL ? undefined : habitAround(ctx, misfit.value));
  ctx.report(span, message + (call ? " Did you mean to call it?" : ""), {
    ...(call && { fixes: () => [call] }),
    ...details,
    ...(version && { cause: `misfit ${version.id} ${showType(ctx, misfit.expected)}`, marksRepeats: true }),
    doubt,
    habit: annotation && `${annotation} ${showType(ctx, misfit.expected)} ${mannerOf(ctx, misfit)}`,
    outlastsHabit: !isTestFile(ctx.file) && isOfOtherKind(ctx, misfit),
    ...(fate && judgeNilMismatch(ctx, misfit, fate)),
  });
}

function isOfOtherKind({ db }: FileContext, { found, expected }: Misfit): boolean {
  const [given, wanted] = [found, expected].map((type) => receiversOf(db, type).map((each) => runtimeNameOf(db, each)));
  return given!.length > 0 && !given!.some((kind) => kind === undefined || wanted!.includes(kind));
}

/** For a function that needs no argument, and whose result would fit. */
function fixByCalling({ db }: FileContext, { value, found, expected }: Misfit): Fix | undefined {
  if ((value?.kind !== "Name" && value?.kind !== "Member") || runtimeNameOf(db, found) !== "function") return undefined;
  const [signature] = db.signaturesOf(found);
  if (!signature?.parameters.every(({ isOptional }) => isOptional)) return undefined;
  const result = withoutNil(db, valueAt(db.expand(signature.results), 0));
  const fits = receiversOf(db, result).some((each) => !isWildcard(each)) && isAssignable(db, result, expected);
  return fits ? editFix("Call it", insert(value.end, "()")) : undefined;
}

/** Each misspelt choice is a fault of its own. Other values are alike if they are of one kind. */
function mannerOf(ctx: FileContext, { expected, mismatch: { source } }: Misfit): string {
  const isSlip = source.kind === "literal" && suggestChoice(ctx, source, expected) !== "";
  return isSlip ? String(source.value) : (runtimeNameOf(ctx.db, source) ?? "");
}
