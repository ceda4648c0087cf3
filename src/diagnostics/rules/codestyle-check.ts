/** Text that the formatter would change. */

import { formatDocument } from "../../format/document.ts";
import type { TextEdit } from "../../format/edits.ts";
import { sortRequires } from "../../format/sort-requires.ts";
import { append } from "../../index/scopes.ts";
import type { Fix } from "../diagnostic.ts";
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
      "of a file are reported as one.",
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
    if (spans.length > MAX_LINES)
      ctx.report(spans[0]!, `The formatter would change ${spans.length} lines, from here on.`, { fixes });
    else for (const span of spans) ctx.report(span, "The formatter would change this line.", { fixes });
  },
});
