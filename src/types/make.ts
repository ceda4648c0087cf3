/** Constructors of the types that have parts. */
import type { Path } from "../index/paths.ts";
import { detach } from "../query/multimap.ts";
import { create, idsOf, intern, isOvergrown } from "./intern.ts";
import { ANY, NEVER, UNKNOWN } from "./primitives.ts";
import type {
  ArrayType,
  Bindings,
  CaptureType,
  ClosureType,
  ComputedType,
  Indexer,
  IntersectionType,
  MapType,
  NamedType,
  ObjectType,
  PackType,
  Sequence,
  ShapeField,
  ShapeType,
  SignatureParts,
  SignatureType,
  Site,
  SpreadType,
  TupleType,
  Type,
  TypeOperator,
  TypeParameter,
} from "./type.ts";
import { mapUnion, membersOf } from "./union.ts";

export const NO_BINDINGS: Bindings = new Map();
const NO_PARTS: readonly Type[] = [];

/** A part of a type. A pack that stands where one value is wanted is a tuple of its values. */
function part(type: Type): Type {
  if (isOvergrown(type)) return UNKNOWN;
  return type.kind === "pack" ? tupleOf(type.elements, type.rest) : type;
}

function bounded(type: Type): Type {
  return isOvergrown(type) ? UNKNOWN : type;
}

export function arrayOf(written: Type): ArrayType {
  const element = part(written);
  return intern<ArrayType>(`[]${element.id}`, [element], { kind: "array", element });
}

export function mapOf(writtenKey: Type, writtenValue: Type): MapType {
  const key = part(writtenKey);
  const value = part(writtenValue);
  return intern<MapType>(`map${key.id},${value.id}`, [key, value], { kind: "map", key, value });
}

export function tupleOf(elements: readonly Type[], rest?: Type): TupleType {
  return sequenceOf("tuple", elements, rest) as TupleType;
}

export function packOf(elements: readonly Type[], rest?: Type): PackType {
  return sequenceOf("pack", elements, rest) as PackType;
}

/** The parameters of a function as a pack. */
export function namedPackOf({ elements: given, rest }: Sequence, written: readonly string[] | undefined): PackType {
  const plain = packOf(given, rest);
  if (!written?.length) return plain;
  const { elements } = plain;
  const names = written.slice(0, elements.length).map(detach);
  const fields = { kind: "pack" as const, elements, rest: plain.rest, names };
  return intern<PackType>(`(${names.join()})${plain.id}`, [plain], fields);
}

/** Splices a spread whose operand has become known. */
function spliced(elements: readonly Type[], rest: Type | undefined): Sequence {
  if (rest?.kind !== "spread") return { elements, rest };
  const { operand } = rest;
  if (operand.kind === "computed" && operand.operator === "followedBy") {
    const [head, tail] = operand.args as [Type, PackType];
    if (head.kind === "parameter") return { elements, rest };
    const known = head.kind === "pack" ? head : UNKNOWN_VALUES;
    // What follows a variable number of values has no fixed position, so it becomes unknown.
    if (known.rest) return { elements: [...elements, ...known.elements], rest: UNKNOWN };
    return { elements: [...elements, ...known.elements, ...tail.elements], rest: undefined };
  }
  if (operand.kind === "pack") return { elements: [...elements, ...operand.elements], rest: operand.rest };
  return { elements, rest: operand.kind === "parameter" || operand.kind === "computed" ? rest : operand };
}

function sequenceOf(kind: "tuple" | "pack", given: readonly Type[], tail: Type | undefined): Type {
  const { elements: all, rest } = spliced(given, tail);
  const elements = all.map(part);
  const only = kind === "pack" && elements.length === 1 && !rest ? elements[0] : undefined;
  if (only)
    return (only.alone ??= create<PackType>(elements, { kind: "pack", elements, rest, names: undefined }, only.table));
  const key = `${kind}${idsOf(elements)}${rest?.id}`;
  const parts = rest ? [...elements, rest] : elements;
  return kind === "tuple"
    ? intern<TupleType>(key, parts, { kind, elements, rest })
    : intern<PackType>(key, parts, { kind, elements, rest, names: undefined });
}

export function spreadOf(written: Type): SpreadType {
  const operand = bounded(written);
  return intern<SpreadType>(`...${operand.id}`, [operand], { kind: "spread", operand });
}

export function shapeOf(written: readonly ShapeField[], indexers: readonly Indexer[] = [], origin?: Site): ShapeType {
  const fields = written.map(({ key, type, isReadonly }) => ({
    key: typeof key === "string" ? detach(key) : key,
    type: part(type),
    isReadonly,
  }));
  const parts = [...fields.map(({ type }) => type), ...indexers.flatMap(({ key, value }) => [key, value])];
  const names = JSON.stringify(fields.map(({ key, isReadonly }) => (isReadonly ? [key] : key)));
  const key = `{${origin?.site}${names}${idsOf(parts)}`;
  return intern<ShapeType>(key, parts, { kind: "shape", fields, indexers, origin }, origin?.file);
}

