/** Descriptions in Markdown, MyST or reStructuredText, as Markdown. */
import { convertInline, type LinkResolver } from "./inline.ts";
import { closesFence, codeBlock, escapeMarkdown, openingFence } from "./markdown.ts";
import { drawnTableAt, listedRows, type Table, tableToMarkdown } from "./tables.ts";
import type { DocSettings } from "./text.ts";

/** Every code block of the result is closed, so whatever follows it is safe. */
export function toMarkdown(settings: DocSettings, text: string, resolve: LinkResolver): string {
  if (settings.syntax === "none") return escapeMarkdown(text).replace(/(?<=\S)\n(?=.)/g, "  \n");
  return new Converter(settings, resolve).convert(text.split("\n"), 0);
}

/** Directives within directives past this depth are left as they are. */
const MAX_NESTING = 16;

const CODE_DIRECTIVES = new Set(["code", "code-block", "sourcecode", "code-cell", "math"]);
const DIRECTIVE_TITLES: Readonly<Record<string, string>> = {
  seealso: "See also",
  versionadded: "Added in version",
  versionchanged: "Changed in version",
  versionremoved: "Removed in version",
  deprecated: "Deprecated since version",
};
const UNDERLINE = /^([=\-~^"'#*+])\1{2,}$/;

/** The Markdown of a block, and the index of the line after it. */
type Block = readonly [markdown: string, next: number];

class Converter {
  constructor(
    private readonly settings: DocSettings,
    private readonly resolve: LinkResolver,
  ) {}

  convert(lines: readonly string[], depth: number): string {
    if (depth > MAX_NESTING) return codeBlock(lines.join("\n"), "");
    const blocks: string[] = [];
    for (let at = 0; at < lines.length; ) {
      const own = this.settings.syntax === "rst" ? this.rstBlock(lines, at, depth) : this.vimExample(lines, at);
      const [markdown, next] = this.fenced(lines, at, depth) ?? own ?? [this.line(lines[at]!, at), at + 1];
      blocks.push(markdown);
      at = next;
    }
    return blocks.join("\n").replace(/^\n+/, "").trimEnd();
  }

  private inline(text: string): string {
    return convertInline(this.settings, text, this.resolve);
  }

  private table(table: Table): string {
    return tableToMarkdown(table, (cell) => this.inline(cell));
  }

  /** An LDoc tag in a plain comment would otherwise run into the line above it. */
  private line(line: string, at: number): string {
    return this.inline(line).replace(/^@(\w+)/, `${at > 0 ? "\n" : ""}@*$1*`);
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
    if (name) return [this.directive(name, argument, body, depth), end + 1];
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
      return [name ? this.directive(name, argument, body, depth) : "", next];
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
    if (/^\w/.test(line) && UNDERLINE.test(lines[at + 1] ?? "")) return [`### ${this.inline(line)}`, at + 2];
    if (UNDERLINE.test(line)) return [lines[at + 2] === line ? "" : "\n---", at + 1];
    const [, field, value = ""] = /^:([\w .-]+):(?:\s+(.*))?$/.exec(line) ?? [];
    if (field) return [`- **${field}:** ${this.inline(value)}`, at + 1];
    return /^\s*#\.\s/.test(line) ? [this.inline(line.replace("#", "1")), at + 1] : undefined;
  }

  private directive(name: string, argument: string, lines: readonly string[], depth: number): string {
    const options = lines.findIndex((line) => !/^:[\w-]+:(?:\s|$)/.test(line));
    const body = options < 0 ? [] : lines.slice(options);
    if (CODE_DIRECTIVES.has(name)) {
      const code = [name === "math" ? argument : "", ...body].join("\n").replace(/^\n+/, "");
      return codeBlock(code, name === "math" ? "math" : argument.replace(/[^\w+-].*/, "") || "lua");
    }
    const caption = argument && `**${this.inline(argument)}**\n\n`;
    if (name === "table") return caption + this.convert(body, depth + 1);
    const rows = name === "list-table" ? listedRows(body) : [];
    const hasHeader = lines.some((line) => /^:header-rows: *[1-9]/.test(line));
    if (rows.length > 0) return caption + this.table({ rows, hasHeader });
    const known = Object.hasOwn(DIRECTIVE_TITLES, name) ? DIRECTIVE_TITLES[name] : undefined;
    const isTitled = name === "admonition" || known?.endsWith("version");
    const lead = name === "admonition" ? "" : (known ?? name.charAt(0).toUpperCase() + name.slice(1));
    const title = isTitled ? `${lead} ${this.inline(argument)}`.trim() : lead;
    const content = this.convert(isTitled ? body : [argument, ...body], depth + 1);
    return `${`**${title}**\n\n${content}`.trimEnd().replace(/^/gm, "> ").replace(/^> $/gm, ">")}\n`;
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
