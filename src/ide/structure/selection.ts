/** The ever larger pieces of syntax around a cursor. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Span } from "../../syntax/ast.ts";
import { isTrivia, SyntaxKind } from "../../syntax/kind.ts";
import { RedNode } from "../../syntax/red.ts";
import { nodeAt } from "../../syntax/walk.ts";
import { contains } from "../locations.ts";

/** Nobody presses the key more often, and a long chain would give a range for every link. */
const MAX_STEPS = 64;

/** Innermost first; each holds the cursor and the one before it. */
export function selectionsAt(db: Analysis, file: SourceFile, offset: number): Span[] {
  const root = new RedNode(db.treeOf(file).green);
  const touching = [root.tokenAt(offset), offset > 0 ? root.tokenAt(offset - 1) : undefined];
  const token = touching.find((each) => each && /\w/.test(each.text)) ?? touching[0];
  const node = nodeAt(db.modelOf(file).chunk, offset);
  const candidates: Span[] = node.kind === "String" ? [{ start: node.contentStart, end: node.contentEnd }] : [];
  for (let element = token; element && candidates.length < MAX_STEPS; element = element.parent) {
    if (element.kind !== SyntaxKind.Whitespace)
      candidates.push(...innerSpanOf(element), ...(element.kind === SyntaxKind.Block ? [] : [element]));
  }
  const spans: Span[] = [];
  for (const { start, end } of [...candidates, root]) {
    const inner = spans.at(-1) ?? { start: offset, end: offset };
    const grows = spans.length === 0 || end - start > inner.end - inner.start;
    if (grows && contains({ start, end }, inner)) spans.push({ start, end });
  }
  return spans;
}

/** A block without the space at its edges, or a list without its brackets. */
function innerSpanOf(element: RedNode): Span[] {
  const { kind } = element;
  const isList = kind === SyntaxKind.ArgList || kind === SyntaxKind.ParamList || kind === SyntaxKind.TableExpr;
  if (!isList && kind !== SyntaxKind.Block) return [];
  const children = element.children().filter((child) => !isTrivia(child.kind));
  const inner = isList ? children.slice(1, -1) : children;
  return inner.length > 0 ? [{ start: inner[0]!.start, end: inner.at(-1)!.end }] : [];
}
