/** The tokens whose text is fixed, and the cache that interns the rest. */
import { GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import { Char } from "./chars.ts";

function tokensOf(kinds: Readonly<Record<string, K>>): Map<string, GreenToken> {
  return new Map(Object.entries(kinds).map(([text, kind]) => [text, new GreenToken(kind, text)]));
}

/** The words that every version reserves. */
export const KEYWORDS: ReadonlyMap<string, GreenToken> = tokensOf({
  and: K.And,
  break: K.Break,
  do: K.Do,
  else: K.Else,
  elseif: K.Elseif,
  end: K.End,
  false: K.False,
  for: K.For,
  function: K.Function,
  if: K.If,
  in: K.In,
  local: K.Local,
  nil: K.Nil,
  not: K.Not,
  or: K.Or,
  repeat: K.Repeat,
  return: K.Return,
  ["then" as string]: K.Then,
  true: K.True,
  until: K.Until,
  while: K.While,
});

const COMPOUND_ASSIGNMENTS = ["+=", "-=", "*=", "/=", "//=", "%=", "^=", "..=", "|=", "&=", "<<=", ">>=", "~>>="];

export const PUNCTUATION: ReadonlyMap<string, GreenToken> = tokensOf({
  "+": K.Plus,
  "-": K.Minus,
  "*": K.Star,
  "/": K.Slash,
  "//": K.SlashSlash,
  "%": K.Percent,
  "^": K.Caret,
  "#": K.Hash,
  "&": K.Ampersand,
  "~": K.Tilde,
  "|": K.Pipe,
  "<<": K.ShiftLeft,
  ">>": K.ShiftRight,
  "~>>": K.ShiftArithmetic,
  "..": K.DotDot,
  "==": K.EqualEqual,
  "~=": K.TildeEqual,
  "!=": K.BangEqual,
  "<": K.Less,
  "<=": K.LessEqual,
  ">": K.Greater,
  ">=": K.GreaterEqual,
  "&&": K.AmpersandAmpersand,
  "||": K.PipePipe,
  "!": K.Bang,
  "?": K.Question,
  "??": K.QuestionQuestion,
  "?.": K.QuestionDot,
  "->": K.Arrow,
  "=": K.Equal,
  "(": K.OpenParen,
  ")": K.CloseParen,
  "{": K.OpenBrace,
  "}": K.CloseBrace,
  "[": K.OpenBracket,
  "]": K.CloseBracket,
  "::": K.ColonColon,
  ":": K.Colon,
  ";": K.Semicolon,
  ",": K.Comma,
  ".": K.Dot,
  "...": K.Ellipsis,
  ...Object.fromEntries(COMPOUND_ASSIGNMENTS.map((text) => [text, K.CompoundAssign])),
});

export const END_OF_FILE = new GreenToken(K.EndOfFile, "");
export const MISSING_NAME = new GreenToken(K.Name, "");
export const SPACE = new GreenToken(K.Whitespace, " ");

/** A line feed and as many spaces as the index: with `SPACE`, nearly all the whitespace of real code. */
export const INDENTS: readonly GreenToken[] = Array.from(
  { length: 64 },
  (_, spaces) => new GreenToken(K.Whitespace, `\n${" ".repeat(spaces)}`),
);

/** By first character, longest first. */
const PUNCTUATION_BY_START: readonly (readonly GreenToken[])[] = Array.from({ length: Char.FirstNonAscii }, (_, code) =>
  [...PUNCTUATION.values()].filter(({ text }) => text.charCodeAt(0) === code).sort((a, b) => b.width - a.width),
);

function matches(source: string, start: number, text: string, from: number): boolean {
  for (let index = from; index < text.length; index++) {
    if (source.charCodeAt(start + index) !== text.charCodeAt(index)) return false;
  }
  return true;
}

/** The longest punctuation that starts with `code`, an ASCII character at `start`. */
export function punctuationAt(source: string, start: number, code: number): GreenToken | undefined {
  const candidates = PUNCTUATION_BY_START[code] as readonly GreenToken[];
  for (let index = 0; index < candidates.length; index++) {
    const token = candidates[index] as GreenToken;
    if (token.width === 1 || (start + token.width <= source.length && matches(source, start, token.text, 1)))
      return token;
  }
  return undefined;
}

export function spellingOf(kind: K): string {
  return [...KEYWORDS.values(), ...PUNCTUATION.values()].find((token) => token.kind === kind)?.text ?? "";
}

export function mixHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) | 0;
}

/** Enough for the working set of names in any file; a collision only costs a second copy of a token. */
const MAX_CACHE_BITS = 12;

/** Shares equal tokens within one parse. A hit is found from the hash and the source, with no string allocated. */
export class TokenCache {
  private readonly source: string;
  private readonly slots: (GreenToken | undefined)[];
  private readonly shift: number;

  constructor(source: string) {
    const bits = Math.max(4, Math.min(MAX_CACHE_BITS, 29 - Math.clz32(source.length)));
    this.source = source;
    this.slots = new Array<GreenToken | undefined>(1 << bits).fill(undefined);
    this.shift = 32 - bits;
  }

  /** The text decides the kind, so only a miss looks at `kind`; a `Name` that is reserved becomes its keyword. */
  intern(kind: K, start: number, end: number, hash: number): GreenToken {
    const slot = Math.imul(hash, 0x9e3779b1) >>> this.shift;
    const cached = this.slots[slot];
    if (cached !== undefined && cached.width === end - start && matches(this.source, start, cached.text, 0)) {
      return cached;
    }
    const text = this.source.slice(start, end);
    const token = (kind === K.Name ? KEYWORDS.get(text) : undefined) ?? new GreenToken(kind, text);
    this.slots[slot] = token;
    return token;
  }
}
