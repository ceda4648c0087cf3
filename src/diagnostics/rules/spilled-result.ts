/** The count that `gsub` returns second becomes an argument. */

import { isTestFile } from "../../index/placement.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { editFix, insert } from "../diagnostic.ts";
import { isSubstitution } from "../facts/string-calls.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule } from "../rule.ts";
import { faultyCall, showCallee } from "../typed/calls.ts";
import { focusOf } from "../typed/explain.ts";
import { resolvedCall } from "../typed/resolution.ts";

export const spilledResult = defineRule({
  code: "spilled-result",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "The last argument of a call is a `gsub`, and the function has one more parameter, which so gets the number of " +
      "matches. `table.insert` then takes the text for a position, and `tonumber` the number for a base.",
    wrong: 'local names, name = ...\ntable.insert(names, name:gsub("_", " "))',
    right: 'local names, name = ...\ntable.insert(names, (name:gsub("_", " ")))',
  },
  on: ["Call"],
  check(ctx, call): void {
    const last = call.args.at(-1);
    if (last?.kind !== "Call" || !isSubstitution(ctx, last) || faultyCall(ctx, call)) return;
    const position = passedValuesOf(call).length;
    const parameter = resolvedCall(ctx, call).signatures.find(({ parameters }) => parameters[position])?.parameters[
      position
    ];
    if (!parameter) return;
    const span = { start: focusOf(last.callee).start, end: last.end };
    const fate =
      ctx.model.builtins.nameOf(call.callee) === "table.insert"
        ? "`table.insert` takes the text for a position, and raises an error"
        : `it becomes \`${parameter.name}\` of ${showCallee(ctx, call)}`;
    ctx.report(span, `\`gsub\` also returns the number of matches, so ${fate}.`, {
      // An assertion takes it for its message.
      grade: doubtfulIf(isTestFile(ctx.file) && ctx.model.builtins.nameOf(call.callee)?.startsWith("assert.") === true),
      fixes: () => [editFix("Pass only the text", insert(last.start, "("), insert(last.end, ")"))],
    });
  },
});
