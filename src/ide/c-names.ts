/** The C declarations behind a name, for hover, definition and completion. */
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { intrinsicNameOf } from "../infer/calls/intrinsics.ts";
import { Evaluator, HOLE } from "../infer/constants/evaluator.ts";
import { cdefArgumentsIn, cTextsOf, type Declared, declarationsNamed, namesIn } from "../infer/ffi/declarations.ts";
import { cDeclarationsOf } from "../infer/ffi/values.ts";
import { guessing } from "../infer/guesses/layers.ts";
import type { Span, StringExpr } from "../syntax/ast.ts";
import { receiversOf } from "../types/indexing.ts";
import type { Type } from "../types/type.ts";
import { codeBlock } from "./descriptions/markdown.ts";
import type { Place } from "./locations.ts";
import { type LuaSymbol, symbolAt } from "./symbols.ts";

const TAKES_C_TYPE = /^ffi\.(?:new|cast|typeof|metatype|sizeof|alignof|offsetof|istype|cdef)$/;

/** A longer declaration is cut short in a hover. */
const MAX_LINES = 24;

export function cMembersOf(db: Analysis, owner: Type, key: string | number): Declared[] {
  return receiversOf(db, owner).flatMap((receiver) => cDeclarationsOf(db, receiver, key));
}

export function cMemberDefinitions(db: Analysis, file: SourceFile, { kind, span }: LuaSymbol): Place[] {
  const find = (): Declared[] => {
    const symbol = symbolAt(db, file, span.start);
    return symbol?.kind === "member" ? cMembersOf(db, symbol.owner, symbol.key) : [];
  };
  if (kind !== "member") return [];
  const certain = find();
  return (certain.length > 0 ? certain : guessing(db, find)).flatMap((each) => placeOfC(db, each));
}

export function cTypeDefinitionAt(
  db: Analysis,
  file: SourceFile,
  offset: number,
): { origin: Span; targets: Place[] } | undefined {
  const name = cTypeAt(db, file, offset);
  return name && { origin: name.span, targets: name.found.flatMap((each) => placeOfC(db, each)) };
}

/** The function of `ffi` to which a string is given as C, if any. */
export function takerOfC(db: Analysis, file: SourceFile, string: StringExpr): string | undefined {
  const call = string.parent;
  if (call?.kind !== "Call" || call.args[0] !== string) return undefined;
  return TAKES_C_TYPE.exec(intrinsicNameOf(db, db.typeOf(file, call.callee)) ?? "")?.[0];
}

/** The name of a type in a string of C. */
export function cTypeAt(
  db: Analysis,
  file: SourceFile,
  offset: number,
): { span: Span; found: readonly Declared[] } | undefined {
  const string = db.modelOf(file).nodeAt(offset);
  if (string.kind !== "String" || !takerOfC(db, file, string)) return undefined;
  const content = file.text.slice(string.contentStart, string.contentEnd);
  for (const { 0: name, index } of content.matchAll(/\b(?:(?:struct|union|enum)\s+)?\w+/g)) {
    const span = { start: string.contentStart + index, end: string.contentStart + index + name.length };
    if (offset < span.start || offset > span.end) continue;
    const found = declarationsNamed(db, "types", name.replace(/\s+/, " "));
    return found.length > 0 ? { span, found } : undefined;
  }
  return undefined;
}

/** Those that can be written. A tag that only stands for a typedef of its name is left out. */
export function cTypeNames(db: Analysis): string[] {
  const names = namesIn(db, "types");
  const isMadeUp = (name: string): boolean => {
    const [record, alias] = [name, name.replace(/^\w+ /, "")].map((each) => names.get(each)?.[0]?.declaration);
    return record !== alias && record?.nameStart === alias?.nameStart;
  };
  return [...names.keys()].filter((name) => !name.includes("{") && !isMadeUp(name));
}

/** The C text may be joined from several literals, with escapes. So a name is found again by counting its like. */
function placeOfC(db: Analysis, { declaration: { nameStart }, source }: Declared): Place[] {
  if (!source) return [];
  const text = cTextsOf(db, source.file)[source.call]!;
  const word = new RegExp(`(?<=^|\\W|\\\\[ntr])${/^\w*/.exec(text.slice(nameStart))![0]}\\b`, "g");
  let earlier = [...text.slice(0, nameStart).matchAll(word)].length;
  const evaluator = new Evaluator(db);
  evaluator.templateOf(source.file, cdefArgumentsIn(db, source.file)[source.call]!);
  for (const [{ contentStart, contentEnd }, file] of evaluator.literals) {
    for (const { 0: name, index } of file.text.slice(contentStart, contentEnd).matchAll(word)) {
      const span = { start: contentStart + index, end: contentStart + index + name.length };
      if (earlier-- === 0) return [{ file, span, nameSpan: span }];
    }
  }
  return [];
}

/** As they are written, with the comments just above and beside them. */
export function describeC(db: Analysis, found: readonly Declared[]): string {
  const texts = found.flatMap(({ declaration: { start, end }, source }) => {
    if (!source) return [];
    const text = cTextsOf(db, source.file)[source.call]!;
    const lineStart = text.lastIndexOf("\n", start) + 1;
    const opensLine = text.slice(lineStart, start).trim() === "";
    const above = text
      .slice(0, lineStart)
      .split("\n")
      .slice(-MAX_LINES - 1, -1);
    const comments = opensLine ? above.slice(above.findLastIndex((line) => !/^\s*(?:\/[/*]|\*)/.test(line)) + 1) : [];
    const beside = /^[ \t]*[;,]?(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))?/.exec(text.slice(end))![0].replace(/^[ \t]*,/, "");
    const indent = opensLine ? text.slice(lineStart, start) : "";
    const lines = [...comments, ...(text.slice(start, end) + beside).split("\n")];
    const shown = lines.slice(0, MAX_LINES).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
    return [...shown, ...(lines.length > MAX_LINES ? ["..."] : [])].join("\n").replaceAll(HOLE, "...");
  });
  return texts.length > 0 ? codeBlock([...new Set(texts)].join("\n"), "c") : "";
}
