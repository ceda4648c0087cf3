/** reStructuredText pages in the `lua:` domain of Sphinx-LuaLS. They need no back end to build. */
import { paragraphs } from "../../ide/descriptions/text.ts";
import type { Entry } from "../entries.ts";
import { oneLine } from "../json/descriptions.ts";
import type { Embed, Item, Prose, Slot } from "../model.ts";
import { textOf } from "../options.ts";
import type { Outline, Page } from "../outline.ts";
import {
  describedSlots,
  type Files,
  gapBefore,
  indexTitleOf,
  inheritedByClass,
  labelledTags,
  modifiersOf,
  returnedTypeOf,
  STAMP,
  sectionsOf,
  synopsisOf,
} from "../output.ts";
import { declarationTail, directiveSignature, genericsText, tokensOfType } from "../signature-text.ts";
import { codeDirective, escapeRst, hanging, indent, literal, markdownToRst, objectRole } from "./markdown-to-rst.ts";

const FLAG_MODIFIERS = new Set(["global", "private", "protected", "package", "abstract", "virtual", "async"]);
const INDEX_FLAGS = ["no-index", "no-index-entry", "no-contents-entry"] as const;

export function rstFiles(outline: Outline): Files {
  const stamped = (text: string): string => `.. ${STAMP}\n\n${text}\n`;
  const modules = outline.pages.filter(({ isSplitOff }) => !isSplitOff);
  return new Map([
    ["index.rst", stamped(paragraphs([title(escapeRst(outline.title), "="), toctree(modules)]))],
    ...outline.pages.map((page) => [`${page.slug}.rst`, stamped(new Writer(outline, page).text())] as const),
  ]);
}

class Writer {
  /** The module that names on this page are relative to, if any. */
  private readonly context: string;

  constructor(
    private readonly outline: Outline,
    private readonly page: Page,
  ) {
    const { entry, module, isSplitOff } = page;
    this.context = entry.role === "module" ? entry.item.path : isSplitOff ? module.path : "";
  }

  text(): string {
    const { entry, requireCall } = this.page;
    const { item, role } = entry;
    const returned = returnedTypeOf(this.page);
    const indexTitle = indexTitleOf(entry);
    const isModule = role === "module";
    // Under a class, only its own members can be nested. The file's other types follow it.
    const outer = isModule ? entry.children : entry.children.filter((child) => !isWithin(child.item, item.path));
    return paragraphs([
      title(literal(item.path), "="),
      isModule
        ? this.moduleDirective(entry)
        : `.. lua:currentmodule:: ${this.context ? safeName(this.context) : "None"}`,
      requireCall && codeDirective(requireCall, "lua"),
      requireCall && returned && `Returns ${this.type(returned)}.`,
      isModule ? this.moduleBody(entry) : this.entry(entry, this.context),
      indexTitle && `${title(escapeRst(indexTitle), "-")}\n\n.. lua:autoindex:: ${safeName(item.path)}`,
      toctree(this.outline.partsOf(this.page)),
      ...[...sectionsOf({ ...entry, children: outer })].flatMap(([heading, children]) => [
        heading && title(escapeRst(heading), "-"),
        ...children.map((child) => this.entry(child, this.context)),
      ]),
    ]);
  }

  private moduleDirective(entry: Entry): string {
    const synopsis = synopsisOf(entry);
    const options = [synopsis && `:synopsis: ${synopsis}`, entry.item.deprecation && ":deprecated:"];
    return directive("module", [safeName(entry.item.path)], options, "");
  }

  /** A module that can be called is shown as a function of its own name, which the module keeps as a target. */
  private moduleBody(entry: Entry): string {
    if (entry.signatures.length === 0) return this.body(entry);
    const lines = entry.signatures.map((each) => safeName(entry.item.path) + directiveSignature(each, false));
    return directive("function", lines, [":module:", ":no-index:"], this.body(entry));
  }

  private entry(entry: Entry, scope: string): string {
    const { item, options } = entry;
    const isRelative = scope === "" || isWithin(item, scope);
    const name =
      item.name === item.path ? safeName(item.path.slice(isRelative && scope ? scope.length + 1 : 0)) : item.name;
    const modifiers = modifiersOf(entry).map((each) => (each === "internal" ? "private" : each));
    const annotation = modifiers.filter((each) => !FLAG_MODIFIERS.has(each)).join(" ");
    const module = textOf(options, "module") ?? (isRelative ? undefined : "");
    const using = textOf(options, "using") ?? this.page.module.usings.join(", ");
    // Sphinx has one object for each name, and a type keeps it from a member or a global.
    const isShadowed = item.inheritedFrom === undefined && this.outline.catalog.named(item.path) !== item;
    const flags = new Set([
      ...modifiers.filter((each) => FLAG_MODIFIERS.has(each)),
      ...INDEX_FLAGS.filter((each) => options[each]),
      ...(isShadowed ? ["no-index"] : []),
      ...(item.deprecation ? ["deprecated"] : []),
    ]);
    const settings = [
      module !== undefined && `:module: ${module}`.trimEnd(),
      annotation && `:annotation: ${annotation}`,
      using && `:using: ${using}`,
      ...Array.from(flags, (flag) => `:${flag}:`),
    ];
    const role = directiveOf(entry);
    const children = entry.children.filter((child) => isWithin(child.item, item.path));
    const content = paragraphs([this.body(entry), ...children.map((child) => this.entry(child, item.path))]);
    return directive(role, signatureLines(entry, role, name), settings, content);
  }

