/**
 * Lua reads bytes, and we read characters. The two differ in Shift-JIS, Big5 and GBK, where a character's last byte
 * may be ASCII punctuation: to Lua `能` is some byte and then a backslash, which escapes whatever follows.
 *
 * The text stays as the editor shows it. The dialect of such a file lists those characters, and whatever looks for a
 * backslash or a bracket asks here. Any other file has no list, and pays nothing.
 */
import type { Dialect } from "../dialect.ts";

const NON_ASCII = /[^\0-\x7f]/gu;
const NON_ASCII_AND_NEXT = /([^\0-\x7f])([!-~])/gu;

/** The character whose last code unit is at `offset`. */
export function characterEndingAt(text: string, offset: number): string {
  return text.slice((text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset, offset + 1);
}

/** The punctuation that Lua sees at the end of the character whose last code unit is at `offset`. */
export function trailByteAt(text: string, offset: number, { trailBytes }: Dialect): string | undefined {
  return trailBytes?.[characterEndingAt(text, offset)];
}

/** Writes each trail byte out after its character, which then stands for its first byte alone. */
export function revealTrailBytes(text: string, { trailBytes }: Dialect): string {
  return trailBytes ? text.replace(NON_ASCII, (character) => character + (trailBytes[character] ?? "")) : text;
}

/** Undoes `revealTrailBytes`. */
export function concealTrailBytes(revealed: string, { trailBytes }: Dialect): string {
  if (!trailBytes) return revealed;
  return revealed.replace(NON_ASCII_AND_NEXT, (both, character: string, next: string) =>
    trailBytes[character] === next ? character : both,
  );
}

/** Where an offset into the revealed text lies in `text`. A trail byte lies where its character starts. */
export function concealedOffset(text: string, revealedOffset: number, { trailBytes }: Dialect): number {
  let offset = revealedOffset;
  for (const { 0: character, index } of trailBytes ? text.matchAll(NON_ASCII) : []) {
    if (index >= offset) break;
    if (trailBytes?.[character]) offset = offset === index + character.length ? index : offset - 1;
  }
  return offset;
}

/** Where the first `closer` from `start` on ends, or -1. Its first character may be the trail byte of another. */
export function endOfCloser(text: string, start: number, closer: string, dialect: Dialect): number {
  const rest = dialect.trailBytes ? closer.slice(1) : closer;
  for (let at = text.indexOf(rest, start); at >= 0; at = text.indexOf(rest, at + 1)) {
    const isWhole =
      rest === closer || (at > start && (trailByteAt(text, at - 1, dialect) ?? text[at - 1]) === closer[0]);
    if (isWhole) return at + rest.length;
  }
  return -1;
}

/** Tells a reader, who sees only characters, what Lua sees in this one. */
export function trailByteNote(character: string, { trailBytes }: Dialect): string {
  return `In this file's encoding the last byte of \`${character}\` is \`${trailBytes?.[character]}\` to Lua.`;
}
