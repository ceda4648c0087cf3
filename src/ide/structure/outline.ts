/** The outline of a file. It needs no inference, so it is there before the workspace has loaded. */
import { isTarget, storedValue, type Write, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf, markerOf, type TypeDeclarationTag, tagOf, tagsOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { KIND_BY_TAG } from "../../infer/declarations/type-names.ts";
import type { CallExpr, Expr, FunctionExpr, Node, Span } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { contains, functionAt, placeOf, spanOf, tagsAbove } from "../locations.ts";
import { nameSpanOf } from "../names.ts";

export type OutlineKind =
  "function" | "method" | "variable" | "constant" | "field" | "table" | "class" | "alias" | "enum" | "enumMember";

export interface OutlineItem {
  readonly name: string;
  readonly detail: string;
  readonly kind: OutlineKind;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly isDeprecated: boolean;
  /** No other file can name it. */
  readonly isLocal: boolean;
  readonly children: OutlineItem[];
}

/** Names and details are cut here, since an outline has one line for each. */
const MAX_LABEL_LENGTH = 80;
/** The fields of constructors that are listed. The outline of a generated table would be many times its size. */
const MAX_FIELDS = 10_000;

export function outlineOf(db: Analysis, file: SourceFile): OutlineItem[] {
  const { chunk, scopes } = db.modelOf(file);
  const seen = new Set<string>();
  // An assignment declares only the first time, and inside a function only a function or a field of `self`.
  const declares = (node: Write): boolean => {
    if (functionAt(node)) return true;
    if (node.kind === "Name" ? scopes.variableOf(node) : node.kind !== "Member") return false;
    const isOnSelf = node.kind === "Member" && node.object.kind === "Name" && node.object.text === "self";
    if (node.kind === "Member" && !isOnSelf && scopes.bodyOf(node) !== chunk) return false;
    return seen.size < seen.add(labelOf(file, node)).size;
  };
  const writes = scopes.targets.filter(declares).map((target) => writeItem(file, target));
  let fieldCount = 0;
  const others = chunk.nodes.flatMap((node) => {
    if (node.kind !== "TableField") return itemsOf(file, node);
    const isListed =
      (node.name || node.key) && fieldCount < MAX_FIELDS && (isNamedTable(node.parent!) || functionAt(node));
    if (!isListed) return [];
    fieldCount++;
    return [writeItem(file, node)];
  });
  return nest([...writes, ...others]);
}

function itemsOf(file: SourceFile, node: Node): OutlineItem[] {
  switch (node.kind) {
    case "Local":
    case "Global":
      return node.bindings.map((binding) => writeItem(file, binding));
    case "LocalFunction":
      return [writeItem(file, node.binding)];
    case "ClassTag":
    case "AliasTag":
    case "EnumTag":
      return typeItems(file, node);
    case "Call":
      return callbackItems(file, node);
    default:
      return [];
  }
}

/** The fields of an argument or of a list's element are data, not structure. */
function isNamedTable(table: Node): boolean {
  let holder: Node | undefined = table;
  while (holder?.kind === "Table") {
    const parent: Node | undefined = holder.parent;
    if (parent?.kind === "Call")
      return parent.args[0] === holder && writeOf(parent)?.parent?.parent?.parent?.kind === "Chunk";
    if (parent?.kind !== "TableField") return parent?.kind === "Return" || writeOf(holder) !== undefined;
    holder = parent.name || parent.key ? parent.parent : undefined;
  }
  return false;
}

/** A declaration's name as it is written, with its owner: `Queue:pop`. */
export function labelOf(file: SourceFile, node: Node): string {
  return excerpt(file, isTarget(node) ? node : nameSpanOf(node));
}

function excerpt(file: SourceFile, { start, end }: Span): string {
  const text = file.text.slice(start, Math.min(end, start + MAX_LABEL_LENGTH)).replace(/\s+/g, " ");
  return end - start > MAX_LABEL_LENGTH ? `${text}…` : text;
}

function itemAt(file: SourceFile, node: Node, kind: OutlineKind, detail: string): OutlineItem {
  const { span, nameSpan } = placeOf({ file, node });
  const isDeprecated = markerOf(tagsAbove(node), "deprecated") !== undefined;
  const isLocal = node.kind === "Binding" && node.parent?.kind !== "Global";
  return { name: labelOf(file, node), detail, kind, span, nameSpan, isDeprecated, isLocal, children: [] };
}

function writeItem(file: SourceFile, write: Write): OutlineItem {
  const stored = storedValue(write);
  const value = stored && unwrap(stored);
  const isLiteral = value?.kind === "String" || value?.kind === "Number" || value?.kind === "Boolean";
  const detail = value?.kind === "Function" ? signatureOf(value) : isLiteral ? excerpt(file, value) : "";
  const item = itemAt(file, write, kindOf(write, value), detail);
  const { parent } = write;
  const siblings = parent?.kind === "Assign" ? parent.targets : parent && "bindings" in parent ? parent.bindings : [];
  if (siblings.length < 2) return item;
  // Several names share the statement, and only the last can stretch over its value without covering another name.
  return { ...item, span: { start: write.start, end: siblings.at(-1) === write ? item.span.end : write.end } };
}

function kindOf(write: Write, value: Expr | undefined): OutlineKind {
  if (value?.kind === "Function") return value.self ? "method" : "function";
  const holder = write.kind === "TableField" ? write.parent?.parent : write.parent;
  const doc = holder && "doc" in holder ? holder.doc : undefined;
  if (tagOf(doc, "EnumTag")) return write.kind === "TableField" ? "enumMember" : "enum";
  if (write.kind !== "TableField" && tagOf(doc, "ClassTag")) return "class";
  if (value?.kind === "Table") return "table";
  if (write.kind === "Binding") return write.attribute ? "constant" : "variable";
  return write.kind === "Name" ? "variable" : "field";
}

function signatureOf({ parameters, vararg }: FunctionExpr): string {
  return `(${[...parameters.map(({ text }) => text), ...(vararg ? ["..."] : [])].join(", ")})`;
}

function typeItems(file: SourceFile, tag: TypeDeclarationTag): OutlineItem[] {
  const fields =
    tag.kind === "ClassTag" ? tagsOf(commentOf(tag), "FieldTag").filter(({ start }) => start > tag.start) : [];
  const item = itemAt(file, tag, KIND_BY_TAG[tag.kind], tag.kind === "AliasTag" ? excerpt(file, tag.type) : "");
  return [
    { ...item, span: { start: item.span.start, end: fields.at(-1)?.end ?? item.span.end } },
    ...fields.map((field) =>
      itemAt(file, field, field.type.kind === "FunctionType" ? "method" : "field", excerpt(file, field.type)),
    ),
  ];
}

/** `describe("a queue", function() ... end)` gives a file its structure as much as a named function does. */
function callbackItems(file: SourceFile, call: CallExpr): OutlineItem[] {
  const [title] = call.args;
  const callback = call.args.at(-1);
  if (title?.kind !== "String" || callback?.kind !== "Function" || call.parent?.kind !== "ExprStatement") return [];
  // The first argument of `map("n", "gd", function() end)` does not tell it from the next.
  const last = call.args[call.args.findIndex(({ kind }) => kind !== "String") - 1]!;
  const name = `${excerpt(file, nameSpanOf(call.callee))} ${excerpt(file, { start: title.start, end: last.end })}`;
  const item = itemAt(file, title, "function", "");
  return [{ ...item, name, span: spanOf(call), isLocal: true }];
}

function nest(items: readonly OutlineItem[]): OutlineItem[] {
  const roots: OutlineItem[] = [];
  const open: OutlineItem[] = [];
  const named = items.filter(({ name }) => name.trim() !== "");
  for (const item of named.sort(
    (left, right) => left.span.start - right.span.start || right.span.end - left.span.end,
  )) {
    while (open.length > 0 && !contains(open.at(-1)!.span, item.span)) open.pop();
    (open.at(-1)?.children ?? roots).push(item);
    open.push(item);
  }
  return roots;
}

/** Every item with those around it, outermost first. */
export function* flatten(
  items: readonly OutlineItem[],
  containers: readonly OutlineItem[] = [],
): Generator<readonly [item: OutlineItem, containers: readonly OutlineItem[]]> {
  for (const item of items) {
    yield [item, containers];
    if (item.children.length > 0) yield* flatten(item.children, [...containers, item]);
  }
}
