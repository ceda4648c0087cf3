/** Cuts Lua text into tokens, trivia included. It has no state but its offset, so it can start at any token. */
import type { Dialect } from "../dialect.ts";
import { FEATURES, type Feature, hasLua51Grammar } from "../features.ts";
import { GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import { problemAt, type SyntaxProblem } from "../problem.ts";
import {
  Char,
  closingLongBracket,
  isDigit,
  isLineBreak,
  isNamePart,
  isNameStart,
  isWhitespace,
  lineEnd,
  longBracketWidth,
} from "./chars.ts";
import { numeralEnd, numeralFeatures } from "./numbers.ts";
import { escapeProblem, skipEscape, unclosedStringAdvice } from "./strings.ts";
import { END_OF_FILE, INDENTS, mixHash, punctuationAt, SPACE, TokenCache } from "./tokens.ts";
import { concealedOffset, endOfCloser, revealTrailBytes, trailByteAt, trailByteNote } from "./trail-bytes.ts";

const GOTO = new GreenToken(K.Goto, "goto");

/** Most characters of a file pass through this test, which as a table needs no inlining to be fast. */
const IS_NAME_PART = Uint8Array.from({ length: Char.FirstNonAscii }, (_, code) => Number(isNamePart(code)));

/** What is wrong with a token. */
export interface TokenFault {
  readonly problem: SyntaxProblem;
  /** The token is well formed, but not in this dialect. */
  readonly isUnsupported: boolean;
}

export class Lexer {
  /** Where the next token starts. */
  offset: number;
  /** Just after the last line break in the whitespace scanned so far. */
  lineStart = 0;
  /** Set by a faulty token, and cleared by whoever reports it. */
  fault: TokenFault | undefined = undefined;

  private readonly text: string;
  private readonly dialect: Dialect;
  private readonly cache: TokenCache;
  private readonly reservesGoto: boolean;
  private readonly hasSlashComments: boolean;

  constructor(text: string, dialect: Dialect, offset = 0) {
    this.offset = offset;
    this.text = text;
    this.dialect = dialect;
    this.cache = new TokenCache(text);
    this.reservesGoto = !hasLua51Grammar(dialect);
    this.hasSlashComments = FEATURES.slashComment.isIn(dialect);
  }

  /** The byte order mark and `#` line that may open a file. */
  preamble(): GreenToken | undefined {
    let end = this.text.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0;
    if (this.text.charCodeAt(end) === Char.Hash) end = lineEnd(this.text, end);
    return end > 0 ? this.take(K.Preamble, end) : undefined;
  }

  next(): GreenToken {
    const { text, offset } = this;
    if (offset >= text.length) return END_OF_FILE;
    const code = text.charCodeAt(offset);
    if (isNameStart(code)) return this.name();
    if (isWhitespace(code)) return this.whitespace(code);
    if (isDigit(code)) return this.number();
    switch (code) {
      case Char.DoubleQuote:
      case Char.Quote:
      case Char.Backtick:
        return this.quotedString(code);
      case Char.Minus:
        if (text.charCodeAt(offset + 1) === Char.Minus) return this.comment();
        break;
      case Char.Dot:
        if (isDigit(text.charCodeAt(offset + 1))) return this.number();
        break;
      case Char.OpenBracket:
        if (longBracketWidth(text, offset) > 0) return this.longBracket(K.LongString, offset);
        break;
      case Char.Slash:
        if (text.charCodeAt(offset + 1) === Char.Star) return this.blockComment();
        if (this.hasSlashComments && text.charCodeAt(offset + 1) === Char.Slash) {
          return this.take(K.LineComment, lineEnd(text, offset));
        }
        break;
    }
    const token = punctuationAt(text, offset, code) ?? new GreenToken(K.Unknown, text.charAt(offset));
    this.offset += token.width;
    return token;
  }

  private take(kind: K, end: number): GreenToken {
    const token = new GreenToken(kind, this.text.slice(this.offset, end));
    this.offset = end;
    return token;
  }

  private intern(kind: K, end: number, hash: number): GreenToken {
    const token = this.cache.intern(kind, this.offset, end, hash);
    this.offset = end;
    return token;
  }

  private fail(end: number, code: string, message: string): void {
    this.fault = { problem: problemAt(this.offset, end, code, message), isUnsupported: false };
  }

  private require(feature: Feature, end: number): void {
    if (this.fault || feature.isIn(this.dialect)) return;
    const problem = problemAt(this.offset, end, feature.code, feature.explain(this.dialect));
    this.fault = { problem, isUnsupported: true };
  }

  private name(): GreenToken {
    const { text } = this;
    let end = this.offset;
    let hash = 0;
    let allBits = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code < Char.FirstNonAscii && IS_NAME_PART[code] === 0) break;
      hash = mixHash(hash, code);
      allBits |= code;
    }
    if (allBits >= Char.FirstNonAscii) this.checkUnicodeName(end);
    const token = this.intern(K.Name, end, hash);
    return token.width === GOTO.width && this.reservesGoto && token.text === GOTO.text ? GOTO : token;
  }

  private checkUnicodeName(end: number): void {
    const { dialect, offset } = this;
    this.require(FEATURES.unicodeName, end);
    // LuaJIT takes any byte beyond ASCII for a letter. A compiler that was changed to accept names knows characters.
    if (this.fault || !dialect.trailBytes || dialect.unicodeNames) return;
    const character = [...this.text.slice(offset, end)].find((one) => dialect.trailBytes?.[one]);
    if (!character) return;
    const message = `${trailByteNote(character, dialect)} Choose another name.`;
    this.fault = { problem: problemAt(offset, end, FEATURES.unicodeName.code, message), isUnsupported: true };
  }

  private whitespace(first: number): GreenToken {
    const { text, offset } = this;
    let end = offset + 1;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (code !== Char.Space) break;
    }
    if (isWhitespace(code)) return this.mixedWhitespace();
    const spaces = end - offset - 1;
    if (first === Char.Space && spaces === 0) {
      this.offset = end;
      return SPACE;
    }
    if (first !== Char.LineFeed || spaces >= INDENTS.length) return this.mixedWhitespace();
    this.offset = end;
    this.lineStart = offset + 1;
    return INDENTS[spaces] as GreenToken;
  }

  private mixedWhitespace(): GreenToken {
    const { text } = this;
    let end = this.offset;
    let hash = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (!isWhitespace(code)) break;
      if (isLineBreak(code)) this.lineStart = end + 1;
      hash = mixHash(hash, code);
    }
    return this.intern(K.Whitespace, end, hash);
  }

  private number(): GreenToken {
    const { text, offset } = this;
    const end = numeralEnd(text, offset, this.dialect);
    let hash = 0;
    let isPlain = true;
    for (let index = offset; index < end; index++) {
      hash = mixHash(hash, text.charCodeAt(index));
      isPlain &&= isDigit(text.charCodeAt(index));
    }
    if (!isPlain) this.checkNumeral(end);
    return this.intern(K.Number, end, hash);
  }

  private checkNumeral(end: number): void {
    const numeral = this.text.slice(this.offset, end);
    const features = numeralFeatures(numeral);
    if (features) {
      for (const feature of features) this.require(feature, end);
    } else if (/^([\d.]+e|0x[\da-f.]+p)[+-]?$/i.test(numeral)) {
      this.fail(end, "miss-exponent", "Write the digits of the exponent.");
    } else {
      const advice = numeral.includes("..") ? "Put a space before `..`." : "Correct it, or put a space where it ends.";
      this.fail(end, "malformed-number", `This is not a valid number. ${advice}`);
    }
  }

  private quotedString(quote: number): GreenToken {
    const { text, offset } = this;
    let end = offset + 1;
    let hash = quote;
    let hasEscape = false;
    let isClosed = false;
    while (end < text.length && !isClosed) {
      const code = text.charCodeAt(end);
      if (isLineBreak(code)) break;
      hash = mixHash(hash, code);
      isClosed = code === quote;
      const escapes =
        code === Char.Backslash || (code >= Char.FirstNonAscii && trailByteAt(text, end, this.dialect) === "\\");
      hasEscape ||= escapes;
      end = escapes ? skipEscape(text, end, this.dialect) : end + 1;
    }
    if (!isClosed) {
      this.fail(
        end,
        "miss-symbol",
        `This string is not closed. ${unclosedStringAdvice(text.slice(offset, end), this.dialect)}`,
      );
    } else if (hasEscape) {
      const problem = escapeProblem(text.slice(offset, end), offset, this.dialect);
      if (problem) this.fault = { problem, isUnsupported: true };
    }
    if (quote === Char.Backtick) this.require(FEATURES.backtickString, end);
    return this.intern(K.String, end, hash);
  }

  private comment(): GreenToken {
    const body = this.offset + 2;
    if (longBracketWidth(this.text, body) > 0) return this.longBracket(K.LongComment, body);
    return this.take(K.LineComment, lineEnd(this.text, body));
  }

  private longBracket(kind: K, bracket: number): GreenToken {
    const width = longBracketWidth(this.text, bracket);
    const token = this.delimited(kind, bracket + width, closingLongBracket(width));
    if (width === 2 && this.dialect.version === "Lua 5.1" && !this.fault) {
      const start = this.offset - token.width;
      const found = revealTrailBytes(token.text, this.dialect).indexOf("[[", bracket + width - start);
      const nested = concealedOffset(token.text, found, this.dialect);
      const message = "Lua 5.1 does not allow `[[` inside `[[ ]]`. Use `[=[ ]=]` for the outer brackets.";
      const problem = problemAt(start + nested, start + nested + 2, "nesting-long-mark", message);
      if (nested >= 0) this.fault = { problem, isUnsupported: true };
    }
    return token;
  }

  private blockComment(): GreenToken {
    const body = this.offset + 2;
    this.require(FEATURES.blockComment, body);
    return this.delimited(K.LongComment, body, "*/");
  }

  private delimited(kind: K, body: number, closer: string): GreenToken {
    const end = endOfCloser(this.text, body, closer, this.dialect);
    if (end >= 0) return this.take(kind, end);
    const what = kind === K.LongString ? "string" : "comment";
    this.fail(body, "miss-symbol", `This ${what} is not closed. Add \`${closer}\` where it ends.`);
    return this.take(kind, this.text.length);
  }
}
