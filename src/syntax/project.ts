/** Projects the green tree into the typed view of `ast.ts`. */
import type { Chunk, Node, NodeByKind, NodeKind } from "./ast.ts";
import type { SyntaxTree } from "./parse.ts";
import { Comments } from "./projection/comments.ts";
import { type Mutable, NONE, Reader } from "./projection/reader.ts";
import { Projector } from "./projection/statements.ts";
import { forEachChild } from "./walk.ts";

export function project({ text, dialect, green }: SyntaxTree): Chunk {
  const comments = new Comments(text, green);
  const body = new Projector(text, dialect, comments).block(new Reader(green, 0, comments));
  const nodes: Node[] = [];
  const byKind = new Map<NodeKind, Node[]>();
  const chunk: Chunk = {
    kind: "Chunk",
    id: 0,
    parent: undefined,
    start: 0,
    end: text.length,
    body,
    docs: comments.docs(),
    commentRanges: comments.ranges,
    nodes,
    nodesOf: <Kind extends NodeKind>(kind: Kind) => (byKind.get(kind) ?? NONE) as readonly NodeByKind<Kind>[],
  };
  link(chunk, nodes, byKind);
  return chunk;
}

/** Numbers the nodes in pre-order, sets their parents, and lists them. */
function link(chunk: Chunk, nodes: Node[], byKind: Map<NodeKind, Node[]>): void {
  const stack: Node[] = [chunk];
  let current: Node | undefined;
  const push = (child: Mutable<Node>): void => {
    child.parent = current;
    stack.push(child);
  };
  for (current = stack.pop(); current; current = stack.pop()) {
    (current as Mutable<Node>).id = nodes.length;
    nodes.push(current);
    const { kind } = current;
    const peers = byKind.get(kind);
    if (peers) peers.push(current);
    else byKind.set(kind, [current]);
    const first = stack.length;
    forEachChild(current, push);
    for (let low = first, high = stack.length - 1; low < high; low++, high--) {
      const child = stack[low] as Node;
      stack[low] = stack[high] as Node;
      stack[high] = child;
    }
  }
}