  private body(entry: Entry): string {
    const { item, signatures } = entry;
    const prose = (each: Prose): string => this.prose(each, entry);
    const field = (name: string, slot: Slot): string => {
      const text = prose(slot.prose);
      return text.includes("\n") ? `:${name}:\n${indent(text)}` : `:${name}: ${text}`.trimEnd();
    };
    const fields = [
      ...describedSlots(signatures, "parameters").map((slot) => field(`param ${slot.name}`, slot)),
      ...describedSlots(signatures, "results").map((slot, index) =>
        field(`return ${slot.name ?? `_${index + 1}`}`, slot),
      ),
    ];
    const bullets = (lines: readonly string[]): string => lines.map((line) => hanging("- ", line)).join("\n");
    return paragraphs([
      item.deprecation &&
        `.. admonition:: Deprecated\n\n${indent(prose(item.deprecation) || "Do not use this in new code.")}`,
      item.inheritedFrom && `Inherited from ${this.type(item.inheritedFrom)}.`,
      ...entry.prose.map(prose),
      ...signatures.map((each) => prose(each.prose)),
      item.nodiscard && `**Do not discard the result.** ${oneLine(escapeRst(item.nodiscard))}`,
      bullets(item.cases.map((each) => paragraphs([this.type(each.type!), prose(each.prose)]))),
      ...labelledTags(item).map(({ name, content }) =>
        markdownToRst(`**${name}:**${gapBefore(content)}${content}`, () => undefined),
      ),
      fields.join("\n"),
      ...[...inheritedByClass(entry)].map(([base, members]) => {
        const names = members.map((each) => this.linked(each.name, this.outline.locateOriginal(each)?.entry.item));
        return `Inherited from ${this.type(base)}: ${names.join(", ")}.`;
      }),
      item.see.length > 0 ? `.. seealso::\n\n${indent(paragraphs(item.see.map((each) => prose(each.prose))))}` : "",
    ]);
  }

  private type(text: string): string {
    const locations = tokensOfType(text).map(({ kind, text }) =>
      kind === "name" ? this.outline.locateType(text) : undefined,
    );
    return this.linked(text, locations.find(Boolean)?.entry.item);
  }

  private linked(label: string, item: Item | undefined): string {
    return item ? objectRole(label, item.path) : literal(label);
  }

  private prose({ source, syntax, markdown, references, embeds }: Prose, holder: Entry): string {
    if (syntax === "rst") return source;
    const resolve = (destination: string): string | undefined => {
      const index = /^ref:(\d+)$/.exec(destination)?.[1];
      return index && this.outline.locateReference(references[Number(index)], holder.item)?.entry.item.path;
    };
    return markdownToRst(markdown, resolve, (index) => this.embed(embeds[index], holder));
  }

  private embed(embed: Embed | undefined, holder: Entry): string {
    if (embed?.kind === "index") return `.. lua:autoindex:: ${embed.subject.target}`;
    if (embed?.kind === "inherited") return `.. lua:other-inherited-members:: ${embed.subject.target}`;
    const entry = embed && this.outline.embedded(holder, embed);
    if (!entry) return "";
    // What is included has a directive of its own, and Sphinx allows a name only one.
    return embed.kind === "include"
      ? this.linked(entry.item.path, entry.item)
      : this.entry(entry, entry.item.scope ?? "");
  }
}

/** `lua:module` cannot be nested, and data cannot hold members. */
function directiveOf({ role, children }: Entry): string {
  const isData = role === "data" || role === "const" || role === "attribute";
  return role === "module" || (isData && children.length > 0) ? "table" : role;
}

function signatureLines({ item, signatures, showsDeclaration }: Entry, directiveName: string, name: string): string[] {
  if (item.kind === "function") return signatures.map((each) => name + directiveSignature(each, item.isMethod));
  if (directiveName === "table" || directiveName === "enum") return [name];
  if (directiveName === "alias") return [`${name}${genericsText(item.generics)}${item.type ? ` = ${item.type}` : ""}`];
  if (directiveName !== "class") return [item.kind === "data" ? name + declarationTail(item) : name];
  const constructors = signatures.map((each) => name + directiveSignature(each, false));
  return showsDeclaration ? [name + declarationTail(item), ...constructors] : constructors;
}

function directive(name: string, lines: readonly string[], options: readonly unknown[], content: string): string {
  const head = [hanging(`.. lua:${name}:: `, lines.join("\n")), ...options.filter(Boolean).map((each) => `   ${each}`)];
  return paragraphs([head.join("\n"), indent(content)]);
}

function isWithin({ path }: Item, scope: string): boolean {
  return path.startsWith(`${scope}.`);
}

/** A file may have any name, but a directive takes only words, hyphens and single dots. */
function safeName(path: string): string {
  return path
    .split(".")
    .map((part) => part.replace(/[^\p{L}\w-]/gu, "-") || "-")
    .join(".");
}

function title(text: string, underline: string): string {
  // A wide character takes two columns.
  const width = text.length + (text.match(/[^ -~]/g)?.length ?? 0);
  return `${text}\n${underline.repeat(Math.max(width, 4))}`;
}

function toctree(pages: readonly Page[]): string {
  return pages.length === 0
    ? ""
    : `.. toctree::\n   :maxdepth: 1\n\n${indent(pages.map(({ slug }) => `${slug}.rst`).join("\n"))}`;
}
