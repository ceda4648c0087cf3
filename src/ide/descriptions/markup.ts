/** Descriptions in Markdown, MyST or reStructuredText, as Markdown. */
import { type Directive, directiveToMarkdown, parseDirective } from "./directives.ts";
import { convertInline, type LinkResolver, type PageResolver } from "./inline.ts";
import { closesFence, codeBlock, escapeMarkdown, openingFence } from "./markdown.ts";
import { drawnTableAt, type Table, tableToMarkdown } from "./tables.ts";
import type { DocSettings } from "./text.ts";

/** What the documentation generator adds to the reading that a hover needs. */
export interface Extensions {
  /** Undefined leaves it to the usual reading. The target `.. _name:` comes as the directive `label`. */
  readonly directive?: (directive: Directive, settings: DocSettings) => string | undefined;
  readonly linkToPage?: PageResolver;
  /** Rewrites a line of prose before its markup is read. */
  readonly line?: (line: string, settings: DocSettings) => string;
  /** Given for a whole page, whose titles keep their ranks. It collects their styles. */
  readonly underlines?: string[] | undefined;
}

/** Every code block of the result is closed, so whatever follows it is safe. */
export function toMarkdown(
  settings: DocSettings,
  text: string,
  resolve: LinkResolver,
  extensions: Extensions = {},
): string {
  if (settings.syntax === "none") return escapeMarkdown(text).replace(/(?<=\S)\n(?=.)/g, "  \n");
  return new Converter(settings, resolve, extensions).convert(text.split("\n"), 0);
}

/** Directives within directives past this depth are left as they are. */
const MAX_NESTING = 16;

