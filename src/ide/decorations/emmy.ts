/** What EmmyLua's editor plugins ask for beside the protocol: underlines, gutter icons and a dump of the tree. */
import { writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { KIND_BY_TAG } from "../../infer/declarations/type-names.ts";
import type { Span } from "../../syntax/ast.ts";
import { isToken } from "../../syntax/green.ts";
import { SyntaxKind } from "../../syntax/kind.ts";
import { type Place, placeOf, spanOf } from "../locations.ts";
import { nameSpanOf } from "../names.ts";
import { overriddenBy } from "../navigation/overrides.ts";
import { stylesIn } from "../tokens/prose-styles.ts";
import { walkTree } from "../tree-walk.ts";

/** In the order of the numbers that the plugins give them. */
export const ANNOTATOR_KINDS = [
  "readonlyParameter",
  "global",
  "readonlyLocal",
  "mutableLocal",
  "mutableParameter",
  "emphasis",
  "strong",
] as const;

export interface Annotation {
  readonly kind: (typeof ANNOTATOR_KINDS)[number];
  readonly spans: readonly Span[];
}

export function annotationsOf(db: Analysis, file: SourceFile): Annotation[] {
  const { scopes, chunk } = db.modelOf(file);
  const variables = scopes.variables
    .filter(({ kind, name }) => kind !== "self" && kind !== "global" && name !== "")
    .map(({ binding, reads, writes }): Annotation => {
      const spans = [binding, ...reads, ...writes].map(spanOf).sort((left, right) => left.start - right.start);
      const role = binding.parent?.kind === "Function" ? "Parameter" : "Local";
      return { kind: `${writes.length > 0 ? "mutable" : "readonly"}${role}`, spans };
    });
  const styles = db.settings.semantic.renderDocumentationMarkup ? stylesIn(db.settings.doc, chunk.docs) : [];
  const others = (["emphasis", "strong"] as const).map((kind) => ({
    kind,
    spans: styles.filter(({ style }) => style === kind),
  }));
  const globals: Annotation = { kind: "global", spans: scopes.globals.map(spanOf) };
  return [...variables, globals, ...others].filter(({ spans }) => spans.length > 0);
}

export type GutterMark = Span &
  (
    | { readonly kind: "class" | "enum" | "alias"; readonly fullName: string }
    | { readonly kind: "override"; readonly overridden: Place }
  );

export function gutterMarksOf(db: Analysis, file: SourceFile): GutterMark[] {
  const { types, chunk } = db.modelOf(file);
  const declarations = types.declarations
    .keys()
    .flatMap((fullName) =>
      types.declarations
        .get(fullName)
        .map((tag): GutterMark => ({ ...spanOf(tag.name), kind: KIND_BY_TAG[tag.kind], fullName })),
    );
  const overrides = chunk.nodesOf("Function").flatMap((node): GutterMark[] => {
    const overridden = overriddenBy(db, file, node);
    return overridden ? [{ ...nameSpanOf(writeOf(node)!), kind: "override", overridden: placeOf(overridden) }] : [];
  });
  return [...declarations, ...overrides].sort((left, right) => left.start - right.start);
}

/** A chain is as deep as it is long, and indenting all of it would take quadratic space. */
const MAX_INDENT = 64;

export function dumpSyntaxTree(db: Analysis, file: SourceFile): string {
  const lines: string[] = [];
  walkTree(db.treeOf(file).green, (element, start, _, depth) => {
    const text = isToken(element) ? ` ${JSON.stringify(element.text)}` : "";
    lines.push(
      `${"  ".repeat(Math.min(depth, MAX_INDENT))}${SyntaxKind[element.kind]}@${start}..${start + element.width}${text}`,
    );
    return true;
  });
  return lines.join("\n");
}
