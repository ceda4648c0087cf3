/**
 * The small edits that turn one text into another, so that an editor keeps its cursors, marks and folds.
 *
 * Formatting leaves nearly every word in place, so the two texts are walked word by word and only the gaps are
 * compared. That is linear where a line diff of a re-indented file is quadratic. Any pairing of words gives correct
 * edits; a poor one only makes them larger.
 */
import type { Span } from "../syntax/ast.ts";

export interface TextEdit extends Span {
  readonly text: string;
}

interface Word extends Span {
  readonly key: string;
}

/** How many words in a row must agree before the texts count as back in step. */
const ANCHOR_LENGTH = 3;
/** How many words are searched for such a run. The search is quadratic in this. */
const SEARCH_LIMIT = 200;

/** Ordered edits that do not overlap. `offset` is where `before` starts in its document. */
export function minimalEdits(before: string, after: string, offset = 0): TextEdit[] {
  const edits: TextEdit[] = [];
  if (before === after) return edits;
  const old = wordsOf(before);
  const fresh = wordsOf(after);
  let oldEnd = 0;
  let freshEnd = 0;
  const replaceGap = (oldStart: number, freshStart: number): void => {
    const edit = trimmedEdit(before.slice(oldEnd, oldStart), after.slice(freshEnd, freshStart), offset + oldEnd);
    if (edit) edits.push(edit);
  };
  for (let x = 0, y = 0; x < old.length && y < fresh.length; ) {
    const oldWord = old[x]!;
    const freshWord = fresh[y]!;
    if (oldWord.key !== freshWord.key) {
      [x, y] = nextAnchor(old, x, fresh, y);
      continue;
    }
    if (before[oldWord.start] === after[freshWord.start]) {
      replaceGap(oldWord.start, freshWord.start);
      oldEnd = oldWord.end;
      freshEnd = freshWord.end;
    }
    x++;
    y++;
  }
  replaceGap(before.length, after.length);
  return edits;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Both quotes have one key, so that a change of quotes does not put the texts out of step. */
function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(/\w+|\S/gu), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
    key: word === "'" ? '"' : word,
  }));
}

function nextAnchor(old: readonly Word[], x: number, fresh: readonly Word[], y: number): [number, number] {
  for (let distance = 1; distance <= SEARCH_LIMIT; distance++) {
    for (let skipped = 0; skipped <= distance; skipped++) {
      const oldIndex = x + skipped;
      const freshIndex = y + distance - skipped;
      let run = 0;
      while (run < ANCHOR_LENGTH && old[oldIndex + run]?.key === fresh[freshIndex + run]?.key) run++;
      if (run === ANCHOR_LENGTH) return [oldIndex, freshIndex];
    }
  }
  return [x + SEARCH_LIMIT / 2, y + SEARCH_LIMIT / 2];
}

/** The replacement without the ends that both texts share. */
function trimmedEdit(before: string, after: string, offset: number): TextEdit | undefined {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (splitsPair(before, head) || splitsPair(after, head)) head--;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail))) tail--;
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) };
}

/** No position of an editor lies inside a CRLF or a surrogate pair. */
function splitsPair(text: string, index: number): boolean {
  return index > 0 && (text.startsWith("\r\n", index - 1) || text.codePointAt(index - 1)! > 0xffff);
}
