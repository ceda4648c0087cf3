/** Projects the green tree into the typed view of `ast.ts`. */

import type { Chunk, CommentRange, Node, Statement, TableField } from "./ast.ts";
import type { DocComment } from "./doc-ast.ts";
import type { GreenNode } from "./green.ts";
import { SyntaxKind } from "./kind.ts";
import { linkInPreorder, NodeList } from "./node-list.ts";
import type { SyntaxTree } from "./parse.ts";
import { Comments } from "./projection/comments.ts";
import type { ListSources } from "./projection/expressions.ts";
import { type Mutable, Reader } from "./projection/reader.ts";
import { Projector } from "./projection/statements.ts";

export function project({ text, dialect, green }: SyntaxTree): Chunk {
  const comments = new Comments(text, green, 0);
  const body = new Projector(text, dialect, comments).block(new Reader(green, 0, comments));
  const list = new NodeList();
  const chunk: Chunk = {
    kind: "Chunk",
    id: 0,
    parent: undefined,
    start: 0,
    end: text.length,
    body,
    docs: comments.docs(),
    commentRanges: comments.ranges,
    nodes: list.nodes,
    nodesOf: (kind) => list.nodesOf(kind),
  };
  linkInPreorder([chunk], (node) => {
    (node as Mutable<Node>).id = list.nodes.length;
    list.add(node);
    return true;
  });
  return chunk;
}

/** Some consecutive statements of a block, or fields of a table. Their nodes have no ids and no parents yet. */
export interface ProjectedItems {
  readonly items: readonly (Statement | TableField)[];
  /** Those that belong to the block or table itself. */
  readonly comments: readonly DocComment[];
  readonly commentRanges: readonly CommentRange[];
  /** The green nodes of the blocks and tables inside. */
  readonly lists: ListSources;
}

/** `part` is a `Block` or a `TableExpr` that holds only some of its children, the first of them at `start`. */
export function projectItems({ text, dialect }: SyntaxTree, part: GreenNode, start: number): ProjectedItems {
  const comments = new Comments(text, part, start);
  const lists: ListSources = new Map();
  const projector = new Projector(text, dialect, comments, lists);
  const reader = new Reader(part, start, comments);
  const items = part.kind === SyntaxKind.Block ? projector.statements(reader) : projector.fields(reader);
  return { items, comments: comments.unclaimed(), commentRanges: comments.ranges, lists };
}
