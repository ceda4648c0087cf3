/**
 * StyLua's `sort_requires`: adjacent top-level `local name = require(...)` lines are put in the order of their names.
 * It is the one change of the program that can be asked for, so it is made apart from formatting, by moving lines.
 */
import type { Span } from "../syntax/ast.ts";
import { forEachToken, type GreenNode, type GreenToken, textOf } from "../syntax/green.ts";
import { SyntaxKind as K } from "../syntax/kind.ts";
import { parse, type SyntaxTree } from "../syntax/parse.ts";
import { RedNode } from "../syntax/red.ts";
import { applyEdits, type TextEdit } from "./edits.ts";
import { ignoredSpans, isIgnored } from "./ignored.ts";
import { lineEndOf, startsLine } from "./lines.ts";
import { significantChildren } from "./model/notation.ts";

/** The statement with the rest of its last line. */
interface Requirement extends Span {
  readonly name: string;
  readonly value: GreenNode;
}

export function sortRequires(tree: SyntaxTree): SyntaxTree {
  const { text } = tree;
  const groups: Requirement[][] = [];
  for (const statement of new RedNode(tree.green.children[0]!).children()) {
    const requirement = statement.kind === K.LocalStatement ? requirementOf(text, statement) : undefined;
    if (!requirement) continue;
    const group = groups.at(-1);
    if (group && /^(\r\n?|\n)[ \t]*$/.test(text.slice(group.at(-1)!.end, requirement.start))) group.push(requirement);
    else groups.push([requirement]);
  }
  const ignored = ignoredSpans(text, new RedNode(tree.green));
  const edits = groups
    .filter((group) => !group.some(({ start }) => isIgnored(ignored, start)) && isIndependent(group))
    .flatMap((group) => sortingEdits(text, group));
  return edits.length === 0 ? tree : parse(applyEdits(text, edits), tree.dialect);
}

function requirementOf(text: string, statement: RedNode): Requirement | undefined {
  const [, binding, equals, values] = significantChildren(statement.green as GreenNode) as GreenNode[];
  if (!binding || equals?.kind !== K.Equal || values?.children.length !== 1) return undefined;
  const value = values.children[0] as GreenNode;
  let head = value;
  while (head.kind === K.CallExpr || head.kind === K.MemberExpr || head.kind === K.IndexExpr)
    head = head.children[0] as GreenNode;
  if (value.kind !== K.CallExpr || head.kind !== K.NameExpr || textOf(head) !== "require") return undefined;
  const end = lineEndOf(text, statement.end);
  // Only a line that holds nothing else can move.
  const rest = text.slice(statement.end, end);
  if (!startsLine(text, statement.start) || !/^[ \t;]*(--(?!\[=*\[).*|--\[\[[^\]]*\]\]\s*)?$/.test(rest))
    return undefined;
  return { start: statement.start, end, name: (binding.children[0] as GreenToken).text, value };
}

/** Whether no value reads a name that the group declares. */
function isIndependent(group: readonly Requirement[]): boolean {
  const declared = new Set(group.map(({ name }) => name));
  let isRead = false;
  for (const { value } of group) {
    let isMember = false;
    forEachToken(value, ({ kind, text }) => {
      isRead ||= kind === K.Name && !isMember && declared.has(text);
      isMember = kind === K.Dot || kind === K.Colon;
    });
  }
  return !isRead;
}

function sortingEdits(text: string, group: readonly Requirement[]): TextEdit[] {
  const sorted = group.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
  return group.flatMap((place, index) => {
    const moved = sorted[index]!;
    return moved === place ? [] : [{ start: place.start, end: place.end, text: text.slice(moved.start, moved.end) }];
  });
}
