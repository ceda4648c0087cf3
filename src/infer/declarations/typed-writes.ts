/** Which writes have their type from an annotation. This is syntax only. */

import type { Write } from "../../index/assignments.ts";
import { docOfWrite, positionOf } from "../../index/assignments.ts";
import { namingOf, tagOf, tagsOf } from "../../index/tags.ts";
import type { DocComment, TypeNode } from "../../syntax/doc-ast.ts";

/** The types that `@type` lists for a statement. One on the statement's own line beats one above it. */
export function listedTypesOf(write: Write, doc: DocComment | undefined): TypeNode[] {
  const tags = tagsOf(doc, "TypeTag");
  const trailing = tags.length > 1 ? tags.filter(({ start }) => start > write.start) : [];
  return (trailing.length > 0 ? trailing : tags).flatMap(({ types }) => types);
}

export function typeNodeOf(
  write: Write,
  doc: DocComment | undefined,
  position: number = positionOf(write),
): TypeNode | undefined {
  const listed = listedTypesOf(write, doc)[position];
  return listed?.kind === "MissingType" ? undefined : listed;
}

export function isEnumField({ kind, parent }: Write): boolean {
  const holder = kind === "TableField" ? parent?.parent : undefined;
  return holder !== undefined && "doc" in holder && tagOf(holder.doc, "EnumTag") !== undefined;
}

/** Whether an annotation, rather than the value, gives a write its type. */
export function isTypedWrite(write: Write): boolean {
  const doc = docOfWrite(write);
  if (!doc) return isEnumField(write);
  const isNamed = positionOf(write) === 0 && (tagOf(doc, "ClassTag") ?? namingOf(doc.tags, "module")) !== undefined;
  return isNamed || typeNodeOf(write, doc) !== undefined || isEnumField(write);
}
