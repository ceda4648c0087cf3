/** Cuts an annotation into the cells that align with its neighbours', with its types respaced. */
import { type GreenElement, type GreenNode, isToken } from "../syntax/green.ts";
import { isTypeKind, SyntaxKind as K } from "../syntax/kind.ts";
import type { FormatOptions } from "./options.ts";
import { LINE_BREAK } from "./writer.ts";

export interface TagRow {
  /** The first starts with the dashes. */
  readonly cells: readonly string[];
  readonly description: string;
  /** Rows of one group align; none if this one is not to. */
  readonly group: string | undefined;
}

interface Word {
  readonly kind: K;
  readonly text: string;
  readonly parent: K;
  /** It is part of a type that the tag itself holds. */
  readonly isInType: boolean;
  readonly hadGap: boolean;
}

const REFERENCE_TAGS = new Set(["@param", "@return"]);
const DECLARATION_TAGS = new Set(["@class", "@alias", "@field", "@generic"]);
/** The tags whose type has a column of its own, after their name's. */
const TWO_COLUMN_TAGS = new Set(["@param", "@field", "@class"]);

/** For each line of the tag: its row; or that it is prose; or that it goes on with a type, and is laid out by hand. */
export function tagRows(tag: GreenNode, options: FormatOptions): (TagRow | "prose" | "as written")[] {
  return linesOf(tag).map((words) => {
    const [first, ...rest] = words;
    if (first === undefined || first.kind === K.DocText) return "prose";
    if (first.kind === K.DocLineBar) {
      // After a space, a line that also ends in a bar reads as the row of a Markdown table.
      const isSpaced = options.spaceAfterDescriptionDash && !words.at(-1)!.text.endsWith("|");
      const prefix = `---${isSpaced ? " " : ""}${first.text}`;
      const isAligned = options.alignTagColumns && options.alignAliasDescriptions;
      return rowOf(prefix, rest, false, isAligned ? "|" : undefined, options);
    }
    // A lone `@` starts an attribute or type arguments, which no space may follow.
    if (first.kind !== K.DocTagName || first.text === "@" || rest[0]?.hadGap === false) return "as written";
    const name = first.text;
    const isAligned = REFERENCE_TAGS.has(name)
      ? options.alignReferenceTags
      : DECLARATION_TAGS.has(name) && options.alignDeclarationTags;
    const group = options.alignTagColumns && isAligned ? name : undefined;
    return rowOf(`---${options.spaceBeforeTag ? " " : ""}${name}`, rest, TWO_COLUMN_TAGS.has(name), group, options);
  });
}

function linesOf(tag: GreenNode): Word[][] {
  const lines: Word[][] = [[]];
  let hadGap = false;
  const visit = (element: GreenElement, parent: K, isInType: boolean): void => {
    if (!isToken(element)) {
      for (const child of element.children)
        visit(child, element.kind, isInType || (parent === K.Tag && isTypeKind(element.kind)));
    } else if (element.kind === K.DocMargin) {
      hadGap = true;
      for (const _ of element.text.matchAll(LINE_BREAK)) lines.push([]);
    } else if (element.width > 0) {
      lines.at(-1)!.push({ kind: element.kind, text: element.text, parent, isInType, hadGap });
      hadGap = false;
    }
  };
  for (const child of tag.children) visit(child, K.Tag, false);
  return lines;
}

function rowOf(
  prefix: string,
  words: readonly Word[],
  hasTypeColumn: boolean,
  group: string | undefined,
  options: FormatOptions,
): TagRow {
  const last = words.at(-1);
  const description = last?.kind === K.DocText ? last : undefined;
  const code = description ? words.slice(0, -1) : words;
  // Text that touches the type is a sentence or a mistake, and columns would only tear it.
  // Whether `A - B` is a type or the start of a sentence depends on the spacing after it, which must therefore stay.
  if (description?.hadGap === false || code.some(({ parent }) => parent === K.BinaryType)) {
    return { cells: [`${prefix} ${spell(words, undefined)}`], description: "", group: undefined };
  }
  // The type of a field comes after its `[key]`, which is a type too.
  const keyEnd = code.findIndex(({ text, parent }) => text === "]" && parent === K.Tag);
  const found = code.findIndex((word, index) => word.isInType && index > keyEnd);
  const split = hasTypeColumn && found >= 0 ? found : code.length;
  const head = split === 0 ? prefix : `${prefix} ${spell(code.slice(0, split), options)}`;
  return { cells: [head, spell(code.slice(split), options)], description: description?.text ?? "", group };
}

/** Without options, the gaps only shrink. */
function spell(words: readonly Word[], options: FormatOptions | undefined): string {
  let text = "";
  for (const [index, word] of words.entries()) {
    const isSpaced = index > 0 && (options ? hasSpace(words[index - 1]!, word, options) : word.hadGap);
    text += isSpaced ? ` ${word.text}` : word.text;
  }
  return text;
}

function hasSpace(left: Word, right: Word, options: FormatOptions): boolean {
  if (right.kind === K.DocText) return right.hadGap;
  const isBar = ({ text, parent }: Word): boolean => text === "|" && parent === K.UnionType;
  if (right.text === "," || right.text === ";" || right.text === ")" || right.text === "]") return false;
  if (left.text === "(" || left.text === "[" || left.text === "<") return false;
  if (left.text === "," || left.text === ";" || left.text === ":") return true;
  if (isBar(left) || isBar(right)) return !options.compactTypeOr;
  if (left.text === "{" || right.text === "}") return left.text + right.text !== "{}";
  if (left.text === "&" || right.text === "&") return true;
  return right.hadGap && right.text !== ":" && right.text !== ">";
}
