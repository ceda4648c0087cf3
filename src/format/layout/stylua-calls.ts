/** StyLua's layout of tables, arguments, parameters and call chains, as its output shows it. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import {
  type Chain,
  holdsComment,
  holdsLineComment,
  type Item,
  type Link,
  type List,
  type Node,
  type Paren,
  topOf,
} from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import { ONE_PER_LINE, printSequence } from "./candidates.ts";
import { staysOnOneLine } from "./one-line.ts";
import { followsComment, isAccess, printLinks, segmentPieces } from "./pieces.ts";
import { printListInRow, spaceBeforeLink } from "./plain.ts";
import { printOnePerLine } from "./rows.ts";
import { bulkOf, canHang, hang, hasInnerComment, overflows, unlimited } from "./stylua-hang.ts";

export function expands(p: Printer, node: List | Chain | Paren): boolean {
  if (node.kind === "Chain") return false;
  if (node.kind === "Paren")
    return node.first.kind === K.OpenBracket && node.last.commentsBefore > node.first.commentsBefore;
  if (node.kind !== "Table" || node.items.length === 0) return holdsLineComment(node);
  const holdsFunction = ({ node: field }: Item): boolean => {
    const value = field.kind === "Assignment" ? field.values[0]!.node : field;
    return value.kind === "Function" && p.isMultiline(value);
  };
  return topOf(node.items[0]!).newlines > 0 || holdsComment(node) || node.items.some(holdsFunction);
}

export function printList(p: Printer, list: List): void {
  if (!expands(p, list) && staysInRow(p, list)) {
    if (list.kind === "Table" || list.items[0]?.node.kind !== "Table" || list.items.length > 1)
      unlimited(p, () => printListInRow(p, list, 0));
    else {
      p.out.charge(1);
      printListInRow(p, list, -1);
    }
    return;
  }
  const { isUnlimited } = p;
  p.isUnlimited = false;
  printOnePerLine(p, list, (node) => {
    if (list.kind !== "Table") printArgument(p, node);
    else {
      p.out.charge(node.kind === "Table" ? 2 : 1);
      printFieldValue(p, node);
    }
  });
  p.isUnlimited = isUnlimited;
}

/** It hangs if that takes fewer lines, or if it overflows otherwise. */
export function printFieldValue(p: Printer, node: Node): void {
  const inPlace = (): void => p.node(node);
  const hung = (): void => hang(p, node, p.options.indentWidth, true);
  if (!canHang(node) || !(hasInnerComment(node) || overflows(p, inPlace))) inPlace();
  else {
    const { overflow, lines } = p.trial(inPlace);
    (hasInnerComment(node) || overflow > 0 || p.trial(hung).lines < lines ? hung : inPlace)();
  }
}

function printArgument(p: Printer, node: Node): void {
  if (hasInnerComment(node) || !p.hasRoom(bulkOf(p, node))) hang(p, node, p.options.indentWidth, true);
  else p.node(node);
}

/** `B` for a body that hugs the parentheses, `T` for another table, `M` for a call or string of several lines. */
function argumentLetter(p: Printer, node: Node): string {
  if (node.kind === "Table") return expands(p, node) ? "B" : "T";
  if (!p.isMultiline(node)) return "-";
  // A function that would have collapsed does not hug.
  if (node.kind === "Function")
    return staysOnOneLine(p.options, node) && node.parameters.last.trailing.length === 0 ? "M" : "B";
  return node.kind === "Chain" || node.kind === "Atom" ? "M" : "-";
}

function staysInRow(p: Printer, list: List): boolean {
  const { items } = list;
  if (items.length === 0) return true;
  if (list.kind === "Table") return p.hasRoom(bulkOf(p, list) - 1);
  if (list.kind === "Parameters") return false;
  if (items.length === 1 && items[0]!.node.kind === "Table") return true;
  // Bodies hug unless a plain argument stands between two of them.
  const pattern = items.map(({ node }) => argumentLetter(p, node)).join("");
  if (/B.*-.*B/.test(pattern) || (items.length > 1 && pattern.includes("M"))) return false;
  if (items.some(({ node }) => hasInnerComment(node))) return false;
  const isHugged = ({ node }: Item, index: number): boolean => pattern[index] === "T" && p.isMultiline(node);
  if (items.some(isHugged) && !p.hasRoom(bulkOf(p, list))) return false;
  const { firstLine, lastLine } = p.trial(() => unlimited(p, () => printListInRow(p, list, 0)));
  // A comment after the parameters of a hugging function counts.
  const body = items[pattern.indexOf("B")]?.node;
  const comment = body?.kind === "Function" ? body.parameters.last.trailing.at(-1) : undefined;
  return (
    p.isUnlimited || Math.max(firstLine + (comment ? comment.text.length + 1 : 0), lastLine) <= p.options.maxLineWidth
  );
}

/** Where a hanging chain breaks: before each member that is called. A short or capitalised name keeps its first. */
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

/**
 * Whether a chain of calls is too long for a row. Each call's arguments are judged as though they started where the
 * chain does, and the row ends at the first that would wrap even there.
 */
function isTooLong(p: Printer, { head, links }: Chain, points: readonly number[]): boolean {
  const start = p.out.column;
  const wraps = ({ role, node }: Link): boolean => role === "call" && !p.fits(node);
  if (points.length > 1 && links.slice(0, points.at(-1)).some(wraps)) return true;
  return overflows(p, () => {
    p.node(head);
    for (const link of links) {
      spaceBeforeLink(p, link);
      if (link.role === "call" && !p.isMultiline(link.node) && p.width(link.node) + start > p.options.maxLineWidth) {
        p.out.charge(1);
        return;
      }
      p.node(link.node);
    }
  });
}

export function printChain(p: Printer, chain: Chain): void {
  const { links, head } = chain;
  const points = hangPoints(p, chain);
  const calls = links.filter((link, index) => link.role === "call" && index > 0 && isAccess(links[index - 1]!));
  if (links.some((_, index) => followsComment(chain, index)) || (calls.length > 1 && isTooLong(p, chain, points))) {
    const hung = new Set(points.flatMap((index) => (links[index]!.role === "field" ? links[index]!.node : [])));
    const printLink = (node: Node): void => {
      p.node(node);
      // The name of a field that starts a line does not count against it.
      if (hung.has(node) && !p.isMultiline(node)) p.out.charge(-p.width(node));
    };
    printSequence(p, segmentPieces(p, chain, points, printLink), ONE_PER_LINE, 0, p.options.indentWidth);
  } else {
    if (hasInnerComment(head) || (head.kind === "Paren" && overflows(p, () => p.node(head)))) hang(p, head, 0);
    else p.node(head);
    printLinks(p, chain, 0, links.length, 0, (node) => p.node(node));
  }
}
