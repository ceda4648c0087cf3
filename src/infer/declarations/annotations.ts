/** From the syntax of a type to the type. */
import type { MemberKey } from "../../index/assignments.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf } from "../../index/tags.ts";
import type {
  CastOperation,
  ConditionalTypeNode,
  FieldTag,
  FunctionTypeNode,
  NamedTypeNode,
  ShapeFieldNode,
  ShapeTypeNode,
  Tag,
  TypeNode,
} from "../../syntax/doc-ast.ts";
import { enclosing } from "../../syntax/walk.ts";
import { freeParametersOf, withTypeParameters } from "../../types/generics.ts";
import {
  arrayOf,
  captureOf,
  computed,
  intersectionOf,
  mapOf,
  namedType,
  objectOf,
  packOf,
  shapeOf,
  signatureOf,
  spreadOf,
  tupleOf,
  typeParameterOf,
} from "../../types/make.ts";
import { exclude, withoutNil } from "../../types/narrow.ts";
import * as primitives from "../../types/primitives.ts";
import { ANY, literalType, NEVER, NIL, TABLE, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type {
  Indexer,
  Sequence,
  ShapeField,
  SignatureType,
  Type,
  TypeOperator,
  TypeParameter,
} from "../../types/type.ts";
import { optional, unionOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { listsOptions } from "./library-habits.ts";
import { applyType, declaredParameter, parameterInScope, parametersOfComment, resolveTypeName } from "./type-names.ts";

const KEYWORD_TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["nil", NIL],
  ["any", ANY],
  ["unknown", UNKNOWN],
  ["boolean", primitives.BOOLEAN],
  ["true", primitives.TRUE],
  ["false", primitives.FALSE],
  ["number", primitives.NUMBER],
  ["integer", primitives.INTEGER],
  ["string", primitives.STRING],
  ["table", TABLE],
  ["function", primitives.FUNCTION],
  ["thread", primitives.THREAD],
  ["userdata", primitives.USERDATA],
  ["lightuserdata", primitives.LIGHT_USERDATA],
  ["self", primitives.SELF],
]);

/** Only one dialect has these, so a project written in the other may declare the names for itself. */
const SYNONYMS: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["never", NEVER],
  ["void", NIL],
  ["bool", primitives.BOOLEAN],
  ["int", primitives.INTEGER],
  ["global", objectOf(GLOBAL_PATH)],
  ["io", namedType("class", "file")],
]);

const UTILITIES: ReadonlyMap<string, TypeOperator> = new Map<string, TypeOperator>([
  ["std.NotNull", "notNull"],
  ["std.Unpack", "unpack"],
  ["std.Select", "select"],
  ["std.RawGet", "rawget"],
  ["std.ConstTpl", "const"],
  ["Merge", "merge"],
  ["TypeGuard", "guard"],
  ["Language", "language"],
  ["namespace", "namespace"],
]);

/** The type names that no file declares. */
export const BUILTIN_TYPE_NAMES: readonly string[] = [
  ...KEYWORD_TYPES.keys(),
  ...SYNONYMS.keys(),
  ...UTILITIES.keys(),
  "std.Nullable",
];

export function annotationType(db: Analysis, file: SourceFile, node: TypeNode): Type {
  const convert = (part: TypeNode): Type => annotationType(db, file, part);
  switch (node.kind) {
    case "NamedType":
      return resolveNamedType(db, file, node) ?? undeclaredType(node.name.text);
    case "LiteralType":
      return literalType(node.value);
    case "UnionType":
      return unionOf(node.members.map(convert));
    case "IntersectionType":
      return intersectionOf(node.members.map(convert));
    case "OptionalType":
      return optional(convert(node.operand));
    case "ArrayType":
      return arrayOf(convert(node.operand));
    case "VariadicType":
      return convert(node.operand);
    case "KeyofType":
      return computed("keyof", [convert(node.operand)]);
    case "TupleType": {
      const { elements, rest } = sequenceOf(db, file, node.elements);
      return tupleOf(elements, rest);
    }
    case "ShapeType":
      return shapeType(db, file, node);
    case "FunctionType":
      return withGenericTags(db, file, node, functionType(db, file, node));
    case "CaptureType": {
      const parameter = parameterInScope(db, file, node, node.name.text);
      // Without a type parameter the backticks hold code for completion to offer.
      if (!parameter) return UNKNOWN;
      return enclosing(node, "ReturnTag") ? parameter : captureOf(node.prefix, parameter, node.suffix);
    }
    case "BinaryType": {
      const operands = [convert(node.left), convert(node.right)];
      return node.operator === "add" ? unionOf(operands) : computed(node.operator, operands);
    }
    case "ConditionalType":
      return conditionalType(db, file, node);
    case "MappedType": {
      const operator = node.optionality
        ? ({ add: "mappedOptional", remove: "mappedRequired" } as const)[node.optionality]
        : "mapped";
      return computed(operator, [convert(node.keys), declaredParameter(db, file, node.parameter), convert(node.value)]);
    }
    case "MissingType":
      return UNKNOWN;
  }
}

