/** StyLua's layout of statements, as its output shows it. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { type Assignment, type Clause, closesLine, type Node, spansComment } from "../model/nodes.ts";
import type { Layout, Printer } from "../printer.ts";
import { ONE_PER_LINE, printSequence } from "./candidates.ts";
import { valuePieces } from "./pieces.ts";
import { printInRow, printPlainly, printTargets } from "./plain.ts";
import { expands, printChain, printFieldValue, printList } from "./stylua-calls.ts";
import { bulkOf, canHang, hang, hangInside, hasInnerComment, overflows, unlimited } from "./stylua-hang.ts";

export const STYLUA_LAYOUT: Layout = {
  // Its measures read the length of the source.
  settlesAtOnce: () => false,
  expands,
  list: printList,
  chain: printChain,
  binary: (p, binary) =>
    hasInnerComment(binary) ? hang(p, binary, p.options.indentWidth) : printPlainly(p, binary, 0),
  paren: (p, paren) =>
    expands(p, paren) || hasInnerComment(paren) ? hangInside(p, paren) : printPlainly(p, paren, -1),
  assignment: printAssignment,
  head: printHead,
};

function onNextLine(p: Printer, print: () => void): void {
  p.indented(p.options.indentWidth, () => {
    p.out.newline();
    print();
  });
}

function printHead(p: Printer, head: Node, { keyword, opener }: Pick<Clause, "keyword" | "opener">): void {
  const { out } = p;
  out.space();
  if (p.isFlat) p.node(head);
  else if (head.kind === "Assignment") printLoopHead(p, head);
  else if (!opener) p.fits(head) ? p.node(head) : hang(p, head, p.options.indentWidth);
  else if (opener.commentsBefore === keyword.commentsBefore && p.hasRoom(bulkOf(p, head) + 1 + opener.text.length))
    p.node(head);
  else {
    onNextLine(p, () => hang(p, head, 0));
    out.newline();
  }
  if (opener && (out.isLineClosed || closesLine(opener.leading))) out.newline();
  else if (opener) out.space();
}

function printLoopHead(p: Printer, head: Assignment): void {
  const { values, operator } = head;
  const inRow = (): void => printPlainly(p, head, 0);
  const hasComment = head.last.commentsBefore > operator.commentsBefore || head.last.trailing.length > 0;
  if (operator.kind !== K.In) {
    unlimited(p, inRow);
    return;
  }
  if ((values.length === 1 && hugsTable(values[0]!.node)) || (!hasComment && p.hasRoom(bulkOf(p, head)))) {
    inRow();
    return;
  }
  printTargets(p, head);
  onNextLine(p, () => printValuesBelow(p, head));
  p.out.newline();
}

/** As in `ipairs({ ... })`. */
function hugsTable(node: Node): boolean {
  const args = node.kind === "Chain" && node.links.length === 1 ? node.links[0]!.node : undefined;
  return (
    args?.kind === "Table" ||
    (args?.kind === "Arguments" && args.items.length === 1 && args.items[0]!.node.kind === "Table")
  );
}

function hasCommentAmongValues({ values }: Assignment): boolean {
  return values.some(
    ({ node, comments }) => closesLine(comments) || closesLine(node.first.leading) || hasInnerComment(node),
  );
}

function printEachOnItsLine(p: Printer, { values }: Assignment, depth: number): void {
  const printValue = (node: Node): void => {
    const inPlace = (): void => p.node(node);
    const isTooLong = (): boolean => !p.fits(node) && p.trial(inPlace).firstLine > p.options.maxLineWidth;
    if (canHang(node) && (hasInnerComment(node) || isTooLong())) hang(p, node, p.options.indentWidth);
    else inPlace();
  };
  printSequence(p, valuePieces(p, values, printValue), ONE_PER_LINE, 0, depth);
}

function printValuesBelow(p: Printer, assignment: Assignment): void {
  const inRow = (): void => printInRow(p, assignment.values, 0);
  if (hasCommentAmongValues(assignment) || overflows(p, inRow)) printEachOnItsLine(p, assignment, 0);
  else inRow();
}

function printAssignment(p: Printer, assignment: Assignment): void {
  const { role, values } = assignment;
  const value = values[0]!.node;
  printTargets(p, assignment);
  const followsComment = role === "statement" && assignment.operator.trailing.length > 0;
  if (followsComment || p.out.isLineClosed || closesLine(value.first.leading)) {
    onNextLine(p, () =>
      values.length > 1 || !canHang(value) || p.fits(value) ? printValuesBelow(p, assignment) : hang(p, value, 0),
    );
  } else if (role === "field") printFieldValue(p, value);
  else if (values.length > 1) printSeveralValues(p, assignment);
  else if (canHang(value)) printHangingValue(p, value);
  else if (role === "return" || staysBesideEquals(value)) p.node(value);
  else printPlainValue(p, value);
}

/** A function, or a call that takes a function or several tables. */
function staysBesideEquals(value: Node): boolean {
  if (value.kind !== "Chain") return value.kind === "Function";
  return value.links.some(({ node }) => {
    const kinds = node.kind === "Arguments" ? node.items.map((item) => item.node.kind) : [];
    return kinds.includes("Function") || kinds.indexOf("Table") !== kinds.lastIndexOf("Table");
  });
}

function printSeveralValues(p: Printer, assignment: Assignment): void {
  const { role, values } = assignment;
  const inRow = (): void => printInRow(p, values, 0);
  const hasComment = hasCommentAmongValues(assignment);
  const bulk = values.reduce((sum, { node }) => sum + bulkOf(p, node) + ", ".length, -", ".length);
  const areBodies = role === "return" && values.every(({ node }) => node.kind === "Function" || node.kind === "Table");
  if (!hasComment && (areBodies || p.hasRoom(bulk))) inRow();
  else if (role === "return") printEachOnItsLine(p, assignment, p.options.indentWidth);
  else onNextLine(p, () => printValuesBelow(p, assignment));
}

/** It hangs if that makes its first line shorter. */
function printHangingValue(p: Printer, value: Node): void {
  const hung = (): void => hang(p, value, p.options.indentWidth);
  const inPlace = (): void => p.node(value);
  if (hasInnerComment(value) || (spansComment(value) && value.kind === "Binary" && !p.isMultiline(value))) hung();
  else if (p.isMultiline(value) && p.hasRoom(bulkOf(p, value))) inPlace();
  else (p.trial(hung).firstLine < p.trial(inPlace).firstLine ? hung : inPlace)();
}

/** It moves below the `=` if its first line overflows beside it, or if that saves lines. */
function printPlainValue(p: Printer, value: Node): void {
  const { maxLineWidth } = p.options;
  const inPlace = (): void => p.node(value);
  const below = (): void => onNextLine(p, inPlace);
  if (!overflows(p, inPlace)) {
    inPlace();
    return;
  }
  const beside = p.trial(inPlace);
  const moved = p.trial(below);
  (beside.firstLine > maxLineWidth || (moved.lines < beside.lines && moved.overflow === 0) ? below : inPlace)();
}
