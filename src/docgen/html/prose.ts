/**
 * Markdown as HTML. Comments are not trusted: raw HTML in them is shown as text, an image is a link and loads
 * nothing, and a link survives only if it leads to a documented item, the web or a mail address.
 */
import MarkdownIt from "markdown-it";
import type { Dialect } from "../../syntax/dialect.ts";
import { isAddress } from "../collect/prose.ts";
import { highlightLua } from "./highlight.ts";
import { Html, html, joined, linkTo } from "./markup.ts";

/** The address of the item that the `N`th reference means. */
export type ReferenceLinker = (index: number) => string | undefined;

/** A heading in a comment ranks below those of the page. */
const HEADING_TAGS = ["h4", "h4", "h5", "h5", "h6", "h6"];

export class ProseRenderer {
  private readonly markdown = new MarkdownIt({ html: false, linkify: true });

  constructor(dialect: Dialect) {
    // Otherwise `init.lua` and `love.audio` would be taken for hosts.
    this.markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
    const { rules } = this.markdown.renderer;
    rules.fence = rules.code_block = (tokens, index): string => {
      const { info, content } = tokens[index]!;
      const code = /^\s*(?:lua\b|$)/i.test(info) ? joined(highlightLua(content, dialect), "\n") : content.trimEnd();
      return html`<pre><code>${code}</code></pre>`.text;
    };
    rules.image = (tokens, index): string => {
      const token = tokens[index]!;
      const source = String(token.attrGet("src"));
      return linkTo(isAddress(source) ? source : undefined, token.content || "image").text;
    };
  }

  render(markdown: string, linker: ReferenceLinker): Html {
    const tokens = this.markdown.parse(markdown, {});
    for (const token of tokens) {
      if (token.type.startsWith("heading")) token.tag = HEADING_TAGS[Number(token.tag[1]) - 1]!;
      // The site's policy allows no inline style, which is how the columns of a table are aligned.
      if (token.tag === "th" || token.tag === "td") token.attrs = null;
      let isDropped = false;
      for (const child of token.children ?? []) {
        if (child.type === "link_open") {
          const href = destinationOf(String(child.attrGet("href")), linker);
          isDropped = href === undefined;
          if (href) child.attrSet("href", href);
        }
        if (child.tag === "a") child.hidden = isDropped;
      }
    }
    return new Html(this.markdown.renderer.render(tokens, this.markdown.options, {}));
  }
}

function destinationOf(written: string, linker: ReferenceLinker): string | undefined {
  const index = /^ref:(\d+)$/.exec(written)?.[1];
  return index ? linker(Number(index)) : isAddress(written) ? written : undefined;
}
