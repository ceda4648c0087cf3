/** Checks one file: one pass over its nodes, each handed to the enabled rules that asked for its kind. */
import { append } from "../index/scopes.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { compareStrings } from "../query/multimap.ts";
import type { Node, NodeKind } from "../syntax/ast.ts";
import { CheckContext } from "./context.ts";
import type { Diagnostic, Fix } from "./diagnostic.ts";
import { severityOf, statusOf } from "./levels.ts";
import type { FileContext, Rule } from "./rule.ts";
import { RULES } from "./rules/index.ts";

export interface DiagnoseOptions {
  /** Rules whose file status is `opened` run only if this is set. */
  readonly isOpen: boolean;
  readonly rules?: readonly Rule[];
}

/** The code under which a rule's own failure is reported. */
export const INTERNAL_ERROR = "internal-error";

const NONE: readonly never[] = [];
const noFixes = (): readonly Fix[] => NONE;

/** Sorted by position, then code. */
export function diagnoseFile(db: Analysis, file: SourceFile, { isOpen, rules = RULES }: DiagnoseOptions): Diagnostic[] {
  const { settings } = db;
  if (!settings.diagnostics.enable) return [];
  const found: Diagnostic[] = [];
  let running: Rule;
  const ctx = new CheckContext(db, file, ({ start, end }, message, details = {}) => {
    const { code = running.code, related = NONE, tags = NONE, fixes = noFixes } = details;
    const severity = severityOf(running, settings);
    found.push({ start, end, code, rule: running.code, severity, message, related, tags, fixes });
  });

  const byKind = new Map<NodeKind, Rule[]>();
  for (const rule of rules) {
    const status = statusOf(rule, settings);
    if (status === "any" || (status === "opened" && isOpen)) for (const kind of rule.on) append(byKind, kind, rule);
  }
  const failures = new Map<Rule, Diagnostic>();
  for (const node of ctx.model.chunk.nodes) {
    for (running of byKind.get(node.kind) ?? NONE) {
      try {
        running.check(ctx, node);
      } catch (error) {
        if (!failures.has(running)) failures.set(running, failureOf(running, node, error));
      }
    }
  }
  return [...withoutEchoes(ctx, found), ...failures.values()].sort(compareDiagnostics);
}

/** On a line that does not parse, the tree is a guess, and so is whatever a rule makes of it. */
function withoutEchoes(ctx: FileContext, found: Diagnostic[]): Diagnostic[] {
  const errors = ctx.db.treeOf(ctx.file).errors.filter(({ isDoc }) => !isDoc);
  if (errors.length === 0) return found;
  const broken = new Set(errors.map(({ start }) => ctx.lines.lineOf(start)));
  return found.filter(({ rule, start }) => rule === "syntax-error" || !broken.has(ctx.lines.lineOf(start)));
}

function failureOf(rule: Rule, { start }: Node, error: unknown): Diagnostic {
  const reason = error instanceof Error ? error.message : String(error);
  const message = `The rule \`${rule.code}\` failed here, which is a bug in Perilune: ${reason}`;
  const place = { start, end: start, related: NONE, tags: NONE, fixes: noFixes };
  return { ...place, code: INTERNAL_ERROR, rule: rule.code, severity: "information", message };
}

function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return a.start - b.start || a.end - b.end || compareStrings(a.code, b.code) || compareStrings(a.message, b.message);
}
