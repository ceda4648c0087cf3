/** The count that `gsub` returns second becomes an argument. */

import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { editFix, insert } from "../diagnostic.ts";
import { isSubstitution } from "../facts/string-calls.ts";
import { bodyCalledBy } from "../faults/callees.ts";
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
      "matches. `table.insert` then takes the text for a position, and `tonumber` the number for a base. It is a hint for " +
      "other functions whose body is not in sight.",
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
    const name = ctx.model.builtins.nameOf(call.callee);
    const isHarmful = name === "table.insert" || name === "tonumber" || bodyCalledBy(ctx, call) !== undefined;
    const fate =
      name === "table.insert"
        ? "`table.insert` takes the text for a position, and raises an error"
        : `it becomes \`${parameter.name}\` of ${showCallee(ctx, call)}`;
    ctx.report(span, `\`gsub\` also returns the number of matches, so ${fate}.`, {
      doubt: isHarmful ? undefined : "The number may always be one that makes no difference.",
      fixes: () => [editFix("Pass only the text", insert(last.start, "("), insert(last.end, ")"))],
    });
  },
});
