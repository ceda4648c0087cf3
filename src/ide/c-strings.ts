/** The names in strings of C, and what each means. Hover, definition and references all ask here, so they agree. */
import { writeOf } from "../index/assignments.ts";
import type { FileModel } from "../index/file-model.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { cTextsOf, type Declared, declarationsNamed, isTag, namesIn } from "../infer/ffi/declarations.ts";
import type { Expr, Span, StringExpr } from "../syntax/ast.ts";
import { literalsOfC, placeOfC, takerOfC } from "./c-names.ts";
import type { FileSpan } from "./locations.ts";

export interface CName extends Span {
  /** With its `struct`, `union` or `enum`. */
  readonly text: string;
  /** Empty for a tag whose body the C does not give. */
  readonly found: readonly Declared[];
  readonly isDeclaration: boolean;
}

/** What the calls of `cdef` make of a word. It is plain data, so one search reads it once. */
export interface CWord {
  readonly word: string;
  readonly declarations: readonly (FileSpan & { readonly found: readonly Declared[] })[];
  /** The literals of the C texts that have the word. */
  readonly literals: readonly FileSpan[];
}

export function cNameAt(db: Analysis, file: SourceFile, offset: number): CName | undefined {
  const string = db.modelOf(file).nodeAt(offset);
  if (string.kind !== "String") return undefined;
  const tokens = tokensOf(file, string);
  const index = tokens.findIndex(({ text, start, end }) => start <= offset && offset <= end && isWord(text));
  const token = tokens[TAG_KEYWORD.test(tokens[index]?.text ?? "") ? index + 1 : index];
  if (!token || !isWord(token.text)) return undefined;
  return namesInString(db, file, string, cWordOf(db, token.text)).find(({ start }) => start === token.start);
}

export function cNamesIn(db: Analysis, file: SourceFile, word: CWord): CName[] {
  const strings = db.modelOf(file).chunk.nodesOf("String");
  return strings
    .filter(({ value }) => value.includes(word.word))
    .flatMap((each) => namesInString(db, file, each, word));
}

export function cWordOf(db: Analysis, word: string): CWord {
  const named = [...namesIn(db, "types").values(), ...namesIn(db, "symbols").values()];
  const all = named.flat();
  const fields = all.flatMap(({ declaration, source }) =>
    declaration.fields.filter(({ name }) => name === word).map((field) => [{ declaration: field, source }]),
  );
  const isSpelt = ([first]: readonly Declared[]): boolean => first!.declaration.name.replace(/^\w+ /, "") === word;
  // A struct with no tag is declared at the name of its typedef, which is what that name then means.
  const isRecord = ([first]: readonly Declared[]): number => Number(isTag(first!.declaration.name));
  const groups = [...named.filter(isSpelt), ...fields].sort((left, right) => isRecord(left) - isRecord(right));
  const declarations = groups.flatMap((found) =>
    found.flatMap((each) => placeOfC(db, each)).map(({ file, span }) => ({ file, ...span, found })),
  );
  const literals = [...new Set(all.map(({ source }) => source!))]
    .filter(({ file, call }) => cTextsOf(db, file)[call]!.includes(word))
    .flatMap((source) => Array.from(literalsOfC(db, source), ([{ start, end }, file]) => ({ file, start, end })));
  return { word, declarations, literals };
}

function namesInString(db: Analysis, file: SourceFile, string: StringExpr, known: CWord): CName[] {
  const { word, declarations, literals } = known;
  const isC =
    literals.some((each) => each.file === file && each.start === string.start) || isGivenAsC(db, file, string);
  const tokens = isC ? tokensOf(file, string) : [];
  return tokens.flatMap(({ text, start, end }, index): CName | [] => {
    if (text !== word) return [];
    const [before = "", after = ""] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const isTagged = TAG_KEYWORD.test(before);
    const name = { start, end, text: isTagged ? `${before} ${word}` : word };
    const declared = declarations.find((each) => each.file === file && each.start === start);
    if (declared) return { ...name, found: declared.found, isDeclaration: true };
    const types = namesParameter(before, after) ? [] : declarationsNamed(db, "types", name.text);
    const found = types.length > 0 || isWord(before) ? types : constantsNamed(db, word);
    return isTagged || found.length > 0 ? { ...name, found, isDeclaration: false } : [];
  });
}

function constantsNamed(db: Analysis, name: string): Declared[] {
  return declarationsNamed(db, "symbols", name).filter(({ declaration }) => declaration.role === "constant");
}

/** By the tokens around it: it follows a type, and ends a declarator. */
function namesParameter(before: string, after: string): boolean {
  const followsType = /^[*&]$/.test(before) || (isWord(before) && !OPENS_TYPE.test(before));
  return followsType && /^[,)[;]$/.test(after);
}

/** Whether a string gets to a function of `ffi`: as it is, joined, formatted, or held by a local. */
function isGivenAsC(db: Analysis, file: SourceFile, string: StringExpr): boolean {
  const holders = new Set<Expr>([string]);
  for (const holder of holders) {
    if (takerOfC(db, file, holder)) return true;
    for (const next of holdersOfText(db.modelOf(file), holder)) holders.add(next);
  }
  return false;
}

/** The expressions whose text has that of this one in it. */
function holdersOfText({ scopes, builtins }: FileModel, expr: Expr): readonly Expr[] {
  const { parent } = expr;
  if (parent?.kind === "Paren" || (parent?.kind === "Binary" && parent.operator === "..")) return [parent];
  const call = parent?.kind === "Member" ? parent.parent : parent;
  if (call?.kind === "Call") {
    const { callee } = call;
    const isMethod = callee.kind === "Member" && callee.isMethod;
    return (isMethod ? callee.name.text === "format" : builtins.nameOf(callee) === "string.format") ? [call] : [];
  }
  const write = writeOf(expr);
  return (write?.kind === "Binding" && scopes.variableOf(write)?.reads) || [];
}

const TAG_KEYWORD = /^(?:struct|union|enum)$/;
const OPENS_TYPE = /^(?:struct|union|enum|_*(?:const|volatile)_*|register)$/;

/** Comments, lines for the preprocessor and quoted text, and then tokens. */
const TOKENS = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|#.*|"[^"\n]*"|(\w+|\S)/g;

/** They are read from the Lua source, so that they have its offsets. An escape counts as the space that it mostly is. */
function tokensOf({ text }: SourceFile, { start, contentStart, contentEnd }: StringExpr): (Span & { text: string })[] {
  const written = text.slice(contentStart, contentEnd);
  const content = text[start] === "[" ? written : written.replace(/\\./g, (mark) => (mark === "\\n" ? " \n" : "  "));
  return [...content.matchAll(TOKENS)].flatMap(({ 1: token, index }) =>
    token ? { text: token, start: contentStart + index, end: contentStart + index + token.length } : [],
  );
}

function isWord(text: string): boolean {
  return /^\w/.test(text);
}
