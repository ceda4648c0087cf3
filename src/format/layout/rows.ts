/** Items on lines of their own, which is how blocks and expanded lists are printed, and the columns they share. */
import { type Item, type Items, type List, type Node, topOf } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import { indentationWidth } from "../width.ts";
import { alignFields, listCommentColumns } from "./alignment.ts";
import { separatorAfter } from "./plain.ts";

export type PrintItem = (node: Node, reserve: number) => void;

/** Starts an item's line. Text that is left alone keeps its own indentation. */
export function startRow(p: Printer, { node }: Item, blankLines: number): void {
  const own = node.kind === "Verbatim" ? node.indentation : undefined;
  p.out.newline(blankLines, own === undefined ? p.out.indent : 0);
  if (own) p.out.text(own, indentationWidth(own, p.options.indentWidth));
}

export function printDangling(p: Printer, { items, dangling }: Items, keepsFirstGap: boolean): void {
  if (dangling.length === 0 || p.out.isTrial) return;
  p.out.newline(items.length > 0 || keepsFirstGap ? p.blankLinesBefore(dangling[0]!) : 0);
  p.commentLines(dangling);
}

/** One item a line, with the closing bracket on a line of its own. */
export function printOnePerLine(
  p: Printer,
  list: List,
  printItem: PrintItem = (node, reserve) => p.node(node, reserve),
): void {
  const { out } = p;
  const isTable = list.kind === "Table";
  const isStylua = p.options.layout === "stylua";
  if (isTable) alignFields(p, list);
  const columns = out.isTrial ? undefined : listCommentColumns(p, list);
  p.token(list.first);
  p.indented(p.options.indentWidth, () => {
    for (const [index, item] of list.items.entries()) {
      const separator = separatorAfter(p, list, index, true);
      const keepsGap = isStylua || (index > 0 && (isTable || item.node.first.leading.length > 0));
      startRow(p, item, keepsGap ? p.blankLinesBefore(topOf(item)) : 0);
      printItem(item.node, separator.length);
      p.endItem(item, separator, columns?.get(item));
    }
    printDangling(p, list, isStylua);
  });
  out.newline(
    p.options.keepBlankLinesAtBlockEdges && list.kind !== "Arguments"
      ? p.blankLinesBefore({ newlines: list.closingNewlines })
      : 0,
  );
  p.token(list.last);
}
