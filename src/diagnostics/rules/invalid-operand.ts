/** An operand of a kind that its operator refuses, also where a function receives it as an argument. */

import { lastingValue } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import { isMethodCall, passedValuesOf } from "../../infer/calls/arguments.ts";
import { expectedSignatures } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { BinaryExpr, CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { closureOf } from "../../types/make.ts";
import { contextOf } from "../context.ts";
import { editFix, type Fix, insert } from "../diagnostic.ts";
import { callsLooselyDeclared, makerOf } from "../facts/origins.ts";
import { bodyCalledBy, parametersOf } from "../faults/callees.ts";
import { OPERATIONS, type Operation, operationOfOperator } from "../faults/demands.ts";
import { isSeenInPart, kindOf, mayBeOverloaded, refusedKindOf } from "../faults/kinds.ts";
import { needsOf, operationsOnParameters } from "../faults/needs.ts";
import { isReplacedByHost } from "../globals/uses.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { faultyCall, showCallee } from "../typed/calls.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { focusOf, relatedTo, showCode, spanOfValue } from "../typed/explain.ts";

export const invalidOperand = defineRule({
  code: "invalid-operand",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "An operand of `..`, `#`, `<` or arithmetic is of a kind that Lua refuses there, and has no metamethod for it. " +
      "So is a function, a number or a boolean that is given a field, and an argument that a function without annotations always uses in such a way.",
    wrong: 'local tags = { "a" }\nprint("tags: " .. tags)',
    right: 'local tags = { "a" }\nprint("tags: " .. table.concat(tags))',
  },
  on: ["Binary", "Unary", "Call", "Assign"],
  check(ctx, node) {
    if (node.kind === "Call") checkArguments(ctx, node);
    else if (node.kind === "Assign") for (const target of node.targets) checkStore(ctx, target);
    else if (node.kind === "Binary") checkBinary(ctx, node);
    else if (node.operator !== "not") checkOperand(ctx, node.operand, node.operator === "#" ? "measure" : "compute");
  },
});

function checkBinary(ctx: RuleContext, binary: BinaryExpr): void {
  const operation = operationOfOperator(binary.operator);
  if (!operation || checkOperand(ctx, binary.left, operation) || checkOperand(ctx, binary.right, operation)) return;
  if (operation === "order") checkOrder(ctx, binary);
}

/** A function type may describe a table with a `__call`, so only a function in sight counts. */
function checkStore(ctx: RuleContext, target: Expr): void {
  if (target.kind !== "Member" && target.kind !== "Index") return;
  const { object } = target;
  const { kind } = typeOf(ctx.db, ctx.file, object);
  if (kind === "object" || kind === "class" || kind === "unknown" || kind === "signature") return;
  const refused = refusedKindOf(ctx, object, "index");
  if (!refused || (refused === "function" && kind !== "closure") || isTestFile(ctx.file)) return;
  if (isReplacedByHost(ctx, object) || isMeantToFail(ctx, target)) return;
  const message = `This raises an error: ${showCode(ctx, object, "this value")} is a ${refused}, which cannot be given a field.`;
  ctx.report(focusOf(object), message, { grade: "certain", cause: message, marksRepeats: true });
}

/** True if it reported. */
function checkOperand(ctx: RuleContext, operand: Expr, operation: Operation): boolean {
  const kind = refusedKindOf(ctx, operand, operation);
  const state = kind
    ? `is a ${kind}`
    : operation === "compute" && isPlainText(ctx, operand) && "is a string that holds no number";
  if (!state || mayBeOverloaded(ctx, operand, kind ?? "string") || isMeantToFail(ctx, operand)) return false;
  const isDeclared =
    kind === "table" &&
    (operation === "compute"
      ? isLibrarysResult(ctx, operand)
      : operation === "order" && callsLooselyDeclared(ctx, makerOf(ctx, operand).expr));
  const fault = `${showCode(ctx, operand, "this value")} ${state}, which cannot be ${OPERATIONS[operation].verb}.`;
  ctx.report(spanOfValue(operand), `${isDeclared ? "By a library's annotation," : "This raises an error:"} ${fault}`, {
    grade: isDeclared ? "doubtful" : "certain",
    doubt: isTakenForSelf(ctx, operand)
      ? "It has the type of a callback's `self`, which may not be passed."
      : undefined,
    fixes: () => conversionsOf(operand, kind, operation),
  });
  return true;
}

/** Arithmetic on a list is a rarer slip than a wrong result in a library's generated definitions. */
function isLibrarysResult(ctx: RuleContext, value: Expr): boolean {
  const { expr } = makerOf(ctx, value);
  const callee = expr.kind === "Call" ? typeOf(ctx.db, ctx.file, expr.callee) : undefined;
  return callee?.kind === "closure" && callee.file.placement.origin === "library";
}

