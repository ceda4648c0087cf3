/** Interning: one object for each distinct type. */
import type { SourceFile } from "../index/source-file.ts";
import { detach } from "../query/multimap.ts";
import type { Type, TypeOf } from "./type.ts";

/** A type nested deeper than this can only have grown in a loop or a recursion, and is given up as unknown. */
export const MAX_TYPE_DEPTH = 48;

const SHARED_HOME = new Map<string, Type>();
const homeByFile = new WeakMap<SourceFile, Map<string, Type>>();
let nextId = 0;

type Header = Omit<TypeOf<string>, "kind">;

/** `key` must tell the type from every other; `parts` are the types within it, and `file` the one that it is in. */
export function intern<Made extends Type>(
  key: string,
  parts: readonly Type[],
  fields: Omit<Made, keyof Header>,
  file?: SourceFile,
): Made {
  let home = file ? homeOf(file) : SHARED_HOME;
  for (let index = 0; home === SHARED_HOME && index < parts.length; index++) home = parts[index]!.home;
  const known = home.get(key);
  if (known) return known as Made;
  let isGeneric = fields.kind === "parameter" || fields.kind === "self";
  let depth = 0;
  for (const part of parts) {
    isGeneric ||= part.isGeneric;
    depth = Math.max(depth, part.depth + 1);
  }
  const header: Header = { id: nextId++, isGeneric, depth, home };
  const made = { ...header, ...fields } as Made;
  home.set(detach(key), made);
  return made;
}

export function idsOf(types: readonly (Type | undefined)[]): string {
  let ids = "";
  for (const type of types) ids += type ? `${type.id},` : ",";
  return ids;
}

function homeOf(file: SourceFile): Map<string, Type> {
  let home = homeByFile.get(file);
  if (!home) homeByFile.set(file, (home = new Map()));
  return home;
}
