/** The function that a call is made from. One without a name counts as part of the one around it. */
import { writeOf } from "../../index/assignments.ts";
import type { Scopes } from "../../index/scopes.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { Node } from "../../syntax/ast.ts";
import { fileNameOf, functionAt, type Place, placeOf } from "../locations.ts";
import { labelOf } from "../structure/outline.ts";

export interface Callable extends Place {
  readonly name: string;
  /** `file` is the code outside all functions. */
  readonly kind: "function" | "method" | "file";
}

/** Whether a name, or a string as a key, is that of what a call calls. */
export function isCalled(name: Node): boolean {
  const callee = name.kind === "String" && name.parent?.kind === "Index" ? name.parent : name;
  return callee.parent?.kind === "Call" && callee.parent.callee === callee;
}

/** The write of the nearest function that has a name, or else the chunk. */
export function callerOf(scopes: Scopes, node: Node): Node {
  for (let body = scopes.bodyOf(node); body.kind === "Function"; body = scopes.bodyOf(body)) {
    const write = writeOf(body);
    if (write && (write.kind !== "TableField" || write.name)) return write;
  }
  return scopes.chunk;
}

export function callableOf(declaration: Located): Callable {
  const { file, node } = declaration;
  const place = placeOf(declaration);
  if (node.kind === "Chunk") return { ...place, name: fileNameOf(file), kind: "file" };
  return { ...place, name: labelOf(file, node), kind: functionAt(node)?.self ? "method" : "function" };
}
