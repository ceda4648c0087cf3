/** The `@field [string] T` that gives a member its type where nothing declares it by name. */
import type { MemberKey } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { annotationType, keyOfField } from "../../infer/declarations/annotations.ts";
import { tagsOfClass } from "../../infer/declarations/classes.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import { isAssignable } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { literalType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { choicesOfType } from "../descriptions/choices.ts";

/** What the alias in `@field [Direction] T` says of one of its values. */
export function descriptionOfKey(db: Analysis, owner: Type, key: MemberKey): string | undefined {
  const keyTypes = receiversOf(db, owner).flatMap((each) => (each.kind === "object" ? [] : db.indexersOf(each)));
  return keyTypes
    .flatMap((indexer) => choicesOfType(db, indexer.key))
    .find(({ type }) => type.kind === "literal" && type.value === key)?.description;
}

/** It is no declaration of the member, since all keys share it. */
export function indexerFieldsOf(db: Analysis, owner: Type, key: MemberKey): Located[] {
  return receiversOf(db, owner).flatMap((receiver) => {
    const classes = [receiver, ...ancestorsOf(db, receiver)].filter((each) => each.kind === "class");
    const fields = classes.flatMap(({ name }) => tagsOfClass(db, name, "FieldTag"));
    const found = fields.find(
      ({ file, node }) =>
        node.key &&
        keyOfField(node) === undefined &&
        isAssignable(db, literalType(key), annotationType(db, file, node.key)),
    );
    return found ?? [];
  });
}
