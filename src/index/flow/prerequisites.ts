/** What a condition tells of the values that it is made from. */
import type { BinaryExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { constantTruth } from "./tests.ts";

/** A part of a condition that must be true for the condition to come out as `when`. */
export interface Prerequisite {
  readonly part: Expr;
  readonly when: boolean;
}

/** For `set[key]`, also when kept in a local, `(a or {}).b`, `(a and a.b) == 1`, `type(a and a.b) == "table"`, `(a or "") ~= ""` and `(a or 0) > 0`. */
export function prerequisiteOf(
  condition: Expr,
  isTypeCall: (callee: Expr) => boolean,
  storedIn: (expr: Expr) => Expr | undefined,
): Prerequisite | undefined {
  const isNilTest = condition.kind === "Binary" && condition.right.kind === "Nil" && /^[=~]=$/.test(condition.operator);
  const tested = isNilTest ? condition.left : condition;
  const found = unwrap(storedIn(tested) ?? tested);
  const when = !isNilTest || condition.operator === "~=";
  if (found.kind === "Index" && found.key.kind === "Name") return { part: found.key, when };
  if (isNilTest && found.kind === "Binary" && found.operator === "and") return { part: found.left, when };
  if (condition.kind === "Member") {
    const owner = unwrap(condition.object);
    return isDefaulted(owner) && isEmpty(owner.right) ? { part: owner.left, when: true } : undefined;
  }
  if (condition.kind !== "Binary" || !constantTruth(condition.right)) return undefined;
  const { operator, right } = condition;
  const left = unwrap(condition.left);
  const isClassified =
    left.kind === "Call" &&
    isTypeCall(left.callee) &&
    right.kind === "String" &&
    !/^(?:nil|boolean)$/.test(right.value);
  const isLength = left.kind === "Unary" && left.operator === "#";
  const subject = unwrap((isClassified && left.args[0]) || (isLength && left.operand) || left);
  if (subject.kind !== "Binary") return undefined;
  const isEquality = operator === "==" || operator === "~=";
  if (subject.operator === "and") return isEquality ? { part: subject, when: operator === "==" } : undefined;
  if (!isDefaulted(subject) || isClassified || (!isEquality && operator !== ">" && operator !== "<")) return undefined;
  const fallback = isLength ? isEmpty(subject.right) && 0 : "value" in subject.right && subject.right.value;
  return "value" in right && fallback === right.value ? { part: subject.left, when: operator !== "==" } : undefined;
}

function isDefaulted(expr: Expr): expr is BinaryExpr & { operator: "or" } {
  return expr.kind === "Binary" && expr.operator === "or";
}

function isEmpty(expr: Expr): boolean {
  return expr.kind === "Table" ? expr.fields.length === 0 : expr.kind === "String" && expr.value === "";
}
