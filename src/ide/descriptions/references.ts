/** References in prose: where they stand, and what they name. */
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/type-names.ts";
import type { Span } from "../../syntax/ast.ts";
import { enclosing } from "../../syntax/walk.ts";
import { meaningOfReference } from "../symbols.ts";
import { commentOfDeclaration } from "./text.ts";

/** The declarations that `target` means in the description of a node; none if it names nothing. A module is its chunk. */
export function resolveReference(db: Analysis, { file, node }: Located, target: string): readonly Located[] {
  const holder = node.kind === "Binding" && node.parent ? node.parent : node;
  const doc = enclosing(node, "DocComment") ?? commentOfDeclaration(holder);
  return (doc && meaningOfReference(db, file, doc, withoutArguments(target)))?.declarations ?? [];
}

/** The part of a comment that is on the line of an offset. */
export function lineWithin(text: string, comment: Span, offset: number): Span {
  const lineEnd = text.indexOf("\n", offset);
  return {
    start: Math.max(comment.start, text.lastIndexOf("\n", offset - 1) + 1),
    end: lineEnd < 0 ? comment.end : Math.min(comment.end, lineEnd),
  };
}

function withoutArguments(target: string): string {
  return target.replace(/\(.*\)$/, "");
}
