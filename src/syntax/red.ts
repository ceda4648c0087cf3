/** The red tree: green elements with a parent and an offset, made on demand and cheap to throw away. */
import { type GreenElement, isToken, textOf } from "./green.ts";
import type { SyntaxKind } from "./kind.ts";

/** A node or a token. Two red elements for the same place are equal in their fields, not in identity. */
export class RedNode {
  readonly green: GreenElement;
  readonly parent: RedNode | undefined;
  /** The position among the parent's children, trivia included. */
  readonly index: number;
  readonly start: number;

  /** With one argument, the root of a tree. */
  constructor(green: GreenElement, parent?: RedNode, index = 0, start = 0) {
    this.green = green;
    this.parent = parent;
    this.index = index;
    this.start = start;
  }

  get kind(): SyntaxKind {
    return this.green.kind;
  }

  get end(): number {
    return this.start + this.green.width;
  }

  get text(): string {
    return textOf(this.green);
  }

  /** Every child, trivia included. */
  children(): RedNode[] {
    if (isToken(this.green)) return [];
    let offset = this.start;
    return this.green.children.map((child, index) => {
      offset += child.width;
      return new RedNode(child, this, index, offset - child.width);
    });
  }

  /** The token that holds the character at an offset; none at the end of the text. */
  tokenAt(offset: number): RedNode | undefined {
    const element = this.covering(offset, offset + 1);
    return isToken(element.green) ? element : undefined;
  }

  /** The innermost element that holds a whole range. An empty range between two elements goes to the first. */
  covering(start: number, end: number): RedNode {
    let element: RedNode = this;
    for (let child = element.childCovering(start, end); child; child = element.childCovering(start, end)) {
      element = child;
    }
    return element;
  }

  private childCovering(start: number, end: number): RedNode | undefined {
    if (isToken(this.green)) return undefined;
    const { children } = this.green;
    for (let index = 0, offset = this.start; index < children.length && offset <= start; index++) {
      const child = children[index] as GreenElement;
      if (end <= offset + child.width) return new RedNode(child, this, index, offset);
      offset += child.width;
    }
    return undefined;
  }
}
