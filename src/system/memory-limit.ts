/** Refuses a file whose trees would not fit in the heap, since running out of it ends the process with no way back. */
import { getHeapStatistics } from "node:v8";
import { DEFAULT_DIALECT } from "../syntax/dialect.ts";
import { SyntaxKind as K } from "../syntax/kind.ts";
import { Lexer } from "../syntax/lexer/lexer.ts";
import type { Refusal } from "./encoding.ts";

/** What checking or formatting a table of records takes at its peak, with a margin. */
const BYTES_PER_TOKEN = 260;
/** An annotation is one token to the lexer, and about one for this many characters once it is parsed. */
const CHARACTERS_PER_COMMENT_TOKEN = 8;
const MEGABYTE = 1024 * 1024;

const HEAP_BYTES = getHeapStatistics().heap_size_limit;

export function memoryRefusal(text: string, heapBytes = HEAP_BYTES): Refusal | undefined {
  if (text.length * BYTES_PER_TOKEN <= heapBytes) return undefined;
  const needed = countTokens(text) * BYTES_PER_TOKEN;
  if (needed <= heapBytes) return undefined;
  const megabytes = Math.ceil(needed / MEGABYTE);
  const message =
    `it needs about ${megabytes} MB of memory, and Node has ${Math.floor(heapBytes / MEGABYTE)} MB ` +
    `(set \`NODE_OPTIONS=--max-old-space-size=${megabytes}\` for more)`;
  return { refusal: "too-large", message };
}

function countTokens(text: string): number {
  const lexer = new Lexer(text, DEFAULT_DIALECT, 0);
  let count = 0;
  for (let token = lexer.next(); token.kind !== K.EndOfFile; token = lexer.next()) {
    if (token.kind === K.LineComment) count += token.width / CHARACTERS_PER_COMMENT_TOKEN;
    else if (token.kind !== K.Whitespace) count++;
  }
  return count;
}
