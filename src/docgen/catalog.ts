/** Finds the item that a name or a reference means, and reports the references that mean nothing. */
import { compareStrings } from "../query/multimap.ts";
import type { Documentation, Item, Place, Problem, Prose, Reference } from "./model.ts";

export class Catalog {
  private readonly items: Item[] = [];
  private readonly byPath = new Map<string, Item>();
  private readonly byPlace = new Map<string, Item>();

  constructor(private readonly documentation: Documentation) {
    // Where paths clash, a type beats a module, and both beat a global or a member.
    const { types, modules, globals } = documentation;
    for (const item of [...types, ...modules, ...globals]) this.items.push(item);
    for (const item of this.items) {
      if (!this.byPath.has(item.path)) this.byPath.set(item.path, item);
      for (const place of item.places) if (!this.byPlace.has(keyOf(place))) this.byPlace.set(keyOf(place), item);
      for (const member of item.members) this.items.push(member);
    }
  }

  named(path: string): Item | undefined {
    return this.byPath.get(path);
  }

  /** By what the analysis found, or else as Sphinx would: in each scope around `from`, innermost first. */
  resolve({ target, declarations }: Reference, from: Item): Item | undefined {
    for (const place of declarations) {
      const item = this.byPlace.get(keyOf(place));
      if (item) return item;
    }
    const name = target.replace(/\(.*\)$/, "").replace(/[:#]/g, ".");
    const scope = from.path.split(".");
    for (let length = scope.length; length >= 0; length--) {
      const item = this.byPath.get([...scope.slice(0, length), name].join("."));
      if (item) return item;
    }
    return undefined;
  }

  /** Bad options and unresolved references, each once, in the order of the source. */
  problems(): Problem[] {
    const unresolved = this.items.flatMap((item) =>
      allProseOf(item)
        .flatMap(({ references }) => references)
        .filter((reference) => reference.declarations.length === 0 && !this.resolve(reference, item))
        .map(({ place, target }) => ({ place, message: `The reference \`${target}\` names nothing.` })),
    );
    const all = [...this.documentation.problems, ...unresolved];
    const distinct = new Map(all.map((problem) => [`${keyOf(problem.place)} ${problem.message}`, problem]));
    return [...distinct.values()].sort((left, right) => comparePlaces(left.place, right.place));
  }
}

function keyOf({ path, start, end }: Place): string {
  return `${path}:${start.line}:${start.character}-${end.character}`;
}

export function comparePlaces(left: Place, right: Place): number {
  return (
    compareStrings(left.path, right.path) ||
    left.start.line - right.start.line ||
    left.start.character - right.start.character
  );
}

function allProseOf({ prose, deprecation, see, cases, signatures }: Item): Prose[] {
  const parts = signatures.flatMap((signature) => [signature, ...signature.parameters, ...signature.results]);
  return [prose, ...(deprecation ? [deprecation] : []), ...[...see, ...cases, ...parts].map((each) => each.prose)];
}
