/** StyLua's layout of tables, arguments, parameters and call chains, as its output shows it. */
import { type Chain, holdsComment, holdsLineComment, type List, type Node, topOf } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import { ONE_PER_LINE, printSequence } from "./candidates.ts";
import { followsComment, isAccess, printLinks, segmentPieces } from "./pieces.ts";
import { printListInRow } from "./plain.ts";
import { printOnePerLine } from "./rows.ts";
import { canHang, hang, hasInnerComment, unlimited } from "./stylua-hang.ts";

export function expands(_: Printer, node: List | Chain): boolean {
  if (node.kind === "Chain") return false;
  if (node.kind !== "Table" || node.items.length === 0) return holdsLineComment(node);
  return topOf(node.items[0]!).newlines > 0 || holdsComment(node);
}

export function printList(p: Printer, list: List): void {
  if (!expands(p, list) && staysInRow(p, list)) {
    printListInRow(p, list, -1);
    return;
  }
  const { isUnlimited } = p;
  p.isUnlimited = false;
  printOnePerLine(p, list, (node) => {
    const overflows = (): boolean => p.trial(() => unlimited(p, () => p.node(node))).firstLine > p.options.maxLineWidth;
    if (canHang(node) && (hasInnerComment(node) || overflows())) hang(p, node, p.options.indentWidth);
    else p.node(node);
  });
  p.isUnlimited = isUnlimited;
}

function isExpandedBody(p: Printer, node: Node): boolean {
  return p.isMultiline(node) && (node.kind === "Function" || (node.kind === "Table" && expands(p, node)));
}

function staysInRow(p: Printer, list: List): boolean {
  const { items } = list;
  if (items.length === 0) return true;
  if (list.kind !== "Arguments") return false;
  if (items.length === 1 && items[0]!.node.kind === "Table") return true;
  // Functions and expanded tables hug the parentheses, unless a plain argument stands between two of them.
  const pattern = items.map(({ node }) => (isExpandedBody(p, node) ? "B" : p.isMultiline(node) ? "M" : "-")).join("");
  if (/B-+B/.test(pattern) || (items.length > 1 && pattern.includes("M"))) return false;
  if (items.some(({ node }) => hasInnerComment(node))) return false;
  const shape = p.trial(() => unlimited(p, () => printListInRow(p, list, 0)));
  return p.isUnlimited || (shape.firstLine <= p.options.maxLineWidth && shape.lastLine <= p.options.maxLineWidth);
}

/** Where a hanging chain breaks: before each method, and before each field that is called. */
function hangPoints(p: Printer, chain: Chain): number[] {
  const { links, head } = chain;
  const points: number[] = [];
  for (const [index, link] of links.entries()) {
    if (isAccess(link) && (links[index + 1]?.role === "call" || followsComment(chain, index))) points.push(index);
  }
  const name = head.kind === "Atom" ? head.first.text : undefined;
  const keepsFirst = name !== undefined && (/^[A-Z]/.test(name) || name.length <= p.options.indentWidth);
  return keepsFirst && points[0] === 0 && !followsComment(chain, 0) ? points.slice(1) : points;
}

export function printChain(p: Printer, chain: Chain): void {
  const { links } = chain;
  const printLink = (node: Node): void => p.node(node);
  const inRow = (): void => {
    p.node(chain.head);
    printLinks(p, chain, 0, links.length, 0, printLink);
  };
  const calledMembers = links.filter((link, index) => isAccess(link) && links[index + 1]?.role === "call").length;
  const hasComment = links.some((_, index) => followsComment(chain, index));
  const isTooLong = (): boolean =>
    !p.isUnlimited && (p.trial(() => unlimited(p, inRow)).firstLine > p.options.maxLineWidth || p.isMultiline(chain));
  if (hasComment || (calledMembers > 1 && isTooLong())) {
    printSequence(p, segmentPieces(p, chain, hangPoints(p, chain), printLink), ONE_PER_LINE, 0, p.options.indentWidth);
  } else inRow();
}
