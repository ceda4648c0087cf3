/** A call with too few arguments. */

import { isMultiValued } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { addressesOfTable } from "../../infer/tables/addresses.ts";
import type { Binding, CallExpr, FunctionExpr, NameExpr, Span } from "../../syntax/ast.ts";
import { acceptsNil } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { BOOLEAN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { callWithOtherMark } from "../faults/call-style.ts";
import { bodyCalledBy, parametersOf } from "../faults/callees.ts";
import { OPERATIONS } from "../faults/demands.ts";
import { copesWithout, onlyCarries } from "../faults/leniency.ts";
import { needsOf } from "../faults/needs.ts";
import { isWrapped } from "../faults/sources.ts";
import { doubtfulIf } from "../grades.ts";
import type { RuleContext } from "../rule.ts";
import { defineRule } from "../rule.ts";
import type { FaultyCall } from "../typed/calls.ts";
import {
  COLON_HINT,
  explainOverloads,
  faultyCall,
  lacksReceiver,
  relatedToParameter,
  showCallee,
  showParameter,
} from "../typed/calls.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { focusOf, relatedTo, showType } from "../typed/explain.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { resolvedCall } from "../typed/resolution.ts";

export const missingParameter = defineRule({
  code: "missing-parameter",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A call leaves out an argument that the body of the function cannot do without, or whose declared type does not " +
      "allow nil. It is a hint if the body never reads that parameter or tests whether it was given, or if the " +
      "function went through a wrapper.",
    wrong: "local function area(width, height) return width * height end\nprint(area(3))",
    right: "local function area(width, height) return width * (height or width) end\nprint(area(3))",
  },
  on: ["Call"],
  check(ctx, call) {
    const faulty = faultyCall(ctx, call);
    const problem = faulty?.problems[0];
    if (faulty && problem?.kind === "missing") reportDeclared(ctx, faulty, problem.position);
    else if (!faulty) checkAgainstBody(ctx, call);
  },
});

function reportDeclared(ctx: RuleContext, faulty: FaultyCall, first: number): void {
  const { call, signature, definition } = faulty;
  const { callee } = call;
  const required = signature.parameters.flatMap(({ type, isOptional }, index) =>
    index >= first && !isOptional && (type.kind === "parameter" || !acceptsNil(ctx.db, type)) ? index : [],
  );
  // `Class()` hands the class itself to a constructor that is declared with its `self`.
  if (signature.parameters[first]?.name === "self" && faulty.resolved.callee.kind === "class") return;
  const unexcused = required.find((index) => !mayDoWithout(ctx, faulty, index));
  const position = unexcused ?? required[0] ?? first;
  const related = relatedToParameter(faulty, position);
  if (callee.kind === "Member" && lacksReceiver(faulty)) {
    ctx.report(spanOf(call), `${showCallee(ctx, call)} is a method, and is an argument short.${COLON_HINT}`, {
      related,
      fixes: () => [callWithOtherMark(ctx, callee)],
      // A test often calls a stand-in.
      grade: doubtfulIf(isTestFile(ctx.file)),
    });
    return;
  }
  const parameter = `${showParameter(signature, position)}, of type ${showType(ctx, signature.parameters[position]!.type)}`;
  const isExcused = required.length > 0 && unexcused === undefined;
  const remark = isExcused
    ? " The function seems to do without it, so its annotation may lack a `?`."
    : explainOverloads(ctx, faulty);
  ctx.report(spanOf(call), `The call of ${showCallee(ctx, call)} has no argument for ${parameter}.${remark}`, {
    related,
    grade: doubtfulIf(isExcused),
    cause: `missing ${definition ? `${definition.file.path} ${definition.node.id}` : showCallee(ctx, call)} ${position}`,
    marksRepeats: true,
  });
}

