/** The C declarations behind a name, for hover, navigation and completion. */
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { intrinsicNameOf } from "../infer/calls/intrinsics.ts";
import { Evaluator, HOLE } from "../infer/constants/evaluator.ts";
import { cdefArgumentsIn, cTextsOf, type Declared, namesIn } from "../infer/ffi/declarations.ts";
import { cDeclarationsOf, isFromC } from "../infer/ffi/values.ts";
import { guessing } from "../infer/guesses/layers.ts";
import { declarationsOfMember } from "../infer/tables/members.ts";
import type { Expr, StringExpr } from "../syntax/ast.ts";
import { receiversOf } from "../types/indexing.ts";
import { isGradual } from "../types/primitives.ts";
import type { Type } from "../types/type.ts";
import { codeBlock } from "./descriptions/markdown.ts";
import type { Place } from "./locations.ts";
import { type LuaSymbol, symbolOf } from "./symbols.ts";

const TAKES_C_TYPE = /^ffi\.(?:new|cast|typeof|metatype|sizeof|alignof|offsetof|istype|cdef)$/;

/** A longer declaration is cut short in a hover. */
const MAX_LINES = 24;

export function cMembersOf(db: Analysis, owner: Type, key: string | number): Declared[] {
  return receiversOf(db, owner).flatMap((receiver) => cDeclarationsOf(db, receiver, key));
}

/** Those that a member means, for certain or by a guess. A write to a field of a C value declares nothing. */
export function cDeclarationsOfMember(db: Analysis, file: SourceFile, symbol: LuaSymbol): Declared[] {
  if (symbol.kind !== "member") return [];
  const { owner, key, span, name, node, declarations } = symbol;
  const receivers = receiversOf(db, owner);
  if (receivers.some((each) => !isFromC(each) && declarationsOfMember(db, each, key).length > 0)) return [];
  const guess = (): Declared[] => {
    const guessed = symbolOf(db, file, { ...span, text: name, node });
    return guessed?.kind === "member" ? cMembersOf(db, guessed.owner, key) : [];
  };
  const certain = cMembersOf(db, owner, key);
  const isOpen = certain.length === 0 && (declarations.length === 0 || receivers.every(isGradual));
  return (isOpen ? guessing(db, guess) : certain).filter(({ source }) => source);
}

/** The function of `ffi` to which a string is given as C, if any. */
export function takerOfC(db: Analysis, file: SourceFile, string: Expr): string | undefined {
  const call = string.parent;
  if (call?.kind !== "Call" || call.args[0] !== string) return undefined;
  return TAKES_C_TYPE.exec(intrinsicNameOf(db, db.typeOf(file, call.callee)) ?? "")?.[0];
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
export function placeOfC(db: Analysis, { declaration: { nameStart }, source }: Declared): Place[] {
  if (!source) return [];
  const text = cTextsOf(db, source.file)[source.call]!;
  const word = new RegExp(`(?<=^|\\W|\\\\[ntr])${/^\w*/.exec(text.slice(nameStart))![0]}\\b`, "g");
  let earlier = [...text.slice(0, nameStart).matchAll(word)].length;
  for (const [{ contentStart, contentEnd }, file] of literalsOfC(db, source)) {
    for (const { 0: name, index } of file.text.slice(contentStart, contentEnd).matchAll(word)) {
      const span = { start: contentStart + index, end: contentStart + index + name.length };
      if (earlier-- === 0) return [{ file, span, nameSpan: span }];
    }
  }
  return [];
}

/** Those from which the text of a call of `cdef` is made, in order. */
export function literalsOfC(
  db: Analysis,
  { file, call }: NonNullable<Declared["source"]>,
): Map<StringExpr, SourceFile> {
  const evaluator = new Evaluator(db);
  evaluator.templateOf(file, cdefArgumentsIn(db, file)[call]!);
  return evaluator.literals;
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
