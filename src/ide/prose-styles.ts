/** Where the prose of comments is set as code, emphasised or strong. */
import type { Span } from "../syntax/ast.ts";
import type { DocComment, DocLine } from "../syntax/doc-ast.ts";
import { type DocSettings, isDocumentation } from "./descriptions/text.ts";

export interface Style extends Span {
  readonly style: "code" | "emphasis" | "strong";
}

const STYLED =
  /(?<code>``[^`]+``|`[^`]+`)|(?<![\w*\\])(?:(?<strong>\*\*[^\s*](?:[^*]*[^\s*])?\*\*)|\*[^\s*](?:[^*]*[^\s*])?\*)(?![\w*])/g;

export function stylesIn(settings: DocSettings, docs: readonly DocComment[]): Style[] {
  return docs
    .flatMap(({ description, tags }) => [description, ...tags.map((tag) => tag.description)])
    .flatMap((lines) => stylesOfLines(lines.filter((line) => isDocumentation(settings, line))));
}

function stylesOfLines(lines: readonly DocLine[]): Style[] {
  let isFenced = false;
  return lines.flatMap(({ text, start }): Style[] => {
    const isFence = text.trimStart().startsWith("```");
    if (isFence) isFenced = !isFenced;
    if (isFence || isFenced) return [{ start, end: start + text.length, style: "code" }];
    return Array.from(text.matchAll(STYLED), ({ 0: written, index, groups }) => ({
      start: start + index,
      end: start + index + written.length,
      style: groups?.code ? "code" : groups?.strong ? "strong" : "emphasis",
    }));
  });
}