function mayDoWithout(
  ctx: RuleContext,
  { call, resolved, signature, definition }: FaultyCall,
  position: number,
): boolean {
  const { name, type } = signature.parameters[position]!;
  if (isWrapped(ctx.db, { file: ctx.file, node: call.callee })) return true;
  // The `@overload` of a class sums up a `__call`, and is also taken for that of the instance that a field holds.
  if (!definition)
    return (
      type === BOOLEAN || isTestFile(ctx.file) || (call.callee.kind === "Member" && isOwnCallable(ctx, resolved.callee))
    );
  if (ctx.db.offerOf(definition.file).isDefinition) return false;
  if (copesWithout(ctx, definition, name)) return true;
  // Nil serves as false, and a test passes only what the code under test looks at.
  const isSlight = type === BOOLEAN || (isTestFile(ctx.file) && definition.file.placement.origin === "main");
  return isSlight && onlyCarries(ctx, definition, name);
}

function isOwnCallable({ db }: RuleContext, callee: Type): boolean {
  return receiversOf(db, callee).some(
    (each) => each.kind === "class" && addressesOfTable(db, each).some(({ file }) => file?.placement.origin === "main"),
  );
}

function checkAgainstBody(ctx: RuleContext, call: CallExpr): void {
  const { chosen, signatures, invocation } = resolvedCall(ctx, call);
  const { args } = invocation;
  if (!chosen || signatures.length > 1) return;
  if (args.count >= chosen.parameters.length && !call.args.some(({ kind }) => kind === "Nil")) return;
  const last = call.args.at(-1);
  const overflow = last && isMultiValued(last) ? args.overflow() : undefined;
  const func = overflow?.rest ? undefined : bodyCalledBy(ctx, call);
  if (!func) return;
  const parameters = parametersOf(func.node);
  const isDotted = parameters[0]?.text === "self" && call.callee.kind === "Member" && !call.callee.isMethod;
  // `wrong-call-style` reports a receiver that is left out.
  if (isDotted && args.count === 0) return;
  const given = args.count + (overflow?.elements.length ?? 0);
  for (const [position, node] of parameters.entries()) {
    if (position < given && args.exprAt(position)?.kind !== "Nil") continue;
    const [need] = needsOf(ctx, { file: func.file, node });
    // Whether a branch is taken may follow from the other arguments, if there are any.
    if (!need || (need.isConditional && (call.args.length > 0 || mayBeForOneMode(ctx, func, node, need.node))))
      continue;
    if (isMeantToFail(ctx, call)) continue;
    const use = need.demand ? OPERATIONS[need.demand.operation].verb : "passed to a function that needs it";
    const message = `${need.isConditional ? "This can raise" : "This raises"} an error: ${showCallee(ctx, call)} gets ${position < given ? "nil" : "no argument"} for \`${node.text}\`, which is then ${use}.`;
    ctx.report(spanOf(call), message, {
      grade: "certain",
      related: relatedTo(need, "It is used here."),
      // A receiver that is left out shifts the arguments, and `wrong-call-style` tells of that.
      cause: isDotted ? `call ${call.id}` : `missing ${func.file.path} ${node.id}`,
      marksRepeats: !isDotted,
    });
    return;
  }
}

/** Whether the function asks first for another of its parameters, or leaves this one to its callbacks. */
function mayBeForOneMode(
  { db }: RuleContext,
  { file, node }: Located<FunctionExpr>,
  parameter: Binding,
  use: Span,
): boolean {
  const model = db.modelOf(file);
  const hasRead = (binding: Binding, holds: (read: NameExpr) => boolean): boolean =>
    model.scopes.variableOf(binding)!.hasRead(holds);
  const asksFirst = (read: NameExpr): boolean => read.start < use.start && isPresenceTest({ model }, read);
  if (node.parameters.some((other) => other !== parameter && hasRead(other, asksFirst))) return true;
  return !hasRead(parameter, (read) => model.scopes.bodyOf(read) === node);
}

function spanOf({ callee, end }: CallExpr): Span {
  return { start: focusOf(callee).start, end };
}
