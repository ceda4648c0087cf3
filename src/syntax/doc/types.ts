/**
 * The grammar of type expressions, in the union of both dialects.
 *
 * Outside brackets a type is followed by prose, so a symbol continues it only where prose is the less likely reading.
 */
import { SyntaxKind as K } from "../kind.ts";
import { parseFunctionType } from "./function-types.ts";
import type { DocScanner } from "./scanner.ts";

/** Far beyond any real annotation, and low enough for every recursive walk over a type. */
const MAX_TYPE_DEPTH = 100;

export const STRING = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|"[^"]*"|'[^']*'|\[(=*)\[[^[\],]*\]\1\])/;
const NUMBER = /^-?(?:0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w*]|[.-]\w)/;
const CAPTURE = /^[\w.*-]*`[^`]*`(?:[.-]?[\w*])*/;
const TYPE_START = /^(?:[\w"'`([{\u0080-\uffff]|-\d|\.\.\.)/;
const OPERAND_ONLY = /^[+-]\s*(?:\?|\S+\s*(?:$|[#@|&+-]))/;
const TYPE_PARAMETER_NAME = /^[A-Z][A-Z\d]?$/;
const MAPPED_KEY = /^(?:[+-]?readonly\s*)?\[\s*\w+\s+in\b/;

export function startsType(s: DocScanner): boolean {
  return s.sees(TYPE_START);
}

/** Passes a line break if a bracket is open. */
export function skipBreaks(s: DocScanner): void {
  if (s.brackets > 0) s.continueBelow();
}

/** Parses items up to a closing bracket, after the opening one was consumed. A last separator is allowed. */
export function parseList(s: DocScanner, closer: string, parseItem: (s: DocScanner) => void): void {
  s.brackets++;
  s.continueBelow();
  while (s.problem === undefined && !s.at(closer)) {
    const { line } = s;
    parseItem(s);
    s.continueBelow();
    const isSeparated = s.eat(",") || s.eat(";") || (closer === "}" && s.line > line);
    if (!isSeparated) break;
    s.continueBelow();
  }
  s.brackets--;
  s.expect(closer);
}

/** Parses one thing between brackets, after the opening one was consumed. */
export function parseEnclosed(s: DocScanner, closer: string, parseInner: (s: DocScanner) => void = parseType): void {
  s.brackets++;
  s.continueBelow();
  parseInner(s);
  s.continueBelow();
  s.brackets--;
  s.expect(closer);
}

function descend(s: DocScanner): boolean {
  if (++s.depth <= MAX_TYPE_DEPTH) return true;
  return s.fail("luadoc-nesting-limit", "This type is nested too deeply. Name part of it with `@alias`.");
}

export function parseType(s: DocScanner, missingCode?: string): void {
  const { depth } = s;
  skipBreaks(s);
  if (s.brackets > 0) s.eat("|");
  if (s.problem || !startsType(s) || !descend(s)) {
    s.missingType(missingCode);
  } else {
    const mark = s.start();
    parseUnion(s);
    if (s.eat("?")) s.finish(K.OptionalType, mark);
    if ((s.isAdjacent || s.brackets > 0) && s.eat("...")) s.finish(K.VariadicType, mark);
    if (s.at("extends") && s.word() === "extends" && s.attempt(() => parseConditional(s))) {
      s.finish(K.ConditionalType, mark);
    }
  }
  s.depth = depth;
}

function parseConditional(s: DocScanner): void {
  s.eatKeyword("extends");
  s.eatKeyword("new");
  parseUnion(s);
  for (const keyword of ["and", "or"]) {
    s.continueBelow();
    if (!s.eatKeyword(keyword)) s.fail("luadoc-miss-symbol", `Add \`${keyword}\` and a type after this.`);
    s.continueBelow();
    parseType(s);
  }
}

function parseUnion(s: DocScanner): void {
  parseJoined(s, "|", K.UnionType, parseIntersection);
}

function parseIntersection(s: DocScanner): void {
  parseJoined(s, "&", K.IntersectionType, parseArithmetic);
}

/** A Vim help link that opens a description. */
const HELP_LINK = /^\|[^\s|"']+\|(?:$|[\s.,])/;

function isStraySeparator(s: DocScanner): boolean {
  if (s.sees(/^.\s*$/)) return s.roleOfLine(1) !== "prose";
  return !s.isAdjacent && s.sees(HELP_LINK);
}

function parseJoined(s: DocScanner, symbol: string, kind: K, parseMember: (s: DocScanner) => void): void {
  const mark = s.start();
  let count = 0;
  do {
    if (count++ > 0) s.continueBelow();
    parseMember(s);
    if (s.brackets > 0 && s.roleOfLine(1) === "unionLine") s.continueBelow();
  } while (s.at(symbol) && !s.problem && !isStraySeparator(s) && s.eat(symbol));
  if (count > 1) s.finish(kind, mark);
}

function atArithmetic(s: DocScanner): boolean {
  if (!(s.at("+") || s.at("-")) || s.at("--") || s.at("->")) return false;
  if (s.brackets > 0 || s.at("-?") || s.at("+?")) return true;
  return (s.expectsArithmetic || TYPE_PARAMETER_NAME.test(s.previousText)) && s.sees(OPERAND_ONLY);
}

function parseArithmetic(s: DocScanner): void {
  const { depth } = s;
  const mark = s.start();
  parsePostfix(s);
  while (atArithmetic(s) && descend(s)) {
    if (!s.eat("+")) s.eat("-");
    if (!s.eat("?")) parsePostfix(s);
    s.finish(K.BinaryType, mark);
  }
  s.depth = depth;
}

/** A `?` that more of the type follows, or `|?`, which some projects write for `|nil`. */
function atOptionalMark(s: DocScanner): boolean {
  return s.at("?") ? s.sees(/^\?(?:\[\]|\s*\|)/) : s.at("|") && s.sees(/^\|\s*\?(?!\w)/);
}

function parsePostfix(s: DocScanner): void {
  const { depth } = s;
  const mark = s.start();
  parsePrimary(s);
  while (s.problem === undefined) {
    if (atOptionalMark(s) && descend(s)) {
      s.eat("|");
      s.eat("?");
      s.finish(K.OptionalType, mark);
    } else if (s.at("[") && (s.isAdjacent || s.at("[]")) && descend(s)) {
      s.eat("[");
      const isArray = s.eat("]");
      const isIndex = !isArray && startsType(s);
      if (isIndex) parseEnclosed(s, "]");
      else if (!isArray) s.expect("]");
      s.finish(isIndex ? K.BinaryType : K.ArrayType, mark);
    } else {
      break;
    }
  }
  s.depth = depth;
}

function parsePrimary(s: DocScanner): void {
  const mark = s.start();
  const kind = parsePrimaryParts(s);
  if (kind === K.MissingType) s.missingType();
  else s.finish(kind, mark);
}

function parsePrimaryParts(s: DocScanner): K {
  const word = s.word();
  if (s.eatMatch(K.DocCapture, CAPTURE)) return K.CaptureType;
  if (s.eatMatch(K.Number, NUMBER)) return K.LiteralType;
  if (word !== "") return parseWordType(s, word);
  if (s.eatMatch(K.String, STRING)) return K.LiteralType;
  if (s.eat("(")) {
    parseEnclosed(s, ")");
    return K.ParenType;
  }
  if (s.eat("[")) {
    parseList(s, "]", parseType);
    return K.TupleType;
  }
  if (s.eat("{")) return parseBraced(s);
  if (!s.eat("...")) return K.MissingType;
  if (s.isAdjacent && s.word() !== "" && descend(s)) parsePostfix(s);
  return K.VariadicType;
}

function parseWordType(s: DocScanner, word: string): K {
  if (word === "true" || word === "false") {
    s.bump(word === "true" ? K.True : K.False, word.length);
    return K.LiteralType;
  }
  if ((word === "fun" || word === "async" || word === "sync") && s.sees(/^(?:a?sync\s+)?fun\s*[(<]/)) {
    parseFunctionType(s);
    return K.FunctionType;
  }
  if (word === "function" && s.at("function(") && s.attempt(() => parseFunctionType(s))) return K.FunctionType;
  if (word === "keyof" && s.sees(/^keyof(?:\s+\w|\s*[({[])/) && descend(s)) {
    s.eatKeyword(word);
    parsePostfix(s);
    return K.KeyofType;
  }
  if (word === "infer" && s.sees(/^infer\s+\w/)) {
    s.eatKeyword(word);
    s.eatName();
    return K.InferType;
  }
  s.eatName();
  if (s.at("<") && s.isAdjacent) parseTypeArguments(s);
  else if (s.at("<") && word === "table") s.attempt(() => parseTypeArguments(s));
  return K.NamedType;
}

export function parseTypeArguments(s: DocScanner): void {
  s.eat("<");
  parseList(s, ">", parseType);
}

function parseBraced(s: DocScanner): K {
  s.continueBelow();
  if (s.sees(MAPPED_KEY)) {
    parseEnclosed(s, "}", parseMapping);
    return K.MappedType;
  }
  parseList(s, "}", parseShapeField);
  return K.ShapeType;
}

function parseMapping(s: DocScanner): void {
  s.eatMatch(K.DocKeyword, /^[+-]?readonly/);
  s.eat("[");
  const parameter = s.start();
  s.eatName();
  s.finish(K.DocTypeParameter, parameter);
  s.eatKeyword("in");
  parseEnclosed(s, "]", () => {
    parseType(s);
    if (s.eatKeyword("as")) parseType(s);
  });
  if (!s.eat("+")) s.eat("-");
  s.eat("?");
  s.expect(":");
  parseType(s);
  if (!s.eat(";")) s.eat(",");
}

function parseShapeField(s: DocScanner): void {
  const mark = s.start();
  if (s.sees(/^readonly\s+[\w[]/)) s.eatKeyword("readonly");
  if (s.eat("[")) parseEnclosed(s, "]");
  else if (!s.eatMatch(K.String, STRING)) s.expectName("luadoc-miss-field-name", "a field name or `}`");
  s.eat("?");
  if (s.problem === undefined) s.expect(":");
  parseType(s);
  s.finish(K.DocShapeField, mark);
}

export function parseTypeParameter(s: DocScanner): void {
  const mark = s.start();
  if (s.sees(/^const\s+\w/)) s.eatKeyword("const");
  s.expectName("luadoc-miss-generic-name", "the name of a type parameter");
  s.eat("...");
  if (s.eat(":") || s.eatKeyword("extends")) parseType(s);
  if (s.eat("=")) parseType(s);
  s.finish(K.DocTypeParameter, mark);
}

export function parseTypeParameters(s: DocScanner): void {
  if (s.eat("<")) parseList(s, ">", parseTypeParameter);
}
