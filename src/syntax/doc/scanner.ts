/**
 * Reads the tokens of one tag, across the lines that continue it.
 *
 * Annotations end in free prose, so they cannot be cut into tokens ahead of the grammar. The grammar says what it
 * wants next, and the scanner takes that if it is there.
 */
import { GreenBuilder, GreenNode, GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import { Char, isNamePart, isWhitespace } from "../lexer/chars.ts";
import { PUNCTUATION } from "../lexer/tokens.ts";
import { problemAt, type SyntaxProblem } from "../problem.ts";
import type { CommentLine } from "./lines.ts";

const MISSING_TYPE = new GreenNode(K.MissingType, []);
const ONE_SPACE = new GreenToken(K.DocMargin, " ");
const THREE_DASHES = new GreenToken(K.DocMargin, "---");

/** How far ahead the grammar's patterns look, so that a very long line is not scanned again for each token. */
const MAX_LOOKAHEAD = 256;

export class DocScanner extends GreenBuilder {
  /** The index of the current line. */
  line: number;
  /** Where the next token starts. */
  offset = 0;
  /** The first problem, which is the only one that a tag reports. */
  problem: SyntaxProblem | undefined = undefined;
  /** How many brackets are open. Inside any, a line break is a space. */
  brackets = 0;
  depth = 0;
  /** Whether `T - U` is likelier than a dash before a description. */
  expectsArithmetic = false;

  private readonly text: string;
  private readonly lines: readonly CommentLine[];
  private limit = 0;
  /** The end of what the tree holds so far. */
  private written: number;
  private previousStart = 0;
  private previousEnd = 0;
  private isTrying = false;

  constructor(text: string, lines: readonly CommentLine[], line: number) {
    super();
    this.text = text;
    this.lines = lines;
    this.line = line;
    this.written = (lines[line] as CommentLine).start;
    this.enterLine(line);
  }

  get atLineEnd(): boolean {
    return this.offset >= this.limit;
  }

  /** Whether nothing stands between the last token and the next. */
  get isAdjacent(): boolean {
    return this.offset === this.previousEnd;
  }

  get previousText(): string {
    return this.text.slice(this.previousStart, this.previousEnd);
  }

  /** The upcoming text of the line. */
  ahead(): string {
    return this.text.slice(this.offset, Math.min(this.limit, this.offset + MAX_LOOKAHEAD));
  }

  restOfLine(): string {
    return this.text.slice(this.offset, this.limit);
  }

  roleOfLine(distance: number): CommentLine["role"] | undefined {
    return this.lines[this.line + distance]?.role;
  }

  at(symbol: string): boolean {
    return this.offset + symbol.length <= this.limit && this.text.startsWith(symbol, this.offset);
  }

  sees(pattern: RegExp): boolean {
    return pattern.test(this.ahead());
  }

  /** The name that starts here, or "". It may hold `.`, `-` and `*`, but `...` and `--` end it, as does a last dot. */
  word(): string {
    const { text, limit } = this;
    let end = this.offset;
    for (; end < limit; end++) {
      const code = text.charCodeAt(end);
      if (isNamePart(code) && !isSpace(code)) continue;
      if (end === this.offset) break;
      const joins = (code === Char.Dot || code === Char.Minus) && isNamePart(text.charCodeAt(end + 1));
      if (!joins && code !== Char.Star) break;
    }
    return text.slice(this.offset, end);
  }

  /** Marks the start of a node at the next token. */
  start(): number {
    this.writeMargin(this.offset);
    return this.mark();
  }

  bump(kind: K, width: number): void {
    this.addToken(new GreenToken(kind, this.text.slice(this.offset, this.offset + width)));
  }

  eat(symbol: string): boolean {
    if (!this.at(symbol)) return false;
    this.addToken(PUNCTUATION.get(symbol) as GreenToken);
    return true;
  }

  /** Takes what an anchored pattern matches. */
  eatMatch(kind: K, pattern: RegExp): boolean {
    const width = pattern.exec(this.restOfLine())?.[0].length ?? 0;
    if (width > 0) this.bump(kind, width);
    return width > 0;
  }

  eatName(): boolean {
    const word = this.word();
    if (word !== "") this.addToken(new GreenToken(K.Name, word));
    return word !== "";
  }

  eatKeyword(keyword: string): boolean {
    if (!this.at(keyword) || this.word() !== keyword) return false;
    this.addToken(new GreenToken(K.DocKeyword, keyword));
    return true;
  }

  expect(symbol: string): boolean {
    return this.eat(symbol) || this.fail("luadoc-miss-symbol", `Add \`${symbol}\` after this.`);
  }

  expectName(code: string, what: string): boolean {
    return this.eatName() || this.fail(code, `Write ${what} after this.`);
  }

  missingType(code = "luadoc-miss-type-name"): void {
    this.add(MISSING_TYPE);
    this.fail(code, "Write a type after this.");
  }

  /** Reports at the last token. Returns false, for the caller to pass on. */
  fail(code: string, message: string): false {
    this.problem ??= problemAt(this.previousStart, this.previousEnd, code, message);
    return false;
  }

  eatText(): void {
    if (!this.atLineEnd) this.bump(K.DocText, this.limit - this.offset);
  }

  nextLine(): void {
    this.enterLine(this.line + 1);
  }

  /** Moves past a line's end and its remark (`# text`, `-- text`), if the tag can go on below. */
  continueBelow(): void {
    while (this.problem === undefined && (this.atLineEnd || this.at("#") || this.at("--") || this.at("@"))) {
      const role = this.roleOfLine(1);
      if (role !== "prose" && role !== "unionLine") return;
      this.eatText();
      this.nextLine();
    }
  }

  /** Parses something that may turn out to be prose, and undoes it if so. Attempts do not nest, to stay linear. */
  attempt(parse: () => void): boolean {
    if (this.isTrying || this.brackets > 0 || this.problem) {
      parse();
      return true;
    }
    const { line, offset, limit, written, previousStart, previousEnd } = this;
    const mark = this.mark();
    this.isTrying = true;
    parse();
    this.isTrying = false;
    if (this.problem === undefined) return true;
    this.take(mark);
    Object.assign(this, { line, offset, limit, written, previousStart, previousEnd, problem: undefined });
    return false;
  }

  /** Ends the tag with the comment that it has reached. */
  finishTag(): GreenNode {
    this.eatText();
    this.writeMargin((this.lines[this.line] as CommentLine).end);
    return this.finish(K.Tag, 0);
  }

  private addToken(token: GreenToken): void {
    this.writeMargin(this.offset);
    this.add(token);
    this.previousStart = this.offset;
    this.offset += token.width;
    this.previousEnd = this.offset;
    this.written = this.offset;
    this.skipSpace();
  }

  private writeMargin(end: number): void {
    if (end <= this.written) return;
    const margin = this.text.slice(this.written, end);
    this.add(margin === " " ? ONE_SPACE : margin === "---" ? THREE_DASHES : new GreenToken(K.DocMargin, margin));
    this.written = end;
  }

  private enterLine(index: number): void {
    const line = this.lines[index] as CommentLine;
    this.line = index;
    this.offset = line.contentStart;
    this.limit = line.contentEnd;
    this.skipSpace();
  }

  private skipSpace(): void {
    while (this.offset < this.limit && isSpace(this.text.charCodeAt(this.offset))) this.offset++;
  }
}

/** Text that is pasted from a web page, or typed with an input method, has spaces that Lua code may not. */
function isSpace(code: number): boolean {
  return isWhitespace(code) || code === Char.NoBreakSpace || code === Char.IdeographicSpace;
}
