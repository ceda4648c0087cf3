/** Examines files as LuaLS and EmmyLua do, whose reports and exit codes are about the code alone. */
import { type ExamineOptions, examine } from "../check/examine.ts";
import { allFindings, type FileReport, type Finding, keepFindings, placeOf } from "../check/findings.ts";
import type { Target } from "../check/targets.ts";
import { tell } from "../printable.ts";

/** A stale key or an absent library has never failed the caller's CI, so it is only told, on standard error. */
export function examineCode(targets: readonly Target[], options: ExamineOptions): FileReport[] {
  const reports = examine(targets, options);
  for (const finding of allFindings(reports).filter(isOutsideCode)) {
    tell(`${placeOf(finding)}: warning: ${finding.message}`);
  }
  const ofSources = reports.filter(({ path }) => targets.some(({ project }) => project.db.file(path)));
  return keepFindings(ofSources, (finding) => !isOutsideCode(finding));
}

function isOutsideCode({ code }: Finding): boolean {
  return code === "project-problem";
}
