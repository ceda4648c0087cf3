/** Portable code tests for a feature before it uses it. A name that is tested for may rightly be absent. */

import { keyOf, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Expr, MemberExpr, NameExpr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";

/** `tested`: in a condition. `defaulted`: before or after `or`. `inspected`: given to `type`, or read through `_G`. */
export type FeatureTest = "tested" | "defaulted" | "inspected";

/** How the code around an expression allows for its being nil, if it does. */
function featureTestOf({ builtins }: FileModel, expr: Expr): FeatureTest | undefined {
  let node: Node = expr;
  while (node.parent?.kind === "Paren" || node.parent?.kind === "Cast") node = node.parent;
  const { parent } = node;
  switch (parent?.kind) {
    case "IfClause":
    case "While":
    case "Repeat":
      return "tested";
    case "Unary":
      return parent.operator === "not" ? "tested" : undefined;
    case "Binary": {
      const other = parent.left === node ? parent.right : parent.left;
      if (parent.operator === "or") return parent.left === node || isAccess(other) ? "defaulted" : undefined;
      if (parent.operator === "==" || parent.operator === "~=")
        return other.kind === "Nil" || (other.kind === "String" && expr.kind === "Name") ? "tested" : undefined;
      if (parent.operator !== "and") return undefined;
      // In `a and b and c`, and in `if a and b`, the `b` is tested just as `a` is.
      const outer = parent.parent;
      const isTested = outer?.kind === "IfClause" || (outer?.kind === "Binary" && outer.operator === "and");
      return parent.left === node || isTested ? "tested" : undefined;
    }
    case "Call":
      return parent.args[0] === node && builtins.nameOf(parent.callee) === "type" ? "inspected" : undefined;
    default:
      return undefined;
  }
}

/** `local unpack = unpack` fails nowhere, if that local is then tested or replaced. */
export function isTestedAlias(model: FileModel, use: NameExpr | MemberExpr): boolean {
  const write = writeOf(use);
  const variable = write?.kind === "Binding" && write.text === keyOf(use) ? model.scopes.variableOf(write) : undefined;
  return (
    variable !== undefined &&
    (variable.isReassigned || variable.hasRead((read) => featureTestOf(model, read) !== undefined))
  );
}

function isAccess(expr: Expr): boolean {
  const inner = unwrap(expr);
  return inner.kind === "Name" || inner.kind === "Member" || inner.kind === "Binary";
}

/** Whether the file tests anywhere for a global, or for a field as `.name`. */
export function isTestedFeature({ model }: FileContext, name: string): boolean {
  return model.ledger(featureTests).has(name);
}

/** Whether it does so by `type`, by `rawget` or through `_G`. */
export function isInspectedFeature({ model }: FileContext, name: string): boolean {
  return model.ledger(featureTests).has(`inspected ${name}`);
}

function featureTests(model: FileModel, unit: Unit, ledger: Ledger<string, Node>): void {
  const note = (name: string, node: Node, test: FeatureTest | undefined): void => {
    if (test) ledger.add(name, node);
    if (test === "inspected") ledger.add(`inspected ${name}`, node);
  };
  for (const name of model.scopes.globalsIn(unit)) note(name.text, name, featureTestOf(model, name));
  for (const member of unit.nodesOf("Member")) {
    const test = featureTestOf(model, member);
    if (!test) continue;
    if (model.paths.of(member.object) === GLOBAL_PATH) note(member.name.text, member, "inspected");
    else note(`.${member.name.text}`, member, test);
  }
  for (const call of unit.nodesOf("Call")) {
    const key = call.args[1];
    if (key?.kind === "String" && model.builtins.nameOf(call.callee) === "rawget") note(key.value, call, "inspected");
  }
}

/** Deeper than any real nesting, and far short of the length that a chain of operators may have. */
const MAX_DEPTH = 100;

/** The nearest ancestors of a node. */
export function surroundingsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let outer = node.parent; outer && found.length < MAX_DEPTH; outer = outer.parent) found.push(outer);
  return found;
}
