/**
 * The parser's view of the tokens: one of lookahead, with trivia held back until it is known which node gets it.
 *
 * Invariant, on which incremental reparse relies: a problem starts inside the statement or comment that caused it.
 */
import type { Dialect } from "../dialect.ts";
import { parseCommentRun } from "../doc/comment-run.ts";
import type { Feature } from "../features.ts";
import { GreenBuilder, type GreenElement, GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import { countLineBreaks } from "../lexer/chars.ts";
import { Lexer, type TokenFault } from "../lexer/lexer.ts";
import { END_OF_FILE } from "../lexer/tokens.ts";
import { problemAt, type SyntaxProblem } from "../problem.ts";

/** A longer file is mostly data, whose few values recur. Sharing their nodes saves more than looking them up costs. */
const GENERATED_LENGTH = 1_000_000;

function isComment(kind: K): boolean {
  return kind === K.LineComment || kind === K.LongComment;
}

export class Cursor extends GreenBuilder {
  readonly text: string;
  readonly dialect: Dialect;
  readonly errors: SyntaxProblem[] = [];
  readonly violations: SyntaxProblem[] = [];

  token: GreenToken = END_OF_FILE;
  kind: K = K.EndOfFile;
  tokenStart = 0;
  /** Whether the token is the first code on its line. */
  startsLine = true;
  /** The indentation of the token's line, in characters. */
  indent = 0;
  previousStart = 0;
  previousEnd = 0;
  /** Set by an error and cleared by the next line, since what follows an error on its line is mostly its echo. */
  isQuiet = false;

  private readonly lexer: Lexer;
  private readonly trivia: GreenElement[] = [];
  private triviaCount = 0;
  private fault: TokenFault | undefined = undefined;

  /** `offset` is 0, or that of a token that starts a line. */
  constructor(text: string, dialect: Dialect, offset: number) {
    super();
    if (text.length > GENERATED_LENGTH) this.wrappers = new Map();
    this.text = text;
    this.dialect = dialect;
    this.lexer = new Lexer(text, dialect, offset);
    const preamble = offset === 0 ? this.lexer.preamble() : undefined;
    if (preamble) this.hold(preamble);
    this.lexer.lineStart = this.lexer.offset;
    this.advance();
  }

  /** A method, so that the compiler does not narrow `kind` across calls that change it. */
  at(kind: K): boolean {
    return this.kind === kind;
  }

  /** The kind of the token after this one. With `onSameLine`, a token on a later line counts as the end of the file. */
  peek(onSameLine = false): K {
    const { lexer } = this;
    const { offset, lineStart } = lexer;
    let kind = lexer.next().kind;
    while (kind < K.EndOfFile) kind = lexer.next().kind;
    if (onSameLine && lexer.lineStart !== lineStart) kind = K.EndOfFile;
    lexer.offset = offset;
    lexer.lineStart = lineStart;
    lexer.fault = undefined;
    return kind;
  }

  /** Marks the start of a node at the token, leaving the trivia before it to the parent. */
  start(): number {
    for (let index = 0; index < this.triviaCount; index++) this.add(this.trivia[index] as GreenElement);
    this.triviaCount = 0;
    return this.mark();
  }

  /** Adds the held trivia, except a comment that stands right above the token and so describes what starts there. */
  addTriviaAboveComment(): void {
    const held = this.trivia.slice(0, this.triviaCount);
    const gap = held.at(-1)?.width ?? 0;
    const isDescribed =
      held.length > 2 &&
      held.at(-2)?.kind === K.CommentRun &&
      countLineBreaks(this.text, this.tokenStart - gap, this.tokenStart) === 1;
    const kept = isDescribed ? held.slice(-2) : [];
    this.triviaCount -= kept.length;
    this.start();
    for (const element of kept) this.hold(element);
  }

  bump(): void {
    this.start();
    this.add(this.token);
    if (this.startsLine) this.isQuiet = false;
    if (this.fault !== undefined) this.isQuiet = this.reportFault(this.fault) || this.isQuiet;
    this.previousStart = this.tokenStart;
    this.previousEnd = this.lexer.offset;
    this.advance();
  }

  /** Consumes a name as a contextual keyword, or the reverse. */
  bumpAs(kind: K): void {
    this.token = new GreenToken(kind, this.token.text);
    this.bump();
  }

  eat(kind: K): boolean {
    if (this.kind !== kind) return false;
    this.bump();
    return true;
  }

  error(start: number, end: number, code: string, message: string): void {
    if (!this.isQuiet) this.errors.push(problemAt(start, end, code, message));
    this.isQuiet = true;
  }

  /** Reports at the token just consumed, which is also where something that is missing should follow. */
  errorAtPrevious(code: string, message: string): void {
    this.error(this.previousStart, this.previousEnd, code, message);
  }

  /** Reports code whose structure is clear, but which this dialect rejects. */
  violation(start: number, end: number, code: string, message: string): void {
    this.violations.push(problemAt(start, end, code, message));
  }

  /** Reports the token if the dialect lacks the feature that it starts. */
  require(feature: Feature): void {
    if (feature.isIn(this.dialect) || (this.isQuiet && !this.startsLine)) return;
    this.violation(this.tokenStart, this.tokenStart + this.token.width, feature.code, feature.explain(this.dialect));
  }

  private reportFault({ problem, isUnsupported }: TokenFault): boolean {
    (isUnsupported ? this.violations : this.errors).push(problem);
    return !isUnsupported;
  }

  private hold(trivia: GreenElement): void {
    this.trivia[this.triviaCount++] = trivia;
  }

  private advance(): void {
    const { lexer } = this;
    let token = lexer.next();
    while (token.kind < K.EndOfFile) {
      if (token.kind === K.Whitespace) {
        this.hold(token);
        token = lexer.next();
      } else {
        token = this.holdComments(token);
      }
    }
    this.token = token;
    this.kind = token.kind;
    this.tokenStart = lexer.offset - token.width;
    this.startsLine = lexer.lineStart >= this.previousEnd;
    if (this.startsLine) this.indent = this.tokenStart - lexer.lineStart;
    this.fault = lexer.fault;
    lexer.fault = undefined;
  }

  /** Holds the run that starts with a comment, and returns the first token after it that is not held. */
  private holdComments(first: GreenToken): GreenToken {
    const { lexer, text } = this;
    const start = lexer.offset - first.width;
    const trailsCode = lexer.lineStart < this.previousEnd;
    const pieces = [first];
    for (;;) {
      if (lexer.fault) this.reportFault(lexer.fault);
      lexer.fault = undefined;
      const gapStart = lexer.offset;
      let next = lexer.next();
      const gap = next.kind === K.Whitespace ? next : undefined;
      if (gap) next = lexer.next();
      if (trailsCode || !isComment(next.kind) || countLineBreaks(text, gapStart, gapStart + (gap?.width ?? 0)) > 1) {
        this.hold(parseCommentRun(text, start, pieces, this.errors));
        if (gap) this.hold(gap);
        return next;
      }
      if (gap) pieces.push(gap);
      pieces.push(next);
    }
  }
}
