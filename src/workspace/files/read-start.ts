/** A glance at a file, for deciding what to load before anything is. */
import { closeSync, openSync, readSync } from "node:fs";

const SAMPLE_BYTES = 16_384;
const BYTE_ORDER_MARK = /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/;

/** The names that are looked for are ASCII, which dropping NULs reveals in UTF-16 too. */
export function readStart(path: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const bytes = Buffer.allocUnsafe(SAMPLE_BYTES);
    const text = bytes.toString("latin1", 0, readSync(descriptor, bytes));
    return text.replace(BYTE_ORDER_MARK, "").replaceAll("\0", "");
  } catch {
    // Loading the file will say what is wrong with it.
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
