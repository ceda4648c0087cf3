/** `@[setter(T)]`: a field that is given a `T` and read as the object that it is declared to be, as through `__newindex`. */
import { docOfWrite, keyOf, type Write } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { attributeOf } from "../../index/tags.ts";
import { elementOf } from "../../types/indexing.ts";
import { ANY, literalType, NUMBER, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { annotationType } from "../declarations/annotations.ts";
import { isFromC } from "../ffi/values.ts";
import { declarationsOfMember } from "../tables/members.ts";

export interface Setter {
  readonly takes: Type;
  /** What a read gives, whatever was stored. */
  readonly gives: Type;
}

export function setterOf(db: Analysis, file: SourceFile, write: Write): Setter | undefined {
  if (write.kind !== "Member" && write.kind !== "Index") return undefined;
  const key = keyOf(write);
  const owner = db.typeOf(file, write.object);
  // C converts what it is given.
  if (membersOf(owner).some(isFromC)) {
    return { takes: ANY, gives: elementOf(db, owner, key === undefined ? NUMBER : literalType(key)) ?? UNKNOWN };
  }
  const member = owner.kind === "class" && key !== undefined ? db.memberOf(owner, key) : undefined;
  if (member?.type.kind !== "class" || member.source === "inferred") return undefined;
  for (const { file: declaring, node } of declarationsOfMember(db, owner, key!)) {
    const tags = node.kind === "FieldTag" ? node.modifiers : node.kind === "Member" ? docOfWrite(node)?.tags : [];
    const [taken] = attributeOf(tags ?? [], "setter")?.args ?? [];
    if (taken) return { takes: annotationType(db, declaring, taken), gives: member.type };
  }
  return undefined;
}
