/** Blanks at the end of a line. */

import type { FileModel } from "../../index/file-model.ts";
import { isBlank } from "../../syntax/lexer/chars.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import { replace, safeFix } from "../diagnostic.ts";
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
  check(ctx): void {
    const { text, lines, model } = ctx;
    for (let line = 0; line < lines.lineCount; line++) {
      const end = lines.lineEnd(line);
      let start = end;
      while (start > 0 && isBlank(text.charCodeAt(start - 1))) start--;
      if (start === end || model.commentAt(start) || isInString(model, end)) continue;
      const span = { start, end };
      ctx.report(span, "The line ends in blanks.", { fixes: () => [safeFix("Remove the blanks", replace(span, ""))] });
    }
  },
});

function isInString({ units }: FileModel, offset: number): boolean {
  return units.around({ start: offset, end: offset }).some((unit) => {
    units.holdUnit(unit);
    const strings = unit.nodesOf("String");
    return (strings[firstIndexWhere(strings, ({ end }) => end > offset)]?.start ?? offset) < offset;
  });
}
