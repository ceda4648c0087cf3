/** A list of lists, printed one on a line with their items in columns. */
import { holdsComment, type List, type Node } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import { separatorAfter } from "./plain.ts";
import { printOnePerLine } from "./rows.ts";

function isRow(node: Node): node is List {
  return node.kind === "Table" && node.items.length > 1 && !holdsComment(node);
}

export function isMatrix({ options }: Printer, { kind, items }: List): boolean {
  return options.alignTableRows && kind === "Table" && items.length > 1 && items.every(({ node }) => isRow(node));
}

/** If the padding would make any row too long, none gets it. */
export function printMatrix(p: Printer, matrix: List): void {
  const { out, options } = p;
  if (!matrix.wasBroken) p.unsettle();
  const rows = matrix.items.map(({ node }) => node as List);
  const widths: number[] = [];
  for (const { items } of rows) {
    for (const [column, { node }] of items.slice(0, -1).entries()) {
      widths[column] = Math.max(widths[column] ?? 0, p.width(node));
    }
  }
  const paddingsOf = ({ items }: List): number[] =>
    items.slice(0, -1).map(({ node }, column) => widths[column]! - p.width(node));
  const room = options.maxLineWidth - out.indent - options.indentWidth - ",".length;
  const fits = (row: List): boolean => paddingsOf(row).reduce((sum, padding) => sum + padding, p.width(row)) <= room;
  if (rows.every(fits)) printOnePerLine(p, matrix, (row) => printRow(p, row as List, paddingsOf(row as List)));
  else printOnePerLine(p, matrix);
}

function printRow(p: Printer, row: List, paddings: readonly number[]): void {
  const { out, options } = p;
  p.token(row.first);
  for (const [column, item] of row.items.entries()) {
    if (column > 0) out.text(" ".repeat(paddings[column - 1]!));
    if (column > 0 || options.spaceInsideBraces) out.space();
    p.unwrapped(item.node);
    p.endItem(item, separatorAfter(p, row, column, false));
  }
  if (options.spaceInsideBraces) out.space();
  p.token(row.last);
}
