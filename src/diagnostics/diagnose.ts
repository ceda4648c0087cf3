/** Checks one file: each enabled rule is handed the nodes of the kinds that it asks for. */

import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.ts";
import type { FileModel } from "../index/file-model.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { compareStrings } from "../query/multimap.ts";
import type { Node, Span } from "../syntax/ast.ts";
import { CheckContext } from "./context.ts";
import type { Diagnostic, Fix } from "./diagnostic.ts";
import { directivesOf } from "./directives/directives.ts";
import { namesOfFinding, severityOf } from "./levels.ts";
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
  const found: Diagnostic[] = [];
  const failures = new Map<Rule, Diagnostic>();
  let running: Rule;

  const ctx: CheckContext = new CheckContext(db, file, formatOptions, ({ start, end }, message, details = {}) => {
    const { code = running.code, related = NONE, tags = NONE, fixes = noFixes, isDoubtful = false } = details;
    if (isSilenced(ctx, running, code, { start, end })) return;
    const severity = severityOf(running, settings, isDoubtful);
    found.push({ start, end, code, rule: running.code, severity, message, related, tags, fixes });
  });
  const run = (rule: Rule, nodes: readonly Node[]): void => {
    const { check } = (running = rule);
    for (const node of nodes) {
      try {
        check(ctx, node);
      } catch (error) {
        if (!failures.has(rule)) failures.set(rule, failureOf(rule.code, node.start, error));
      }
    }
  };

  const schedule = scheduleFor({ rules, settings, isOpen, askedFor: directivesOf(ctx).askedFor });
  ctx.rules = schedule.rules;
  db.focusingOn(file, () => {
    for (const rule of schedule.order) for (const kind of rule.on) run(rule, ctx.model.chunk.nodesOf(kind));
  });
  return [...found, ...failures.values()].sort(compareDiagnostics);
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
