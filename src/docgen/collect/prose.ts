/** Turns the text of a comment into `Prose`, asking the analysis what each reference in it names. */
import { referencesIn } from "../../ide/descriptions/inline.ts";
import { toMarkdown } from "../../ide/descriptions/markup.ts";
import { resolveReference } from "../../ide/descriptions/references.ts";
import type { DocSettings } from "../../ide/descriptions/text.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { Span } from "../../syntax/ast.ts";
import { NO_PROSE, type Prose, type Reference } from "../model.ts";
import type { Collector } from "./collector.ts";

const RST_SIGNS = /:(?:lua:\w+|ref|doc|term|math):`|^\s*\.\. [\w:-]+::(?: |$)|\w::\n\n +\S/m;
const MYST_SIGNS = /\{lua:\w+\}`|^\s*(?:```|:::)+\{[\w:-]+\}/m;

/** Authors who write for Sphinx seldom set `doc.syntax`, so under the default, markup that cannot be Markdown decides. */
function settingsFor(settings: DocSettings, source: string): DocSettings {
  if (settings.syntax !== "md") return settings;
  const syntax = MYST_SIGNS.test(source) ? "myst" : RST_SIGNS.test(source) ? "rst" : "md";
  return { ...settings, syntax };
}

export function readProse(collector: Collector, from: Located, source: string): Prose {
  if (source === "") return NO_PROSE;
  const settings = settingsFor(collector.db.settings.doc, source);
  const references: Reference[] = [];
  const markdown = toMarkdown(settings, source, (target) => {
    if (isAddress(target)) return target;
    const reference = referenceTo(collector, from, target, spanOfReference(collector, settings, from, target));
    return `ref:${references.push(reference) - 1}`;
  });
  return { source, syntax: settings.syntax, markdown, references };
}

export function isAddress(target: string): boolean {
  return /^(?:https?:\/\/|mailto:)/i.test(target);
}

export function referenceTo(collector: Collector, from: Located, target: string, span: Span): Reference {
  const declarations = resolveReference(collector.db, from, target).map((each) => collector.placeOf(each));
  return { target, place: collector.placeAt(from.file, span), declarations };
}

/** Prose has lost its offsets by now, so the reference is found again in the comment nearest to its owner. */
function spanOfReference(collector: Collector, settings: DocSettings, { file, node }: Located, target: string): Span {
  const { commentRanges } = collector.db.modelOf(file).chunk;
  const above = node.kind === "Chunk" ? 0 : commentRanges.findLastIndex(({ start }) => start <= node.start);
  for (const { start, end } of commentRanges.slice(Math.max(above, 0), above + 2)) {
    const text = file.text.slice(start, end);
    const found = referencesIn(settings, text).find((each) => each.target === target);
    const offset = found?.start ?? text.indexOf(target);
    if (offset >= 0) return { start: start + offset, end: start + offset + target.length };
  }
  return node;
}
