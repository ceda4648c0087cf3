/**
 * Small edits to JSON with comments that leave every other character alone. `jsonc-parser` has its
 * own, but they reformat the lines that they touch and move a trailing comment to the new item.
 */
import { createScanner, type Node } from "jsonc-parser";

export function replaceNode(text: string, node: Node, value: unknown): string {
  return text.slice(0, node.offset) + inline(value) + text.slice(endOf(node));
}

export function appendItem(text: string, array: Node, value: unknown): string {
  return append(text, array, inline(value));
}

export function appendProperty(text: string, object: Node, key: string, value: unknown): string {
  return append(text, object, `${JSON.stringify(key)}: ${inline(value)}`);
}

/** Adds a last member, laid out as the container's other members are. */
function append(text: string, container: Node, member: string): string {
  const last = container.children?.at(-1);
  const closer = endOf(container) - 1;
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  // Just past the last member, its comma and any comments.
  const contentEnd = text.slice(0, closer).trimEnd().length;
  const closesOnOwnLine = /[\r\n]/.test(text.slice(contentEnd, closer));
  const outer = indentAt(text, container.offset);
  const inner = outer + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ");

  if (!last) {
    if (closesOnOwnLine) return insert(text, contentEnd, newline + inner + member);
    return insert(text, contentEnd, container.parent ? member : newline + inner + member + newline + outer);
  }
  const startsOwnLine = text.slice(lineStart(text, last.offset), last.offset).trim() === "";
  const separator = startsOwnLine ? newline + indentAt(text, last.offset) : " ";
  if (!closesOnOwnLine) return insert(text, endOf(last), `,${separator}${member}`);
  const line = (startsOwnLine ? separator : newline + inner) + member;
  if (isFollowedByComma(text, last)) return insert(text, contentEnd, `${line},`);
  return insert(insert(text, contentEnd, line), endOf(last), ",");
}

function isFollowedByComma(text: string, node: Node): boolean {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  return text[scanner.getTokenOffset()] === ",";
}

/** JSON on one line, spaced as people write it. Line breaks inside strings are escaped, so none is touched. */
function inline(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
    .replace(/\n */g, " ");
}

function insert(text: string, at: number, addition: string): string {
  return text.slice(0, at) + addition + text.slice(at);
}

function endOf(node: Node): number {
  return node.offset + node.length;
}

function lineStart(text: string, offset: number): number {
  return Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0];
}
