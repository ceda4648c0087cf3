/** Turns the text of a comment into `Prose`, asking the analysis what each reference in it names. */
import { referencesIn } from "../../ide/descriptions/inline.ts";
import { codeSpan } from "../../ide/descriptions/markdown.ts";
import { resolveReference } from "../../ide/descriptions/references.ts";
import type { DocSettings } from "../../ide/descriptions/text.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { Span } from "../../syntax/ast.ts";
import { LDOC_GUIDE, type Origin, ProseReader } from "../markup/reader.ts";
import { NO_PROSE, type Place, type Prose, type Reference } from "../model.ts";
import type { Collector } from "./collector.ts";

const RST_SIGNS = /:(?:lua:\w+|ref|doc|term|math):`|^\s*\.\. [\w:-]+::(?: |$)|\w::\n\n +\S/m;
const SHORT_ROLE = /:(?:func|meth|class|alias|enum|data|const|attr|mod|obj):`/;
const MYST_SIGNS = /\{lua:\w+\}`|^\s*(?:```|:::)+\{[\w:-]+\}/m;
const MARKDOWN_SIGNS = /```|\]\(|^#+ /m;

/** Authors who write for Sphinx seldom set `doc.syntax`, so under the default, markup that cannot be Markdown decides. */
function syntaxOf({ markup, usesDefaultRole }: Collector, source: string): DocSettings["syntax"] {
  if (markup.syntax !== "md") return markup.syntax;
  if (MYST_SIGNS.test(source)) return "myst";
  if (markup.rstPrimaryDomain === "lua" && SHORT_ROLE.test(source)) return "rst";
  const hasBareRole = usesDefaultRole && source.includes("`") && !MARKDOWN_SIGNS.test(source);
  return hasBareRole || RST_SIGNS.test(source) ? "rst" : "md";
}

/** Directives declare objects only in prose that has a `scope` to hold them. */
export function readProse(collector: Collector, from: Located, source: string, scope?: string): Prose {
  if (source === "") return NO_PROSE;
  const settings = { ...collector.markup, syntax: syntaxOf(collector, source) };
  const origin: Origin = {
    settings,
    hasOwnDefaultRole: collector.db.settings.doc.rstDefaultRole !== "",
    placeOf: (words) => collector.placeAt(from.file, spanOfReference(collector, settings, from, words)),
    declarationsOf: (target) => declarationsOf(collector, from, target),
    report: (place, message) => void collector.problems.push({ place, message }),
  };
  return { ...new ProseReader(origin, scope).read(source), source: withoutGuideLinks(source) };
}

/** Those who read the source of a description, as the JSON has it, have no guides to link to. */
function withoutGuideLinks(source: string): string {
  return source.replace(/\{@link (\S+?)(?: ([^{}]*))?\}/g, (whole, target: string, caption?: string) =>
    LDOC_GUIDE.test(target) ? (caption ?? codeSpan(target)) : whole,
  );
}

function declarationsOf(collector: Collector, from: Located, target: string): Place[] {
  return resolveReference(collector.db, from, target).map((each) => collector.placeOf(each));
}

export function referenceTo(collector: Collector, from: Located, target: string, span: Span): Reference {
  return { target, place: collector.placeAt(from.file, span), declarations: declarationsOf(collector, from, target) };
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
