/** The spacing of each construct, printed with no line break of its own. Its parts may still break. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import {
  type Assignment,
  type Binary,
  type Control,
  type FunctionNode,
  type Item,
  isNode,
  type Link,
  type List,
  type Node,
  type Paren,
  type Phrase,
  type Token,
  type Unary,
} from "../model/nodes.ts";
import type { Printer } from "../printer.ts";

export function printPlainly(p: Printer, node: Exclude<Node, FunctionNode | Control>, reserve: number): void {
  const { out } = p;
  switch (node.kind) {
    case "Atom":
    case "Verbatim":
      p.token(node.first);
      break;
    case "Phrase":
      printPhrase(p, node);
      break;
    case "Paren": {
      const hasSpaces = isPadded(p, node);
      p.token(node.first);
      if (hasSpaces) out.space();
      p.node(node.inner, reserve + 1);
      if (hasSpaces) out.space();
      p.token(node.last);
      break;
    }
    case "Unary":
      p.token(node.first);
      if (isSpacedUnary(node)) out.space();
      p.node(node.operand, reserve);
      break;
    case "Binary":
      p.node(node.operands[0]!);
      for (let index = 1; index < node.operands.length; index++) {
        if (isSpaced(p, node, index)) out.space();
        printOperator(p, node, index);
        p.node(node.operands[index]!, index === node.operators.length ? reserve : 0);
      }
      break;
    case "Chain":
      p.node(node.head);
      for (const link of node.links) {
        spaceBeforeLink(p, link);
        p.node(link.node);
      }
      break;
    case "Assignment":
      printTargets(p, node);
      printInRow(p, node.values, reserve);
      break;
    default:
      printListInRow(p, node, reserve);
  }
}

export function isPadded({ options }: Printer, { first, inner }: Paren): boolean {
  if (first.kind !== K.OpenBracket) return options.spaceInsideParens;
  // `[[[` would open a long string.
  return options.spaceInsideBrackets || inner.first.kind === K.LongString;
}

/** Only the key of an assignment's target could wrap here, and that reads worse than a long line. */
function printPhrase(p: Printer, { parts }: Phrase): void {
  for (const part of parts) {
    if (part === " ") p.out.space();
    else if (isNode(part)) p.unwrapped(part);
    else p.token(part);
  }
}

/** Whether the operator before this operand has spaces. Some must: `a - -b` and `1 .. 2` mean otherwise without. */
export function isSpaced({ options }: Printer, { operands, operators }: Binary, index: number): boolean {
  const { kind } = operators[index - 1]!;
  const right = operands[index]!.first;
  if (kind === K.DotDot) {
    return (
      options.spaceAroundConcat ||
      operands[index - 1]!.last.kind === K.Number ||
      /\.$/.test(operands[index - 1]!.last.text) ||
      right.text[0] === "."
    );
  }
  if (kind < K.Plus || kind > K.Caret) return true;
  return options.spaceAroundMath || (kind === K.Minus && startsWithDash(right));
}

function startsWithDash({ kind, leading }: Token): boolean {
  return kind === K.Minus || leading.length > 0;
}

export function isSpacedUnary({ first, operand }: Unary): boolean {
  return first.kind === K.Not || (first.kind === K.Minus && startsWithDash(operand.first)) || first.trailing.length > 0;
}

/** The operator before this operand, and the space after it. */
export function printOperator(p: Printer, binary: Binary, index: number): void {
  p.token(binary.operators[index - 1]!);
  if (isSpaced(p, binary, index)) p.out.space();
}

export function gapBeforeLink({ options }: Printer, { role, node }: Link): number {
  if (role !== "call") return 0;
  if (node.kind === "Arguments") return Number(options.spaceBeforeCallParen);
  // StyLua adds its space after the name to the one that stands for the parentheses.
  return options.spaceBeforeCallParen && options.layout === "stylua" ? 2 : 1;
}

export function spaceBeforeLink(p: Printer, link: Link): void {
  const gap = gapBeforeLink(p, link);
  if (gap > 1 && !p.out.isLineClosed && link.node.first.leading.length === 0) p.out.text(" ");
  if (gap > 0) p.out.space();
}

export function isSpacedAssignment({ options }: Printer, { targets, operator }: Assignment): boolean {
  // `x <const>=1` would hold a `>=`.
  return options.spaceAroundAssign || operator.kind !== K.Equal || targets?.last.kind === K.Greater;
}

/** Everything before the first value, with the space after the operator. */
export function printTargets(p: Printer, assignment: Assignment): void {
  const { out } = p;
  const { targets, operator, values, padTo } = assignment;
  const hasSpaces = isSpacedAssignment(p, assignment);
  if (targets) {
    p.unwrapped(targets);
    const padding = padTo - p.width(targets);
    if (padding > 0 && !out.isLineClosed && operator.leading.length === 0) out.text(" ".repeat(padding));
    if (hasSpaces) out.space();
  }
  p.token(operator);
  if (hasSpaces && values.length > 0) out.space();
}

/** Items with commas between them. Only the last wraps for its length. */
function printInRow(p: Printer, items: readonly Item[], reserve: number): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (index === items.length - 1) {
      p.node(item.node, reserve);
      p.endItem(item, "");
    } else {
      p.unwrapped(item.node, 1);
      p.endItem(item, ",");
      p.out.space();
    }
  }
}

/** What follows an item of a list. `isExpanded`: the closing bracket is on a line of its own. */
export function separatorAfter({ options }: Printer, list: List, index: number, isExpanded: boolean): string {
  const { node, separator } = list.items[index]!;
  const isLast = index === list.items.length - 1;
  if (list.kind !== "Table") return isLast ? "" : ",";
  if (node.kind === "Verbatim" && node.isIgnored) return "";
  const { trailingSeparator: trailing, tableSeparator: style } = options;
  const isWanted =
    trailing === "Always" || (trailing === "Multiline" ? isExpanded : trailing === "Preserve" && separator !== "");
  if (isLast && !isWanted) return "";
  return style === "Semicolon" ? ";" : (style === "Preserve" && separator) || ",";
}

export function hasInnerSpace({ options }: Printer, list: List): boolean {
  return list.items.length > 0 && (list.kind === "Table" ? options.spaceInsideBraces : options.spaceInsideParens);
}

/** A list whose items stay beside its brackets. Items that need several lines get them. */
export function printListInRow(p: Printer, list: List, reserve: number): void {
  const { out } = p;
  const { items } = list;
  const hasSpaces = hasInnerSpace(p, list);
  p.token(list.first);
  if (hasSpaces) out.space();
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (index > 0) out.space();
    if (index < items.length - 1) p.unwrapped(item.node, 1);
    else if (item.node.kind === "Table" || item.node.kind === "Function") p.node(item.node, reserve + 1);
    else p.unwrapped(item.node, reserve + 1);
    p.endItem(item, separatorAfter(p, list, index, false));
  }
  if (hasSpaces || (list.kind === "Table" && items.length === 0 && list.first.trailing.length > 0)) out.space();
  p.token(list.last);
}
