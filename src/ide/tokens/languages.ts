/** Enough of the grammars of the languages that `@language` and code blocks may name to colour them. */
import type { Span } from "../../syntax/ast.ts";
import { KEYWORDS } from "../../syntax/lexer/tokens.ts";

export interface Lexeme extends Span {
  readonly type: "comment" | "string" | "number" | "keyword" | "function" | "variable" | "operator";
}

interface Grammar {
  readonly keywords: string;
  readonly comment: RegExp;
  /** Strings other than those in single or double quotes. */
  readonly longString?: RegExp;
  readonly ignoresCase?: boolean;
}

const C_COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))/;

const GRAMMARS: Readonly<Record<string, Grammar>> = {
  lua: {
    keywords: [...KEYWORDS.keys(), "goto"].join(" "),
    comment: /--\[(?<commentLevel>=*)\[[\s\S]*?(?:\]\k<commentLevel>\]|(?![\s\S]))|--.*/,
    longString: /\[(?<stringLevel>=*)\[[\s\S]*?(?:\]\k<stringLevel>\]|(?![\s\S]))/,
  },
  vim: {
    keywords: `augroup autocmd break call catch command continue echo else elseif endfor endfunction endif endtry endwhile
      execute finally for function highlight if in inoremap let lua map nnoremap noremap normal return set setlocal silent
      syntax throw try unlet vnoremap while`,
    comment: /"[^"\r\n]*$/,
  },
  json: { keywords: "true false null", comment: C_COMMENT },
  shell: {
    keywords: "case do done elif else esac exit export fi for function if in local return select then until while",
    comment: /(?<!\S)#.*/,
  },
  sql: {
    keywords: `add all alter and as asc begin between by case check column commit constraint create cross default delete
      desc distinct drop else end exists false foreign from full group having if in index inner insert into is join key left
      like limit not null offset on or order outer primary references returning right rollback select set table then true
      union unique update using values view when where with`,
    comment: /--.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))/,
    ignoresCase: true,
  },
  protobuf: {
    keywords: `bool bytes double enum extend false fixed32 fixed64 float import int32 int64 map message oneof option optional
      package repeated required reserved returns rpc service sint32 sint64 stream string syntax true uint32 uint64`,
    comment: C_COMMENT,
  },
};

const OTHER_NAMES: Readonly<Record<string, string>> = {
  sh: "shell",
  bash: "shell",
  jsonc: "json",
  proto: "protobuf",
  vimscript: "vim",
};

export const LANGUAGES: readonly string[] = Object.keys(GRAMMARS);

const QUOTED = /"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?/;
const NUMBER = /\d\w*(?:\.\d\w*)?/;
const WORD = /[A-Za-z_]\w*/;
const OPERATOR = /[-+*/%^#<>=~!&|]|\.\.+/;

/** Undefined for a language that is not known. */
export function lexemesOf(language: string, code: string): Lexeme[] | undefined {
  const name = language.toLowerCase();
  const known = Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name]! : name;
  if (!LANGUAGES.includes(known)) return undefined;
  const { keywords, comment, longString = QUOTED, ignoresCase } = GRAMMARS[known]!;
  const reserved = new Set(keywords.split(/\s+/));
  const pattern = new RegExp(
    `(?<comment>${comment.source})|(?<string>${longString.source}|${QUOTED.source})|(?<number>${NUMBER.source})|` +
      `(?<word>${WORD.source})|${OPERATOR.source}`,
    "gm",
  );
  return Array.from(code.matchAll(pattern), ({ 0: text, index: start, groups }): Lexeme => {
    const end = start + text.length;
    const type = (["comment", "string", "number"] as const).find((group) => groups![group] !== undefined);
    if (type || !groups!.word) return { start, end, type: type ?? "operator" };
    if (reserved.has(ignoresCase ? text.toLowerCase() : text)) return { start, end, type: "keyword" };
    return { start, end, type: code[end] === "(" ? "function" : "variable" };
  });
}
