/**
 * The typed view of comments: descriptions, tags and type expressions, in the union of both dialects.
 * The invariants of `ast.ts` hold here too; a type that is absent or malformed is a `MissingType`.
 */
import type { Identifier, NodeOf, Span } from "./ast.ts";

/** One line of prose, without its dashes or its leading `#`. `start` is where `text` stands in the source. */
export interface DocLine {
  readonly text: string;
  readonly start: number;
  /** Written with exactly three dashes, in a `--[[-` block, or on a tag's line: what `doc.strictTripleDash` keeps. */
  readonly isStrict: boolean;
}

export type Description = readonly DocLine[];

/**
 * A run of adjacent comments. Its parent is the statement, table field or function that it describes; if there is
 * none, the innermost node around it, and `isAttached` is false.
 *
 * A run is split wherever a declaration ends, so a comment has at most one `Class`, `Alias` or `Enum` tag, and only
 * the last part of a run is attached. An alias is never attached. A comment that holds only `@overload` tags and
 * prose joins the comment below it, even across blank lines. Merged with a trailing comment, it keeps its own span.
 */
export interface DocComment extends NodeOf<"DocComment"> {
  /** The prose that belongs to no tag. */
  readonly description: Description;
  readonly tags: readonly Tag[];
  readonly isAttached: boolean;
}

interface TagOf<Kind extends string> extends NodeOf<Kind> {
  /** The `@name`. */
  readonly keyword: Identifier;
  /** The rest of the tag's line and the lines that continue it; for a field, also the lines above it. */
  readonly description: Description;
}

export type Visibility = "public" | "protected" | "private" | "package" | "internal";

/** `const T: Bound = Default`, or the pack `T...`. */
export interface TypeParameterNode extends NodeOf<"TypeParameter"> {
  readonly name: Identifier;
  readonly constraint: TypeNode | undefined;
  readonly fallback: TypeNode | undefined;
  readonly isConst: boolean;
  readonly isPack: boolean;
}

interface TypeDeclaration {
  readonly name: Identifier;
  /** `exact`, `partial`, `key`, `internal` and the like. */
  readonly flags: readonly Identifier[];
  readonly typeParameters: readonly TypeParameterNode[];
}

/** `@class` or `@interface`. Its fields, operators and overloads are the other tags of its comment. */
export interface ClassTag extends TagOf<"ClassTag">, TypeDeclaration {
  readonly parents: readonly TypeNode[];
}

export interface AliasTag extends TagOf<"AliasTag">, TypeDeclaration {
  readonly type: TypeNode;
}

export interface EnumTag extends TagOf<"EnumTag">, TypeDeclaration {
  readonly base: TypeNode | undefined;
  /** The `---| A` lines of an enum that has no table. */
  readonly members: UnionTypeNode | undefined;
}

/** `@field name T`, or `@field [key] T` with `key` set and an empty name. */
export interface FieldTag extends TagOf<"FieldTag"> {
  readonly name: Identifier;
  readonly key: TypeNode | undefined;
  readonly isOptional: boolean;
  readonly isReadonly: boolean;
  readonly visibility: Visibility | undefined;
  readonly type: TypeNode;
  /** The `@deprecated`, `@version`, `@source` and `@[...]` tags just above it. They are not in the comment's `tags`. */
  readonly modifiers: readonly Tag[];
}

export interface TypeTag extends TagOf<"TypeTag"> {
  readonly types: readonly TypeNode[];
}

/** `@param`; `@vararg T` is projected as `@param ... T`. */
export interface ParamTag extends TagOf<"ParamTag"> {
  readonly name: Identifier;
  readonly isOptional: boolean;
  readonly type: TypeNode;
  /** The `@[...]` tags just above it. They are not in the comment's `tags`. */
  readonly modifiers: readonly Tag[];
}

/** One result. Every spelling of a variadic result (`T ...`, `...: T`, `T...`, `...`) has a `VariadicType`. */
export interface ResultNode {
  readonly name: Identifier | undefined;
  readonly type: TypeNode;
}

export interface ReturnTag extends TagOf<"ReturnTag"> {
  readonly results: readonly ResultNode[];
}

export interface ReturnOverloadTag extends TagOf<"ReturnOverloadTag"> {
  readonly types: readonly TypeNode[];
}

/** `T`, `+T` or `-T`. `+?` and `-?` have no type and mean nil. */
export interface CastOperation {
  readonly mode: "set" | "add" | "remove";
  readonly type: TypeNode | undefined;
}

export interface ReturnCastTag extends TagOf<"ReturnCastTag"> {
  readonly name: Identifier;
  readonly whenTrue: CastOperation;
  readonly whenFalse: CastOperation | undefined;
}

/** `@cast a.b OP`. `@as T` and a `@cast` without a name have an empty path. */
export interface CastTag extends TagOf<"CastTag"> {
  readonly path: readonly Identifier[];
  readonly operations: readonly CastOperation[];
}

export interface GenericTag extends TagOf<"GenericTag"> {
  readonly typeParameters: readonly TypeParameterNode[];
}

export interface OverloadTag extends TagOf<"OverloadTag"> {
  readonly type: TypeNode;
}

export interface OperatorTag extends TagOf<"OperatorTag"> {
  readonly name: Identifier;
  readonly operands: readonly TypeNode[];
  readonly results: readonly TypeNode[];
}

export interface VersionRange {
  readonly comparison: "=" | ">=" | "<=";
  /** `5.1` to `5.5`, or `JIT`. */
  readonly version: string;
}

export interface VersionTag extends TagOf<"VersionTag"> {
  readonly ranges: readonly VersionRange[];
}

