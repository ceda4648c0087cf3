/**
 * Formats a selection. The statements around it are laid out as they would be in the whole file, and only the
 * target's part of that text is taken, so a range of a formatted file never changes.
 */
import type { Span } from "../../syntax/ast.ts";
import type { GreenNode } from "../../syntax/green.ts";
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { parse, type SyntaxTree } from "../../syntax/parse.ts";
import { RedNode } from "../../syntax/red.ts";
import { formatDocument, printerFor } from "../document.ts";
import { applyEdits, minimalEdits, type TextEdit } from "../edits.ts";
import { differenceBetween } from "../guard.ts";
import { ignoredSpans, isIgnored } from "../ignored.ts";
import { printStatements } from "../layout/blocks.ts";
import { lineIndentOf, lineStartOf, startsLine } from "../lines.ts";
import { Builder } from "../model/builder.ts";
import { callArguments } from "../model/expressions.ts";
import { buildParameters } from "../model/statements.ts";
import type { FormatOptions } from "../options.ts";
import type { Printer } from "../printer.ts";
import { type FormatResult, firstSyntaxError, guardRefusal, type Refusal, syntaxRefusal } from "../result.ts";
import {
  edgesOf,
  elementsOf,
  enclosingRun,
  fullContext,
  indentOf,
  listAround,
  ownContext,
  type Run,
  statementsAround,
  trimSelection,
  withoutIgnored,
} from "./target.ts";

/** Text that parses by itself once it stands between `before` and `after`, and the way to print it. */
interface Fragment extends Span {
  readonly before: string;
  readonly after: string;
  print(printer: Printer): void;
}

interface Request {
  readonly tree: SyntaxTree;
  readonly options: FormatOptions;
  /** Which of the edits are wanted. The guard sees only those. */
  readonly select: (edits: TextEdit[]) => TextEdit[];
}

/** The span may be reversed, empty or out of bounds. */
export function formatRange(tree: SyntaxTree, span: Span, options: FormatOptions): FormatResult {
  const clamp = (offset: number): number => Math.max(0, Math.min(offset || 0, tree.text.length));
  const start = clamp(Math.min(span.start, span.end));
  const end = clamp(Math.max(span.start, span.end));
  if (start === 0 && end === tree.text.length) return formatDocument(tree, options);
  return formatSelection({ tree, options, select: (edits) => edits }, { start, end });
}

export function formatSelection(request: Request, span: Span): FormatResult {
  const { tree } = request;
  const selection = trimSelection(tree.text, span);
  if (!selection) return { edits: [] };
  const inner = new RedNode(tree.green).covering(selection.start, selection.end);
  const list = listAround(inner, span.start === span.end ? span : selection);
  const result = list && formatList(request, list);
  if (result && "edits" in result) return result;

  const touched = statementsAround(tree.text, inner, selection);
  const target = touched && withoutIgnored(tree.text, touched);
  if (!target) return { edits: [] };
  return formatWithin(request, target, statementFragments(request, target)) ?? { edits: [] };
}

function formatList(request: Request, list: RedNode): FormatResult | undefined {
  const { tree } = request;
  if (isIgnored(ignoredSpans(tree.text, list), list.start)) return { edits: [] };
  const run = enclosingRun(tree.text, list);
  return formatWithin(request, list, [...(run ? statementFragments(request, run) : []), listFragment(request, list)]);
}

/** From the most context to the least: a syntax error in a neighbour must not stop the target. */
function statementFragments({ tree, options }: Request, target: Run): Fragment[] {
  const own = ownContext(tree.text, target);
  return [fullContext(tree.text, own, options), own].map((run) => ({
    start: run.start,
    end: run.end,
    before: "",
    after: "",
    print(printer) {
      printer.out.indent = indentOf(tree.text, run.block, options);
      const builder = new Builder(tree, run.start, options, ignoredSpans(tree.text, run.block, run));
      printStatements(printer, builder.block(elementsOf(run)));
    },
  }));
}

function listFragment({ tree, options }: Request, list: RedNode): Fragment {
  const { kind, start, end } = list;
  const green = list.green as GreenNode;
  return {
    start,
    end,
    before: kind === K.ParamList ? "function f" : "f",
    after: kind === K.ParamList ? " end" : "",
    print(printer) {
      const { out } = printer;
      const builder = new Builder(tree, start, options, ignoredSpans(tree.text, list));
      out.indent = lineIndentOf(tree.text, start, options.indentWidth);
      out.newline();
      out.text("", out.widthOf(tree.text.slice(lineStartOf(tree.text, start), start).trimStart()));
      if (kind === K.TableExpr) printer.node(builder.expression(green));
      else printer.node(kind === K.ArgList ? callArguments(builder, green, true) : buildParameters(builder, green));
    },
  };
}

/** Formats the target in the first fragment that is sound. Nothing, if the target does not survive as a unit. */
function formatWithin(
  request: Request,
  target: Run | RedNode,
  fragments: readonly Fragment[],
): FormatResult | undefined {
  const { tree, options } = request;
  let refusal: Refusal | undefined;
  for (const fragment of fragments) {
    const source = tree.text.slice(fragment.start, fragment.end);
    const original = parse(fragment.before + source + fragment.after, tree.dialect);
    // A missing `end` may be reported far from the statement that lacks it, so the fragment is parsed alone too.
    const alone = firstSyntaxError(original, options);
    const problem = firstSyntaxError(tree, options, fragment) ?? (alone && { ...alone, start: fragment.start });
    if (problem) {
      refusal = syntaxRefusal(tree, problem);
      continue;
    }
    const excerpt = printExcerpt(request, fragment, target);
    if (!excerpt) return undefined;
    const edits = request.select(
      minimalEdits(tree.text.slice(excerpt.start, excerpt.end), excerpt.text, excerpt.start),
    );
    if (edits.length === 0) return { edits };

    const start = Math.min(fragment.start, excerpt.start);
    const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const changed = parse(
      fragment.before + applyEdits(tree.text.slice(start, fragment.end), shifted) + fragment.after,
      tree.dialect,
    );
    const difference = differenceBetween(original, changed, options);
    return difference ? guardRefusal(difference) : { edits };
  }
  return refusal;
}

/** The target as the fragment's layout has it. */
function printExcerpt({ tree, options }: Request, fragment: Fragment, target: Run | RedNode): TextEdit | undefined {
  const { text } = tree;
  const printer = printerFor(text, options);
  printer.marks = { starts: new Map(), ends: new Map(), statementEnds: new Map() };
  fragment.print(printer);
  const { starts, ends, statementEnds } = printer.marks;
  const isList = target instanceof RedNode;
  const edges = isList ? { first: target.start, last: [target.end] } : edgesOf(target);
  const from = starts.get(edges.first);
  const endings = edges.last.flatMap((end) => (isList ? undefined : statementEnds.get(end)) ?? ends.get(end) ?? []);
  const to = endings.sort((a, b) => b.piece - a.piece)[0];
  if (!from || !to) return undefined;
  if (!isList && startsLine(text, target.start) && printer.out.startsLineAt(from)) {
    return { start: lineStartOf(text, target.start), end: target.end, text: printer.out.finish(from.piece, to.piece) };
  }
  // The line on which the target starts stays where it is, and the target's other lines follow it.
  const shift = lineIndentOf(text, target.start, options.indentWidth) - from.lineIndent;
  return { start: target.start, end: target.end, text: printer.out.finish(from.piece, to.piece, shift).trimStart() };
}