const UNDERLINE = /^([=\-~^"'#*+])\1{2,}$/;

/** The Markdown of a block, and the index of the line after it. */
type Block = readonly [markdown: string, next: number];

class Converter {
  constructor(
    private readonly settings: DocSettings,
    private readonly resolve: LinkResolver,
    private readonly extensions: Extensions,
  ) {}

  convert(lines: readonly string[], depth: number): string {
    if (depth > MAX_NESTING) return codeBlock(lines.join("\n"), "");
    const blocks: string[] = [];
    for (let at = 0; at < lines.length; ) {
      const [markdown, next] =
        this.fenced(lines, at, depth) ??
        (this.settings.syntax === "rst" ? this.rstBlock(lines, at, depth) : this.vimExample(lines, at)) ??
        this.line(lines, at);
      blocks.push(markdown);
      at = next;
    }
    return blocks.join("\n").replace(/^\n+/, "").trimEnd();
  }

  private inline(text: string): string {
    const { line, linkToPage } = this.extensions;
    return convertInline(this.settings, line?.(text, this.settings) ?? text, this.resolve, linkToPage);
  }

  private table(table: Table): string {
    return tableToMarkdown(table, (cell) => this.inline(cell));
  }

  private line(lines: readonly string[], at: number): Block {
    const isOpen = (text: string): boolean => /`/.test(text.replace(/``.+?``|`[^`]+`/g, ""));
    // In reStructuredText a link or a role is often wrapped.
    const joined = `${lines[at]} ${lines[at + 1]?.trim()}`;
    if (this.settings.syntax === "rst" && isOpen(lines[at]!) && !isOpen(joined)) return [this.inline(joined), at + 2];
    // An LDoc tag in a plain comment would otherwise run into the line above it.
    return [this.inline(lines[at]!).replace(/^@(\w+)/, `${at > 0 ? "\n" : ""}@*$1*`), at + 1];
  }

  private fenced(lines: readonly string[], at: number, depth: number): Block | undefined {
    const isMyst = this.settings.syntax === "myst";
    const [, colons, rest = ""] = (isMyst && /^\s*(:{3,})\s*(\{.*)$/.exec(lines[at]!)) || [];
    const opening = colons ? { fence: colons, info: rest } : openingFence(lines[at]!);
    if (!opening || (this.settings.syntax === "rst" && opening.fence.startsWith("~"))) return undefined;
    let end = at + 1;
    while (end < lines.length && !closesFence(lines[end]!, opening.fence)) end++;
    const body = lines.slice(at + 1, end);
    const [, name, argument = ""] = (isMyst && /^\{([\w:-]+)\}\s*(.*)$/.exec(opening.info)) || [];
    const margin = new RegExp(`^ {0,${lines[at]!.search(/\S/)}}`);
    const content = body.map((line) => line.replace(margin, ""));
    if (name) return [this.directive(parseDirective(name, argument, content, false), depth), end + 1];
    return [[lines[at], ...body, lines[end] ?? opening.fence].join("\n"), end + 1];
  }

  /** Vim's help opens an example with `>lua` and closes it with `<`. */
  private vimExample(lines: readonly string[], at: number): Block | undefined {
    const opening = /(?:^|\s)>(lua|vim)$/.exec(lines[at]!);
    const [body, next] = opening ? indentedBlock(lines, at) : [[], at];
    if (!opening || body.length === 0) return undefined;
    const markdown = `${this.inline(lines[at]!.slice(0, opening.index))}\n${codeBlock(body.join("\n"), opening[1])}`;
    return [markdown, lines[next]?.trim() === "<" ? next + 1 : next];
  }

  private rstBlock(lines: readonly string[], at: number, depth: number): Block | undefined {
    const line = lines[at]!;
    if (/^\s*\.\.(?:\s|$)/.test(line)) {
      const [, name, argument = ""] = /^\s*\.\.\s+([\w:-]+?)::(?:\s+(.*))?$/.exec(line) ?? [];
      const [body, next] = indentedBlock(lines, at);
      if (name)
        return [this.directive(parseDirective(name, argument, body, /\S/.test(lines[at + 1] ?? "")), depth), next];
      const label = /^\s*\.\. _([^:]+):$/.exec(line)?.[1];
      const anchor = label && this.extensions.directive?.(parseDirective("label", label, [], false), this.settings);
      return [anchor ?? "", next];
    }
    const drawn = drawnTableAt(lines, at);
    if (drawn) return [this.table(drawn[0]), drawn[1]];
    if (line.startsWith(">>> ")) {
      const blank = lines.indexOf("", at);
      const next = blank < 0 ? lines.length : blank;
      return [codeBlock(lines.slice(at, next).join("\n")), next];
    }
    if (line.endsWith("::")) {
      const [body, next] = indentedBlock(lines, at);
      const lead = this.inline(line.slice(0, /(?:^|\s)::$/.test(line) ? -2 : -1).trimEnd());
      if (body.length > 0) return [`${lead}\n\n${codeBlock(body.join("\n"))}`, next];
    }
    const isTitle = /^\S/.test(line) || (/\S/.test(line) && lines[at - 1] === lines[at + 1]);
    if (isTitle && UNDERLINE.test(lines[at + 1] ?? "")) return [this.heading(lines, at), at + 2];
    if (UNDERLINE.test(line)) return [lines[at + 2] === line ? "" : "\n---", at + 1];
    const [, field, value = ""] = /^:([\w .-]+):(?:\s+(.*))?$/.exec(line) ?? [];
    if (field) return [`- **${field}:** ${this.inline(value)}`, at + 1];
    const isTerm = /^[\p{L}`:]|^\*\S/u.test(line) && !lines[at - 1] && /^\s+\S/.test(lines[at + 1] ?? "");
    if (isTerm && this.extensions.underlines) {
      const [body, next] = indentedBlock(lines, at);
      return [`- ${this.inline(line)}\n\n${this.convert(body, depth + 1).replace(/^(?=.)/gm, "  ")}`, next];
    }
    return /^\s*#\.\s/.test(line) ? [this.inline(line.replace("#", "1")), at + 1] : undefined;
  }

  /** A title's rank is that of its underline, in the order in which a page first uses them. */
  private heading(lines: readonly string[], at: number): string {
    const { underlines } = this.extensions;
    const style = lines[at + 1]!.charAt(0) + (lines[at - 1] === lines[at + 1] ? " above too" : "");
    if (underlines && !underlines.includes(style)) underlines.push(style);
    const level = underlines ? Math.min(underlines.indexOf(style) + 1, 6) : 3;
    return `${"#".repeat(level)} ${this.inline(lines[at]!.trim())}`;
  }

  private directive(directive: Directive, depth: number): string {
    const { settings, resolve, extensions } = this;
    if (directive.name === "eval-rst") {
      return new Converter({ ...settings, syntax: "rst" }, resolve, extensions).convert(directive.body, depth + 1);
    }
    return (
      extensions.directive?.(directive, settings) ??
      directiveToMarkdown(directive, settings.rstPrimaryDomain, {
        inline: (text) => this.inline(text),
        blocks: (lines) => this.convert(lines, depth + 1),
      })
    );
  }
}

/** The lines below one that are indented more than it, without that indentation. */
function indentedBlock(lines: readonly string[], at: number): [body: string[], next: number] {
  const outer = lines[at]!.search(/\S/);
  let indent = Number.POSITIVE_INFINITY;
  let next = at + 1;
  for (let index = next; index < lines.length; index++) {
    const width = lines[index]!.search(/\S/);
    if (width < 0) continue;
    if (width <= outer) break;
    indent = Math.min(indent, width);
    next = index + 1;
  }
  const body = lines.slice(at + 1, next).map((line) => line.slice(indent));
  return [body.slice(Math.max(0, body.findIndex(Boolean))), next];
}
