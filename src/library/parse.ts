/** The library's `parse`. It copies the green tree into plain data, so that our own can change. */
import { syntaxProblemsOfTree } from "../index/compiler/problems.ts";
import { type GreenElement, type GreenNode, isToken } from "../syntax/green.ts";
import { SyntaxKind } from "../syntax/kind.ts";
import { parse as parseText } from "../syntax/parse.ts";
import type * as Api from "./api.d.ts";
import { dialectFor, PARSE_SHAPES, requireOptions, requireText } from "./options.ts";

export const parse: typeof Api.parse = (text, options = {}) => {
  requireText(text);
  requireOptions(options, PARSE_SHAPES);
  const tree = parseText(text, dialectFor(options));
  const errors = syntaxProblemsOfTree(tree).map(({ start, end, code, message, isDoc }) => {
    return { start, end, code, message, isInAnnotation: isDoc };
  });
  return { root: plainTree(tree.green), errors };
};

type Element = Api.SyntaxNode | Api.SyntaxToken;

/** By a loop, since a chain of operators is as deep as it is long. */
function plainTree(root: GreenNode): Api.SyntaxNode {
  const top: Element[] = [];
  const pending: [GreenElement, siblings: Element[]][] = [[root, top]];
  let start = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [green, siblings] = next;
    const end = start + green.width;
    if (isToken(green)) {
      siblings.push({ kind: nameOf(green.kind) as Api.TokenKind, start, end, text: green.text });
      start = end;
    } else {
      const children: Element[] = [];
      siblings.push({ kind: nameOf(green.kind) as Api.NodeKind, start, end, children });
      for (const child of green.children.toReversed()) pending.push([child, children]);
    }
  }
  return top[0] as Api.SyntaxNode;
}

/** The names are promised. This stops compiling when a kind is renamed, or added without being declared. */
function nameOf(kind: SyntaxKind): Api.NodeKind | Api.TokenKind {
  return SyntaxKind[kind] as keyof typeof SyntaxKind;
}
