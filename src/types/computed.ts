/** The meaning of each type-level function. */
import type { MemberKey } from "../index/assignments.ts";
import { isAssignable, isWildcard } from "./assignable.ts";
import type { TypeContext } from "./context.ts";
import { elementOf, listElementOf, readType, receiversOf, unpackOf } from "./indexing.ts";
import { arrayOf, intersectionOf, namedPackOf, namedType, packOf, shapeOf, tupleOf } from "./make.ts";
import { exclude, withoutNil } from "./narrow.ts";
import { dropFirst } from "./packs.ts";
import { BOOLEAN, INTEGER, isGradual, literalType, NEVER, NIL, NUMBER, STRING, UNKNOWN } from "./primitives.ts";
import { substitute } from "./substitute.ts";
import type { ComputedType, Indexer, Sequence, ShapeField, Type } from "./type.ts";
import { Unifier } from "./unify.ts";
import { joinOf, mapUnion, membersOf, optional, unionOf } from "./union.ts";

/** Returns the type itself while what it works on is still generic. */
export function evaluate(context: TypeContext, type: ComputedType): Type {
  const [first = UNKNOWN, second = UNKNOWN, third = UNKNOWN] = type.args;
  switch (type.operator) {
    // <T>: a mark for inference or for narrowing, which changes no value.
    case "const":
      return first;
    case "guard":
      return BOOLEAN;
    case "language":
      return STRING;
    // <"A.B">: its members are the types under that name, which inference looks up.
    case "namespace":
    // <pack, pack>: the parameters of `fun(...: T..., last: U)`, which are spliced once `T` is known.
    case "followedBy":
    // <closure>: inference evaluates it.
    case "resultsOf":
      return type;
    case "notNull":
      return withoutNil(context, first);
  }
  const subject = context.expand(first);
  if (membersOf(subject).some((member) => isWildcard(member) && !isGradual(member))) return type;
  switch (type.operator) {
    case "keyof":
      return keysOf(context, asTable(subject));
    // <T, K>
    case "index":
    case "rawget":
      if (second.isGeneric) return type;
      // `Iterator[string]` is more often a slip for `Iterator<string>` than a way to write `never`.
      return (
        elementOf(context, asTable(subject), second) ??
        (type.operator === "rawget" ? NIL : second.kind === "literal" ? NEVER : UNKNOWN)
      );
    // <T, removed>
    case "remove":
      return exclude(context, first, second);
    // <T, from, to>
    case "unpack":
      if (second.isGeneric) return type;
      // From a position that is not known, each value may be any of the elements.
      if (second === INTEGER || second === NUMBER) return packOf([], listElementOf(context, subject));
      return unpackOf(context, asTable(subject), numberIn(context, second) ?? 1, numberIn(context, third));
    // <pack, position>
    case "select":
      return subject.kind === "pack" ? selectFrom(subject, context.expand(second)) : UNKNOWN;
    // <base, override>
    case "merge":
      return merge(context, subject, context.expand(second));
    // <union, parameter, body>: the body for each member, which is how a conditional type distributes.
    case "each":
      return mapUnion(subject, (member) => context.expand(substitute(third, new Map([[second, member]]))));
    // <subject, pattern, whenTrue, whenFalse, inferred...>
    case "conditional":
      return choose(context, subject, type.args);
    case "constructorOf":
      return subject.kind === "class" ? (context.signaturesOf(subject)[0] ?? NEVER) : NEVER;
    // <keys, parameter, value>
    case "mapped":
    case "mappedOptional":
    case "mappedRequired":
      return mapKeys(context, type, subject);
  }
}

/** `select(position, ...)`. */
export function selectFrom(values: Sequence, position: Type): Type {
  const value = position.kind === "literal" ? position.value : undefined;
  if (value === "#") return values.rest ? INTEGER : literalType(values.elements.length);
  if (typeof value === "number" && value > 0) return dropFirst(values, value - 1);
  if (typeof value === "number" && !values.rest) return dropFirst(values, Math.max(0, values.elements.length + value));
  const any = [...values.elements, values.rest?.kind === "spread" ? UNKNOWN : (values.rest ?? NEVER)];
  return dropFirst({ elements: [], rest: joinOf(any) }, 0);
}

/** Members that exclude each other leave `never`, and of two that overlap the narrower stays. */
export function simplifyIntersection(context: TypeContext, members: readonly Type[]): Type {
  return mapUnion(intersectionOf(members.map((member) => context.expand(member))), (type) => {
    if (type.kind !== "intersection" || !type.members.some(isScalar) || type.members.some(isWildcard)) return type;
    const isWithinAll = (candidate: Type): boolean =>
      type.members.every((other) => isAssignable(context, candidate, other, "strict"));
    // `string & { brand: "id" }` is a string with a mark.
    return type.members.find(isWithinAll) ?? (type.members.filter(isScalar).length > 1 ? NEVER : type);
  });
}

