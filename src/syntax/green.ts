/** The green tree: immutable, lossless, and without offsets, so that a subtree can be shared between revisions. */
import { isTokenKind, type SyntaxKind } from "./kind.ts";

export class GreenToken {
  readonly kind: SyntaxKind;
  readonly width: number;
  readonly text: string;
  /** The last node that held just this token. A name or a literal is shared with its node. */
  wrapper: GreenNode | undefined;

  constructor(kind: SyntaxKind, text: string) {
    this.kind = kind;
    this.width = text.length;
    this.text = text;
    this.wrapper = undefined;
  }
}

export class GreenNode {
  readonly kind: SyntaxKind;
  readonly width: number;
  readonly children: readonly GreenElement[];

  constructor(kind: SyntaxKind, children: readonly GreenElement[]) {
    let width = 0;
    for (let index = 0; index < children.length; index++) width += (children[index] as GreenElement).width;
    this.kind = kind;
    this.width = width;
    this.children = children;
  }
}

export type GreenElement = GreenNode | GreenToken;

export function isToken(element: GreenElement): element is GreenToken {
  return isTokenKind(element.kind);
}

/** Visits the tokens under an element in source order, at any depth of tree. */
export function forEachToken(root: GreenElement, visit: (token: GreenToken) => void): void {
  const stack = [root];
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (isToken(element)) visit(element);
    else for (let index = element.children.length; index-- > 0; ) stack.push(element.children[index] as GreenElement);
  }
}

export function textOf(element: GreenElement): string {
  let text = "";
  forEachToken(element, (token) => {
    text += token.text;
  });
  return text;
}

/** Builds a tree bottom-up. A node is wrapped around what was added since a mark, so left operands need no lookahead. */
export class GreenBuilder {
  private readonly stack: GreenElement[] = [];
  private height = 0;
  /** If present, the latest nodes of one child, by that child, to be used again. */
  protected wrappers: Map<GreenElement, GreenNode> | undefined = undefined;

  mark(): number {
    return this.height;
  }

  add(element: GreenElement): void {
    this.stack[this.height++] = element;
  }

  /** Removes and returns what was added since the mark. */
  take(mark: number): GreenElement[] {
    const { stack } = this;
    const count = this.height - mark;
    this.height = mark;
    // Most nodes are this small, and an array literal is much cheaper than `slice`.
    if (count === 1) return [stack[mark] as GreenElement];
    if (count === 2) return [stack[mark] as GreenElement, stack[mark + 1] as GreenElement];
    if (count !== 3) return stack.slice(mark, mark + count);
    return [stack[mark] as GreenElement, stack[mark + 1] as GreenElement, stack[mark + 2] as GreenElement];
  }

  /** Wraps the token that was added last. */
  finishLeaf(kind: SyntaxKind): SyntaxKind {
    const token = this.stack[this.height - 1] as GreenToken;
    if (token.wrapper?.kind !== kind) token.wrapper = new GreenNode(kind, [token]);
    this.stack[this.height - 1] = token.wrapper;
    return kind;
  }

  finish(kind: SyntaxKind, mark: number): GreenNode {
    const children = this.take(mark);
    const { wrappers } = this;
    const node = wrappers && children.length === 1 ? wrap(kind, children, wrappers) : new GreenNode(kind, children);
    this.add(node);
    return node;
  }
}

const MAX_WRAPPERS = 4096;

function wrap(kind: SyntaxKind, children: readonly GreenElement[], wrappers: Map<GreenElement, GreenNode>): GreenNode {
  const child = children[0] as GreenElement;
  let node = wrappers.get(child);
  if (node?.kind !== kind) {
    if (wrappers.size >= MAX_WRAPPERS) wrappers.clear();
    wrappers.set(child, (node = new GreenNode(kind, children)));
  }
  return node;
}
