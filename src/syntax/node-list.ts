/** Listing the nodes of the typed view. */
import type { Node, NodeByKind, NodeKind } from "./ast.ts";
import { type Mutable, NONE } from "./projection/reader.ts";
import { forEachChild } from "./walk.ts";

/** Some nodes, in order and by kind. */
export interface ListedNodes {
  readonly nodes: readonly Node[];
  nodesOf<Kind extends NodeKind>(kind: Kind): readonly NodeByKind<Kind>[];
}

export class NodeList implements ListedNodes {
  readonly nodes: Node[] = [];
  private readonly byKind = new Map<NodeKind, Node[]>();

  add(node: Node): void {
    this.nodes.push(node);
    const { kind } = node;
    const peers = this.byKind.get(kind);
    if (peers) peers.push(node);
    else this.byKind.set(kind, [node]);
  }

  nodesOf<Kind extends NodeKind>(kind: Kind): readonly NodeByKind<Kind>[] {
    return (this.byKind.get(kind) ?? NONE) as readonly NodeByKind<Kind>[];
  }
}

/** Visits each node before its children, and sets their parent. A visit that returns false leaves them out. */
export function linkInPreorder(roots: readonly Node[], visit: (node: Node) => boolean): void {
  const stack = roots.toReversed();
  let current: Node | undefined;
  const push = (child: Mutable<Node>): void => {
    child.parent = current;
    stack.push(child);
  };
  for (current = stack.pop(); current; current = stack.pop()) {
    if (!visit(current)) continue;
    const first = stack.length;
    forEachChild(current, push);
    for (let low = first, high = stack.length - 1; low < high; low++, high--) {
      const child = stack[low] as Node;
      stack[low] = stack[high] as Node;
      stack[high] = child;
    }
  }
}
