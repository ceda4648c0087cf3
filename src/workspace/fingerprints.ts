/** Hashes of the texts of files, which every cache on disk asks for. */
import type { SourceFile } from "../index/source-file.ts";
import { hashOf } from "../system/disk-cache.ts";

const known = new WeakMap<SourceFile, { readonly changedAt: number; readonly hash: string }>();

export function fingerprintOf(file: SourceFile): string {
  const { changedAt } = file.textInput;
  let entry = known.get(file);
  if (entry?.changedAt !== changedAt) known.set(file, (entry = { changedAt, hash: hashOf(file.text) }));
  return entry.hash;
}
