/** What the tags of a class declare: its parents, its fields, its operators. */
import type { MemberKey } from "../../index/assignments.ts";
import { append } from "../../index/scopes.ts";
import { commentOf, existsInVersion, type TagByKind, tagsOf } from "../../index/tags.ts";
import type { ClassTag, DocComment, FieldTag, Tag } from "../../syntax/doc-ast.ts";
import { namedType } from "../../types/make.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { ClassType, Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { listQuery } from "../queries.ts";
import { annotationType, keyOfField } from "./annotations.ts";
import { bindingsOf, declarationsOfType, type Located, typeParametersOf } from "./type-names.ts";

export function classTagsOf(db: Analysis, fullName: string): Located<ClassTag>[] {
  return declarationsOfType(db, fullName).filter((each): each is Located<ClassTag> => each.node.kind === "ClassTag");
}

/** The tags of one kind in the comments that declare a class. */
export function tagsOfClass<Kind extends Tag["kind"]>(
  db: Analysis,
  fullName: string,
  kind: Kind,
): Located<TagByKind<Kind>>[] {
  return classTagsOf(db, fullName).flatMap(({ file, node }) =>
    tagsOf(commentOf(node), kind).map((tag) => ({ file, node: tag })),
  );
}

/** The class as its own methods see it: with its parameters for arguments. */
export function ownClassType(db: Analysis, fullName: string): Type {
  return namedType("class", fullName, typeParametersOf(db, fullName));
}

/** A class that nothing declares has the parent `unknown`, which makes it fit and have anything. */
export const parentsOfClass = listQuery("parentsOfClass", (db, type: ClassType): readonly Type[] => {
  const tags = classTagsOf(db, type.name);
  if (tags.length === 0) return [UNKNOWN];
  const bindings = bindingsOf(db, type);
  const parents = tags.flatMap(({ file, node }) =>
    node.parents.flatMap((parent) => membersOf(db.expand(substitute(annotationType(db, file, parent), bindings)))),
  );
  return [...new Set(parents)];
});

const fieldIndexes = new WeakMap<DocComment, Map<MemberKey, FieldTag[]>>();

function fieldsOf(doc: DocComment): ReadonlyMap<MemberKey, readonly FieldTag[]> {
  let fields = fieldIndexes.get(doc);
  if (!fields) {
    fieldIndexes.set(doc, (fields = new Map()));
    for (const field of tagsOf(doc, "FieldTag")) {
      const key = keyOfField(field);
      if (key !== undefined && key !== "") append(fields, key, field);
    }
  }
  return fields;
}

/** The `@field` tags for the configured version of Lua, or all of them if none is for that version. */
export function fieldTagsOf(db: Analysis, fullName: string, key: MemberKey): Located<FieldTag>[] {
  const all = classTagsOf(db, fullName).flatMap(({ file, node }) =>
    (fieldsOf(commentOf(node)).get(key) ?? []).map((field) => ({ file, node: field })),
  );
  const current = all.filter(({ node }) => existsInVersion(node.modifiers, db.settings.runtime.version));
  return current.length > 0 ? current : all;
}

export function fieldKeysOf(db: Analysis, fullName: string): MemberKey[] {
  return classTagsOf(db, fullName).flatMap(({ node }) => [...fieldsOf(commentOf(node)).keys()]);
}
