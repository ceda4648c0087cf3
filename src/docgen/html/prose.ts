/**
 * Markdown as HTML. Comments and guides are not trusted: HTML in them is cut down to text and formatting, no image
 * is fetched, and a link survives only if it leads to a page of the site, the web or a mail address.
 */
import type { Dialect } from "../../syntax/dialect.ts";
import { isAddress } from "../markup/reader.ts";
import { createParser, markSections, type Token } from "../markup/tokens.ts";
import type { Guide } from "../model.ts";
import { highlightLua } from "./highlight.ts";
import { type Content, Html, html, joined, linkTo } from "./markup.ts";

/** What a piece of prose leads to and holds. */
export interface Surroundings {
  /** The address for a link's destination that is not one already. */
  hrefOf(destination: string): string | undefined;
  /** The address of what a span of code names. */
  hrefOfCode(code: string): string | undefined;
  embed(index: number): Content;
}

/** A heading in a comment ranks below those of the page. */
const HEADING_TAGS = ["h4", "h4", "h5", "h5", "h6", "h6"];

/** It shows how a repository is doing, and says nothing as a link. */
const BADGE = /shields\.io|badge/i;

export class ProseRenderer {
  private readonly commentParser = createParser(false);
  private readonly guideParser = createParser(true);

  constructor(private readonly dialect: Dialect) {}

  comment(markdown: string, surroundings: Surroundings): Html {
    const tokens = this.commentParser.parse(markdown, {});
    for (const token of tokens) {
      if (token.type.startsWith("heading")) token.tag = HEADING_TAGS[Number(token.tag[1]) - 1]!;
    }
    return this.render(tokens, surroundings, undefined);
  }

  /** Without its title, which the page shows in its own way. */
  guide(markdown: string, guide: Guide, surroundings: Surroundings): Html {
    const tokens = this.guideParser.parse(markdown, {});
    markSections(tokens);
    const title = tokens.findIndex((token) => token.attrGet("id") === guide.titleSection?.id);
    if (title >= 0) tokens.splice(title, 3);
    for (const token of tokens.flatMap((each) => [each, ...(each.children ?? [])])) {
      if (token.type.startsWith("heading")) token.tag = `h${rankOf(guide, Number(token.tag[1]))}`;
      else if (token.tag === "h1") token.tag = "h2";
    }
    return this.render(tokens, surroundings, guide);
  }

  private render(tokens: Token[], surroundings: Surroundings, guide: Guide | undefined): Html {
    let link: { isDropped: boolean } | undefined;
    for (const token of tokens) {
      // The site's policy allows no inline style, which is how the columns of a table are aligned.
      if (token.tag === "th" || token.tag === "td") token.attrs = null;
      if (token.type === "fence" || token.type === "code_block") replace(token, this.block(token, surroundings));
      for (const child of token.children ?? []) {
        if (child.type === "link_open") {
          const written = String(child.attrGet("href"));
          const href = isAddress(written) ? written : surroundings.hrefOf(written);
          link = { isDropped: href === undefined };
          if (href) child.attrSet("href", href);
        }
        if (child.tag === "a") child.hidden = link?.isDropped ?? true;
        if (child.type === "link_close") link = undefined;
        else if (child.type === "anchor") replace(child, html`<span id="${child.attrGet("id")!}"></span>`);
        else if (child.type === "image") replace(child, image(child, guide, link !== undefined));
        else if (child.type === "code_inline" && !link) {
          replace(child, linkTo(surroundings.hrefOfCode(child.content), html`<code>${child.content}</code>`));
        }
      }
    }
    const { renderer, options } = this.commentParser;
    // A link that held only a badge is left empty, and then maybe its paragraph.
    return new Html(
      renderer
        .render(tokens, options, {})
        .replace(/<a href="[^"]*">\s*<\/a>/g, "")
        .replace(/<p>\s*<\/p>/g, ""),
    );
  }

  private block({ info, content }: Token, surroundings: Surroundings): Content {
    const embedded = /^embed:(\d+)$/.exec(info)?.[1];
    if (embedded) return surroundings.embed(Number(embedded));
    const isLua = /^\s*(?:lua\b|$)/i.test(info);
    return html`<pre><code>${isLua ? joined(highlightLua(content, this.dialect), "\n") : content.trimEnd()}</code></pre>`;
  }
}

/** The rank of a heading on the page, where the highest that is not the title is the second. */
export function rankOf({ sections, titleSection }: Guide, level: number): number {
  const levels = sections.flatMap((each) => (each.level > 0 && each !== titleSection ? each.level : []));
  return Math.min(level - Math.min(level, ...new Set(levels)) + 2, 6);
}

function replace(token: Token, content: Content): void {
  Object.assign(token, { type: "html_inline", content: html`${content}`.text });
}

function image(token: Token, guide: Guide | undefined, isInLink: boolean): Content {
  const source = String(token.attrGet("src"));
  const data = guide?.images.get(source);
  if (data) return html`<img src="${data}" alt="${token.content}">`;
  if (guide && isAddress(source) && BADGE.test(source)) return "";
  if (isInLink || !isAddress(source)) return token.content || "image";
  return linkTo(source, /^(?:image)?$/i.test(token.content) ? "View image" : `View image: ${token.content}`);
}
