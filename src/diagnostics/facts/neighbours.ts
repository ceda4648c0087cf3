/** The statements or fields beside one. */

import type { Node, Statement, TableField } from "../../syntax/ast.ts";
import { firstIndexWhere } from "../../syntax/search.ts";

/** The item that stands `distance` places further on in the same block or constructor. */
export function neighbourOf(item: Statement | TableField, distance: number): Node | undefined {
  const holder = item.parent!;
  const items: readonly Node[] =
    holder.kind === "Block" ? holder.statements : holder.kind === "Table" ? holder.fields : [];
  const position = firstIndexWhere(items, ({ start }) => start >= item.start) + distance;
  return position < 0 ? undefined : items[position];
}
