/** Something wrong with a project's configuration, and where it stands. */
import { LineIndex, type Position } from "../syntax/line-index.ts";

/** Zero-based, in UTF-16 units. */
export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Problem {
  /** Undefined for the editor's settings and the command line. */
  readonly file: string | undefined;
  readonly range: Range;
  /** `error`: a file could not be read as a whole. `information`: nothing needs mending. */
  readonly severity: "error" | "warning" | "information";
  readonly message: string;
  /** The addon whose installation would mend it, as a path variable names it. */
  readonly addon?: string | undefined;
  /** It suggests that addon, which no setting has asked for. An editor puts it as a question. */
  readonly isOffer?: boolean;
}

export function rangeOfLine(line: number): Range {
  return { start: { line, character: 0 }, end: { line, character: 0 } };
}

export const START_OF_FILE: Range = rangeOfLine(0);

export function rangeOfSpan(text: string, start: number, end: number): Range {
  const lines = new LineIndex(text);
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}
