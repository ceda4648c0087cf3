/** What the comments of one file declare for the file as a whole: its types, its namespace, its being a definition. */
import type { Chunk } from "../syntax/ast.ts";
import type { NamingTag } from "../syntax/doc-ast.ts";
import { append } from "./scopes.ts";
import { hasFlag, isTypeDeclaration, type TypeDeclarationTag } from "./tags.ts";

/** Parts the name of a type that only its own file sees from that file's path. No written name contains it. */
const FILE_SCOPE_MARK = "@";

function fileScopedName(name: string, path: string): string {
  return name + FILE_SCOPE_MARK + path;
}

/** The name of a type as a user writes it. */
export function writtenTypeName(fullName: string): string {
  const mark = fullName.indexOf(FILE_SCOPE_MARK);
  return mark < 0 ? fullName : fullName.slice(0, mark);
}

export class DeclaredTypes {
  /** By full name. */
  readonly declarations = new Map<string, TypeDeclarationTag[]>();
  readonly meta: NamingTag | undefined;
  readonly namespace: string | undefined;
  readonly usings: string[] = [];

  constructor(
    chunk: Chunk,
    private readonly path: string,
  ) {
    const declared: TypeDeclarationTag[] = [];
    for (const doc of chunk.docs) {
      for (const tag of doc.tags) {
        if (isTypeDeclaration(tag) && tag.name.text !== "") declared.push(tag);
        if (tag.kind !== "NamingTag") continue;
        if (tag.name === "meta") this.meta ??= tag;
        else if (tag.name === "namespace") this.namespace ??= tag.argument.text || undefined;
        else if (tag.name === "using") this.usings.push(tag.argument.text);
      }
    }
    for (const tag of declared) append(this.declarations, this.fullNameOf(tag), tag);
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