/** Whether it is the first parameter of a callback whose type starts with a `self` that the callback does not name. */
function isTakenForSelf({ db, file, model }: RuleContext, operand: Expr): boolean {
  const binding = operand.kind === "Name" ? model.scopes.variableOf(operand)?.binding : undefined;
  const func = binding?.parent;
  if (func?.kind !== "Function" || func.self || func.parameters[0] !== binding || binding!.text === "self")
    return false;
  return expectedSignatures(db, file, func)[0]?.parameters[0]?.name === "self";
}

/** Arithmetic converts a string, if there is a number in it. */
function isPlainText({ model }: RuleContext, operand: Expr): boolean {
  const variable = operand.kind === "Name" ? model.scopes.variableOf(operand) : undefined;
  const value = unwrap((variable && lastingValue(variable)) || operand);
  // FiveM compiles a text in backticks to its hash.
  return value.kind === "String" && !/\d/.test(value.value) && !model.textOf(value).startsWith("`");
}

function conversionsOf(operand: Expr, kind: string | undefined, operation: Operation): Fix[] {
  if (kind === "function" && operand.kind !== "Function") return [editFix("Call it", insert(operand.end, "()"))];
  if (kind !== "boolean" || operation !== "join") return [];
  return [editFix("Convert it with `tostring`", insert(operand.start, "tostring("), insert(operand.end, ")"))];
}

/** Unlike arithmetic, `<` converts nothing. */
function checkOrder(ctx: RuleContext, binary: BinaryExpr): void {
  const operands = [binary.left, binary.right];
  const areMixed = (kinds: readonly (string | undefined)[]): boolean =>
    kinds.includes("string") && kinds.includes("number");
  if (!areMixed(operands.map((each) => kindOf(ctx, typeOf(ctx.db, ctx.file, each))))) return;
  const kinds = operands.map((each) => kindOf(ctx, certainTypeOf(ctx, each)));
  if (!areMixed(kinds) || operands.some((each) => isSeenInPart(ctx, each)) || isMeantToFail(ctx, binary)) return;
  const text = operands[kinds.indexOf("string")]!;
  const message = `This raises an error: ${showCode(ctx, text, "this value")} is a string, which \`${binary.operator}\` cannot compare with a number.`;
  ctx.report(text, message, {
    grade: "certain",
    fixes: () => [editFix("Convert it with `tonumber`", insert(text.start, "tonumber("), insert(text.end, ")"))],
  });
}

function checkArguments(ctx: RuleContext, call: CallExpr): void {
  const callee = typeOf(ctx.db, ctx.file, call.callee);
  if (callee.kind !== "closure" || callee.file.placement.origin === "std") return;
  const values = passedValuesOf(call);
  for (const [position, operations] of operationsOnParameters(ctx.db, closureOf(callee)).entries()) {
    const value = values[position];
    const refusing = value && operations.find((operation) => refusedKindOf(ctx, value, operation));
    if (!refusing) continue;
    reportArgument(ctx, call, position, refusing);
    return;
  }
}

function reportArgument(ctx: RuleContext, call: CallExpr, position: number, operation: Operation): void {
  const func = bodyCalledBy(ctx, call);
  if (!func || isMeantToFail(ctx, call) || faultyCall(ctx, call)) return;
  const value = passedValuesOf(call)[position]!;
  const parameter = parametersOf(func.node)[position]!;
  const use = needsOf(ctx, { ...func, node: parameter }, 0).find(({ demand }) => demand!.operation === operation)!;
  const kind = refusedKindOf(ctx, value, operation)!;
  const isReceiver = isMethodCall(call) && position === 0;
  if (!isReceiver && mayBeOverloaded(contextOf(ctx.db, use.file), use.node, kind)) return;
  const given = `${showCallee(ctx, call)} gets a ${kind} for \`${parameter.text}\``;
  const advice = isReceiver ? " Did you mean to call it with `.`?" : "";
  ctx.report(
    spanOfValue(value),
    `This raises an error: ${given}, which is then ${OPERATIONS[operation].verb}.${advice}`,
    {
      // A test may have put a spy, which is a table, in the place of a module's function.
      grade: isTestFile(ctx.file) && kind === "function" && value.kind === "Member" ? "doubtful" : "certain",
      cause: `operand ${func.file.path} ${parameter.id} ${kind}`,
      marksRepeats: true,
      related: relatedTo(use, "It is used here."),
    },
  );
}