export interface DiagnosticTag extends TagOf<"DiagnosticTag"> {
  readonly action: Identifier;
  readonly codes: readonly Identifier[];
}

export interface Attribute extends Span {
  readonly name: Identifier;
  readonly args: readonly TypeNode[];
}

export interface AttributeTag extends TagOf<"AttributeTag"> {
  readonly attributes: readonly Attribute[];
}

/** A tag with one word or string after it. For `@module` the argument is the text between the quotes. */
export interface NamingTag extends TagOf<"NamingTag"> {
  readonly name: "meta" | "module" | "namespace" | "using" | "see" | "source" | "language" | "mapping" | "schema";
  readonly argument: Identifier;
}

/** A tag with nothing but a description. */
export interface MarkerTag extends TagOf<"MarkerTag"> {
  readonly name: Visibility | "async" | "nodiscard" | "deprecated" | "readonly";
}

/** Any other tag, such as `@doc` or LDoc's `@usage`. Its text is its description. */
export interface UnknownTag extends TagOf<"UnknownTag"> {}

export type Tag =
  | ClassTag
  | AliasTag
  | EnumTag
  | FieldTag
  | TypeTag
  | ParamTag
  | ReturnTag
  | ReturnOverloadTag
  | ReturnCastTag
  | CastTag
  | GenericTag
  | OverloadTag
  | OperatorTag
  | VersionTag
  | DiagnosticTag
  | AttributeTag
  | NamingTag
  | MarkerTag
  | UnknownTag;

/** `Name` or `Name<A, B>`, built-in names included. */
export interface NamedTypeNode extends NodeOf<"NamedType"> {
  readonly name: Identifier;
  readonly args: readonly TypeNode[];
}

export interface LiteralTypeNode extends NodeOf<"LiteralType"> {
  readonly value: string | number | boolean;
}

/** What a `---| "a" # text` line says beside its type. */
export interface UnionLine {
  readonly marker: "default" | "extra" | undefined;
  readonly description: Description;
}

export interface UnionTypeNode extends NodeOf<"UnionType"> {
  readonly members: readonly TypeNode[];
  /** By member; undefined for one that has no line of its own. */
  readonly lines: readonly (UnionLine | undefined)[];
}

export interface IntersectionTypeNode extends NodeOf<"IntersectionType"> {
  readonly members: readonly TypeNode[];
}

/** `T?`, `T[]`, `T...` and `keyof T`. Parentheses leave no node. A bare `...` is variadic over a `MissingType`. */
export interface UnaryTypeNode<Kind extends string> extends NodeOf<Kind> {
  readonly operand: TypeNode;
}

export interface TupleTypeNode extends NodeOf<"TupleType"> {
  readonly elements: readonly TypeNode[];
}

/** `name: T`, or `[key]: T` with `key` set and an empty name. */
export interface ShapeFieldNode extends NodeOf<"ShapeField"> {
  readonly name: Identifier;
  readonly key: TypeNode | undefined;
  readonly isOptional: boolean;
  readonly isReadonly: boolean;
  readonly type: TypeNode;
  readonly description: Description;
}

export interface ShapeTypeNode extends NodeOf<"ShapeType"> {
  readonly fields: readonly ShapeFieldNode[];
}

export interface ParameterNode {
  /** `...` for the variadic one. */
  readonly name: Identifier;
  readonly isOptional: boolean;
  readonly type: TypeNode | undefined;
}

export interface FunctionTypeNode extends NodeOf<"FunctionType"> {
  readonly mode: "async" | "sync" | undefined;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly parameters: readonly ParameterNode[];
  readonly results: readonly ResultNode[];
}

/** ``prefix.`T`Suffix``. */
export interface CaptureTypeNode extends NodeOf<"CaptureType"> {
  readonly prefix: string;
  readonly name: Identifier;
  readonly suffix: string;
}

/** `T[K]`, `T + U` and `T - U`. In `T -?` the right side is the named type `nil`. */
export interface BinaryTypeNode extends NodeOf<"BinaryType"> {
  readonly left: TypeNode;
  readonly operator: "index" | "add" | "remove";
  readonly right: TypeNode;
}

/** `subject extends [new] pattern and whenTrue or whenFalse`. */
export interface ConditionalTypeNode extends NodeOf<"ConditionalType"> {
  readonly subject: TypeNode;
  readonly matchesConstructor: boolean;
  readonly pattern: TypeNode;
  /** The declarations of every `infer X` in the pattern, where each stands as a `NamedType`. */
  readonly inferred: readonly TypeParameterNode[];
  readonly whenTrue: TypeNode;
  readonly whenFalse: TypeNode;
}

/** `{ [parameter in keys]?: value }`. */
export interface MappedTypeNode extends NodeOf<"MappedType"> {
  readonly parameter: TypeParameterNode;
  readonly keys: TypeNode;
  readonly optionality: "add" | "remove" | undefined;
  readonly value: TypeNode;
}

export interface MissingTypeNode extends NodeOf<"MissingType"> {}

export type TypeNode =
  | NamedTypeNode
  | LiteralTypeNode
  | UnionTypeNode
  | IntersectionTypeNode
  | UnaryTypeNode<"OptionalType">
  | UnaryTypeNode<"ArrayType">
  | UnaryTypeNode<"VariadicType">
  | UnaryTypeNode<"KeyofType">
  | TupleTypeNode
  | ShapeTypeNode
  | FunctionTypeNode
  | CaptureTypeNode
  | BinaryTypeNode
  | ConditionalTypeNode
  | MappedTypeNode
  | MissingTypeNode;

export type DocNode = DocComment | Tag | TypeNode | TypeParameterNode | ShapeFieldNode;
