/**
 * The state that the grammar shares, and its means of recovery.
 *
 * A missing `end` is only noticed at the end of the file, after every block has taken the `end` of the one around
 * it. So a first parse notes the *suspects*: constructs that were never closed, or closed further left than they
 * opened. A second parse ends those, and only those, where the indentation says that they end.
 */
import type { Dialect } from "../dialect.ts";
import { GreenNode } from "../green.ts";
import { isClosingBracket, isKeyword, SyntaxKind as K } from "../kind.ts";
import { MISSING_NAME, spellingOf } from "../lexer/tokens.ts";
import { problemAt, type SyntaxProblem } from "../problem.ts";
import { Cursor } from "./cursor.ts";

/** Lua's own limit. It also bounds the stack of every recursive walk over a tree. */
export const MAX_NESTING = 200;

const MISSING_EXPR = new GreenNode(K.MissingExpr, []);

/** The token that starts a block or a bracketed list. */
export interface Opener {
  readonly text: string;
  readonly start: number;
  readonly indent: number;
  readonly isSuspect: boolean;
}

export function endsBlock(kind: K): boolean {
  return kind === K.End || kind === K.Else || kind === K.Elseif || kind === K.Until || kind === K.EndOfFile;
}

export class Parser extends Cursor {
  /** The offsets of the openers that a second parse should end by indentation. */
  readonly suspects = new Set<number>();
  hasUnclosed = false;
  /** Set once the nesting limit is passed; the rest of the file is then one `Error` node. */
  overflow: SyntaxProblem | undefined = undefined;
  depth = 0;
  /** In the middle of `c ? a : b`, where a colon starts no method call. */
  isBeforeTernaryColon = false;

  private readonly knownSuspects: ReadonlySet<number> | undefined;

  constructor(text: string, dialect: Dialect, offset: number, knownSuspects?: ReadonlySet<number>) {
    super(text, dialect, offset);
    this.knownSuspects = knownSuspects;
  }

  /** Consumes the token as the start of something that must be closed. */
  open(): Opener {
    const { tokenStart: start, indent } = this;
    const opener = { text: this.token.text, start, indent, isSuspect: this.knownSuspects?.has(start) ?? false };
    this.bump();
    return opener;
  }

  /** Whether the indentation shows that the token is no longer part of a suspect. */
  isOutside(opener: Opener): boolean {
    if (!(opener.isSuspect && this.startsLine)) return false;
    const closes = endsBlock(this.kind) || isClosingBracket(this.kind);
    return closes ? this.indent < opener.indent : this.indent <= opener.indent && this.kind !== K.ColonColon;
  }

  close(opener: Opener, closer: K): boolean {
    const isWord = isKeyword(closer);
    if (this.kind === closer && !this.isOutside(opener)) {
      if (this.startsLine && this.indent < opener.indent) this.suspects.add(opener.start);
      this.bump();
      return true;
    }
    this.hasUnclosed = true;
    this.suspects.add(opener.start);
    const message = `This \`${opener.text}\` is not closed. Add \`${spellingOf(closer)}\` where it ends.`;
    this.error(opener.start, opener.start + opener.text.length, isWord ? "miss-end" : "miss-symbol", message);
    return false;
  }

  expect(kind: K): boolean {
    if (this.eat(kind)) return true;
    this.errorAtPrevious("miss-symbol", `Add \`${spellingOf(kind)}\` after this.`);
    return false;
  }

  /** A keyword is taken for a name only if it touches the token before it, or if `=` or `,` follows. */
  atName(): boolean {
    if (!isKeyword(this.kind)) return this.kind === K.Name;
    const next = this.peek(true);
    return this.tokenStart === this.previousEnd || next === K.Equal || next === K.Comma;
  }

  expectName(code = "miss-name"): void {
    if (this.eat(K.Name)) return;
    if (this.atName()) this.keywordAsName();
    else this.missingName(code);
  }

  keywordAsName(): void {
    const { text } = this.token;
    this.bumpAs(K.Name);
    this.errorAtPrevious(
      "keyword",
      `\`${text}\` is a keyword. Choose another name, or for a field write \`["${text}"]\`.`,
    );
  }

  missingName(code: string): void {
    this.add(MISSING_NAME);
    this.errorAtPrevious(code, "Write a name after this.");
  }

  missingExpression(): K {
    this.add(MISSING_EXPR);
    this.errorAtPrevious("miss-exp", "Write an expression after this.");
    return K.MissingExpr;
  }

  /** Consumes a token that fits nowhere. */
  skipUnexpected(): void {
    const { kind, text } = this.token;
    const mark = this.start();
    this.bump();
    this.finish(K.Error, mark);
    const advice = endsBlock(kind) || isClosingBracket(kind) ? "closes nothing" : "is not expected here";
    this.errorAtPrevious(
      kind === K.Unknown ? "unknown-symbol" : "unexpect-symbol",
      `\`${text}\` ${advice}. Remove it.`,
    );
  }

  /** Goes one level deeper, or gives up on the file. The caller undoes a success with `depth--`. */
  descend(): boolean {
    if (this.depth < (this.dialect.nestingLimit ?? MAX_NESTING)) {
      this.depth++;
      return true;
    }
    const message = `Lua allows ${MAX_NESTING} levels of nesting. Move part of this into a local or a function.`;
    this.overflow ??= problemAt(this.previousStart, this.previousEnd, "nesting-limit", message);
    return false;
  }

  skipToEndOfFile(): void {
    const mark = this.start();
    while (this.kind !== K.EndOfFile) this.bump();
    this.finish(K.Error, mark);
  }
}
