/** A call with too few arguments. */
import { replace } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";
import { explainOverloads, faultyCall, relatedToParameter, showCallee, showParameter } from "../typed/calls.ts";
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
    const related = relatedToParameter(faulty, problem.position);
    const [first] = signature.parameters;
    const passesSelf = call.args[0]?.kind === "Name" && call.args[0].text === "self";
    if (
      callee.kind === "Member" &&
      !callee.isMethod &&
      first?.name === "self" &&
      !passesSelf &&
      call.args.length < signature.parameters.length
    ) {
      const dot = ctx.text.lastIndexOf(".", callee.name.start);
      ctx.report(
        span,
        `${showCallee(ctx, call)} is a method, and is an argument short. Did you mean to call it with \`:\`?`,
        {
          related,
          fixes: () => [{ title: "Call it with `:`", edits: [replace({ start: dot, end: dot + 1 }, ":")] }],
        },
      );
      return;
    }
    const type = showType(ctx, signature.parameters[problem.position]!.type);
    const parameter = `${showParameter(signature, problem.position)}, of type ${type}`;
    ctx.report(
      span,
      `The call of ${showCallee(ctx, call)} has no argument for ${parameter}.${explainOverloads(ctx, faulty)}`,
      { related },
    );
  },
});
