/** Cuts operator chains, call chains and lists of values into the pieces between which a line may break. */
import { type Binary, type Chain, closesLine, type Item, type Link, type Node } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import type { Piece } from "./candidates.ts";
import { gapBeforeLink, isSpaced, printOperator, spaceBeforeLink } from "./plain.ts";
import type { PrintItem } from "./rows.ts";

/** An operator leads its piece. */
export function operandPieces(
  p: Printer,
  binary: Binary,
  printOperand: (node: Node, reserve: number, index: number) => void,
): Piece[] {
  return binary.operands.map((operand, index) => {
    const operator = binary.operators[index - 1];
    const hasSpaces = operator !== undefined && isSpaced(p, binary, index);
    return {
      width: p.width(operand) + (operator?.text.length ?? 0) + (hasSpaces ? 1 : 0),
      isSpaced: hasSpaces,
      startsLine: operator !== undefined && closesLine(operator.leading),
      print(reserve) {
        if (operator) printOperator(p, binary, index);
        printOperand(operand, reserve, index);
      },
    };
  });
}

export function itemPieces(
  p: Printer,
  items: readonly Item[],
  separatorAt: (index: number) => string,
  printItem: PrintItem,
): Piece[] {
  return items.map((item, index) => {
    const separator = separatorAt(index);
    return {
      width: p.width(item.node) + separator.length,
      isSpaced: true,
      startsLine: closesLine(item.node.first.leading),
      print(reserve) {
        printItem(item.node, reserve + separator.length);
        p.endItem(item, separator);
      },
    };
  });
}

export function valuePieces(p: Printer, values: readonly Item[], printValue: PrintItem): Piece[] {
  return itemPieces(p, values, (index) => (index < values.length - 1 ? "," : ""), printValue);
}

export function isAccess({ role }: Link): boolean {
  return role === "field" || role === "method";
}

function linkWidth(p: Printer, link: Link): number {
  return p.width(link.node) + gapBeforeLink(p, link);
}

/** Prints the links from `from` up to `to`. `printLink` is told how much must follow before the next chance to break. */
export function printLinks(
  p: Printer,
  { links }: Chain,
  from: number,
  to: number,
  reserve: number,
  printLink: PrintItem,
): void {
  for (let index = from; index < to; index++) {
    let next = index + 1;
    let following = 0;
    if (links[index]!.role === "call") {
      while (next < to && links[next]!.role !== "call") following += linkWidth(p, links[next++]!);
    }
    spaceBeforeLink(p, links[index]!);
    printLink(links[index]!.node, (Number.isFinite(following) ? following : 0) + (next === to ? reserve : 1));
  }
}

/** The head with the links before the first of `starts`, then the links from each of those to the next. */
export function segmentPieces(p: Printer, chain: Chain, starts: readonly number[], printLink: PrintItem): Piece[] {
  return [0, ...starts].map((from, index) => {
    const to = starts[index] ?? chain.links.length;
    let width = index === 0 ? p.width(chain.head) : 0;
    for (let link = from; link < to; link++) width += linkWidth(p, chain.links[link]!);
    return {
      width,
      isSpaced: false,
      startsLine: index > 0 && closesLine(chain.links[from]!.node.first.leading),
      print(reserve) {
        if (index === 0) p.node(chain.head);
        printLinks(p, chain, from, to, reserve, printLink);
      },
    };
  });
}

/** Whether a comment forces a line break before this link. */
export function followsComment({ head, links }: Chain, index: number): boolean {
  return closesLine(links[index]!.node.first.leading) || closesLine((links[index - 1]?.node ?? head).last.trailing);
}