/** The arguments may be packs, for a type with a variadic parameter. */
export function namedType(kind: NamedType["kind"], name: string, written: readonly Type[] = []): Type {
  const args = written.map(bounded);
  const fields = { kind: kind as "class", name: detach(name), args };
  return intern<NamedType<"class">>(`${kind} ${name} ${idsOf(args)}`, args, fields);
}

export function signatureOf(written: SignatureParts): SignatureType {
  const { typeParameters, mode, isMethod } = written;
  // `fun(...: A...)` with a tuple for `A` takes the tuple's elements.
  const listed = written.rest?.kind === "spread" ? written.rest.operand : undefined;
  const { elements: extra, rest } = listed?.kind === "tuple" ? listed : spliced([], written.rest);
  const source = listed?.kind === "computed" && listed.operator === "followedBy" ? listed.args[0] : listed;
  const kept = source?.kind === "pack" ? source.names : undefined;
  const parameters = [
    ...written.parameters.map(({ name, type, isOptional }) => ({ name: detach(name), type: part(type), isOptional })),
    ...extra.map((type, index) => ({ name: kept?.[index] ?? `arg${index + 1}`, type, isOptional: false })),
  ];
  const results = isOvergrown(written.results) ? UNKNOWN_VALUES : written.results;
  const parts = [...typeParameters, ...parameters.map(({ type }) => type), ...(rest ? [rest] : []), results];
  const names = parameters.map(({ name, isOptional }) => (isOptional ? `${name}?` : name)).join();
  const key = `fun${typeParameters.length}${mode}${isMethod}(${names})${idsOf(parts)}`;
  const fields = { kind: "signature" as const, typeParameters, parameters, rest, results, mode, isMethod };
  return intern<SignatureType>(key, parts, fields);
}

export function closureOf({ file, site }: Site, bindings: Bindings = NO_BINDINGS): ClosureType {
  const fields = { kind: "closure" as const, file, site, bindings };
  // The commonest types are interned under numbers, which need no hashing: functions from 0 up, tables negative.
  if (bindings.size === 0) return intern<ClosureType>(site, NO_PARTS, fields, file);
  return intern<ClosureType>(`f${site} ${idsOf([...bindings].flat())}`, [...bindings.values()], fields, file);
}

export function objectOf(origin: Site | Path, prototype?: Type): ObjectType {
  const fields = { kind: "object" as const, origin, prototype };
  const parts = prototype ? [prototype] : NO_PARTS;
  if (typeof origin === "string") return intern<ObjectType>(`o${origin} ${prototype?.id}`, parts, fields);
  return intern<ObjectType>(
    prototype ? `o${origin.site} ${prototype.id}` : -1 - origin.site,
    parts,
    fields,
    origin.file,
  );
}

export function typeParameterOf(
  name: string,
  origin: TypeParameter["origin"],
  isConst: boolean,
  outer: Bindings = NO_BINDINGS,
): TypeParameter {
  const place = "file" in origin ? origin.site : `${origin.typeName} ${origin.position}`;
  const fields = { kind: "parameter" as const, name: detach(name), origin, isConst, outer };
  const key = `<${name} ${place} ${isConst} ${idsOf([...outer].flat())}`;
  return intern<TypeParameter>(key, [...outer.values()], fields, "file" in origin ? origin.file : undefined);
}

export function captureOf(prefix: string, parameter: Type, suffix: string): CaptureType {
  const fields = { kind: "capture" as const, prefix, parameter, suffix };
  return intern<CaptureType>(`\`${prefix}\`${parameter.id}\`${suffix}`, [parameter], fields);
}

export function computed(operator: TypeOperator, written: readonly Type[]): ComputedType {
  const args = written.map(bounded);
  return intern<ComputedType>(`${operator}<${idsOf(args)}`, args, { kind: "computed", operator, args });
}

/** An intersection of unions has a member for each way to choose from them. With more than this it is unknown. */
const MAX_CHOICES = 256;

/** Distributes over a union. Whether two other members exclude each other is decided when the result is expanded. */
export function intersectionOf(types: readonly Type[]): Type {
  const members = [...new Set(types.flatMap((type) => (type.kind === "intersection" ? type.members : [type])))].filter(
    (member) => member !== ANY && member !== UNKNOWN,
  );
  if (members.includes(NEVER)) return NEVER;
  if (members.length < 2) return members[0] ?? types[0] ?? UNKNOWN;
  if (members.some(isOvergrown)) return UNKNOWN;
  const union = members.find(({ kind }) => kind === "union");
  if (union) {
    const choices = members.reduce((product, member) => product * membersOf(member).length, 1);
    if (choices > Math.max(MAX_CHOICES, membersOf(union).length)) return UNKNOWN;
    return mapUnion(union, (choice) => intersectionOf(members.map((each) => (each === union ? choice : each))));
  }
  return intern<IntersectionType>(`&${idsOf(members)}`, members, { kind: "intersection", members });
}

export const NO_VALUES = packOf([]);
export const UNKNOWN_VALUES = packOf([], UNKNOWN);
