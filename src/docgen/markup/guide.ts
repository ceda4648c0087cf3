/** Reads a hand-written page, in Markdown, MyST or reStructuredText. */
import { posix } from "node:path";
import type { Directive } from "../../ide/descriptions/directives.ts";
import { codeBlock, escapeMarkdown, link } from "../../ide/descriptions/markdown.ts";
import type { Extensions } from "../../ide/descriptions/markup.ts";
import type { DocSettings } from "../../ide/descriptions/text.ts";
import { LineIndex } from "../../syntax/line-index.ts";
import { withInlineLinks } from "../collect/ldoc.ts";
import type { Guide, Place, Problem, Prose, Reference } from "../model.ts";
import { type Origin, ProseReader } from "./reader.ts";
import { createParser, markSections, type Token } from "./tokens.ts";

export interface GuideFile extends Pick<Guide, "path" | "name" | "isFront"> {
  readonly text: string;
}

/** The guides of a project, and the other files of it that they include. Paths are absolute. */
export interface GuideFiles {
  readonly files: readonly GuideFile[];
  readText(path: string): string | undefined;
  /** As a `data:` address. */
  readImage(path: string): string | undefined;
}

interface Context extends Pick<Origin, "settings" | "hasOwnDefaultRole" | "declarationsOf"> {
  readonly problems: Problem[];
}

/** A file may include itself. */
const MAX_INCLUDES = 64;

export function readGuide(file: GuideFile, all: GuideFiles, context: Context): Guide {
  const text = normalised(file.text);
  const directiveValue = (name: string): string | undefined =>
    new RegExp(`^\\.\\. ${name}:: *(\\S+)`, "m").exec(text)?.[1];
  const settings: DocSettings = {
    ...context.settings,
    syntax: syntaxOf(file.path),
    rstPrimaryDomain: directiveValue("default-domain") ?? context.settings.rstPrimaryDomain,
    rstDefaultRole: directiveValue("default-role") ?? context.settings.rstDefaultRole,
  };
  const origin: Origin = {
    ...context,
    settings,
    placeOf: placeFinder(file.path, file.text),
    report: (place, message) => void context.problems.push({ place, message }),
  };
  const page: Page = { file, all, text, toctree: [], includes: 0 };
  const read = new GuideReader(origin, "", 0, page).read(text);
  const tokens = createParser(true).parse(read.markdown, {});
  const prose = withShownEmbeds(read, tokens);
  const sections = markSections(tokens);
  const opening = tokens.find((token) => token.type === "heading_open" || hasText(token));
  const heading = sections.find(({ level }) => level > 0);
  const titleSection = opening?.type === "heading_open" || heading?.level === 1 ? heading : undefined;
  const sources = tokens.flatMap(({ children }) => children ?? []).flatMap((each) => each.attrGet("src") ?? []);
  const images = sources.flatMap((source) => {
    const image = all.readImage(pathOfLink(file.path, `${source}`));
    return image ? [[`${source}`, image] as const] : [];
  });
  const { path, name, isFront } = file;
  return { path, name, isFront, prose, sections, titleSection, toctree: page.toctree, images: new Map(images) };
}

