/**
 * What a selection asks to have formatted, and how much around it must be laid out to get that right.
 * Both are found by descending to the selection and looking at its neighbours, never by reading the file.
 */
import type { Span } from "../../syntax/ast.ts";
import { type GreenElement, type GreenNode, GreenToken, textOf } from "../../syntax/green.ts";
import { isTrivia, SyntaxKind as K } from "../../syntax/kind.ts";
import { RedNode } from "../../syntax/red.ts";
import { ignoredSpans, isIgnored } from "../ignored.ts";
import { endsLine, lineEndOf, lineIndentOf, lineStartOf, startsLine } from "../lines.ts";
import type { FormatOptions } from "../options.ts";

/** Adjacent children of a block. */
export interface Run extends Span {
  readonly block: RedNode;
  readonly first: RedNode;
  readonly last: RedNode;
}

const LINE_END = new GreenToken(K.Whitespace, "\n");

function runOf(first: RedNode, last: RedNode): Run {
  return { block: first.parent!, first, last, start: first.start, end: last.end };
}

function isCode({ kind }: RedNode): boolean {
  return !isTrivia(kind);
}

function isSemicolon({ kind }: RedNode): boolean {
  return kind === K.Semicolon || kind === K.EmptyStatement;
}

/** The next child of the same parent in a direction that is not whitespace. */
function neighbour(node: RedNode, step: 1 | -1): RedNode | undefined {
  const { children } = node.parent!.green as GreenNode;
  let { start, end } = node;
  for (let index = node.index + step; children[index]; index += step) {
    const child = children[index]!;
    [start, end] = step > 0 ? [end, end + child.width] : [start - child.width, start];
    if (child.kind !== K.Whitespace && child.kind !== K.Preamble) return new RedNode(child, node.parent, index, start);
  }
  return undefined;
}

/** Steps from `node` for as long as `takes` accepts the next neighbour. */
function extend(node: RedNode, step: 1 | -1, takes: (next: RedNode, current: RedNode) => boolean): RedNode {
  let current = node;
  for (let next = neighbour(current, step); next && takes(next, current); next = neighbour(current, step))
    current = next;
  return current;
}

/** The selection without its outer whitespace. A cursor takes the nearest character of its line, if there is one. */
export function trimSelection(text: string, selection: Span): Span | undefined {
  const trim = (from: number, to: number): Span | undefined => {
    let start = from;
    let end = to;
    while (start < end && /\s/.test(text[start]!)) start++;
    while (end > start && /\s/.test(text[end - 1]!)) end--;
    return start < end ? { start, end } : undefined;
  };
  if (selection.start < selection.end) return trim(selection.start, selection.end);
  const line = trim(lineStartOf(text, selection.start), lineEndOf(text, selection.start));
  const start = line && Math.max(line.start, Math.min(selection.start, line.end - 1));
  return start === undefined ? undefined : { start, end: start + 1 };
}

/** The innermost table, argument list or parameter list around the selection, unless a block is nearer. */
export function listAround(inner: RedNode, selection: Span): RedNode | undefined {
  for (let node: RedNode | undefined = inner; node && node.kind !== K.Block; node = node.parent) {
    const opener = (node.green as GreenNode).children?.[0]?.kind;
    const isList =
      node.kind === K.TableExpr || ((node.kind === K.ArgList || node.kind === K.ParamList) && opener === K.OpenParen);
    // A cursor beside a bracket is not in the list.
    if (isList && selection.end > node.start && selection.start < node.end) return node;
  }
  return undefined;
}

/** The child of the innermost block that holds the node. */
function statementOf(node: RedNode): RedNode | undefined {
  let current: RedNode | undefined = node;
  while (current && current.parent?.kind !== K.Block) current = current.parent;
  return current;
}

/** The statements and comments that the selection touches in the innermost block, and the others on their lines. */
export function statementsAround(text: string, inner: RedNode, selection: Span): Run | undefined {
  let block = inner;
  while (block.kind !== K.Block && block.parent) block = block.parent;
  if (block.kind !== K.Block) block = new RedNode((block.green as GreenNode).children[0]!, block);
  let touched =
    inner === block || inner.kind === K.Chunk ? block.covering(selection.start, selection.start + 1) : inner;
  while (touched.parent !== block) touched = touched.parent!;
  const first =
    isCode(touched) || touched.kind === K.CommentRun ? touched : (neighbour(touched, 1) ?? neighbour(touched, -1));
  if (!first) return undefined;
  const last = extend(first, 1, (next) => next.start < selection.end);
  const run = wholeLines(text, runOf(first, last));
  // Several statements on the line of their block's keyword can only be spread out together with it.
  const isShared = !startsLine(text, run.start) && (run.first.index !== run.last.index || !isCode(run.first));
  return ((isShared || endsInComment(text, run)) && enclosingRun(text, run.block)) || run;
}

/** Whether a comment would be printed last, in front of the rest of the line: a `;` after it goes, or passes it. */
function endsInComment(text: string, { last, end }: Run): boolean {
  const beforeSemicolons = extend(last, -1, (_, current) => isSemicolon(current));
  return isSemicolon(last) && !isCode(beforeSemicolons) && !endsLine(text, end);
}

