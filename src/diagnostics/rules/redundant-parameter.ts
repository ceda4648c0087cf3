/** A call with too many arguments, or a callback with too many parameters. */

import { isTestFile } from "../../index/placement.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import { expectedSignatures, expectedType } from "../../infer/values/expected.ts";
import type { CallExpr, Expr, FunctionExpr } from "../../syntax/ast.ts";
import { isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { FUNCTION, STRING } from "../../types/primitives.ts";
import { membersOf } from "../../types/union.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { explainOverloads, type FaultyCall, faultyCall, relatedToParameter, showCallee } from "../typed/calls.ts";
import { counted, showType } from "../typed/explain.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { isRequired } from "../typed/requirements.ts";

export const redundantParameter = defineRule({
  code: "redundant-parameter",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A call passes more arguments than the function takes, or a callback uses a parameter that it is never given. " +
      "Stubs, callbacks and overridable methods without annotations may ignore arguments. It is a hint in a test, " +
      "if only a type describes the function, and for a mere name that is handed to a method, a library or a " +
      "function without annotations.",
    wrong: "local function double(n) return n * 2 end\nprint(double(2, 3))",
    right: "local function double(n) return n * 2 end\nprint(double(2), 3)",
  },
  on: ["Call", "Function"],
  check(ctx, node) {
    if (node.kind === "Call") checkCall(ctx, node);
    else checkCallback(ctx, node);
  },
});

function checkCall(ctx: RuleContext, call: CallExpr): void {
  const faulty = faultyCall(ctx, call);
  const problem = faulty?.problems[0];
  if (!faulty || problem?.kind !== "extra") return;
  const { definition } = faulty;
  const isMethod = isMethodCall(call);
  const taken = Math.max(0, problem.position - Number(isMethod));
  const [first] = faulty.signature.parameters;
  const takesReceiver =
    first?.name === "self" ||
    (definition?.file.placement.origin === "std" && !!first && membersOf(first.type).includes(STRING));
  const isShifted = isMethod && !takesReceiver && call.args.length <= problem.position;
  const message = isShifted
    ? `${showCallee(ctx, call)} takes no \`self\`, so it gets an argument too many. Did you mean to call it with \`.\`?`
    : `${showCallee(ctx, call)} takes ${counted(taken, "argument")}, but gets ${call.args.length}.`;
  const span = { start: call.args[taken]!.start, end: call.args.at(-1)!.end };
  ctx.report(span, message + explainOverloads(ctx, faulty), {
    related: relatedToParameter(faulty, problem.position),
    // A parameter that was removed leaves an argument behind in every call.
    cause: `extra ${definition ? `${definition.file.path} ${definition.node.id}` : showCallee(ctx, call)}`,
    marksRepeats: true,
    grade: doubtfulIf(!isShifted && isHarmless(ctx, faulty, call.args.slice(taken))),
  });
}

function isHarmless(
  { db, file }: RuleContext,
  { definition, resolved }: FaultyCall,
  surplus: readonly Expr[],
): boolean {
  // Behind a mere function type stands a function that may well take more.
  if (!definition) return true;
  const { origin, isBundledLibrary = false } = definition.file.placement;
  const isOwn = origin === "main";
  // Definitions lag behind what they describe, and a list of overloads is seldom whole. Lua's own are exact.
  if (db.offerOf(definition.file).isDefinition)
    return isOwn || isBundledLibrary || (origin === "library" && resolved.signatures.length > 1);
  if (isOwn && isTestFile(file)) return true;
  // What is computed or written out is meant to have an effect. A name is handed on for show, for an override, or
  // for another version of a library.
  const isHandedOn = surplus.every(({ kind }) => kind === "Name" || kind === "Member");
  return isHandedOn && (!isOwn || definition.node.self !== undefined || !definition.node.doc?.tags.length);
}

function checkCallback(ctx: RuleContext, func: FunctionExpr): void {
  const { db, file, model } = ctx;
  const expected = func.parameters.length > 0 && !func.self ? expectedType(db, file, func) : undefined;
  const choices = expected ? receiversOf(db, expected) : [];
  const signatures = choices.flatMap((each) => db.signaturesOf(each));
  if (signatures.length === 0 || signatures.some(({ rest }) => rest)) return;
  const given = Math.max(...signatures.map(({ parameters }) => parameters.length));
  const unfilled = func.parameters.slice(given).find((each) => model.scopes.variableOf(each)?.isRead);
  if (!unfilled || choices.some((each) => each === FUNCTION || isWildcard(each)) || !isRequired(ctx, func)) return;
  const wanted = showType(ctx, expectedSignatures(db, file, func)[0] ?? signatures[0]!);
  ctx.report(unfilled, `\`${unfilled.text}\` never gets a value, since this function is called as ${wanted}.`, {
    // A function that allows for nil there serves other callers too, or another version of this one.
    grade: doubtfulIf(model.scopes.variableOf(unfilled)!.hasRead((read) => isPresenceTest(ctx, read))),
  });
}
