/** Orders types by what they are, where their ids would order them by when they were made. */
import { SourceFile } from "../index/source-file.ts";
import type { Type } from "./type.ts";

const descriptions = new WeakMap<Type, string>();

/** The rank of a query on a type. It follows every node's, so it decides only a cycle that runs through types alone. */
export function rankOf(type: Type): string {
  return `~${type.kind === "alias" ? type.name : "~"} ${descriptionOf(type)}`;
}

function descriptionOf(type: Type): string {
  let description = descriptions.get(type);
  if (description === undefined) {
    const { id, table, alone, depth, size, isGeneric, ...identity } = type;
    descriptions.set(type, (description = describeParts(identity)));
  }
  return description;
}

function describeParts(part: unknown): string {
  if (typeof part !== "object" || part === null) return String(part);
  if (part instanceof SourceFile) return part.path;
  if ("table" in part) return descriptionOf(part as Type);
  return `(${(part instanceof Map ? [...part] : Object.values(part)).map(describeParts).join()})`;
}
