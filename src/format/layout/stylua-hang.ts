/** How StyLua hangs an expression: a break before each operator of the loosest precedence, then inward as needed. */

import { SyntaxKind as K } from "../../syntax/kind.ts";
import { type Binary, closesLine, type Node } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import { printSequence } from "./candidates.ts";
import { operandPieces } from "./pieces.ts";

export function canHang(node: Node): boolean {
  return node.kind === "Binary" || node.kind === "Paren" || (node.kind === "Unary" && canHang(node.operand));
}

/** Whether a line comment stands among the operators. */
export function hasInnerComment(node: Node): boolean {
  if (node.kind === "Unary") return hasInnerComment(node.operand);
  if (node.kind === "Paren") {
    const { first, inner, last } = node;
    return (
      [first.trailing, inner.first.leading, inner.last.trailing, last.leading].some(closesLine) ||
      hasInnerComment(inner)
    );
  }
  if (node.kind !== "Binary") return false;
  const { operands, operators } = node;
  const isBeside = (index: number): boolean =>
    [
      operands[index]!.last.trailing,
      operators[index]!.leading,
      operators[index]!.trailing,
      operands[index + 1]!.first.leading,
    ].some(closesLine);
  return operators.some((_, index) => isBeside(index)) || operands.some(hasInnerComment);
}

/** Prints as though lines had no limit. Blocks and expanded tables inside keep theirs. */
export function unlimited(p: Printer, print: () => void): void {
  const { isUnlimited } = p;
  p.isUnlimited = true;
  print();
  p.isUnlimited = isUnlimited;
}

/** An expression of several lines counts with all of its text. */
function bulkOf(p: Printer, node: Node): number {
  return p.isMultiline(node) ? node.last.end - node.first.start : p.width(node);
}

/** Hangs the expression if it is too long. Its continuation lines are `depth` columns deeper than the present one. */
export function hang(p: Printer, node: Node, depth: number): void {
  const { out } = p;
  if (!canHang(node)) p.node(node);
  else if (!hasInnerComment(node) && p.hasRoom(bulkOf(p, node))) p.node(node);
  else {
    p.deeper(() => {
      if (node.kind === "Binary") hangBinary(p, node, depth);
      else if (node.kind === "Unary") {
        p.token(node.first);
        if (node.first.kind === K.Not || node.operand.first.kind === K.Minus) out.space();
        hang(p, node.operand, depth);
      } else if (node.kind === "Paren") {
        p.token(node.first);
        p.indented(p.options.indentWidth, () => {
          out.newline();
          hang(p, node.inner, 0);
        });
        out.newline();
        p.token(node.last);
      }
    });
  }
}

function hangBinary(p: Printer, binary: Binary, depth: number): void {
  const step = p.options.indentWidth;
  let firstLines = 1;
  const printOperand = (node: Node, _: number, index: number): void => {
    if (index > 0) hang(p, node, step);
    else if (node.kind === "Binary") hang(p, node, depth + step);
    else {
      if (binary.operands.length === 2) firstLines = p.trial(() => hang(p, node, depth)).lines;
      hang(p, node, depth);
    }
  };
  const pieces = operandPieces(p, binary, printOperand);
  printSequence(p, pieces, (_, fits) => !(fits && firstLines > 1), 0, depth);
}
