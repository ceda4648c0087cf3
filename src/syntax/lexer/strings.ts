/** String literals: where one ends, which of its escapes are wrong, and its value. */
import type { Dialect } from "../dialect.ts";
import { FEATURES } from "../features.ts";
import { problemAt, type SyntaxProblem } from "../problem.ts";
import { Char, closingLongBracket, isLineBreak, isWhitespace, longBracketWidth } from "./chars.ts";
import {
  characterEndingAt,
  concealedOffset,
  concealTrailBytes,
  revealTrailBytes,
  trailByteAt,
  trailByteNote,
} from "./trail-bytes.ts";

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
  '"': '"',
  "'": "'",
};

/** Matches a malformed escape too, as far as it goes. */
const ESCAPE = /\\(?:\d{1,3}|x[\da-fA-F]{0,2}|u(?:\{[\da-fA-F]*\}?)?|z[ \t-\r]*|\r\n|\n\r|.)/gs;
const ESCAPE_IN_LUA_51 = /\\(?:\d{1,3}|\r\n|\n\r|.)/gs;
const MAX_CODE_POINT = 0x10ffff;

/** Where the escape whose backslash is at `start` stops mattering to the search for the closing quote. */
export function skipEscape(text: string, start: number, { version }: Dialect): number {
  const code = text.charCodeAt(start + 1);
  // The escape takes only the first byte of such a character, and its last may start another.
  if (code >= Char.FirstNonAscii) return start + 1;
  let end = Math.min(start + 2, text.length);
  if (code === Char.LowerZ && version !== "Lua 5.1") {
    while (isWhitespace(text.charCodeAt(end))) end++;
  } else if (isLineBreak(code) && isLineBreak(text.charCodeAt(end)) && text.charCodeAt(end) !== code) {
    end++;
  }
  return end;
}

function escapePattern({ version }: Dialect): RegExp {
  return version === "Lua 5.1" ? ESCAPE_IN_LUA_51 : ESCAPE;
}

/** The first bad escape of a quoted string that starts at `start`. */
export function escapeProblem(literal: string, start: number, dialect: Dialect): SyntaxProblem | undefined {
  for (const { 0: sequence, index } of revealTrailBytes(literal, dialect).matchAll(escapePattern(dialect))) {
    const fault = sequence[1] === literal[0] ? undefined : escapeFault(sequence, dialect);
    if (!fault) continue;
    const at = concealedOffset(literal, index, dialect);
    if (literal[at] === "\\") return problemAt(start + at, start + at + sequence.length, ...fault);
    const character = String.fromCodePoint(literal.codePointAt(at)!);
    return problemAt(start + at, start + at + character.length, fault[0], backslashAdvice(character, dialect));
  }
  return undefined;
}

export function unclosedStringAdvice(literal: string, dialect: Dialect): string {
  const quote = literal.charAt(0);
  const beforeQuote = literal.lastIndexOf(quote) - 1;
  return beforeQuote > 0 && trailByteAt(literal, beforeQuote, dialect) === "\\"
    ? backslashAdvice(characterEndingAt(literal, beforeQuote), dialect)
    : `Add ${quote} before the line ends.`;
}

function backslashAdvice(character: string, dialect: Dialect): string {
  return `${trailByteNote(character, dialect)} Write one more \`\\\` after it.`;
}

function escapeFault(sequence: string, dialect: Dialect): [code: string, message: string] | undefined {
  const letter = sequence.charAt(1);
  if (letter >= "0" && letter <= "9") {
    if (Number(sequence.slice(1)) <= 255) return undefined;
    return ["err-esc", "A decimal escape goes up to `\\255`. Pad it to three digits if another digit follows."];
  }
  // Lua 5.1 reads an unknown escape as the character itself.
  if (dialect.version === "Lua 5.1" || letter in SIMPLE_ESCAPES || "z\r\n".includes(letter)) return undefined;
  if (letter === "x") {
    return sequence.length === 4 ? undefined : ["miss-esc-x", "Write two hexadecimal digits after `\\x`."];
  }
  if (letter === "u") return unicodeEscapeFault(sequence, dialect);
  const advice = /\p{P}|\p{S}/u.test(letter) ? `, or \`%${letter}\` to escape it in a pattern` : "";
  return ["err-esc", `\`${sequence}\` is not an escape. Write \`\\${sequence}\` for a backslash${advice}.`];
}

