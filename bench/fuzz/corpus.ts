/** The real files that the fuzzer mutates. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Corpus } from "./cases.ts";

/** In order of path, so that a seed picks the same file on every machine. */
export function corpusOf(folders: readonly string[]): Corpus {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && entry.name.endsWith(".lua"))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort()
    .map((path) => () => readFileSync(path, "utf8"));
}
