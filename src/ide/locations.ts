/** Places in files as plain data, which outlives the trees that it was read from. */
import type { TextEdit } from "../diagnostics/diagnostic.ts";
import { docOfWrite, storedValue, type Write } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import { isTypeDeclaration } from "../index/tags.ts";
import type { Located } from "../infer/declarations/type-names.ts";
import type { FunctionExpr, Node, Span } from "../syntax/ast.ts";
import type { Tag } from "../syntax/doc-ast.ts";
import { enclosing, unwrap } from "../syntax/walk.ts";
import { nameSpanOf } from "./names.ts";

export interface FileSpan extends Span {
  readonly file: SourceFile;
}

/** A declaration: all of it, and the name within it. */
export interface Place {
  readonly file: SourceFile;
  readonly span: Span;
  readonly nameSpan: Span;
}

export interface FileEdit extends FileSpan, TextEdit {}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function fileNameOf({ path }: SourceFile): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function placeOf({ file, node }: Located): Place {
  const nameSpan = nameSpanOf(node);
  const whole = node.kind === "Chunk" ? nameSpan : extentOf(node);
  return { file, span: contains(whole, nameSpan) ? spanOf(whole) : nameSpan, nameSpan };
}

const DECLARING_STATEMENTS: ReadonlySet<string> = new Set([
  "Local",
  "Global",
  "Assign",
  "LocalFunction",
  "FunctionStatement",
]);

function extentOf(node: Node): Span {
  return node.parent && DECLARING_STATEMENTS.has(node.parent.kind) ? node.parent : node;
}

const WRITE_KINDS: ReadonlySet<string> = new Set(["Binding", "Name", "Member", "Index", "TableField", "Call"]);

/** Tells the declarations that code makes from those that annotations make. */
export function isCodeDeclaration(node: Node): node is Write {
  return WRITE_KINDS.has(node.kind);
}

/** The function that a declaration is written with. */
export function functionAt(declaration: Node): FunctionExpr | undefined {
  const value = isCodeDeclaration(declaration) ? storedValue(declaration) : undefined;
  const inner = value && unwrap(value);
  return inner?.kind === "Function" ? inner : undefined;
}

/** The tags that qualify a declaration, such as `@deprecated` and `@source`. */
export function tagsAbove(declaration: Node): readonly Tag[] {
  if (declaration.kind === "FieldTag") return declaration.modifiers;
  if (isTypeDeclaration(declaration)) {
    return enclosing(declaration, "DocComment")?.tags ?? [];
  }
  const isParameter = declaration.parent?.kind === "Function";
  return (isCodeDeclaration(declaration) && !isParameter && docOfWrite(declaration)?.tags) || [];
}

/** A name for a node that stays valid when its tree is evicted. */
export function identityOf({ file, node }: { readonly file: SourceFile; readonly node: Pick<Node, "id"> }): string {
  return `${node.id} ${file.path}`;
}

export function isIdentityIn({ path }: SourceFile, identity: string): boolean {
  return identity.slice(identity.indexOf(" ") + 1) === path;
}

export function distinct<Item extends Located>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [item.node, item])).values()];
}
