/** A type argument, written or inferred, that breaks the constraint of its parameter. */

import { matchArguments } from "../../infer/calls/type-arguments.ts";
import { annotationType, resolveNamedType } from "../../infer/declarations/annotations.ts";
import {
  bindingsOf,
  declarationOfParameter,
  declaredParameter,
  typeParametersOf,
} from "../../infer/declarations/type-names.ts";
import type { CallExpr, Expr, Span } from "../../syntax/ast.ts";
import type { NamedTypeNode } from "../../syntax/doc-ast.ts";
import { mismatchOf } from "../../types/assignable.ts";
import { STRING, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { Bindings, Type, TypeParameter } from "../../types/type.ts";
import { reportMisfit } from "../misfits/report.ts";
import type { Handover } from "../nil/fates.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { breaksConstraint, faultyCall } from "../typed/calls.ts";
import { certainPart } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { explainMismatch, relatedTo, spanOfValue } from "../typed/explain.ts";
import { resolvedCall } from "../typed/resolution.ts";

export const genericConstraintMismatch = defineRule({
  code: "generic-constraint-mismatch",
  aliases: ["param-type-mismatch"],
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary: "A type argument, or the default of a type parameter, is outside the parameter's constraint.",
    wrong: "---@generic T: string\n---@param name T\n---@return T\nlocal function keep(name) return name end\nkeep(1)",
    right:
      '---@generic T: string\n---@param name T\n---@return T\nlocal function keep(name) return name end\nkeep("a")',
  },
  on: ["Call", "NamedType", "TypeParameter"],
  check(ctx, node) {
    const { db, file } = ctx;
    if (node.kind === "Call") checkCall(ctx, node);
    else if (node.kind === "NamedType") checkApplication(ctx, node);
    else if (node.fallback) {
      checkBound(
        ctx,
        node.fallback,
        declaredParameter(db, file, node),
        annotationType(db, file, node.fallback),
        new Map(),
      );
    }
  },
});

function checkApplication(ctx: RuleContext, node: NamedTypeNode): void {
  const type = node.args.length > 0 ? resolveNamedType(ctx.db, ctx.file, node) : undefined;
  if (type?.kind !== "class" && type?.kind !== "alias") return;
  const bindings = bindingsOf(ctx.db, type);
  for (const [index, parameter] of typeParametersOf(ctx.db, type.name).entries()) {
    const [written, given] = [node.args[index], type.args[index]];
    if (written && given && given.kind !== "pack") checkBound(ctx, written, parameter, given, bindings);
  }
}

function checkCall(ctx: RuleContext, call: CallExpr): void {
  const { db } = ctx;
  const faulty = faultyCall(ctx, call);
  if (faulty) {
    const { args } = faulty.resolved.invocation;
    for (const { kind, position } of faulty.problems) {
      if (kind !== "mismatch" || !breaksConstraint(ctx, faulty, position)) continue;
      const parameter = (faulty.signature.parameters[position]?.type ?? faulty.signature.rest) as TypeParameter;
      const value = args.exprAt(Math.min(position, args.count - 1))!;
      checkBound(ctx, spanOfValue(value), parameter, args.typeAt(position), new Map(), value, {
        kind: "passed",
        call: faulty,
        position,
      });
    }
    return;
  }
  // What is left are the constraints that no single argument shows: on a capture, or in terms of another parameter.
  const { chosen, signatures, invocation, isOpen } = resolvedCall(ctx, call);
  if (!chosen?.typeParameters.some((each) => db.constraintOf(each)) || signatures.length > 1 || isOpen) return;
  if (isMeantToFail(ctx, call)) return;
  const { args, typeArguments } = invocation;
  const bindings = matchArguments(db, chosen, args, typeArguments).solution();
  for (const [index, parameter] of chosen.typeParameters.entries()) {
    const position = chosen.parameters.findIndex(
      ({ type }) => (type.kind === "capture" ? type.parameter : type) === parameter,
    );
    const argument = args.exprAt(position);
    const isCapture = chosen.parameters[position]?.type.kind === "capture";
    // Authors often constrain the name that a capture takes, rather than the type that it names.
    if (isCapture && db.constraintOf(parameter) === STRING) continue;
    const place =
      call.typeArguments[index] ?? (isCapture || db.constraintOf(parameter)?.isGeneric ? argument : undefined);
    if (place)
      checkBound(ctx, place, parameter, certainPart(ctx, bindings.get(parameter) ?? UNKNOWN, argument), bindings);
  }
}

function checkBound(
  ctx: RuleContext,
  span: Span,
  parameter: TypeParameter,
  given: Type,
  bindings: Bindings,
  value?: Expr,
  fate?: Handover,
): void {
  const { db } = ctx;
  const constraint = db.constraintOf(parameter);
  const bound = constraint && substitute(constraint, bindings);
  const mismatch = bound && mismatchOf(db, given, bound);
  if (!mismatch) return;
  const message = `Type parameter \`${parameter.name}\` ${explainMismatch(ctx, bound, given, mismatch)}`;
  const misfit = { value, found: given, expected: bound, mismatch };
  reportMisfit(ctx, span, message, misfit, {
    related: relatedTo(declarationOfParameter(db, parameter), "The constraint is declared here."),
    fate,
  });
}
