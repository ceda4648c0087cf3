/** Reads what the comments of a declaration say of it: its prose, its markers and its options. */
import { codeSpan, link } from "../../ide/descriptions/markdown.ts";
import { descriptionOf, paragraphs, tagProse, tagsOfDeclaration } from "../../ide/descriptions/text.ts";
import { attributeText, markerOf } from "../../index/tags.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { Span } from "../../syntax/ast.ts";
import type { Tag, Visibility } from "../../syntax/doc-ast.ts";
import { enclosing } from "../../syntax/walk.ts";
import { isAddress } from "../markup/reader.ts";
import {
  type CustomTag,
  type ItemKind,
  NO_PROSE,
  ownerPathOf,
  type Place,
  type Prose,
  type Remarks,
  type Role,
  type SeeAlso,
} from "../model.ts";
import { type Options, readOption } from "../options.ts";
import type { Collector } from "./collector.ts";
import { firstWord, type Ldoc, readLdoc, splitTags, withInlineLinks } from "./ldoc.ts";
import { readProse, referenceTo } from "./prose.ts";

const OPTION_LINE = /^[ \t]*!doc(?:type)?[ \t]+.*$\n?/gm;
const VISIBILITIES = ["private", "protected", "package", "internal"] as const;
const FUNCTION_ROLES: readonly Role[] = ["function", "method", "classmethod", "staticmethod"];
const DATA_ROLES: readonly Role[] = ["data", "const", "attribute", "table", "module"];

/** The declaration that describes something, with all that its comment holds. */
export interface Comment {
  readonly from: Located;
  readonly text: string;
  readonly optionLines: readonly string[];
  readonly tags: readonly Tag[];
  readonly ldoc: Ldoc;
}

/** The prose is that of the first declaration to have any; tags count on whichever they stand. */
export function commentOn({ db }: Collector, declarations: readonly Located[]): Comment {
  const settings = db.settings.doc;
  const from = declarations.find(({ node }) => descriptionOf(settings, node) !== "") ?? declarations[0]!;
  const description = descriptionOf(settings, from.node);
  const { text, tags: plainTags } = splitTags(description.replace(OPTION_LINE, ""));
  const tags = [...new Set(declarations.flatMap(({ node }) => tagsOfDeclaration(node)))];
  const unknown = tags.flatMap((tag) =>
    tag.kind === "UnknownTag" ? [{ name: tag.keyword.text.replace(/^@/, ""), content: tagProse(settings, tag) }] : [],
  );
  // Prose that continues below an option belongs to the description, as no option takes more than its line.
  const overflow = unknown.filter(isOptionTag).map(({ content }) => content.replace(/^.*\n*/, ""));
  const custom = unknown.map((tag) => (isOptionTag(tag) ? { ...tag, content: tag.content.split("\n")[0]! } : tag));
  const parameters = declarations.flatMap(({ node }) => (node.kind === "Function" ? node.parameters : []));
  return {
    from,
    text: withInlineLinks(paragraphs([text, ...overflow]).replace(/^\n+/, "")),
    optionLines: (description.match(OPTION_LINE) ?? []).map((line) => line.trim()),
    tags,
    ldoc: readLdoc(
      [...plainTags, ...custom],
      parameters.map(({ text }) => text),
    ),
  };
}

export function isOptionTag({ name }: CustomTag): boolean {
  return name === "doc" || name === "doctype";
}

