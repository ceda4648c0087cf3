/**
 * Describes a type as a string to sort by. Its id will not do, since ids depend on the order in which types were made.
 */
import { labelOf } from "../query/basis.ts";
import type { Site, Type } from "./type.ts";

/** A shared part is written out again at each use, so without a limit the length could double at every level. */
const MAX_LENGTH = 400;

export function describeType(root: Type, placeOf: (site: Site) => string): string {
  const known = new Map<object, string>();
  const describePart = (part: unknown): string => {
    if (typeof part !== "object" || part === null) return String(part);
    let description = known.get(part);
    if (description === undefined) known.set(part, (description = shortened(describeObject(part))));
    return description;
  };
  const describeObject = (part: object): string => {
    if (part instanceof Map || Array.isArray(part)) return `(${Array.from(part, describePart).join()})`;
    const { id, table, alone, depth, size, isGeneric, file, site, ...identity } = part as Type & Partial<Site>;
    const place = file && site !== undefined ? placeOf({ file, site }) : "";
    return `(${place},${Object.values(identity).map(describePart).join()})`;
  };
  return describePart(root);
}

function shortened(description: string): string {
  return description.length > MAX_LENGTH
    ? `${description.slice(0, MAX_LENGTH / 2)}#${labelOf(description)}`
    : description;
}
