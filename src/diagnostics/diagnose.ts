/** Checks one file: each enabled rule is handed the nodes of the kinds that it asks for. */

import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.ts";
import type { FileModel } from "../index/file-model.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { compareStrings } from "../query/multimap.ts";
import type { Span } from "../syntax/ast.ts";
import { withoutRepeats } from "./causes.ts";
import type { Diagnostic, Fix } from "./diagnostic.ts";
import { directivesOf } from "./directives/directives.ts";
import type { FailureHandler, Finding } from "./findings.ts";
import { addFindingsIn, RuleRunner } from "./findings.ts";
import { gradeOf, namesOfFinding, severityOf } from "./levels.ts";
import { catchUpWithOthers } from "./members/names.ts";
import type { FileContext, Rule } from "./rule.ts";
import { RULES } from "./rules/index.ts";
import { scheduleFor } from "./schedule.ts";

export interface DiagnoseOptions {
  /** Rules whose file status is `opened` run only if this is set. */
  readonly isOpen: boolean;
  /** The file's formatter settings. They are on disk, so they are asked for only if `codestyle-check` runs. */
  readonly formatOptions?: () => FormatOptions;
  readonly rules?: readonly Rule[];
}

/** The code under which a rule's own failure is reported. */
export const INTERNAL_ERROR = "internal-error";

const NONE: readonly never[] = [];
const noFixes = (): readonly Fix[] => NONE;

/** Sorted by position, then code. */
export function diagnoseFile(db: Analysis, file: SourceFile, options: DiagnoseOptions): Diagnostic[] {
  const { isOpen, rules = RULES, formatOptions = (): FormatOptions => DEFAULT_FORMAT_OPTIONS } = options;
  const { settings } = db;
  if (!settings.diagnostics.enable) return [];
  catchUpWithOthers(db, file);
  const failures = new Map<Rule, Diagnostic>();
  const onFailure: FailureHandler = (rule, { start }, error) => {
    if (!failures.has(rule)) failures.set(rule, failureOf(rule.code, start, error));
  };
  const runner = new RuleRunner(db, file, formatOptions, onFailure);
  const { ctx, findings } = runner;
  const { units, chunk } = ctx.model;
  const schedule = scheduleFor({ rules, settings, isOpen, askedFor: directivesOf(ctx).askedFor });
  ctx.rules = schedule.rules;
  const shown = (): Diagnostic[] =>
    withoutRepeats(findings.splice(0)).flatMap((finding) => diagnosticOf(ctx, finding) ?? []);

  const check = (): Diagnostic[] => {
    if (!units.isSplit) runner.runOver(units.root, schedule);
    else for (const unit of units.root.descendants()) addFindingsIn(db, unit, schedule, onFailure, findings);
    for (const rule of schedule.ofFile) runner.run(rule, [chunk]);
    return shown();
  };
  const found = units.isSplit ? check() : db.focusingOn(file, check);
  for (const rule of schedule.last) runner.run(rule, [chunk]);
  return [...found, ...shown(), ...failures.values()].sort(compareDiagnostics);
}

/** Undefined for a finding that is silenced. */
function diagnosticOf(ctx: FileContext, finding: Finding): Diagnostic | undefined {
  const { rule, span, related = NONE, fixes = noFixes } = finding;
  const { code = rule.code, doubt, tags = NONE } = finding.details;
  if (isSilenced(ctx, rule, code, span)) return undefined;
  const message = doubt ? `${finding.message}${finding.message.includes("\n") ? "\n" : " "}${doubt}` : finding.message;
  const severity = severityOf(rule, ctx.settings, gradeOf(finding));
  return { start: span.start, end: span.end, code, rule: rule.code, severity, message, related, tags, fixes };
}

function isSilenced(ctx: FileContext, rule: Rule, code: string, span: Span): boolean {
  const names = namesOfFinding(rule, code);
  if (names.some((name) => ctx.settings.diagnostics.disable.includes(name))) return true;
  const isSyntax = rule.group === "syntax";
  if (directivesOf(ctx).suppresses(span, names, isSyntax)) return true;
  // On a line that does not parse the tree is a guess, and so is whatever a rule makes of it.
  const broken = ctx.memo(brokenLinesOf, ctx.model);
  return !isSyntax && broken.size > 0 && broken.has(ctx.lines.lineOf(span.start));
}

function brokenLinesOf(ctx: FileContext, { parse }: FileModel): Set<number> {
  return new Set(parse.errors.flatMap(({ start, isDoc }) => (isDoc ? [] : ctx.lines.lineOf(start))));
}

/** With no rule, it is the file as a whole that could not be checked. */
export function failureOf(rule: string | undefined, start: number, error: unknown): Diagnostic {
  const reason = error instanceof Error ? error.message : String(error);
  const subject = rule ? `The rule \`${rule}\` failed here` : "Checking this file failed";
  const message = `${subject}, which is a bug in Perilune: ${reason}`;
  const place = { start, end: start, related: NONE, tags: NONE, fixes: noFixes };
  return {
    ...place,
    code: INTERNAL_ERROR,
    rule: rule ?? INTERNAL_ERROR,
    severity: "information",
    message,
    cause: error,
  };
}

function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return a.start - b.start || a.end - b.end || compareStrings(a.code, b.code) || compareStrings(a.message, b.message);
}
