/** The parts of a Sphinx directive, and how those that need no knowledge of the project read as Markdown. */
import { codeBlock, codeSpan } from "./markdown.ts";
import { listedRows, tableToMarkdown } from "./tables.ts";

export interface Directive {
  readonly name: string;
  readonly argument: string;
  /** The lines that continue the argument, such as further signatures. The body starts with them too. */
  readonly continuation: readonly string[];
  /** A flag has an empty value. */
  readonly options: ReadonlyMap<string, string>;
  readonly body: readonly string[];
}

/** Turns the markup that a directive stands in into Markdown. */
export interface Conversion {
  inline(text: string): string;
  blocks(lines: readonly string[]): string;
}

const OPTION = /^:([\w-]+):(?:\s+(.*))?$/;
const YAML_OPTION = /^([\w-]+):(?:\s+(.*))?$/;

/** `isAdjacent` says that reStructuredText's lines follow with no blank one between, so may continue the argument. */
export function parseDirective(
  name: string,
  argument: string,
  lines: readonly string[],
  isAdjacent: boolean,
): Directive {
  const options = new Map<string, string>();
  const yamlEnd = lines[0] === "---" ? lines.indexOf("---", 1) : -1;
  if (yamlEnd > 0) {
    for (const [, key, value = ""] of lines.slice(1, yamlEnd).map((line) => YAML_OPTION.exec(line) ?? [])) {
      if (key) options.set(key, value === "true" ? "" : value);
    }
    return { name, argument, continuation: [], options, body: lines.slice(yamlEnd + 1) };
  }
  let at = 0;
  while (isAdjacent && lines[at]?.trim() && !lines[at]!.startsWith(":")) at++;
  const continuation = lines.slice(0, at).map((line) => line.trim());
  for (let option = OPTION.exec(lines[at] ?? ""); option; option = OPTION.exec(lines[at] ?? "")) {
    let value = option[2] ?? "";
    for (at++; isAdjacent && /^\s+\S/.test(lines[at] ?? ""); at++) value += ` ${lines[at]!.trim()}`;
    options.set(option[1]!, value.trim());
  }
  return { name, argument, continuation, options, body: [...lines.slice(0, continuation.length), ...lines.slice(at)] };
}

/** The directives of the `lua:` domain that declare an object. */
export const OBJECT_DIRECTIVES = [
  "function",
  "method",
  "classmethod",
  "staticmethod",
  "data",
  "const",
  "attribute",
  "table",
  "class",
  "alias",
  "enum",
] as const;

/** The name of a directive within the `lua:` domain, whose prefix may be left out where it is the primary one. */
export function luaDirectiveName({ name }: Directive, primaryDomain: string): string | undefined {
  if (name.startsWith("lua:")) return name.slice("lua:".length);
  const isLua =
    OBJECT_DIRECTIVES.some((each) => each === name) ||
    /^(?:auto\w+|(?:current)?module|other-inherited-members)$/.test(name);
  return primaryDomain === "lua" && isLua ? name : undefined;
}

const CODE = new Set(["code", "code-block", "sourcecode", "code-cell", "math"]);
/** These only arrange their content. */
const WRAPPERS = new Set(["container", "only", "compound", "tab-set", "tab-set-code", "tabs", "grid", "grid-item"]);
/** Their argument is a caption for their content. */
const CAPTIONED = new Set(["table", "rubric", "tab-item", "tab", "dropdown", "card", "grid-item-card"]);
/** These speak to Sphinx, not to the reader. */
const UNSEEN = new Set(["highlight", "contents", "index", "meta", "default-role", "default-domain", "role", "sectnum"]);
const TITLES: ReadonlyMap<string, string> = new Map([
  ["seealso", "See also"],
  ["versionadded", "Added in version"],
  ["versionchanged", "Changed in version"],
  ["versionremoved", "Removed in version"],
  ["deprecated", "Deprecated since version"],
]);

export function directiveToMarkdown(directive: Directive, primaryDomain: string, convert: Conversion): string {
  const { name, argument, continuation, options, body } = directive;
  const luaName = luaDirectiveName(directive, primaryDomain);
  if (luaName !== undefined && !OBJECT_DIRECTIVES.some((each) => each === luaName)) return convert.blocks(body);
  // An object, of Lua's domain or of another, such as `c:function`.
  if (luaName !== undefined || /:|^(?:option|confval|envvar|describe)$/.test(name)) {
    const signatures = [argument, ...continuation].map(codeSpan).join(", ");
    const content = convert.blocks(body.slice(continuation.length)).replace(/^(?=.)/gm, "  ");
    return `${`- ${signatures}\n\n${content}`.trimEnd()}\n`;
  }
  if (CODE.has(name)) {
    const code = [name === "math" ? argument : "", ...body].join("\n").replace(/^\n+/, "");
    return codeBlock(code, name === "math" ? "math" : argument.replace(/[^\w+-].*/, "") || "lua");
  }
  if (UNSEEN.has(name)) return "";
  if (WRAPPERS.has(name)) return convert.blocks(body);
  const caption = (): string => argument && `**${convert.inline(argument)}**\n\n`;
  if (CAPTIONED.has(name)) return caption() + convert.blocks(body);
  const rows = name === "list-table" ? listedRows(body) : [];
  const hasHeader = Number(options.get("header-rows")) > 0;
  if (rows.length > 0) return caption() + tableToMarkdown({ rows, hasHeader }, convert.inline);
  const known = TITLES.get(name);
  const isTitled = name === "admonition" || name === "topic" || known?.endsWith("version");
  const lead = isTitled && !known ? "" : (known ?? name.charAt(0).toUpperCase() + name.slice(1));
  const title = isTitled ? `${lead} ${convert.inline(argument)}`.trim() : lead;
  const content = convert.blocks(isTitled ? body : [argument, ...body]);
  return `${`**${title}**\n\n${content}`.trimEnd().replace(/^/gm, "> ").replace(/^> $/gm, ">")}\n`;
}
