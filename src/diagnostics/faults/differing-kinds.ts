/** Two sides of an equality that are of different kinds. */

import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { membersOf } from "../../types/union.ts";
import { editFix, type Fix, insert, replace } from "../diagnostic.ts";
import { type Equality, isEquality, isLogical, meanTheSame, userOf } from "../facts/conditions.ts";
import { callsLibrary, callsLooselyDeclared, dependsOnVersion, kindOfType, makerOf } from "../facts/origins.ts";
import { hasStatedType } from "../misfits/likeness.ts";
import type { FileContext } from "../rule.ts";
import { causeOf, certainTypeOf } from "../typed/evidence.ts";
import { showCode } from "../typed/explain.ts";
import { isCounter } from "./bare-locals.ts";
import { isDefinedFunction } from "./callees.ts";
import { isSeenInPart, refusedKindOf } from "./kinds.ts";

/** Why the sides of a comparison are never equal. */
export interface Fault {
  readonly reason: string;
  readonly fix?: Fix | undefined;
  readonly doubt?: string | undefined;
  readonly cause?: string;
}

export function kindsDiffer(ctx: FileContext, node: Equality, left: Expr, right: Expr): Fault | undefined {
  if (left.kind === "Nil" || right.kind === "Nil") return undefined;
  const rightKind = certainKindOf(ctx, right);
  const leftKind = rightKind && certainKindOf(ctx, left);
  if (!leftKind || leftKind === rightKind || isOneOfAlternatives(ctx, node)) return undefined;
  const uncalled = leftKind === "function" ? left : rightKind === "function" ? right : undefined;
  if (uncalled) return { reason: `${showCode(ctx, uncalled, "this")} is a function, and is not called here.` };
  // A test for `false` guards against a failure that the annotation leaves out. With a number it is meant for 0.
  const isFalse = [left, right].some((side) => side.kind === "Boolean" && !side.value);
  const number = leftKind === "number" ? left : rightKind === "number" ? right : undefined;
  if (isFalse && (!number || isInferredResult(ctx, number))) return undefined;
  const isDeclared =
    number &&
    [leftKind, rightKind].includes("table") &&
    callsLooselyDeclared(ctx, makerOf(ctx, number === left ? right : left).expr);
  return {
    reason: `${showCode(ctx, left, "the left side")} is a ${leftKind}, which never equals a ${rightKind}.`,
    doubt: isDeclared ? "The library's annotation may be what is wrong." : undefined,
  };
}

/**
 * A parameter or a field may be tested for a sentinel that its annotation leaves out. A constant that is the right value
 * in the wrong kind is none, and a counter has no annotation to be wrong.
 */
export function declaredKindFault(ctx: FileContext, node: Equality, subject: Expr, constant: Expr): Fault | undefined {
  if (constant.kind !== "String" && constant.kind !== "Number") return undefined;
  const kind =
    subject.kind === "Name" || subject.kind === "Member" ? kindOfType(ctx, certainTypeOf(ctx, subject)) : undefined;
  const other = constant.kind.toLowerCase();
  if (!kind || kind === other || constant.value === "" || isOneOfAlternatives(ctx, node)) return undefined;
  const isRespelt =
    (kind === "number" && /^\d+$/.test(`${constant.value}`)) ||
    (kind === "boolean" && /^(?:true|false)$/.test(`${constant.value}`));
  // `enum-value-mismatch` holds a value to its list of choices.
  const hasChoices =
    kind !== "boolean" && membersOf(ctx.db.expand(certainTypeOf(ctx, subject))).some((each) => each.kind === "literal");
  const isStated = constant.value !== 0 && !hasChoices && hasStatedType(ctx, subject);
  if (isRespelt ? isSeenInPart(ctx, subject) : !isStated && !isCounter(ctx, subject)) return undefined;
  return {
    reason: `${showCode(ctx, subject, "the left side")} is a ${kind}, which never equals a ${other}.`,
    cause: `compared ${causeOf(ctx, subject)}`,
    fix: isRespelt ? editFix("Remove the quotes", replace(constant, `${constant.value}`)) : undefined,
  };
}

/** `items == 0`, where the length was meant. */
export function tableFault(ctx: FileContext, subject: Expr): Fault | undefined {
  const { kind } = typeOf(ctx.db, ctx.file, subject);
  if (
    (kind !== "object" && (kind !== "array" || makerOf(ctx, subject).expr.kind === "Call")) ||
    refusedKindOf(ctx, subject, "order") !== "table"
  )
    return undefined;
  return {
    reason: `${showCode(ctx, subject, "this value")} is a table, which never equals a number.`,
    fix: editFix("Compare its length", insert(subject.start, "#")),
  };
}

/** A function without annotations may pass on the `false` of one that is replaced at run time. */
function isInferredResult(ctx: FileContext, value: Expr): boolean {
  const { expr } = makerOf(ctx, value);
  return expr.kind === "Call" && !callsLibrary(ctx, expr) && !hasStatedType(ctx, value);
}

/** The kind of a value that is made in sight. What comes from a caller or a field may be tested against anything. */
function certainKindOf(ctx: FileContext, written: Expr): string | undefined {
  const maker = makerOf(ctx, written);
  const { expr } = maker;
  switch (expr.kind) {
    case "String":
    case "Number":
    case "Boolean":
      // A local that holds a constant is a setting, which whoever edits the file may change.
      return expr === written ? expr.kind.toLowerCase() : undefined;
    case "Binary":
    case "Unary":
    case "Call":
      if (expr.kind === "Binary" && ["and", "or", "??"].includes(expr.operator)) return undefined;
      if (expr.kind === "Call" && dependsOnVersion(ctx, expr)) return undefined;
      // What `pcall` gives is tested for all that the function may do on any host.
      if (expr.kind === "Call" && maker.index > 0 && ctx.model.builtins.nameOf(expr.callee) === "pcall")
        return undefined;
      return kindOfType(ctx, certainTypeOf(ctx, written));
    case "Member":
      return isDefinedFunction(ctx, expr) ? "function" : undefined;
    case "Name":
    case "Function":
      return typeOf(ctx.db, ctx.file, written).kind === "closure" ? "function" : undefined;
    default:
      return undefined;
  }
}

/** Whether the test stands beside another of the same value, as in `code == 0 or code == true`, to cover each case. */
function isOneOfAlternatives(ctx: FileContext, test: Equality): boolean {
  const chain = userOf(test);
  if (!isLogical(chain)) return false;
  const before = isLogical(chain.left) ? chain.left.right : chain.left;
  const after = isLogical(chain.parent!) && chain.parent.right !== chain ? [chain.parent.right] : [];
  return [before, chain.right, ...after]
    .map(unwrap)
    .some(
      (each) =>
        isEquality(each) &&
        each.right.kind !== test.right.kind &&
        each.right.kind !== "Nil" &&
        meanTheSame(ctx, each.left, test.left),
    );
}
