/** Reading tags off comments. */
import type { Node } from "../syntax/ast.ts";
import type { LuaVersion } from "../syntax/dialect.ts";
import type {
  AliasTag,
  Attribute,
  ClassTag,
  DocComment,
  EnumTag,
  MarkerTag,
  NamingTag,
  Tag,
} from "../syntax/doc-ast.ts";

export type TagByKind<Kind extends Tag["kind"]> = Extract<Tag, { kind: Kind }>;
export type TypeDeclarationTag = ClassTag | AliasTag | EnumTag;

const NO_TAGS: readonly never[] = [];

export function tagOf<Kind extends Tag["kind"]>(doc: DocComment | undefined, kind: Kind): TagByKind<Kind> | undefined {
  if (doc) for (const tag of doc.tags) if (tag.kind === kind) return tag as TagByKind<Kind>;
  return undefined;
}

export function tagsOf<Kind extends Tag["kind"]>(doc: DocComment | undefined, kind: Kind): readonly TagByKind<Kind>[] {
  return doc ? doc.tags.filter((tag): tag is TagByKind<Kind> => tag.kind === kind) : NO_TAGS;
}

export function markerOf(tags: readonly Tag[] | undefined, name: MarkerTag["name"]): MarkerTag | undefined {
  return tags?.find((tag): tag is MarkerTag => tag.kind === "MarkerTag" && tag.name === name);
}

export function namingOf(tags: readonly Tag[] | undefined, name: NamingTag["name"]): NamingTag | undefined {
  return tags?.find((tag): tag is NamingTag => tag.kind === "NamingTag" && tag.name === name);
}

/** The attributes of every `@[...]` among these tags. */
export function attributesIn(tags: readonly Tag[] | undefined): Attribute[] {
  return (tags ?? []).flatMap((tag) => (tag.kind === "AttributeTag" ? tag.attributes : []));
}

export function attributeOf(tags: readonly Tag[], name: string): Attribute | undefined {
  return attributesIn(tags).find((attribute) => attribute.name.text === name);
}

/** The first argument of an attribute such as `@[deprecated("text")]`: empty if it has none, undefined if it is absent. */
export function attributeText(tags: readonly Tag[], name: string): string | undefined {
  const attribute = attributeOf(tags, name);
  const argument = attribute?.args[0];
  return attribute && (argument?.kind === "LiteralType" ? String(argument.value) : "");
}

export function isTypeDeclaration(node: Node): node is TypeDeclarationTag {
  return node.kind === "ClassTag" || node.kind === "AliasTag" || node.kind === "EnumTag";
}

export function hasFlag(tag: TypeDeclarationTag, flag: string): boolean {
  return tag.flags.some(({ text }) => text === flag);
}

export function commentOf(tag: Tag): DocComment {
  let node = tag.parent;
  while (node && node.kind !== "DocComment") node = node.parent;
  return node!;
}

/** Whether the `@version` among these tags, if there is one, admits the runtime. LuaJIT counts as 5.1 too. */
export function existsInVersion(tags: readonly Tag[] | undefined, runtime: LuaVersion): boolean {
  const tag = tags?.find((each) => each.kind === "VersionTag");
  if (!tag || tag.ranges.length === 0) return true;
  const number = runtime === "LuaJIT" ? "5.1" : runtime.slice("Lua ".length);
  return tag.ranges.some(({ comparison, version }) => {
    if (version === "JIT") return runtime === "LuaJIT";
    return comparison === "=" ? number === version : comparison === ">=" ? number >= version : number <= version;
  });
}
