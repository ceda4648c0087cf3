/** Where the typed view keeps offsets, for moving them after an edit. */
import type { Node } from "./ast.ts";

/** A node, a name, a span, or a line of prose, which has no end. */
export interface OffsetHolder {
  start: number;
  end?: number;
  argsStart?: number;
  contentStart?: number;
  contentEnd?: number;
}

export const OFFSET_FIELDS = ["start", "end", "argsStart", "contentStart", "contentEnd"] as const;

export function isNode(value: object): value is Node {
  return "kind" in value && "id" in value;
}

/** The parts of some nodes that hold offsets and are no nodes themselves. */
export function partsWithOffsets(nodes: readonly Node[]): OffsetHolder[] {
  const parts: OffsetHolder[] = [];
  // Two nodes of an annotation may share a name.
  const partsOfComments = new Set<OffsetHolder>();
  for (const node of nodes) {
    if (node.kind === "Member" || node.kind === "Label") parts.push(node.name);
    else if (node.kind === "TableField") node.name && parts.push(node.name);
    else if (node.kind === "Goto") parts.push(node.label);
    else if (node.kind === "Function") parts.push(node.parameterSpan, ...(node.vararg ? [node.vararg] : []));
    else if (/^Doc|Tag$|Type|^ShapeField$/.test(node.kind)) addParts(node, partsOfComments);
  }
  return parts.concat([...partsOfComments]);
}

/** Annotations have too many forms to list, and are few enough to be searched. */
function addParts(owner: object, parts: Set<OffsetHolder>): void {
  for (const value of Object.values(owner)) {
    if (typeof value !== "object" || value === null || isNode(value)) continue;
    if ("start" in value) parts.add(value as OffsetHolder);
    addParts(value, parts);
  }
}

/** Moves the offsets that are at or after `from`. */
export function moveOffsets(holders: readonly OffsetHolder[], from: number, by: number): void {
  for (const holder of holders) {
    const { start, end, argsStart, contentStart, contentEnd } = holder;
    if (start >= from) holder.start = start + by;
    if (end === undefined || end < from) continue;
    holder.end = end + by;
    if (argsStart !== undefined && argsStart >= from) holder.argsStart = argsStart + by;
    if (contentStart === undefined || contentEnd === undefined) continue;
    holder.contentStart = contentStart + by;
    holder.contentEnd = contentEnd + by;
  }
}
