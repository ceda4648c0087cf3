/** A test for equality between values that are never equal. */

import { didYouMean, nearest } from "../../config/suggest.ts";
import type { Variable } from "../../index/scopes.ts";
import type { CallExpr, Expr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { editFix, type Fix, insert, replace } from "../diagnostic.ts";
import { type Equality, isEquality, meanTheSame } from "../facts/conditions.ts";
import { classifierBehind } from "../facts/origins.ts";
import { declaredKindFault, type Fault, kindsDiffer, tableFault } from "../faults/differing-kinds.ts";
import { reasonAgainstText } from "../faults/texts.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { showCode } from "../typed/explain.ts";

const TYPE_NAMES = ["nil", "boolean", "number", "string", "table", "function", "thread", "userdata", "cdata"];

const CLASSIFIER_RESULTS: ReadonlyMap<string, readonly string[]> = new Map([
  ["type", TYPE_NAMES],
  ["math.type", ["integer", "float"]],
  ["io.type", ["file", "closed file"]],
]);

/** What Luau and some builds of Lua add. They are accepted, and never suggested. */
const HOST_TYPE_NAMES = ["vector", "buffer", "proto", "upval", "romtable", "lightfunction"];

/** What other languages call Lua's types. */
const FOREIGN_TYPE_NAMES: ReadonlyMap<string, string> = new Map([
  ...["int", "integer", "float", "double"].map((name) => [name, "number"] as const),
  ...["array", "list", "object", "dict", "map"].map((name) => [name, "table"] as const),
  ["null", "nil"],
  ["undefined", "nil"],
  ["coroutine", "thread"],
]);

export const impossibleComparison = defineRule({
  code: "impossible-comparison",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "The two sides of `==` or `~=` are never equal: `type(x)` and a name that it does not give, a function that is " +
      "not called and a constant, a new table or function and anything, a result and a value of another kind, or a text that `sub`, `lower` or `upper` cannot give. " +
      "Tests for nil, and for a sentinel that the annotation of a parameter or a field leaves out, are left alone. A name " +
      "that is near none of those of `type` gets a hint, since a host may add its own.",
    wrong: 'local value = ...\nreturn type(value) == "str"',
    right: 'local value = ...\nreturn type(value) == "string"',
  },
  on: ["Binary", "Call"],
  check(ctx, node): void {
    if (node.kind === "Call") checkTypeOfComparison(ctx, node);
    if (!isEquality(node)) return;
    const [left, right] = [unwrap(node.left), unwrap(node.right)];
    // That is a fault of grouping, which `negated-comparison` explains.
    if (node.left.kind === "Unary" && node.left.operator === "not") return;
    const fault =
      faultOf(ctx, node, left, right) ??
      faultOf(ctx, node, right, left) ??
      kindsDiffer(ctx, node, left, right) ??
      declaredKindFault(ctx, node, left, right);
    if (!fault) return;
    const message = `This comparison is always ${node.operator === "~="}: ${fault.reason}`;
    ctx.report(node, message, { doubt: fault.doubt, cause: fault.cause, fixes: () => (fault.fix ? [fault.fix] : []) });
  },
});

function faultOf(ctx: FileContext, node: Equality, subject: Expr, other: Expr): Fault | undefined {
  if (other.kind === "Function") return { reason: "a new function is equal only to itself." };
  if (other.kind === "Table") return newTableFault(ctx, node, subject, other.fields.length === 0);
  const reason =
    (other.kind === "String" ? reasonAgainstText(ctx, subject, other.value) : reasonInNumbers(subject, other)) ??
    reasonInEarlierTest(ctx, subject, other);
  if (reason) return { reason };
  if (other.kind === "Number") return tableFault(ctx, subject) ?? measuredValueFault(ctx, subject);
  return other.kind === "String" || other.kind === "Nil" || other.kind === "Name"
    ? typeNameFault(ctx, subject, other)
    : undefined;
}

function reasonInNumbers(subject: Expr, other: Expr): string | undefined {
  const isZero = (each: Expr): boolean => each.kind === "Number" && each.value === 0;
  if (other.kind === "Binary" && other.operator === "/" && isZero(other.left) && isZero(other.right))
    return "`0/0` is NaN, which equals nothing. A NaN is a value for which `x ~= x` holds.";
  const isNegative = other.kind === "Unary" && other.operator === "-" && other.operand.kind === "Number";
  if (subject.kind !== "Unary" || subject.operator !== "#" || !(isNegative || other.kind === "Nil")) return undefined;
  return `a length is never ${isNegative ? "negative" : "nil"}.`;
}

