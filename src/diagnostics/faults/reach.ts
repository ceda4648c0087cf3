/** Whether a function gets as far as some part of its body, as far as the shape of the code tells. */

import type { FileModel } from "../../index/file-model.ts";
import type { Variable } from "../../index/scopes.ts";
import type { Node, Span } from "../../syntax/ast.ts";

/** Whether the parent may run without running this part. */
export function isSkippable(part: Node, parent: Node): boolean {
  switch (parent.kind) {
    case "Function":
      return true;
    case "Binary":
      return (
        parent.right === part && (parent.operator === "and" || parent.operator === "or" || parent.operator === "??")
      );
    case "Ternary":
      return parent.condition !== part;
    case "If":
      return parent.clauses[0] !== part;
    case "IfClause":
    case "While":
    case "NumericFor":
    case "GenericFor":
      return parent.body === part;
    default:
      return false;
  }
}

/** Whether every call of a parameter's function runs this read of it, given that its `for` loops have work to do. */
export function isAlwaysReached({ scopes }: FileModel, { body }: Variable, read: Node): boolean {
  for (let node = read; node.parent !== body; node = node.parent!) {
    const parent = node.parent!;
    if (isSkippable(node, parent) && parent.kind !== "GenericFor" && parent.kind !== "NumericFor") return false;
  }
  const [exit] = scopes.returnsOf(body);
  return (!exit || read.start < exit.end) && scopes.jumpsOf(body).length === 0;
}

/** Whether a read of a parameter stands under a condition on another, so that the caller decides if it runs. */
export function isChosenByCaller({ scopes }: FileModel, parameter: Variable, read: Node): boolean {
  const { body } = parameter;
  const conditions: Span[] = [];
  for (let node = read; node.parent !== body; node = node.parent!) {
    const parent = node.parent!;
    const isChoice =
      parent.kind === "If" || parent.kind === "IfClause" || (parent.kind === "Binary" && parent.operator === "and");
    if (!isChoice || !isSkippable(node, parent)) continue;
    if (parent.kind !== "If") conditions.push({ start: parent.start, end: node.start });
    else
      for (const { condition } of parent.clauses)
        if (condition && condition.end <= node.start) conditions.push(condition);
  }
  const isInCondition = ({ start }: Node): boolean =>
    conditions.some((each) => each.start <= start && start < each.end);
  const others = body.kind === "Function" && conditions.length > 0 ? body.parameters : [];
  return others.some((other) => other !== parameter.binding && scopes.variableOf(other)?.hasRead(isInCondition));
}
