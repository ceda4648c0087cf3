/** StyLua's layout of functions, and of what `collapse_simple_statement` puts on one line. */
import type { Control, FunctionNode, Items } from "../../model/nodes.ts";
import { LINE_BREAK } from "../../writer.ts";
import { printBlock } from "../blocks.ts";
import { staysOnOneLine } from "../one-line.ts";
import {
  type Draft,
  type Drafter,
  indentationLength,
  oneLine,
  type Place,
  Sheet,
  sourceLength,
  unlimited,
} from "./draft.ts";
import { draftList, endOfItem } from "./lists.ts";

export function draftFunction(d: Drafter, node: FunctionNode, place: Place): Draft {
  const { p } = d;
  const { options } = p;
  const { head, parameters, body } = node;
  const mayCollapse = staysOnOneLine(options, node);
  const sheet = new Sheet(d, place).node(head, unlimited(place));
  sheet.space(node.isNamed ? options.spaceBeforeFuncParen : options.spaceBeforeLambdaParen);
  sheet.add(draftList(d, parameters, sheet.here, mayCollapse ? " end".length : 0));
  if (mayCollapse && sheet.lines === 1) {
    const inline = addInline(d, new Sheet(d, sheet.here), body);
    // The `end` of a collapsed function does not count.
    if (inline.lines === 1 && d.fits(sheet.here, inline.first)) return sheet.add(inline).space().token(node.last);
  }
  sheet.countComments(parameters.last);
  // The lengths of a block are taken from the source, which a second pass finds formatted.
  const last = indentationLength(p, place.indent);
  const total = sourceLength(p, parameters.last.end, node.last.start);
  const widest = (): number => {
    const lines = p.source.slice(parameters.last.end, node.last.start).split(LINE_BREAK).slice(1);
    const shift = last - (node.last.newlines > 0 ? node.last.gap : last);
    return lines.reduce((most, line) => Math.max(most, p.out.widthOf(line) + shift), 0);
  };
  const print = (): void => p.indented(place.indent - p.out.indent, () => printBlock(p, body, node.last));
  return sheet.add({ lines: body.items.length + 2, first: 0, last, widest, total, print }).token(node.last);
}

/** An `if` collapses if all of its text would fit on a line, even when that text has line breaks. */
export function draftCollapsedIf(d: Drafter, node: Control, place: Place): Draft | undefined {
  if (!staysOnOneLine(d.p.options, node)) return undefined;
  const { keyword, head, opener, body } = node.clauses[0]!;
  const sheet = new Sheet(d, unlimited(place)).token(keyword).space().node(head!).space().token(opener!);
  addInline(d, sheet, body).space().token(node.closer);
  return d.fits(place, sheet.total) ? sheet : undefined;
}

function addInline(d: Drafter, sheet: Sheet, { items }: Items): Sheet {
  const { p } = d;
  for (const item of items) {
    sheet.space().node(item.node);
    sheet.add(endOfItem(p, item, item.separator));
    sheet.add(oneLine(0, () => p.marks?.statementEnds.set(item.end, p.out.mark())));
  }
  return sheet;
}
