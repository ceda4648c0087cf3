/**
 * Stable ids for the nodes that types refer to: tables, functions, the names that hold them, shapes, type parameters.
 *
 * An id is a hash of the enclosing site's id, the node's kind, the name that it is stored under, and a count among
 * its equals. So an edit inside one function renames nothing outside it, and the types that other files hold stay
 * identical.
 */
import type { Chunk, Node } from "../syntax/ast.ts";
import { isAssigned, keyOf, writeOf } from "./assignments.ts";

export type SiteId = number;

/** Ids stay below this, so that V8 stores them as small integers. */
const ID_MASK = 0x3fffffff;

export class Sites {
  private readonly nodeBySite = new Map<SiteId, Node>();
  /** For a node that is no site, the id of the site around it. */
  private readonly siteByNode: Int32Array;

  constructor(chunk: Chunk) {
    this.siteByNode = new Int32Array(chunk.nodes.length);
    const counts = new Map<number, number>();
    for (const node of chunk.nodes) {
      let site = node.parent ? this.siteByNode[node.parent.id]! : 0;
      const label = labelOf(node);
      if (label !== undefined) {
        const family = mixText(mix(site, node.kind.length), label);
        const count = counts.get(family) ?? 0;
        counts.set(family, count + 1);
        site = mix(family, count);
        while (this.nodeBySite.has(site)) site = mix(site, 1);
        this.nodeBySite.set(site, node);
      }
      this.siteByNode[node.id] = site;
    }
  }

  idOf(node: Node): SiteId {
    return this.siteByNode[node.id]!;
  }

  /** Undefined when an edit has removed the site. */
  nodeOf(site: SiteId): Node | undefined {
    return this.nodeBySite.get(site);
  }
}

/** What tells a site from its siblings; undefined for a node that is no site. */
function labelOf(node: Node): string | undefined {
  switch (node.kind) {
    case "Chunk":
    case "ShapeType":
      return "";
    case "Table":
    case "Function": {
      const write = writeOf(node);
      return write ? String(keyOf(write) ?? "") : "";
    }
    case "Binding":
      return node.text;
    case "Name":
    case "Member":
      return node.parent?.kind === "Assign" && isAssigned(node) ? String(keyOf(node)) : undefined;
    case "TypeParameter":
      return node.name.text;
    default:
      return undefined;
  }
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ (value + 0x9e3779b9), 0x85ebca6b);
  return (product ^ (product >>> 15)) & ID_MASK;
}

function mixText(seed: number, text: string): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