function unicodeEscapeFault(sequence: string, dialect: Dialect): [code: string, message: string] | undefined {
  if (!FEATURES.unicodeEscape.isIn(dialect)) return ["err-esc", FEATURES.unicodeEscape.explain(dialect)];
  if (!/\{.+\}/.test(sequence)) return ["must-x16", "Write hexadecimal digits in braces after `\\u`, as in `\\u{E9}`."];
  const { version } = dialect;
  const value = Number.parseInt(sequence.slice(3), 16);
  const limit = version === "Lua 5.3" || version === "LuaJIT" ? MAX_CODE_POINT : 0x7fffffff;
  if (value > limit) return ["utf8-max", `Use a code point up to ${limit.toString(16).toUpperCase()}.`];
  const isSurrogate = value >= 0xd800 && value <= 0xdfff;
  return isSurrogate && version === "LuaJIT"
    ? ["err-esc", "LuaJIT has no escape for a surrogate. Write the code point of the whole character."]
    : undefined;
}

function decodeEscape(sequence: string): string {
  const letter = sequence.charAt(1);
  if (letter >= "0" && letter <= "9") return String.fromCharCode(Number(sequence.slice(1)));
  if (letter === "\r" || letter === "\n") return "\n";
  if (sequence.length === 2) return SIMPLE_ESCAPES[letter] ?? letter;
  const value = Number.parseInt(sequence.slice(letter === "u" ? 3 : 2), 16);
  return value <= MAX_CODE_POINT ? String.fromCodePoint(value) : "\ufffd";
}

export interface StringContent {
  /** A byte escape gives the character with that code. */
  readonly value: string;
  readonly openWidth: number;
  /** 0 if the string is unfinished. */
  readonly closeWidth: number;
}

export function readString(literal: string, dialect: Dialect): StringContent {
  if (!dialect.trailBytes) return readRevealed(literal, dialect);
  const content = readRevealed(revealTrailBytes(literal, dialect), dialect);
  return { ...content, value: concealTrailBytes(content.value, dialect) };
}

function readRevealed(literal: string, dialect: Dialect): StringContent {
  if (literal.charCodeAt(0) === Char.OpenBracket) return readLongString(literal);
  const last = literal.length - 1;
  let backslashes = 0;
  while (literal.charCodeAt(last - 1 - backslashes) === Char.Backslash) backslashes++;
  const closeWidth = last > 0 && literal.charCodeAt(last) === literal.charCodeAt(0) && backslashes % 2 === 0 ? 1 : 0;
  const content = literal.slice(1, literal.length - closeWidth);
  if (!content.includes("\\")) return { value: content, openWidth: 1, closeWidth };
  const skipsSpace = dialect.version !== "Lua 5.1";
  const value = content.replace(escapePattern(dialect), (sequence) =>
    skipsSpace && sequence[1] === "z" ? "" : decodeEscape(sequence),
  );
  return { value, openWidth: 1, closeWidth };
}

function readLongString(literal: string): StringContent {
  const openWidth = longBracketWidth(literal, 0);
  const closeWidth = literal.endsWith(closingLongBracket(openWidth)) ? openWidth : 0;
  const content = literal.slice(openWidth, literal.length - closeWidth).replace(/\r\n?|\n\r/g, "\n");
  return { value: content.startsWith("\n") ? content.slice(1) : content, openWidth, closeWidth };
}
