/** The parents and the subclasses of annotated classes. */
import { writtenTypeName } from "../index/declared-types.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { classTagsOf, ownClassType } from "../infer/classes.ts";
import { receiversOf } from "../types/indexing.ts";
import type { Type } from "../types/type.ts";
import { definitionsOf, typeOfSymbol } from "./definition.ts";
import { type Place, placeOf } from "./locations.ts";
import { symbolAt } from "./symbols.ts";

export interface ClassItem extends Place {
  readonly name: string;
  /** What to ask for its relatives with. */
  readonly fullName: string;
}

/** The class that is named at an offset, or those of the value there. */
export function classesAt(db: Analysis, file: SourceFile, offset: number): ClassItem[] {
  const symbol = symbolAt(db, file, offset);
  const type = symbol && typeOfSymbol(db, file, symbol);
  return type ? itemsOf(db, classNamesAmong(receiversOf(db, type))) : [];
}

export function supertypesOf(db: Analysis, fullName: string): ClassItem[] {
  return itemsOf(db, parentNamesOf(db, fullName));
}

export function subtypesOf(db: Analysis, fullName: string): ClassItem[] {
  const word = writtenTypeName(fullName).split(".").at(-1)!;
  const found = db.files().flatMap((file) => {
    if (file.summary.types.length === 0 || !file.text.includes(word)) return [];
    const names = file.summary.types.filter((name) => name !== fullName && parentNamesOf(db, name).includes(fullName));
    db.evict();
    return names;
  });
  return itemsOf(db, found);
}

/** Nearest first. */
export function allSubtypesOf(db: Analysis, fullName: string): ClassItem[] {
  const seen = new Set([fullName]);
  const items: ClassItem[] = [];
  for (const name of seen) {
    for (const item of subtypesOf(db, name)) {
      if (!seen.has(item.fullName)) items.push(item);
      seen.add(item.fullName);
    }
  }
  return items;
}

function parentNamesOf(db: Analysis, fullName: string): string[] {
  return db.typeNamed(fullName)?.kind === "class" ? classNamesAmong(db.parentsOf(ownClassType(db, fullName))) : [];
}

function classNamesAmong(types: readonly Type[]): string[] {
  return types.flatMap((type) => (type.kind === "class" ? [type.name] : []));
}

function itemsOf(db: Analysis, fullNames: readonly string[]): ClassItem[] {
  return [...new Set(fullNames)].flatMap((fullName) => {
    const declarations = classTagsOf(db, fullName);
    const name = writtenTypeName(fullName);
    const [first] = declarations;
    const definitions = first
      ? definitionsOf(db, first.file, { kind: "type", name, type: undefined, declarations })
      : [];
    return definitions.map((each) => ({ ...placeOf(each), name, fullName }));
  });
}
