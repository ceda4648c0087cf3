/**
 * The check that safe fixes have changed nothing but what they may: the layout, and statements that do nothing.
 *
 * It shares no decision with the rules. The idle statements that the edits delete become empty ones, which keep their
 * neighbours apart, and the formatter's guard then compares that program with the result, comments included.
 */
import { applyEdits, type TextEdit } from "../format/edits.ts";
import { differenceBetween } from "../format/guard.ts";
import { DEFAULT_FORMAT_OPTIONS } from "../format/options.ts";
import type { FileModel } from "../index/file-model.ts";
import type { Expr, LocalStatement, Statement } from "../syntax/ast.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { parse } from "../syntax/parse.ts";

export interface FixedFile {
  readonly text: string;
  readonly model: FileModel;
  readonly dialect: Dialect;
}

/** What the edits would change, as a noun phrase; nothing if the program and its comments stay the same. */
export function harmOf({ text, model, dialect }: FixedFile, edits: readonly TextEdit[]): string | undefined {
  const emptied = deletedBy(edits, idleStatementsOf(model)).map(({ start, end }) => {
    const comments = model.chunk.commentRanges.filter((comment) => start < comment.start && comment.start < end);
    return {
      start,
      end,
      text: `;${comments.map((comment) => `${text.slice(comment.start, comment.end)}\n`).join("")}`,
    };
  });
  const expected = parse(applyEdits(text, emptied), dialect);
  const actual = parse(applyEdits(text, edits), dialect);
  if (actual.violations.length > model.parse.violations.length) return "valid code into invalid";
  // Syntax of another version of Lua that was there before is no reason to refuse.
  return differenceBetween(expected, { ...actual, violations: [] }, DEFAULT_FORMAT_OPTIONS);
}

/** Both lists are in order. */
function deletedBy(edits: readonly TextEdit[], statements: readonly Statement[]): Statement[] {
  let next = 0;
  return statements.filter(({ start, end }) => {
    while (next < edits.length && edits[next]!.end < end) next++;
    return next < edits.length && edits[next]!.start <= start && edits[next]!.text.trim() === "";
  });
}

function idleStatementsOf(model: FileModel): Statement[] {
  const { chunk, scopes } = model;
  const targets = new Set(chunk.nodesOf("Goto").map((jump) => scopes.labelOf(jump)));
  return [
    ...chunk.nodesOf("Label").filter((label) => !targets.has(label)),
    ...chunk
      .nodesOf("Return")
      .filter(({ values, parent }) => values.length === 0 && parent?.parent?.kind === "Function"),
    ...chunk.nodesOf("Local").filter((local) => isIdleLocal(model, local)),
  ].sort((a, b) => a.start - b.start);
}

function isIdleLocal({ scopes }: FileModel, { bindings, values }: LocalStatement): boolean {
  const isUnused = bindings.every((binding) => {
    const variable = scopes.variableOf(binding);
    return variable !== undefined && !variable.isRead && !variable.isReassigned && binding.text !== "_ENV";
  });
  return isUnused && values.every(isLiteral);
}

function isLiteral(value: Expr): boolean {
  return value.kind === "Table"
    ? value.fields.length === 0
    : ["Nil", "Boolean", "Number", "String"].includes(value.kind);
}
