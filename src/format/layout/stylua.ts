/** StyLua's layout of statements and operators, as its output shows it. Where it does not fit, an expression hangs. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { type Assignment, type Clause, closesLine, type Node } from "../model/nodes.ts";
import type { Layout, Printer } from "../printer.ts";
import { ONE_PER_LINE, printSequence } from "./candidates.ts";
import { valuePieces } from "./pieces.ts";
import { printInRow, printPlainly, printTargets } from "./plain.ts";
import { expands, printChain, printList } from "./stylua-calls.ts";
import { canHang, hang, hasInnerComment, unlimited } from "./stylua-hang.ts";

export const STYLUA_LAYOUT: Layout = {
  expands,
  list: printList,
  chain: printChain,
  binary: (p, binary, reserve) =>
    hasInnerComment(binary) ? hang(p, binary, p.options.indentWidth) : printPlainly(p, binary, reserve),
  paren: printPlainly,
  assignment: printAssignment,
  head: printHead,
};

function onNextLine(p: Printer, print: () => void): void {
  p.indented(p.options.indentWidth, () => {
    p.out.newline();
    print();
  });
}

function printHead(p: Printer, head: Node, { opener }: Pick<Clause, "keyword" | "opener">): void {
  const { out } = p;
  const reserve = opener ? opener.text.length + 1 : 0;
  const isClosed = out.isLineClosed || closesLine(head.first.leading);
  const hasComment =
    isClosed || hasInnerComment(head) || (!!opener && (closesLine(head.last.trailing) || closesLine(opener.leading)));
  out.space();
  if (p.isFlat || (!hasComment && p.fits(head, reserve))) p.node(head);
  else if (head.kind === "Assignment") {
    const firstLine = p.trial(() => unlimited(p, () => printPlainly(p, head, 0)), reserve).firstLine;
    if (head.operator.kind !== K.In || (!hasComment && firstLine <= p.options.maxLineWidth)) printPlainly(p, head, 0);
    else {
      printTargets(p, head);
      onNextLine(p, () => printInRow(p, head.values, 0));
      out.newline();
    }
  } else if (!hasComment && p.isMultiline(head) && p.hasRoom(head.last.end - head.first.start + reserve)) p.node(head);
  else {
    onNextLine(p, () => hang(p, head, 0));
    if (opener) out.newline();
  }
  if (opener && out.isLineClosed) out.newline();
  else if (opener) out.space();
}

function printAssignment(p: Printer, assignment: Assignment): void {
  const { out, options } = p;
  const { role, values } = assignment;
  const step = options.indentWidth;
  const value = values[0]!.node;
  const overflows = (print: () => void, reserve = 0): boolean =>
    p.trial(print, reserve).firstLine > options.maxLineWidth;
  printTargets(p, assignment);

  if (out.isLineClosed || closesLine(value.first.leading)) {
    onNextLine(p, () =>
      printSequence(
        p,
        valuePieces(p, values, (node) => hangIfLong(p, node)),
        ONE_PER_LINE,
        0,
        0,
      ),
    );
  } else if (role === "field") {
    if (canHang(value) && (hasInnerComment(value) || overflows(() => p.node(value), 1))) hang(p, value, step);
    else p.node(value);
  } else if (values.length > 1) {
    const hasComment = values.some(
      (item) => closesLine(item.comments) || closesLine(item.node.first.leading) || hasInnerComment(item.node),
    );
    const inRow = (): void => printInRow(p, values, 0);
    const pieces = valuePieces(p, values, (node) => hangIfLong(p, node));
    if (!hasComment && !overflows(() => unlimited(p, inRow))) unlimited(p, inRow);
    else if (role === "return") printSequence(p, pieces, ONE_PER_LINE, 0, step);
    else {
      onNextLine(p, () => {
        if (hasComment || overflows(() => unlimited(p, inRow))) printSequence(p, pieces, ONE_PER_LINE, 0, 0);
        else inRow();
      });
    }
  } else if (canHang(value)) {
    const hung = (): void => hang(p, value, step);
    const normal = (): void => p.node(value);
    if (hasInnerComment(value)) hung();
    else if (!overflows(() => unlimited(p, normal))) normal();
    else (p.trial(hung).firstLine < p.trial(normal).firstLine || role === "return" ? hung : normal)();
  } else if (role === "return" || value.kind === "Function" || !overflows(() => unlimited(p, () => p.node(value)))) {
    p.node(value);
  } else {
    const normal = p.trial(() => p.node(value));
    const below = (): void => onNextLine(p, () => p.node(value));
    if (normal.firstLine > options.maxLineWidth || p.trial(below).lines < normal.lines) below();
    else p.node(value);
  }
}

function hangIfLong(p: Printer, node: Node): void {
  if (canHang(node)) hang(p, node, p.options.indentWidth);
  else p.node(node);
}
