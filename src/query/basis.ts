/**
 * What a result rests on, for a later process to test. An input is known there by a *label*, the hash of its name.
 * Two names with one label cost only some work that was not needed.
 */

/** The label of an input that has no name. Nothing that rests on one can be kept. */
export const UNNAMED = 0;

/** FNV-1a. A name within a family is hashed from the family's label. */
export function labelOf(name: string, family: number = 0x811c9dc5): number {
  let hash = family;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash | 1;
}

const NO_PARTS: readonly Basis[] = [];

let pass = 0;

/** One input, or several bases together. It holds no memo, so memos can be freed while their bases live on. */
export class Basis {
  private seenIn = 0;

  private constructor(
    private readonly label: number,
    private readonly parts: readonly Basis[],
  ) {}

  static of(label: number): Basis {
    return new Basis(label, NO_PARTS);
  }

  /** Undefined for a result that rests on nothing. */
  static joining(sources: readonly { readonly basis: Basis | undefined }[]): Basis | undefined {
    const parts: Basis[] = [];
    pass++;
    for (const { basis } of sources) {
      if (!basis || basis.seenIn === pass) continue;
      basis.seenIn = pass;
      parts.push(basis);
    }
    if (parts.length < 2) return parts[0];
    // Most queries read their own file, and then others that did the same.
    if (parts.length === 2 && parts[1]!.parts[0] === parts[0]) return parts[1];
    return new Basis(UNNAMED, parts.slice());
  }

  labels(): Int32Array {
    const labels: number[] = [];
    const pending: Basis[] = [this];
    pass++;
    for (let basis = pending.pop(); basis; basis = pending.pop()) {
      if (basis.parts === NO_PARTS) labels.push(basis.label);
      for (const part of basis.parts) {
        if (part.seenIn === pass) continue;
        part.seenIn = pass;
        pending.push(part);
      }
    }
    return Int32Array.from(labels);
  }
}

export const UNNAMED_BASIS: Basis = Basis.of(UNNAMED);
