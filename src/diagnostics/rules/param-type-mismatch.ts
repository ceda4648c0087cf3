/** An argument that its parameter does not take. */

import { doubtfulIf } from "../grades.ts";
import { reportMisfit } from "../misfits/report.ts";
import { refillsResult } from "../misfits/reuse.ts";
import { defineRule } from "../rule.ts";
import {
  breaksConstraint,
  COLON_HINT,
  explainOverloads,
  faultyCall,
  faultyForwardedCall,
  lacksReceiver,
  relatedToParameter,
  showCallee,
  showParameter,
} from "../typed/calls.ts";
import { explainMismatch, spanOfValue } from "../typed/explain.ts";

export const paramTypeMismatch = defineRule({
  code: "param-type-mismatch",
  aliases: ["param-type-not-match"],
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "An argument does not have the type that its parameter is declared with, in any overload. " +
      "[Some mismatches](types.md#values-that-do-not-fit) are hints.",
    wrong: '---@param times integer\nlocal function beep(times) print(times) end\nbeep("twice")',
    right: "---@param times integer\nlocal function beep(times) print(times) end\nbeep(2)",
  },
  on: ["Call"],
  check(ctx, call) {
    const forwarded = faultyForwardedCall(ctx, call);
    const faulty = forwarded ?? faultyCall(ctx, call);
    if (!faulty) return;
    const callee = showCallee(ctx, forwarded ? { callee: call.args[0]! } : call);
    const { args } = faulty.resolved.invocation;
    const overloads = explainOverloads(ctx, faulty);
    const isShifted = lacksReceiver(faulty);
    for (const problem of overloads === "" && !isShifted ? faulty.problems : faulty.problems.slice(0, 1)) {
      const { position } = problem;
      if (problem.kind !== "mismatch" || breaksConstraint(ctx, faulty, position)) continue;
      const argument = args.exprAt(Math.min(position, args.count - 1))!;
      const place = `Parameter ${showParameter(faulty.signature, position)} of ${callee}`;
      // One method is called on many receivers.
      const annotation = `parameter ${position} of ${!forwarded && call.callee.kind === "Member" ? call.callee.name.text : callee}`;
      const reason = explainMismatch(ctx, problem.expected, args.typeAt(position), problem.mismatch);
      const message = `${place} ${reason}${isShifted ? COLON_HINT : ""}${overloads}`;
      const misfit = { ...problem, value: args.exprAt(position), found: args.typeAt(position) };
      reportMisfit(ctx, spanOfValue(argument), message, misfit, {
        annotation:
          (faulty.definition?.file.placement.origin ?? "main") === "main" && !isShifted ? annotation : undefined,
        related: relatedToParameter(faulty, position),
        fate: { kind: "passed", call: faulty, position },
        grade: doubtfulIf(position === args.count - 1 && refillsResult(ctx, call)),
      });
    }
  },
});
