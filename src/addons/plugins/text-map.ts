/** Applies a plugin's edits to a text, and converts offsets (in UTF-16 units) between the two versions. */

/** Replaces `[start, end)` of the original. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * An offset next to text that only one version has could go to either side of it. The start of a
 * range (the default) goes after such text and the end goes before, so a range never swallows it.
 */
export type Side = "start" | "end";

/** Both directions never decrease, and are exact for every character that the two versions share. */
export interface TextMap {
  toOriginal(offset: number, side?: Side): number;
  toTransformed(offset: number, side?: Side): number;
}

export interface Transformed {
  readonly text: string;
  readonly map: TextMap;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

/** `splices` must be in order and must not overlap. Undefined if they change nothing. */
export function applySplices(original: string, splices: readonly Splice[]): Transformed | undefined {
  const before = splices.flatMap((splice) => narrowed(original, splice));
  if (before.length === 0) return undefined;
  const after: Span[] = [];
  let text = "";
  let copied = 0;
  for (const splice of before) {
    text += original.slice(copied, splice.start);
    after.push({ start: text.length, end: text.length + splice.text.length });
    text += splice.text;
    copied = splice.end;
  }
  return {
    text: text + original.slice(copied),
    map: {
      toOriginal: (offset, side = "start") => convert(offset, side, after, before),
      toTransformed: (offset, side = "start") => convert(offset, side, before, after),
    },
  };
}

/** The splices that turn one whole text into another: line by line if the lines still pair up. */
export function splicesBetween(original: string, replacement: string): Splice[] {
  const oldLines = original.split("\n");
  const newLines = replacement.split("\n");
  if (oldLines.length !== newLines.length) return [{ start: 0, end: original.length, text: replacement }];
  let next = 0;
  return oldLines.map((line, index) => {
    const start = next;
    next += line.length + 1;
    return { start, end: start + line.length, text: newLines[index]! };
  });
}

/** The effect of `first` and then `second`. */
export function chain(first: Transformed | undefined, second: Transformed | undefined): Transformed | undefined {
  if (!first || !second) return first ?? second;
  return {
    text: second.text,
    map: {
      toOriginal: (offset, side) => first.map.toOriginal(second.map.toOriginal(offset, side), side),
      toTransformed: (offset, side) => second.map.toTransformed(first.map.toTransformed(offset, side), side),
    },
  };
}

/**
 * Cuts a splice down to what it really changes. Plugins often replace `name` with `(name or {})`,
 * and hover on the name works only if the map knows that the name survived.
 */
function narrowed(original: string, splice: Splice): Splice[] {
  return asWrapping(original, splice) ?? asWrapping(original, trimmed(original, splice)) ?? [trimmed(original, splice)];
}

/** The insertions around the old text, if the new text contains it. */
function asWrapping(original: string, { start, end, text }: Splice): Splice[] | undefined {
  const at = text.indexOf(original.slice(start, end));
  if (at < 0) return undefined;
  return [
    { start, end: start, text: text.slice(0, at) },
    { start: end, end, text: text.slice(at + end - start) },
  ].filter((insertion) => insertion.text !== "");
}

/** Without the prefix and suffix that old and new text share. */
function trimmed(original: string, { start, end, text }: Splice): Splice {
  const shortest = Math.min(end - start, text.length);
  let prefix = 0;
  while (prefix < shortest && original[start + prefix] === text[prefix]) prefix++;
  let suffix = 0;
  while (prefix + suffix < shortest && original[end - suffix - 1] === text[text.length - suffix - 1]) suffix++;
  return { start: start + prefix, end: end - suffix, text: text.slice(prefix, text.length - suffix) };
}

function convert(offset: number, side: Side, from: readonly Span[], to: readonly Span[]): number {
  let low = 0;
  let high = from.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const { start } = from[middle]!;
    if (start < offset || (start === offset && side === "start")) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return offset;
  const source = from[low - 1]!;
  const target = to[low - 1]!;
  if (offset >= source.end) return target.end + offset - source.end;
  return Math.min(target.start + offset - source.start, target.end);
}
