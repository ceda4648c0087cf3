/** Portable code tests for a feature before it uses it. A name that is tested for may rightly be absent. */

import { keyOf, sourceOf, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Block, Expr, IfStatement, MemberExpr, NameExpr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { textOf } from "../layout.ts";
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

const VERSION_TEST = /version|\bhas\b|\bexists\W+[+&]|jit|lua_?5|is_?5\d/i;

/** Whether a node stands in an `if`, or after an `and` or an early `return`, that asks which version the code runs on. */
export function isUnderVersionTest(ctx: FileContext, node: Node): boolean {
  for (const outer of surroundingsOf(node)) {
    if (outer.kind === "Binary" && /^(?:and|or)$/.test(outer.operator) && outer.right.start <= node.start) {
      if (ctx.memo(mentionsVersion, outer.left)) return true;
    } else if (outer.kind === "If" && ctx.memo(testsVersion, outer)) return true;
    // Not at the top of a file, where such a test refuses old hosts and the rest is written for the current one.
    const isBody = outer.kind === "Block" && outer.parent?.kind === "Function";
    if (isBody && followsVersionExit(ctx.model, outer, node)) return true;
  }
  return false;
}

/** Deeper than any real nesting, and far short of the length that a chain of operators may have. */
const MAX_DEPTH = 100;

/** The nearest ancestors of a node. */
export function surroundingsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let outer = node.parent; outer && found.length < MAX_DEPTH; outer = outer.parent) found.push(outer);
  return found;
}

/** Only the last line or two count, since the left side of a long chain is all the rest of it. */
function mentionsVersion({ model }: FileContext, expr: Expr): boolean {
  const { start, end } = expr;
  return VERSION_TEST.test(model.textOf({ start: Math.max(start, end - 200), end })) || readsVersion(model, expr);
}

/** Operands and locals that are followed from one condition. */
const MAX_OPERANDS = 16;

/** Whether a condition compares a version, also through locals, as after `local major = love.getVersion()`. */
function readsVersion({ scopes, builtins }: FileModel, condition: Expr): boolean {
  const operands = [condition];
  let isCompared = false;
  for (let index = 0; index < Math.min(operands.length, MAX_OPERANDS); index++) {
    const expr = unwrap(operands[index]!);
    isCompared ||= expr.kind === "Binary" && /^(?:[<>]=?|[=~]=)$/.test(expr.operator);
    if (isCompared && /version/i.test(builtins.nameOf(expr.kind === "Call" ? expr.callee : expr) ?? "")) return true;
    const variable = expr.kind === "Name" ? scopes.variableOf(expr) : undefined;
    const source = variable && !variable.isReassigned ? sourceOf(variable.binding) : undefined;
    if (source) operands.push(source.expr);
    else if (expr.kind === "Binary") operands.push(expr.right, expr.left);
    else if (expr.kind === "Unary") operands.push(expr.operand);
    else if (expr.kind === "Call" && /^(?:select|tonumber)$/.test(builtins.nameOf(expr.callee) ?? ""))
      operands.push(...expr.args);
  }
  return false;
}

/** Whether a function has returned before a node unless it runs on certain versions. */
function followsVersionExit(model: FileModel, { statements }: Block, node: Node): boolean {
  return statements.some((statement) => {
    const clause = statement.kind === "If" && statement.end <= node.start ? statement.clauses[0] : undefined;
    const exits = clause?.body.statements.at(-1)?.kind === "Return";
    return exits && clause.condition !== undefined && readsVersion(model, clause.condition);
  });
}

function testsVersion(ctx: FileContext, { clauses }: IfStatement): boolean {
  return clauses.some(({ condition }) => {
    if (!condition) return false;
    const tested = condition.kind === "Unary" ? condition.operand : condition;
    const feature = tested.kind === "Name" || tested.kind === "Member" ? ctx.model.builtins.nameOf(tested) : undefined;
    return (
      VERSION_TEST.test(textOf(ctx, condition)) ||
      STANDARD_FEATURE.test(feature ?? "") ||
      readsVersion(ctx.model, condition)
    );
  });
}

const STANDARD_FEATURE =
  /^(?:(?:table|string|math|debug|package|coroutine)\.\w+|[gs]etfenv|loadstring|unpack|utf8|_ENV)$/;
