/** What the comments of one file declare for the file as a whole: its types, its namespace, its being a definition. */

import type { NamingTag } from "../syntax/doc-ast.ts";
import { hasFlag, type TypeDeclarationTag } from "./tags.ts";
import { type Ledger, lazyLedger } from "./units/ledger.ts";
import type { Unit } from "./units/unit.ts";
import type { Units } from "./units/units.ts";

/**
 * The separator between a type's name and its file's path, for a type that only that file sees. No written name
 * contains it.
 */
const FILE_SCOPE_MARK = "@";

export function fileScopedName(name: string, path: string): string {
  return name + FILE_SCOPE_MARK + path;
}

/** The name of a type as a user writes it. */
export function writtenTypeName(fullName: string): string {
  const mark = fullName.indexOf(FILE_SCOPE_MARK);
  return mark < 0 ? fullName : fullName.slice(0, mark);
}

/** Whether a tag holds for all of its file. */
export function speaksForFile({ name }: NamingTag): boolean {
  return name === "meta" || name === "namespace" || name === "using";
}

export function declarationsIn(unit: Unit): TypeDeclarationTag[] {
  const tags = [...unit.nodesOf("ClassTag"), ...unit.nodesOf("AliasTag"), ...unit.nodesOf("EnumTag")];
  return tags.filter(({ name }) => name.text !== "").sort((a, b) => a.start - b.start);
}

export class DeclaredTypes {
  /** The argument of `@meta`, which may be empty; undefined without that tag. */
  readonly meta: string | undefined;
  readonly namespace: string | undefined;
  readonly usings: string[] = [];
  private readonly byFullName: () => Ledger<string, TypeDeclarationTag>;

  constructor(
    units: Units,
    private readonly path: string,
  ) {
    const namings = units.root.descendants().flatMap((unit) => unit.nodesOf("NamingTag"));
    for (const { name, argument } of namings.sort((a, b) => a.start - b.start)) {
      if (name === "meta") this.meta ??= argument.text;
      else if (name === "namespace") this.namespace ??= argument.text || undefined;
      else if (name === "using") this.usings.push(argument.text);
    }
    this.byFullName = lazyLedger(units, (unit, ledger) => {
      for (const tag of declarationsIn(unit)) ledger.add(this.fullNameOf(tag), tag);
    });
  }

  /** By full name. */
  get declarations(): Ledger<string, TypeDeclarationTag> {
    return this.byFullName();
  }

  fullNameOf(tag: TypeDeclarationTag): string {
    const name = this.namespace ? `${this.namespace}.${tag.name.text}` : tag.name.text;
    // To EmmyLua `(private)` means `(file)`, but to LuaLS nothing, and Neovim uses such classes across files.
    return hasFlag(tag, "file") ? fileScopedName(name, this.path) : name;
  }

  /** The full names that a written name could mean here, in order of preference. */
  candidatesFor(name: string): string[] {
    const prefixes = this.namespace ? [this.namespace, ...this.usings] : this.usings;
    return [...prefixes.map((prefix) => `${prefix}.${name}`), name].map((candidate) => {
      const scoped = fileScopedName(candidate, this.path);
      return this.declarations.has(scoped) ? scoped : candidate;
    });
  }
}
