/**
 * How StyLua hangs an expression: a break before each operator of the loosest precedence, then inward as needed.
 * Its measures are often a column or two off the width of the text, and some read the source; they are matched here,
 * since a project's CI accepts nothing else.
 */
import { type Binary, closesLine, type Node, type Paren, spansComment, type Token } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import { ONE_PER_LINE, printSequence } from "./candidates.ts";
import { operandPieces } from "./pieces.ts";
import { printUnaryOperator } from "./plain.ts";

const REST_OF_LINE = /[ \t]*(?:--.*)?\r?\n?/y;

export function canHang(node: Node): boolean {
  if (node.kind === "Unary") return canHang(node.operand);
  return node.kind === "Binary" || node.kind === "Paren" || (node.kind === "Chain" && node.head.kind === "Paren");
}

/** Whether a line comment stands among the operators. */
export function hasInnerComment(node: Node): boolean {
  if (!spansComment(node)) return false;
  if (node.kind === "Unary") return hasInnerComment(node.operand);
  if (node.kind === "Paren") {
    const { first, inner, last } = node;
    return (
      [first.trailing, inner.first.leading, inner.last.trailing, last.leading].some(closesLine) ||
      hasInnerComment(inner)
    );
  }
  return node.kind === "Binary" && (hasCommentAtOperator(node) || node.operands.some(hasInnerComment));
}

function hasCommentAtOperator({ operands, operators }: Binary): boolean {
  return operators.some(({ leading, trailing }, index) =>
    [operands[index]!.last.trailing, leading, trailing, operands[index + 1]!.first.leading].some(closesLine),
  );
}

/** Prints as though lines had no limit. Blocks and expanded tables inside keep theirs. */
export function unlimited(p: Printer, print: () => void): void {
  const { isUnlimited } = p;
  p.isUnlimited = true;
  print();
  p.isUnlimited = isUnlimited;
}

/** Whether the first line is too long when nothing wraps. */
export function overflows(p: Printer, print: () => void): boolean {
  return !p.isUnlimited && p.trial(() => unlimited(p, print)).firstLine > p.options.maxLineWidth;
}

/** An expression of several lines counts with all of its text. */
export function bulkOf(p: Printer, node: Node): number {
  return p.isMultiline(node) ? node.last.end - node.first.start : p.width(node);
}

/** The source from an operator, with its indentation if it starts a line, to the end of the line of `last`'s trivia. */
function sourceWidth(p: Printer, operator: Token, last: Token): number {
  REST_OF_LINE.lastIndex = last.end;
  const rest = REST_OF_LINE.exec(p.source)![0].length;
  return (
    (operator.newlines > 0 ? operator.gap : 0) +
    p.out.widthOf(p.source.slice(operator.start, Math.min(last.end, operator.start + p.options.maxLineWidth))) +
    rest
  );
}

/**
 * Hangs the expression if it is too long. Its continuation lines are `depth` columns deeper than the present one.
 * `isForced`: the caller has already found it too long.
 */
export function hang(p: Printer, node: Node, depth: number, isForced = false): void {
  if (node.kind === "Binary") p.deeper(() => hangBinary(p, node, depth, isForced));
  else if (node.kind === "Paren" && (hasInnerComment(node) || !p.hasRoom(bulkOf(p, node))))
    p.deeper(() => hangInside(p, node));
  else if (node.kind === "Unary") {
    printUnaryOperator(p, node);
    hang(p, node.operand, depth, isForced);
  } else p.node(node);
}

export function hangInside(p: Printer, { first, inner, last }: Paren): void {
  p.token(first);
  p.indented(p.options.indentWidth, () => {
    p.out.newline();
    hang(p, inner, 0);
  });
  p.out.newline();
  p.token(last);
}

/** `isInLeft`: it is the first operand of a looser operator. */
function hangBinary(p: Printer, binary: Binary, depth: number, isForced: boolean, isInLeft = false): void {
  const { operands, operators } = binary;
  const step = p.options.indentWidth;
  const operator = operators[0]!;
  /** Whether an operand with tighter operators must break too, if it starts `lead` columns from here. */
  const breaksInside = (index: number, lead: number): boolean => {
    const operand = operands[index]!;
    if (operand.kind !== "Binary") return false;
    return hasInnerComment(operand) || !p.hasRoom(lead + bulkOf(p, operand) + (index > 0 || depth === 0 ? step : 0));
  };
  const pieces = operandPieces(p, binary, (node, _, index) => {
    const own = index === 0 ? depth : 0;
    // Only the two ends of the whole expression hang further for their length.
    const isAtEnd = index === 0 || (index === operators.length && !isInLeft);
    if (!isAtEnd && !hasInnerComment(node)) p.node(node);
    else if (node.kind !== "Binary") hang(p, node, own);
    else if (breaksInside(index, 0)) p.deeper(() => hangBinary(p, node, own + step, true, isInLeft || index === 0));
    else p.node(node);
  });
  const breaks = (): boolean => {
    if (breaksInside(0, 0)) return true;
    const taken = p.trial(() => pieces[0]!.print(0)).lastLine - p.out.column;
    return (
      breaksInside(1, taken + operator.text.length + 2) || !p.hasRoom(taken + sourceWidth(p, operator, binary.last))
    );
  };
  const isBroken = isForced || operands.length > 2 || hasCommentAtOperator(binary) || breaks();
  printSequence(p, pieces, isBroken ? ONE_PER_LINE : () => false, 0, depth);
}
