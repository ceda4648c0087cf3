/** What to highlight with the word under the cursor: the uses of a name, or the keywords of one construct. */

import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Span } from "../../syntax/ast.ts";
import { isKeyword, isStatementKind, SyntaxKind } from "../../syntax/kind.ts";
import { RedNode } from "../../syntax/red.ts";
import { isTooLongToDecorate } from "../bulk.ts";
import { spanOf } from "../locations.ts";
import { runToEnd } from "../steps.ts";
import { referencesAt } from "./references.ts";

export interface Highlight extends Span {
  readonly kind: "read" | "write" | "keyword";
}

export function highlightsAt(db: Analysis, file: SourceFile, offset: number): Highlight[] {
  const references = isTooLongToDecorate(file) ? [] : runToEnd(referencesAt(db, file, offset, file));
  if (references.length > 0)
    return references.map((each) => ({ ...spanOf(each), kind: each.isWrite ? "write" : "read" }));
  const root = new RedNode(db.treeOf(file).green);
  const keyword = [root.tokenAt(offset), root.tokenAt(offset - 1)].find((token) => token && isKeyword(token.kind));
  const construct = keyword && constructOf(keyword);
  const keywords = construct ? [...keywordsOf(construct), ...exitsOf(construct)] : [];
  return keywords.sort((a, b) => a.start - b.start).map(({ start, end }) => ({ start, end, kind: "keyword" }));
}

const LOOPS: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.WhileStatement,
  SyntaxKind.RepeatStatement,
  SyntaxKind.NumericForStatement,
  SyntaxKind.GenericForStatement,
]);

const FUNCTIONS: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.FunctionExpr,
  SyntaxKind.FunctionStatement,
  SyntaxKind.LocalFunctionStatement,
  SyntaxKind.LambdaExpr,
  SyntaxKind.Chunk,
]);

/** Parts of a construct that hold some of its keywords. */
function isPart({ kind }: RedNode): boolean {
  return kind === SyntaxKind.IfClause || kind === SyntaxKind.FunctionBody;
}

function isLoopExit(kind: SyntaxKind): boolean {
  return kind === SyntaxKind.Break || kind === SyntaxKind.Continue;
}

function constructOf(keyword: RedNode): RedNode | undefined {
  let node = keyword.parent;
  if (keyword.kind === SyntaxKind.Return || isLoopExit(keyword.kind)) {
    while (node && !FUNCTIONS.has(node.kind) && !(isLoopExit(keyword.kind) && LOOPS.has(node.kind))) node = node.parent;
    return node;
  }
  if (node && isPart(node)) node = node.parent;
  const hasBlock = node && (FUNCTIONS.has(node.kind) || LOOPS.has(node.kind));
  return hasBlock || node?.kind === SyntaxKind.IfStatement || node?.kind === SyntaxKind.DoStatement ? node : undefined;
}

function keywordsOf(construct: RedNode): RedNode[] {
  return construct.children().flatMap((child) => {
    if (isPart(child)) return keywordsOf(child);
    return isKeyword(child.kind) && child.kind !== SyntaxKind.Local ? [child] : [];
  });
}

/** The `return`s of a function, or the `break`s of a loop. */
function exitsOf(construct: RedNode): RedNode[] {
  const isLoop = LOOPS.has(construct.kind);
  const exits: RedNode[] = [];
  const pending = isLoop || FUNCTIONS.has(construct.kind) ? construct.children() : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isLoop ? isLoopExit(node.kind) : node.kind === SyntaxKind.Return) exits.push(node);
    const holdsStatements = node.kind === SyntaxKind.Block || isPart(node) || isStatementKind(node.kind);
    if (!holdsStatements || FUNCTIONS.has(node.kind) || (isLoop && LOOPS.has(node.kind))) continue;
    for (const child of node.children()) pending.push(child);
  }
  return exits;
}
