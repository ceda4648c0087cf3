/**
 * Whether a value of one type may go where another is wanted, and if not, why.
 *
 * It errs towards yes, since a no becomes a warning: whatever is unknown, generic or only suspected fits.
 */

import type { MemberKey } from "../index/assignments.ts";
import { lineageOf, type TypeContext } from "./context.ts";
import { faultOfSignature, type Refusal } from "./function-fit.ts";
import { NO_VALUES } from "./make.ts";
import { restElementOf, valueInRow } from "./packs.ts";
import { FUNCTION, INTEGER, isGradual, isNil, literalType, NIL, NUMBER, STRING, UNKNOWN } from "./primitives.ts";
import type { ClassType, Indexer, LiteralType, TupleType, Type, UnionType } from "./type.ts";
import { indexOfUnion, membersOf, nonLiteralsOf } from "./union.ts";

/** The innermost pair of types that differ, and the fields that lead to it. */
export interface Mismatch {
  readonly source: Type;
  readonly target: Type;
  readonly path: readonly MemberKey[];
  /** The path ends in a field that the source lacks. */
  readonly isMissing: boolean;
  /** For two functions: the parameter that does not take what it will be given, or that will be given nothing. */
  readonly refusal?: Refusal | undefined;
}

/** `strict` is for choosing among types, where being lenient would choose the wrong one rather than spare a warning. */
export type Rigour = "lenient" | "strict";

/** Nesting that is compared. Anything deeper is taken to fit. */
const MAX_DEPTH = 12;
/** Pairs of types in one comparison, after which the rest fit. A generic type can have new ones at every level. */
const MAX_PAIRS = 20_000;

export function isAssignable(context: TypeContext, source: Type, target: Type, rigour: Rigour = "lenient"): boolean {
  return source === target || mismatchOf(context, source, target, rigour) === undefined;
}

export function mismatchOf(context: TypeContext, source: Type, target: Type, rigour: Rigour = "lenient"): Result {
  if (source === target || isGradual(source) || isGradual(target)) return undefined;
  return new Relation(context, rigour === "strict").compare(source, target);
}

/** Whether a table may leave out a field of this type. */
export function acceptsNil(context: TypeContext, type: Type): boolean {
  const expanded = context.expand(type);
  return expanded.kind === "union" ? nonLiteralsOf(expanded).some(mayStandForNil) : mayStandForNil(expanded);
}

function mayStandForNil(type: Type): boolean {
  return isNil(type) || isWildcard(type);
}

/** The keys that a table must have to be of this class or shape. */
export function requiredKeysOf(context: TypeContext, type: Type): MemberKey[] {
  return context.keysOf(type).filter((key) => {
    const member = context.memberOf(type, key);
    return member?.source === "field" && !acceptsNil(context, member.type);
  });
}

/** The kinds of type that describe a table by its contents. */
export function isStructural({ kind }: Type): boolean {
  return kind === "object" || kind === "shape" || kind === "array" || kind === "map" || kind === "tuple";
}

/** Stands for some type that is not known here. */
export function isWildcard(type: Type): boolean {
  const { kind } = type;
  return isGradual(type) || kind === "parameter" || kind === "self" || kind === "computed" || kind === "capture";
}

type Result = Mismatch | undefined;

function differs(source: Type, target: Type): Mismatch {
  return { source, target, path: [], isMissing: false };
}

function within(key: MemberKey, mismatch: Result): Result {
  return mismatch && { ...mismatch, path: [key, ...mismatch.path] };
}

function firstMismatch<Item>(items: readonly Item[], check: (item: Item, index: number) => Result): Result {
  for (let index = 0; index < items.length; index++) {
    const mismatch = check(items[index]!, index);
    if (mismatch) return mismatch;
  }
  return undefined;
}

/** A primitive type: it has no parts, so comparing it needs no recursion and no memo. */
function isPlain({ kind }: Type): boolean {
  return kind === "string" || kind === "integer" || kind === "number" || kind === "boolean" || kind === "nil";
}

/** Every function fits `function` and a bare `fun()`. That is the common case, and it spares reading the signature. */
function takesAnyFunction(type: Type): boolean {
  return type.kind === "signature" ? type.parameters.length === 0 && type.results === NO_VALUES : type === FUNCTION;
}

