/** Reads the diffs that `OnSetText` returns: 1-based, inclusive offsets into the text's UTF-8 bytes. */

import { isRecord } from "../../config/json-values.ts";
import { AddonError } from "../errors.ts";
import type { Splice } from "./text-map.ts";

/** The diffs as ordered splices. One that overlaps the one before starts where that ends. */
export function splicesOfDiffs(text: string, diffs: readonly unknown[]): Splice[] {
  const inBytes = diffs.map(readDiff).sort((a, b) => a.start - b.start || a.end - b.end);
  let bytes = 0;
  let units = 0;
  // It only moves forward, which both keeps the whole conversion linear and resolves overlaps.
  const advanceTo = (byteOffset: number): number => {
    while (bytes < byteOffset && units < text.length) {
      const code = text.codePointAt(units)!;
      bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
      units += code < 0x10000 ? 1 : 2;
    }
    return units;
  };
  return inBytes.map((diff) => ({ start: advanceTo(diff.start), end: advanceTo(diff.end), text: diff.text }));
}

function readDiff(diff: unknown, index: number): Splice {
  const { start, finish, text } = isRecord(diff) ? diff : {};
  if (typeof start !== "number" || typeof finish !== "number" || typeof text !== "string") {
    throw new AddonError(`diff ${index + 1} needs the numbers \`start\` and \`finish\` and the string \`text\``);
  }
  return { start: start - 1, end: finish, text };
}
