/** What checking a file yields. Positions are offsets; the server and the command line turn them into lines. */
import type { TextEdit } from "../format/edits.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Span } from "../syntax/ast.ts";

export type { TextEdit };

/** The gravest first, so that an index plus one is the protocol's number. */
export const SEVERITIES = ["error", "warning", "information", "hint"] as const;
export type Severity = (typeof SEVERITIES)[number];

export type DiagnosticTag = "unnecessary" | "deprecated";

export interface RelatedLocation extends Span {
  readonly file: SourceFile;
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  /** In the diagnostic's own file, in order and without overlap. */
  readonly edits: readonly TextEdit[];
  /** An item to add to a list in the project's settings. */
  readonly setting?: {
    readonly key: "diagnostics.globals" | "diagnostics.disable" | "doc.knownTags";
    readonly item: string;
  };
  /** The program does the same afterwards, so `check --fix` may apply it unasked. */
  readonly isSafe?: boolean;
}

export interface Diagnostic extends Span {
  readonly code: string;
  /** The code of the rule that found it. It differs from `code` only for the many kinds of syntax error. */
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly RelatedLocation[];
  readonly tags: readonly DiagnosticTag[];
  /** The rule's own fixes, the best first. It reads nodes, so call it before the next edit or eviction. */
  readonly fixes: () => readonly Fix[];
  /** What a failing rule threw, for the log. */
  readonly cause?: unknown;
}

export function isAtLeast(severity: Severity, threshold: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function insert(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function editFix(title: string, ...edits: TextEdit[]): Fix {
  return { title, edits };
}

export function safeFix(title: string, ...edits: TextEdit[]): Fix {
  return { title, edits, isSafe: true };
}

export function relatedAt(file: SourceFile, { start, end }: Span, message: string): RelatedLocation {
  return { file, start, end, message };
}
