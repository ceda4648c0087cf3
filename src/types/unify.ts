/** Infers type arguments by matching a pattern that mentions type parameters against an actual type. */
import { isAssignable, isStructural, isWildcard } from "./assignable.ts";
import { lineageOf, type TypeContext } from "./context.ts";
import { bindAll, erase, fallbackOf, freeParametersOf, generalise, parametersTakenBy } from "./generics.ts";
import { entriesOf, fieldOf, listElementOf, unpackOf } from "./indexing.ts";
import { NO_VALUES, namedPackOf, packOf, spreadOf, UNKNOWN_VALUES } from "./make.ts";
import { refine, TYPE_BY_NAME } from "./narrow.ts";
import { dropFirst, flatten, mapValues, restElementOf, rowsOf, valueAt, valueInRow } from "./packs.ts";
import { INTEGER, isGradual, isNil, NEVER, NIL, NUMBER, UNKNOWN } from "./primitives.ts";
import { substitute } from "./substitute.ts";
import type {
  Bindings,
  CaptureType,
  NamedType,
  PackType,
  Sequence,
  SignatureType,
  Type,
  TypeParameter,
  UnionType,
} from "./type.ts";
import { filterUnion, fixLiterals, joinOf, mapUnion, membersOf, NO_TYPES, optional, unionOf, widen } from "./union.ts";

/** Nesting that is matched, which also ends recursive aliases. */
const MAX_DEPTH = 10;
/** Functions that return functions, each of which may be the first to take a type parameter. */
const MAX_CURRYING = 4;

/** Values, with the names of the parameters that they are, if they are. */
type Values = Sequence & { readonly names?: readonly string[] | undefined };

export class Unifier {
  readonly bindings = new Map<Type, Type>();
  /** The type parameters of generic arguments that nothing here decides. Bindings may mention them. */
  private readonly floating: TypeParameter[] = [];
  private readonly seen = new Set<string>();
  private depth = 0;

  constructor(
    private readonly context: TypeContext,
    private readonly parameters: readonly TypeParameter[],
    /** Keeps every literal, as matching in a conditional type must. */
    private readonly isExact: boolean = false,
    /** The type parameters that stand for a position, as in `std.Select`, and so must stay literals. */
    private readonly positions: readonly Type[] = NO_TYPES,
  ) {}

  /** With each unbound parameter as its default, else its constraint, else unknown. */
  solution(): Map<Type, Type> {
    const solved = this.solve([]);
    for (const [parameter, type] of solved) solved.set(parameter, erase(this.context, type, this.floating));
    return solved;
  }

  /** Fills in a call's results. A function among them stays generic in what only its own callers can decide. */
  applyTo(results: Type, others: Bindings): Type {
    const functions = rowsOf(results).flatMap(({ elements }) => elements.flatMap((each) => this.functionsIn(each)));
    const taken = functions.flatMap(parametersTakenBy);
    const deferred = this.parameters.filter(
      (each) => taken.includes(each) && !this.bindings.has(each) && !this.context.defaultOf(each),
    );
    const values = this.context.expand(substitute(results, new Map([...this.solve(deferred), ...others])));
    const open = [...deferred.filter(({ origin }) => "file" in origin), ...this.floating];
    return open.length === 0 ? values : mapValues(values, (value) => generalise(this.context, value, open));
  }

  /** The functions that a value may be, and those that they return in turn. */
  private functionsIn(value: Type, depth: number = 0): SignatureType[] {
    if (!value.isGeneric || depth >= MAX_CURRYING) return [];
    return membersOf(value.kind === "computed" ? NEVER : this.context.expand(value)).flatMap((each) =>
      each.kind === "signature" ? [each, ...this.functionsIn(valueAt(each.results, 0), depth + 1)] : [],
    );
  }

  private solve(deferred: readonly TypeParameter[]): Map<Type, Type> {
    const solved = new Map(this.bindings);
    for (const parameter of this.parameters) {
      // A class's parameter that nothing binds is still that of the class around the call.
      if (solved.has(parameter) || "typeName" in parameter.origin || deferred.includes(parameter)) continue;
      const isPosition = this.positions.includes(parameter) && !this.context.defaultOf(parameter);
      solved.set(parameter, isPosition ? NIL : substitute(fallbackOf(this.context, parameter), solved));
    }
    return solved;
  }