class Relation {
  /** The pairs compared so far. One that is still being compared is assumed to fit, which ends recursive types. */
  private results: Map<string, Result> | undefined = undefined;
  private depth = 0;

  constructor(
    private readonly context: TypeContext,
    private readonly isStrict: boolean,
  ) {}

  compare(writtenSource: Type, writtenTarget: Type): Result {
    if (writtenSource === writtenTarget) return undefined;
    const source = this.context.expand(writtenSource);
    const target = this.context.expand(writtenTarget);
    if (source === target || isWildcard(target) || source.kind === "never") return undefined;
    if (source.kind === "softNil") return this.isStrict ? this.compare(NIL, target) : undefined;
    if (source.kind === "union") return this.fromUnion(source, target);
    if (source.kind === "parameter") return this.compare(this.boundOf(source), target);
    if (isWildcard(source)) return undefined;
    if (target.kind === "union") return this.toUnion(source, target);
    if (source.kind === "literal") return this.fromLiteral(source, target);
    return this.compareOnce(source, target);
  }

  private fits(source: Type, target: Type): boolean {
    return this.compare(source, target) === undefined;
  }

  private boundOf(parameter: Extract<Type, { kind: "parameter" }>): Type {
    const constraint = this.context.constraintOf(parameter);
    return !constraint || membersOf(constraint).some(({ kind }) => kind === "parameter") ? UNKNOWN : constraint;
  }

  private compareOnce(source: Type, target: Type): Result {
    if (this.depth >= MAX_DEPTH) return undefined;
    if (isPlain(source) && isPlain(target)) return this.compareSingle(source, target);
    if (source.kind === "closure" && takesAnyFunction(target)) return undefined;
    const key = `${source.id},${target.id}`;
    this.results ??= new Map();
    if (this.results.has(key)) return this.results.get(key);
    if (this.results.size >= MAX_PAIRS) return undefined;
    this.results.set(key, undefined);
    this.depth++;
    const result = this.compareSingle(source, target);
    this.depth--;
    this.results.set(key, result);
    return result;
  }

  private fromUnion(source: UnionType, target: Type): Result {
    const { weakNilCheck, weakUnionCheck } = this.context.settings.type;
    // `Options|{ extra: boolean }` is how LuaCATS, which has no intersections, adds fields to a class.
    const isExtended =
      !this.isStrict && source.members.some((each) => each.kind === "class" && this.fits(each, target));
    const values = source.members.filter((member) => !isNil(member) && !(isExtended && member.kind === "shape"));
    const isWeak = (source.isLoose || weakUnionCheck) && !this.isStrict;
    if (isWeak && !values.some((member) => this.fits(member, target))) return differs(source, target);
    const mismatch = isWeak ? undefined : firstMismatch(values, (member) => this.compare(member, target));
    const checksNil = source.members.at(-1) === NIL && !weakNilCheck && !weakUnionCheck;
    return mismatch ?? (checksNil ? this.compare(NIL, target) : undefined);
  }

  private toUnion(source: Type, target: UnionType): Result {
    const { all, nonLiterals } = indexOfUnion(target);
    if (all.has(source) || (source.kind === "literal" && all.has(literalType(source.value)))) return undefined;
    let closest: Result;
    for (const member of source.kind === "literal" ? nonLiterals : target.members) {
      const mismatch = this.compare(source, member);
      if (!mismatch) return undefined;
      // A mismatch in a literal field, such as `kind = "circle"`, shows that another member of the union was meant.
      const isTag = mismatch.path.length === 1 && mismatch.target.kind === "literal";
      if ((mismatch.path.length > 0 && !isTag) || mismatch.refusal) closest ??= mismatch;
    }
    return closest ?? differs(source, target);
  }

  private fromLiteral(source: LiteralType, target: Type): Result {
    if (target.kind === "literal") return target.value === source.value ? undefined : differs(source, target);
    const isFraction = target === INTEGER && typeof source.value === "number" && !Number.isInteger(source.value);
    return !isFraction && this.fits(source.base, target) ? undefined : differs(source, target);
  }