/** Undefined if the name means nothing. */
export function resolveNamedType(db: Analysis, file: SourceFile, node: NamedTypeNode): Type | undefined {
  const name = node.name.text;
  const args = node.args.map((each) =>
    each.kind === "VariadicType" ? restOf(db, file, each) : annotationType(db, file, each),
  );
  const [first = UNKNOWN, second] = args;
  if (name === "table" && args.length > 0) return second ? mapOf(first, second) : mapOf(ANY, first);
  const simple = KEYWORD_TYPES.get(name) ?? parameterInScope(db, file, node, name);
  if (simple) return simple;
  const declared = resolveTypeName(db, file, name);
  if (declared) return args.length === 0 ? declared : applyType(db, declared, args);
  const operator = UTILITIES.get(name);
  if (operator) return computed(operator, first.kind === "spread" ? [first.operand, ...args.slice(1)] : args);
  return name === "std.Nullable" ? optional(first) : (SYNONYMS.get(name) ?? db.enumMemberType(file, name));
}

/**
 * A name that nothing declares is most often from a library that is not loaded: it is shown, and it fits anything.
 * A plain lower-case word is more often prose, as in LDoc's `@param list the items`.
 */
function undeclaredType(name: string): Type {
  return /^[a-z]*$/.test(name) ? UNKNOWN : namedType("class", name);
}

/** The `rest` of a sequence or of a parameter list. Only `T...` can take a pack; a plain `T` is each element. */
export function restOf(db: Analysis, file: SourceFile, node: TypeNode): Type {
  const written = annotationType(db, file, node);
  // An alias that computes a pack from a generic pack cannot be expanded until that is known.
  const applied = node.kind === "VariadicType" && written.kind === "alias" && written.isGeneric && db.expand(written);
  const type = applied && applied.kind === "computed" ? applied : written;
  const mayBePack =
    type.kind === "computed" || (type.kind === "parameter" && (isPackSyntax(node) || isListParameter(db, type)));
  return mayBePack ? spreadOf(type) : type;
}

/** In `@alias Test<A: any[]> fun(...: A)`, a tuple for `A` lists the parameters. */
function isListParameter(db: Analysis, parameter: TypeParameter): boolean {
  return "typeName" in parameter.origin && db.constraintOf(parameter) === arrayOf(ANY);
}

function isPackSyntax(node: TypeNode): boolean {
  if (node.kind === "VariadicType") return true;
  // `fun(...: infer P)`
  for (let outer = node.parent; node.kind === "NamedType" && outer; outer = outer.parent) {
    if (outer.kind === "ConditionalType") return outer.inferred.some(({ name }) => name.text === node.name.text);
  }
  return false;
}

export function sequenceOf(db: Analysis, file: SourceFile, nodes: readonly TypeNode[]): Sequence {
  const last = nodes.at(-1);
  const elements = nodes.map((node) => annotationType(db, file, node));
  const final = elements.at(-1);
  const spreads = final?.kind === "computed" && (final.operator === "unpack" || final.operator === "select");
  if (!last || (last.kind !== "VariadicType" && !spreads)) return { elements, rest: undefined };
  return { elements: elements.slice(0, -1), rest: restOf(db, file, last) };
}

/** A list of result types as a pack; a lone `never` is a call that does not return. */
export function resultRow(db: Analysis, file: SourceFile, nodes: readonly TypeNode[]): Type {
  const { elements, rest } = sequenceOf(db, file, nodes);
  return elements[0] === NEVER ? NEVER : packOf(elements, rest);
}

function functionType(db: Analysis, file: SourceFile, node: FunctionTypeNode): SignatureType {
  const parameters = node.parameters.map(({ name, type, isOptional }) => ({
    name: name.text,
    type:
      type && name.text !== "..." ? annotationType(db, file, type) : name.text === "self" ? primitives.SELF : UNKNOWN,
    isOptional: isOptional || (!type && name.text !== "self"),
  }));
  const position = parameters.findIndex(({ name }) => name === "...");
  const variadic = node.parameters[position];
  const rest = variadic && (variadic.type ? restOf(db, file, variadic.type) : UNKNOWN);
  return signatureOf({
    typeParameters: node.typeParameters.map((each) => declaredParameter(db, file, each)),
    parameters: variadic ? parameters.slice(0, position) : parameters,
    rest:
      rest &&
      followedBy(
        rest,
        parameters.slice(position + 1).map(({ type }) => type),
      ),
    results: resultRow(
      db,
      file,
      node.results.map(({ type }) => type),
    ),
    mode: node.mode,
    isMethod: false,
  });
}

