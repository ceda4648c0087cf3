/** The keys that a table constructor is expected to have and lacks. */
import { keyOf } from "../../index/assignments.ts";
import { expectedTable } from "../../infer/values/expected.ts";
import type { Node, TableExpr } from "../../syntax/ast.ts";
import { acceptsNil } from "../../types/assignable.ts";
import { elementOf, receiversOf } from "../../types/indexing.ts";
import { INTEGER, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf, unionOf } from "../../types/union.ts";
import { isName, literalOf } from "../lua-text.ts";
import { constantsOf, valueItem } from "./expected.ts";
import { type Item, Rank, type Request } from "./item.ts";
import { memberItem, typeOfEntry, visibleEntries } from "./members.ts";
import { briefly, mainSignatureOf } from "./symbols.ts";

/** `typing` is the field at the cursor, whose key does not count as given. */
export function keyItems(request: Request, table: TableExpr, typing: Node | undefined): Item[] {
  const { db, file } = request;
  const expected = expectedTable(db, file, table);
  if (!expected) return [];
  const given = new Set(table.fields.filter((field) => field !== typing).map(keyOf));
  const hasValue = typing?.kind === "TableField" && typing.name?.start === request.span.start;
  const spelt = (key: string): string => (isName(key) ? key : `[${literalOf(key)}]`) + (hasValue ? "" : " = ");
  const entries = visibleEntries(request, expected, undefined);
  const fields = entries.flatMap((entry): Item[] => {
    const { key, declarations } = entry;
    if (typeof key !== "string" || given.has(key)) return [];
    // A class's own `__index` is no field of its instances, but that of `metatable` is.
    if (key.startsWith("__") && declarations[0]?.node.kind !== "FieldTag") return [];
    const type = typeOfEntry(db, entry, entries.length);
    const isDefined = declarations[0]?.node.parent?.kind === "FunctionStatement" && mainSignatureOf(db, type);
    const rank = isDefined ? Rank.Unlikely : acceptsNil(db, type ?? UNKNOWN) ? Rank.Fitting : Rank.Expected;
    return [
      { ...memberItem(db, entry, rank), kind: "property", detail: type && briefly(db, type), insert: spelt(key) },
    ];
  });
  const indexed = receiversOf(db, expected).flatMap((each) => db.indexersOf(each).map(({ key }) => key));
  const listed = [...constantsOf(db, { type: unionOf(indexed), choices: [] })].flatMap(([key, description]) =>
    typeof key === "string" && !given.has(key) ? [{ ...valueItem(key, description), insert: spelt(key) }] : [],
  );
  return [...fields, ...listed];
}

/** What a value without a key would have to be, if the table takes such values. */
export function positionalType({ db, file, span }: Request, table: TableExpr): Type | undefined {
  const expected = expectedTable(db, file, table);
  const position = table.fields.filter(({ name, key, end }) => !name && !key && end < span.start).length + 1;
  const types = (expected ? membersOf(expected) : []).flatMap((each) => {
    const isList = db.indexersOf(each).some(({ key }) => key === INTEGER || key.kind === "number");
    return db.memberOf(each, position)?.type ?? (isList ? elementOf(db, each, INTEGER) : undefined) ?? [];
  });
  return types.length > 0 ? unionOf(types) : undefined;
}
