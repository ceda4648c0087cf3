/** Blocks, and the functions and statements that hold them. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { lineIndentOf } from "../lines.ts";
import { type Control, type FunctionNode, type Item, type Items, type Token, topOf } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import { alignStatements } from "./alignment.ts";
import { printDangling, startRow } from "./rows.ts";

/** Prints statements at the present indentation. */
export function printStatements(p: Printer, block: Items): void {
  const { items } = block;
  const { keepBlankLinesAtBlockEdges } = p.options;
  const columns = alignStatements(p, items);
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const blankLines = index > 0 || keepBlankLinesAtBlockEdges ? blankLinesBetween(p, items[index - 1], item) : 0;
    startRow(p, item, blankLines);
    p.node(item.node, item.separator.length);
    p.endItem(item, item.separator, columns?.get(item));
    p.marks?.statementEnds.set(item.end, p.out.mark());
  }
  printDangling(p, block, keepBlankLinesAtBlockEdges);
}

function blankLinesBetween(p: Printer, previous: Item | undefined, item: Item): number {
  const bounds = p.options.blankLinesAfterFunction;
  if (!bounds || previous?.node.kind !== "Function") return p.blankLinesBefore(topOf(item));
  return Math.max(bounds.min, Math.min(topOf(item).newlines - 1, bounds.max));
}

/** Prints a block on the line of its keywords. */
function printInline(p: Printer, block: Items): void {
  const { out } = p;
  for (const item of block.items) {
    out.space();
    p.node(item.node);
    p.endItem(item, item.separator);
    if (!out.isTrial) p.marks?.statementEnds.set(item.end, out.mark());
  }
  out.space();
}

/** Prints a block and leaves the writer where `closer` goes. */
export function printBlock(p: Printer, block: Items, closer: Token): void {
  const { out, options } = p;
  if (p.isFlat) {
    printInline(p, block);
    return;
  }
  const isAboutBranch = describesBranch(p, block, closer);
  if (out.isTrial) {
    if (block.items.length > 0) {
      out.newline();
      out.text("");
    }
  } else if (isAboutBranch) {
    p.indented(options.indentWidth, () => printStatements(p, { ...block, dangling: [] }));
    printDangling(p, block, false);
  } else {
    p.indented(options.indentWidth, () => printStatements(p, block));
  }
  const isGapKept = closer.kind === K.Until || isAboutBranch;
  const keepsGap = options.keepBlankLinesAtBlockEdges || (options.layout === "stylua" && isGapKept);
  out.newline(keepsGap ? p.blankLinesBefore({ newlines: block.closingNewlines }) : 0);
}

function isBranch({ kind }: Token): boolean {
  return kind === K.Else || kind === K.Elseif;
}

/** Comments at the level of the `else` or `elseif` below them are about that branch, and stay at its level. */
function describesBranch({ options, source, out }: Printer, { items, dangling }: Items, closer: Token): boolean {
  if (dangling.length > 0 && closer.kind === K.Until && options.layout === "stylua") return true;
  if (dangling.length === 0 || !isBranch(closer)) return false;
  if (options.layout !== "stylua") return items.length > 0 && dangling.every((comment) => comment.gap <= closer.gap);
  // StyLua compares with the level that the branch will have, not the one that it had.
  const { indentWidth } = options;
  return dangling.every(({ start }) => lineIndentOf(source, start, indentWidth) < out.indent + indentWidth);
}

export function printFunction(p: Printer, node: FunctionNode): void {
  const { options } = p;
  if (!p.isFlat && !p.isMultiline(node)) p.unsettle();
  p.unwrapped(node.head);
  if (node.isNamed ? options.spaceBeforeFuncParen : options.spaceBeforeLambdaParen) p.out.space();
  const isStub = node.body.items.length === 0 && !p.isFlat && !p.isMultiline(node);
  // An empty function gains nothing from a line for its `end`, unless its parameters have taken several.
  const keepsEnd = isStub && p.fits(node.parameters, " end".length);
  p.node(node.parameters);
  if (keepsEnd) p.out.space();
  else printBlock(p, node.body, node.last);
  p.token(node.last);
}

export function printControl(p: Printer, node: Control): void {
  const { clauses, closer, condition } = node;
  for (const [index, clause] of clauses.entries()) {
    p.token(clause.keyword);
    if (clause.head && clause.opener) {
      p.layout.head(p, clause.head, clause);
      p.token(clause.opener);
    }
    printBlock(p, clause.body, clauses[index + 1]?.keyword ?? closer);
  }
  p.token(closer);
  if (condition) p.layout.head(p, condition, { keyword: closer, opener: undefined });
}
