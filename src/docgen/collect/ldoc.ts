/** LDoc's tags. They mean nothing to the analysis, yet they are all the documentation that many libraries have. */
import { codeBlock } from "../../ide/descriptions/markdown.ts";
import type { CustomTag } from "../model.ts";

export interface LdocSlot {
  readonly type: string | undefined;
  readonly isOptional: boolean;
  readonly text: string;
}

export interface Ldoc {
  readonly parameters: ReadonlyMap<string, LdocSlot>;
  readonly results: readonly LdocSlot[];
  /** `@usage` as Markdown. */
  readonly examples: readonly string[];
  readonly see: readonly string[];
  readonly isLocal: boolean;
  /** What `@function` or `@name` says that the comment is about, whatever code follows it. */
  readonly subject: { readonly name: string; readonly isFunction: boolean } | undefined;
  /** The tags that LDoc does not define, or that need no reading. */
  readonly others: readonly CustomTag[];
}

const TYPE_BY_TAG: ReadonlyMap<string, string> = new Map(
  Object.entries({
    string: "string",
    number: "number",
    int: "integer",
    bool: "boolean",
    func: "function",
    tab: "table",
    array: "any[]",
    thread: "thread",
  }),
);

/** These tell LDoc what the analysis already knows. */
const STRUCTURAL_TAGS = /^(?:module|classmod|submodule|section|within|function|name|class|table|type|export|pragma)$/;

/** Their text is prose, whatever word it starts with. */
const PROSE_TAGS =
  /^(?:doc|doctype|field|todo|fixme|warning|note|raise|error|since|author|release|usage|see|t?return)$/;

/** Parts a description from the tags that close it, which plain `--` lines leave in the text. */
export function splitTags(description: string): { text: string; tags: CustomTag[] } {
  const lines: string[] = [];
  const tags: { name: string; content: string }[] = [];
  let isFenced = false;
  for (const line of description.split("\n")) {
    if (/^\s*```/.test(line)) isFenced = !isFenced;
    const [, name, content = ""] = (!isFenced && /^@(\w+)(?=[\s[]|$) *(.*)/.exec(line)) || [];
    const last = tags.at(-1);
    if (name) tags.push({ name, content });
    else if (last) last.content += `\n${line}`;
    else lines.push(line);
  }
  return { text: lines.join("\n").trimEnd(), tags };
}

/** `@{name}` and `@{name|caption}`, in the spelling that descriptions have. */
export function withInlineLinks(text: string): string {
  return text.replace(/@\{([^\s{}|]+)(?:\|([^{}\n]*))?\}/g, (_, target: string, caption?: string) =>
    caption ? `{@link ${target} ${caption}}` : `{@link ${target}}`,
  );
}

/** A project may define tags like `@string`, so one that is followed by a name among `parameterNames` is taken for such. */
export function readLdoc(tags: readonly CustomTag[], parameterNames: readonly string[]): Ldoc {
  const parameters = new Map<string, LdocSlot>();
  const results: LdocSlot[] = [];
  const examples: string[] = [];
  const see: string[] = [];
  const others: CustomTag[] = [];
  for (const { name, content } of tags) {
    const [, modifiers = "", body = ""] = /^(\[[^\]]*\])?\s*(.*)$/s.exec(content)!;
    const isOwnType =
      !PROSE_TAGS.test(name) &&
      !STRUCTURAL_TAGS.test(name) &&
      !/^t?param$/.test(name) &&
      parameterNames.includes(firstWord(body)[0]) &&
      !parameters.has(firstWord(body)[0]);
    const tagType = TYPE_BY_TAG.get(name) ?? (isOwnType ? name : undefined);
    const [written, rest] = name === "tparam" || name === "treturn" ? firstWord(body) : [tagType, body];
    const isOptional = modifiers.includes("opt") || written?.startsWith("?") === true;
    const type = written?.replace(/^\?\|?/, "");
    if (name === "return" || name === "treturn") {
      results.push({ type, isOptional, text: unwrapped(rest) });
    } else if (name === "param" || name === "tparam" || tagType) {
      const [parameter, text] = firstWord(rest);
      parameters.set(parameter.replace(/:$/, ""), { type, isOptional, text: unwrapped(text) });
    } else if (name === "usage") examples.push(codeBlock(content.replace(/^\n+/, "").trimEnd()));
    else if (name === "see") see.push(unwrapped(content));
    else if (name !== "local" && !STRUCTURAL_TAGS.test(name)) others.push({ name, content: content.trim() });
  }
  return {
    parameters,
    results,
    examples,
    see,
    others,
    subject: subjectOf(tags),
    isLocal: tags.some(({ name }) => name === "local"),
  };
}

function subjectOf(tags: readonly CustomTag[]): Ldoc["subject"] {
  const wordOf = (tag: string): string => firstWord(tags.find(({ name }) => name === tag)?.content ?? "")[0];
  if (wordOf("function")) return { name: wordOf("function"), isFunction: true };
  const kind = wordOf("class");
  return wordOf("name") && kind !== "module" ? { name: wordOf("name"), isFunction: kind === "function" } : undefined;
}

export function firstWord(text: string): [word: string, rest: string] {
  const [, word = "", rest = ""] = /^\s*(\S*)\s*(.*)$/s.exec(text)!;
  return [word, rest];
}

function unwrapped(text: string): string {
  return withInlineLinks(text.trim().replace(/\n +/g, "\n"));
}
