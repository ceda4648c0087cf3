/** Text that the formatter would change. */

import { formatDocument } from "../../format/document.ts";
import type { TextEdit } from "../../format/edits.ts";
import type { FormatOptions } from "../../format/options.ts";
import { sortRequires } from "../../format/sort-requires.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { ALL } from "../../index/workspace-tables.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { defineQuery } from "../../query/query.ts";
import type { Fix } from "../diagnostic.ts";
import { sampleOf } from "../globals/flood.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule } from "../rule.ts";

/** A file with more was laid out by other rules, and that is one finding. */
const MAX_LINES = 20;

export const codestyleCheck = defineRule({
  code: "codestyle-check",
  aliases: ["code-style-check"],
  group: "codestyle",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "The formatter would change the line. It uses the settings that `perilune format` does. More than 20 lines " +
      "of a file are reported as one. In a project most of whose files it would change, these are hints.",
    wrong: "print( 1,2 )\n",
    right: "print(1, 2)\n",
  },
  on: ["Chunk"],
  check(ctx): void {
    const options = ctx.formatOptions();
    const result = formatDocument(ctx.db.treeOf(ctx.file), options);
    // Modules that load in another order may do something else.
    const keepsOrder = (): boolean => !options.sortRequires || sortRequires(ctx.db.treeOf(ctx.file)).text === ctx.text;
    const edits = "edits" in result ? result.edits : [];
    // Only all of the edits together are sure to keep the meaning: a quote or a parenthesis changes with its partner.
    const fixes = (): Fix[] => [{ title: "Format the file", edits, isSafe: keepsOrder() }];
    const byLine = new Map<number, TextEdit[]>();
    for (const edit of edits) append(byLine, ctx.lines.lineOf(edit.start), edit);
    const spans = Array.from(byLine.values(), (line) => ({ start: line[0]!.start, end: line.at(-1)!.end }));
    const grade = doubtfulIf(spans.length > 0 && followsOtherRules(ctx.db, asJson(options)));
    if (spans.length > MAX_LINES)
      ctx.report(spans[0]!, `The formatter would change ${spans.length} lines, from here on.`, { fixes, grade });
    else for (const span of spans) ctx.report(span, "The formatter would change this line.", { fixes, grade });
  },
});

/** JSON has no infinity, which some limits are. */
function asJson(options: FormatOptions): string {
  return JSON.stringify(options, (_, value) => (value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value));
}

const SAMPLE_FILES = 12;
const MIN_SHARE_OF_FILES = 2 / 3;

/** Whether most of a project's files are laid out by another formatter, or by none. The options are given as JSON. */
const followsOtherRules = defineQuery({
  name: "followsOtherRules",
  compute(db: Analysis, options: string): boolean {
    const files = db.tables.paths.get(ALL).filter(({ placement }) => placement.origin === "main");
    if (files.length < SAMPLE_FILES) return false;
    const changed = sampleOf(files, SAMPLE_FILES).filter((file) => wouldChange(db, file, options));
    return changed.length >= SAMPLE_FILES * MIN_SHARE_OF_FILES;
  },
});

const wouldChange = defineQuery({
  name: "wouldChange",
  compute(db: Analysis, file: SourceFile, options: string): boolean {
    const result = formatDocument(db.treeOf(file), JSON.parse(options) as FormatOptions);
    return "edits" in result && result.edits.length > 0;
  },
});
