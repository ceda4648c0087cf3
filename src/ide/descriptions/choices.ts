/** The values that an annotation lists one by one, with what it says of each: `---| "a" # text`, and enum members. */
import { keyOf } from "../../index/assignments.ts";
import { hasFlag } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { annotationType } from "../../infer/declarations/annotations.ts";
import { enumFields } from "../../infer/declarations/expand.ts";
import { declarationsOfType, type Located } from "../../infer/declarations/type-names.ts";
import { storedType } from "../../infer/values/writes.ts";
import type { EnumTag, TypeNode, UnionLine } from "../../syntax/doc-ast.ts";
import { literalType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { descriptionOf, proseOf } from "./text.ts";

export interface Choice {
  readonly type: Type;
  /** The key of an enum member. */
  readonly name?: string;
  /** Code in backticks, which stands in place of a type. */
  readonly code?: string;
  readonly marker?: UnionLine["marker"];
  readonly description: string;
}

/** Each may lead to the next, one level further down the stack. Past this many, a name stands for itself. */
const MAX_OPENED_NAMES = 200;

/** `seen` holds the names already opened, since aliases may be circular. */
export function choicesOfType(db: Analysis, type: Type, seen: Set<string> = new Set()): Choice[] {
  return membersOf(type).flatMap((member) => {
    const isNamed = member.kind === "alias" || member.kind === "enum";
    if (isNamed && seen.has(member.name)) return [];
    if (!isNamed || seen.size >= MAX_OPENED_NAMES) return [{ type: member, description: "" }];
    seen.add(member.name);
    return declarationsOfType(db, member.name).flatMap(({ file, node }) => {
      if (node.kind === "AliasTag") return choicesOfNode(db, { file, node: node.type }, seen);
      return node.kind === "EnumTag" ? choicesOfEnum(db, { file, node }, seen) : [];
    });
  });
}

export function choicesOfNode(
  db: Analysis,
  { file, node }: Located<TypeNode>,
  seen: Set<string> = new Set(),
): Choice[] {
  if (node.kind === "OptionalType") return choicesOfNode(db, { file, node: node.operand }, seen);
  if (node.kind !== "UnionType") {
    const type = annotationType(db, file, node);
    const isCode = node.kind === "CaptureType" && type.kind !== "capture";
    return isCode ? [{ type, code: node.name.text, description: "" }] : choicesOfType(db, type, seen);
  }
  return node.members.flatMap((member, index) => {
    const choices = choicesOfNode(db, { file, node: member }, seen);
    const line = node.lines[index];
    if (!line || choices.length !== 1) return choices;
    return [{ ...choices[0]!, marker: line.marker, description: proseOf(db.settings.doc, line.description) }];
  });
}

function choicesOfEnum(db: Analysis, { file, node }: Located<EnumTag>, seen: Set<string>): Choice[] {
  if (node.members) return choicesOfNode(db, { file, node: node.members }, seen);
  return enumFields(node).map((field, index) => {
    const key = keyOf(field) ?? index + 1;
    const description = descriptionOf(db.settings.doc, field);
    if (hasFlag(node, "key")) return { type: literalType(key), description };
    return { type: storedType(db, file, field), name: String(key), description };
  });
}
