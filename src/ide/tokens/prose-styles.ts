/** Where the prose of comments is set as code, emphasised or strong. */
import type { Span } from "../../syntax/ast.ts";
import type { DocComment, DocLine } from "../../syntax/doc-ast.ts";
import { closesFence, openingFence } from "../descriptions/markdown.ts";
import { type DocSettings, isDocumentation } from "../descriptions/text.ts";
import { lexemesOfBlock } from "./embedded.ts";
import type { Lexeme } from "./languages.ts";

/** Code in a known language is styled by its lexemes. */
export interface Style extends Span {
  readonly style: "code" | "emphasis" | "strong" | Lexeme["type"];
}

const STYLED =
  /(?<code>``[^`]+``|`[^`]+`)|(?<![\w*\\])(?:(?<strong>\*\*[^\s*](?:[^*]*[^\s*])?\*\*)|\*[^\s*](?:[^*]*[^\s*])?\*)(?![\w*])/g;

export function stylesIn(settings: DocSettings, docs: readonly DocComment[]): Style[] {
  return docs
    .flatMap(({ description, tags }) => [description, ...tags.map((tag) => tag.description)])
    .flatMap((lines) =>
      stylesOfLines(
        settings,
        lines.filter((line) => isDocumentation(settings, line)),
      ),
    );
}

function stylesOfLines(settings: DocSettings, lines: readonly DocLine[]): Style[] {
  const styles: Style[][] = [];
  for (let at = 0; at < lines.length; at++) {
    const block = fencedBlockAt(lines, at) ?? (settings.syntax === "rst" ? directiveBlockAt(lines, at) : undefined);
    if (!block) {
      styles.push(inlineStylesOf(lines[at]!));
      continue;
    }
    const body = lines.slice(at + 1, block.end);
    const lexemes = lexemesOfBlock(block.language, body)?.map(({ start, end, type }) => ({ start, end, style: type }));
    const closing = block.isFenced ? lines.slice(block.end, block.end + 1) : [];
    styles.push([asCode(lines[at]!)], lexemes ?? body.map(asCode), closing.map(asCode));
    at += body.length + closing.length;
  }
  return styles.flat();
}

/** Its code runs from the line after the one that opens it, up to `end`. */
interface CodeBlock {
  readonly language: string;
  readonly end: number;
  readonly isFenced: boolean;
}

function fencedBlockAt(lines: readonly DocLine[], at: number): CodeBlock | undefined {
  const opening = openingFence(lines[at]!.text);
  if (!opening?.fence.startsWith("`")) return undefined;
  let end = at + 1;
  while (end < lines.length && !closesFence(lines[end]!.text, opening.fence)) end++;
  return { language: opening.info.replace(/^\{code[\w-]*\}\s*/, "").replace(/\s.*/, ""), end, isFenced: true };
}

function directiveBlockAt(lines: readonly DocLine[], at: number): CodeBlock | undefined {
  const [, indent, language] = /^(\s*)\.\.\s+(?:code|code-block|sourcecode)::\s*(\S*)/.exec(lines[at]!.text) ?? [];
  if (indent === undefined) return undefined;
  let end = at + 1;
  while (end < lines.length && lines[end]!.text.slice(0, indent.length + 2).trim() === "") end++;
  return { language: language || "lua", end, isFenced: false };
}

function asCode({ text, start }: DocLine): Style {
  return { start, end: start + text.length, style: "code" };
}

function inlineStylesOf({ text, start }: DocLine): Style[] {
  return Array.from(text.matchAll(STYLED), ({ 0: written, index, groups }) => ({
    start: start + index,
    end: start + index + written.length,
    style: groups?.code ? "code" : groups?.strong ? "strong" : "emphasis",
  }));
}
