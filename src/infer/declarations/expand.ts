/** Opens aliases, enums and computed types. */

import { describedValue, keyOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf, hasFlag } from "../../index/tags.ts";
import { defineQuery } from "../../query/query.ts";
import type { TableField } from "../../syntax/ast.ts";
import type { EnumTag } from "../../syntax/doc-ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { evaluate, simplifyIntersection } from "../../types/computed.ts";
import { type TypeContext, withExpansion } from "../../types/context.ts";
import { packOf, spreadOf } from "../../types/make.ts";
import { ANY, literalType, NEVER, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { NamedType, PackType, Type } from "../../types/type.ts";
import { fixLiterals, mapUnion, unionOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { rankOfType, replacing } from "../queries.ts";
import { annotationType } from "./annotations.ts";
import { bindingsOf, declarationsOfType, type Located, resolveTypeName } from "./type-names.ts";

export function expand(db: Analysis, type: Type): Type {
  return isOpen(type) ? type : expansionOf(db, type);
}

/** Whether each union and pack has anything to open, so that a large one is scanned once. */
const openness = new WeakMap<Type, boolean>();

function isOpen(type: Type): boolean {
  switch (type.kind) {
    case "alias":
    case "enum":
    case "computed":
    case "intersection":
      return false;
    case "pack":
      return type.rest?.kind !== "spread" && !type.elements.some(({ kind }) => kind === "computed");
    case "union": {
      let known = openness.get(type);
      if (known === undefined) openness.set(type, (known = type.members.every(isOpen)));
      return known;
    }
    default:
      return true;
  }
}

const expansionOf = defineQuery({
  name: "expansionOf",
  compute(db: Analysis, type: Type): Type {
    if (type.kind === "pack") return expandPack(db, type);
    if (type.kind !== "alias" && type.kind !== "enum") return openOnce(db, db, type);
    const expanded = type.args.length > 0 ? unfold(db, type) : openOnce(db, db, type);
    return expanded === NEVER && isPureCycle(db, type) ? ANY : expanded;
  },
  // `A = integer|B` and `B = A|boolean` both mean `integer|boolean`.
  cycle: { seed: NEVER, widen: (guess, result) => unionOf([guess, result]), giveUp: UNKNOWN },
  rank: rankOfType,
});

/** Opens the outermost level, and leaves the rest to the context. */
function openOnce(db: Analysis, context: TypeContext, type: Type): Type {
  switch (type.kind) {
    case "alias":
    case "enum":
      return context.expand(substitute(bodyOf(db, type.name), bindingsOf(db, type)));
    case "union":
      return mapUnion(type, (member) => context.expand(member));
    case "intersection":
      return simplifyIntersection(context, type.members);
    case "computed": {
      const [closure] = type.args;
      if (type.operator === "resultsOf" && closure?.kind === "closure") return db.inferredResults(closure);
      const value = evaluate(context, type);
      return value === type ? type : context.expand(value);
    }
    default:
      return type;
  }
}

/** How many uses of generic aliases one use may lead to, and how deep they may lie. The rest are unknown. */
const MAX_INSTANCES = 2000;
const MAX_UNFOLDING_DEPTH = 100;

/**
 * Opens a generic alias within one query, under a budget. `E<T> = E<T[]> | E<[T]>` meets no type twice, so no cycle
 * ends it, and a count that several queries shared would make each answer depend on the question that came first.
 */
function unfold(db: Analysis, start: NamedType): Type {
  const opened = new Map<Type, Type>();
  let instances = 0;
  let depth = 0;
  const context = withExpansion(db, (type) => {
    const isNamed = type.kind === "alias" || type.kind === "enum";
    if (isOpen(type) || type.kind === "pack" || (isNamed && type.args.length === 0)) return expand(db, type);
    if (opened.has(type)) return opened.get(type)!;
    if (depth >= MAX_UNFOLDING_DEPTH || (isNamed && ++instances > MAX_INSTANCES)) return UNKNOWN;
    opened.set(type, NEVER);
    depth++;
    opened.set(type, openOnce(db, context, type));
    depth--;
    return opened.get(type)!;
  });
  return context.expand(start);
}

/** An alias that computes a type, such as `ReturnType<F>`, says more as its result than as its name. */
export function applyTypeFunction(db: Analysis, type: Type): Type {
  const isApplied = type.kind === "alias" && type.args.length > 0 && !type.isGeneric;
  return isApplied && bodyOf(db, type.name).kind === "computed" ? expand(db, type) : type;
}

/** `A = B` and `B = A` say nothing. */
function isPureCycle(db: Analysis, start: NamedType): boolean {
  const seen = new Set<string>();
  let type: Type = start;
  for (; type.kind === "alias" && !seen.has(type.name); type = bodyOf(db, type.name)) seen.add(type.name);
  return type.kind === "alias";
}

/** Repeated declarations merge. */
const bodyOf = defineQuery({
  name: "bodyOfType",
  compute(db: Analysis, fullName: string): Type {
    const bodies = declarationsOfType(db, fullName).flatMap(({ file, node }) => {
      if (node.kind === "AliasTag") return [annotationType(db, file, node.type)];
      return node.kind === "EnumTag" ? [enumBody(db, file, node)] : [];
    });
    return bodies.length === 0 ? UNKNOWN : unionOf(bodies);
  },
  cycle: replacing<Type>(UNKNOWN),
});

/** Expands each value of a pack, except a type guard, which narrowing must still be able to recognise. */
function expandPack(db: Analysis, { elements, rest }: PackType): Type {
  const opened = elements.map((each) =>
    each.kind === "computed" && each.operator !== "guard" ? expand(db, each) : each,
  );
  if (rest?.kind !== "spread") return packOf(opened, rest);
  const operand = expand(db, rest.operand);
  const isListed = operand.kind === "tuple" && rest.operand.kind === "computed";
  return packOf(opened, spreadOf(isListed ? packOf(operand.elements, operand.rest) : operand));
}

export function enumFields(tag: EnumTag): readonly TableField[] {
  const value = describedValue(commentOf(tag));
  const written = value && unwrap(value);
  // `readonly({ ... })` and the like.
  const table = written?.kind === "Call" ? written.args[0] : written;
  return table?.kind === "Table" ? table.fields : [];
}

function enumBody(db: Analysis, file: SourceFile, tag: EnumTag): Type {
  if (tag.members) return annotationType(db, file, tag.members);
  const members = enumFields(tag).map((node, index) =>
    hasFlag(tag, "key") ? enumKey(db, { file, node }, index) : fixLiterals(db.typeOf(file, node.value)),
  );
  if (members.length > 0) return unionOf(members);
  return tag.base ? annotationType(db, file, tag.base) : UNKNOWN;
}

function enumKey(db: Analysis, { file, node }: Located<TableField>, index: number): Type {
  return node.key ? fixLiterals(db.typeOf(file, node.key)) : literalType(node.name?.text ?? index + 1);
}

/** The field that `Color.Red` names, when it is written as a type. */
export function enumMemberNamed(
  db: Analysis,
  from: SourceFile,
  name: string,
): (Located<TableField> & { tag: EnumTag }) | undefined {
  const dot = name.lastIndexOf(".");
  const owner = dot > 0 ? resolveTypeName(db, from, name.slice(0, dot)) : undefined;
  for (const { file, node: tag } of owner?.kind === "enum" ? declarationsOfType(db, owner.name) : []) {
    const node = tag.kind === "EnumTag" && enumFields(tag).find((field) => keyOf(field) === name.slice(dot + 1));
    if (node) return { file, node, tag };
  }
  return undefined;
}

export const enumMemberType = defineQuery({
  name: "enumMemberType",
  compute(db: Analysis, from: SourceFile, name: string): Type | undefined {
    const member = enumMemberNamed(db, from, name);
    if (!member) return undefined;
    return hasFlag(member.tag, "key") ? enumKey(db, member, 0) : fixLiterals(db.typeOf(member.file, member.node.value));
  },
  cycle: replacing<Type | undefined>(UNKNOWN),
});
