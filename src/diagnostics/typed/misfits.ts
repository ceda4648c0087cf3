/** How every rule reports a value that does not fit its place: once for each cause, and with its grade. */

import type { Span } from "../../syntax/ast.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import { NIL } from "../../types/primitives.ts";
import { membersOf } from "../../types/union.ts";
import { doubtfulIf } from "../grades.ts";
import type { Handover } from "../nil/fates.ts";
import { judgeNilMismatch } from "../nil/trust.ts";
import type { FileContext, ReportDetails, RuleContext } from "../rule.ts";
import { hasReasonToTrust, type Misfit } from "./doubts.ts";
import { showType } from "./explain.ts";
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
  ctx.report(span, message, {
    ...details,
    ...(version && { cause: `misfit ${version.id} ${showType(ctx, misfit.expected)}`, marksRepeats: true }),
    grade: details.grade ?? doubtfulIf(hasReasonToTrust(ctx, misfit)),
    habit: annotation && `${annotation} ${showType(ctx, misfit.expected)} ${mannerOf(ctx, misfit)}`,
    ...(fate && judgeNilMismatch(ctx, misfit, fate)),
  });
}

/** Each wrong choice is a fault of its own. Other values are alike if they are of one kind. */
function mannerOf({ db }: FileContext, { expected, mismatch: { source } }: Misfit): string {
  const isChoice = source.kind === "literal" && membersOf(db.expand(expected)).some(({ kind }) => kind === "literal");
  return isChoice ? String(source.value) : (runtimeNameOf(db, source) ?? "");
}
