/** C types as they are written, without qualifiers. A name is looked up only when the type is used. */

export type CType =
  /** A built-in type, a typedef, or a tag such as `struct stat`. A struct with no tag is named by its whole text. */
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "pointer" | "reference" | "array"; readonly of: CType }
  | CFunction;

export interface CFunction {
  readonly kind: "function";
  readonly of: CType;
  readonly parameters: readonly CParameter[];
  readonly isVariadic: boolean;
}

export interface CParameter {
  readonly name: string | undefined;
  readonly type: CType;
}

/** Offsets are into the C text. */
export interface CDeclaration {
  /** A symbol is a function or a variable. A field with no name is a struct or union whose fields count as its owner's. */
  readonly role: "typedef" | "record" | "symbol" | "constant" | "field";
  readonly name: string;
  readonly type: CType;
  /** Of a record. */
  readonly fields: readonly CDeclaration[];
  readonly nameStart: number;
  readonly start: number;
  readonly end: number;
}

export function named(name: string): CType {
  return { kind: "name", name };
}

/** Text that parses to the same type. `declarator` is what stands where a name would. */
export function printCType(type: CType, declarator: string = ""): string {
  const tight = /^[*&]/.test(declarator) ? `(${declarator})` : declarator;
  switch (type.kind) {
    case "name":
      return type.name + (/^\[|^$/.test(declarator) ? "" : " ") + declarator;
    case "pointer":
      return printCType(type.of, `*${declarator}`);
    case "reference":
      return printCType(type.of, `&${declarator}`);
    case "array":
      return printCType(type.of, `${tight}[]`);
    case "function": {
      const parameters = type.parameters.map((each) => printCType(each.type, each.name));
      return printCType(
        type.of,
        `${tight}(${[...parameters, ...(type.isVariadic ? ["..."] : [])].join(", ") || "void"})`,
      );
    }
  }
}

/** What reading a value of a built-in type gives. A `boxed` one stays a C value, since a Lua number might not hold it. */
export type Conversion = "integer" | "number" | "boolean" | "nothing" | "boxed";

const BUILT_IN: Readonly<Record<Conversion, readonly string[]>> = {
  integer: ["char", "short", "int", "int8_t", "int16_t", "int32_t", "uint8_t", "uint16_t", "uint32_t", "wchar_t"],
  number: ["float", "double"],
  boolean: ["bool"],
  nothing: ["void"],
  // `long` and the types of a pointer's size are taken as on a 64-bit Unix.
  boxed: [
    ...["long", "long long", "int64_t", "uint64_t", "size_t", "ssize_t", "ptrdiff_t", "intptr_t", "uintptr_t"],
    ...["long double", "complex", "complex float", "va_list", "__builtin_va_list", "__gnuc_va_list"],
  ],
};

const CONVERSIONS: ReadonlyMap<string, Conversion> = new Map(
  Object.entries(BUILT_IN).flatMap(([conversion, names]) => names.map((name) => [name, conversion as Conversion])),
);

/** Undefined for a name that LuaJIT does not know by itself. One that it knows cannot be declared anew. */
export function conversionOf(name: string): Conversion | undefined {
  return CONVERSIONS.get(name.replace(/^unsigned /, ""));
}
