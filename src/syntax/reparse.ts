/**
 * Parses an edited text again, sharing what the edit did not touch. The result equals a fresh parse.
 *
 * At a statement that starts a line the parser has no state but its depth. So it can restart at one before the edit,
 * and stop as soon as it lands on one after the edit that the old tree has too. If it runs out of the block instead,
 * the block around that is tried, and at last the whole file. The fields of a long table count as a block too.
 */

import { type GreenElement, GreenNode, isToken } from "./green.ts";
import { isFieldKind, isStatementKind, isTrivia, SyntaxKind as K } from "./kind.ts";
import { isBlank, isLineBreak } from "./lexer/chars.ts";
import { Lexer } from "./lexer/lexer.ts";
import { parse, type SyntaxTree } from "./parse.ts";
import type { PlaceInTable } from "./parser/expressions.ts";
import { parseTablePart } from "./parser/expressions.ts";
import { endsBlock, MAX_NESTING, Parser } from "./parser/parser.ts";
import { parseStatement } from "./parser/statements.ts";
import { type SyntaxProblem, sortProblems } from "./problem.ts";
import { RedNode } from "./red.ts";
import { findChange, type TextChange } from "./text-change.ts";

/** How many tokens past its own end the parse of a statement can depend on. */
const TOKEN_LOOKAHEAD = 3;

/** A failed attempt may have read far, so only this many inner blocks get one before the outermost does. */
const MAX_INNER_ATTEMPTS = 4;

/** A shorter table is soon parsed as a whole, with the statement that it is in. */
const LONG_TABLE = 4000;

/** A place between two children of a block. */
interface Boundary {
  readonly index: number;
  readonly offset: number;
}

export function reparse(old: SyntaxTree, newText: string): SyntaxTree {
  if (newText === old.text) return old;
  if (!old.isRecovered) {
    const edit = findChange(old.text, newText);
    const around = blocksAround(new RedNode(old.green).covering(edit.start, edit.oldEnd));
    for (const block of new Set([...around.slice(0, MAX_INNER_ATTEMPTS), ...around.slice(-1)])) {
      const tree = reparseBlock(old, block, edit);
      if (tree) return tree;
    }
  }
  return parse(newText, old.dialect);
}

function blocksAround(element: RedNode): RedNode[] {
  const blocks: RedNode[] = [];
  for (let node: RedNode | undefined = element; node; node = node.parent) {
    if (node.kind === K.Block || (node.kind === K.TableExpr && node.green.width >= LONG_TABLE)) blocks.push(node);
  }
  return blocks;
}

/** The parser descends at most once for each node on the way to a block, so this errs towards the nesting limit. */
function depthBound(block: RedNode): number {
  let depth = 0;
  for (let node = block.parent; node?.parent && depth < MAX_NESTING; node = node.parent) depth++;
  return depth;
}

function childrenOf({ green }: RedNode): readonly GreenElement[] {
  return isToken(green) ? [] : green.children;
}

/** The line break before an offset, if only spaces stand between them; otherwise -1. */
function lineBreakBefore(text: string, offset: number): number {
  let before = offset - 1;
  while (isBlank(text.charCodeAt(before))) before--;
  return isLineBreak(text.charCodeAt(before)) ? before : -1;
}

/** Whether the parser, before it started the statement at `offset`, had read nothing that the edit changed. */
function isClearOfEdit(old: SyntaxTree, offset: number, edit: TextChange): boolean {
  const lexer = new Lexer(old.text.slice(offset, edit.start), old.dialect);
  for (let count = 0; count < TOKEN_LOOKAHEAD; ) if (lexer.next().kind >= K.EndOfFile) count++;
  // The lexer itself looks ahead, but not past a line break.
  return /[\r\n]/.test(old.text.slice(offset + lexer.offset, edit.start));
}

