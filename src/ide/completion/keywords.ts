/** Keywords and the statements that they open; postfix forms; labels. */
import type { Expr, Node } from "../../syntax/ast.ts";
import { FEATURES } from "../../syntax/features.ts";
import { ancestors } from "../../syntax/walk.ts";
import { type Completions, type Item, itemsOf, Rank, type Request } from "./item.ts";
import { CURSOR, type Snippet, snippet, stop } from "./snippet.ts";

/** What the grammar allows at the cursor. `continuation` follows a finished expression on its line, `either` on the next. */
export type Position = "statement" | "expression" | "continuation" | "either";

const BODY = snippet`\n\t${CURSOR}\nend`;

type Template = readonly [keyword: string, outline: string, text: Snippet];

const TEMPLATES: Readonly<Record<Exclude<Position, "either">, readonly Template[]>> = {
  statement: [
    ["if", "if .. then", snippet`if ${stop("condition")} then${BODY}`],
    ["elseif", "elseif .. then", snippet`elseif ${stop("condition")} then\n\t${CURSOR}`],
    ["for", "for .. ipairs", snippet`for ${stop("index")}, ${stop("value")} in ipairs(${stop("list")}) do${BODY}`],
    ["for", "for .. pairs", snippet`for ${stop("key")}, ${stop("value")} in pairs(${stop("map")}) do${BODY}`],
    ["for", "for i = ..", snippet`for ${stop("i")} = ${stop("1")}, ${stop("count")} do${BODY}`],
    ["while", "while .. do", snippet`while ${stop("condition")} do${BODY}`],
    ["repeat", "repeat .. until", snippet`repeat\n\t${CURSOR}\nuntil ${stop("condition")}`],
    ["do", "do .. end", snippet`do${BODY}`],
    ["function", "function name() .. end", snippet`function ${stop("name")}(${stop()})${BODY}`],
  ],
  expression: [["function", "function() .. end", snippet`function(${stop()})${BODY}`]],
  continuation: [],
};

const WORDS: Readonly<Record<Exclude<Position, "either">, readonly string[]>> = {
  statement: ["local", "if", "for", "return", "end", "else", "elseif", "function", "while", "repeat", "until", "do"],
  expression: ["nil", "true", "false", "not", "function"],
  continuation: ["then", "do", "and", "or", "in", "end", "else", "elseif", "return"],
};

export function keywordItems(request: Request, position: Position, at: Node): Item[] {
  if (position === "either") {
    return [...keywordItems(request, "statement", at), ...itemsOf(["and", "or", "then"], "keyword", Rank.Keyword)];
  }
  const extra = position === "statement" ? conditionalKeywords(request, at) : [];
  const items = [...WORDS[position], ...extra].flatMap((word) => itemsOfKeyword(request, word, TEMPLATES[position]));
  // After a finished expression, a name could only start a second statement on the line.
  return position === "continuation" ? items.map((item) => ({ ...item, rank: Rank.Fitting })) : items;
}

export function attributeItems({ file, span }: Request): Item[] {
  const closing = file.text[span.end] === ">" ? "" : ">";
  return ["const", "close"].map((label) => ({ label, kind: "keyword", rank: Rank.Expected, insert: label + closing }));
}

/** What `local` may be followed by, other than a new name. */
export function localFunctionItems(request: Request): Item[] {
  return itemsOfKeyword(request, "function", TEMPLATES.statement);
}

function itemsOfKeyword({ db, hasSnippets }: Request, word: string, templates: readonly Template[]): Item[] {
  const mode = hasSnippets ? db.settings.completion.keywordSnippet : "Disable";
  const statements = templates
    .filter(([keyword]) => keyword === word && mode !== "Disable")
    .map(([label, detail, insert]): Item => ({ label, kind: "snippet", rank: Rank.Keyword, detail, insert }));
  const isReplaced = mode === "Replace" && statements.length > 0;
  return isReplaced ? statements : [{ label: word, kind: "keyword", rank: Rank.Keyword }, ...statements];
}

function conditionalKeywords({ db: { dialect } }: Request, at: Node): string[] {
  const isInLoop = withinFunction(at).some(({ kind }) =>
    ["While", "Repeat", "NumericFor", "GenericFor"].includes(kind),
  );
  return [
    ...(isInLoop ? ["break"] : []),
    ...(isInLoop && FEATURES.continue.isIn(dialect) ? ["continue"] : []),
    ...(FEATURES.goto.isIn(dialect) ? ["goto"] : []),
    ...(FEATURES.global.isIn(dialect) ? ["global"] : []),
  ];
}

/** A node and those around it, up to its function. */
function withinFunction(node: Node): Node[] {
  const around = [node, ...ancestors(node)];
  const end = around.findIndex(({ kind }) => kind === "Function");
  return end < 0 ? around : around.slice(0, end);
}

export function labelItems(at: Node): Item[] {
  return withinFunction(at)
    .flatMap((node) => (node.kind === "Block" ? node.statements : []))
    .flatMap((node) => (node.kind === "Label" ? [{ label: node.name.text, kind: "label", rank: Rank.Near }] : []));
}

const POSTFIX_FORMS: Readonly<Record<string, (value: string) => Snippet>> = {
  if: (value) => snippet`if ${value} then${BODY}`,
  ifn: (value) => snippet`if not ${value} then${BODY}`,
  ifcall: (value) => snippet`if ${value} then\n\t${value}(${CURSOR})\nend`,
  while: (value) => snippet`while ${value} do${BODY}`,
  ipairs: (value) => snippet`for ${stop("index")}, ${stop("value")} in ipairs(${value}) do${BODY}`,
  pairs: (value) => snippet`for ${stop("key")}, ${stop("value")} in pairs(${value}) do${BODY}`,
  fori: (value) => snippet`for ${stop("i")} = 1, ${value} do${BODY}`,
  local: (value) => snippet`local ${stop("name")} = ${value}`,
  return: (value) => snippet`return ${value}`,
  function: (value) => snippet`function ${value}(${stop()})${BODY}`,
  pcall: (value) => snippet`pcall(${value}${CURSOR})`,
  xpcall: (value) => snippet`xpcall(${value}, ${stop("debug.traceback")}${CURSOR})`,
  insert: (value) => snippet`table.insert(${value}, ${CURSOR})`,
  remove: (value) => snippet`table.remove(${value}${CURSOR})`,
  concat: (value) => snippet`table.concat(${value}, ${CURSOR})`,
  "++": (value) => snippet`${value} = ${value} + 1`,
  "--": (value) => snippet`${value} = ${value} - 1`,
};

/** Each form takes the place of the expression and of the character after it. */
export function postfixItems({ file, span }: Request, expr: Expr): Item[] {
  const value = file.text.slice(expr.start, expr.end);
  const edit = { start: expr.start, end: span.start, text: "" };
  return Object.entries(POSTFIX_FORMS).map(([label, form]) => ({
    label,
    kind: "snippet",
    rank: Rank.Unlikely,
    insert: form(value),
    edit,
  }));
}

/** `count++` needs no character before the form. */
export function incrementOf(cursor: Request, expr: Expr): Completions {
  const span = { start: expr.end, end: cursor.span.end };
  const items = postfixItems({ ...cursor, span }, expr).filter(({ label }) => label === "++");
  return { span, items, isIncomplete: false };
}
