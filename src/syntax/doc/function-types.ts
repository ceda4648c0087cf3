/** The grammar of `fun(...)` types and of results. */
import { SyntaxKind as K } from "../kind.ts";
import type { DocScanner } from "./scanner.ts";
import { parseList, parseType, parseTypeParameters, skipBreaks } from "./types.ts";

export const BUILT_IN_TYPE =
  /^(?:nil|any|unknown|boolean|bool|true|false|number|integer|int|string|table|function|thread|userdata|self)\b(?!\.)/;
const LABEL = /^(?:\w+|\.\.\.)\s*\??\s*:/;
/** What follows a comma when it starts the next parameter or field of an enclosing list. */
const NEXT_ITEM = /^,\s*(?:$|[)}#]|--|\.\.\.|(?:readonly\s+)?(?:\w+|\[[^\]]*\])\s*\??\s*:)/;

export function parseFunctionType(s: DocScanner): void {
  if (!s.eatKeyword("async")) s.eatKeyword("sync");
  if (!s.eatKeyword("fun")) s.eatKeyword("function");
  parseTypeParameters(s);
  if (s.expect("(")) parseList(s, ")", parseParameter);
  if (s.problem || !s.eat(":")) return;
  s.continueBelow();
  if (atResultList(s)) {
    s.eat("(");
    parseList(s, ")", parseResult);
    return;
  }
  const isLabelled = s.sees(LABEL);
  do parseResult(s);
  while (s.at(",") && (s.brackets === 0 ? continuesTypeList(s) : isLabelled || !s.sees(NEXT_ITEM)) && eatComma(s));
}

function eatComma(s: DocScanner): boolean {
  s.eat(",");
  s.continueBelow();
  return s.problem === undefined;
}

/** At a comma outside brackets: whether a type follows, and not the rest of a sentence (`, or nil if none`). */
export function continuesTypeList(s: DocScanner): boolean {
  if (!s.at(",")) return false;
  const next = s.ahead().slice(1).trimStart();
  return BUILT_IN_TYPE.test(next) || !/^[a-z]+\s+\w+\s+\w|^(?:or|and)\s|^[#@-]/.test(next);
}

/** Whether a `(` holds the list of results, and is not the start of a type such as `(A|B)[]`. */
function atResultList(s: DocScanner): boolean {
  if (!s.at("(")) return false;
  const text = s.restOfLine().replace(/"[^"]*"|'[^']*'/g, "_");
  if (LABEL.test(text.slice(1).trimStart())) return true;
  // The commas in `(fun(): A, B)` are those of the inner function's results.
  const mayList = !/^\(\s*(?:a?sync\s+)?fun\b/.test(text);
  for (let index = 0, open = 0, nested = 0; index < text.length; index++) {
    if ("<{[".includes(text[index]!)) nested++;
    else if (">}]".includes(text[index]!)) nested--;
    else if (text[index] === "," && open === 1 && nested === 0 && mayList) return true;
    else if (text[index] === "(") open++;
    else if (text[index] === ")" && --open === 0) return !/^(?:\[|\.\.\.|\s*[?|&,])/.test(text.slice(index + 1));
  }
  return true;
}

function parseParameter(s: DocScanner): void {
  const mark = s.start();
  const isVariadic = s.eat("...");
  if (!isVariadic) s.expectName("luadoc-miss-arg-name", "a parameter name or `)`");
  s.eat("?");
  if (s.eat(":") || (isVariadic && s.word() !== "")) parseType(s);
  s.finish(K.DocParameter, mark);
}

function parseResult(s: DocScanner): void {
  skipBreaks(s);
  const mark = s.start();
  eatResultLabel(s);
  parseType(s);
  s.finish(K.DocResult, mark);
}

/** Consumes `name:`. In `boolean: true if found` the word is the type, and the colon starts prose. */
export function eatResultLabel(s: DocScanner): boolean {
  if (!s.sees(LABEL) || (s.brackets === 0 && s.sees(BUILT_IN_TYPE))) return false;
  if (!s.eat("...")) s.eatName();
  s.eat("?");
  return s.eat(":");
}
