/** StyLua's layout of tables, arguments and parameters. */
import { holdsLineComment, type Item, type List, type Node, spansComment, topOf } from "../../model/nodes.ts";
import type { Printer } from "../../printer.ts";
import { staysOnOneLine } from "../one-line.ts";
import { hasInnerSpace, separatorAfter } from "../plain.ts";
import { printOnePerLine } from "../rows.ts";
import {
  type Draft,
  type Drafter,
  fitsThroughout,
  indentationLength,
  lengthOfComments,
  lengthOfInlineComments,
  lineAt,
  oneLine,
  type Place,
  Sheet,
  shifted,
  sourceLength,
  unlimited,
} from "./draft.ts";
import { canHang, hangItem, hasInnerComment } from "./operators.ts";

export function listExpands(p: Printer, list: List): boolean {
  if (list.kind === "Parameters" && list.items.some(({ node }) => node.last.trailing.length > 0)) return true;
  if (list.kind !== "Table" || list.items.length === 0) return holdsLineComment(list);
  const holdsFunction = ({ node: field }: Item): boolean => {
    const value = field.kind === "Assignment" ? field.values[0]!.node : field;
    return value.kind === "Function" && !staysOnOneLine(p.options, value);
  };
  return topOf(list.items[0]!).newlines > 0 || spansComment(list) || list.items.some(holdsFunction);
}

/** `reserve`: what must fit after parameters. */
export function draftList(d: Drafter, list: List, place: Place, reserve = 0): Draft {
  const { p } = d;
  const { items, first, last } = list;
  if (listExpands(p, list)) return onePerLine(d, list, place);
  if (items.length === 0) return inRow(d, list, place);
  if (list.kind === "Parameters") return (d.fits(place, p.width(list) + reserve) ? inRow : onePerLine)(d, list, place);
  if (list.kind === "Table") {
    // The source between the braces counts, with the spaces that it lacks there, and one of the braces.
    const lacking = Number(items[0]!.node.first.start === first.end) + Number(last.gap + last.newlines === 0);
    return (
      d.fits(place, sourceLength(p, first.end, last.start) + lacking + 1 + Number(first.newlines > 0 && first.gap > 0))
        ? inRow
        : onePerLine
    )(d, list, place);
  }
  if (first.start === first.end) return inAddedParens(d, list, place);
  if (argumentsStayInRow(d, items, place)) return inRow(d, list, place);
  return items.length === 1 && items[0]!.node.kind === "Table"
    ? inRow(d, list, shifted(place, 1))
    : onePerLine(d, list, place);
}

/** They stay beside their string or table. StyLua wraps a string that overflows only in its next run, and so do we. */
function inAddedParens(d: Drafter, list: List, place: Place): Draft {
  const row = inRow(d, list, place);
  const isLeftLong =
    list.items[0]!.node.kind === "Atom" && d.p.options.stringCallParens === "Always" && !d.fits(place, row.first);
  return isLeftLong ? new Sheet(d, place).add(row).add(oneLine(0, () => d.p.endPasses())) : row;
}

/** An item's separator and the comments after it. */
export function endOfItem(p: Printer, item: Item, separator: string): Draft {
  const ending = oneLine(separator.length, () => p.endItem(item, separator));
  return { ...ending, total: ending.total + lengthOfComments(item.comments) };
}

function inRow(d: Drafter, list: List, place: Place): Draft {
  const { p } = d;
  const isPadded = hasInnerSpace(p, list);
  const sheet = new Sheet(d, place).token(list.first).space(isPadded);
  for (const [index, item] of list.items.entries()) {
    sheet.space(index > 0).node(item.node);
    sheet.add(endOfItem(p, item, separatorAfter(p, list, index, false)));
  }
  const holdsOnlyComment = list.kind === "Table" && list.items.length === 0 && list.first.trailing.length > 0;
  return sheet.space(isPadded || holdsOnlyComment).token(list.last);
}

