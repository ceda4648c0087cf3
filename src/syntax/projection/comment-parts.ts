/** Splits a run of comments into `DocComment`s, and gives each line of prose to its tag or to its comment. */
import type { CommentRange, Span } from "../ast.ts";
import type { DocComment, DocLine, FieldTag, ParamTag, Tag } from "../doc-ast.ts";
import type { GreenNode, GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import { lineCommentProse, longCommentProse } from "./prose.ts";
import { type Mutable, NONE, sealed } from "./reader.ts";
import { asVisibility, projectTag } from "./tags.ts";

/** How far below a marker its declaration or field may stand, in lines, which keeps the search for it linear. */
const MAX_MODIFIER_DISTANCE = 64;

/** A tag, or a comment of prose. The span is that of the whole comments. */
export interface CommentItem extends Span {
  readonly tag: Tag | undefined;
  readonly prose: readonly DocLine[];
}

export function readItems(run: GreenNode, offset: number): CommentItem[] {
  const items: CommentItem[] = [];
  let start = offset;
  for (const child of run.children) {
    const end = start + child.width;
    if (child.kind === K.Tag) {
      items.push({ start, end, tag: projectTag(child as GreenNode, start), prose: NONE });
    } else if (child.kind !== K.Whitespace) {
      const { text } = child as GreenToken;
      const prose = child.kind === K.LineComment ? [lineCommentProse(text, start)] : longCommentProse(text, start);
      items.push({ start, end, tag: undefined, prose });
    }
    start = end;
  }
  return items;
}

export function isDeclaration({ kind }: Tag): boolean {
  return kind === "ClassTag" || kind === "AliasTag" || kind === "EnumTag";
}

export function isSignatureTag({ kind }: Tag): boolean {
  return kind === "ParamTag" || kind === "ReturnTag" || kind === "ReturnOverloadTag" || kind === "ReturnCastTag";
}

/** Whether the tag can only be about the code below, and so ends a declaration. */
function isAboutCode(tag: Tag): boolean {
  return isSignatureTag(tag) || tag.kind === "TypeTag" || tag.kind === "CastTag";
}

function modifies(tag: Tag, target: FieldTag | ParamTag): boolean {
  if (tag.kind === "AttributeTag") return true;
  if (target.kind !== "FieldTag") return false;
  if (tag.kind === "MarkerTag") return tag.name === "deprecated" || asVisibility(tag.name) !== undefined;
  return tag.kind === "VersionTag" || (tag.kind === "NamingTag" && tag.name === "source");
}

/**
 * Groups items into comments, and adds their ranges. The last one is what describes the code below.
 * `isAboveCode` says that there is such code, so that prose after an alias is about the code and not the alias.
 */
export function splitComment(
  items: readonly CommentItem[],
  isAboveCode: boolean,
  ranges: CommentRange[],
): DocComment[] {
  const groups = groupItems(items, isAboveCode);
  const docs = groups.map(buildComment);
  // Ranges go by item, since a declaration may interrupt the tags of a signature.
  const owners =
    docs.length > 1 ? new Map(groups.flatMap((group, index) => group.map((item) => [item, index]))) : undefined;
  let range: Mutable<CommentRange> | undefined;
  for (const item of items) {
    const doc = docs[owners?.get(item) ?? 0] as DocComment;
    if (range?.doc !== doc) {
      range = { start: item.start, end: item.end, doc };
      ranges.push(range);
    }
    range.end = item.end;
  }
  return docs;
}

function groupItems(items: readonly CommentItem[], isAboveCode: boolean): (readonly CommentItem[])[] {
  if (!items.some(({ tag }) => tag && isDeclaration(tag))) return [items];
  const lastSignature = items.findLastIndex(({ tag }) => tag && isSignatureTag(tag));
  const groups: CommentItem[][] = [];
  const aboutCode: CommentItem[] = [];
  /** The kind of the open declaration, which is the last group. */
  let open: Tag["kind"] | undefined;
  /** Prose and markers whose owner the next tag decides. */
  let undecided: CommentItem[] = [];
  items.forEach((item, index) => {
    const { tag } = item;
    undecided.push(item);
    if (!tag) return;
    if (isDeclaration(tag)) {
      const leadsIn = !aboutCode.some((earlier) => earlier.tag && isAboutCode(earlier.tag));
      groups.push(leadsIn ? [...aboutCode.splice(0), ...undecided] : undecided);
      open = tag.kind;
    } else if (open && leadsToDeclaration(items, index)) {
      return;
    } else {
      const opensSignature =
        tag.kind === "GenericTag" && index < lastSignature && items[index + 1]?.tag?.kind !== "FieldTag";
      if (open === "AliasTag" || isAboutCode(tag) || opensSignature) open = undefined;
      (open ? groups.at(-1) : aboutCode)?.push(...undecided);
    }
    undecided = [];
  });
  const isForCode = open === undefined || (open === "AliasTag" && isAboveCode);
  (isForCode ? aboutCode : groups.at(-1))?.push(...undecided);
  return aboutCode.length > 0 ? [...groups, aboutCode] : groups;
}

/** Whether only markers and prose stand between this item and a declaration. */
function leadsToDeclaration(items: readonly CommentItem[], from: number): boolean {
  for (let index = from; index < Math.min(items.length, from + MAX_MODIFIER_DISTANCE); index++) {
    const tag = items[index]?.tag;
    const isMarker = tag?.kind === "MarkerTag" || tag?.kind === "VersionTag" || tag?.kind === "AttributeTag";
    if (tag && !isMarker && !(tag.kind === "NamingTag" && tag.name === "source")) return isDeclaration(tag);
  }
  return false;
}

function isBlankLine({ text }: DocLine): boolean {
  return text.trim() === "";
}

function isIndented({ text }: DocLine): boolean {
  return /^(?: {2}| ?\t)/.test(text);
}

/** How many of the lines after a tag continue its description. */
function countContinuation(tag: Tag, lines: readonly DocLine[], next: Tag | undefined): number {
  const hasText = tag.description.length > 0;
  const isOpenEnded = isSignatureTag(tag) || tag.kind === "FieldTag" || tag.kind === "UnknownTag";
  if (!(isOpenEnded || (hasText && (tag.kind === "MarkerTag" || tag.kind === "NamingTag")))) return 0;
  // Lines above a field describe that field, unless they hang under the text of the tag before.
  let needsIndent = next?.kind === "FieldTag";
  if (needsIndent && !hasText) return 0;
  let count = 0;
  for (const [index, line] of lines.entries()) {
    if (isBlankLine(line)) needsIndent ||= tag.kind !== "UnknownTag";
    else if ((needsIndent && !isIndented(line)) || !line.isStrict) break;
    else count = index + 1;
  }
  return count;
}

function trimBlankLines(lines: readonly DocLine[]): readonly DocLine[] {
  const first = lines.findIndex((line) => !isBlankLine(line));
  return first < 0 ? NONE : lines.slice(first, lines.findLastIndex((line) => !isBlankLine(line)) + 1);
}

function buildComment(items: readonly CommentItem[]): DocComment {
  const description: DocLine[] = [];
  const tags: Mutable<Tag>[] = [];
  /** The prose since the last tag that is no modifier. */
  let prose: DocLine[] = [];
  const settleProse = (next: Mutable<Tag> | undefined): void => {
    const previous = tags.at(-1);
    const continued = previous ? prose.splice(0, countContinuation(previous, prose, next)) : NONE;
    if (previous) previous.description = sealed([...previous.description, ...continued]);
    if (next?.kind === "FieldTag") next.description = [...trimBlankLines(prose), ...next.description];
    else for (const line of prose) description.push(line);
    prose = [];
  };
  let modifiers: Tag[] = [];
  items.forEach(({ tag, prose: lines }, index) => {
    for (const line of lines) prose.push(line);
    if (!tag) return;
    if (modifiesLaterTag(tag, items, index)) {
      modifiers.push(tag);
      return;
    }
    if (modifiers.length > 0) applyModifiers(tag as FieldTag | ParamTag, modifiers);
    modifiers = [];
    settleProse(tag);
    tags.push(tag);
  });
  settleProse(undefined);
  const start = items[0]?.start ?? 0;
  const end = items.at(-1)?.end ?? start;
  return {
    kind: "DocComment",
    id: 0,
    parent: undefined,
    start,
    end,
    description: trimBlankLines(description),
    tags: sealed(tags),
    isAttached: false,
  };
}

function modifiesLaterTag(modifier: Tag, items: readonly CommentItem[], from: number): boolean {
  const between = [modifier];
  for (let index = from + 1; index < Math.min(items.length, from + MAX_MODIFIER_DISTANCE); index++) {
    const tag = items[index]?.tag;
    if (tag?.kind === "FieldTag" || tag?.kind === "ParamTag") return between.every((other) => modifies(other, tag));
    if (tag) between.push(tag);
  }
  return false;
}

function applyModifiers(tag: Mutable<FieldTag | ParamTag>, modifiers: readonly Tag[]): void {
  tag.modifiers = modifiers;
  for (const modifier of modifiers) {
    if (tag.kind === "FieldTag" && modifier.kind === "MarkerTag") tag.visibility ??= asVisibility(modifier.name);
  }
}
