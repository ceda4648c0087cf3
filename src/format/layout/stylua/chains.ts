/** StyLua's layout of chains of accesses and calls. */
import { type Chain, type Link, spansComment } from "../../model/nodes.ts";
import { followsComment } from "../pieces.ts";
import { gapBeforeLink, spaceBeforeLink } from "../plain.ts";
import {
  type Draft,
  type Drafter,
  fitsThroughout,
  indentationLength,
  lengthOfComments,
  lineAt,
  oneLine,
  type Place,
  Sheet,
  shifted,
} from "./draft.ts";
import { canHang, hang, hasInnerComment } from "./operators.ts";

export function draftChain(d: Drafter, chain: Chain, place: Place): Draft {
  const hasComment = chain.links.some((_, index) => followsComment(chain, index));
  if (hasComment || isTooLong(d, chain, place)) return hung(d, chain, place, hasComment);
  return chain.links.reduce((sheet, link) => addLink(d, sheet, link), startChain(d, chain, place));
}

function startChain(d: Drafter, { head }: Chain, place: Place): Sheet {
  const sheet = new Sheet(d, place);
  const hangs =
    head.kind === "Paren" &&
    (canHang(head.inner) || spansComment(head)) &&
    !d.fits(place, d.draft(head, { ...place, mode: "unlimited" }).first);
  return hangs || hasInnerComment(head) ? sheet.add(hang(d, head, place, 0)) : sheet.node(head);
}

function addLink(d: Drafter, sheet: Sheet, link: Link, place = sheet.here): Sheet {
  const gap = gapBeforeLink(d.p, link);
  if (gap > 0) sheet.add(oneLine(gap, () => spaceBeforeLink(d.p, link)));
  return sheet.node(link.node, place);
}

function isCalled({ links }: Chain, index: number): boolean {
  return links[index]!.role !== "call" && links[index + 1]?.role === "call";
}

/** A short or capitalised name keeps its first link beside it. */
function keepsFirstLink(d: Drafter, chain: Chain, place: Place): boolean {
  const { head, links } = chain;
  if (head.kind !== "Atom") return false;
  const name = head.first.text;
  if (!/^[A-Z]/.test(name) && name.length > d.step) return false;
  const sheet = addLink(d, new Sheet(d, place).node(head), links[0]!);
  return fitsThroughout(
    d,
    place,
    links[0]!.role === "method" ? addLink(d, sheet, links[1]!, shifted(place, d.p.width(links[0]!.node))) : sheet,
  );
}

/**
 * Whether a chain of several calls is too long for a row. Each call is judged as though it started where the chain
 * does. One that then takes several lines ends the row, and makes the chain hang unless it is the last or stays first.
 */
function isTooLong(d: Drafter, chain: Chain, place: Place): boolean {
  const { head, links } = chain;
  const called = links.flatMap((_, index) => (isCalled(chain, index) ? index : []));
  if (called.length < 2) return false;
  const row = new Sheet(d, place).node(head);
  const exempt = called[0] === 0 && keepsFirstLink(d, chain, place) ? 1 : -1;
  for (const [index, link] of links.entries()) {
    const { lines } = row;
    const method = links[index - 1]?.role === "method" ? d.p.width(links[index - 1]!.node) : 0;
    addLink(d, row, link, shifted(place, method));
    if (row.lines > lines && index <= called.at(-1)! && !(index === exempt && links.length === 4)) return true;
  }
  return !d.fits(place, row.first);
}

/** Each member that is called starts a line. Where a comment is the cause, every member does. */
function hung(d: Drafter, chain: Chain, place: Place, hasComment: boolean): Draft {
  const { links } = chain;
  const line = lineAt(place, place.indent + d.step);
  const sheet = startChain(d, chain, place);
  const keepsFirst = !hasComment && keepsFirstLink(d, chain, place);
  /** Where the arguments of the member that has just started a line are reckoned to start. */
  let call: Place | undefined = keepsFirst ? undefined : line;
  for (const [index, link] of links.entries()) {
    const { role, node } = link;
    const startsLine = role !== "call" && (hasComment || isCalled(chain, index)) && !(index === 0 && keepsFirst);
    if (startsLine) sheet.newline(line.indent);
    const start = (role === "call" && call) || sheet.here;
    addLink(d, sheet, link, start);
    // The name of a method counts, with the comments above it. That of a field does not.
    const { leading } = node.first;
    const comments = lengthOfComments(leading) + leading.length * indentationLength(d.p, line.indent);
    sheet.total += comments;
    call = startsLine ? shifted(line, role === "method" ? d.p.width(node) + comments : 0) : undefined;
    if (role === "call") {
      const own = d.draft(node, start);
      const isBare = links[index - 1]?.role !== "method" && own.lines === 1 && sheet.lines > 1;
      sheet.here = { ...place, column: place.indent + (isBare ? own.last : sheet.last) };
    }
  }
  return sheet;
}
