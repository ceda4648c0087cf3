/** How StyLua hangs an expression: a break before each operator of the loosest precedence, then inward as needed. */
import { SyntaxKind as K } from "../../../syntax/kind.ts";
import {
  type Binary,
  closesLine,
  type Node,
  type Paren,
  spansComment,
  type Token,
  type Unary,
} from "../../model/nodes.ts";
import { isPadded, isSpaced, isSpacedUnary } from "../plain.ts";
import { type Draft, type Drafter, type Place, reindented, Sheet, shifted, sourceLength, unlimited } from "./draft.ts";

const REST_OF_LINE = /[ \t]*(?:--.*)?\r?\n?/y;

export function canHang(node: Node): boolean {
  if (node.kind === "Unary") return canHang(node.operand);
  return node.kind === "Binary" || node.kind === "Paren" || (node.kind === "Chain" && canHang(node.head));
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

export function draftBinary(d: Drafter, binary: Binary, place: Place): Draft {
  if (hasInnerComment(binary)) return hang(d, binary, place, d.step);
  const sheet = new Sheet(d, place);
  for (const [index, operand] of binary.operands.entries()) {
    if (index > 0) addOperator(d, sheet.space(isSpaced(d.p, binary, index)), binary, index);
    sheet.node(operand);
  }
  return sheet;
}

function addOperator(d: Drafter, sheet: Sheet, binary: Binary, index: number): Sheet {
  return sheet.token(binary.operators[index - 1]!).space(isSpaced(d.p, binary, index));
}

export function draftUnary(d: Drafter, unary: Unary, place: Place): Draft {
  return startUnary(d, unary, place).node(unary.operand);
}

function startUnary(d: Drafter, unary: Unary, place: Place): Sheet {
  return new Sheet(d, place).token(unary.first).space(isSpacedUnary(unary));
}

export function draftParen(d: Drafter, paren: Paren, place: Place): Draft {
  if (hasInnerComment(paren) || (paren.first.kind === K.OpenBracket && spansComment(paren)))
    return opened(d, paren, place);
  const hasSpaces = isPadded(d.p, paren);
  return new Sheet(d, place).token(paren.first).space(hasSpaces).node(paren.inner).space(hasSpaces).token(paren.last);
}

function opened(d: Drafter, { first, inner, last }: Paren, place: Place): Draft {
  const sheet = new Sheet(d, place).token(first).newline(place.indent + d.step);
  const blankLines = d.p.blankLinesBefore(last.leading[0] ?? last);
  return sheet
    .add(hang(d, inner, sheet.here, 0))
    .newline(place.indent, blankLines)
    .token(last);
}

/** Hangs the expression where it is too long. Its continuation lines are `depth` columns deeper than the present one. */
export function hang(d: Drafter, node: Node, place: Place, depth: number): Draft {
  if (node.kind === "Binary") return hangBinary(d, node, place, depth);
  if (node.kind === "Unary") {
    const sheet = startUnary(d, node, place);
    return sheet.add(hang(d, node.operand, sheet.here, depth));
  }
  const opens = node.kind === "Paren" && (hasInnerComment(node) || !d.fits(place, lengthOf(d, node, place)));
  return opens ? opened(d, node, place) : d.draft(node, place);
}

function lengthOf(d: Drafter, node: Node, place: Place): number {
  return d.draft(node, unlimited(place)).total;
}

/** The source from one token, with its indentation if it starts a line, to another and what trails that on its line. */
function lengthAsWritten({ p }: Drafter, first: Token, last: Token): number {
  REST_OF_LINE.lastIndex = last.end;
  const rest = REST_OF_LINE.exec(p.source)![0].length;
  return (first.newlines > 0 ? first.gap : 0) + sourceLength(p, first.start, last.end + rest);
}

/** Hangs an argument or a field's value. Its comma counts, and the operand of a unary operator goes a level deeper. */
export function hangItem(d: Drafter, node: Node, place: Place): Draft {
  if (node.kind === "Binary") return hangBinary(d, node, place, d.step, true);
  return hang(d, node, node.kind === "Unary" ? reindented(place, place.indent + d.step) : place, d.step);
}

/** The first and the last operand hang further for their length. Those between them never do. */
function hangBinary(d: Drafter, binary: Binary, place: Place, depth: number, isItem = false): Draft {
  const { operands, operators } = binary;
  const indent = place.indent + depth;
  const sheet = new Sheet(d, place).add(hangOperand(d, operands[0]!, place, indent));
  const hasComment = hasCommentAtOperator(binary) || operands[0]!.last.trailing.length > 0;
  if (operands.length === 2 && !hasComment && !breaksInside(d, operands[0]!, place, indent)) {
    const beside = shifted(sheet.here, operators[0]!.text.length + 2);
    const isShort = d.fits(sheet.here, lengthAsWritten(d, operators[0]!, binary.last) + (isItem ? ",".length : 0));
    if (isShort && !breaksInside(d, operands[1]!, beside, indent)) {
      addOperator(d, sheet.space(isSpaced(d.p, binary, 1)), binary, 1);
      const start = operands[1]!.kind === "Paren" ? { ...sheet.here, indent } : sheet.here;
      return sheet.add(hangOperand(d, operands[1]!, start, indent));
    }
  }
  return addBrokenOperands(d, sheet, binary, indent, true);
}

function addBrokenOperands(d: Drafter, sheet: Sheet, binary: Binary, indent: number, hangsLast: boolean): Draft {
  const { operands } = binary;
  for (let index = 1; index < operands.length; index++) {
    const operand = operands[index]!;
    addOperator(d, sheet.newline(indent), binary, index);
    const mayHang = (hangsLast && index === operands.length - 1) || hasInnerComment(operand);
    sheet.add(mayHang ? hangOperand(d, operand, sheet.here, indent) : d.draft(operand, sheet.here));
  }
  return sheet;
}

/** A tighter operator breaks a level deeper than `indent`. That level counts, unless the hanging has not begun. */
function placeInside(d: Drafter, place: Place, indent: number): Place {
  return indent > place.indent ? place : reindented(place, indent + d.step);
}

function breaksInside(d: Drafter, operand: Node, place: Place, indent: number): boolean {
  if (operand.kind !== "Binary") return false;
  return hasInnerComment(operand) || !d.fits(placeInside(d, place, indent), lengthOfOperands(d, operand, place));
}

function groupsRight({ operators }: Binary): boolean {
  return operators[0]!.kind === K.DotDot || operators[0]!.kind === K.Caret;
}

/** The operand at the end towards which the operators group counts for nothing, if its own group the other way. */
function lengthOfOperands(d: Drafter, binary: Binary, place: Place): number {
  const end = binary.operands.at(groupsRight(binary) ? -1 : 0)!;
  if (end.kind !== "Binary") return lengthOf(d, binary, place);
  const counted = groupsRight(end) === groupsRight(binary) ? lengthOfOperands(d, end, place) : 0;
  return lengthOf(d, binary, place) - lengthOf(d, end, place) + counted;
}

function hangOperand(d: Drafter, operand: Node, place: Place, indent: number): Draft {
  if (operand.kind === "Unary") return hang(d, operand, reindented(place, indent), 0);
  if (operand.kind !== "Binary") return hang(d, withoutIdleParens(operand), place, indent - place.indent);
  if (!breaksInside(d, operand, place, indent)) return d.draft(operand, place);
  // Further in, only the end towards which the operators group can hang.
  const [head] = operand.operands as [Node];
  const hangsFirst = !groupsRight(operand) || hasInnerComment(head);
  const first = hangsFirst
    ? hangOperand(d, head, placeInside(d, place, indent), indent + d.step)
    : d.draft(head, reindented(place, indent + d.step));
  return addBrokenOperands(d, new Sheet(d, place).add(first), operand, indent + d.step, groupsRight(operand));
}

/** StyLua keeps the parentheses of `(not a) == b` only on one line. */
function withoutIdleParens(operand: Node): Node {
  if (operand.kind !== "Paren") return operand;
  const { first, inner, last, isIdle } = operand;
  const hasComment = spansComment(operand) || first.leading.length + last.trailing.length > 0;
  return isIdle && !hasComment ? inner : operand;
}