function onePerLine(d: Drafter, list: List, place: Place): Draft {
  const { p } = d;
  const line = lineAt(place, place.indent + d.step);
  const drafts = new Map<Node, Draft>();
  // The sheet only measures: the rows are printed with their comments and blank lines as in any layout.
  const sheet = new Sheet(d, place).token(list.first).countComments(list.first);
  for (const [index, item] of list.items.entries()) {
    const { node } = item;
    const draft = list.kind === "Table" ? draftField(d, node, line) : draftArgument(d, node, line);
    drafts.set(node, draft);
    sheet.newline(line.indent).add(draft);
    sheet.add(endOfItem(p, item, separatorAfter(p, list, index, true)));
    sheet.total += lengthOfComments(node.first.leading);
  }
  const { lines, first, last, total } = sheet.newline(place.indent).token(list.last);
  const margin = 2 * indentationLength(p, line.indent);
  const widest = (asField: boolean): number => {
    const rows = asField && list.kind === "Table" ? [...drafts.values()] : [];
    return rows.reduce((most, row) => Math.max(most, margin + row.first), sheet.widest(asField));
  };
  const print = (): void =>
    p.indented(place.indent - p.out.indent, () => printOnePerLine(p, list, (node) => drafts.get(node)!.print()));
  return { lines, first, last, widest, total, print };
}

function draftField(d: Drafter, node: Node, line: Place): Draft {
  const place = shifted(line, ",".length);
  return node.kind === "Assignment" ? d.draft(node, place) : draftFieldValue(d, node, place);
}

/** It hangs if that takes fewer lines, or if it overflows otherwise. */
export function draftFieldValue(d: Drafter, node: Node, place: Place): Draft {
  const inPlace = d.draft(node, place);
  if (!canHang(node)) return inPlace;
  if (hasInnerComment(node)) return hangItem(d, node, place);
  const whole = d.draft(node, unlimited(place));
  if (whole.lines === 1 && d.fits(place, whole.first - lengthOfInlineComments(node.last.trailing))) return whole;
  if (fitsThroughout(d, place, whole, true)) return inPlace;
  const hung = hangItem(d, node, place);
  return !fitsThroughout(d, place, inPlace, true) || hung.lines < inPlace.lines ? hung : inPlace;
}

function draftArgument(d: Drafter, node: Node, line: Place): Draft {
  const whole = d.draft(node, unlimited(line));
  if (!hasInnerComment(node) && d.fits(line, whole.total)) return whole;
  return canHang(node) ? hangItem(d, node, line) : d.draft(node, line);
}

/**
 * A body, which is a function or table of several lines, hugs the parentheses unless a plain argument stands between
 * two of them. A function that may collapse is no body, however many lines it takes.
 */
function argumentsStayInRow(d: Drafter, items: readonly Item[], place: Place): boolean {
  if (items.some(({ node }) => hasInnerComment(node))) return false;
  if (place.mode === "rough") return true;
  let at = shifted(place, "(".length);
  let seen: "nothing" | "body" | "plain after body" = "nothing";
  for (const [index, { node }] of items.entries()) {
    const { lines, first, last, total } = d.draft(node, { ...place, mode: "rough" });
    const isBody =
      node.kind === "Function" ? !staysOnOneLine(d.p.options, node) : node.kind === "Table" && listExpands(d.p, node);
    // A comment in front of the first argument does not count.
    at = shifted(at, index > 0 ? ", ".length : -lengthOfInlineComments(node.first.leading));
    if (isBody) {
      if (seen === "plain after body" || !d.fits(at, first)) return false;
      seen = "body";
      at = shifted(lineAt(at, at.indent), node.last.text.length);
    } else if (node.kind === "Function" || node.kind === "Table") {
      at = shifted(at, total);
    } else {
      // A blank line starts the count afresh, though a row then drops it.
      if (node.first.newlines > 1 && d.fits(at, 0)) at = lineAt(at, at.indent);
      if ((lines > 1 && items.length > 1 && (node.kind === "Chain" || node.kind === "Atom")) || !d.fits(at, first))
        return false;
      if (seen === "body") seen = "plain after body";
      at = shifted(lines > 1 ? lineAt(at, at.indent) : at, last);
    }
    if (!d.fits(at, 0)) return false;
  }
  return d.fits(at, ")".length);
}
