/** Everything that can be done about a diagnostic: its rule's fixes, then the ways to silence it. */

import type { TextEdit } from "../format/edits.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Chunk } from "../syntax/ast.ts";
import { LineIndex } from "../syntax/line-index.ts";
import { nodeAt } from "../syntax/walk.ts";
import { INTERNAL_ERROR } from "./diagnose.ts";
import type { Diagnostic, Fix } from "./diagnostic.ts";
import { editFix, insert } from "./diagnostic.ts";
import { firstFreeLine, insertLine, lineText } from "./layout.ts";

/** The diagnostic must be of the file's present text. */
export function fixesOf(db: Analysis, file: SourceFile, diagnostic: Diagnostic): Fix[] {
  const { code, rule } = diagnostic;
  if (rule === "syntax-error" || code === INTERNAL_ERROR) return [...diagnostic.fixes()];
  const lines = new LineIndex(file.text);
  const { chunk } = db.modelOf(file);
  const line = lines.lineOf(diagnostic.start);
  const prefix = db.settings.codeAction.insertSpace ? "--- @diagnostic" : "---@diagnostic";
  const disableAt = (at: number, action: string, existing: number): TextEdit =>
    new RegExp(`^\\s*---\\s*@diagnostic ${action}:[\\w\\s,-]+$`).test(lineText(lines, existing))
      ? insert(lines.lineStart(existing) + lineText(lines, existing).trimEnd().length, `, ${code}`)
      : insertLine(lines, at, `${prefix} ${action}: ${code}`);
  const top = firstFreeLine(lines);
  const forLine = editFix(`Disable \`${code}\` for this line`, disableAt(line, "disable-next-line", line - 1));
  return [
    ...diagnostic.fixes(),
    ...(isInsideToken(chunk, lines.lineStart(line)) ? [] : [forLine]),
    editFix(`Disable \`${code}\` in this file`, disableAt(top, "disable", top)),
    { title: `Disable \`${code}\` in this project`, edits: [], setting: { key: "diagnostics.disable", item: code } },
  ];
}

/** A comment put there would become part of a long string. */
function isInsideToken(chunk: Chunk, offset: number): boolean {
  const node = nodeAt(chunk, offset);
  return node.kind === "String" && node.start < offset;
}
