/** The choices of spelling that leave a program as it is: quotes, leading zeros and optional parentheses. */
import type { Dialect } from "../../syntax/dialect.ts";
import { type GreenElement, type GreenNode, type GreenToken, textOf } from "../../syntax/green.ts";
import { isTrivia, SyntaxKind as K } from "../../syntax/kind.ts";
import { concealTrailBytes, revealTrailBytes } from "../../syntax/lexer/trail-bytes.ts";
import type { FormatOptions } from "../options.ts";

const ESCAPE_OR_QUOTE = /\\[\s\S]|["']/g;
const IDLE_ESCAPE = /^\\[^\r\n"'\\\dabfnrtuvxz]/;

export function spellString(text: string, { layout, quoteStyle }: FormatOptions, dialect: Dialect): string {
  if (text[0] === "`") return text;
  const written = revealTrailBytes(text, dialect);
  const revealed = requoted(layout === "stylua" ? withoutIdleEscapes(written) : written, quoteStyle);
  const spelt = concealTrailBytes(revealed, dialect);
  // A backslash that is half of a character cannot be taken away.
  return revealTrailBytes(spelt, dialect) === revealed ? spelt : text;
}

function requoted(text: string, style: FormatOptions["quoteStyle"]): string {
  if (style === "Preserve") return text;
  const preferred = style.endsWith("Double") ? '"' : "'";
  const body = text.slice(1, -1);
  if (!body.includes('"') && !body.includes("'")) return text[0] === preferred ? text : preferred + body + preferred;

  const other = preferred === '"' ? "'" : '"';
  const marks: readonly string[] = body.match(ESCAPE_OR_QUOTE) ?? [];
  const occurrences = (quote: string): number => marks.filter((mark) => mark.endsWith(quote)).length;
  if ((style === "Double" || style === "Single") && (text[0] === preferred || marks.includes(preferred))) return text;
  const quote = style.startsWith("Prefer") && occurrences(preferred) > occurrences(other) ? other : preferred;
  return quote + unescapeQuotes(body).replace(ESCAPE_OR_QUOTE, (mark) => (mark === quote ? `\\${mark}` : mark)) + quote;
}

/** Lua 5.1 reads `\-` as `-`, and StyLua writes it so. */
export function withoutIdleEscapes(text: string): string {
  return text.includes("\\")
    ? text.replace(ESCAPE_OR_QUOTE, (mark) => (IDLE_ESCAPE.test(mark) ? mark[1]! : mark))
    : text;
}

export function unescapeQuotes(body: string): string {
  return body.replace(ESCAPE_OR_QUOTE, (mark) => (mark === '\\"' || mark === "\\'" ? mark[1]! : mark));
}

export function withLeadingZero(number: string): string {
  return number[0] === "." ? `0${number}` : number;
}

export function significantChildren(node: GreenNode): GreenElement[] {
  return node.children.filter((child) => !isTrivia(child.kind));
}

export function innerOf(paren: GreenNode): GreenNode {
  return significantChildren(paren)[1] as GreenNode;
}

/** A call or `...`, which parentheses cut to one value. */
export function isMultiValued(expression: GreenNode): boolean {
  return expression.kind === K.CallExpr || expression.children[0]?.kind === K.Ellipsis;
}

/** Where an expression stands, as far as its parentheses care. */
export type Position = "value" | "condition" | "prefix" | "left" | "base" | "negated";

/** Whether StyLua drops these parentheses. It keeps those around operators even where precedence makes them idle. */
export function isRedundant(paren: GreenNode, position: Position): boolean {
  if (position === "prefix" || holdsComment(paren)) return false;
  const inner = innerOf(paren);
  if (position === "condition" || inner.kind === K.ParenExpr) return true;
  if (inner.kind === K.UnaryExpr) {
    let operand = inner;
    while (operand.kind === K.UnaryExpr) operand = operand.children.at(-1) as GreenNode;
    const operator = inner.children[0] as GreenToken;
    if (position === "left" && operator.kind === K.Not) return false;
    if (position === "base" || (position === "negated" && operator.kind === K.Minus)) return false;
    return operand.kind !== K.BinaryExpr && !isMultiValued(operand);
  }
  return (
    !isMultiValued(inner) && inner.kind !== K.BinaryExpr && inner.kind !== K.TernaryExpr && inner.kind !== K.LambdaExpr
  );
}

/** But for one on the line of the `)` before it, as in `(a --[[@as T]])`. */
function holdsComment({ children }: GreenNode): boolean {
  const first = children.findIndex((child) => child.kind === K.CommentRun);
  if (first < 0) return false;
  return children
    .slice(first - 1, -1)
    .some(
      (child, index) => (index > 0 && !isTrivia(child.kind)) || (isTrivia(child.kind) && /[\r\n]/.test(textOf(child))),
    );
}

/** Whether a call's arguments, if they are one string or one table, are to have parentheses. */
export function callParensFor(args: GreenNode, options: FormatOptions): FormatOptions["stringCallParens"] {
  if (options.stringCallParens === "Preserve" && options.tableCallParens === "Preserve") return "Preserve";
  const children = significantChildren(args);
  const only = children.length === 1 ? children[0] : children.length === 3 ? children[1] : undefined;
  if (only?.kind === K.TableExpr) return options.tableCallParens;
  const token = only?.kind === K.LiteralExpr ? (only as GreenNode).children[0] : undefined;
  return token?.kind === K.String || token?.kind === K.LongString ? options.stringCallParens : "Preserve";
}
