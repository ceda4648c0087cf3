/**
 * Turns green tokens, fed in source order, into the formatter's tokens with their comments attached.
 *
 * A comment trails the token before it on its line, or else leads the next. A token that is skipped leaves its
 * comments to its neighbours, so no comment depends on a separator or parenthesis that may go.
 */
import { type GreenElement, GreenNode, isToken } from "../../syntax/green.ts";
import { isClosingBracket, SyntaxKind as K } from "../../syntax/kind.ts";
import { triviaTokens } from "../../syntax/trivia.ts";
import { type Comment, NO_COMMENTS, storedWidth, type Token } from "./nodes.ts";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

function isOpener(kind: K): boolean {
  return kind === K.OpenParen || kind === K.OpenBrace || kind === K.OpenBracket;
}

export class TokenReader {
  /** Grows with each line break read, so that two readings tell whether a construct spans lines. */
  lineBreaks = 0;
  /** Where the last separator stood, if no token has come since. */
  private separatorStart = -1;
  private previous: Token | undefined;
  private lastComment: Comment | undefined;
  private pending: Comment[] | undefined;
  private commentsBefore = 0;
  private newlines = 0;
  private gap = 0;

  constructor(
    public offset: number,
    private readonly widthOf: (text: string) => number,
  ) {}

  /** Whether a comment has been read since the last token. */
  get isAfterComment(): boolean {
    return this.lastComment !== undefined;
  }

  trivia(element: GreenElement): void {
    if (isToken(element)) {
      this.plainTrivia(element.kind, element.text, undefined);
      return;
    }
    for (const child of element.children) {
      if (isToken(child)) {
        this.plainTrivia(child.kind, child.text, undefined);
        continue;
      }
      for (const [index, { kind, text }] of triviaTokens(new GreenNode(K.CommentRun, [child])).entries()) {
        this.plainTrivia(kind, text, index === 0 ? child : undefined);
      }
    }
  }

  /** `length` is that of the source, which `text` may respell; 0 for a token that is added. */
  token(kind: K, text: string, length: number): Token {
    const leading = this.pending ?? this.inlineCommentsFor(kind);
    const { offset: start, newlines, gap, commentsBefore } = this;
    const width = kind > K.LongString ? text.length : storedWidth(this.widthOf(text));
    this.offset += length;
    this.previous = {
      kind,
      text,
      width,
      start,
      end: this.offset,
      newlines,
      gap,
      commentsBefore,
      leading,
      trailing: NO_COMMENTS,
    };
    this.pending = this.lastComment = undefined;
    this.separatorStart = -1;
    this.newlines = this.gap = 0;
    return this.previous;
  }

  skip(width: number): void {
    this.offset += width;
  }

  /** Goes back to before the comments on the lines above, which then count as part of the next token. */
  rewindComments(): void {
    const first = this.pending?.[0];
    if (!first) return;
    this.offset = first.start;
    this.newlines = first.newlines;
    this.pending = this.lastComment = undefined;
  }

  /** Skips a closing bracket with the line breaks before it, so that a comment after it still trails the code. */
  skipCloser(width: number): void {
    this.offset += width;
    this.newlines = 0;
  }

  /** Forgets the blank lines since the last token, among the comments too. */
  closeUp(): void {
    this.newlines = Math.min(this.newlines, 1);
    this.pending = this.pending?.map((comment) => ({ ...comment, newlines: Math.min(comment.newlines, 1) }));
  }

  skipSeparator(): void {
    if (this.separatorStart < 0) this.separatorStart = this.offset;
    this.offset++;
  }

  /** Removes and returns the comments on their own lines since the last token, and the line breaks after them. */
  takeDangling(): { dangling: readonly Comment[]; closingNewlines: number } {
    const dangling = this.pending ?? NO_COMMENTS;
    this.pending = undefined;
    return { dangling, closingNewlines: this.newlines };
  }

  /** In `f(--[[a]] x, --[[b]] y)` the comments describe what follows them. */
  private inlineCommentsFor(kind: K): readonly Comment[] {
    const { previous } = this;
    if (!previous || !this.lastComment || this.newlines > 0 || isClosingBracket(kind)) return NO_COMMENTS;
    if (this.separatorStart < 0 && !isOpener(previous.kind)) return NO_COMMENTS;
    const moved = previous.trailing.filter((comment) => comment.start > this.separatorStart);
    previous.trailing = previous.trailing.slice(0, previous.trailing.length - moved.length);
    return moved;
  }

  private plainTrivia(kind: K, text: string, tag: GreenNode | undefined): void {
    if (kind === K.Whitespace) this.whitespace(text);
    else if (kind !== K.Preamble) this.comment(text, kind === K.LongComment, tag);
    this.offset += text.length;
  }

  private whitespace(text: string): void {
    let newlines = 0;
    let gap = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(index + 1) !== LINE_FEED)) newlines++;
      gap = code === LINE_FEED || code === CARRIAGE_RETURN ? 0 : gap + 1;
    }
    this.gap = gap;
    if (newlines === 0) return;
    if (this.lastComment && this.newlines === 0) this.lastComment.closesLine ||= this.standsApart(this.lastComment);
    // Not a sum: a skipped token on a line of its own leaves no blank line.
    this.newlines = Math.max(this.newlines, newlines);
    this.lineBreaks++;
  }

  /** Whether a long comment at the end of a line keeps that place. One that is just part of an expression does not. */
  private standsApart(comment: Comment): boolean {
    const followsSeparator = this.separatorStart >= 0 && comment.start > this.separatorStart;
    return !!this.pending || followsSeparator || isOpener(this.previous!.kind) || /[\r\n]/.test(comment.text);
  }

  private comment(text: string, isLong: boolean, tag: GreenNode | undefined): void {
    const { offset: start, newlines, gap, previous } = this;
    const end = start + text.length;
    this.commentsBefore++;
    this.lastComment = { text, isLong, tag, closesLine: !isLong, isAsWritten: isLong, start, end, newlines, gap };
    if (this.pending) this.pending.push(this.lastComment);
    else if (previous && newlines === 0) previous.trailing = [...previous.trailing, this.lastComment];
    else this.pending = [this.lastComment];
    this.newlines = this.gap = 0;
  }
}
