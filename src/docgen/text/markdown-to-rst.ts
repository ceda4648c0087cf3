/** Markdown as reStructuredText that docutils reads without a warning, whatever the Markdown held. */
import MarkdownIt from "markdown-it";
import { isAddress } from "../markup/reader.ts";

const parser = new MarkdownIt({ html: false });
type Token = ReturnType<typeof parser.parse>[number];

/** The full name of the object that a link's destination means, if it means one. */
export type TargetResolver = (destination: string) => string | undefined;

/** `embed` gives the directive that the fence `embed:N` stands for. */
export function markdownToRst(markdown: string, resolve: TargetResolver, embed?: (index: number) => string): string {
  return new Converter(parser.parse(markdown, {}), resolve, embed).blocks().join("\n\n");
}

export function indent(text: string, width: number = 3): string {
  return text.replace(/^(?=.)/gm, " ".repeat(width));
}

/** A marker, with the text hanging from it. */
export function hanging(marker: string, text: string): string {
  return (marker + indent(text, marker.length).slice(marker.length)).trimEnd();
}

export function escapeRst(text: string): string {
  return text.replace(/[\\`*|]|_(?![^\W_])|(?<=:):/g, "\\$&");
}

export function literal(code: string): string {
  const text = code.replace(/\s+/g, " ").trim();
  if (text === "") return "";
  return text.includes("`") ? `:literal:\`${text.replace(/[\\`]/g, "\\$&")}\`` : `\`\`${text}\`\``;
}

export function objectRole(label: string, target: string): string {
  const escaped = (text: string): string => text.replace(/[\\`<]/g, "\\$&");
  return `:lua:obj:\`${label === target ? "" : `${escaped(label)} <`}${escaped(target)}${label === target ? "" : ">"}\``;
}

export function codeDirective(code: string, language: string): string {
  // Sphinx warns of code that its lexer cannot read, and examples are often not whole programs.
  return code.trim() === ""
    ? ""
    : `.. code-block:: ${language}\n   :force:\n\n${indent(code.replace(/^\n+/, "").trimEnd())}`;
}

/** Sphinx also warns of a language that it has no lexer for. */
const KNOWN_LANGUAGE =
  /^(?:lua|c|cpp|json|yaml|toml|ini|sh|bash|shell|console|vim|python|html|xml|sql|nginx|glsl|diff)$/;

/** A stretch of a paragraph. Markup does not nest in reStructuredText, so each run has one style. */
interface Run {
  readonly text: string;
  readonly isMarkup: boolean;
}

class Converter {
  private position = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly resolve: TargetResolver,
    private readonly embed: ((index: number) => string) | undefined,
  ) {}

  /** Up to and including the token that closes the current container. */
  blocks(): string[] {
    const blocks: string[] = [];
    for (let token = this.tokens[this.position++]; token && token.nesting >= 0; token = this.tokens[this.position++]) {
      blocks.push(this.block(token));
    }
    return blocks.filter((block) => block !== "");
  }

  private block(token: Token): string {
    if (token.type === "inline") return this.inline(token.children ?? []);
    if (token.nesting === 0) {
      const [language = ""] = token.info.trim().split(/\s/);
      if (this.embed && language.startsWith("embed:")) return this.embed(Number(language.slice("embed:".length)));
      return codeDirective(token.content, KNOWN_LANGUAGE.test(language) ? language : language ? "text" : "lua");
    }
    const parts = this.blocks();
    const text = parts.join("\n\n");
    switch (token.type) {
      case "heading_open":
        return text && `.. rubric:: ${text}`;
      case "blockquote_open":
        return text && `.. pull-quote::\n\n${indent(text)}`;
      case "list_item_open":
        return hanging(token.info ? "#. " : "- ", text);
      case "table_open":
        return `.. list-table::${parts.length > 1 ? "\n   :header-rows: 1" : ""}\n\n${indent(parts.join("\n"))}`;
      case "thead_open":
      case "tbody_open":
        return parts.join("\n");
      case "tr_open":
        return hanging("* ", parts.join("\n"));
      case "th_open":
      case "td_open":
        return hanging("- ", text);
      default:
        return text;
    }
  }

  private inline(tokens: readonly Token[]): string {
    const runs: Run[] = [];
    const styles: string[] = [];
    let link: { destination: string; label: string } | undefined;
    for (const token of tokens) {
      const content = token.type.endsWith("break") ? " " : token.content;
      if (token.type === "link_open") link = { destination: String(token.attrGet("href")), label: "" };
      else if (token.type === "link_close") {
        runs.push(this.link(link!.label.trim(), link!.destination));
        link = undefined;
      } else if (link) link.label += content;
      else if (token.nesting > 0) styles.push(token.tag === "strong" ? "**" : token.tag === "em" ? "*" : "");
      else if (token.nesting < 0) styles.pop();
      else if (token.type === "code_inline") runs.push({ text: literal(content), isMarkup: true });
      else runs.push(...styled(content, styles[0] ?? ""));
    }
    return joinRuns(runs.filter(({ text }) => text !== ""));
  }

  private link(label: string, destination: string): Run {
    const target = this.resolve(destination);
    if (target) return { text: objectRole(label || target, target), isMarkup: true };
    if (isAddress(destination)) {
      const address = destination.replace(/_$/, "\\_");
      return { text: `\`${(label || destination).replace(/[\\`<]/g, "\\$&")} <${address}>\`__`, isMarkup: true };
    }
    return destination.startsWith("ref:")
      ? { text: literal(label), isMarkup: true }
      : { text: escapeRst(label), isMarkup: false };
  }
}

function styled(text: string, marker: string): Run[] {
  const core = text.trim();
  if (marker === "" || core === "") return [{ text: escapeRst(text), isMarkup: false }];
  return [
    { text: /^\s/.test(text) ? " " : "", isMarkup: false },
    { text: marker + escapeRst(core) + marker, isMarkup: true },
    { text: /\s$/.test(text) ? " " : "", isMarkup: false },
  ];
}

/** An escaped space prints as nothing. It parts markup from the letters around it, and keeps prose from looking like a list. */
function joinRuns(runs: readonly Run[]): string {
  const joined = runs.map(({ text, isMarkup }, index) => {
    const previous = runs[index - 1];
    if (!previous) return !isMarkup && /^\s*(?:[^\p{L}\d\s]|\w+[.)](?:\s|$))/u.test(text) ? `\\ ${text}` : text;
    const opensBadly = isMarkup && !/[\s(]$/.test(previous.text);
    const closesBadly = previous.isMarkup && !/^[\s.,;:!?)]/.test(text);
    return opensBadly || closesBadly ? `\\ ${text}` : text;
  });
  return joined.join("").trim();
}
