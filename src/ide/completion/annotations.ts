/** Completion in comments. A half-typed tag has no tree worth reading, so its line is matched as text. */
import { RULES } from "../../diagnostics/rules/index.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import { tagsOf } from "../../index/tags.ts";
import type { CommentRange, Node } from "../../syntax/ast.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import { enclosing, nodeAt } from "../../syntax/walk.ts";
import { describedFunctions } from "../symbols.ts";
import { LANGUAGES } from "../tokens/languages.ts";
import { type Completions, completions, type Item, itemsOf, Rank, type Request } from "./item.ts";
import { moduleItems } from "./modules.ts";
import { referenceItems } from "./references.ts";
import { skeletonItems } from "./skeleton.ts";
import { DIAGNOSTIC_ACTIONS, FIELD_MODIFIERS, OPERATORS, TAGS, TYPE_FLAGS, VERSIONS } from "./tags.ts";
import { typeNameItems } from "./type-names.ts";
import { variableItems } from "./variables.ts";

type Completer = (request: Request, doc: DocComment) => Completions;

/** The text of a tag, from its `@` up to the word at the cursor, and what that word may be. */
const ARGUMENTS: readonly (readonly [RegExp, Completer])[] = [
  [/^@$/, (request) => completions(request, tagItems(request))],
  [/^@(?:param|return_cast)\s+$/, (request, doc) => completions(request, parameterItems(request, doc))],
  [/^@diagnostic\s+$/, words(DIAGNOSTIC_ACTIONS)],
  [/^@diagnostic\s+[\w-]+\s*:(?:\s*[\w-]+\s*,)*\s*$/, (request) => completions(request, codeItems())],
  [/^@module\s*["']$/, moduleItems],
  [/^@cast\s+$/, (request) => variableItems({ ...request, hasSnippets: false })],
  [/^@see\s+$/, referenceItems],
  [/^@field\s+$/, words(FIELD_MODIFIERS)],
  [/^@field(?:\s+(?:public|private|protected|package|readonly))+\s+$/, words([])],
  [/^@(?:class|interface|enum|alias)\s*\([\w\s,]*$/, words(TYPE_FLAGS)],
  [/^@class\s+(?:\(.*\)\s*)?$/, longerClassNames],
  [/^@language\s+$/, words(LANGUAGES)],
  [/^--\s*#$/, words(["region", "endregion"])],
  [/^@operator\s+$/, words(OPERATORS)],
  [/^@version\s+(?:.*,\s*)?(?:[<>]=?)?$/, words(VERSIONS)],
  [/^@(?:using|namespace)\s+$/, (request) => completions(request, namespaceItems(request))],
];

/** The tag's own words, after which its first type stands. */
const BEFORE_TYPE =
  /^@(?:type|return|return_overload|as|vararg|overload|(?:param|cast|return_cast|alias(?:\s*\(.*\))?)\s+[^\s<]+(?:<.*>)?|field(?:\s+(?:public|private|protected|package|readonly))*\s+(?:\[.*\]|[^\s[])+)\s+[+-]?$/;
const WITHIN_TYPE = /[|<,:([&]\s*$/;
const OPEN_REFERENCE = /(?:\{@link\s+|\]\(lua:\/\/|(?::|\{)lua:\w+[:}]`~?)$/;

/** `request` has an empty span at the cursor. */
export function completeComment(cursor: Request, comment: CommentRange): Completions | undefined {
  const { db, file } = cursor;
  const offset = cursor.span.end;
  const lineStart = Math.max(comment.start, file.text.lastIndexOf("\n", offset - 1) + 1);
  const line = file.text.slice(lineStart, offset).trimStart();
  const content = line.replace(/^--(?:-|\[=*\[-*)\s*/, "");
  if (content === "" && line.startsWith("---")) return completions(cursor, skeletonItems(cursor, comment.doc));
  const word = trailingWord(content);
  const request = { ...cursor, prefix: word, span: { start: offset - word.length, end: offset } };
  const before = content.slice(0, content.length - word.length);
  if (opensReference(request, before)) return referenceItems(request, comment.doc);
  const completer = ARGUMENTS.find(([pattern]) => pattern.test(before))?.[1];
  if (completer) return completer(request, comment.doc);
  // A name that ends in a dot is unfinished, and its node ends before that.
  const node = nodeAt(db.modelOf(file).chunk, word.endsWith(".") ? offset - 1 : offset);
  const isType = word === "" ? expectsType(before, node, comment.doc, offset) : node.kind === "NamedType";
  return isType ? typeNameItems(request, node) : undefined;
}

/** A dash is part of a code or of a module's name, but the sign in `@cast x -T` is not part of `T`. */
function trailingWord(text: string): string {
  let start = text.length;
  while (start > 0 && /[\w./*-]/.test(text.charAt(start - 1))) start--;
  return text.slice(start).replace(/^-+/, "");
}

function opensReference({ db }: Request, before: string): boolean {
  const { syntax, rstDefaultRole, rstPrimaryDomain } = db.settings.doc;
  if (syntax === "none") return false;
  if (OPEN_REFERENCE.test(before) || (rstPrimaryDomain === "lua" && /(?::|\{)\w+[:}]`~?$/.test(before))) return true;
  return syntax === "rst" && rstDefaultRole.startsWith("lua:") && /(?:^|\s)`~?$/.test(before);
}

function expectsType(before: string, node: Node, doc: DocComment, offset: number): boolean {
  if (BEFORE_TYPE.test(before) || before.trim() === "|") return true;
  const isRemark = doc.tags.some(({ description }) =>
    description.some(({ start, text }) => start < offset && offset <= start + text.length + 1 && /\w/.test(text)),
  );
  const isTagged = /^@(?!see|diagnostic|deprecated|source|version)/.test(before) && node.kind !== "UnknownTag";
  // The fields of a shape may each have a line.
  const isTyped = isTagged || node.kind === "ShapeType" || enclosing(node, "ShapeType") !== undefined;
  return isTyped && WITHIN_TYPE.test(before) && !isRemark;
}

/** A class may be declared again, to add to it. Mostly the name is new, so only the project's longer ones are offered. */
function longerClassNames(request: Request): Completions {
  const { prefix } = request;
  const { items } = typeNameItems(request);
  const longer = items.filter(
    ({ label, rank }) => rank !== Rank.Unlikely && label !== prefix && label.startsWith(prefix),
  );
  return completions(request, prefix === "" ? [] : longer, true);
}

function words(labels: readonly string[]): Completer {
  return (request) => completions(request, itemsOf(labels, "keyword"));
}

function tagItems({ db }: Request): Item[] {
  const known = Object.entries(TAGS).map(
    ([label, purpose]): Item => ({ label, kind: "keyword", rank: Rank.Near, describe: () => purpose }),
  );
  return [...known, ...itemsOf(db.settings.doc.knownTags, "keyword")];
}

function codeItems(): Item[] {
  return RULES.map(({ code, docs }) => ({ label: code, kind: "value", rank: Rank.Near, describe: () => docs.summary }));
}

/** Those that have no `@param` yet come first. */
function parameterItems({ span }: Request, doc: DocComment): Item[] {
  const [func] = describedFunctions(doc);
  const bindings = func?.parameters ?? (doc.isAttached && doc.parent?.kind === "GenericFor" ? doc.parent.bindings : []);
  const described = tagsOf(doc, "ParamTag").filter(({ name }) => name.start !== span.start);
  return [...bindings.map(({ text }) => text), ...(func?.vararg ? ["..."] : [])].map((label) => ({
    label,
    kind: "variable",
    rank: described.some(({ name }) => name.text === label) ? Rank.Unlikely : Rank.Near,
  }));
}

function namespaceItems({ db }: Request): Item[] {
  const prefixes = db.tables.allTypeNames().map((name) => writtenTypeName(name).replace(/\.?[^.]*$/, ""));
  return itemsOf(new Set(prefixes.filter((prefix) => prefix !== "")), "module");
}
