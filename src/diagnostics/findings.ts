/**
 * Runs rules over one unit. In an open file that is a query, so an edit checks again only the units that it can reach.
 *
 * Rules about the whole file are not run here. They run after every edit, and so must ask the model by name rather
 * than look at all of it.
 */
import { DEFAULT_FORMAT_OPTIONS } from "../format/options.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { MovingSpan } from "../index/units/edits.ts";
import type { Unit } from "../index/units/unit.ts";
import type { Analysis } from "../infer/analysis.ts";
import { defineQuery } from "../query/query.ts";
import type { Node, Span } from "../syntax/ast.ts";
import { CheckContext } from "./context.ts";
import type { ReportDetails, Rule } from "./rule.ts";
import type { Schedule } from "./schedule.ts";

/** What a rule has reported, before severities and `@diagnostic` comments are applied. */
export interface Finding {
  readonly rule: Rule;
  readonly span: Span;
  readonly message: string;
  /** Without what holds places, which is apart so that the rest can be shared from one edit to the next. */
  readonly details: Omit<ReportDetails, "related" | "fixes">;
  readonly related: ReportDetails["related"];
  readonly fixes: ReportDetails["fixes"];
}

const NO_DETAILS: ReportDetails = {};

export type FailureHandler = (rule: Rule, node: Node, error: unknown) => void;

/** Runs rules, and gathers what they report. */
export class RuleRunner {
  readonly findings: Finding[] = [];
  readonly ctx: CheckContext;
  private running: Rule | undefined = undefined;

  /** Without `onFailure`, a rule that throws ends the run. */
  constructor(
    db: Analysis,
    file: SourceFile,
    formatOptions: CheckContext["formatOptions"],
    private readonly onFailure?: FailureHandler,
  ) {
    this.ctx = new CheckContext(db, file, formatOptions, ({ start, end }, message, details = NO_DETAILS) => {
      const { related, fixes } = details;
      this.findings.push({ rule: this.running!, span: { start, end }, message, details, related, fixes });
    });
  }

  run(rule: Rule, nodes: readonly Node[]): void {
    const { check } = (this.running = rule);
    for (const node of nodes) {
      try {
        check(this.ctx, node);
      } catch (error) {
        if (!this.onFailure) throw error;
        this.onFailure(rule, node, error);
      }
    }
  }

  runOver(unit: Unit, { rules, ofNodes }: Schedule): Finding[] {
    this.ctx.rules = rules;
    this.ctx.model.units.holdUnit(unit);
    for (const [rule, kind] of ofNodes) this.run(rule, unit.nodesOf(kind));
    return this.findings;
  }
}

/** A finding that holds no node, and whose places follow the edits that leave it standing. */
interface KeptFinding extends Omit<Finding, "span" | "related" | "fixes"> {
  readonly span: MovingSpan;
  readonly related: readonly { readonly file: SourceFile; readonly span: MovingSpan; readonly message: string }[];
  readonly hasFixes: boolean;
}

function runnerFor(db: Analysis, { tracking }: Unit, onFailure?: FailureHandler): RuleRunner {
  return new RuleRunner(db, tracking!.file, () => DEFAULT_FORMAT_OPTIONS, onFailure);
}

const NO_FINDINGS: readonly never[] = [];

const keptFindings = defineQuery({
  name: "findings",
  readsLayout: true,
  compute(db: Analysis, unit: Unit, schedule: Schedule): readonly KeptFinding[] {
    const moving = (file: SourceFile, span: Span): MovingSpan => db.modelOf(file).units.movingSpan(span);
    const findings = runnerFor(db, unit).runOver(unit, schedule);
    if (findings.length === 0) return NO_FINDINGS;
    return findings.map(({ rule, span, message, details, related = [], fixes }) => ({
      rule,
      message,
      details: { ...details, related: undefined, fixes: undefined },
      span: moving(unit.tracking!.file, span),
      related: related.map((place) => ({ file: place.file, span: moving(place.file, place), message: place.message })),
      hasFixes: fixes !== undefined,
    }));
  },
});

/** Adds the findings in a unit of an open file. */
export function addFindingsIn(
  db: Analysis,
  unit: Unit,
  schedule: Schedule,
  onFailure: FailureHandler,
  all: Finding[],
): void {
  let kept: readonly KeptFinding[];
  try {
    kept = keptFindings(db, unit, schedule);
  } catch {
    // A query must not catch, so the rule that fails is found by running them all outside of one.
    for (const finding of runnerFor(db, unit, onFailure).runOver(unit, schedule)) all.push(finding);
    return;
  }
  // A fix is made of nodes and offsets, which are not kept. Few are ever asked for.
  let afresh: readonly Finding[] | undefined;
  for (let index = 0; index < kept.length; index++) {
    const { rule, span, message, details, related, hasFixes } = kept[index]!;
    const fixes = hasFixes
      ? () => (afresh ??= runnerFor(db, unit).runOver(unit, schedule))[index]!.fixes!()
      : undefined;
    const places = related.map(({ file, span: at, message }) => ({ file, ...at.now, message }));
    all.push({ rule, span: span.now, message, details, related: places, fixes });
  }
}
