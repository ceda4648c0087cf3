/** What can be told of a word in a file without parsing it. Every test here errs towards yes. */
import type { SourceFile } from "./source-file.ts";

/** The words of a text, as one bit for each hash. It spares a search the scan of nearly every text. */
interface WordFilter {
  readonly revision: number;
  readonly bits: Uint8Array;
}

/** Code has a new word in every fifty characters or so, which leaves about one bit in fifty set. */
const CHARACTERS_PER_BYTE = 8;
const MIN_BYTES = 64;

const filters = new WeakMap<SourceFile, WordFilter>();

/** A test of whether a file has the word, not as part of a longer one, at a place that `accepts` allows. */
export function wordTest(word: string, accepts?: typeof standsAsKey): (file: SourceFile) => boolean {
  const hashes: number[] = [];
  forEachHash(word, (hash) => hashes.push(hash));
  return (file) => {
    const { bits } = filterOf(file);
    const mayHave = hashes.every((hash) => bits[(hash >>> 3) % bits.length]! & (1 << (hash & 7)));
    return mayHave && word !== "" && hasWord(file.text, word, accepts);
  };
}

function filterOf(file: SourceFile): WordFilter {
  const revision = file.textInput.changedAt;
  const known = filters.get(file);
  if (known?.revision === revision) return known;
  const bits = new Uint8Array(MIN_BYTES + Math.floor(file.text.length / CHARACTERS_PER_BYTE));
  forEachHash(file.text, (hash) => (bits[(hash >>> 3) % bits.length]! |= 1 << (hash & 7)));
  const filter = { revision, bits };
  filters.set(file, filter);
  return filter;
}

const IS_WORD_PART = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));

function isWordPart(text: string, offset: number): boolean {
  return (
    offset >= 0 && offset < text.length && text.charCodeAt(offset) < 128 && !!IS_WORD_PART[text.charCodeAt(offset)]
  );
}

function forEachHash(text: string, visit: (hash: number) => void): void {
  for (let at = 0; at < text.length; at++) {
    if (!isWordPart(text, at)) continue;
    let hash = 0;
    for (; isWordPart(text, at); at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
    visit(hash >>> 2);
  }
}

export function hasWord(text: string, word: string, accepts: typeof standsAsKey | undefined): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const end = at + word.length;
    if (!isWordPart(text, at - 1) && !isWordPart(text, end) && (accepts?.(text, at, end) ?? true)) return true;
  }
  return false;
}

/** How many characters beside a word are looked at. */
const CONTEXT_LENGTH = 200;

/** After a dot or a colon, before `=`, alone in a string, beside a comment, or in an annotation or a reference. */
export function standsAsKey(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  const after = text.slice(end, end + CONTEXT_LENGTH);
  const code = before.trimEnd();
  const line = before.slice(before.lastIndexOf("\n") + 1);
  if (/(?:(?<!\.)\.|:|\]\]|^)$/.test(code.slice(-2)) || /^\s*(?:--|$)/.test(after)) return true;
  if (/^\s*=(?!=)/.test(after)) return !/\blocal$/.test(code.slice(-6));
  const isQuoted = /["'[]/.test(before.slice(-1)) && /["'\]]/.test(after.charAt(0));
  const followsComment = line.trim() === "" && /[.:]\s*--.*$/.test(code.slice(code.lastIndexOf("\n") + 1));
  return isQuoted || followsComment || /[@`]|---|lua:\/\//.test(line) || /^(?:\?|\s*:\s)/.test(after);
}

/**
 * Whether a word may be the key of a member access, as in `a.word`. The name of a field in a constructor does not
 * count.
 */
export function standsAsAccess(text: string, start: number, end: number): boolean {
  const opensField = /[{,;]$/.test(text.slice(Math.max(0, start - CONTEXT_LENGTH), start).trimEnd());
  return !opensField && standsAsKey(text, start, end);
}
