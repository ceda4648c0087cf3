/** luafmt's layout: each sequence has a few candidates, and the one whose text scores best is printed. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { type Assignment, type Binary, type Chain, closesLine, isList, type Node } from "../model/nodes.ts";
import type { Layout, Printer } from "../printer.ts";
import {
  type Candidate,
  FILL,
  ONE_PER_LINE,
  PACKED,
  type Piece,
  type Plan,
  printBest,
  printSequence,
  printShorterOr,
} from "./candidates.ts";
import { listExpands, printList } from "./luafmt-lists.ts";
import { followsComment, isAccess, operandPieces, printLinks, segmentPieces, valuePieces } from "./pieces.ts";
import { printTargets } from "./plain.ts";

/** The widest right operand that stays on the last line of a multi-line left one. */
const SHORT_LOGICAL_OPERAND = 24;
const SHORT_COMPARED_OPERAND = 16;
/** The fewest segments for which `chainBreakOnStatementTail` breaks a chain. */
const LONG_CHAIN = 3;

export const LUAFMT_LAYOUT: Layout = {
  // With these options the output has breaks, gaps or adjacent lines that the input lacked, and that the rules read.
  settlesAtOnce: ({ callArgsLayoutFromSource, tableLayoutFromSource, lineCommentMinColumn, maxBlankLines }) =>
    !callArgsLayoutFromSource && !tableLayoutFromSource && lineCommentMinColumn === 0 && maxBlankLines > 0,
  expands: (p, node) => (node.kind === "Chain" ? chainExpands(p, node) : node.kind !== "Paren" && listExpands(p, node)),
  fits: (p, node, reserve) => p.fits(node, reserve),
  broken(p, node, reserve) {
    if (isList(node)) printList(p, node, reserve);
    else if (node.kind === "Chain") printChain(p, node, reserve);
    else if (node.kind === "Binary") printBinary(p, node, reserve);
    else if (node.kind === "Assignment" && node.values.length > 0) printAssignment(p, node, reserve);
    else p.plain(node, reserve);
  },
  head(p, head, { opener }) {
    p.out.space();
    p.node(head, opener ? opener.text.length + 1 : 0);
    if (opener && (p.out.isLineClosed || closesLine(opener.leading))) p.out.newline();
    else if (opener) p.out.space();
  },
};

function planned(p: Printer, pieces: readonly Piece[], reserve: number): (plan: Plan) => Candidate {
  return (plan) => () => printSequence(p, pieces, plan, reserve, p.out.continuation);
}

/** A piece of several lines starts on the line before it; the others are filled around it. */
function hugging(pieces: readonly Piece[]): Plan {
  return (index, fits) => !fits && Number.isFinite(pieces[index]!.width);
}

function printBinary(p: Printer, binary: Binary, reserve: number): void {
  const { operands, operators } = binary;
  const pieces = operandPieces(p, binary, (node, after) => p.node(node, after));
  const by = planned(p, pieces, reserve);
  if (operands.some((operand) => p.isMultiline(operand))) {
    const hug = hugging(pieces);
    const limit = attachedWidth(operators[0]!.kind);
    const isTooLong = (index: number): boolean =>
      p.isMultiline(operands[index - 1]!) && !p.isMultiline(operands[index]!) && p.width(operands[index]!) > limit;
    printBest(p, [by((index, fits) => hug(index, fits) || isTooLong(index)), by(FILL)], reserve, false);
  } else if (operands.length === 2) {
    // Wrapping the right operand in place is the last resort, and a line's worth cheaper for a table.
    printBest(p, [by(FILL), by(() => false)], reserve, false);
  } else {
    // Scored against the others, one operand a line would never win, so asking for it means getting it.
    printBest(p, p.options.binaryOperandPerLine ? [by(ONE_PER_LINE)] : [by(FILL), by(PACKED)], reserve, true);
  }
}

function attachedWidth(operator: K): number {
  if (operator === K.And || operator === K.Or) return SHORT_LOGICAL_OPERAND;
  return operator >= K.EqualEqual && operator <= K.GreaterEqual ? SHORT_COMPARED_OPERAND : Number.POSITIVE_INFINITY;
}

