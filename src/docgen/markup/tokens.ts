/** Markdown as tokens in which no HTML can act, and the sections that they make up. */
import MarkdownIt from "markdown-it";
import type { Section } from "../model.ts";
import { FRAME_IDS, Slugs } from "../slugs.ts";

type Parser = InstanceType<typeof MarkdownIt>;
export type Token = ReturnType<Parser["parse"]>[number];

/** A comment's HTML is read only within a line, or one that opens with `<table>` would swallow its paragraph. */
export function createParser(isGuide: boolean): Parser {
  const parser = new MarkdownIt({ html: true, linkify: true });
  // Otherwise `init.lua` and `love.audio` would be taken for hosts.
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  if (!isGuide) parser.disable("html_block");
  parser.core.ruler.push("tame_html", ({ tokens }) => tameHtml(parser, tokens, isGuide));
  return parser;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

/** Kept, with no attributes but the address of a link or an image. */
const INLINE_TAGS = words("a b strong i em code tt kbd samp var sub sup s del ins u mark small");
const BLOCK_TAGS = words(
  "p pre blockquote ul ol li dl dt dd table thead tbody tr th td details summary h1 h2 h3 h4 h5 h6",
);
/** In a guide these only lay out what they hold, which stays. */
const LAYOUT_TAGS = words("div span center font picture source figure figcaption section video");

const TAG = /^<(\/?)([a-z][a-z\d]*)(\s.*|\/)?>$/is;

/**
 * Rewrites each tag as a token of our own making, or else as text: `<CR>` and `<script>` both show as they are written.
 * An element counts only with both its tags, so none can stay open and take the rest of the page.
 */
function tameHtml(parser: Parser, tokens: readonly Token[], isGuide: boolean): void {
  let open: { name: string; token: Token; written: string }[] = [];
  for (const block of tokens) {
    if (block.type === "html_block") {
      const text = block.content.replace(/<!--.*?-->/gs, "");
      const lines = /<pre\b/i.test(text) ? text : text.replace(/^[ \t]+/gm, "");
      Object.assign(block, { type: "inline", children: parseRaw(parser, lines) });
    }
    if (!isGuide) open = [];
    for (const token of block.children ?? []) {
      if (token.type !== "html_inline") continue;
      const written = token.content;
      const [, closes, spelt = ""] = TAG.exec(written) ?? [];
      const name = spelt.toLowerCase();
      const isPaired = INLINE_TAGS.has(name) || (isGuide && BLOCK_TAGS.has(name));
      const isUnseen = isGuide && (isPaired || LAYOUT_TAGS.has(name) || written.startsWith("<!--"));
      Object.assign(token, { type: "text", content: isUnseen ? "" : written });
      const attribute = (key: string, tag: string = written): string | undefined => {
        const found = new RegExp(`\\s${key}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(tag);
        return found ? parser.utils.unescapeAll(found[1] ?? found[2] ?? found[3]!) : undefined;
      };
      const anchor = isGuide && name === "a" ? (attribute("id") ?? attribute("name")) : undefined;
      if (anchor) Object.assign(token, { type: "anchor", content: anchor });
      else if (name === "br" || (isGuide && name === "hr"))
        Object.assign(token, { type: "html_inline", content: `<${name}>` });
      else if (isGuide && name === "img") {
        Object.assign(token, {
          type: "image",
          content: attribute("alt") ?? "",
          attrs: [["src", attribute("src") ?? ""]],
        });
      } else if (isPaired && !closes) open.push({ name, token, written });
      else if (isPaired) {
        const at = open.findLastIndex((each) => each.name === name);
        const [opener] = at < 0 ? [] : open.splice(at);
        const href = opener && name === "a" ? attribute("href", opener.written) : undefined;
        if (!opener || (name === "a" && href === undefined)) continue;
        const attrs = href === undefined ? null : [["href", parser.normalizeLink(href)]];
        const type = name === "a" ? "link" : "element";
        Object.assign(opener.token, { type: `${type}_open`, tag: name, nesting: 1, content: "", attrs });
        Object.assign(token, { type: `${type}_close`, tag: name, nesting: -1, content: "" });
      }
    }
  }
}

/** A block of HTML as tags and text. Markdown does not count in it. */
function parseRaw(parser: Parser, text: string): Token[] {
  const state = new parser.core.State("", parser, {});
  return text.split(/(<\/?[a-z][^<>]*>)/i).map((part, index) => {
    const token = new state.Token(index % 2 === 1 ? "html_inline" : "text", "", 0);
    token.content = index % 2 === 1 ? part : part.replace(/&#?\w+;/g, parser.utils.unescapeAll);
    return token;
  });
}

/** Gives each heading and anchor of a guide its id. An anchor has the title of the heading after it. */
export function markSections(tokens: readonly Token[]): Section[] {
  const ids = new Slugs(FRAME_IDS);
  const marks: [token: Token, name: string, level: number][] = [];
  tokens.forEach((token, index) => {
    if (token.type === "heading_open") marks.push([token, textOf(tokens[index + 1]!), Number(token.tag[1])]);
    for (const child of token.children ?? []) if (child.type === "anchor") marks.push([child, child.content, 0]);
  });
  return marks.map(([token, name, level], index) => {
    const id = ids.take(name.toLowerCase().replace(/[^\w\s-]/g, ""));
    token.attrSet("id", id);
    const [, title = name] = marks.slice(index).find(([, , each]) => each > 0) ?? [];
    return { id, name, title, level };
  });
}

function textOf({ children }: Token): string {
  const texts = (children ?? []).filter(({ type }) => type === "text" || type === "code_inline");
  return texts
    .map(({ content }) => content)
    .join("")
    .trim();
}
