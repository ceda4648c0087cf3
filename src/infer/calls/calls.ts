/** What a call gives. */

import type { SourceFile } from "../../index/source-file.ts";
import type { CallExpr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { packOf, signatureOf, UNKNOWN_VALUES } from "../../types/make.ts";
import { mayBeNil, withoutNil } from "../../types/narrow.ts";
import { joinRows, mapValues } from "../../types/packs.ts";
import { ANY, NEVER, NIL, SELF, UNKNOWN } from "../../types/primitives.ts";
import { substituteSignature } from "../../types/substitute.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import { unionOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { applyTypeFunction } from "../declarations/expand.ts";
import { withinScope } from "../declarations/scope.ts";
import { nodeQuery, VALUES_CYCLE } from "../queries.ts";
import { NO_SIGNATURES } from "./callables.ts";
import { resultFromArgument } from "./echoes.ts";
import { intrinsicNameOf, intrinsicResults } from "./intrinsics.ts";
import type { Invocation } from "./invocation.ts";
import { invocationOf } from "./invocation.ts";
import { chooseOverloads } from "./overloads.ts";
import { matchArguments } from "./type-arguments.ts";

export const callResults = nodeQuery("callResults", VALUES_CYCLE, (db, file, call: CallExpr): Type => {
  const invocation = invocationOf(db, file, call);
  const callee = db.typeOf(file, call.callee);
  const special = db.modelOf(file).builtins.nameOf(call.callee);
  // By name first: `runtime.special`, a test library's `assert` and a project's patches hide the standard type.
  const intrinsic = special === undefined ? undefined : intrinsicResults(db, special, invocation);
  const results = intrinsic ?? withinScope(db, file, call, invoke(db, callee, invocation));
  return call.isSafe && mayBeNil(db, callee) ? joinRows([results, packOf([NIL])]) : results;
});

export function invoke(db: Analysis, callee: Type, invocation: Invocation): Type {
  const callees = receiversOf(db, callee);
  if (callees.length === 0) return callee === NEVER ? NEVER : UNKNOWN_VALUES;
  const results: Type[] = [];
  for (const each of callees) {
    const name = intrinsicNameOf(db, each);
    const guessed = db.isGuessing && !name ? db.guessedResults(each, invocation) : undefined;
    const known = each === ANY ? ANY_VALUES : (guessed ?? (name && intrinsicResults(db, name, invocation)));
    const chosen = known ? undefined : chooseOverloads(db, db.signaturesOf(each), invocation.args);
    if (chosen?.length) for (const signature of chosen) results.push(resultsOf(db, signature, invocation));
    // In `string|fun(): string` the string is not what is called.
    else if (!isScalar(each)) results.push(known || UNKNOWN_VALUES);
  }
  return results.length === 1 ? results[0]! : results.length === 0 ? UNKNOWN_VALUES : joinRows(results);
}

const ANY_VALUES = packOf([], ANY);

const ONE_UNKNOWN = packOf([UNKNOWN]);

function resultsOf(db: Analysis, signature: SignatureType, invocation: Invocation): Type {
  const results = signature.results.kind === "computed" ? db.expand(signature.results) : signature.results;
  const closure = signature.results.kind === "computed" ? signature.results.args[0] : undefined;
  const echoed = closure?.kind === "closure" && results === ONE_UNKNOWN && resultFromArgument(db, closure, invocation);
  if (echoed) return packOf([echoed]);
  if (!results.isGeneric) return db.expand(results);
  const unifier = matchArguments(db, signature, invocation.args, invocation.typeArguments);
  const instantiated = unifier.applyTo(results, new Map([[SELF, selfAt(db, signature, invocation)]]));
  return mapValues(instantiated, (value) => applyTypeFunction(db, value));
}

function selfAt(db: Analysis, signature: SignatureType, invocation: Invocation, before?: number): Type {
  const { args } = invocation;
  const passesSelf = args.count > 0 && before !== 0 && signature.parameters[0]?.name === "self";
  return passesSelf ? withoutNil(db, args.typeAt(0)) : invocation.owner();
}

/** A signature with the call's type arguments filled in, as they are known when the argument at `before` is typed. */
export function instantiate(
  db: Analysis,
  signature: SignatureType,
  invocation: Invocation,
  before?: number,
): SignatureType {
  if (!signature.isGeneric) return signature;
  const bindings = matchArguments(db, signature, invocation.args, invocation.typeArguments, before).solution();
  return substituteSignature(signature, bindings.set(SELF, selfAt(db, signature, invocation, before)));
}

/** A written call as diagnostics and editor features see it. */
export interface ResolvedCall {
  readonly callee: Type;
  readonly invocation: Invocation;
  /** Those of every member of the callee's type, main ones first, as they are declared. */
  readonly signatures: readonly SignatureType[];
  /** One of `signatures`: the best for these arguments, whether or not they fit. `instantiate` fills it in. */
  readonly chosen: SignatureType | undefined;
  /** `chosen`, and the others that the call may mean where an argument leaves it open. */
  readonly candidates: readonly SignatureType[];
  /** The callee may also be something of which nothing is known, so no fault in the arguments is certain. */
  readonly isOpen: boolean;
}

export function resolveCall(db: Analysis, file: SourceFile, call: CallExpr): ResolvedCall {
  return resolveInvocation(db, db.typeOf(file, call.callee), invocationOf(db, file, call));
}

export function resolveInvocation(db: Analysis, callee: Type, invocation: Invocation): ResolvedCall {
  let signatures = NO_SIGNATURES;
  let isOpen = false;
  for (const member of receiversOf(db, callee)) {
    const own = db.signaturesOf(member);
    signatures = signatures.length === 0 ? own : [...signatures, ...own];
    isOpen ||= own.length === 0 && !isScalar(member);
  }
  if (signatures.some(({ isGeneric }) => isGeneric)) signatures = specialised(db, callee, signatures, invocation);
  const candidates = chooseOverloads(db, signatures, invocation.args);
  return { callee, invocation, signatures, chosen: candidates[0], candidates, isOpen };
}

/** Generic signatures that one argument pins down for the others. */
function specialised(
  db: Analysis,
  callee: Type,
  signatures: readonly SignatureType[],
  invocation: Invocation,
): readonly SignatureType[] {
  if (intrinsicNameOf(db, callee) === "table.insert") return forListOf(db, signatures, invocation);
  return signatures.map((signature) => forCallbackOf(db, signature, invocation));
}

/** Elsewhere a type parameter widens to cover its arguments, but what goes into a declared list must fit it. */
function forListOf(db: Analysis, signatures: readonly SignatureType[], { args }: Invocation): readonly SignatureType[] {
  const list = args.count > 1 ? db.expand(args.typeAt(0)) : undefined;
  if (list?.kind !== "array") return signatures;
  return signatures.map((signature) => {
    // A written nil may be inserted, but the value may not be left out: a number would then pass for a position.
    const element = signature.parameters.length > args.count ? list.element : unionOf([list.element, NIL]);
    return substituteSignature(signature, new Map(signature.typeParameters.map((each) => [each, element])));
  });
}

/** In `spawn(f, ...)`, where both share a pack, the further arguments must be what a named `f` takes. */
function forCallbackOf(db: Analysis, signature: SignatureType, { args }: Invocation): SignatureType {
  const { rest, parameters } = signature;
  if (rest?.kind !== "spread") return signature;
  const position = parameters.findIndex(
    ({ type }) => type.kind === "signature" && type.rest === rest && !type.parameters[0],
  );
  if (position < 0 || position >= args.count) return signature;
  const [only, ...others] = args.exprAt(position)?.kind === "Function" ? [] : db.signaturesOf(args.typeAt(position));
  if (!only || others.length > 0 || only.typeParameters.length > 0 || only.parameters[0]?.type === SELF)
    return signature;
  return signatureOf({ ...signature, parameters: [...parameters, ...only.parameters], rest: only.rest ?? UNKNOWN });
}

function isScalar({ kind }: Type): boolean {
  return kind === "string" || kind === "boolean" || kind === "number" || kind === "integer" || kind === "literal";
}