  match(pattern: Type, actual: Type): void {
    if (!pattern.isGeneric || this.depth >= MAX_DEPTH) return;
    const key = `${pattern.id},${actual.id}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.depth++;
    this.matchOpened(pattern, actual);
    this.depth--;
  }

  /** Matches for the sake of the parameters that are still unbound, and leaves the others as they are. */
  fillIn(pattern: Sequence, actual: Values): void {
    const fixed = new Map(this.bindings);
    this.matchSequence(pattern, actual);
    for (const [parameter, type] of this.bindings) {
      if (fixed.has(parameter)) this.bindings.set(parameter, fixed.get(parameter)!);
      else if (type === UNKNOWN) this.bindings.delete(parameter);
    }
  }

  /** Values against patterns, position by position; a spread takes all that are left. */
  matchSequence(pattern: Sequence, actual: Values): void {
    pattern.elements.forEach((element, index) => {
      if (index < actual.elements.length || actual.rest) this.match(element, valueInRow(actual, index));
    });
    const remaining = dropFirst(actual, pattern.elements.length);
    const names = actual.names?.slice(pattern.elements.length);
    const spread = pattern.rest?.kind === "spread" ? pattern.rest.operand : undefined;
    if (spread?.kind === "computed" && spread.operator === "followedBy") {
      const [head, tail] = spread.args as [Type, PackType];
      const split = remaining.elements.length - tail.elements.length;
      if (split < 0 || remaining.rest) return;
      this.matchSequence(
        { elements: [], rest: spreadOf(head) },
        { elements: remaining.elements.slice(0, split), rest: undefined, names },
      );
      this.matchSequence(tail, dropFirst(remaining, split));
    } else if (pattern.rest?.kind === "spread") {
      const kept = this.keepsLiterals(pattern.rest.operand) ? remaining.elements : remaining.elements.map(widen);
      if (!this.bindings.has(pattern.rest.operand))
        this.bind(pattern.rest.operand, namedPackOf({ elements: kept, rest: remaining.rest }, names));
    } else if (pattern.rest) {
      for (const value of [...remaining.elements, restElementOf(remaining)]) if (value) this.match(pattern.rest, value);
    }
  }

  private matchOpened(pattern: Type, actual: Type): void {
    switch (pattern.kind) {
      case "parameter":
        this.bind(pattern, this.keepsLiterals(pattern) ? actual : this.decay(actual));
        return;
      case "capture":
        this.bind(pattern.parameter, this.captured(pattern, actual));
        return;
      case "computed":
        if (pattern.operator === "const") this.bind(pattern.args[0]!, fixLiterals(actual));
        else if (pattern.operator === "guard" && actual.kind === "computed")
          this.match(pattern.args[0]!, actual.args[0]!);
        return;
      case "union":
        this.matchUnion(pattern, actual);
        return;
      case "intersection":
        for (const member of pattern.members) this.match(member, actual);
        return;
      case "alias":
        if (actual.kind === "alias" && actual.name === pattern.name) this.matchArguments(pattern, actual);
        else this.match(this.context.expand(pattern), actual);
        return;
    }
    if (actual === NEVER) this.bindAllIn(pattern, NEVER);
    for (const member of membersOf(this.context.expand(actual))) {
      const constraint = member.kind === "parameter" ? this.context.constraintOf(member) : undefined;
      if (constraint) this.match(pattern, constraint);
      else if (isGradual(member)) this.bindAllIn(pattern, member);
      else if (!isNil(member) && !isWildcard(member)) this.matchStructure(pattern, member);
    }
  }

  private matchStructure(pattern: Type, actual: Type): void {
    const { context } = this;
    switch (pattern.kind) {
      case "array":
        // Names are wanted as they are written, and the elements of a list are widened.
        if (pattern.element.kind === "capture" && actual.kind === "object")
          for (const key of context.keysOf(actual))
            this.match(pattern.element, context.memberOf(actual, key)?.type ?? UNKNOWN);
        else this.match(pattern.element, listElementOf(context, actual));
        break;
      case "map":
        this.matchEntries(pattern.key, pattern.value, actual);
        break;
      case "tuple":
        this.matchSequence(pattern, unpackOf(context, actual));
        break;
      case "shape":
        this.matchFields(pattern, actual);
        for (const { key, value } of pattern.indexers) this.matchEntries(key, value, actual);
        break;
      case "class": {
        const same = lineageOf(context, actual).find((each) => each.kind === "class" && each.name === pattern.name);
        if (same?.kind === "class") this.matchArguments(pattern, same);
        else if (isStructural(actual)) this.matchFields(pattern, actual);
        if (!same) for (const parent of context.parentsOf(pattern)) this.match(parent, actual);
        break;
      }
      case "signature": {
        const [signature] = context.signaturesOf(actual);
        if (signature) this.matchSignature(pattern, signature);
      }
    }
  }

  private matchEntries(key: Type, value: Type, actual: Type): void {
    const entries = entriesOf(this.context, actual);
    this.match(key, entries.key);
    this.match(value, entries.value);
  }

  private matchFields(pattern: Type, actual: Type): void {
    for (const key of this.context.keysOf(pattern)) {
      const wanted = this.context.memberOf(pattern, key);
      const found = wanted?.source === "field" && wanted.type.isGeneric && fieldOf(this.context, actual, key);
      if (found) this.match(wanted.type, found);
    }
  }

  private matchArguments(pattern: NamedType, actual: NamedType): void {
    pattern.args.forEach((argument, index) => {
      const given = actual.args[index];
      if (given && argument.kind === "parameter") this.bind(argument, given);
      else if (given?.kind === "pack" && argument.kind === "pack") this.matchSequence(argument, given);
      else if (given) this.match(argument, given);
    });
  }

  private matchSignature(pattern: SignatureType, generic: SignatureType): void {
    const actual = this.instantiateAgainst(generic, pattern);
    const wanted = parametersOf(pattern);
    // A pack has only types, so a parameter that goes into one stays optional by its nil.
    const isPacked = (index: number): boolean => wanted.rest?.kind === "spread" && index >= wanted.elements.length;
    const given = actual.signature.parameters.map(({ type, isOptional }, index) =>
      isOptional && isPacked(index) && type !== UNKNOWN ? optional(type) : type,
    );
    // What a callback accepts only bounds a parameter, so anything that it was given first stands.
    const names = actual.signature.parameters.map(({ name }) => name);
    this.fillIn(wanted, { elements: given, rest: actual.signature.rest, names });
    if (!pattern.results.isGeneric) return;
    const results = flatten(substitute(this.context.expand(generic.results), actual.bindings));
    const expected = pattern.results.kind === "pack" ? pattern.results : flatten(pattern.results);
    this.matchSequence(expected, results === NO_VALUES && !expected.rest ? packOf([valueInRow(results, 0)]) : results);
  }

  /** A generic function passed as a callback takes its type arguments from what the callback is given. */
  private instantiateAgainst(
    generic: SignatureType,
    pattern: SignatureType,
  ): { signature: SignatureType; bindings: Map<Type, Type> } {
    if (generic.typeParameters.length === 0) return { signature: generic, bindings: new Map() };
    const inner = new Unifier(this.context, generic.typeParameters);
    const undecided = parametersTakenBy(pattern).filter(
      (each) => this.parameters.includes(each) && !this.bindings.has(each),
    );
    const given = substitute(pattern, new Map([...this.solve([]), ...bindAll(undecided, UNKNOWN)])) as SignatureType;
    inner.matchSequence(parametersOf(generic), parametersOf(given));
    const bindings = inner.solution();
    // Where that is still open, as for a wrapper, its type parameters pass into the bindings.
    for (const parameter of undecided.length > 0 ? parametersTakenBy(generic) : []) {
      const bound = inner.bindings.get(parameter) ?? UNKNOWN;
      if (!generic.typeParameters.includes(parameter) || (bound !== UNKNOWN && bound !== UNKNOWN_VALUES)) continue;
      bindings.delete(parameter);
      this.floating.push(parameter);
    }
    return { signature: substitute(generic, bindings) as SignatureType, bindings };
  }

  /** What the plain members of the pattern cover is not for its generic ones, and a bare parameter takes the rest. */
  private matchUnion(pattern: UnionType, actual: Type): void {
    const plain = filterUnion(pattern, (member) => !member.isGeneric);
    let left = refine(this.context, actual, (member) =>
      !isWildcard(member) && isAssignable(this.context, member, plain, "strict") ? NEVER : member,
    );
    const generic = pattern.members.filter((member) => member.isGeneric);
    for (const member of generic.filter(({ kind }) => kind !== "parameter" && kind !== "capture")) {
      const fits = (each: Type): boolean => !isWildcard(each) && isAssignable(this.context, each, member, "strict");
      const taken = refine(this.context, left, (each) => (fits(each) || generic.length === 1 ? each : NEVER));
      if (taken !== NEVER) this.match(member, taken);
      left = refine(this.context, left, (each) => (fits(each) ? NEVER : each));
    }
    const bare = generic.filter(({ kind }) => kind === "parameter" || kind === "capture");
    const isName = membersOf(left).every((each) => each.kind === "literal" && typeof each.value === "string");
    const taker = bare.find(({ kind }) => (kind === "capture") === isName) ?? bare[0];
    if (taker && left !== NEVER) this.match(taker, left);
  }

  /** The type named by a string, or by the name of the argument's own type. */
  private captured(capture: CaptureType, actual: Type): Type {
    return mapUnion(actual, (member) => {
      if (isNil(member) || isGradual(member)) return member;
      const expanded = this.context.expand(member);
      if (member.kind === "alias" && expanded !== member && expanded.kind !== "shape")
        return this.captured(capture, expanded);
      const isNamed = member.kind === "class" || member.kind === "enum" || member.kind === "alias";
      const name = member.kind === "literal" ? member.value : isNamed && member.name;
      if (typeof name !== "string") return UNKNOWN;
      const whole = capture.prefix + name + capture.suffix;
      return whole === "integer" ? INTEGER : (TYPE_BY_NAME.get(whole) ?? this.context.typeNamed(whole) ?? UNKNOWN);
    });
  }

  /** `K extends keyof T` would be useless if `"id"` became `string`; `T: number` would be wrong if `1` stayed. */
  private keepsLiterals(parameter: Type): boolean {
    if (this.isExact || parameter.kind !== "parameter" || parameter.isConst) return true;
    if (this.positions.includes(parameter)) return true;
    const constraint = this.context.constraintOf(parameter);
    return constraint !== undefined && constraint !== NUMBER && constraint !== INTEGER;
  }

  /** A literal argument decays even if it was declared; one inside a declared array or map is part of that type. */
  private decay(type: Type): Type {
    return type.kind === "literal" && this.depth === 1 ? type.base : widen(type);
  }

  private bindAllIn(pattern: Type, type: Type): void {
    for (const parameter of freeParametersOf(pattern)) {
      if (this.parameters.includes(parameter) && !this.bindings.has(parameter)) this.bindings.set(parameter, type);
    }
  }

  private bind(parameter: Type, given: Type): void {
    if (parameter.kind !== "parameter" || !this.parameters.includes(parameter)) return;
    const type = parameter.isConst ? fixLiterals(given) : given;
    const known = this.bindings.get(parameter);
    // In `merge({}, options)`, the type argument should come from `options` and not from the empty table.
    const isDeclared = type.kind === "class" || (isStructural(type) && type.kind !== "object");
    const isOutranked = known?.kind === "object" && isDeclared && this.context.keysOf(known).length === 0;
    if (known === undefined || known === UNKNOWN || known === NEVER || isOutranked) this.bindings.set(parameter, type);
    else if (
      known.kind !== "pack" &&
      !isAssignable(this.context, type, known, isStructural(type) ? "lenient" : "strict")
    ) {
      this.bindings.set(parameter, this.isExact ? unionOf([known, type]) : joinOf([known, type]));
    }
  }
}

export function parametersOf({ parameters, rest }: SignatureType): Sequence {
  return { elements: parameters.map(({ type }) => type), rest };
}
