/** `@diagnostic` comments that silence nothing. */

import type { Fix } from "../diagnostic.ts";
import { editFix, replace } from "../diagnostic.ts";
import type { Directive } from "../directives/directives.ts";
import { directivesOf } from "../directives/directives.ts";
import { removeStatement } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule, namesOf } from "../rule.ts";

export const unusedSuppression = defineRule({
  code: "unused-suppression",
  group: "unused",
  severity: "hint",
  status: "none",
  docs: {
    summary:
      "A `@diagnostic` comment disables a rule that has nothing to report there. Rules that are switched off " +
      "are not judged.",
    wrong: "---@diagnostic disable-next-line: undefined-global\nprint(1)",
    right: "---@diagnostic disable-next-line: undefined-global\nprint(host)",
  },
  on: ["Chunk"],
  runsLast: true,
  check(ctx): void {
    const running = [...ctx.rules].flatMap(([rule, runs]) =>
      runs && !rule.runsLast ? [...namesOf(rule), ...(rule.finerCodes ?? [])] : [],
    );
    // Listed before any is reported: a directive that suppresses one of these reports must not count as used.
    const unused = directivesOf(ctx).suppressions.filter(
      ({ isUsed, code }) => !isUsed && (!code || running.includes(code.text)),
    );
    for (const directive of unused) {
      const { code, tag } = directive;
      ctx.report(code ?? tag, `There is ${code ? `no \`${code.text}\`` : "nothing"} to disable here.`, {
        tags: ["unnecessary"],
        fixes: () => removalOf(ctx, directive),
      });
    }
  },
});

function removalOf(ctx: FileContext, { tag, code, line }: Directive): Fix[] {
  const title = "Remove the suppression";
  if (code && tag.codes.length > 1) {
    const index = tag.codes.indexOf(code);
    const span =
      index > 0 ? { start: tag.codes[index - 1]!.end, end: code.end } : { start: code.start, end: tag.codes[1]!.start };
    return [editFix(title, replace(span, ""))];
  }
  const dashes = /[ \t]*---\s*$/.exec(ctx.text.slice(ctx.lines.lineStart(line), tag.keyword.start));
  if (!dashes) return [];
  return [
    editFix(title, removeStatement(ctx, { start: tag.keyword.start - dashes[0].length, end: ctx.lines.lineEnd(line) })),
  ];
}
