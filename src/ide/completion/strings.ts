/** What may stand between quotes: a module, a key, an expected literal, the name of a type, or the path of a resource. */
import { expectedTable } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { StringExpr } from "../../syntax/ast.ts";
import { cTypeNames, takerOfC } from "../c-names.ts";
import { escapeString } from "../lua-text.ts";
import { constantsOf, expectationOf, takesTypeName, valueItem } from "./expected.ts";
import { type Completions, completions, type Item, itemsOf, Rank, type Request, shortlist } from "./item.ts";
import { memberItem, visibleEntries } from "./members.ts";
import { moduleItems } from "./modules.ts";
import { typeNameItems } from "./type-names.ts";

export function completeString(request: Request, string: StringExpr): Completions {
  const { db, file } = request;
  const { parent } = string;
  if (parent?.kind === "Call" && db.modelOf(file).builtins.requiredBy(parent) === string.value)
    return moduleItems(request);
  if (takesTypeName(db, file, string)) return typeNameItems(request);
  if (takerOfC(db, file, string)) return cTypeItems(request);
  const expectation = expectationOf(db, file, string);
  const values = [...(expectation ? constantsOf(db, expectation) : [])].flatMap(([value, description]) =>
    typeof value === "string" ? [valueItem(value, description)] : [],
  );
  const quote = file.text.charAt(string.start);
  const items = [...values, ...quotedKeys(request, string)].map((item) =>
    quote === "[" ? item : { ...item, insert: escapeString(item.label, quote) },
  );
  return items.length > 0 ? completions(request, items) : resourceItems(request);
}

/** They replace the word at the cursor, with its `struct` if that is written. */
function cTypeItems(request: Request): Completions {
  const { db, span, prefix, trigger } = request;
  const word = /(?:\b(?:struct|union|enum) )?\w*$/.exec(prefix.slice(prefix.lastIndexOf("\n") + 1))![0];
  const end = span.start + prefix.length;
  const names = trigger === undefined || prefix === "" ? cTypeNames(db) : [];
  const { entries, isIncomplete } = shortlist(names, word, (name) => name);
  return { span: { start: end - word.length, end }, items: itemsOf(entries, "class"), isIncomplete };
}

function quotedKeys(request: Request, string: StringExpr): Item[] {
  const { db, file } = request;
  const { parent } = string;
  const isKey = (parent?.kind === "Index" || parent?.kind === "TableField") && parent.key === string;
  const table = parent?.parent?.kind === "Table" ? parent.parent : undefined;
  const object = parent?.kind === "Index" ? parent.object : undefined;
  const owner = isKey && (object ? typeOf(db, file, object) : table && expectedTable(db, file, table));
  const entries = owner ? visibleEntries(request, owner, object, parent) : [];
  return entries.filter(({ key }) => typeof key === "string").map((entry) => memberItem(db, entry, Rank.Near));
}

/** One folder at a time, from each of `resource.paths`, and from the project's roots once a slash shows a path. */
function resourceItems(request: Request): Completions {
  const { db, span, prefix, readFolder } = request;
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  const isRelative = /^[^/\s]/.test(folder);
  const own = db.roots.flatMap(({ path, origin }) => (isRelative && origin === "main" ? path : []));
  const names = new Set(
    [...db.settings.resource.paths, ...own].flatMap((root) => readFolder?.(`${root}/${folder}`) ?? []),
  );
  const items = Array.from(
    names,
    (label): Item => ({ label, kind: label.endsWith("/") ? "folder" : "file", rank: Rank.Near }),
  );
  return { span: { start: span.start + folder.length, end: span.end }, items, isIncomplete: false };
}
