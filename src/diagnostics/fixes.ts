/** Everything that can be done about a diagnostic: its rule's fixes, then the ways to silence it. */
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Diagnostic, Fix } from "./diagnostic.ts";

/** The diagnostic must be of the file's present text. */
export function fixesOf(_db: Analysis, _file: SourceFile, diagnostic: Diagnostic): Fix[] {
  return [...diagnostic.fixes()];
}
