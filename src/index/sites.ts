/**
 * Stable ids for the nodes that types refer to: tables, functions, the names that hold them, shapes, type parameters.
 *
 * An id is a hash of the enclosing site's id, the node's kind, the name that it is stored under, and a count among
 * its equals. So an edit inside one function renames nothing outside it, and the types that other files hold stay
 * identical. In an open file the counts depend on its edits, so an id must never decide an order.
 */

import type { Node } from "../syntax/ast.ts";
import { isAssigned, keyOf, writeOf } from "./assignments.ts";
import { append } from "./scopes.ts";
import type { Unit } from "./units/unit.ts";
import type { Units } from "./units/units.ts";

export type SiteId = number;

/** Ids stay below this, so that V8 stores them as small integers. */
const ID_MASK = 0x3fffffff;

/** A site's id, and what it was made from: its number among the sibling sites of the same kind and name. */
interface Claim {
  readonly site: SiteId;
  readonly family: number;
  readonly count: number;
}

export class Sites {
  private readonly nodeBySite = new Map<SiteId, Node>();
  /** For a node that is no site, the id of the site around it. */
  private readonly siteByNode: number[];
  private readonly counts = new Map<number, number>();
  /**
   * The counts of sites that edits have removed. A new site reuses one first, and so gets the id of the site that it
   * replaces.
   */
  private readonly spareCounts = new Map<number, number[]>();
  private readonly claims = new Map<Unit, Claim[]>();

  constructor(private readonly units: Units) {
    this.siteByNode = new Array(units.idLimit);
    units.index((unit) => this.add(unit));
  }

  idOf(node: Node): SiteId {
    this.units.hold(node);
    return this.siteByNode[node.id]!;
  }

  /** Undefined when an edit has removed the site. */
  nodeOf(site: SiteId): Node | undefined {
    const node = this.nodeBySite.get(site);
    if (node) this.units.hold(node);
    else this.units.holdText();
    return node;
  }

  forget(unit: Unit): void {
    for (const { site, family, count } of this.claims.get(unit)?.reverse() ?? []) {
      this.nodeBySite.delete(site);
      if (count !== this.counts.get(family)! - 1) append(this.spareCounts, family, count);
      else if (count > 0) this.counts.set(family, count);
      else this.counts.delete(family);
    }
    this.claims.delete(unit);
  }

  private add(unit: Unit): void {
    for (const node of unit.nodes) {
      let site = node.parent ? this.siteByNode[node.parent.id]! : 0;
      const label = labelOf(node);
      if (label !== undefined) {
        const family = mixText(mix(site, node.kind.length), label);
        const count = this.nextCount(family);
        site = mix(family, count);
        while (this.nodeBySite.has(site)) site = mix(site, 1);
        this.nodeBySite.set(site, node);
        if (unit.list) append(this.claims, unit, { site, family, count });
      }
      this.siteByNode[node.id] = site;
    }
  }

  private nextCount(family: number): number {
    const spare = this.spareCounts.size > 0 ? this.spareCounts.get(family) : undefined;
    if (spare?.length === 1) this.spareCounts.delete(family);
    if (spare) return spare.pop()!;
    const count = this.counts.get(family) ?? 0;
    this.counts.set(family, count + 1);
    return count;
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
