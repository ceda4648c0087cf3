/** The grammar of each tag, from after its name up to its description. */
import { SyntaxKind as K } from "../kind.ts";
import { BUILT_IN_TYPE, continuesTypeList, eatResultLabel } from "./function-types.ts";
import type { DocScanner } from "./scanner.ts";
import {
  parseEnclosed,
  parseList,
  parseType,
  parseTypeArguments,
  parseTypeParameter,
  parseTypeParameters,
  STRING,
  startsType,
} from "./types.ts";

const DIAGNOSTIC_ACTIONS = ["disable", "enable", "disable-line", "disable-next-line"];
const FIELD_MODIFIER = /^(public|protected|private|package|internal|readonly|static)\s+(?=\[|[\w.-]+\??\s+[^\s#@|&-])/;
/** A built-in type with a sentence after it: in `@field package string The name`, the field is `package`. */
const DESCRIBED_TYPE = /^\w+\??\s+[A-Za-z]+\s+\w/;
const VERSION = /^(?:[<>]=?\s*)?(?:Lua\s*)?(?:5\.\d|JIT)\b/i;

/** LDoc writes options in brackets after the name (`@param[opt]`); they are kept in the name, so the tag is unknown. */
const TAG_NAME = /^@(?:[A-Za-z_][\w.-]*(?:\[[^\]]*\])?)?/;

export function parseTag(s: DocScanner): void {
  s.eatMatch(K.DocTagName, TAG_NAME);
  TAG_GRAMMARS.get(s.previousText.slice(1))?.(s);
}

function parseFlags(s: DocScanner): void {
  if (!s.at("(")) return;
  const mark = s.start();
  s.eat("(");
  parseList(s, ")", () => s.expectName("luadoc-miss-symbol", "a flag or `)`"));
  s.finish(K.DocFlags, mark);
}

function parseTypeList(s: DocScanner, missingCode?: string): void {
  do parseType(s, missingCode);
  while (continuesTypeList(s) && s.eat(","));
}

/** A tag's main type, which may be left to the `---|` lines below. */
function parseMainType(s: DocScanner, missingCode?: string): void {
  if (startsType(s) || distanceToUnionLine(s) === 0) parseType(s, missingCode);
}

/** How many lines down the next `---|` line is, or 0 if something other than prose comes first. */
function distanceToUnionLine(s: DocScanner): number {
  let distance = 1;
  while (s.roleOfLine(distance) === "prose") distance++;
  return s.roleOfLine(distance) === "unionLine" ? distance : 0;
}

/** DocText?, (DocText*, DocUnionLine)* */
function parseUnionLines(s: DocScanner): void {
  for (let distance = distanceToUnionLine(s); distance > 0 && !s.problem; distance = distanceToUnionLine(s)) {
    for (; distance > 0; distance--) {
      s.eatText();
      s.nextLine();
    }
    const mark = s.start();
    s.eatMatch(K.DocLineBar, /^\|[>+]?/);
    parseType(s);
    s.eatText();
    s.finish(K.DocUnionLine, mark);
  }
}

/** DocFlags?, Name, (`<`, DocTypeParameters, `>`)? */
function parseDeclaredName(s: DocScanner, code: string): boolean {
  parseFlags(s);
  if (!s.expectName(code, "the name of the type")) return false;
  parseTypeParameters(s);
  return true;
}

/** declared name, (`:`, types)? */
function parseClass(s: DocScanner): void {
  if (parseDeclaredName(s, "luadoc-miss-class-name") && s.eat(":")) parseTypeList(s, "luadoc-miss-class-extends-name");
}

/** declared name, type?, union lines */
function parseAlias(s: DocScanner): void {
  if (!parseDeclaredName(s, "luadoc-miss-alias-name")) return;
  s.expectsArithmetic = true;
  if (distanceToUnionLine(s) === 0) s.continueBelow();
  if (!s.eat("=")) s.eat("|");
  parseMainType(s, "luadoc-miss-alias-extends");
  parseUnionLines(s);
}

/** declared name, (`:`, type)?, union lines */
function parseEnum(s: DocScanner): void {
  if (!parseDeclaredName(s, "luadoc-miss-alias-name")) return;
  if (s.eat(":")) parseType(s);
  parseUnionLines(s);
}

function eatFieldModifier(s: DocScanner): boolean {
  const text = s.ahead();
  const match = FIELD_MODIFIER.exec(text);
  if (!match?.[1]) return false;
  const rest = text.slice(match[0].length);
  const isFieldName =
    s.previousText === match[1] ||
    (BUILT_IN_TYPE.test(rest) && DESCRIBED_TYPE.test(rest) && !BUILT_IN_TYPE.test(rest.replace(/^\S+\s+/, "")));
  return !isFieldName && s.eatKeyword(match[1]);
}

/** DocFlags?, DocKeyword*, Name or `[` type `]`, `?`?, type?, union lines */
function parseField(s: DocScanner): void {
  parseFlags(s);
  while (eatFieldModifier(s));
  if (s.eat("[")) parseEnclosed(s, "]");
  else if (!s.eatMatch(K.String, STRING) && !s.expectName("luadoc-miss-field-name", "the name of the field")) return;
  parseTypeOfName(s, "luadoc-miss-field-extends");
}

/** Name|`...`, `?`?, type?, union lines */
function parseParam(s: DocScanner): void {
  if (s.eat("...") || s.expectName("luadoc-miss-param-name", "the name of the parameter")) {
    parseTypeOfName(s, "luadoc-miss-param-extends");
  }
}

function parseTypeOfName(s: DocScanner, missingCode: string): void {
  s.eat("?");
  s.eat(":");
  parseMainType(s, missingCode);
  parseUnionLines(s);
}

/** types, union lines */
function parseTypeTag(s: DocScanner): void {
  s.expectsArithmetic = true;
  parseMainType(s);
  if (continuesTypeList(s) && s.eat(",")) parseTypeList(s);
  parseUnionLines(s);
}

/** DocResults between commas, union lines */
function parseReturn(s: DocScanner): void {
  do {
    const mark = s.start();
    if (s.sees(/^\.\.\.\s/) && BUILT_IN_TYPE.test(s.ahead().slice("...".length).trimStart())) {
      s.eat("...");
      parseType(s);
    } else if (eatResultLabel(s)) {
      parseType(s);
    } else {
      const isBareVariadic = s.sees(/^\.\.\.\s/);
      parseMainType(s);
      if (!(s.problem || isBareVariadic || s.eat("...")) && s.eatName() && s.isAdjacent) s.eat("?");
    }
    s.finish(K.DocResult, mark);
  } while (continuesTypeList(s) && s.eat(","));
  parseUnionLines(s);
}

function parseCastOperation(s: DocScanner): void {
  const mark = s.start();
  const isSigned = s.eat("+") || s.eat("-");
  if (!(isSigned && s.eat("?"))) parseType(s);
  s.finish(K.DocCastOperation, mark);
}

/** Name?, DocCastOperations between commas */
function parseCast(s: DocScanner): void {
  if (!(s.at("+") || s.at("-") || s.expectName("luadoc-miss-local-name", "the name of a variable"))) return;
  do parseCastOperation(s);
  while (s.eat(","));
}

/** Name, DocCastOperation, (DocKeyword, DocCastOperation)? */
function parseReturnCast(s: DocScanner): void {
  s.expectName("luadoc-miss-param-name", "the name of a parameter");
  parseCastOperation(s);
  if (s.eatKeyword("else")) parseCastOperation(s);
}

/** DocTypeParameters between commas */
function parseGeneric(s: DocScanner): void {
  do parseTypeParameter(s);
  while (s.eat(","));
}

/** type */
function parseOverload(s: DocScanner): void {
  if (!s.sees(/^\(?(?:a?sync\s+)?fun/)) s.fail("luadoc-miss-fun-after-overload", "Write `fun(...)` after this.");
  parseType(s);
}

/** Name, (`(`, types, `)`)?, (`:`, types)? */
function parseOperator(s: DocScanner): void {
  if (!s.expectName("luadoc-miss-operator-name", "the name of an operator, such as `add`,")) return;
  if (s.eat("(")) {
    parseList(s, ")", () => {
      eatResultLabel(s);
      parseType(s);
    });
  }
  if (s.eat(":")) parseTypeList(s);
}

/** Names such as `>5.1` between commas. With none the tag is LDoc's, which gives the version of a module. */
function parseVersion(s: DocScanner): void {
  if (s.atLineEnd) s.fail("luadoc-miss-version", "Write a version such as `5.4` or `JIT` after this.");
  while (s.eatMatch(K.Name, VERSION) && s.eat(","));
}

/** DocKeyword, (`:`, Names between commas)? */
function parseDiagnostic(s: DocScanner): void {
  const action = s.word();
  const choices = DIAGNOSTIC_ACTIONS.map((name) => `\`${name}\``).join(", ");
  if (action === "") s.fail("luadoc-miss-diag-mode", `Write one of ${choices} after this.`);
  else s.eatKeyword(action);
  if (!DIAGNOSTIC_ACTIONS.includes(action)) s.fail("luadoc-error-diag-mode", `Write one of ${choices}.`);
  if (!s.eat(":")) return;
  while (s.expectName("luadoc-miss-diag-name", "the code of a diagnostic") && s.eat(","));
}

/** `[`, DocAttributes, `]`; or the `<`, types, `>` of a call */
function parseNameless(s: DocScanner): void {
  if (!s.eat("[")) {
    parseTypeArguments(s);
    return;
  }
  parseList(s, "]", () => {
    const mark = s.start();
    s.expectName("luadoc-miss-symbol", "the name of an attribute");
    if (s.eat("(")) parseList(s, ")", parseType);
    s.finish(K.DocAttribute, mark);
  });
}

/** String. With a bare word instead, the tag is LDoc's. */
function parseModule(s: DocScanner): void {
  if (s.eatMatch(K.String, STRING) || s.word() !== "") return;
  s.fail("luadoc-miss-module-name", "Write the name of a module, in quotes, after this.");
}

/** Name|String, which is required if there is a code for its absence. */
function argument(pattern: RegExp, missingCode?: string): (s: DocScanner) => void {
  return (s) => {
    if (s.eatMatch(K.String, STRING) || s.eatMatch(K.Name, pattern) || !missingCode) return;
    s.fail(missingCode, "Write a name after this.");
  };
}

const PATH = /^[^\s#@-][^\s]*/;

const TAG_GRAMMARS: ReadonlyMap<string, (s: DocScanner) => void> = new Map([
  ["", parseNameless],
  ["alias", parseAlias],
  ["as", parseCastOperation],
  ["cast", parseCast],
  ["class", parseClass],
  ["diagnostic", parseDiagnostic],
  ["enum", parseEnum],
  ["field", parseField],
  ["generic", parseGeneric],
  ["interface", parseClass],
  ["language", argument(PATH)],
  ["mapping", argument(PATH)],
  ["meta", argument(PATH)],
  ["module", parseModule],
  ["namespace", argument(PATH, "luadoc-miss-type-name")],
  ["operator", parseOperator],
  ["overload", parseOverload],
  ["param", parseParam],
  ["return", parseReturn],
  ["return_cast", parseReturnCast],
  ["return_overload", parseTypeList],
  ["schema", argument(PATH)],
  ["see", argument(/^\S+/, "luadoc-miss-see-name")],
  ["source", argument(/^\S(?:.*\S)?/)],
  ["type", parseTypeTag],
  ["using", argument(PATH, "luadoc-miss-type-name")],
  ["vararg", (s) => parseTypeOfName(s, "luadoc-miss-vararg-type")],
  ["version", parseVersion],
]);
