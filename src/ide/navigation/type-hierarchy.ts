/** The parents and the subclasses of annotated classes. */
import { writtenTypeName } from "../../index/declared-types.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { classTagsOf, ownClassType } from "../../infer/declarations/classes.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { type Place, placeOf } from "../locations.ts";
import { symbolAt } from "../symbols.ts";
import { definitionsOf, typeOfSymbol } from "./definition.ts";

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
  return itemsOf(
    db,
    subclassFinder(db)(fullName).filter((name) => name !== fullName),
  );
}

/** Nearest first. */
export function allSubtypesOf(db: Analysis, fullName: string): ClassItem[] {
  const subclassesOf = subclassFinder(db);
  const names = new Set([fullName]);
  for (const name of names) for (const subclass of subclassesOf(name)) names.add(subclass);
  return itemsOf(db, [...names].slice(1));
}

/** A file is read when it first mentions a class that is asked about, and only then. */
function subclassFinder(db: Analysis): (fullName: string) => readonly string[] {
  const unread = new Set(db.files().filter(({ summary }) => summary.types.length > 0));
  const subclasses = new Map<string, string[]>();
  return (fullName) => {
    const word = writtenTypeName(fullName).split(".").at(-1)!;
    for (const file of unread) {
      if (!file.text.includes(word)) continue;
      unread.delete(file);
      for (const name of file.summary.types)
        for (const parent of parentNamesOf(db, name)) append(subclasses, parent, name);
      db.evict();
    }
    return subclasses.get(fullName) ?? [];
  };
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
