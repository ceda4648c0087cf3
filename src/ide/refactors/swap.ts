/** Exchanges an argument or a parameter with its neighbour. Nothing else follows: it mends a list that is in the wrong order. */
import { replace } from "../../diagnostics/diagnostic.ts";
import type { Node } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import type { Refactor } from "./refactoring.ts";

export const swapWithNeighbour: Refactor = (_db, { text }, node, selection) => {
  // Inside a callback or a constructor, the cursor is no longer on the argument.
  const item = [node, ...ancestors(node)].find(
    (each) => each.kind === "Block" || each.kind === "TableField" || listOf(each),
  );
  const list = item && selection.start === selection.end ? listOf(item) : undefined;
  if (!item || !list) return undefined;
  const position = list.indexOf(item);
  const other = list[position + 1] ?? list[position - 1];
  if (!other || item.kind === "Missing" || other.kind === "Missing") return undefined;
  const [first, second] = other.start > item.start ? [item, other] : [other, item];
  const textOf = ({ start, end }: Node): string => text.slice(start, end);
  // A comment between them, such as a cast, belongs to one of the two.
  if (text.slice(first.end, second.start).trim() !== "," || first.kind === "Cast" || second.kind === "Cast")
    return undefined;
  const title = `Swap with the ${other === second ? "next" : "previous"} ${item.kind === "Binding" ? "parameter" : "argument"}`;
  return { title, kind: "rewrite", edits: [replace(first, textOf(second)), replace(second, textOf(first))] };
};

function listOf(node: Node): readonly Node[] | undefined {
  const { parent } = node;
  const list: readonly Node[] =
    parent?.kind === "Call" ? parent.args : parent?.kind === "Function" ? parent.parameters : [];
  return list.includes(node) && node.start < node.end ? list : undefined;
}