/** Whether a child is a statement, or a field that the parser met after a separator. */
function startsAfresh(children: readonly GreenElement[], index: number): boolean {
  const { kind } = children[index] as GreenElement;
  if (!isFieldKind(kind)) return isStatementKind(kind);
  let before = index - 1;
  while (isTrivia((children[before] as GreenElement).kind)) before--;
  return [K.Comma, K.Semicolon, K.OpenBrace].includes((children[before] as GreenElement).kind);
}

function findRestart(old: SyntaxTree, block: RedNode, edit: TextChange): Boundary | undefined {
  const children = childrenOf(block);
  let index = 0;
  let offset = block.start;
  for (; index < children.length && offset < edit.start; index++) offset += (children[index] as GreenElement).width;
  while (index-- > 0) {
    offset -= (children[index] as GreenElement).width;
    const startsLine = startsAfresh(children, index) && lineBreakBefore(old.text, offset) >= 0;
    if (startsLine && isClearOfEdit(old, offset, edit)) return { index, offset };
  }
  return block.parent?.kind === K.Chunk ? { index: 0, offset: 0 } : undefined;
}

/** Parses statements until the parser lands on a boundary of the old block, which it returns. */
function parseToBoundary(p: Parser, block: RedNode, restart: Boundary, edit: TextChange): Boundary | undefined {
  const children = childrenOf(block);
  const isRoot = block.parent?.kind === K.Chunk;
  const isTable = block.kind === K.TableExpr;
  let { index, offset } = restart;
  let place: PlaceInTable = "before field";
  while (!p.hasUnclosed && !p.overflow && place !== "lost") {
    const oldOffset = p.tokenStart - edit.shift;
    if (isRoot && p.at(K.EndOfFile)) return { index: children.length, offset: block.end };
    if (oldOffset > block.end) return undefined;
    if (lineBreakBefore(edit.text, p.tokenStart) >= edit.oldEnd + edit.shift) {
      for (; offset < oldOffset; index++) offset += (children[index] as GreenElement).width;
      const next = children[index];
      const isAtEnd = isTable ? next?.kind === K.CloseBrace : !next;
      const resumes = isAtEnd || (next && place === "before field" && startsAfresh(children, index));
      if (offset === oldOffset && resumes) return { index, offset };
    }
    if (isTable ? p.at(K.CloseBrace) : !isRoot && endsBlock(p.kind)) return undefined;
    if (isTable) place = parseTablePart(p, place);
    else parseStatement(p);
  }
  return undefined;
}

function reparseBlock(old: SyntaxTree, block: RedNode, edit: TextChange): SyntaxTree | undefined {
  const restart = findRestart(old, block, edit);
  if (!restart) return undefined;
  const p = new Parser(edit.text, old.dialect, restart.offset);
  p.depth = depthBound(block);
  const resume = parseToBoundary(p, block, restart, edit);
  if (!resume) return undefined;

  p.start();
  const children = childrenOf(block);
  let green = new GreenNode(
    block.kind,
    children.slice(0, restart.index).concat(p.take(0), children.slice(resume.index)),
  );
  for (let node = block; node.parent; node = node.parent) {
    green = new GreenNode(node.parent.kind, childrenOf(node.parent).with(node.index, green));
  }
  const splice = (kept: readonly SyntaxProblem[], found: SyntaxProblem[]): SyntaxProblem[] => [
    // A problem that reaches past the restart spans the whole block, and grows with it.
    ...kept
      .filter(({ start }) => start < restart.offset)
      .map((problem) => (problem.end > restart.offset ? { ...problem, end: problem.end + edit.shift } : problem)),
    ...sortProblems(found),
    ...kept.filter(({ start }) => start >= resume.offset).map((problem) => shifted(problem, edit.shift)),
  ];
  const errors = splice(old.errors, p.errors);
  const violations = splice(old.violations, p.violations);
  return { text: edit.text, dialect: old.dialect, green, errors, violations, isRecovered: false };
}

function shifted(problem: SyntaxProblem, shift: number): SyntaxProblem {
  return { ...problem, start: problem.start + shift, end: problem.end + shift };
}