/** The file that a relative link leads to. */
export function pathOfLink(from: string, destination: string): string {
  const path = destination.replace(/[?#].*/s, "");
  return posix.join(posix.dirname(from), decoded(path));
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A directive in an HTML comment or in code never reaches the page, so nothing may link to what it declares. */
function withShownEmbeds(prose: Prose, tokens: readonly Token[]): Prose {
  const fences = new Set(tokens.map(({ info }) => info));
  const embeds = prose.embeds.filter((_, index) => fences.has(`embed:${index}`));
  const renumbered = (_: string, index: string): string =>
    `\`\`\`embed:${embeds.indexOf(prose.embeds[Number(index)]!)}`;
  return { ...prose, embeds, markdown: prose.markdown.replace(/```embed:(\d+)$/gm, renumbered) };
}

function hasText({ type, children }: Token): boolean {
  return type === "fence" || (children ?? []).some((each) => each.type === "text" && each.content.trim() !== "");
}

/** MyST is Markdown with more in it. */
function syntaxOf(path: string): DocSettings["syntax"] {
  return /\.rst$/i.test(path) ? "rst" : "myst";
}

/** Without front matter, which is for other generators. */
function normalised(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/^---\n(?:[\w-]+:.*\n)(?:.*\n)*?---\n/, "")
    .replace(/^[ \t]+$/gm, "");
}

/** Finds words after the last that it found, by preference where markup opens right before them. */
function placeFinder(path: string, text: string): (words: string) => Place {
  const lines = new LineIndex(text);
  let cursor = 0;
  return (words) => {
    const escaped = words.replace(/[^\w\s]/g, (char) => (char < "\x7f" ? `\\${char}` : char));
    const marked = new RegExp(`(?<=[\`<{][~.]?|(?:::|\\}) +|^ +)${escaped}(?![\\w.])`, "gm");
    marked.lastIndex = cursor;
    const next = marked.exec(text)?.index;
    if (next !== undefined) cursor = next + words.length;
    const start = next ?? marked.exec(text)?.index ?? Math.max(text.indexOf(words), 0);
    return { path, start: lines.positionAt(start), end: lines.positionAt(start + words.length) };
  };
}

/** What the readers of one guide share. */
interface Page {
  readonly file: GuideFile;
  readonly all: GuideFiles;
  readonly text: string;
  readonly toctree: Reference[];
  includes: number;
}

class GuideReader extends ProseReader {
  constructor(
    origin: Origin,
    scope: string,
    depth: number,
    private readonly page: Page,
  ) {
    super(origin, scope, depth);
  }

  protected override nested(scope: string): ProseReader {
    return new GuideReader(this.origin, scope, this.depth + 1, this.page);
  }

  protected override extensions(): Extensions {
    return {
      ...super.extensions(),
      underlines: this.depth === 0 ? [] : undefined,
      line: (line, { syntax }) => (syntax === "rst" ? this.rstLine(line) : this.markdownLine(line)),
    };
  }

  protected override linkToPage(target: string, role: string, isTitled: boolean): string {
    return super.linkToPage(target, role, isTitled, /^(?:genindex|modindex|search|lua-modindex)$|:/.test(target));
  }

  private markdownLine(line: string): string {
    const [, lookup] = /^@lookup +(\S+)$/.exec(line) ?? [];
    if (lookup) this.scope = lookup;
    return lookup
      ? ""
      : withInlineLinks(line)
          .replace(/^\(([\w .-]+)\)=$/, (_, label: string) => anchor(label))
          .replace(/^> \[!([A-Z])([A-Z]+)\]$/, (_, first, rest) => `> **${first}${rest.toLowerCase()}**\n>`);
  }

  /** Fills in substitutions and named hyperlinks, which may be defined anywhere on the page. */
  private rstLine(line: string): string {
    const definition = (head: string): string | undefined => {
      const { text } = this.page;
      const at = text.toLowerCase().indexOf(`.. ${head.toLowerCase()}`);
      return at < 0 ? undefined : /^.*/.exec(text.slice(at + head.length + 3))![0].trim();
    };
    const pattern = /``.+?``|\|([^|\s][^|]*)\|_{0,2}|`([^`]+)`(_?)|\b([\w.-]+)_(?![\w`])/g;
    return line.replace(pattern, (whole, substitution?: string, phrase?: string, marked?: string, word?: string) => {
      if (substitution)
        return definition(`|${substitution}| replace::`) ?? (definition(`|${substitution}|`) ? "" : whole);
      const name = marked && !phrase!.endsWith(">") ? phrase : word;
      const address = name && definition(`_${name}:`);
      if (address) return `\`${name} <${address}>\`_`;
      return name && (marked || address === "") ? `\`${name} <#${name.replace(/\W+/g, "-")}>\`_` : whole;
    });
  }

  protected override directive(directive: Directive, settings: DocSettings): string | undefined {
    const { name, argument, options, body } = directive;
    switch (name) {
      case "label":
        return anchor(argument);
      case "toctree":
        return this.toctree(directive);
      case "image":
      case "figure":
        return `\n!${link(escapeMarkdown(options.get("alt") ?? ""), argument)}\n\n${this.convert(body.join("\n"), settings)}`;
      case "raw":
        return argument === "html" ? body.join("\n") : "";
      case "include":
      case "literalinclude":
        return this.include(directive, settings);
      default:
        return super.directive(directive, settings);
    }
  }

  private toctree({ options, body }: Directive): string {
    const rows = body.flatMap((line) => {
      const [, title, target = line.trim()] = /^\s*(.*\S)\s*<([^<>]*)>$/.exec(line) ?? [];
      if (target === "" || target === "self") return [];
      if (/^\w+:\/\//.test(target)) return `- ${link(escapeMarkdown(title ?? target), target)}`;
      return (target.includes("*") ? this.matching(target) : [target]).map((each) => {
        const destination = this.linkToPage(each, "doc", title !== undefined);
        this.page.toctree.push(this.references.at(-1)!);
        return `- ${link(escapeMarkdown(title ?? each), destination)}`;
      });
    });
    const caption = options.get("caption");
    return options.has("hidden") ? "" : `\n${caption ? `**${escapeMarkdown(caption)}**\n\n` : ""}${rows.join("\n")}\n`;
  }

  private matching(glob: string): string[] {
    const { file, all } = this.page;
    const pattern = new RegExp(
      `^${glob.replace(/[^\w*/-]/g, "\\$&").replace(/\*+/g, (stars) => (stars === "*" ? "[^/]*" : ".*"))}$`,
    );
    return all.files
      .filter((each) => each !== file)
      .map(({ path }) => posix.relative(posix.dirname(file.path), path).replace(/\.\w+$/, ""))
      .filter((name) => !name.startsWith("..") && pattern.test(name));
  }

  private include({ name, argument, options }: Directive, settings: DocSettings): string {
    const { file } = this.page;
    // A leading slash starts at the top of the guides.
    const top = argument.startsWith("/") ? "../".repeat(file.name.split("/").length - 1) : "";
    const path = pathOfLink(file.path, top + argument);
    const isAllowed = ++this.page.includes <= MAX_INCLUDES;
    const text = isAllowed ? this.page.all.readText(path) : undefined;
    if (text === undefined) {
      const reason = isAllowed ? "it is not a readable file of the project" : "the page includes too many files";
      this.origin.report(this.origin.placeOf(argument), `\`${argument}\` cannot be included: ${reason}.`);
      return "";
    }
    const part = excerpt(normalised(text), options);
    if (name === "literalinclude")
      return codeBlock(part.trimEnd(), options.get("language") ?? posix.extname(path).slice(1));
    return this.convert(part, /\.(?:md|rst)$/i.test(path) ? { ...settings, syntax: syntaxOf(path) } : settings);
  }
}

function anchor(label: string): string {
  return `\n<a id="${label.replace(/["<>]/g, "")}"></a>\n`;
}

/** The lines that `:start-after:`, `:end-before:` and `:lines:` choose. */
function excerpt(text: string, options: Directive["options"]): string {
  const all = text.split("\n");
  const lineWith = (option: string, from: number): number => {
    const marker = options.get(option);
    return marker ? all.findIndex((line, index) => index >= from && line.includes(marker)) : -1;
  };
  const start = lineWith("start-after", 0) + 1;
  const end = lineWith("end-before", start);
  const lines = all.slice(start, end < 0 ? undefined : end);
  const ranges = (options.get("lines") ?? "-").split(",").map((range) => range.trim().split("-"));
  return ranges
    .flatMap(([first, last = first]) => lines.slice((Number(first) || 1) - 1, Number(last) || undefined))
    .join("\n");
}
