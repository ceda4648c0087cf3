import { isAssignable, isWildcard, type Rigour } from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import { fieldOf } from "../../types/indexing.ts";
import { withoutNil } from "../../types/narrow.ts";
import { FUNCTION, isGradual, isNil, TABLE, UNKNOWN } from "../../types/primitives.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import { isLoose, membersOf, nonLiteralsOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { type Arguments, argumentsWith, someArgument } from "./arguments.ts";
import { type CallProblem, parameterTypeAt, problemsWith } from "./problems.ts";

/** The overloads that suit the arguments best: one, unless an unknown argument or a union leaves it open. The main one first. */
export function chooseOverloads(
  db: Analysis,
  signatures: readonly SignatureType[],
  args: Arguments,
): readonly SignatureType[] {
  return signatures.length < 2 ? signatures : chooseAmong(db, signatures, args);
}

function chooseAmong(db: Analysis, signatures: readonly SignatureType[], args: Arguments): readonly SignatureType[] {
  // Strictly, a loose union fits only an overload that takes all of it, although the value is just one of its members.
  const hasLoose = someArgument(args, isLoose);
  for (const rigour of hasLoose ? (["lenient"] as const) : (["strict", "lenient"] as const)) {
    const fitting = signatures.filter((signature) => problemsWith(db, signature, args, rigour).length === 0);
    if (fitting.length === 0) continue;
    const tied = best(fitting, (signature) => closeness(db, signature, args));
    return tied.length === 1 || isLeftOpen(db, tied, args, rigour) ? tied : [mostSpecific(db, tied, args)];
  }
  const shared = overloadsSharing(db, signatures, args);
  if (shared) return shared;
  // None fits, perhaps because the call is half typed: too few arguments are then the least of faults.
  const cost = (problem: CallProblem): number => (problem.kind === "missing" ? 1 : problem.kind === "mismatch" ? 2 : 4);
  return best(
    signatures,
    (each) => -problemsWith(db, each, args).reduce((sum, problem) => sum + cost(problem), 0),
  ).slice(0, 1);
}

/** Whether the overloads differ at an argument of which too little is known, so that the call may mean any of them. */
function isLeftOpen(db: Analysis, signatures: readonly SignatureType[], args: Arguments, rigour: Rigour): boolean {
  for (let position = 0; position < args.count; position++) {
    const given = db.expand(args.typeAt(position));
    const isVague =
      rigour === "lenient" || given === TABLE || given === FUNCTION || nonLiteralsOf(given).some(isWildcard);
    const wanted = signatures.map((each) => withoutNil(db, parameterTypeAt(each, position) ?? UNKNOWN));
    if (isVague && wanted.some((each) => each !== wanted[0])) return true;
  }
  return args.overflow().rest !== undefined && signatures.some(({ parameters }) => parameters.length > args.count);
}

/** The one whose parameters take least. Among equals, the first. */
function mostSpecific(db: Analysis, signatures: readonly SignatureType[], args: Arguments): SignatureType {
  const isWithin = (narrow: SignatureType, wide: SignatureType): boolean => {
    for (let position = 0; position < args.count; position++) {
      const [inner, outer] = [narrow, wide].map((each) => db.expand(parameterTypeAt(each, position) ?? UNKNOWN)) as [
        Type,
        Type,
      ];
      // `table`, `function` and `any` are assignable to narrower types, but must not count as more specific than those.
      const isBroad =
        withoutNil(db, inner) !== withoutNil(db, outer) &&
        nonLiteralsOf(inner).some((each) => each === TABLE || each === FUNCTION || isGradual(each));
      if (!isGradual(outer) && (isBroad || !isAssignable(db, inner, outer, "strict"))) return false;
    }
    return true;
  };
  return signatures.reduce((kept, each) => (isWithin(each, kept) && !isWithin(kept, each) ? each : kept));
}

/** An argument whose union has more members than this is not tried member by member. */
const MAX_SHARED_MEMBERS = 16;

/** The overloads that between them take each member of an argument's union, if they do. */
export function overloadsSharing(
  db: Analysis,
  signatures: readonly SignatureType[],
  args: Arguments,
): SignatureType[] | undefined {
  for (let split = 0; split < args.count; split++) {
    const members = membersOf(db.expand(args.typeAt(split)));
    if (members.length < 2 || members.length > MAX_SHARED_MEMBERS) continue;
    const takers = members.map((member) => {
      const one = argumentsWith(args, split, member);
      const fitting = signatures.filter((signature) => problemsWith(db, signature, one).length === 0);
      return fitting.length > 0 ? best(fitting, (signature) => closeness(db, signature, one))[0] : undefined;
    });
    if (takers.every((taker) => taker !== undefined)) return [...new Set(takers)];
  }
  return undefined;
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  if (items.length === 1) return [...items];
  const scores = items.map(score);
  const highest = Math.max(...scores);
  return items.filter((_, index) => scores[index] === highest);
}

/**
 * A literal that matches counts most, then a parameter that says anything, then a narrow one, then a named one rather
 * than `...`, then having none left over.
 */
function closeness(db: Analysis, signature: SignatureType, args: Arguments): number {
  let score = 0;
  for (let position = 0; position < args.count; position++) {
    const given = db.expand(args.typeAt(position));
    const wanted = membersOf(db.expand(parameterTypeAt(signature, position) ?? UNKNOWN));
    if (isWildcard(given)) continue;
    const isLiteral =
      given.kind === "literal" && wanted.some((each) => each.kind === "literal" && each.value === given.value);
    if (isLiteral) score += wanted.every(({ kind }) => kind === "literal") ? 1000 : 500;
    else if (wanted.some(isWildcard)) continue;
    else score += 100 + (given.kind === "object" ? likeness(db, given, wanted) : exactness(db, given, wanted));
    if (position < signature.parameters.length) score += 10;
  }
  const hasUnknown = someArgument(args, isWildcard);
  const slack = Math.max(0, signature.parameters.length - args.count) + (signature.rest ? 1 : 0);
  return hasUnknown ? score : score - slack;
}

/**
 * Scores an unannotated table as an argument: highest for a type that lists its keys, then for `table`, and lowest for
 * a type that lists none of them.
 */
function likeness(db: Analysis, table: Type, wanted: readonly Type[]): number {
  const keys = db.keysOf(table).slice(0, MAX_COMPARED_KEYS);
  const scores = wanted.map((each) => {
    if (each.kind !== "class" && each.kind !== "shape") return isNil(each) ? -1 : 0;
    if (keys.length === 0) return 0;
    return keys.every((key) => fieldOf(db, each, key)) ? 10 : keys.some((key) => fieldOf(db, each, key)) ? 5 : -1;
  });
  return Math.max(exactness(db, table, wanted) || -1, ...scores);
}

const MAX_COMPARED_KEYS = 16;

/** Highest for the argument's own type alone, and less with each step up its ancestors. */
function exactness(db: Analysis, given: Type, wanted: readonly Type[]): number {
  const steps = lineageOf(db, given.kind === "literal" ? given.base : given).findIndex((each) => wanted.includes(each));
  const isAlone = wanted.filter((each) => !isNil(each)).length === 1;
  return steps < 0 ? 0 : Math.max(0, 60 - 10 * steps) + (isAlone ? 5 : 0);
}
