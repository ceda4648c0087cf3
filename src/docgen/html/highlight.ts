/** Colours Lua with the lexer, and types with the tokens of their text. */
import { BUILTIN_TYPE_NAMES } from "../../infer/declarations/annotations.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { isKeyword, SyntaxKind as K } from "../../syntax/kind.ts";
import { Lexer } from "../../syntax/lexer/lexer.ts";
import { tokensOfType } from "../signature-text.ts";
import { type Content, type Html, html } from "./markup.ts";

type Colour = "keyword" | "string" | "number" | "comment" | "call" | "type" | "label";

const TYPE_KEYWORDS = new Set([...BUILTIN_TYPE_NAMES, "fun", "async", "keyof", "extends"]);

export function coloured(colour: Colour | undefined, text: Content): Html {
  return colour ? html`<span class="${colour}">${text}</span>` : html`${text}`;
}

function colourOf(kind: K, following: string): Colour | undefined {
  if (kind === K.String || kind === K.LongString) return "string";
  if (kind === K.LineComment || kind === K.LongComment) return "comment";
  if (kind === K.Number || kind === K.Nil || kind === K.True || kind === K.False) return "number";
  if (kind === K.Name) return following === "(" ? "call" : undefined;
  return isKeyword(kind) ? "keyword" : undefined;
}

/** One piece of markup for each line. Any text will do: what the lexer cannot read stays plain. */
export function highlightLua(code: string, dialect: Dialect): Html[] {
  const lines: Html[][] = [[]];
  const lexer = new Lexer(code, dialect);
  while (lexer.offset < code.length) {
    const start = lexer.offset;
    const colour = colourOf(lexer.next().kind, code.charAt(lexer.offset));
    code
      .slice(start, lexer.offset)
      .split(/\r\n|\r|\n/)
      .forEach((text, index) => {
        if (index > 0) lines.push([]);
        if (text !== "") lines.at(-1)!.push(coloured(colour, text));
      });
  }
  if (lines.length > 1 && lines.at(-1)!.length === 0) lines.pop();
  return lines.map((line) => html`${line}`);
}

export function highlightType(type: string, hrefOf: (name: string) => string | undefined): Content {
  return tokensOfType(type).map(({ kind, text }) => {
    if (kind === "other") return text;
    if (kind !== "name") return coloured(kind, text);
    const href = TYPE_KEYWORDS.has(text) ? undefined : hrefOf(text);
    return href ? html`<a class="type" href="${href}">${text}</a>` : coloured("type", text);
  });
}
