/**
 * How `types/` looks inside a class, alias, table or function, whose type is only a reference. Inference implements it.
 */
import type { Settings } from "../config/settings.ts";
import type { MemberKey } from "../index/assignments.ts";
import type { Visibility } from "../syntax/doc-ast.ts";
import { UNKNOWN } from "./primitives.ts";
import type { Indexer, SignatureType, Type, TypeParameter } from "./type.ts";

export interface Member {
  /** The member's type, with nil if it is optional. Literals from code are not yet widened. */
  readonly type: Type;
  /** `field` is a `@field` or part of a shape, `typed` a write with `@type`, and `inferred` any other write. */
  readonly source: "field" | "typed" | "inferred";
  readonly visibility: Visibility;
  /** The full name of the class that declares it. */
  readonly owner: string | undefined;
  readonly isReadonly: boolean;
}

export interface TypeContext {
  readonly settings: Settings;
  /** Opens aliases, enums and computed types, at the top and in a union. */
  expand(type: Type): Type;
  /** Inherited members count, and index signatures do not. The type is expanded and no union. */
  memberOf(type: Type, key: MemberKey): Member | undefined;
  keysOf(type: Type): readonly MemberKey[];
  /** What is stored under keys that are not listed, inherited signatures last. */
  indexersOf(type: Type): readonly Indexer[];
  /** The parents of a class, or what a table falls back to. `unknown` among them makes the type open. */
  parentsOf(type: Type): readonly Type[];
  /** The ways to call a value, the main one first. */
  signaturesOf(type: Type): readonly SignatureType[];
  constraintOf(parameter: TypeParameter): Type | undefined;
  defaultOf(parameter: TypeParameter): Type | undefined;
  /** A class, an alias or an enum by its full name. */
  typeNamed(name: string): Type | undefined;
}

/** A copy of a context with another `expand`. */
export function withExpansion(context: TypeContext, expand: TypeContext["expand"]): TypeContext {
  return {
    settings: context.settings,
    expand,
    memberOf: (type, key) => context.memberOf(type, key),
    keysOf: (type) => context.keysOf(type),
    indexersOf: (type) => context.indexersOf(type),
    parentsOf: (type) => context.parentsOf(type),
    signaturesOf: (type) => context.signaturesOf(type),
    constraintOf: (parameter) => context.constraintOf(parameter),
    defaultOf: (parameter) => context.defaultOf(parameter),
    typeNamed: (name) => context.typeNamed(name),
  };
}

export function plainMember(type: Type, source: Member["source"]): Member {
  return { type, source, visibility: "public", owner: undefined, isReadonly: false };
}

/** A hierarchy is cut off here, so a circular or absurd one costs no more than a real one. The rest is unknown. */
const MAX_ANCESTORS = 64;

/** The type and all that it inherits from, depth first, each once. */
export function lineageOf(context: TypeContext, type: Type): Type[] {
  const lineage: Type[] = [];
  const pending = [type];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (lineage.includes(next)) continue;
    if (lineage.length === MAX_ANCESTORS) return [...lineage, UNKNOWN];
    lineage.push(next);
    if (next.kind === "class" || next.kind === "object") pending.push(...context.parentsOf(next).toReversed());
    else if (next.kind === "intersection") pending.push(...next.members.toReversed());
  }
  return lineage;
}
