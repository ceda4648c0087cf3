/** Blanks at the end of a line. */

import type { Chunk } from "../../syntax/ast.ts";
import { isBlank } from "../../syntax/lexer/chars.ts";
import { commentAt } from "../../syntax/walk.ts";
import { replace, safeFix } from "../diagnostic.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const trailingSpace = defineRule({
  code: "trailing-space",
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "A line ends in spaces or tabs, outside any string or comment. The example has them after `print(1)`.",
    wrong: "print(1)  ",
    right: "print(1)",
  },
  on: ["Chunk"],
  check(ctx, chunk): void {
    const { text, lines } = ctx;
    for (let line = 0; line < lines.lineCount; line++) {
      const end = lines.lineEnd(line);
      let start = end;
      while (start > 0 && isBlank(text.charCodeAt(start - 1))) start--;
      if (start === end || commentAt(chunk, start) || ctx.memo(endsOfLinesInStrings, chunk).has(line)) continue;
      const span = { start, end };
      ctx.report(span, "The line ends in blanks.", { fixes: () => [safeFix("Remove the blanks", replace(span, ""))] });
    }
  },
});

function endsOfLinesInStrings({ lines }: FileContext, chunk: Chunk): Set<number> {
  const inside = new Set<number>();
  for (const { start, end } of chunk.nodesOf("String")) {
    for (let line = lines.lineOf(start); lines.lineEnd(line) < end && line < lines.lineCount; line++) inside.add(line);
  }
  return inside;
}
