/** Hovers for the words of annotations themselves: tags, and the codes of diagnostics. */
import { namesOf } from "../../diagnostics/rule.ts";
import { RULES } from "../../diagnostics/rules/index.ts";
import type { Node } from "../../syntax/ast.ts";
import { TAGS } from "../completion/tags.ts";
import type { Hover } from "./hover.ts";

/** `tag` is the innermost node at the cursor. */
export function describeVocabulary(tag: Node, offset: number): Hover | undefined {
  if (!("keyword" in tag)) return undefined;
  const word = [tag.keyword, ...(tag.kind === "DiagnosticTag" ? tag.codes : [])].find(
    ({ start, end }) => start <= offset && offset <= end,
  );
  if (!word) return undefined;
  const name = word.text.replace(/^@/, "");
  const markdown =
    word === tag.keyword
      ? Object.hasOwn(TAGS, name) && TAGS[name]
      : RULES.find((rule) => namesOf(rule).includes(name))?.docs.summary;
  return markdown ? { span: { start: word.start, end: word.end }, markdown } : undefined;
}
