/** What a rule is, and what it is given to work with. */
import type { FlatSettings, Settings } from "../config/settings.ts";
import type { FormatOptions } from "../format/options.ts";
import type { FileModel } from "../index/file-model.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Node, NodeByKind, NodeKind, Span } from "../syntax/ast.ts";
import type { LineIndex } from "../syntax/line-index.ts";
import type { DiagnosticTag, Fix, RelatedLocation, Severity } from "./diagnostic.ts";
import type { Grade } from "./grades.ts";

/** LuaLS's groups, which `diagnostics.groupSeverity` and `diagnostics.groupFileStatus` name, and two of ours. */
export type Group =
  | "ambiguity"
  | "await"
  | "codestyle"
  | "conventions"
  | "duplicate"
  | "global"
  | "luadoc"
  | "redefined"
  | "strict"
  | "strong"
  | "syntax"
  | "taste"
  | "type-check"
  | "unbalanced"
  | "unused";

/** Where a rule runs: in every file, only in open ones (to `perilune check` all are), or nowhere until enabled. */
export type FileStatus = "any" | "opened" | "none";

export interface RuleDocs {
  /** Markdown: what the rule finds and why that matters. */
  readonly summary: string;
  /** Both run as tests: the rule must report the first and accept the second. `--- file: path` starts a file. */
  readonly wrong: string;
  readonly right: string;
  /** What the examples need beyond the defaults. */
  readonly settings?: FlatSettings;
}

/** One file under examination. */
export interface FileContext {
  readonly db: Analysis;
  readonly file: SourceFile;
  /** A rule on nodes may look only at the text of those that it holds. `textOf` holds what lies inside a span. */
  readonly text: string;
  readonly lines: LineIndex;
  readonly model: FileModel;
  readonly settings: Settings;
  /** A `@meta` file, whose functions are stubs. */
  readonly isDefinition: boolean;
  /** Runs `compute` once for each key, so that the rules on a unit can share an analysis. Pass a function of the module's top level. */
  memo<Key, Result>(compute: (ctx: FileContext, key: Key) => Result, key: Key): Result;
  /** The same for what is asked of most nodes of a kind. */
  memoOfNode<Subject extends Node, Result>(compute: (ctx: FileContext, node: Subject) => Result, node: Subject): Result;
}

export interface ReportDetails {
  readonly related?: readonly RelatedLocation[];
  readonly tags?: readonly DiagnosticTag[];
  /** Called only when someone asks. Suppressions are added for every rule. */
  readonly fixes?: () => readonly Fix[];
  /** A finer code than the rule's, by which it can be disabled too. */
  readonly code?: string;
  /** Of the findings of one file that name the same cause, only one is shown. */
  readonly cause?: string | undefined;
  /** The other findings of its cause are shown too, as doubtful. */
  readonly marksRepeats?: boolean | undefined;
  /** Names an annotation and the way in which it is contradicted. Many findings that share it are all doubtful. */
  readonly habit?: string | undefined;
  /** No habit makes this harmless, so the first of them stays firm: it may be the calls that a change has left behind. */
  readonly outlastsHabit?: boolean | undefined;
  /** The reason to trust the code, as a sentence. It ends the message, and makes the finding doubtful. */
  readonly doubt?: string | undefined;
  /** By default `declared` in the groups `type-check` and `luadoc`, and `certain` in the others. */
  readonly grade?: Grade | undefined;
}

export interface RuleContext extends FileContext {
  /** Every rule, and whether it runs on this file. */
  readonly rules: ReadonlyMap<Rule, boolean>;
  /** Only for a rule about the whole file. */
  formatOptions(): FormatOptions;
  report(span: Span, message: string, details?: ReportDetails): void;
}

export interface Rule<Kind extends NodeKind = NodeKind> {
  readonly code: string;
  /** Other names for it in settings and `@diagnostic`. Several rules may share one. */
  readonly aliases?: readonly string[];
  /** The values that it may give to `ReportDetails.code`. */
  readonly finerCodes?: readonly string[];
  readonly group: Group;
  readonly severity: Severity;
  readonly status: FileStatus;
  readonly docs: RuleDocs;
  /**
   * The nodes that `check` is handed, one kind after another. What it finds is kept until an edit reaches those nodes.
   * A rule about the whole file takes the `Chunk`, and runs after every edit.
   */
  readonly on: readonly Kind[];
  /** It runs when every other rule has reported. */
  readonly runsLast?: boolean;
  check(ctx: RuleContext, node: NodeByKind<Kind>): void;
}

export function defineRule<Kind extends NodeKind>(rule: Rule<Kind>): Rule {
  // A rule is handed only the kinds that it lists, which a list of mixed rules cannot express.
  return rule as unknown as Rule;
}

export function namesOf(rule: Rule): readonly string[] {
  return [rule.code, ...(rule.aliases ?? [])];
}
