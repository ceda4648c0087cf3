/** Formats a whole file. */
import type { GreenNode, GreenToken } from "../syntax/green.ts";
import { SyntaxKind as K } from "../syntax/kind.ts";
import { parse, type SyntaxTree } from "../syntax/parse.ts";
import { RedNode } from "../syntax/red.ts";
import { minimalEdits } from "./edits.ts";
import { differenceBetween } from "./guard.ts";
import { ignoredSpans } from "./ignored.ts";
import { printStatements } from "./layout/blocks.ts";
import { LUAFMT_LAYOUT } from "./layout/luafmt.ts";
import { STYLUA_LAYOUT } from "./layout/stylua/layout.ts";
import { lineEndingFor } from "./lines.ts";
import { Builder } from "./model/builder.ts";
import { topOf } from "./model/nodes.ts";
import type { FormatOptions } from "./options.ts";
import { Printer } from "./printer.ts";
import { type FormatResult, firstSyntaxError, guardRefusal, type Refusal, syntaxRefusal } from "./result.ts";
import { sortRequires } from "./sort-requires.ts";

/**
 * Some rules read the line breaks of the input, so a break that one pass adds can change what the next decides.
 * Such a pass is repeated until the text settles, which makes formatting twice the same as once.
 */
const MAX_PASSES = 6;

/** Lua allows 200 levels, and a callback takes up to three. This is room for a hundred of them, and fits the stack. */
const MAX_NESTING = 310;

export function formatDocument(tree: SyntaxTree, options: FormatOptions): FormatResult {
  const text = formatText(tree, options);
  return typeof text === "string" ? { edits: minimalEdits(tree.text, text) } : text;
}

export function formatText(tree: SyntaxTree, options: FormatOptions): string | Refusal {
  const isTooDeep = tree.errors[0]?.code === "nesting-limit";
  let current = isTooDeep ? parse(tree.text, { ...tree.dialect, nestingLimit: MAX_NESTING }) : tree;
  const problem = firstSyntaxError(current, options);
  if (problem) return syntaxRefusal(current, problem);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    if (options.sortRequires) current = sortRequires(current);
    const printer = printerFor(current.text, options);
    const text = printFile(current, printer);
    if (text === current.text) break;
    const next = parse(text, current.dialect);
    const difference = differenceBetween(current, next, options);
    if (difference) return guardRefusal(difference);
    current = next;
    if (!printer.isUnsettled || printer.isLastPass) break;
  }
  return current.text;
}

export function printerFor(text: string, options: FormatOptions): Printer {
  return new Printer(options, options.layout === "stylua" ? STYLUA_LAYOUT : LUAFMT_LAYOUT, text);
}

function printFile(tree: SyntaxTree, printer: Printer): string {
  const { options } = printer;
  const { children } = tree.green.children[0] as GreenNode;
  const block = new Builder(tree, 0, options, ignoredSpans(tree.text, new RedNode(tree.green))).block(children);
  printStatements(printer, block);
  const body = printer.out.finish();
  const lineEnding = lineEndingFor(tree.text, options);
  let preamble = children[0]?.kind === K.Preamble ? (children[0] as GreenToken).text : "";
  const hasShebang = preamble.includes("#");
  const top = block.items[0] ? topOf(block.items[0]) : block.dangling[0];
  if (top && hasShebang) preamble += lineEnding.repeat(1 + printer.blankLinesBefore(top));
  // StyLua keeps a blank line at the top of a file that holds only comments.
  else if (top?.newlines && block.items.length === 0 && options.layout === "stylua") preamble += lineEnding;
  return preamble + body + (options.insertFinalNewline && (hasShebang || body !== "") ? lineEnding : "");
}
