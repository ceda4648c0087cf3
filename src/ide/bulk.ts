/** The limit on what an editor asks for unbidden, at every edit or move of the cursor, and that infers each name. */
import type { SourceFile } from "../index/source-file.ts";
import type { Span } from "../syntax/ast.ts";

/** A generated table can be twenty times this, and decorating all of it would hold up every other answer. */
const MAX_DECORATED_LENGTH = 1_000_000;

export function isTooLongToDecorate({ text }: SourceFile, span: Span = { start: 0, end: text.length }): boolean {
  return Math.min(span.end, text.length) - span.start > MAX_DECORATED_LENGTH;
}
