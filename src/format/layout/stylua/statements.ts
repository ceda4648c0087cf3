/** StyLua's layout of assignments, `return`, and the heads of `if` and the loops. */
import { SyntaxKind as K } from "../../../syntax/kind.ts";
import {
  type Assignment,
  type Clause,
  closesLine,
  type Item,
  isNode,
  type Node,
  type Phrase,
  spansComment,
} from "../../model/nodes.ts";
import { isSpacedAssignment, printTargets } from "../plain.ts";
import {
  type Draft,
  type Drafter,
  lineAt,
  oneLine,
  type Place,
  reindented,
  Sheet,
  shifted,
  unlimited,
} from "./draft.ts";
import { draftFieldValue, endOfItem } from "./lists.ts";
import { canHang, hang, hangItem, hasInnerComment } from "./operators.ts";

export function draftHead(
  d: Drafter,
  head: Node,
  { keyword, opener }: Pick<Clause, "keyword" | "opener">,
  place: Place,
): Draft {
  const { out } = d.p;
  const sheet = new Sheet(d, place);
  const start = shifted(place, 1);
  const { total } = d.draft(head, unlimited(start));
  if (!opener)
    return sheet
      .space()
      .add(d.fits(start, total) ? d.draft(head, start) : hang(d, head, reindented(start, place.indent + d.step), 0));
  if (head.kind === "Assignment") addLoopHead(d, sheet, head);
  else if (opener.commentsBefore === keyword.commentsBefore && d.fits(start, total + 1 + opener.text.length)) {
    sheet.space().node(head);
  } else {
    sheet.newline(place.indent + d.step);
    sheet.add(hang(d, head, sheet.here, 0)).newline(place.indent);
  }
  return sheet.add(oneLine(0, () => (out.isLineClosed || closesLine(opener.leading) ? out.newline() : out.space())));
}

function addLoopHead(d: Drafter, sheet: Sheet, head: Assignment): Draft {
  const { targets, values, operator } = head;
  const place = sheet.here;
  if (operator.kind === K.In && targets?.kind === "Phrase" && hasLineComment(targets)) {
    sheet.newline(place.indent + d.step).add(draftPhrase(d, targets, sheet.here, 0));
    sheet.newline(place.indent).token(operator).space();
  } else sheet.space().add(startAssignment(d, head, sheet.here));
  if (operator.kind !== K.In) return sheet.add(inRow(d, values, unlimited(sheet.here)));
  const row = inRow(d, values, sheet.here);
  const hasComment = head.last.commentsBefore > operator.commentsBefore || head.last.trailing.length > 0;
  const fits = row.lines === 1 && d.fits(sheet.here, row.total);
  if ((values.length === 1 && hugsTable(values[0]!.node)) || (!hasComment && fits)) return sheet.add(row);
  sheet.newline(place.indent + d.step);
  const below =
    hasComment || values.length > 1
      ? eachOnItsLine(d, values, sheet.here, sheet.here.indent)
      : inRow(d, values, sheet.here);
  return sheet.add(below).newline(place.indent);
}

/** As in `ipairs({ ... })`. */
function hugsTable(node: Node): boolean {
  const args = node.kind === "Chain" && node.links.length === 1 ? node.links[0]!.node : undefined;
  return (
    args?.kind === "Table" ||
    (args?.kind === "Arguments" && args.items.length === 1 && args.items[0]!.node.kind === "Table")
  );
}

/** Names or targets with a comment among them get a line each, `depth` columns deeper. */
export function draftPhrase(d: Drafter, phrase: Phrase, place: Place, depth = d.step): Draft {
  const sheet = new Sheet(d, place);
  const breaks = hasLineComment(phrase) && (depth === 0 || spansComment(phrase));
  for (const [index, part] of phrase.parts.entries()) {
    const previous = phrase.parts[index - 1];
    if (part !== " ") isNode(part) ? sheet.node(part) : sheet.token(part);
    else if (breaks && previous !== " " && previous?.kind === K.Comma) sheet.newline(place.indent + depth);
    else sheet.space();
  }
  return sheet;
}

function hasLineComment({ parts }: Phrase): boolean {
  return parts.some((part) => part !== " " && closesLine((isNode(part) ? part.last : part).trailing));
}

/** Everything before the first value, with the space after the operator. */
function startAssignment(d: Drafter, assignment: Assignment, place: Place): Sheet {
  const { p } = d;
  const { targets, operator, values } = assignment;
  const hasSpaces = isSpacedAssignment(p, assignment);
  const sheet = new Sheet(d, place);
  if (targets) sheet.node(targets).space(hasSpaces);
  sheet.token(operator).space(hasSpaces && values.length > 0);
  const isFlat = sheet.lines === 1 && !(targets && p.isMultiline(targets));
  if (isFlat) return new Sheet(d, place).add(oneLine(sheet.first, () => printTargets(p, assignment)));
  // Targets of several lines count as though they were on one.
  if (assignment.role !== "field") sheet.here = shifted(place, sheet.total);
  return sheet;
}

