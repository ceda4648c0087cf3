/** Code inside Lua: strings under `@language` or given to a `Language<"sql">`, and the code blocks of descriptions. */
import { writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { namingOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { expectedType } from "../../infer/values/expected.ts";
import type { Node, StringExpr } from "../../syntax/ast.ts";
import type { DocLine } from "../../syntax/doc-ast.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import { membersOf } from "../../types/union.ts";
import { type Lexeme, lexemesOf } from "./languages.ts";

/** Undefined for a string that is not said to be in a known language. */
export function lexemesOfString(db: Analysis, file: SourceFile, string: StringExpr): Lexeme[] | undefined {
  const language = taggedLanguageOf(string) ?? wantedLanguageOf(db, file, string);
  const { contentStart, contentEnd } = string;
  const lexemes = language === undefined ? undefined : lexemesOf(language, file.text.slice(contentStart, contentEnd));
  return lexemes?.map((lexeme) => shifted(lexeme, contentStart));
}

/** The tag stands above the field or the statement that has the string as a value or as an argument. */
function taggedLanguageOf(string: StringExpr): string | undefined {
  let holder: Node | undefined = string.parent;
  while (holder?.kind === "Call" || holder?.kind === "Paren" || holder?.kind === "Binary") holder = holder.parent;
  return namingOf(holder && "doc" in holder ? holder.doc?.tags : undefined, "language")?.argument.text;
}

function wantedLanguageOf(db: Analysis, file: SourceFile, string: StringExpr): string | undefined {
  // Code has more than one word, and that spares most strings the inference.
  const mayBeCode = /\s/.test(string.value) && (string.parent?.kind === "Call" || writeOf(string));
  for (const type of membersOf((mayBeCode && expectedType(db, file, string)) || UNKNOWN)) {
    const [name] = type.kind === "computed" && type.operator === "language" ? type.args : [];
    if (name?.kind === "literal") return String(name.value);
  }
  return undefined;
}

/** The lines of a comment are apart in the file, so a lexeme that covers several is cut at their ends. */
export function lexemesOfBlock(language: string, lines: readonly DocLine[]): Lexeme[] | undefined {
  const lexemes = lexemesOf(language, lines.map(({ text }) => text).join("\n"));
  let [line, lineStart] = [0, 0];
  return lexemes?.flatMap(({ start, end, type }) => {
    const pieces: Lexeme[] = [];
    for (; ; lineStart += lines[line++]!.text.length + 1) {
      const lineEnd = lineStart + lines[line]!.text.length;
      const piece = { start: Math.max(start, lineStart), end: Math.min(end, lineEnd), type };
      if (piece.start < piece.end) pieces.push(shifted(piece, lines[line]!.start - lineStart));
      if (end <= lineEnd) return pieces;
    }
  });
}

function shifted({ start, end, type }: Lexeme, by: number): Lexeme {
  return { start: start + by, end: end + by, type };
}
