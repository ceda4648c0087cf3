/** What a reference in prose names. */
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { enclosing } from "../../syntax/walk.ts";
import { meaningOfReference } from "../symbols.ts";
import { commentOfDeclaration } from "./text.ts";

/** The declarations that `target` means in the description of a node; none if it names nothing. A module is its chunk. */
export function resolveReference(db: Analysis, { file, node }: Located, target: string): readonly Located[] {
  const holder = node.kind === "Binding" && node.parent ? node.parent : node;
  const doc = enclosing(node, "DocComment") ?? commentOfDeclaration(holder);
  return (doc && meaningOfReference(db, file, doc, withoutArguments(target)))?.declarations ?? [];
}

function withoutArguments(target: string): string {
  return target.replace(/\(.*\)$/, "");
}
