/** A list loses an element while a loop walks up it. */

import type { CallExpr, Expr, Node, Statement } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import { relatedAt } from "../diagnostic.ts";
import { isEquality, isLiteral, meanTheSame, operandsOf } from "../facts/conditions.ts";
import { defineRule, type FileContext } from "../rule.ts";

export const removalInLoop = defineRule({
  code: "removal-in-loop",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "`table.remove` takes out the element that a loop is at, and the loop goes on upwards. The next element moves " +
      "into its place and is skipped, and a numeric loop then runs past the end. It is a hint under a test for " +
      "equality, which may hold for only one element.",
    wrong: "local shots = ...\nfor i, shot in ipairs(shots) do\n  if shot.y < 0 then table.remove(shots, i) end\nend",
    right: "local shots = ...\nfor i = #shots, 1, -1 do\n  if shots[i].y < 0 then table.remove(shots, i) end\nend",
  },
  on: ["Call"],
  check(ctx, call): void {
    const [list, position] = call.args;
    if (position?.kind !== "Name" || ctx.model.builtins.nameOf(call.callee) !== "table.remove") return;
    const counter = ctx.model.scopes.variableOf(position);
    const loop = counter?.kind === "loop" && !counter.isReassigned ? counter.binding.parent! : undefined;
    if (!loop || counter!.body !== ctx.model.scopes.bodyOf(call)) return;
    const walked = listWalkedBy(ctx, loop, counter!.binding);
    if (!walked || !meanTheSame(ctx, walked, list!) || mayLeaveAfter(call, loop) || isPutBack(ctx, call)) return;
    const end = loop.kind === "NumericFor" ? ", and the loop then runs past the end" : "";
    ctx.report(call, `The next element moves into this place, so it is skipped${end}. Walk the list backwards.`, {
      doubt: isUnderEquality(call, loop) ? "It may be that only one element is ever removed." : undefined,
      related: [relatedAt(ctx.file, walked, "The loop walks it here.")],
    });
  },
});

/** The list whose positions a loop gives to a counter, from the first upwards. */
function listWalkedBy({ model }: FileContext, loop: Node, counter: Node): Expr | undefined {
  if (loop.kind === "NumericFor") {
    const { to, step } = loop;
    return to.kind === "Unary" && to.operator === "#" && (!step || step.kind === "Number") ? to.operand : undefined;
  }
  const source = loop.kind === "GenericFor" && loop.bindings[0] === counter ? loop.values[0] : undefined;
  const isWalk = source?.kind === "Call" && /^i?pairs$/.test(model.builtins.nameOf(source.callee) ?? "");
  return isWalk ? source.args[0] : undefined;
}

/** An element that moves towards the front leaves the later ones in their places. */
function isPutBack(ctx: FileContext, { parent, args }: CallExpr): boolean {
  const isInserted = parent?.kind === "Call" && ctx.model.builtins.nameOf(parent.callee) === "table.insert";
  return isInserted && meanTheSame(ctx, parent.args[0]!, args[0]!);
}

/** Whether a block between the two ends in a jump. */
function mayLeaveAfter(call: CallExpr, loop: Node): boolean {
  for (const outer of ancestors(call)) {
    if (outer === loop) break;
    if (outer.kind === "Block" && outer.statements.some((each) => each.end >= call.end && jumps(each))) return true;
  }
  return false;
}

function jumps(statement: Statement): boolean {
  if (statement.kind === "If") return statement.clauses.some(({ body }) => body.statements.some(jumps));
  return statement.kind === "Break" || statement.kind === "Return" || statement.kind === "Goto";
}

function isUnderEquality(call: CallExpr, loop: Node): boolean {
  for (const outer of ancestors(call)) {
    if (outer === loop) break;
    const test = outer.kind === "IfClause" ? outer.condition : undefined;
    const parts = test ? operandsOf(test, "or").flatMap((each) => operandsOf(each, "and")) : [];
    if (parts.some((part) => isEquality(part) && part.operator === "==" && !isLiteral(part.right))) return true;
  }
  return false;
}
