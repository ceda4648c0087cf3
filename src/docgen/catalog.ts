/** Finds the item that a name or a reference means, and reports the references that are wrong. */
import { append } from "../index/scopes.ts";
import { BUILTIN_TYPE_NAMES } from "../infer/declarations/annotations.ts";
import { compareStrings } from "../query/multimap.ts";
import {
  type Documentation,
  type Item,
  makeItem,
  NO_REMARKS,
  ownerPathOf,
  type Place,
  type Problem,
  type Prose,
  type Reference,
} from "./model.ts";
import { fitsRole, misfitMessage } from "./roles.ts";
import { isPageReference, Shelf } from "./shelf.ts";

export class Catalog {
  readonly shelf: Shelf;
  /** Where paths clash, a type comes before a module, both before a global or a member, and directives last. */
  private readonly byPath = new Map<string, Item[]>();
  private readonly byLastName = new Map<string, Item[]>();
  private readonly byPlace = new Map<string, Item>();
  /** Each with the item that it describes, unless it is a guide's. */
  private readonly allProse: [Prose, Item | undefined][] = [];

  constructor(private readonly documentation: Documentation) {
    const { types, modules, globals, guides } = documentation;
    this.shelf = new Shelf(guides);
    const items: Item[] = [...types, ...modules, ...globals];
    for (const item of items) {
      this.add(item, true);
      for (const place of item.places) if (!this.byPlace.has(keyOf(place))) this.byPlace.set(keyOf(place), item);
      for (const member of item.members) items.push(member);
    }
    for (const { prose } of guides) this.allProse.push([prose, undefined]);
    for (const [prose, from] of this.allProse) {
      for (const embed of prose.embeds) {
        if (embed.kind === "object") this.add(embed.item, !embed.item.options["no-index"]);
        if (embed.kind === "include") this.allProse.push([embed.prose, from]);
      }
    }
  }

  private add(item: Item, isIndexed: boolean): void {
    for (const prose of allProseOf(item)) this.allProse.push([prose, item]);
    if (!isIndexed) return;
    if (!this.byPath.has(item.path)) append(this.byLastName, lastNameOf(item.path), item);
    append(this.byPath, item.path, item);
  }

  named(path: string): Item | undefined {
    return this.byPath.get(path)?.[0];
  }

  /** As Sphinx would: in each scope around `scope`, innermost first. */
  lookUp(name: string, scope: string): Item | undefined {
    for (let around = scope; around !== ""; around = ownerPathOf(around)) {
      const item = this.named(`${around}.${name}`);
      if (item) return item;
    }
    return this.named(name);
  }

  /** By what the analysis found, or else by name. `from` is the item whose description has the reference. */
  resolve(reference: Reference, from: Item | undefined): Item | undefined {
    const { target, declarations, scope, role, isOptional } = reference;
    if (isPageReference(reference) || (isOptional && isParameterOf(from, target))) return undefined;
    for (const place of declarations) {
      const item = this.byPlace.get(keyOf(place));
      if (item) return item;
    }
    const name = dottedName(target);
    const found = this.lookUp(name, scope ?? from?.path ?? "");
    return found ?? (role === undefined && declarations.length === 0 ? this.abbreviated(name) : undefined);
  }

  /** What a span of code in Markdown is sure to mean: a dotted name, a type, a function nearby, or a module of a package. */
  mentioned(code: string, from: Item | undefined): Item | undefined {
    const name = dottedName(code);
    if (!/^[\p{L}_][\p{L}\w.]*$/u.test(name) || isParameterOf(from, name.split(".")[0]!)) return undefined;
    const item = this.lookUp(name, from?.path ?? "");
    if (name.includes(".")) return item ?? this.abbreviated(name);
    if (item?.kind === "class" || item?.kind === "alias" || item?.kind === "enum") return item;
    if (item?.kind === "function" && from !== undefined) return item;
    // In a comment, another lone word in lower case is more often a parameter or a field.
    const module = from === undefined || /^\p{Lu}/u.test(name) ? (item ?? this.abbreviated(name)) : undefined;
    return module?.kind === "module" && !ownerPathOf(module.path).includes(".") ? module : undefined;
  }

  /** What a directive is about. That may be a namespace which only the names within it imply. */
  subjectOf(reference: Reference, from: Item | undefined): Item | undefined {
    const { target: path, place } = reference;
    const item = this.resolve(reference, from);
    if (item || ![...this.byPath.keys()].some((each) => each.startsWith(`${path}.`))) return item;
    return makeItem({ ...NO_REMARKS, kind: "module", role: "module", name: path, path, places: [place] });
  }

  /** Authors leave the package out, as in `tablex.map` for `pl.tablex.map`. That counts if only one item fits. */
  private abbreviated(name: string): Item | undefined {
    const fitting = (this.byLastName.get(lastNameOf(name)) ?? []).filter(
      ({ path, kind }) => path.endsWith(`.${name}`) && (kind === "module" || name.includes(".")),
    );
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  /** Bad options, directives and references, each once, in the order of the source. */
  problems(): Problem[] {
    const wrong = this.allProse.flatMap(([{ references, embeds }, from]) =>
      [
        ...references.map((each) => [each, this.faultOf(each, from)] as const),
        ...embeds.flatMap((embed) =>
          embed.kind === "object" ? [] : [[embed.subject, this.faultOfSubject(embed.subject, from)] as const],
        ),
      ].flatMap(([{ place }, message]) => (message ? { place, message } : [])),
    );
    const all = [...this.documentation.problems, ...wrong];
    const distinct = new Map(all.map((problem) => [`${keyOf(problem.place)} ${problem.message}`, problem]));
    return [...distinct.values()].sort((left, right) => comparePlaces(left.place, right.place));
  }

  private faultOfSubject(subject: Reference, from: Item | undefined): string | undefined {
    const isFound = subject.isOptional || this.subjectOf(subject, from);
    return isFound ? undefined : `\`${subject.target}\` is not among what is documented.`;
  }

  private faultOf(reference: Reference, from: Item | undefined): string | undefined {
    const { target, role, declarations, isOptional } = reference;
    if (isOptional) return undefined;
    if (isPageReference(reference)) {
      const sought = role === "doc" ? "page" : "label";
      return this.shelf.resolve(reference) ? undefined : `The reference \`${target}\` names no ${sought}.`;
    }
    const item = this.resolve(reference, from);
    if (!item) {
      const isOutside = declarations.length > 0 || BUILTIN_TYPE_NAMES.includes(target);
      return isOutside ? undefined : `The reference \`${target}\` names nothing.`;
    }
    // A module and the class that it returns are one thing to their users, and so are a type and its table.
    const standsFor = item.kind === "module" || item.kind === "data" ? this.byPath.get(item.type ?? "") : undefined;
    const isHolder = item.kind === "module" || standsFor?.[0]?.prose.source === item.prose.source;
    const readings = [item, ...(this.byPath.get(item.path) ?? []), ...((isHolder && standsFor) || [])];
    const owner = this.named(ownerPathOf(item.path));
    return readings.some((each) => fitsRole(role, each, owner)) ? undefined : misfitMessage(role!, target, item);
  }
}

function dottedName(written: string): string {
  return written.replace(/\(.*\)$/, "").replace(/[:#](?![^[]*\])/g, ".");
}

function lastNameOf(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}

function isParameterOf(item: Item | undefined, word: string): boolean {
  return item?.signatures.some(({ parameters }) => parameters.some(({ name }) => name === word)) ?? false;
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
