/** Refuses a file whose trees would not fit in the heap, since running out of it ends the process with no way back. */
import { getHeapStatistics } from "node:v8";
import { DEFAULT_DIALECT } from "../syntax/dialect.ts";
import { SyntaxKind as K } from "../syntax/kind.ts";
import { Lexer } from "../syntax/lexer/lexer.ts";
import type { Refusal } from "./encoding.ts";

const MEGABYTE = 1024 * 1024;

/**
 * What checking or formatting takes at its peak, in bytes, with a margin. Code costs more than the fields of a
 * constructor, for its scopes, flow and findings. `test/external/limits.test.ts` holds these to the truth.
 */
const COST = { dataToken: 250, codeToken: 680, comma: 240, character: 6, line: 32 } as const;
/** An annotation is one token to the lexer, and about one for this many characters once it is parsed. */
const CHARACTERS_PER_COMMENT_TOKEN = 8;

/** V8's limit counts the young generation, which holds nothing for long. Our own code and `std/` need room too. */
const RESERVED_BYTES = 80 * MEGABYTE;
/** However small the heap, an ordinary file is tried. */
const MIN_FREE_BYTES = 24 * MEGABYTE;

/** By how much more a file costs in an editor, which remembers what each answer rests on and keeps two versions. */
const WHEN_OPEN = { data: 1.4, code: 3 } as const;
const WHEN_CLOSED = { data: 1, code: 1 } as const;

export const HEAP_BYTES = getHeapStatistics().heap_size_limit;

export function memoryRefusal(text: string, { heapBytes = HEAP_BYTES, isOpen = false } = {}): Refusal | undefined {
  const free = Math.max(heapBytes - RESERVED_BYTES, MIN_FREE_BYTES);
  const factors = isOpen ? WHEN_OPEN : WHEN_CLOSED;
  if (factors.code * text.length * (COST.codeToken + COST.comma + COST.character) <= free) return undefined;
  const needed = costOf(text, factors);
  if (needed <= free) return undefined;
  const megabytes = Math.ceil((needed + RESERVED_BYTES) / MEGABYTE);
  const message =
    `it needs about ${megabytes} MB of memory, and Node has ${Math.floor(heapBytes / MEGABYTE)} MB ` +
    `(set \`NODE_OPTIONS=--max-old-space-size=${megabytes}\` for more)`;
  return { refusal: "too-large", message };
}

const OPENERS: ReadonlySet<K> = new Set([K.OpenBrace, K.OpenParen, K.Function, K.If, K.Do, K.Repeat]);
const CLOSERS: ReadonlySet<K> = new Set([K.CloseBrace, K.CloseParen, K.End, K.Until]);
/** Nothing deeper is parsed, so it need not be told apart. */
const MAX_DEPTH = 1000;

function costOf(text: string, factors: Record<"data" | "code", number>): number {
  let bytes = text.length * COST.character;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) bytes += COST.line;
  const lexer = new Lexer(text, DEFAULT_DIALECT, 0);
  const open: K[] = [];
  for (let { kind, width } = lexer.next(); kind !== K.EndOfFile; { kind, width } = lexer.next()) {
    if (OPENERS.has(kind) && open.length < MAX_DEPTH) open.push(kind);
    const isData = open.at(-1) === K.OpenBrace;
    const tokens = kind === K.LineComment ? width / CHARACTERS_PER_COMMENT_TOKEN : Number(kind !== K.Whitespace);
    // Each item of a list has a layout of its own.
    const cost = tokens * (isData ? COST.dataToken : COST.codeToken) + (kind === K.Comma ? COST.comma : 0);
    bytes += cost * (isData ? factors.data : factors.code);
    if (CLOSERS.has(kind)) open.pop();
  }
  return bytes;
}
