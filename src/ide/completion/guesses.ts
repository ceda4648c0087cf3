/** What to offer where types say nothing: what the file already does with the same value, the project's methods, and words. */
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { KEYWORDS } from "../lua-text.ts";
import { isOpenToGuesses, methodNamesFrom } from "../search/by-name.ts";
import { type Item, Rank, type Request } from "./item.ts";
import type { Access } from "./place.ts";

/** The members that this file takes from values of the same name, the nearest first. */
export function guessedMembers({ db, file }: Request, access: Access): Item[] {
  const name = lastNameOf(access.object);
  if (name === undefined) return [];
  const uses = db
    .modelOf(file)
    .chunk.nodesOf("Member")
    .filter((node) => node !== access.node && node.isMethod === access.isMethod && lastNameOf(node.object) === name)
    .sort((left, right) => Math.abs(left.end - access.object.end) - Math.abs(right.end - access.object.end));
  const labels = new Set(uses.map((use) => use.name.text).filter((text) => text !== ""));
  const kind = access.isMethod ? "method" : "property";
  return Array.from(labels, (label) => ({ label, kind, rank: Rank.Guess, detail: "used in this file" }));
}

function lastNameOf(written: Expr): string | undefined {
  const expr = unwrap(written);
  const named = expr.kind === "Call" ? expr.callee : expr.kind === "Index" ? expr.object : expr;
  const name = named.kind === "Name" ? named.text : named.kind === "Member" ? named.name.text : undefined;
  return name !== undefined && named !== expr ? `${name} ${expr.kind}` : name;
}

/** Fewer letters than this would list much of a project. */
const MIN_METHOD_PREFIX = 2;

/** After a colon, the project's methods that start as the word does. Undefined if the receiver is not one to guess at. */
export function methodsByPrefix(request: Request, access: Access, offered: readonly Item[]): Item[] | undefined {
  const { db, file, prefix } = request;
  if (!access.isMethod || !isOpenToGuesses(db, file, access.object)) return undefined;
  if (prefix.length < MIN_METHOD_PREFIX || !/^\w+$/.test(prefix)) return [];
  const taken = new Set([prefix, ...offered.map(({ label }) => label)]);
  return [...methodNamesFrom(db, prefix)]
    .filter(([label]) => !taken.has(label))
    .slice(0, MAX_WORDS)
    .map(([label, owner]) => ({ label, kind: "method", rank: Rank.Guess, detail: `if it is ${owner}` }));
}

const MAX_WORDS = 100;

/** The words of the file that start as the one at the cursor does. */
export function wordItems({ file, span, prefix }: Request, offered: readonly Item[]): Item[] {
  if (prefix === "") return [];
  const taken = new Set(offered.map(({ label }) => label));
  const wanted = prefix.toLowerCase();
  const words = new Set<string>();
  for (const { 0: word, index } of file.text.matchAll(/\b[A-Za-z_]\w{2,}/g)) {
    const isNew = index !== span.start && !taken.has(word) && !KEYWORDS.has(word);
    if (isNew && word.toLowerCase().startsWith(wanted) && words.add(word).size === MAX_WORDS) break;
  }
  return Array.from(words, (label) => ({ label, kind: "text", rank: Rank.Guess }));
}
