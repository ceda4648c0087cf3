/** luafmt's rules for tables, arguments and parameters. */
import { lineStartOf } from "../lines.ts";
import { holdsComment, holdsLineComment, type Item, type List, topOf } from "../model/nodes.ts";
import type { Expansion } from "../options.ts";
import type { Printer } from "../printer.ts";
import { type Candidate, FILL, ONE_PER_LINE, printBest, printSequence, printShorterOr } from "./candidates.ts";
import { isMatrix, printMatrix } from "./matrix.ts";
import { itemPieces } from "./pieces.ts";
import { printListInRow, separatorAfter } from "./plain.ts";
import { printOnePerLine } from "./rows.ts";

function expansionOf({ options }: Printer, { kind }: List): Expansion {
  return kind === "Table"
    ? options.tableExpand
    : kind === "Arguments"
      ? options.callArgsExpand
      : options.funcParamsExpand;
}

function startsOwnLine(item: Item): boolean {
  return topOf(item).newlines > 0;
}

/** Whether the list is to have one item per line, whatever its length. */
export function listExpands(p: Printer, list: List): boolean {
  const { options } = p;
  if (holdsLineComment(list)) return true;
  const expansion = expansionOf(p, list);
  if (list.items.length === 0 || expansion === "Never") return false;
  if (expansion === "Always") return true;
  if (list.kind !== "Table") {
    return list.kind === "Arguments" && options.callArgsLayoutFromSource && list.items.some(startsOwnLine);
  }
  if (list.place === "declared") return true;
  if (!list.wasBroken) return false;
  if (options.tableLayoutFromSource || holdsComment(list) || isMatrix(p, list)) return true;
  if (list.items.some((item, index) => index > 0 && p.blankLinesBefore(topOf(item)) > 0)) return true;
  return list.place === "nested" && !isFilled(p, list);
}

/** A nested table that is filled because its line could not hold it has not asked for one field per line. */
function isFilled(p: Printer, { first, items }: List): boolean {
  if (!startsOwnLine(items[0]!) || items.every(startsOwnLine) || items.some(isKeyed)) return false;
  const before = p.source.slice(lineStartOf(p.source, first.start), first.start);
  const column = p.out.widthOf(before.replaceAll("\t", " ".repeat(p.options.indentWidth)));
  return (
    items.reduce((sum, { node }) => sum + p.width(node) + ", ".length, column + "{ }),".length) > p.options.maxLineWidth
  );
}

function isKeyed({ node }: Item): boolean {
  return node.kind === "Assignment";
}

export function printList(p: Printer, list: List, reserve: number): void {
  const { items } = list;
  const onePerLine = (): void => printOnePerLine(p, list);
  const inRow = (): void => printListInRow(p, list, reserve);
  const multiline = items.filter(({ node }) => p.isMultiline(node));
  const last = items.at(-1)?.node.kind;
  if (list.place === "nested" && !p.isMultiline(list)) p.unsettle();
  if (isMatrix(p, list) && p.options.tableExpand !== "Never") printMatrix(p, list);
  else if (listExpands(p, list) || (list.kind === "Table" && multiline.length > 0)) onePerLine();
  else if (last === undefined || expansionOf(p, list) === "Never") inRow();
  else if (list.kind === "Table") (items.some(isKeyed) ? onePerLine : wrapped(p, list))();
  else if (items.length === 1 && (multiline.length > 0 || last === "Table")) inRow();
  // A body hugs the parentheses if it is the first argument or the only one of several lines.
  else if (multiline.length > 1 && multiline[0] !== items[0]) onePerLine();
  else if (multiline.length > 0) printShorterOr(p, inRow, onePerLine, reserve);
  else {
    const hugged = last === "Table" || last === "Function" ? [inRow] : [];
    printBest(p, [...aligned(p, list, reserve), wrapped(p, list), ...hugged], reserve, false);
  }
}

/** Filled between the brackets' own lines, unless some item needs several lines even there. */
function wrapped(p: Printer, list: List): Candidate {
  const { out, options } = p;
  const room = options.maxLineWidth - out.indent - options.indentWidth;
  const needsLines = ({ node }: Item): boolean => node.kind !== "Atom" && p.width(node) >= room;
  if (options.breakAllListItems || list.items.some(needsLines)) return () => printOnePerLine(p, list);
  const pieces = itemPieces(
    p,
    list.items,
    (index) => separatorAfter(p, list, index, true),
    (node) => p.unwrapped(node),
  );
  return () => {
    p.token(list.first);
    p.indented(options.indentWidth, () => {
      out.newline();
      printSequence(p, pieces, FILL, 0, 0);
    });
    out.newline();
    p.token(list.last);
  };
}

/** Lined up after the opening parenthesis, where the options allow it. */
function aligned(p: Printer, list: List, reserve: number): Candidate[] {
  const { out, options } = p;
  if (!(list.kind === "Arguments" ? options.alignCallArgs : options.alignFuncParams)) return [];
  const pieces = itemPieces(
    p,
    list.items,
    (index) => separatorAfter(p, list, index, false),
    (node) => p.unwrapped(node),
  );
  return [
    () => {
      p.token(list.first);
      printSequence(p, pieces, options.breakAllListItems ? ONE_PER_LINE : FILL, reserve + 1, out.column - out.indent);
      p.token(list.last);
    },
  ];
}
