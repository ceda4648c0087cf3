/** Where names are written, in code and in annotations. This is syntax only; `symbols.ts` says what each means. */
import { isAssigned } from "../index/assignments.ts";
import type { Chunk, CommentRange, Identifier, Node, Span } from "../syntax/ast.ts";
import type { LiteralTypeNode, NamingTag, TypeNode } from "../syntax/doc-ast.ts";
import { ancestors, nodeAt } from "../syntax/walk.ts";
import { referencesIn } from "./descriptions/inline.ts";
import type { DocSettings } from "./descriptions/text.ts";

/** One written name. For a string, the span is its content. */
export interface Occurrence extends Identifier {
  readonly node: Node;
}

const NO_NAMES: readonly Identifier[] = [];

/** The names that belong to the node itself, not to its children. Every string counts, since it may be a key. */
export function occurrencesIn(node: Node): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const { text, start, end } of namesOf(node)) if (start < end) occurrences.push({ text, start, end, node });
  return occurrences;
}

/** A cursor that touches the end of a name is on it, and so is one on the quotes of a string. */
export function occurrenceAt(chunk: Chunk, offset: number): Occurrence | undefined {
  const innermost = nodeAt(chunk, offset);
  if (innermost.kind === "String") return occurrencesIn(innermost)[0];
  for (const node of [innermost, ...ancestors(innermost)]) {
    const found = occurrencesIn(node).findLast(({ start, end }) => start <= offset && offset <= end);
    if (found) return found;
  }
  return undefined;
}

/** The targets of the links and roles in a comment's prose. Their node is the comment. */
export function proseOccurrencesIn(settings: DocSettings, text: string, comment: CommentRange): Occurrence[] {
  return [...text.slice(comment.start, comment.end).matchAll(/.+/g)].flatMap(({ 0: line, index }) =>
    referencesIn(settings, line).map(({ target, start }) => {
      const name = target.replace(/\(.*/, "");
      const from = comment.start + index + start;
      return { text: name, start: from, end: from + name.length, node: comment.doc };
    }),
  );
}

/** Whether the names of a node are dotted paths, of which each prefix may mean something too. */
export function hasDottedNames(node: Node): boolean {
  return node.kind === "NamedType" || node.kind === "DocComment" || (node.kind === "NamingTag" && node.name === "see");
}

/** The node by which a name stores a value or declares a field; undefined for a name that only reads. */
export function declaringNodeOf({ node }: Pick<Occurrence, "node">): Node | undefined {
  switch (node.kind) {
    case "Name":
    case "Member":
      return isAssigned(node) ? node : undefined;
    case "String": {
      const { parent } = node;
      const isKey = parent?.kind === "TableField" ? parent.key === node : parent && isAssigned(parent);
      return isKey ? parent : undefined;
    }
    default:
      return DECLARING_KINDS.has(node.kind) ? node : undefined;
  }
}

const DECLARING_KINDS: ReadonlySet<Node["kind"]> = new Set([
  "Binding",
  "TableField",
  "Label",
  "FieldTag",
  "ShapeField",
  "ClassTag",
  "AliasTag",
  "EnumTag",
  "TypeParameter",
] as const);

/** What to select when going to a declaration: its name, or else where it starts. */
export function nameSpanOf(node: Node): Span {
  const { start, end } = namesOf(keyNodeOf(node) ?? node)[0] ?? keyNodeOf(node) ?? node;
  return node.kind === "Chunk" ? { start: 0, end: 0 } : { start, end };
}

function keyNodeOf(node: Node): Node | undefined {
  if (node.kind === "Call") return node.args[1];
  if (node.kind === "TableField") return node.name ? undefined : (node.key ?? node.value);
  return node.kind === "Index" ? node.key : undefined;
}

/** A name that is absent or implicit is listed too, with no width. */
export function namesOf(node: Node): readonly Identifier[] {
  switch (node.kind) {
    case "Name":
    case "Binding":
      return [node];
    case "String":
      return [{ text: node.value, start: node.contentStart, end: node.contentEnd }];
    case "LiteralType":
      return isIndexOfType(node) ? [quotedKey(node)] : NO_NAMES;
    case "Goto":
      return [node.label];
    case "TableField":
      return node.name ? [node.name] : NO_NAMES;
    case "FieldTag":
    case "ShapeField":
      return [node.key ? quotedKey(node.key) : node.name];
    case "Member":
    case "Label":
    case "ClassTag":
    case "AliasTag":
    case "EnumTag":
    case "ParamTag":
    case "ReturnCastTag":
    case "NamedType":
    case "CaptureType":
    case "TypeParameter":
      return [node.name];
    case "CastTag":
      return node.path;
    case "AttributeTag":
      return node.attributes.map(({ name }) => name);
    case "NamingTag":
      return node.name === "module" || node.name === "see" ? [targetOf(node)] : NO_NAMES;
    default:
      return NO_NAMES;
  }
}

/** The `"size"` of `Box["size"]`. */
function isIndexOfType(node: LiteralTypeNode): boolean {
  const { parent } = node;
  return (
    parent?.kind === "BinaryType" &&
    parent.operator === "index" &&
    parent.right === node &&
    typeof node.value === "string"
  );
}

function quotedKey(key: TypeNode): Identifier {
  const isQuoted = key.kind === "LiteralType" && typeof key.value === "string";
  if (!isQuoted) return { text: "", start: key.start, end: key.end };
  const quote = (key.end - key.start - String(key.value).length) >> 1;
  return { text: String(key.value), start: key.start + quote, end: key.end - quote };
}

/** `@see net.send()` and `@see net.send,` both name `net.send`. */
function targetOf({ name, argument }: NamingTag): Identifier {
  const text = name === "see" ? argument.text.replace(/(?:\(.*|[.,;:]+)$/, "") : argument.text;
  return { text, start: argument.start, end: argument.end - (argument.text.length - text.length) };
}