/** `if mode == "a" then if mode == "b" then`. Within one condition, `constant-condition` reports the same. */
function reasonInEarlierTest(ctx: FileContext, subject: Expr, other: Expr): string | undefined {
  const { scopes, flow } = ctx.model;
  const isConstant = ({ kind }: Expr): boolean => kind === "String" || kind === "Number";
  const variable = subject.kind === "Name" && isConstant(other) ? scopes.variableOf(subject) : undefined;
  const version = variable && !variable.isAssignedInClosure ? flow.versionAt(subject) : undefined;
  if (version?.kind !== "narrowed" || !version.holds || version.field !== undefined) return undefined;
  const found = version.test.kind === "equals" && isConstant(version.test.other) ? version.test.other : undefined;
  const clause = found?.parent?.parent;
  if (clause?.kind !== "IfClause" || subject.start < clause.body.start || meanTheSame(ctx, found!, other))
    return undefined;
  return `a test above has found ${showCode(ctx, subject, "this value")} to be ${showCode(ctx, found!, "another")}.`;
}

/** `text == 0` below `local size = #text`. */
function measuredValueFault(ctx: FileContext, subject: Expr): Fault | undefined {
  const variable = subject.kind === "Name" ? ctx.model.scopes.variableOf(subject) : undefined;
  const measuring = variable && !variable.isReassigned ? ctx.memo(firstMeasuring, variable) : undefined;
  if (!measuring || subject.start < measuring.end || measuring.parent!.end < subject.end) return undefined;
  return {
    reason: `the length of ${showCode(ctx, subject, "this value")} was taken above, so it is no number.`,
    fix: editFix("Compare its length", insert(subject.start, "#")),
  };
}

function firstMeasuring(_: FileContext, variable: Variable): Node | undefined {
  let statement: Node | undefined;
  variable.hasRead(({ parent }) => {
    if (parent?.kind === "Unary" && parent.operator === "#" && parent.parent?.kind === "Local")
      statement = parent.parent;
    return statement !== undefined;
  });
  return statement;
}

function newTableFault(ctx: FileContext, node: Equality, subject: Expr, isEmpty: boolean): Fault | undefined {
  const { db, model } = ctx;
  // An `__eq` of the other side may compare the contents.
  if (!isEmpty && db.tables.nameWriters.get("__eq").length > 0) return undefined;
  const test = `next(${model.textOf(subject)}) ${node.operator} nil`;
  return {
    reason: "tables are compared by identity, and this one is new.",
    fix: isEmpty ? editFix("Test whether the table is empty", replace(node, test)) : undefined,
  };
}

function typeNameFault(ctx: FileContext, subject: Expr, other: Expr): Fault | undefined {
  const classifier = classifierBehind(ctx, subject);
  const names = CLASSIFIER_RESULTS.get(classifier ?? "");
  if (!names) return undefined;
  const change = (name: string): Fix => editFix(`Change to \`"${name}"\``, replace(other, `"${name}"`));
  if (other.kind === "Nil" && classifier === "type")
    return { reason: '`type` gives the string `"nil"`, never nil.', fix: change("nil") };
  if (other.kind === "Name") {
    const isBare = names.includes(other.text) && !ctx.model.scopes.variableOf(other);
    const isLibrary = isBare && (other.text === "string" || other.text === "table");
    const reason = `\`${other.text}\` without quotes is the library, and \`type\` gives a string.`;
    return isLibrary ? { reason, fix: change(other.text) } : undefined;
  }
  if (other.kind !== "String" || names.includes(other.value) || HOST_TYPE_NAMES.includes(other.value)) return undefined;
  const meant = nameMeantBy(other.value, names);
  const hint = didYouMean(meant && `"${meant}"`);
  const reason = `\`${classifier}\` never gives ${showCode(ctx, other, "this string")}.${hint}`;
  const doubt = classifier === "type" ? "A host may have replaced it with one that names its own objects." : undefined;
  return meant === undefined ? { reason, doubt } : { reason, fix: change(meant) };
}

function nameMeantBy(written: string, names: readonly string[]): string | undefined {
  const foreign = FOREIGN_TYPE_NAMES.get(written);
  const begun = written.length > 2 ? names.find((name) => name.startsWith(written)) : undefined;
  return begun ?? (foreign && names.includes(foreign) ? foreign : nearest(written, names));
}

function checkTypeOfComparison(ctx: RuleContext, call: CallExpr): void {
  const [argument] = call.args;
  if (!argument || !isEquality(argument) || argument.right.kind !== "String") return;
  if (call.args.length > 1 || ctx.model.builtins.nameOf(call.callee) !== "type") return;
  const closing = { start: argument.end, end: call.end };
  ctx.report(call, 'This is always `"boolean"`, which counts as true: the comparison stands inside the call.', {
    fixes: () => [editFix("Compare the result of `type`", insert(argument.left.end, ")"), replace(closing, ""))],
  });
}
