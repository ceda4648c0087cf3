/** The units of a file that has just been opened. */

import type { GreenNode } from "../../syntax/green.ts";
import { NodeList } from "../../syntax/node-list.ts";
import type { SyntaxTree } from "../../syntax/parse.ts";
import { projectItems } from "../../syntax/project.ts";
import { GreenList } from "./cuts.ts";
import { boundsBetween, emptyChunk, openList, Partition } from "./partition.ts";
import type { Tracking } from "./unit.ts";
import { Units } from "./units.ts";

/** The root holds only the chunk and its block. */
export function splitUnits(tree: SyntaxTree, tracking: Tracking): Units {
  const units: Units = new Units(
    emptyChunk(tree.text.length, () => units),
    tracking,
  );
  const { root, chunk } = units;
  const own = new NodeList();
  for (const node of [chunk, chunk.body]) {
    units.enrol(node, root);
    own.add(node);
  }
  root.setNodes(own);
  const list = openList(units, chunk.body, root);
  root.lists.push(list);
  const green = tree.green.children[0] as GreenNode;
  const fresh = projectItems(tree, green, 0);
  const bounds = boundsBetween(new GreenList(green, 0, true), 0, green.children.length);
  list.runs = new Partition(units, fresh.lists, fresh.commentRanges).makeRuns(list, fresh, bounds);
  return units;
}
