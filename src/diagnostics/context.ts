/** The state that all rules share while one file, or one unit of it, is checked. */

import type { Settings } from "../config/settings.ts";
import type { FormatOptions } from "../format/options.ts";
import { DEFAULT_FORMAT_OPTIONS } from "../format/options.ts";
import type { FileModel } from "../index/file-model.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Node, Span } from "../syntax/ast.ts";
import type { LineIndex } from "../syntax/line-index.ts";
import type { FileContext, ReportDetails, Rule, RuleContext } from "./rule.ts";

/** Stands for a result that is undefined, which in a table would mean that there is none yet. */
const NOTHING = Symbol("nothing");

export class CheckContext implements RuleContext {
  readonly model: FileModel;
  readonly settings: Settings;
  readonly isDefinition: boolean;
  rules: ReadonlyMap<Rule, boolean> = new Map();
  private readonly memos = new Map<unknown, Map<unknown, unknown>>();
  private readonly nodeMemos = new Map<unknown, unknown[]>();

  constructor(
    readonly db: Analysis,
    readonly file: SourceFile,
    readonly formatOptions: () => FormatOptions,
    readonly report: (span: Span, message: string, details?: ReportDetails) => void,
  ) {
    this.isDefinition = db.offerOf(file).isDefinition;
    this.model = db.modelOf(file);
    this.settings = db.settings;
  }

  get text(): string {
    return this.file.text;
  }

  get lines(): LineIndex {
    return this.model.lines;
  }

  memo<Key, Result>(compute: (ctx: FileContext, key: Key) => Result, key: Key): Result {
    let results = this.memos.get(compute);
    if (!results) this.memos.set(compute, (results = new Map()));
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(this, key) ?? NOTHING));
    return (result === NOTHING ? undefined : result) as Result;
  }

  memoOfNode<Subject extends Node, Result>(
    compute: (ctx: FileContext, node: Subject) => Result,
    node: Subject,
  ): Result {
    // An array by node id would be mostly empty when only one unit is checked, so a map is used.
    if (this.model.units.isSplit) return this.memo(compute, node);
    let results = this.nodeMemos.get(compute);
    if (!results) this.nodeMemos.set(compute, (results = new Array(this.model.units.idLimit)));
    const result = (results[node.id] ??= compute(this, node) ?? NOTHING);
    return (result === NOTHING ? undefined : result) as Result;
  }
}

/** For asking about a file outside of any rule. */
export function contextOf(db: Analysis, file: SourceFile): FileContext {
  return new CheckContext(
    db,
    file,
    () => DEFAULT_FORMAT_OPTIONS,
    () => {},
  );
}
