/**
 * C values as types. Each is a class that nothing declares, named as LuaJIT prints it: `cdata<struct stat *>` or
 * `ctype<point_t>`. The name holds the C type, and is parsed again when a member is asked for.
 *
 * Invariant: no finding rests on one. LuaJIT converts much that Lua's types would not let through, and other
 * declarations may be made out of sight. So they inherit from `unknown`, and take any argument and any value.
 */
import type { MemberKey } from "../../index/assignments.ts";
import { fileScopedName } from "../../index/declared-types.ts";
import { defineQuery } from "../../query/query.ts";
import { type Member, plainMember } from "../../types/context.ts";
import { receiversOf } from "../../types/indexing.ts";
import { NO_VALUES, namedType, packOf, signatureOf } from "../../types/make.ts";
import { ANY, BOOLEAN, INTEGER, NEVER, NUMBER, UNKNOWN } from "../../types/primitives.ts";
import type { ClassType, Indexer, SignatureType, Type } from "../../types/type.ts";
import { joinOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { parseCType } from "./c-parser.ts";
import { type CFunction, type CType, conversionOf, printCType } from "./c-types.ts";
import { type Declared, declarationsNamed, fieldsOf, isTag, namesIn, resolve } from "./declarations.ts";

/** The class of `ffi.C`, and of what `ffi.load` gives. */
const NAMESPACE = "ffi.namespace*";

export function isCValue(type: Type): type is ClassType & { readonly name: `c${string}<${string}>` } {
  return type.kind === "class" && type.name.endsWith(">") && /^c(?:data|type)</.test(type.name);
}

export function isFromC(type: Type): boolean {
  return isCValue(type) || isCNamespace(type);
}

function isCNamespace(type: Type): boolean {
  return type.kind === "class" && type.name === NAMESPACE;
}

export function isConstructor({ name }: ClassType): boolean {
  return name.startsWith("ctype");
}

export function cValueOf(kind: "cdata" | "ctype", type: CType): Type {
  return namedType("class", `${kind}<${printCType(type)}>`);
}

export const cTypeOf = defineQuery({
  name: "cTypeOf",
  compute: (_: Analysis, { name }: ClassType): CType | undefined => parseCType(name.slice("cdata<".length, -1))?.type,
});

/** What Lua gets when it reads a C value; `never` for `void`. */
function converted(db: Analysis, type: CType): Type {
  const value = type.kind === "reference" ? type.of : type;
  return joinOf(
    resolve(db, value).map((each) => {
      if (each.kind === "function") return signatureFor(db, each);
      const conversion = each.kind !== "name" || isTag(each.name) ? "boxed" : conversionOf(each.name);
      if (conversion === "boxed") return cValueOf("cdata", value);
      return conversion ? { integer: INTEGER, number: NUMBER, boolean: BOOLEAN, nothing: NEVER }[conversion] : UNKNOWN;
    }),
  );
}

/** A parameter is an alias that nothing declares: it shows its C type, and takes anything. */
function signatureFor(db: Analysis, { of, parameters, isVariadic }: CFunction): SignatureType {
  // No function returns a function, and a typedef that says so may mention itself.
  const result = resolve(db, of).some(({ kind }) => kind === "function") ? UNKNOWN : converted(db, of);
  return functionOf(
    parameters.map(({ name, type }, position) => ({
      name: name ?? `arg${position + 1}`,
      type: namedType("alias", fileScopedName(printCType(type), "C")),
      isOptional: false,
    })),
    isVariadic,
    result,
  );
}

function functionOf(parameters: SignatureType["parameters"], isVariadic: boolean, result: Type): SignatureType {
  const results = result === NEVER ? NO_VALUES : packOf([result]);
  const rest = isVariadic ? ANY : undefined;
  return signatureOf({ typeParameters: [], parameters, rest, results, mode: undefined, isMethod: false });
}

/** The C declarations of a member of a namespace or of a C value. */
export function cDeclarationsOf(db: Analysis, type: Type, key: MemberKey): readonly Declared[] {
  if (typeof key !== "string") return [];
  if (isCNamespace(type)) return declarationsNamed(db, "symbols", key);
  return isCValue(type) ? fieldsOfValue(db, type).filter(({ declaration }) => declaration.name === key) : [];
}

const fieldsOfValue = defineQuery({
  name: "cFieldsOf",
  compute(db: Analysis, value: ClassType): readonly Declared[] {
    const type = cTypeOf(db, value);
    const fields = type ? fieldsOf(db, type) : [];
    return isConstructor(value) ? fields.filter(({ declaration }) => declaration.role === "constant") : fields;
  },
});

export const cMemberOf = defineQuery({
  name: "cMemberOf",
  compute(db: Analysis, type: Type, key: MemberKey): Member | undefined {
    const types = cDeclarationsOf(db, type, key).map(({ declaration }) => converted(db, declaration.type));
    const joined = joinOf(types);
    return types.length > 0 ? plainMember(joined === NEVER ? UNKNOWN : joined, "inferred") : undefined;
  },
  equals: (left, right) => left?.type === right?.type,
});

export function cKeysOf(db: Analysis, type: Type): string[] {
  if (isCNamespace(type)) return [...namesIn(db, "symbols").keys()];
  return isCValue(type) ? [...new Set(fieldsOfValue(db, type).map(({ declaration }) => declaration.name))] : [];
}

/** What a pointer or an array leads to. */
export function targetsOf(db: Analysis, value: ClassType): CType[] {
  const type = isConstructor(value) ? undefined : cTypeOf(db, value);
  return (type ? resolve(db, type) : []).flatMap((each) =>
    each.kind === "pointer" || each.kind === "array" ? each.of : [],
  );
}

export function cIndexersOf(db: Analysis, value: ClassType): Indexer[] {
  const element = joinOf(targetsOf(db, value).map((each) => converted(db, each)));
  return element === NEVER || element.kind === "signature" ? [] : [{ key: NUMBER, value: element }];
}

/** A type makes a value, and a pointer to a function calls it. */
export function cSignaturesOf(db: Analysis, value: ClassType): SignatureType[] {
  const type = cTypeOf(db, value);
  if (type && isConstructor(value)) return [functionOf([], true, cValueOf("cdata", type))];
  const targets = targetsOf(db, value).flatMap((each) => receiversOf(db, converted(db, each)));
  return targets.filter((each) => each.kind === "signature");
}
