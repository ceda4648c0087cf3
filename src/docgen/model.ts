/**
 * The documentation model: what a project offers, as plain data that every output format reads.
 *
 * Invariant: it holds no nodes and no interned types. A type is its text in annotation syntax, with full names, so
 * a format links it by looking those names up. Nothing is left out for being private or undocumented; `outline.ts`
 * does that, and the JSON formats leave it to their reader.
 */
import type { Settings } from "../config/settings.ts";
import type { Visibility } from "../syntax/doc-ast.ts";
import type { Position } from "../syntax/line-index.ts";
import type { Options } from "./options.ts";

export interface Place {
  /** Absolute. */
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
}

export interface Problem {
  readonly place: Place;
  readonly message: string;
}

export interface Reference {
  readonly target: string;
  readonly place: Place;
  /** Where the analysis finds the target declared, which may be outside what is documented. */
  readonly declarations: readonly Place[];
  /** Sphinx's, without its domain. `doc`, `ref` and LDoc's `guide` name a guide or a section of one. */
  readonly role?: string | undefined;
  /** The module or object that it stands in, if the markup says. */
  readonly scope?: string | undefined;
  /** It may name nothing, as bare backticks often do. */
  readonly isOptional?: boolean;
  /** Its text is the title of what it leads to. */
  readonly takesTitle?: boolean;
}

/** What a `lua:` directive puts among the prose. */
export type Embed =
  | { readonly kind: "object"; readonly item: Item }
  | { readonly kind: "include"; readonly subject: Reference; readonly options: Options; readonly prose: Prose }
  | { readonly kind: "index" | "inherited"; readonly subject: Reference };

export interface Prose {
  /** As written, in `syntax`. */
  readonly source: string;
  readonly syntax: Settings["doc"]["syntax"];
  /** A link to `ref:N` in it means `references[N]`, and an empty fence of the language `embed:N` is `embeds[N]`. */
  readonly markdown: string;
  readonly references: readonly Reference[];
  readonly embeds: readonly Embed[];
}

export const NO_PROSE: Prose = { source: "", syntax: "md", markdown: "", references: [], embeds: [] };

/** A parameter, a result, a type parameter with its bound, or one case of an alias. */
export interface Slot {
  readonly name: string | undefined;
  readonly type: string | undefined;
  readonly isOptional: boolean;
  readonly prose: Prose;
}

export interface Signature {
  readonly generics: readonly Slot[];
  /** Without the `self` of a method. */
  readonly parameters: readonly Slot[];
  readonly results: readonly Slot[];
  /** What an overload says of itself. */
  readonly prose: Prose;
}

export interface SeeAlso {
  /** A name, an address, or the first word of a remark. */
  readonly target: string;
  /** Undefined unless the target is a name. */
  readonly reference: Reference | undefined;
  readonly remark: string;
  /** Both, with the target linked. */
  readonly prose: Prose;
}

/** A tag that the analysis gives no meaning, such as `@since`. */
export interface CustomTag {
  readonly name: string;
  readonly content: string;
}

/** What a comment says of an item, whatever its kind. */
export interface Remarks {
  readonly prose: Prose;
  readonly see: readonly SeeAlso[];
  /** The reason, which may be empty; undefined if it is not deprecated. */
  readonly deprecation: Prose | undefined;
  readonly nodiscard: string | undefined;
  readonly isAsync: boolean;
  readonly visibility: Visibility;
  /** `@doc` and `@doctype` are among them. */
  readonly tags: readonly CustomTag[];
  /** The `!doc` and `!doctype` lines, which are not part of the prose. */
  readonly optionLines: readonly string[];
  readonly options: Options;
  /** It has a description or an annotation. */
  readonly isDocumented: boolean;
}

export const NO_REMARKS: Remarks = {
  prose: NO_PROSE,
  see: [],
  deprecation: undefined,
  nodiscard: undefined,
  isAsync: false,
  visibility: "public",
  tags: [],
  optionLines: [],
  options: {},
  isDocumented: false,
};