/** A segment starts at each access that follows a call, a comment or a line break. */
function segmentStarts(chain: Chain): number[] {
  const starts: number[] = [];
  for (const [index, link] of chain.links.entries()) {
    if (!isAccess(link)) continue;
    if (chain.links[index - 1]?.role === "call" || followsComment(chain, index) || wasBrokenAt(chain, index))
      starts.push(index);
  }
  return starts;
}

function wasBrokenAt({ links }: Chain, index: number): boolean {
  return links[index]!.node.first.newlines > 0;
}

function breaksAtTail({ options }: Printer, chain: Chain): boolean {
  return options.chainBreakOnStatementTail && chain.isTail && segmentStarts(chain).length + 1 >= LONG_CHAIN;
}

function chainExpands(p: Printer, chain: Chain): boolean {
  return chain.links.some((link, index) => isAccess(link) && wasBrokenAt(chain, index)) || breaksAtTail(p, chain);
}

function printChain(p: Printer, chain: Chain, reserve: number): void {
  const starts = segmentStarts(chain);
  const printLink = (node: Node, after: number): void => p.node(node, after);
  const inPlace = (): void => {
    p.node(chain.head);
    printLinks(p, chain, 0, chain.links.length, reserve, printLink);
  };
  if (starts.length === 0) {
    inPlace();
    return;
  }
  const pieces = segmentPieces(p, chain, starts, printLink);
  const wasBroken = (index: number): boolean => wasBrokenAt(chain, starts[index - 1]!);
  const by = (plan: Plan): Candidate =>
    planned(
      p,
      pieces,
      reserve,
    )((index, fits) => {
      const breaks = plan(index, fits);
      if (breaks && !wasBroken(index)) p.unsettle();
      return breaks;
    });
  const hug = hugging(pieces);
  if (breaksAtTail(p, chain)) by(ONE_PER_LINE)();
  else if (chainExpands(p, chain)) by((index, fits) => wasBroken(index) || hug(index, fits))();
  else if (p.isMultiline(chain)) printShorterOr(p, by(hug), by(ONE_PER_LINE), reserve);
  else if (p.hasRoom(pieces[0]!.width) || !printBelowReceiver(p, chain, starts, reserve))
    printBest(p, [by(FILL), by(ONE_PER_LINE), inPlace], reserve, true);
}

/** Prints a long chain one segment a line, the first method too, if no segment then needs to wrap. Says whether. */
function printBelowReceiver(p: Printer, chain: Chain, starts: readonly number[], reserve: number): boolean {
  const first = chain.links.findIndex(({ role }) => role === "method");
  if (first < 0 || first >= starts[0]! || starts.length + 1 < LONG_CHAIN) return false;
  const pieces = segmentPieces(p, chain, [first, ...starts], (node, after) => p.node(node, after));
  const print = planned(p, pieces, reserve)(ONE_PER_LINE);
  const { overflow, lines } = p.trial(print, reserve);
  if (overflow > 0 || lines > pieces.length) return false;
  p.unsettle();
  print();
  return true;
}

function printAssignment(p: Printer, assignment: Assignment, reserve: number): void {
  const { out } = p;
  const { values } = assignment;
  const pieces = valuePieces(p, values, (node: Node, after) => p.node(node, after));
  printTargets(p, assignment);
  if (out.isLineClosed || pieces[0]!.startsLine) {
    p.indented(out.continuation, () => {
      out.newline();
      printSequence(p, pieces, FILL, reserve, 0);
    });
    return;
  }
  const by = planned(p, pieces, reserve);
  if (values.length === 1) pieces[0]!.print(reserve);
  else if (values.some(({ node }) => p.isMultiline(node)))
    printShorterOr(p, by(hugging(pieces)), by(ONE_PER_LINE), reserve);
  else printBest(p, [by(FILL), [by(PACKED), by((index) => index % 2 === 1)], by(ONE_PER_LINE)], reserve, true);
}