export function draftAssignment(d: Drafter, assignment: Assignment, place: Place): Draft {
  const { role, values, operator, targets } = assignment;
  const sheet = startAssignment(d, assignment, place);
  const value = values[0]?.node;
  if (!value) return sheet;
  const { here } = sheet;
  const followsComment = role === "statement" ? operator.trailing.length > 0 : closesLine(operator.trailing);
  if (followsComment || closesLine(value.first.leading)) {
    sheet.newline(place.indent + d.step);
    if (role === "return" || values.length > 1) return sheet.add(valuesBelow(d, values, sheet.here));
    return hasInnerComment(value) ? sheet.add(hang(d, value, sheet.here, 0)) : sheet.node(value);
  }
  if (role === "field") return sheet.add(draftFieldValue(d, value, here));
  const row = inRow(d, values, unlimited(here));
  const hasComment = hasCommentAmongValues(values);
  const areBodies = role === "return" && values.every(({ node }) => node.kind === "Function" || node.kind === "Table");
  if (!hasComment && areBodies) return sheet.add(inRow(d, values, here));
  if (!hasComment && (!targets || sheet.lines === 1) && d.fits(here, row.total)) return sheet.add(row);
  if (values.length > 1) return addSeveralValues(d, sheet, assignment);
  const inPlace = d.draft(value, here);
  if (canHang(value)) {
    // It hangs if that makes its first line shorter.
    const hung = hang(d, value, here, d.step);
    const holdsComment = value.kind === "Binary" && spansComment(value) && row.lines === 1;
    return sheet.add(hasComment || holdsComment || hung.first < inPlace.first ? hung : inPlace);
  }
  if (role === "return" || staysBesideEquals(value)) return sheet.add(inPlace);
  // It moves below the `=` if its first line overflows beside it, or if that saves lines.
  const line = lineAt(here, place.indent + d.step);
  const below = d.draft(value, line);
  const moves = !d.fits(here, inPlace.first) || (below.lines + 1 < inPlace.lines && d.fits(line, below.first));
  return moves ? sheet.newline(line.indent).add(below) : sheet.add(inPlace);
}

/** A function, or a call that takes a function or several tables. */
function staysBesideEquals(value: Node): boolean {
  if (value.kind !== "Chain" || value.links.at(-1)!.role !== "call") return value.kind === "Function";
  return value.links.some(({ node }) => {
    const kinds = node.kind === "Arguments" ? node.items.map((item) => item.node.kind) : [];
    return kinds.includes("Function") || kinds.indexOf("Table") !== kinds.lastIndexOf("Table");
  });
}

function addSeveralValues(d: Drafter, sheet: Sheet, { role, values }: Assignment): Draft {
  const indent = sheet.here.indent + d.step;
  if (role !== "return") return sheet.newline(indent).add(valuesBelow(d, values, sheet.here));
  return sheet.add(eachOnItsLine(d, values, sheet.here, indent));
}

function hasCommentAmongValues(values: readonly Item[]): boolean {
  return values.some(
    ({ node, comments }) => closesLine(comments) || closesLine(node.first.leading) || hasInnerComment(node),
  );
}

function inRow(d: Drafter, values: readonly Item[], place: Place): Draft {
  const sheet = new Sheet(d, place);
  for (const [index, item] of values.entries()) {
    sheet.space(index > 0).node(item.node);
    sheet.add(endOfItem(d.p, item, index < values.length - 1 ? "," : ""));
  }
  return sheet;
}

function valuesBelow(d: Drafter, values: readonly Item[], line: Place): Draft {
  const staysInRow = !hasCommentAmongValues(values) && d.fits(line, inRow(d, values, unlimited(line)).first);
  return staysInRow ? inRow(d, values, line) : eachOnItsLine(d, values, line, line.indent);
}

function eachOnItsLine(d: Drafter, values: readonly Item[], place: Place, indent: number): Draft {
  const sheet = new Sheet(d, place);
  for (const [index, item] of values.entries()) {
    const { node } = item;
    const { here } = index > 0 ? sheet.newline(indent) : sheet;
    const inPlace = d.draft(node, here);
    const hangs = canHang(node) && (hasInnerComment(node) || !d.fits(here, inPlace.first));
    sheet.add(hangs ? hangItem(d, node, here) : inPlace);
    sheet.add(endOfItem(d.p, item, index < values.length - 1 ? "," : ""));
  }
  return sheet;
}
