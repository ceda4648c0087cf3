/**
 * The check that formatting has changed nothing but what it may. The output is parsed again, and the two trees must
 * have the same structure, the same tokens and the same comments in the same places.
 *
 * It reads green trees and shares no decision with the printer. It overlooks: spacing, separators, the parentheses
 * of calls and those that group nothing, the choice of quotes, a backslash that escapes nothing, a leading zero, and the
 * kind of line ending.
 */
import type { Dialect } from "../syntax/dialect.ts";
import { type GreenElement, type GreenNode, type GreenToken, isToken, textOf } from "../syntax/green.ts";
import { SyntaxKind as K } from "../syntax/kind.ts";
import { revealTrailBytes } from "../syntax/lexer/trail-bytes.ts";
import type { SyntaxTree } from "../syntax/parse.ts";
import { triviaTokens } from "../syntax/trivia.ts";
import { innerOf, isMultiValued, unescapeQuotes, withLeadingZero, withoutIdleEscapes } from "./model/notation.ts";
import type { FormatOptions } from "./options.ts";
import { firstSyntaxError } from "./result.ts";
import { LINE_BREAK } from "./writer.ts";

/** A token or a comment; or the kind of a node that starts, or `END` where one ends. */
type Event = GreenToken | number;
const END = -1;

interface Frame {
  readonly children: readonly GreenElement[];
  index: number;
  readonly kind: K;
  /** It gives no events of its own. */
  readonly isSilent: boolean;
  readonly parent: Frame | undefined;
}

/** Walks elements in source order, giving the code one event at a time and collecting the comments on the way. */
class Walk {
  readonly comments: { readonly token: GreenToken; readonly place: number }[] = [];
  readonly tags: GreenNode[] = [];
  /** The names and literals so far. No comment may move across one. */
  private place = 0;
  private frame: Frame | undefined;

  constructor(elements: readonly GreenElement[]) {
    this.frame = { children: elements, index: 0, kind: K.Block, isSilent: true, parent: undefined };
  }

  next(): Event | undefined {
    for (let { frame } = this; frame; { frame } = this) {
      const child = frame.index < frame.children.length ? frame.children[frame.index++] : undefined;
      if (child === undefined) {
        this.frame = frame.parent;
        if (!frame.isSilent) return END;
      } else if (child.kind === K.CommentRun) {
        for (const part of (child as GreenNode).children) if (!isToken(part)) this.tags.push(part);
        for (const token of triviaTokens(child)) {
          if (token.kind !== K.Whitespace) this.comments.push({ token, place: this.place });
        }
      } else if (isToken(child)) {
        if (child.kind >= K.Name && child.kind <= K.LongString) this.place++;
        if (!isPunctuation(child.kind)) return child;
      } else if (child.kind !== K.EmptyStatement) {
        const isSilent = child.kind === K.ParenExpr && !groups(child, frame.kind);
        this.frame = {
          children: child.children,
          index: 0,
          kind: isSilent ? frame.kind : child.kind,
          isSilent,
          parent: frame,
        };
        if (!isSilent) return child.kind;
      }
    }
    return undefined;
  }
}

/** What the structure of the tree already says. */
function isPunctuation(kind: K): boolean {
  return (
    kind === K.Whitespace || kind === K.Comma || kind === K.Semicolon || kind === K.OpenParen || kind === K.CloseParen
  );
}

/** Whether parentheses do something that the tree does not show: cut values to one, or order a chain of `..`. */
function groups(paren: GreenNode, parent: K): boolean {
  const inner = innerOf(paren);
  if (inner.kind === K.BinaryExpr) return parent === K.BinaryExpr;
  return isMultiValued(inner) && (parent === K.ExprList || parent === K.ArgList || parent === K.PositionalField);
}

function meaningOf({ kind, text }: GreenToken, dialect: Dialect): string {
  switch (kind) {
    case K.String:
      return unescapeQuotes(withoutIdleEscapes(revealTrailBytes(text.slice(1, -1), dialect))).replace(LINE_BREAK, "\n");
    case K.Number:
      return withLeadingZero(text);
    case K.LineComment:
      return text.replace(/^-+/, "$&:").replace(/\s+/g, "");
    default:
      return text.replace(LINE_BREAK, "\n");
  }
}

function isSame(a: Event | undefined, b: Event | undefined, dialect: Dialect): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a.kind !== b.kind) return false;
  return a.text === b.text || meaningOf(a, dialect) === meaningOf(b, dialect);
}

/** What differs, as a noun phrase; nothing if the two are the same program with the same comments. */
export function differenceBetween(before: SyntaxTree, after: SyntaxTree, options: FormatOptions): string | undefined {
  if (firstSyntaxError(after, options)) return "valid code into invalid";
  const old = new Walk(before.green.children);
  const fresh = new Walk(after.green.children);
  const inCode = differenceOfWalks(old, fresh, before.dialect);
  if (inCode) return inCode;
  for (let index = 0; index < Math.max(old.comments.length, fresh.comments.length); index++) {
    const comment = old.comments[index];
    const other = fresh.comments[index];
    if (comment?.place !== other?.place || !isSame(comment?.token, other?.token, before.dialect)) {
      return `the comment \`${(comment ?? other)!.token.text.slice(0, 40)}\``;
    }
  }
  const misread = old.tags.find((tag, index) => structureOf(tag) !== structureOf(fresh.tags[index]));
  return misread && `the annotation \`${textOf(misread).slice(0, 40)}\``;
}

/** The same, but for comments. */
export function differenceInCode(before: SyntaxTree, after: SyntaxTree): string | undefined {
  return differenceOfWalks(new Walk(before.green.children), new Walk(after.green.children), before.dialect);
}

function differenceOfWalks(old: Walk, fresh: Walk, dialect: Dialect): string | undefined {
  let near = "";
  for (
    let event = old.next(), other = fresh.next();
    event !== undefined || other !== undefined;
    event = old.next(), other = fresh.next()
  ) {
    if (typeof event === "object") near = event.text;
    if (!isSame(event, other, dialect)) return `the code near \`${near.slice(0, 40)}\``;
  }
  return undefined;
}

/** How an annotation was parsed. Its text is compared with the other comments'. */
function structureOf(element: GreenElement | undefined): string {
  if (element === undefined || element.kind === K.DocMargin) return "";
  return isToken(element) ? `${element.kind} ` : `${element.kind}(${element.children.map(structureOf).join("")})`;
}
