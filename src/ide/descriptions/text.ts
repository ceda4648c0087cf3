/** The prose of a declaration, as written. `doc.strictTripleDash` is applied here and nowhere else. */
import type { Settings } from "../../config/settings.ts";
import { describedWrite, docOfWrite, isAssigned, writeOf } from "../../index/assignments.ts";
import { attributeText, commentOf, isTypeDeclaration, markerOf, tagOf, tagsOf } from "../../index/tags.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import type { Binding, Node, Span } from "../../syntax/ast.ts";
import type { Description, DocComment, DocLine, Tag } from "../../syntax/doc-ast.ts";

export type DocSettings = Settings["doc"];

/** Comments that are addressed to a tool. */
const DIRECTIVE =
  /^\s*(?:(?:luacheck|stylua|selene|luacov|luafmt|fmt|vim?):\s|#?(?:end)?region\s*$|#(?:end)?region\b|x-release-please-)/;

export function isDocumentation(settings: DocSettings, line: DocLine): boolean {
  return (line.isStrict || !settings.strictTripleDash) && !DIRECTIVE.test(line.text);
}

/** Lines as one text, less their common indentation. The one on the line of `tag` does not count towards that. */
export function proseOf(settings: DocSettings, description: Description, tag?: Span): string {
  const lines = description.filter((line) => isDocumentation(settings, line));
  const remark = tag && lines.find(({ start }) => start >= tag.start);
  let indent = Number.POSITIVE_INFINITY;
  for (const line of lines) {
    const width = line.text.search(/\S/);
    if (width > 0 || (width === 0 && line !== remark)) indent = Math.min(indent, width);
  }
  // A single space is only the habit of writing `--- text`, which lines may differ in.
  const cut = (width: number): number => (width <= 1 ? Math.max(0, width) : Math.min(indent, width));
  return lines
    .map(({ text }) => text.slice(cut(text.search(/\S/))).trimEnd())
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

export function tagProse(settings: DocSettings, tag: Tag | undefined): string {
  if (!tag) return "";
  const doc = tag.kind === "OverloadTag" ? commentOf(tag) : undefined;
  const above = doc?.description.filter((line) => overloadDescribedBy(doc, line) === tag) ?? [];
  return proseOf(settings, [...above, ...tag.description], tag);
}

/** The description of a declaration: a write, a function, a statement, a tag, a field of a shape, or a whole file. */
export function descriptionOf(settings: DocSettings, node: Node): string {
  if (node.kind === "ShapeField") return proseOf(settings, node.description);
  if (node.kind === "Binding" && isNamedByTag(node)) return tagProse(settings, parameterTagOf(node));
  if ("keyword" in node && !isTypeDeclaration(node)) return tagProse(settings, node);
  const doc = commentOfDeclaration(node);
  if (!doc) return "";
  const remark = tagProse(settings, doc.tags.find(isTypeDeclaration) ?? tagOf(doc, "TypeTag"));
  const shared = doc.description.filter((line) => !overloadDescribedBy(doc, line));
  return paragraphs([proseOf(settings, shared), remark]);
}

/** Lines above an `@overload` are its own once a later one has some too. Above the first alone, they are everyone's. */
function overloadDescribedBy(doc: DocComment, line: DocLine): Tag | undefined {
  const overloads = tagsOf(doc, "OverloadTag");
  const [first, last] = [overloads[0], overloads.at(-1)];
  if (!first || !last || !doc.description.some(({ start }) => first.start < start && start < last.start))
    return undefined;
  const next = doc.tags.find(({ start }) => start > line.start);
  return next?.kind === "OverloadTag" ? next : undefined;
}

/** The tags that say more about a declaration, such as `@deprecated` and `@see`. */
export function tagsOfDeclaration(node: Node): readonly Tag[] {
  if (node.kind === "FieldTag" || node.kind === "ParamTag") return node.modifiers;
  if (node.kind === "Binding" && isNamedByTag(node)) return parameterTagOf(node)?.modifiers ?? [];
  return commentOfDeclaration(node)?.tags ?? [];
}

/** The text of `@deprecated` or `@[deprecated("text")]`, which may be empty; undefined if there is neither. */
export function deprecationOf(settings: DocSettings, node: Node): string | undefined {
  const marker = markerOf(tagsOfDeclaration(node), "deprecated");
  return marker ? tagProse(settings, marker) : attributeText(tagsOfDeclaration(node), "deprecated");
}

export function paragraphs(texts: readonly (string | undefined)[]): string {
  return texts.filter((text) => text).join("\n\n");
}

/** The comment above a function or a loop is about the whole, and describes its names only through `@param`. */
function isNamedByTag({ parent }: Binding): boolean {
  return parent?.kind === "Function" || parent?.kind === "GenericFor" || parent?.kind === "NumericFor";
}

function parameterTagOf(binding: Binding): ReturnType<typeof paramTagOf> {
  if (binding.parent?.kind === "Function") return paramTagOf(binding.parent, binding.text);
  return docOfWrite(binding)
    ?.tags.filter((tag) => tag.kind === "ParamTag")
    .find(({ name }) => name.text === binding.text);
}

export function commentOfDeclaration(node: Node): DocComment | undefined {
  switch (node.kind) {
    case "DocComment":
      return node;
    case "ClassTag":
    case "AliasTag":
    case "EnumTag":
      return commentOf(node);
    case "Chunk": {
      // A file's header is its first comment, unless that is about some declaration.
      const [first] = node.docs;
      const opensFile = first && first.start < (node.body.statements[0]?.start ?? node.end);
      return opensFile && !describedWrite(first) && !first.tags.some(isTypeDeclaration) ? first : undefined;
    }
    case "Name":
    case "Member":
    case "Index":
      return isAssigned(node) ? docOfWrite(node) : undefined;
    case "Binding":
    case "Call":
      return docOfWrite(node);
    case "Table": {
      const write = writeOf(node);
      return write && docOfWrite(write);
    }
    default:
      return "doc" in node ? node.doc : undefined;
  }
}
