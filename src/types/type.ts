/**
 * What a type is. Types are immutable and interned, so equality is identity.
 *
 * Invariant: a type holds names and stable site ids, never nodes or offsets. Anything that could be recursive
 * (a class, an alias, a table, a function) is only a reference, which a `TypeContext` opens one level at a time.
 */

import type { MemberKey } from "../index/assignments.ts";
import type { Path } from "../index/paths.ts";
import type { SiteId } from "../index/sites.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { InternTable } from "./intern-table.ts";

export interface TypeOf<Kind extends string> {
  readonly kind: Kind;
  /** Unique, but dependent on history: it may key a table and must never decide an order. */
  readonly id: number;
  /** Mentions a type parameter or `self`, so substitution has work to do. */
  readonly isGeneric: boolean;
  readonly depth: number;
  /** How many types with parts it holds when it is written out, which is what a walk over it costs. */
  readonly size: number;
  /** The table that interns it: that of a file which it mentions, so that the two are freed together. */
  readonly table: InternTable;
  /** Caches the pack that holds only this type. Most packs have one value, and so skip the intern table. */
  alone: PackType | undefined;
}

export type PrimitiveKind =
  | "never"
  | "unknown"
  | "any"
  | "nil"
  | "softNil"
  | "boolean"
  | "number"
  | "integer"
  | "string"
  | "table"
  | "function"
  | "thread"
  | "userdata"
  | "lightuserdata"
  | "self";

export type PrimitiveType = TypeOf<PrimitiveKind>;

export interface LiteralType extends TypeOf<"literal"> {
  readonly value: string | number | boolean;
  readonly base: PrimitiveType;
  /** From code, not from an annotation: it is shown, and stored in a table, as its base. */
  readonly isFresh: boolean;
}

export interface UnionType extends TypeOf<"union"> {
  /** At least two, none a union, in the order in which they were met but with nil last. */
  readonly members: readonly Type[];
  /**
   * The members come from different branches or writes. Inference cannot tell which reaches a use, so one that fits is
   * enough.
   */
  readonly isLoose: boolean;
}

/** Of functions, an intersection is a set of overloads. */
export interface IntersectionType extends TypeOf<"intersection"> {
  readonly members: readonly Type[];
}

export interface ArrayType extends TypeOf<"array"> {
  readonly element: Type;
}

export interface Indexer {
  readonly key: Type;
  readonly value: Type;
}

export interface MapType extends TypeOf<"map">, Indexer {}

/** Some values, and then any number of `rest`: an element type, or a spread. */
export interface Sequence {
  readonly elements: readonly Type[];
  readonly rest: Type | undefined;
}

export interface TupleType extends TypeOf<"tuple">, Sequence {}

/** Multiple values. A union of packs is a set of rows, of which a call gives one. */
export interface PackType extends TypeOf<"pack">, Sequence {
  /** If the pack was made from a function's parameters: their names, which the signature of a wrapper shows. */
  readonly names: readonly string[] | undefined;
}

/** `T...`, where `T` may turn out to be a pack. It only ever stands as a `rest`. */
export interface SpreadType extends TypeOf<"spread"> {
  readonly operand: Type;
}

export interface Site {
  readonly file: SourceFile;
  readonly site: SiteId;
}

export interface ShapeField {
  readonly key: MemberKey;
  /** With nil, if the field is optional. */
  readonly type: Type;
  readonly isReadonly: boolean;
}

export interface ShapeType extends TypeOf<"shape"> {
  readonly fields: readonly ShapeField[];
  readonly indexers: readonly Indexer[];
  /** The annotation that it was written in, for navigation. */
  readonly origin: Site | undefined;
}

export interface NamedType<Kind extends "class" | "alias" | "enum" = "class" | "alias" | "enum"> extends TypeOf<Kind> {
  readonly name: string;
  readonly args: readonly Type[];
}

export type ClassType = NamedType<"class">;

export interface Parameter {
  readonly name: string;
  /** Without the nil of `name?`. */
  readonly type: Type;
  readonly isOptional: boolean;
}

export interface SignatureParts {
  readonly typeParameters: readonly TypeParameter[];
  /** With `self` first, for a method. */
  readonly parameters: readonly Parameter[];
  readonly rest: Type | undefined;
  /** A pack, a union of packs, or a computed type that infers them when asked. */
  readonly results: Type;
  readonly mode: "async" | "sync" | undefined;
  /** Defined with a colon. */
  readonly isMethod: boolean;
}

export interface SignatureType extends TypeOf<"signature">, SignatureParts {}

export type Bindings = ReadonlyMap<Type, Type>;

/** A function in the code. Its signatures are read, and its results inferred, only on demand. */
export interface ClosureType extends TypeOf<"closure">, Site {
  /** The type arguments of the class that it was taken from. */
  readonly bindings: Bindings;
}

/** A table in the code, with no annotation. Its members are found, and their types inferred, only on demand. */
export interface ObjectType extends TypeOf<"object"> {
  /** The constructor, or the name that holds a table made elsewhere. A path is a table that no file makes. */
  readonly origin: Site | Path;
  /** What it falls back to, where that depends on the call that made it rather than on its site. */
  readonly prototype: Type | undefined;
}

export interface TypeParameter extends TypeOf<"parameter"> {
  readonly name: string;
  /**
   * Where it is declared: its own node; or, since a class may be declared many times, the type's name and a position.
   */
  readonly origin: Site | { readonly typeName: string; readonly position: number };
  readonly isConst: boolean;
  /** The type arguments of the class that its method was taken from, which its constraint and default may mention. */
  readonly outer: Bindings;
}

/** ``prefix`T`suffix``. */
export interface CaptureType extends TypeOf<"capture"> {
  readonly prefix: string;
  readonly parameter: Type;
  readonly suffix: string;
}

/** `computed.ts` gives the arguments and the meaning of each. */
export type TypeOperator =
  | "keyof"
  | "index"
  | "remove"
  | "notNull"
  | "unpack"
  | "select"
  | "followedBy"
  | "rawget"
  | "merge"
  | "const"
  | "guard"
  | "language"
  | "namespace"
  | "each"
  | "conditional"
  | "constructorOf"
  | "mapped"
  | "mappedOptional"
  | "mappedRequired"
  | "resultsOf";

/** A type-level function, applied when it is expanded. While its subject is generic it stays, and acts as unknown. */
export interface ComputedType extends TypeOf<"computed"> {
  readonly operator: TypeOperator;
  readonly args: readonly Type[];
}

export type Type =
  | PrimitiveType
  | LiteralType
  | UnionType
  | IntersectionType
  | ArrayType
  | MapType
  | TupleType
  | PackType
  | SpreadType
  | ShapeType
  | NamedType<"class">
  | NamedType<"alias">
  | NamedType<"enum">
  | SignatureType
  | ClosureType
  | ObjectType
  | TypeParameter
  | CaptureType
  | ComputedType;
