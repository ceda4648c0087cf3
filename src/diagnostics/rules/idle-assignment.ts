/** An assignment that stores what is already there. */

import type { AssignStatement, Expr, Node } from "../../syntax/ast.ts";
import { editFix, replace } from "../diagnostic.ts";
import { meanTheSame } from "../facts/conditions.ts";
import { neighbourOf } from "../facts/neighbours.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { showCode } from "../typed/explain.ts";

export const idleAssignment = defineRule({
  code: "idle-assignment",
  group: "duplicate",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "Two values are swapped in two statements, so that both end up the same. A value that is assigned to itself is a hint.",
    wrong: "local low, high = ...\nlow = high\nhigh = low\nreturn low, high",
    right: "local low, high = ...\nlow, high = high, low\nreturn low, high",
  },
  on: ["Assign"],
  check(ctx, statement): void {
    if (!isPlain(statement)) return;
    const [target, value] = [statement.targets[0]!, statement.values[0]!];
    if (!isPlace(value)) return;
    if (isSame(ctx, target, value)) {
      ctx.report(statement, `${showCode(ctx, target, "This")} is assigned to itself, which changes nothing.`, {
        doubt: "It may be there for a metamethod, an annotation or the reader.",
      });
    } else checkSwap(ctx, statement, target, value);
  },
});

function checkSwap(ctx: RuleContext, statement: AssignStatement, target: Expr, value: Expr): void {
  const before = neighbourOf(statement, -1);
  if (!before || !isPlain(before) || !isSame(ctx, before.targets[0]!, value) || !isSame(ctx, before.values[0]!, target))
    return;
  const [first, second] = [value, target].map((each) => ctx.model.textOf(each));
  const both = { start: before.start, end: statement.values[0]!.end };
  ctx.report(
    statement,
    `This swaps nothing: the line above has already overwritten ${showCode(ctx, value, "the value")}.`,
    {
      fixes: () => [editFix("Swap them", replace(both, `${first}, ${second} = ${second}, ${first}`))],
    },
  );
}

function isPlain(node: Node): node is AssignStatement {
  return node.kind === "Assign" && !node.operator && node.targets.length === 1 && node.values.length === 1;
}

function isPlace({ kind }: Expr): boolean {
  return kind === "Name" || kind === "Member" || kind === "Index";
}

function isSame(ctx: FileContext, first: Expr, second: Expr): boolean {
  return first.end - first.start === second.end - second.start && meanTheSame(ctx, first, second);
}
