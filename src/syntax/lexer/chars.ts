/** Character codes and classes, for scanning with `charCodeAt`. Every test is false for the NaN past the end. */
export const enum Char {
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Quote = 39,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Equal = 61,
  Greater = 62,
  OpenBracket = 91,
  Backslash = 92,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerE = 101,
  LowerF = 102,
  LowerP = 112,
  LowerX = 120,
  LowerZ = 122,
  Pipe = 124,
  FirstNonAscii = 128,
  NoBreakSpace = 0xa0,
  IdeographicSpace = 0x3000,
  ByteOrderMark = 0xfeff,
}

/** Lowers an ASCII letter; for other characters the result is not a letter. */
export function lowerCase(code: number): number {
  return code | 32;
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isHexDigit(code: number): boolean {
  return isDigit(code) || (lowerCase(code) >= Char.LowerA && lowerCase(code) <= Char.LowerF);
}

export function isNameStart(code: number): boolean {
  const lower = lowerCase(code);
  return (lower >= Char.LowerA && lower <= Char.LowerZ) || code === Char.Underscore || code >= Char.FirstNonAscii;
}

export function isNamePart(code: number): boolean {
  return isNameStart(code) || isDigit(code);
}

export function isLineBreak(code: number): boolean {
  return code === Char.LineFeed || code === Char.CarriageReturn;
}

export function isBlank(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}

export function isWhitespace(code: number): boolean {
  return code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn);
}

/** Where the line that holds `offset` ends, before its line break. */
export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

/** The number of line breaks in a range; CRLF is one. */
export function countLineBreaks(text: string, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    if (code === Char.LineFeed || (code === Char.CarriageReturn && text.charCodeAt(offset + 1) !== Char.LineFeed)) {
      count++;
    }
  }
  return count;
}

/** The width of the long bracket (`[[`, `[==[`) that opens at `offset`, or 0 if none does. */
export function longBracketWidth(text: string, offset: number): number {
  if (text.charCodeAt(offset) !== Char.OpenBracket) return 0;
  let end = offset + 1;
  while (text.charCodeAt(end) === Char.Equal) end++;
  return text.charCodeAt(end) === Char.OpenBracket ? end + 1 - offset : 0;
}

export function closingLongBracket(width: number): string {
  return `]${"=".repeat(width - 2)}]`;
}