export type ItemKind = "module" | "class" | "alias" | "enum" | "table" | "function" | "data";

/** How an item is presented: the name of its Sphinx directive. `@doctype` sets it. */
export type Role = ItemKind | "method" | "classmethod" | "staticmethod" | "attribute" | "const";

export interface Item extends Remarks {
  readonly kind: ItemKind;
  readonly role: Role;
  /** The key of a member; the same as `path` for anything else. */
  readonly name: string;
  readonly path: string;
  /** Never empty. The first is the one that describes it. */
  readonly places: readonly Place[];
  /** Of data; what an alias or an enum stands for; what a module returns, unless that is a plain table. */
  readonly type: string | undefined;
  /** The source text of a constant value. */
  readonly literal: string | undefined;
  readonly generics: readonly Slot[];
  readonly bases: readonly string[];
  /** A function's, the main one first; the constructors of a class; the ways to call a module. */
  readonly signatures: readonly Signature[];
  /** It takes `self`, by a colon or as its first parameter. */
  readonly isMethod: boolean;
  /** The member that calling a class runs. */
  readonly initialiser: string | undefined;
  /** Of an alias or an enum that describes its values one by one. */
  readonly cases: readonly Slot[];
  readonly members: readonly Item[];
  readonly inherited: readonly Item[];
  /** For an inherited member, the class that declares it. */
  readonly inheritedFrom: string | undefined;
  /** Declared by `@operator`, and named after its metamethod. */
  readonly isOperator: boolean;
  /** Of an item that a directive declares: the names in its types are relative to this. */
  readonly scope?: string;
}

/** One file. */
export interface Module extends Item {
  readonly returns: "nothing" | "table" | "value";
  readonly namespace: string | undefined;
  readonly usings: readonly string[];
  readonly text: string;
}

/** A heading of a guide, or at level 0 a label. */
export interface Section {
  readonly id: string;
  /** The text of the heading or the label. */
  readonly name: string;
  readonly title: string;
  readonly level: number;
}

/** A hand-written page. */
export interface Guide {
  /** Absolute. */
  readonly path: string;
  /** Its path in its folder of guides, without the extension. */
  readonly name: string;
  readonly isFront: boolean;
  readonly prose: Prose;
  readonly sections: readonly Section[];
  /** The heading that is the title of the whole. */
  readonly titleSection: Section | undefined;
  readonly toctree: readonly Reference[];
  /** The `data:` address of each image that is a file of the project, by how the page names it. */
  readonly images: ReadonlyMap<string, string>;
}

export interface Documentation {
  /** The folder that is documented. */
  readonly root: string;
  readonly settings: Settings;
  /** Each list is sorted by path. */
  readonly modules: readonly Module[];
  readonly types: readonly Item[];
  readonly globals: readonly Item[];
  readonly guides: readonly Guide[];
  /** What every `lua:autoobject` starts from. */
  readonly includeOptions: Options;
  /** Options and directives that are misspelt or do not fit. */
  readonly problems: readonly Problem[];
}

type Essentials = Remarks & Pick<Item, "kind" | "role" | "name" | "path" | "places">;

export function makeItem(parts: Essentials & Partial<Item>): Item {
  return {
    type: undefined,
    literal: undefined,
    generics: [],
    bases: [],
    signatures: [],
    isMethod: false,
    initialiser: undefined,
    cases: [],
    members: [],
    inherited: [],
    inheritedFrom: undefined,
    isOperator: false,
    ...parts,
  };
}

export function relativePath({ root }: Pick<Documentation, "root">, path: string): string {
  const prefix = root.endsWith("/") ? root : `${root}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : path;
}

/** Empty at the top. A key in brackets may hold dots. */
export function ownerPathOf(path: string): string {
  return path.replace(/\.?(?:\[.*\]|[^.]*)$/, "");
}
