/** What can be folded: blocks, tables, parameter and argument lists, long strings, comments, regions, and a run of `require`s. */
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Node, Span, Statement } from "../../syntax/ast.ts";
import { SyntaxKind } from "../../syntax/kind.ts";
import { LineIndex } from "../../syntax/line-index.ts";
import { leftOperandOf } from "../../syntax/spine.ts";
import { walkTree } from "../tree-walk.ts";

/** From the end of the line that stays visible to the end of the last hidden one. What closes a block stays too. */
export interface Fold extends Span {
  readonly kind: "comment" | "region" | "imports" | undefined;
}

interface LineFold extends Pick<Fold, "kind"> {
  readonly startLine: number;
  readonly endLine: number;
}

export function foldsOf(db: Analysis, file: SourceFile): Fold[] {
  const model = db.modelOf(file);
  const lines = new LineIndex(file.text);
  const code = model.chunk.nodes.flatMap((node): LineFold[] => {
    const inside = insideOf(node);
    return inside
      ? [{ startLine: lines.lineOf(inside.start), endLine: lines.lineOf(inside.end) - 1, kind: undefined }]
      : [];
  });
  const all = [...importFolds(model, lines), ...commentFolds(db, file, lines), ...code]
    .filter(({ startLine, endLine }) => startLine < endLine)
    .sort((left, right) => left.startLine - right.startLine || right.endLine - left.endLine);
  // An editor has one handle for each line.
  return all
    .filter(({ startLine }, index) => startLine !== all[index - 1]?.startLine)
    .map(({ startLine, endLine, kind }) => ({ start: lines.lineEnd(startLine), end: lines.lineEnd(endLine), kind }));
}

function insideOf(node: Node): Span | undefined {
  if (node.kind === "Block") return node.parent?.kind === "Chunk" ? undefined : node;
  if (node.kind === "Function") return node.parameterSpan;
  if (node.kind === "Call") return node.hasParentheses ? { start: node.argsStart, end: node.end } : undefined;
  return node.kind === "Table" || node.kind === "String" ? node : undefined;
}

const REGION_MARK = /^-{2,}\s*#?\s*(end)?region\b/i;

function commentRunsOf(db: Analysis, file: SourceFile): Span[] {
  const runs: Span[] = [];
  walkTree(db.treeOf(file).green, ({ kind, width }, start) => {
    if (kind === SyntaxKind.CommentRun) runs.push({ start, end: start + width });
    return kind !== SyntaxKind.CommentRun;
  });
  return runs;
}

function commentFolds(db: Analysis, file: SourceFile, lines: LineIndex): LineFold[] {
  const folds: LineFold[] = [];
  const regions: number[] = [];
  for (const run of commentRunsOf(db, file)) {
    const last = lines.lineOf(run.end);
    let startLine = lines.lineOf(run.start);
    for (let line = startLine; line <= last; line++) {
      const mark = REGION_MARK.exec(
        file.text.slice(Math.max(lines.lineStart(line), run.start), lines.lineEnd(line)).trim(),
      );
      if (!mark) continue;
      folds.push({ startLine, endLine: line - 1, kind: "comment" });
      startLine = line + 1;
      if (!mark[1]) regions.push(line);
      else if (regions.length > 0) folds.push({ startLine: regions.pop()!, endLine: line, kind: "region" });
    }
    folds.push({ startLine, endLine: last, kind: "comment" });
  }
  return folds;
}

function importFolds({ chunk, builtins }: FileModel, lines: LineIndex): LineFold[] {
  const isImport = (statement: Statement): boolean => {
    let value = statement.kind === "Local" ? statement.values[0] : undefined;
    while (value?.kind === "Member") value = leftOperandOf(value);
    return value?.kind === "Call" && builtins.requiredBy(value) !== undefined;
  };
  const folds: LineFold[] = [];
  let first: Statement | undefined;
  chunk.body.statements.forEach((statement, index, all) => {
    first = isImport(statement) ? (first ?? statement) : undefined;
    const next = all[index + 1];
    if (!first || (next && isImport(next))) return;
    folds.push({ startLine: lines.lineOf(first.start), endLine: lines.lineOf(statement.end), kind: "imports" });
  });
  return folds;
}