  /** Neither type is a union or a wildcard, and the source is no literal. */
  private compareSingle(source: Type, target: Type): Result {
    if (target.kind === "intersection") return firstMismatch(target.members, (each) => this.compare(source, each));
    const isDerived = source.kind === "class" || source.kind === "object" || source.kind === "intersection";
    const lineage = isDerived ? lineageOf(this.context, source) : [source];
    if (isDerived && lineage.some((ancestor) => ancestor === target || isGradual(ancestor))) return undefined;
    const isTable = isDerived || isStructural(source);
    switch (target.kind) {
      case "class":
        return this.toClass(source, lineage, target);
      case "shape":
        return isTable ? this.toFields(source, target) : this.require(source.kind === "table", source, target);
      case "array":
      case "map":
      case "tuple":
        if (!isTable) return this.require(source.kind === "table", source, target);
        if (target.kind === "tuple") return this.toTuple(source, target);
        return this.toIndexer(source, target, target.kind === "map" ? target : { key: INTEGER, value: target.element });
      case "pack":
        if (source.kind !== "pack") return undefined;
        return firstMismatch(target.elements, (each, index) => this.compare(valueInRow(source, index), each));
      case "signature":
      case "closure":
      case "function":
        return this.toFunction(source, target);
      case "object":
      case "table":
        return this.require(isTable || source.kind === "table", source, target);
      default:
        return this.require(
          lineage.some((ancestor) => this.isPrimitiveOf(ancestor, target)),
          source,
          target,
        );
    }
  }

  private require(holds: boolean, source: Type, target: Type): Result {
    return holds ? undefined : differs(source, target);
  }

  private isPrimitiveOf(source: Type, target: Type): boolean {
    const { type, strict } = this.context.settings;
    switch (target.kind) {
      case "literal":
        return !this.isStrict && strict.docBaseConstMatchBaseType && this.isPrimitiveOf(source, target.base);
      case "number":
        return source === NUMBER || source === INTEGER;
      case "integer":
        return source === INTEGER || (source === NUMBER && type.castNumberToInteger && !this.isStrict);
      // A class says nothing of whether its values are tables or userdata.
      case "userdata":
        return source === target || source.kind === "lightuserdata" || (source.kind === "class" && !this.isStrict);
      case "softNil":
        return isNil(source);
      default:
        return source === target;
    }
  }

  private toClass(source: Type, lineage: readonly Type[], target: ClassType): Result {
    const same = lineage.find((ancestor) => ancestor.kind === "class" && ancestor.name === target.name);
    if (same?.kind === "class") {
      const fits = same.args.every((arg, index) => this.fits(arg, target.args[index] ?? UNKNOWN));
      return this.require(fits, source, target);
    }
    const bases = lineageOf(this.context, target).filter(({ kind }) => kind !== "class" && kind !== "intersection");
    // A class that extends a primitive or a function type is another name for it.
    if (bases.some((base) => !isStructural(base) && base.kind !== "table" && this.fits(source, base))) return undefined;
    if (source.kind === "class") return this.require(this.hasFieldsOf(source, target), source, target);
    if (source.kind === "closure" || source.kind === "signature" || source.kind === "function") {
      return this.require(this.context.signaturesOf(target).length > 0, source, target);
    }
    if (isStructural(source) || source.kind === "intersection") return this.toFields(source, target);
    return this.require(source.kind === "table" || (source.kind === "userdata" && !this.isStrict), source, target);
  }

  /** Between unrelated classes: they share some member, and the source lacks nothing that a user would rely on. */
  private hasFieldsOf(source: ClassType, target: ClassType): boolean {
    if (this.isStrict) return false;
    let sharesMember = false;
    for (const key of this.context.keysOf(target)) {
      const wanted = this.context.memberOf(target, key);
      const found = this.context.memberOf(source, key);
      if (!wanted || key === "__index") continue;
      if (!found && !acceptsNil(this.context, wanted.type)) return false;
      if (found && wanted.source !== "inferred" && !this.fits(found.type, wanted.type)) return false;
      sharesMember ||= found !== undefined;
    }
    return sharesMember;
  }

