/** The state that all rules share while one file is checked. */

import type { Settings } from "../config/settings.ts";
import type { FormatOptions } from "../format/options.ts";
import type { FileModel } from "../index/file-model.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Span } from "../syntax/ast.ts";
import { LineIndex } from "../syntax/line-index.ts";
import type { FileContext, ReportDetails, Rule, RuleContext } from "./rule.ts";

export class CheckContext implements RuleContext {
  readonly text: string;
  readonly model: FileModel;
  readonly settings: Settings;
  readonly isDefinition: boolean;
  readonly rules = new Map<Rule, boolean>();
  private readonly memos = new Map<unknown, Map<unknown, unknown>>();
  private lazyLines: LineIndex | undefined = undefined;

  constructor(
    readonly db: Analysis,
    readonly file: SourceFile,
    readonly formatOptions: () => FormatOptions,
    readonly report: (span: Span, message: string, details?: ReportDetails) => void,
  ) {
    this.isDefinition = db.offerOf(file).isDefinition;
    this.text = file.text;
    this.model = db.modelOf(file);
    this.settings = db.settings;
  }

  get lines(): LineIndex {
    this.lazyLines ??= new LineIndex(this.text);
    return this.lazyLines;
  }

  memo<Key, Result>(compute: (ctx: FileContext, key: Key) => Result, key: Key): Result {
    let results = this.memos.get(compute);
    if (!results) this.memos.set(compute, (results = new Map()));
    if (!results.has(key)) results.set(key, compute(this, key));
    return results.get(key) as Result;
  }
}
