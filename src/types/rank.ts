/** Orders types by what they are, where their ids would order them by when they were made. */
import { SourceFile } from "../index/source-file.ts";
import type { Type } from "./type.ts";

const spellings = new WeakMap<Type, string>();

/** The rank of a query on a type. It follows every node's, so it decides only a cycle that runs through types alone. */
export function rankOf(type: Type): string {
  return `~${type.kind === "alias" ? type.name : "~"} ${spellingOf(type)}`;
}

function spellingOf(type: Type): string {
  let spelling = spellings.get(type);
  if (spelling === undefined) {
    const { id, home, alone, depth, size, isGeneric, ...identity } = type;
    spellings.set(type, (spelling = spellParts(identity)));
  }
  return spelling;
}

function spellParts(part: unknown): string {
  if (typeof part !== "object" || part === null) return String(part);
  if (part instanceof SourceFile) return part.path;
  if ("home" in part) return spellingOf(part as Type);
  return `(${(part instanceof Map ? [...part] : Object.values(part)).map(spellParts).join()})`;
}