function asTable(type: Type): Type {
  return type.kind === "pack" ? tupleOf(type.elements, type.rest) : type;
}

function isScalar({ kind }: Type): boolean {
  return ["literal", "nil", "boolean", "number", "integer", "string", "thread"].includes(kind);
}

function numberIn(context: TypeContext, written: Type): number | undefined {
  const type = context.expand(written);
  return type.kind === "literal" && typeof type.value === "number" ? type.value : undefined;
}

function keysOf(context: TypeContext, subject: Type): Type {
  return unionOf(
    receiversOf(context, subject).flatMap((receiver) => {
      if (isGradual(receiver) || receiver.kind === "table") return [UNKNOWN];
      const indexers = receiver.kind === "tuple" ? [] : context.indexersOf(receiver);
      return [...context.keysOf(receiver).map(literalType), ...indexers.map(({ key }) => key)];
    }),
  );
}

function merge(context: TypeContext, base: Type, override: Type): Type {
  if (isWildcard(base) || isWildcard(override)) return UNKNOWN;
  const fields = new Map<MemberKey, ShapeField>();
  for (const source of [base, override]) {
    for (const key of context.keysOf(source)) {
      const member = context.memberOf(source, key);
      if (member) fields.set(key, { key, type: readType(member), isReadonly: member.isReadonly });
    }
  }
  return shapeOf([...fields.values()], [...context.indexersOf(override), ...context.indexersOf(base)]);
}

function choose(context: TypeContext, subject: Type, args: readonly Type[]): Type {
  const [, pattern = UNKNOWN, whenTrue = UNKNOWN, whenFalse = UNKNOWN, ...inferred] = args;
  if (subject === UNKNOWN) return UNKNOWN;
  const unifier = new Unifier(
    context,
    inferred.filter((each) => each.kind === "parameter"),
    true,
  );
  unifier.match(pattern, subject);
  const bindings = unifier.solution();
  const holds = subject !== NEVER && isAssignable(context, subject, substitute(pattern, bindings), "strict");
  const chosen = holds ? substitute(whenTrue, bindings) : whenFalse;
  return asTable(chosen);
}

function mapKeys(context: TypeContext, { operator, args }: ComputedType, keys: Type): Type {
  const [writtenKeys, parameter = UNKNOWN, template = UNKNOWN] = args;
  if (isGradual(keys)) return keys;
  const valueFor = (key: Type): Type => {
    const value = withLookups(context, substitute(template, new Map([[parameter, key]])));
    return operator === "mappedOptional"
      ? optional(value)
      : operator === "mappedRequired"
        ? withoutNil(context, value)
        : value;
  };
  const source = writtenKeys?.kind === "computed" && writtenKeys.operator === "keyof" ? writtenKeys.args[0] : undefined;
  const tuple = source && context.expand(source);
  if (tuple?.kind === "tuple" || tuple?.kind === "pack") {
    const elements = tuple.elements.map((_, index) => valueFor(literalType(index + 1)));
    const rest = tuple.rest && valueFor(INTEGER);
    return tuple.kind === "pack" ? namedPackOf({ elements, rest }, tuple.names) : tupleOf(elements, rest);
  }
  const fields: ShapeField[] = [];
  const indexers: Indexer[] = [];
  for (const key of membersOf(keys)) {
    if (key.kind !== "literal" || typeof key.value === "boolean") indexers.push({ key, value: valueFor(key) });
    else fields.push({ key: key.value, type: valueFor(key), isReadonly: false });
  }
  return shapeOf(fields, indexers);
}

/** Evaluates `T[K]` also in `Box<T[K]>`, which is then the very type that an annotation would name. */
function withLookups(context: TypeContext, type: Type): Type {
  if (type.kind === "computed") return context.expand(type);
  if (type.kind === "array") return arrayOf(withLookups(context, type.element));
  if (type.kind === "union") return mapUnion(type, (member) => withLookups(context, member));
  if (type.kind !== "class" && type.kind !== "alias") return type;
  const isLookup = (arg: Type): boolean => arg.kind === "computed" && arg.operator === "index";
  return namedType(
    type.kind,
    type.name,
    type.args.map((arg) => (isLookup(arg) ? context.expand(arg) : arg)),
  );
}
