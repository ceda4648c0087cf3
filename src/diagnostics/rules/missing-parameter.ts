/** A call with too few arguments. */
import { acceptsNil } from "../../types/assignable.ts";
import { replace } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";
import {
  COLON_HINT,
  explainOverloads,
  faultyCall,
  lacksReceiver,
  relatedToParameter,
  showCallee,
  showParameter,
} from "../typed/calls.ts";
import { focusOf, showType } from "../typed/explain.ts";

export const missingParameter = defineRule({
  code: "missing-parameter",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A call leaves out an argument whose declared type does not allow nil. A parameter with no annotation is optional.",
    wrong: "---@param name string\nlocal function greet(name) print(name) end\ngreet()",
    right: "---@param name? string\nlocal function greet(name) print(name) end\ngreet()",
  },
  on: ["Call"],
  check(ctx, call) {
    const faulty = faultyCall(ctx, call);
    const problem = faulty?.problems[0];
    if (!faulty || problem?.kind !== "missing") return;
    const { callee } = call;
    const { signature } = faulty;
    const span = { start: focusOf(callee).start, end: call.end };
    const needed = signature.parameters.findIndex(
      ({ type, isOptional }, index) => index >= problem.position && !isOptional && !acceptsNil(ctx.db, type),
    );
    const position = Math.max(needed, problem.position);
    const related = relatedToParameter(faulty, position);
    if (callee.kind === "Member" && lacksReceiver(faulty)) {
      const dot = ctx.text.lastIndexOf(".", callee.name.start);
      ctx.report(span, `${showCallee(ctx, call)} is a method, and is an argument short.${COLON_HINT}`, {
        related,
        fixes: () => [{ title: "Call it with `:`", edits: [replace({ start: dot, end: dot + 1 }, ":")] }],
      });
      return;
    }
    const parameter = `${showParameter(signature, position)}, of type ${showType(ctx, signature.parameters[position]!.type)}`;
    const overloads = explainOverloads(ctx, faulty);
    ctx.report(span, `The call of ${showCallee(ctx, call)} has no argument for ${parameter}.${overloads}`, { related });
  },
});
