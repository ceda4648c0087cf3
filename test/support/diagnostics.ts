/**
 * Checks of diagnostics and their fixes, on the fixtures of `fixture.ts`.
 *
 * A marker reads `-- ^^^ [severity: ]code[: part of the message]`. Its carets cover the diagnostic exactly, or up to
 * the end of its first line. `--< code` matches a diagnostic that starts in one of the first two columns.
 */
import { expect } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { diagnoseFile, INTERNAL_ERROR } from "../../src/diagnostics/diagnose.ts";
import { type Diagnostic, isAtLeast } from "../../src/diagnostics/diagnostic.ts";
import { fixesOf } from "../../src/diagnostics/fixes.ts";
import { applyEdits } from "../../src/format/edits.ts";
import type { SourceFile } from "../../src/index/source-file.ts";
import { LineIndex } from "../../src/syntax/line-index.ts";
import { fixture, type Marker } from "./fixture.ts";

const MARKER = /^(?:(error|warning|information|hint): )?([\w-]+)(?:: (.*))?$/;

function describeAt(file: SourceFile, { start, end }: { start: number; end: number }, text: string): string {
  const { line, character } = new LineIndex(file.text).positionAt(start);
  return `${file.path}:${line + 1}:${character + 1} «${file.text.slice(start, end).split("\n")[0]}» ${text}`;
}

function matches(marker: Marker, diagnostic: Diagnostic): boolean {
  const [, severity = diagnostic.severity, code, part = ""] = MARKER.exec(marker.text)!;
  const lines = new LineIndex(marker.file.text);
  const line = lines.lineOf(marker.start);
  const isPlaced =
    marker.start === lines.lineStart(line)
      ? diagnostic.start === marker.start || diagnostic.start === marker.start + 1
      : diagnostic.start === marker.start &&
        Math.max(Math.min(diagnostic.end, lines.lineEnd(line)), diagnostic.start + 1) === marker.end;
  return isPlaced && diagnostic.code === code && diagnostic.severity === severity && diagnostic.message.includes(part);
}

/** Every marker must be met. An unmarked error or warning fails, and so does a hint whose code some marker names. */
export function checkDiagnostics(source: string, settings: FlatSettings = {}): void {
  const { db, files, markers } = fixture(source, settings);
  const markedCodes = new Set([INTERNAL_ERROR, ...markers.map(({ text }) => MARKER.exec(text)?.[2])]);
  const unmet = new Set(markers);
  const unexpected: string[] = [];
  for (const file of files.filter(({ placement }) => placement.origin === "main")) {
    for (const diagnostic of diagnoseFile(db, file, { isOpen: true })) {
      const { severity, code, message } = diagnostic;
      const marker = [...unmet].find((each) => each.file === file && matches(each, diagnostic));
      if (marker) unmet.delete(marker);
      else if (isAtLeast(severity, "warning") || markedCodes.has(code)) {
        unexpected.push(describeAt(file, diagnostic, `${severity}: ${code}: ${message}`));
      }
    }
  }
  const missing = [...unmet].map((marker) => describeAt(marker.file, marker, marker.text));
  expect({ missing, unexpected }).toEqual({ missing: [], unexpected: [] });
}

/** Applies the first fix at the cursor `$|`, or the first whose title contains `title`, and compares that file. */
export function checkFix(before: string, after: string, options: { title?: string; settings?: FlatSettings } = {}) {
  const { db, file, offset } = fixture(before, options.settings);
  const fix = diagnoseFile(db, file, { isOpen: true })
    .filter(({ start, end }) => start <= offset && offset <= end)
    .flatMap((diagnostic) => fixesOf(db, file, diagnostic))
    .find(({ title }) => title.includes(options.title ?? ""));
  expect(fix, "a fix at the cursor").toBeDefined();
  expect(applyEdits(file.text, fix!.edits)).toBe(after.replace(/^\n/, ""));
}