/** The `@generic` lines above a `@type`, a `@field`, an `@alias` or an `@overload` belong to the functions in it. */
function withGenericTags(db: Analysis, file: SourceFile, node: FunctionTypeNode, signature: SignatureType): Type {
  let tag = signature.isGeneric ? node.parent : undefined;
  while (tag && !("keyword" in tag) && tag.kind !== "FunctionType") tag = tag.parent;
  const isAlone =
    tag?.kind === "TypeTag" || tag?.kind === "FieldTag" || tag?.kind === "AliasTag" || tag?.kind === "OverloadTag";
  if (!tag || !isAlone) return signature;
  const free = freeParametersOf(signature);
  const own = parametersOfComment(commentOf(tag as Tag), tag)
    .filter(({ parent }) => parent?.kind === "GenericTag")
    .map((each) => declaredParameter(db, file, each));
  return withTypeParameters(
    signature,
    own.filter((each) => free.includes(each)),
  );
}

/** Lua has no parameter after `...`, but a type may, to describe all the functions that end in a callback. */
function followedBy(rest: Type, last: readonly Type[]): Type {
  if (last.length === 0) return rest;
  return rest.kind === "spread"
    ? spreadOf(computed("followedBy", [rest.operand, packOf(last)]))
    : unionOf([rest, ...last]);
}

/** The constant key of a field; undefined for an index signature. */
export function keyOfField({ name, key }: FieldTag | ShapeFieldNode): MemberKey | undefined {
  if (!key) return name.text;
  return key.kind === "LiteralType" && typeof key.value !== "boolean" ? key.value : undefined;
}

export function fieldType(db: Analysis, file: SourceFile, field: FieldTag | ShapeFieldNode): Type {
  const type = annotationType(db, file, field.type);
  return field.isOptional ? optional(type) : type;
}

export function indexerOfField(db: Analysis, file: SourceFile, field: FieldTag | ShapeFieldNode): Indexer[] {
  if (!field.key || keyOfField(field) !== undefined) return [];
  return [{ key: annotationType(db, file, field.key), value: fieldType(db, file, field) }];
}

function shapeType(db: Analysis, file: SourceFile, node: ShapeTypeNode): Type {
  const areOptions = listsOptions(db, file, node);
  const fields = node.fields.flatMap((field): ShapeField[] => {
    const key = keyOfField(field);
    if (key === undefined) return [];
    const type = fieldType(db, file, field);
    return [{ key, type: areOptions ? optional(type) : type, isReadonly: field.isReadonly }];
  });
  const indexers = node.fields.flatMap((field) => indexerOfField(db, file, field));
  return shapeOf(fields, indexers, { file, site: db.modelOf(file).sites.idOf(node) });
}

function conditionalType(db: Analysis, file: SourceFile, node: ConditionalTypeNode): Type {
  const subject = annotationType(db, file, node.subject);
  const whole = computed("conditional", [
    node.matchesConstructor ? computed("constructorOf", [subject]) : subject,
    ...[node.pattern, node.whenTrue, node.whenFalse].map((part) => annotationType(db, file, part)),
    ...node.inferred.map((each) => declaredParameter(db, file, each)),
  ]);
  if (subject.kind !== "parameter") return whole;
  // A copy of the type parameter stands for one member of the union at a time. Substituting the whole union does not
  // touch the copy.
  const member = typeParameterOf(subject.name, subject.origin, !subject.isConst);
  return computed("each", [subject, member, substitute(whole, new Map([[subject, member]]))]);
}

/** `@cast` and `@as`. */
export function applyCasts(db: Analysis, file: SourceFile, before: () => Type, casts: readonly CastOperation[]): Type {
  let result: Type | undefined;
  for (const { mode, type: node } of casts) {
    const type = node ? annotationType(db, file, node) : NIL;
    if (mode === "set") result = type;
    else if (mode === "add") result = unionOf([result ?? before(), type]);
    else result = type === NIL ? withoutNil(db, result ?? before()) : exclude(db, result ?? before(), type);
  }
  return result ?? before();
}
