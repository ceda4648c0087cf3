/** The target of a reference in prose, or of `@see`. */
import { moduleType } from "../../infer/values/results.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import type { Type } from "../../types/type.ts";
import { subjectOf } from "../hover/subject.ts";
import { isName } from "../lua-text.ts";
import { documentedOwner, meaningOfReference } from "../symbols.ts";
import { type Completions, completions, type Item, Rank, type Request } from "./item.ts";
import { memberItem } from "./members.ts";
import { moduleItems } from "./modules.ts";
import { entriesOf } from "./symbols.ts";
import { typeNameItems } from "./type-names.ts";
import { variableItems } from "./variables.ts";

export function referenceItems(cursor: Request, doc: DocComment): Completions {
  const request = { ...cursor, hasSnippets: false };
  const { db, file, prefix } = request;
  const path = prefix.slice(0, prefix.lastIndexOf(".") + 1);
  const owners = path === "" ? [documentedOwner(db, file, doc), moduleType(db, file)] : [typeAt(request, doc, path)];
  const members = owners
    .flatMap((owner) => (owner ? entriesOf(db, owner, undefined, "") : []))
    .filter(({ key }) => isName(key))
    .map((entry): Item => ({ ...memberItem(db, entry, Rank.Fitting), label: path + entry.key }));
  const others = [typeNameItems(request), moduleItems(request), ...(path ? [] : [variableItems(request)])];
  const all = [...members, ...others.flatMap(({ items }) => items)].filter(({ label }) => label.startsWith(path));
  return completions(
    request,
    [...new Map(all.toReversed().map((item) => [item.label, item])).values()].reverse(),
    true,
  );
}

function typeAt({ db, file }: Request, doc: DocComment, path: string): Type | undefined {
  const meaning = meaningOfReference(db, file, doc, path);
  if (meaning?.kind === "type") return meaning.type;
  if (meaning?.kind === "module") return meaning.module && moduleType(db, meaning.module);
  return meaning && subjectOf(db, file, { ...meaning, node: doc, span: doc })?.type;
}