/** `natural` is the role that the item has unless `@doctype` gives another. */
export function readRemarks(
  collector: Collector,
  comment: Comment,
  path: string,
  kind: ItemKind,
  natural: Role,
  declared: Visibility = "public",
): Remarks & { role: Role } {
  const { from, text, tags, ldoc, optionLines } = comment;
  const settings = collector.db.settings.doc;
  const { options, role } = readOptions(collector, comment, kind);
  const deprecated = markerOf(tags, "deprecated");
  const reason = deprecated ? tagProse(settings, deprecated) : attributeText(tags, "deprecated");
  const nodiscard = markerOf(tags, "nodiscard");
  const marked = VISIBILITIES.find((each) => (each !== "internal" && options[each]) || markerOf(tags, each));
  const examples = ldoc.examples.length > 0 ? ["**Usage**", ...ldoc.examples] : [];
  return {
    role: role ?? natural,
    prose: readProse(collector, from, paragraphs([text, ...examples]), kind === "function" ? ownerPathOf(path) : path),
    see: seeAlso(collector, comment),
    deprecation:
      reason === undefined ? (options.deprecated ? NO_PROSE : undefined) : readProse(collector, from, reason),
    nodiscard: nodiscard && tagProse(settings, nodiscard),
    isAsync: markerOf(tags, "async") !== undefined || options.async === true,
    visibility: marked ?? (ldoc.isLocal ? "private" : declared),
    tags: ldoc.others,
    optionLines,
    options,
    isDocumented: text !== "" || ldoc.parameters.size > 0 || "keyword" in from.node || tags.some(describes),
  };
}

function describes({ kind }: Tag): boolean {
  return kind !== "DiagnosticTag" && kind !== "CastTag" && kind !== "MarkerTag";
}

function readOptions(collector: Collector, comment: Comment, kind: ItemKind): { options: Options; role?: Role } {
  // Lines come last, so that they beat tags.
  const written = [
    ...comment.ldoc.others.filter(isOptionTag).map(({ name, content }) => [name, content] as const),
    ...comment.optionLines.map((line) => firstWord(line.slice(1))),
  ];
  const roles = kind === "function" ? FUNCTION_ROLES : [...new Set<Role>([kind, ...DATA_ROLES])];
  let options: Options = {};
  let role: Role | undefined;
  for (const [directive, content] of written) {
    const report = (message: string): void => {
      collector.problems.push({ place: placeOfText(collector, comment.from, content), message });
    };
    if (directive === "doctype") {
      role = roles.find((each) => each === content);
      if (!role) report(`The doctype \`${content}\` does not fit a ${kind}; it takes one of: ${roles.join(", ")}.`);
      continue;
    }
    const [, name = "", argument = ""] = /^([^\s:]*):?\s*(.*)$/s.exec(content)!;
    const option = readOption(name, argument);
    if (typeof option === "string") report(option);
    else options = { ...options, ...option };
  }
  return { options, role };
}

function spanOfText({ file, node }: Located, text: string): Span {
  const start = file.text.lastIndexOf(text, enclosing(node, "DocComment")?.end ?? node.start);
  return start < 0 ? node : { start, end: start + text.length };
}

function placeOfText(collector: Collector, from: Located, text: string): Place {
  return collector.placeAt(from.file, spanOfText(from, text));
}

function seeAlso(collector: Collector, { from, tags, ldoc }: Comment): SeeAlso[] {
  const tagged = tags.flatMap((tag) => (tag.kind === "NamingTag" && tag.name === "see" ? [tag] : []));
  return [
    ...tagged.map((tag) => seeing(collector, from, tag.argument.text, tagProse(collector.db.settings.doc, tag))),
    ...ldoc.see.map((content) => seeing(collector, from, ...firstWord(content))),
  ].filter(({ target, remark }) => target + remark !== "");
}

function seeing(collector: Collector, from: Located, written: string, remark: string): SeeAlso {
  const target = written.replace(/^`|`$|(?<=\w)(?:\(\))?[.,;:]?$/g, "");
  if (isAddress(written) || !/^[A-Za-z_][\w.:#-]*$/.test(target)) {
    const prose = readProse(collector, from, `${isAddress(written) ? `<${written}>` : written} ${remark}`.trim());
    return { target: written, reference: undefined, remark, prose };
  }
  const reference = referenceTo(collector, from, target, spanOfText(from, target));
  const { markdown: rest, references } = readProse(collector, from, remark);
  const markdown = `${link(codeSpan(target), `ref:${references.length}`)} ${rest}`.trim();
  const prose: Prose = { source: markdown, syntax: "md", markdown, references: [...references, reference], embeds: [] };
  return { target, reference, remark, prose };
}
