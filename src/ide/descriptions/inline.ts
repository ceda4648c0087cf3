/** Markup within a line: cross references in every syntax, and reST's literals and hyperlinks. */
import type { Span } from "../../syntax/ast.ts";
import { codeSpan, link } from "./markdown.ts";
import type { DocSettings } from "./text.ts";

/** The destination of a reference such as `net.send`, or undefined if it names nothing. The default role is empty. */
export type LinkResolver = (target: string, role?: string) => string | undefined;

/** The destination of a `:doc:` or a `:ref:`. */
export type PageResolver = (target: string, role: string, isTitled: boolean) => string | undefined;

/** The span is that of the target. */
export interface Reference extends Span {
  readonly target: string;
  readonly role?: string | undefined;
}

interface Markup extends Span {
  readonly reference?: Reference;
  readonly page?: Parameters<PageResolver>;
  render(destination: string | undefined): string;
}

const LUA_ROLES = new Set(["func", "data", "const", "class", "alias", "enum", "meth", "attr", "mod", "obj", "lua"]);

/** Bare backticks also hold expressions, which name nothing. */
const NAME = /^[~!]?\.?[\p{L}_][\p{L}\w.:#[\]-]*(?:\(.*\))?$/u;

const INLINE_LINK = /\{@link(?:code|plain)?\s+(?<linked>[^\s{}|]+)[\s|]*(?<caption>[^{}]*)\}/;
const SYMBOL_LINK = /\[(?<caption>[^[\]]*)\]\(lua:\/\/(?<linked>[^()\s]*)\)/;
const MYST_ROLE = /\{(?<role>[\w:.+-]+)\}`(?<content>[^`]*)`/;
const RST_ROLE = /(?::(?<role>[\w.+-]+(?::[\w.+-]+)?):)?`(?<content>[^`]*)`(?<hyperlink>__?)?/;
const CODE = /(?<ticks>`+)(?!`).+?(?<!`)\k<ticks>(?!`)/;
const RST_LITERAL = /``.+?``/;

/** Code is matched only so that nothing inside it is. */
const PATTERNS: Record<DocSettings["syntax"], readonly RegExp[]> = {
  md: [CODE, INLINE_LINK, SYMBOL_LINK],
  myst: [MYST_ROLE, CODE, INLINE_LINK, SYMBOL_LINK],
  rst: [RST_LITERAL, RST_ROLE, INLINE_LINK],
  none: [],
};

export function referencesIn(settings: DocSettings, line: string): Reference[] {
  return markupIn(settings, line).flatMap(({ reference }) => reference ?? []);
}

export function convertInline(
  settings: DocSettings,
  line: string,
  resolve: LinkResolver,
  resolvePage?: PageResolver,
): string {
  let converted = "";
  let from = 0;
  for (const { start, end, reference, page, render } of markupIn(settings, line)) {
    converted +=
      line.slice(from, start) +
      render(reference ? resolve(reference.target, reference.role) : page && resolvePage?.(...page));
    from = end;
  }
  return converted + line.slice(from);
}

function markupIn(settings: DocSettings, line: string): Markup[] {
  const patterns = PATTERNS[settings.syntax].map(({ source }) => new RegExp(source, "dy"));
  const found: Markup[] = [];
  const opener = /[`{[:]/g;
  for (let next = opener.exec(line); next; next = opener.exec(line)) {
    for (const pattern of patterns) {
      pattern.lastIndex = next.index;
      const match = pattern.exec(line);
      if (!match) continue;
      opener.lastIndex = pattern.lastIndex;
      found.push({ start: match.index, end: pattern.lastIndex, ...interpret(settings, match) });
      break;
    }
  }
  return found;
}

function interpret(settings: DocSettings, match: RegExpExecArray): Omit<Markup, keyof Span> {
  const { linked, caption, role, content, hyperlink } = match.groups ?? {};
  const startOf = (group: string): number => match.indices!.groups![group]![0];
  if (linked !== undefined) return referenceTo(linked, startOf("linked"), caption?.trim() || codeSpan(linked));
  if (content === undefined) return { render: () => match[0] };
  const [, title, target = content] = /^(.*\S)\s*<([^<>]*)>$/.exec(content) ?? [];
  if (hyperlink) return { render: () => (title ? link(title, target) : content) };
  const name = role ?? settings.rstDefaultRole;
  if (name === "ref" || name === "doc") {
    return { page: [target, name, title !== undefined], render: (destination) => link(title ?? content, destination) };
  }
  if (!isLuaRole(settings, name) || (role === undefined && !NAME.test(target))) {
    return { render: () => otherRole(name, content, title) };
  }
  const bare = target.replace(/^[~!]?\.?/, "");
  const label = title ?? codeSpan(target.startsWith("~") ? bare.replace(/^.*[.:]/, "") : bare);
  if (target.startsWith("!")) return { render: () => label };
  return referenceTo(bare, startOf("content") + content.lastIndexOf(bare), label, role ?? "");
}

function referenceTo(target: string, start: number, label: string, role?: string): Omit<Markup, keyof Span> {
  return {
    reference: { target, role, start, end: start + target.length },
    render: (destination) => link(label, destination),
  };
}

function isLuaRole({ rstPrimaryDomain }: DocSettings, role: string): boolean {
  return role.startsWith("lua:") || (rstPrimaryDomain === "lua" && LUA_ROLES.has(role));
}

function otherRole(role: string, content: string, title: string | undefined): string {
  if (role === "emphasis") return `*${content}*`;
  if (role === "strong") return `**${content}**`;
  return role === "term" ? (title ?? content) : codeSpan(content);
}