  private toFields(source: Type, target: Type): Result {
    const { context } = this;
    const keys = context.keysOf(target.kind === "shape" || source.kind !== "object" ? target : source);
    const mismatch = firstMismatch(keys, (key) => {
      const wanted = context.memberOf(target, key);
      const found = wanted && wanted.source !== "inferred" ? context.memberOf(source, key) : undefined;
      return found && within(key, this.compare(found.type, wanted!.type));
    });
    if (mismatch) return mismatch;
    // A table in the code may get its fields later; a constructor that lacks some has a diagnostic of its own.
    const mayGrow =
      source.kind === "object" && !context.settings.type.checkTableShape && !this.isStranger(source, target);
    if (!this.isStrict && (mayGrow || source.kind === "map")) return undefined;
    const missing = requiredKeysOf(context, target).find(
      (key) => !context.memberOf(source, key) && !this.indexes(source, key),
    );
    return missing === undefined ? undefined : { source, target, path: [missing], isMissing: true };
  }

  /** Whether a plain table has fields, but none that the target knows, and so is not on its way to being one. */
  private isStranger(table: Type, target: Type): boolean {
    const { context } = this;
    const keys = context.keysOf(table);
    const isPlain = context.parentsOf(table).length === 0 && context.indexersOf(table).length === 0;
    return (
      this.depth === 1 &&
      isPlain &&
      keys.length > 0 &&
      !keys.some((key) => context.memberOf(target, key) || this.indexes(target, key))
    );
  }

  private indexes(source: Type, key: MemberKey): boolean {
    return this.context.indexersOf(source).some((indexer) => this.fits(literalType(key), indexer.key));
  }

  private toIndexer(source: Type, target: Type, wanted: Indexer): Result {
    const { context } = this;
    const indexers = context.indexersOf(source);
    const matching = indexers.filter(({ key }) => this.fits(key, wanted.key) || this.fits(wanted.key, key));
    const mismatch = firstMismatch(matching, ({ value }) => this.compare(value, wanted.value));
    // A mismatch inside the elements of a list is reported as one in element 1.
    if (mismatch?.path.length) return wanted.key === INTEGER ? within(1, mismatch) : mismatch;
    if (mismatch || matching.length > 0) return mismatch && differs(source, target);
    const keys = context.keysOf(source);
    const held = keys.filter((key) => this.fits(literalType(key), wanted.key));
    if (held.length === 0) {
      const isEmpty = keys.length === 0 && indexers.length === 0;
      const isUnsure = (source.kind === "object" && !this.isStrict) || this.fits(STRING, wanted.key);
      return this.require(isEmpty || (isUnsure && source.kind !== "array"), source, target);
    }
    if (source.kind === "class") return undefined;
    return firstMismatch(held, (key) => {
      const values = membersOf(context.memberOf(source, key)?.type ?? UNKNOWN).filter((member) => !isNil(member));
      return values.length === 0 || values.some((value) => this.fits(value, wanted.value))
        ? undefined
        : within(key, differs(values[0]!, wanted.value));
    });
  }

  private toTuple(source: Type, target: TupleType): Result {
    const element = this.context.indexersOf(source).find(({ key }) => this.fits(INTEGER, key))?.value;
    return firstMismatch(target.elements, (wanted, index) => {
      const found = this.context.memberOf(source, index + 1)?.type;
      if (found) return within(index + 1, this.compare(found, wanted));
      if (source.kind === "tuple") return within(index + 1, this.compare(restElementOf(source) ?? NIL, wanted));
      if (!element) return this.require(source.kind === "object" && !this.isStrict, source, target);
      return this.require(this.fits(element, wanted) || this.fits(wanted, element), source, target);
    });
  }

  private toFunction(source: Type, target: Type): Result {
    if (source.kind === "function") return undefined;
    const signatures = this.context.signaturesOf(source);
    if (target.kind !== "signature") return this.require(signatures.length > 0, source, target);
    // With several overloads, each may take only some of what the target passes, so an overlap is enough.
    const isSound = this.depth === 1 && signatures.length === 1;
    const fits = (given: Type, wanted: Type): boolean => this.fits(given, wanted);
    const faults = signatures.map((each) => faultOfSignature(this.context, each, target, fits, isSound));
    if (faults.includes(undefined)) return undefined;
    const [first] = faults;
    return { ...differs(source, target), refusal: isSound && first !== "results" ? first : undefined };
  }
}