/** The first child after this one that is not a comment. */
function nextCode(node: RedNode): RedNode | undefined {
  const lastComment = extend(node, 1, (next) => !isCode(next));
  return neighbour(lastComment, 1);
}

/** With what shares its lines; and a `;` stays with its statement, whatever comments come between. */
function wholeLines(text: string, { first, last }: Run): Run {
  const precedesSemicolon = (node: RedNode): boolean => {
    const next = nextCode(node);
    return next !== undefined && isSemicolon(next);
  };
  const from = extend(first, -1, (next, current) => !startsLine(text, current.start) || precedesSemicolon(next));
  const to = extend(last, 1, (_, current) => !endsLine(text, current.end) || precedesSemicolon(current));
  return runOf(from, to);
}

/** The whole lines of the statement that holds the node. */
export function enclosingRun(text: string, node: RedNode): Run | undefined {
  const statement = statementOf(node);
  return statement && wholeLines(text, runOf(statement, statement));
}

/** The run without the children at its ends that lie in an ignored span; nothing if that is all of them. */
export function withoutIgnored(text: string, run: Run): Run | undefined {
  const ignored = ignoredSpans(text, run.block, run);
  const isOut = ({ start }: RedNode): boolean => isIgnored(ignored, start);
  const first = extend(run.first, 1, (next, current) => isOut(current) && next.index <= run.last.index);
  const last = extend(run.last, -1, (next, current) => isOut(current) && next.index >= first.index);
  return isOut(first) ? undefined : runOf(first, last);
}

/** The least that can be laid out by itself around a run: whole lines, with the comments above them. */
export function ownContext(text: string, target: Run): Run {
  let run = target;
  const isBetweenBranches = ({ block, last }: Run): boolean =>
    block.parent?.kind === K.IfClause && !isCode(last) && startsLine(text, last.start) && !nextCode(last);
  while (!startsLine(text, run.start) || !endsLine(text, run.end) || isBetweenBranches(run)) {
    const outer = enclosingRun(text, run.block);
    if (!outer) break;
    run = outer;
  }
  const first = extend(run.first, -1, (next) => next.kind === K.CommentRun && startsLine(text, next.start));
  // A `(` needs the `;` before it.
  const next = nextCode(run.last);
  const last = next && text[next.start] === "(" ? next : run.last;
  return wholeLines(text, runOf(first, last));
}

/** With the neighbours that bear on its layout: the statement below its last comment, and those it aligns with. */
export function fullContext(text: string, own: Run, options: FormatOptions): Run {
  const mayAlign = (node: RedNode): boolean =>
    (node.kind === K.LocalStatement || node.kind === K.AssignStatement || node.kind === K.GlobalStatement) &&
    (options.alignAssignments !== "Never" || !endsLine(text, node.end));
  const takes = (next: RedNode, current: RedNode): boolean => {
    const between = text.slice(Math.min(next.end, current.end), Math.max(next.start, current.start));
    return between.split("\n").length <= 2 && (!isCode(next) || isSemicolon(next) || mayAlign(next));
  };
  const isOwnLineComment = (node: RedNode): boolean => !isCode(node) && startsLine(text, node.start);
  const below = extend(own.last, 1, (_, current) => isOwnLineComment(current) || isSemicolon(current));
  const run = wholeLines(text, runOf(extend(own.first, -1, takes), extend(below, 1, takes)));
  const context = startsLine(text, run.start) && endsLine(text, run.end) ? ownContext(text, run) : run;
  return context.block === own.block ? context : run;
}

/** Where the run's first printed text starts, and each end that may be printed last: a `;` can pass a comment. */
export function edgesOf({ first, last }: Run): { first: number; last: number[] } {
  const top = extend(first, 1, (next, current) => isSemicolon(current) && next.index <= last.index);
  const ends = [last.end];
  for (let node = neighbour(last, -1); node && node.index >= first.index; node = neighbour(node, -1)) {
    if (isCode(node) && !isSemicolon(node)) break;
    ends.push(node.end);
  }
  return { first: top.start, last: ends };
}

/** The run's green elements, and the end of their last line. */
export function elementsOf({ block, first, last }: Run): readonly GreenElement[] {
  return [...(block.green as GreenNode).children.slice(first.index, last.index + 1), LINE_END];
}

/** A level for each block around, and for a function in an expression whatever depth its `end` has in the statement. */
export function indentOf(text: string, block: RedNode, options: FormatOptions): number {
  const { indentWidth } = options;
  const mayHug = options.layout === "stylua" && options.simpleIfOnOneLine !== "Never";
  let indent = 0;
  for (let inner = block, statement = statementOf(inner); statement; statement = statementOf(inner)) {
    const owner = inner.parent!;
    // The block of a collapsed `if` is no level for a function inside it.
    const isCollapsed =
      mayHug && inner !== block && owner.kind === K.IfClause && !startsLine(text, statement.end - "end".length);
    if (!isCollapsed) indent += indentWidth;
    if (owner.parent?.kind === K.FunctionExpr) {
      const isClosed = textOf((owner.green as GreenNode).children.at(-1)!) === "end" && startsLine(text, inner.end);
      const own = lineIndentOf(text, isClosed ? inner.end : owner.start, indentWidth);
      indent += Math.max(0, own - lineIndentOf(text, enclosingRun(text, statement)!.start, indentWidth));
    }
    inner = statement.parent!;
  }
  return indent;
}
