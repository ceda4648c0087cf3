/** Interning: one object for each distinct type. */

import type { SourceFile } from "../index/source-file.ts";
import { InternTable } from "./intern-table.ts";
import type { Type, TypeOf } from "./type.ts";

/** A type nested deeper than this can only have grown in a loop or a recursion, and is given up as unknown. */
const MAX_TYPE_DEPTH = 48;
/**
 * The limit on a type's size when written out. Parts are shared, so `[T, T]` applied forty times is small in memory but
 * takes too long to walk.
 */
const MAX_TYPE_SIZE = 20_000;

const SHARED_TABLE = new InternTable();
/** Keyed by value. Floats are apart, since `1.0` is not `1`. */
export const LITERAL_TABLES = { declared: new InternTable(), fresh: new InternTable(), freshFloat: new InternTable() };
const tableByFile = new WeakMap<SourceFile, InternTable>();
let nextId = 0;

type Header = Omit<TypeOf<string>, "kind">;

/**
 * `key` must tell the type from every other; `parts` are the types within it, and `file` the one that it is in.
 * `fields` becomes the type, so it must be a new object.
 */
export function intern<Made extends Type>(
  key: string | number,
  parts: readonly Type[],
  fields: Omit<Made, keyof Header>,
  file?: SourceFile,
): Made {
  let table = file ? tableOf(file) : SHARED_TABLE;
  for (let index = 0; table === SHARED_TABLE && index < parts.length; index++) table = parts[index]!.table;
  let type = table.get(key);
  if (!type) table.set(key, (type = create<Made>(parts, fields, table)));
  return type as Made;
}

/** Makes a type without interning it. The caller must make sure that no equal type is ever made. */
export function create<Made extends Type>(
  parts: readonly Type[],
  fields: Omit<Made, keyof Header>,
  table: InternTable = SHARED_TABLE,
): Made {
  const made = fields as typeof fields & { -readonly [Name in keyof Header]: Header[Name] };
  made.id = nextId++;
  made.isGeneric = fields.kind === "parameter" || fields.kind === "self";
  made.depth = 0;
  made.size = parts.length > 0 ? 1 : 0;
  made.table = table;
  made.alone = undefined;
  for (const part of parts) {
    made.isGeneric ||= part.isGeneric;
    made.depth = Math.max(made.depth, part.depth + 1);
    made.size += part.size;
  }
  return made as Made;
}

/** Whether a type is too large to become a part of another. */
export function isOvergrown({ depth, size }: Type): boolean {
  return depth >= MAX_TYPE_DEPTH || size > MAX_TYPE_SIZE;
}

export function idsOf(types: readonly (Type | undefined)[]): string {
  let ids = "";
  for (const type of types) ids += type ? `${type.id},` : ",";
  return ids;
}

/** Lets the garbage collector free unused types: those that belong to no file, and those of these files. */
export function releaseTypes(files: readonly SourceFile[]): void {
  for (const table of [SHARED_TABLE, ...Object.values(LITERAL_TABLES)]) table.loosen();
  for (const file of files) tableByFile.get(file)?.loosen();
}

function tableOf(file: SourceFile): InternTable {
  let table = tableByFile.get(file);
  if (!table) tableByFile.set(file, (table = new InternTable()));
  return table;
}
