/** Shows places and edits as text, so that a test reads as what the user sees. */
import { applyEdits } from "../../src/format/edits.ts";
import type { FileEdit, FileSpan, Place } from "../../src/ide/locations.ts";
import { LineIndex } from "../../src/syntax/line-index.ts";
import { type Fixture, ROOT } from "./fixture.ts";

/** `file.lua:3 name`, without the file if that is `main.lua`. */
export function describeSpan({ file, start, end }: FileSpan): string {
  const name = file.path.replace(`${ROOT}/`, "").replace(/^.*\/std\//, "std/");
  const line = new LineIndex(file.text).lineOf(start) + 1;
  return `${name === "main.lua" ? "" : `${name}:`}${line} ${file.text.slice(start, end)}`.trimEnd();
}

export function describePlace({ file, nameSpan }: Place): string {
  return describeSpan({ file, ...nameSpan });
}

/** The text of each file after the edits. */
export function editedTexts({ files }: Fixture, edits: readonly FileEdit[]): string[] {
  return files.map((file) =>
    applyEdits(
      file.text,
      edits.filter((edit) => edit.file === file),
    ),
  );
}
