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

const HEAP_BYTES = getHeapStatistics().heap_size_limit;

export function memoryRefusal(text: string, heapBytes = HEAP_BYTES): Refusal | undefined {
  const free = Math.max(heapBytes - RESERVED_BYTES, MIN_FREE_BYTES);
  if (text.length * (COST.codeToken + COST.comma + COST.character) <= free) return undefined;
  const needed = costOf(text);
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

function costOf(text: string): number {
  let bytes = text.length * COST.character;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) bytes += COST.line;
  const lexer = new Lexer(text, DEFAULT_DIALECT, 0);
  const open: K[] = [];
  for (let { kind, width } = lexer.next(); kind !== K.EndOfFile; { kind, width } = lexer.next()) {
    if (OPENERS.has(kind) && open.length < MAX_DEPTH) open.push(kind);
    if (kind === K.LineComment) bytes += (width / CHARACTERS_PER_COMMENT_TOKEN) * COST.codeToken;
    else if (kind !== K.Whitespace) bytes += open.at(-1) === K.OpenBrace ? COST.dataToken : COST.codeToken;
    // Each item of a list has a layout of its own.
    if (kind === K.Comma) bytes += COST.comma;
    if (CLOSERS.has(kind)) open.pop();
  }
  return bytes;
}
