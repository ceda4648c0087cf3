/** A walk over the lossless tree with offsets, for features that need tokens which the typed view leaves out. */
import { type GreenElement, type GreenNode, isToken } from "../syntax/green.ts";

/** Returns whether to go into the element. */
export type TreeVisitor = (
  element: GreenElement,
  start: number,
  parent: GreenNode | undefined,
  depth: number,
) => boolean;

/** In source order, without recursion. */
export function walkTree(root: GreenNode, visit: TreeVisitor): void {
  const open = visit(root, 0, undefined, 0) ? [{ node: root, next: 0 }] : [];
  let offset = 0;
  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const child = frame.node.children[frame.next++];
    if (!child) open.pop();
    else if (visit(child, offset, frame.node, open.length) && !isToken(child)) open.push({ node: child, next: 0 });
    else offset += child.width;
  }
}
