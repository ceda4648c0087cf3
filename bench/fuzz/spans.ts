/** Where to put the cursor, and what must hold of the places and edits that come back. */
import assert from "node:assert/strict";
import type { TextEdit } from "../../src/format/edits.ts";
import { SourceFile } from "../../src/index/source-file.ts";
import type { Case } from "./cases.ts";

/** A word that is chosen may stand in the text any number of times. */
const MAX_CURSORS = 8;

/** A place is chosen by the word that it touches, so it stays chosen while the shrinker removes what is around it. */
export function cursorsIn(text: string, { seed, cursorOdds }: Case): number[] {
  const cursors = new Set([text.length]);
  for (const { 0: word, index } of text.matchAll(/\w+[^\w\s]?|[^\w\s]{1,3}/g)) {
    let hash = seed;
    for (const character of word) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193) >>> 7;
    const offset = index + (Math.floor(hash / cursorOdds) % (word.length + 1));
    if (hash % cursorOdds === 0 && !/^[\uDC00-\uDFFF]/.test(text.charAt(offset))) cursors.add(offset);
  }
  const stride = Math.ceil(cursors.size / MAX_CURSORS);
  return [...cursors].filter((_, index) => index % stride === 0);
}

/** Every span and offset in an answer lies in the nearest file around it. */
export function assertInside(answer: unknown, file: SourceFile): void {
  if (typeof answer !== "object" || answer === null || answer instanceof SourceFile) return;
  const { file: own = file, offset = 0, start = offset, end = start } = answer as Partial<Placed>;
  assert(Number.isInteger(start) && start >= 0 && start <= end && end <= own.text.length, "a span leaves its file");
  // A node leads to its whole tree.
  if ("parent" in answer) return;
  for (const part of Object.values(answer)) assertInside(part, own);
}

interface Placed {
  file: SourceFile;
  offset: number;
  start: number;
  end: number;
}

export function assertApplicable(edits: readonly TextEdit[], text: string): void {
  let reached = 0;
  for (const { start, end } of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    assert(reached <= start && start <= end && end <= text.length, "edits overlap or leave their file");
    reached = end;
  }
}

/** An answer as text, for comparing those of two databases. */
export function spell(answer: unknown): string {
  return JSON.stringify(answer, (key, part) => {
    if (part instanceof SourceFile) return part.path;
    if (key === "id" || key === "parent") return undefined;
    return part?.kind && "parent" in part ? `${part.kind} ${part.start}-${part.end}` : part;
  });
}
