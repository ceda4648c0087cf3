/**
 * A program with types: what diagnostics, editor features and documentation all ask their questions of.
 *
 * Inference is recursive, but its imports are not. They run one way, from `values/` over `calls/` and `tables/` to
 * `declarations/`, and a question that leads back is asked by name of this class.
 */

import type { MemberKey, Write } from "../index/assignments.ts";
import { Program } from "../index/program.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Binding, Expr, FunctionExpr } from "../syntax/ast.ts";
import type { TypeNode } from "../syntax/doc-ast.ts";
import type { Member, TypeContext } from "../types/context.ts";
import { releaseTypes } from "../types/intern.ts";
import type { ClosureType, Indexer, SignatureType, Type, TypeParameter } from "../types/type.ts";
import { forgetRecentUnions } from "../types/union.ts";
import { signaturesOf } from "./calls/callables.ts";
import { invoke } from "./calls/calls.ts";
import type { Invocation } from "./calls/invocation.ts";
import { annotationType } from "./declarations/annotations.ts";
import { parentsOfClass } from "./declarations/classes.ts";
import { enumMemberType, expand } from "./declarations/expand.ts";
import { boundOf, type Located, typeNamed } from "./declarations/type-names.ts";
import { cParentsOf } from "./ffi/library.ts";
import { cIndexersOf, cKeysOf, cMemberOf, cSignaturesOf, isCValue, isFromC } from "./ffi/values.ts";
import { guessedArgument } from "./guesses/callers.ts";
import { guessedWrites } from "./guesses/distant-writes.ts";
import type { Effects } from "./guesses/effects.ts";
import { effectsOnTable, guessedResults } from "./guesses/helpers.ts";
import { guessedGlobal } from "./guesses/unseen.ts";
import type { TableType } from "./tables/addresses.ts";
import type { Factory } from "./tables/constructors.ts";
import { factoryOf, providedNew } from "./tables/constructors.ts";
import { indexersOf } from "./tables/indexers.ts";
import { keysOf, memberOf, ownMember } from "./tables/members.ts";
import { prototypesOf } from "./tables/objects.ts";
import { typeOf, valuesOf } from "./values/expressions.ts";
import { verdictOf } from "./values/guards.ts";
import { overriddenMethod } from "./values/implemented.ts";
import type { Suspect, Verdict } from "./values/narrowing.ts";
import { inferredResults, moduleType } from "./values/results.ts";
import { declaredType, sourceType, storedType, variableType } from "./values/writes.ts";

export class Analysis extends Program implements TypeContext {
  private focus: { readonly file: SourceFile; readonly types: (Type | undefined)[] } | undefined = undefined;

  constructor(...options: ConstructorParameters<typeof Program>) {
    super(...options);
    forgetRecentUnions();
  }

  /** Runs work that asks for the types of one file's expressions many times over, and makes no change. */
  focusingOn<Result>(file: SourceFile, work: () => Result): Result {
    const outer = this.focus;
    this.focus = { file, types: new Array(this.modelOf(file).units.idLimit) };
    try {
      return work();
    } finally {
      this.focus = outer;
    }
  }

  /** The types found so far in the file in focus, by node id. A query gets none, since it must record what it reads. */
  knownTypesOf(file: SourceFile): (Type | undefined)[] | undefined {
    return this.focus?.file === file && !this.isInQuery && !this.isGuessing ? this.focus.types : undefined;
  }

  /** Whether the answers now may be guesses. `guesses/layers.ts` turns that on, and no rule ever does. */
  get isGuessing(): boolean {
    return this.layer > 0;
  }

  protected override afterCollection(): void {
    releaseTypes(this.files());
  }

  expand(type: Type): Type {
    return expand(this, type);
  }

  memberOf(type: Type, key: MemberKey): Member | undefined {
    return (isFromC(type) && cMemberOf(this, type, key)) || memberOf(this, type, key);
  }

  keysOf(type: Type): readonly MemberKey[] {
    return isFromC(type) ? [...new Set([...cKeysOf(this, type), ...keysOf(this, type)])] : keysOf(this, type);
  }

  indexersOf(type: Type): readonly Indexer[] {
    return isCValue(type) ? cIndexersOf(this, type) : indexersOf(this, type);
  }

  parentsOf(type: Type): readonly Type[] {
    if (type.kind === "class") return isCValue(type) ? cParentsOf(this, type) : parentsOfClass(this, type);
    return type.kind === "object" ? prototypesOf(this, type) : [];
  }

  signaturesOf(type: Type): readonly SignatureType[] {
    const inC = isCValue(type) ? cSignaturesOf(this, type) : undefined;
    return inC?.length ? inC : signaturesOf(this, type);
  }

  constraintOf(parameter: TypeParameter): Type | undefined {
    return boundOf(this, parameter, "constraint");
  }

  defaultOf(parameter: TypeParameter): Type | undefined {
    return boundOf(this, parameter, "fallback");
  }

  typeOf(file: SourceFile, expr: Expr): Type {
    return typeOf(this, file, expr);
  }

  valuesOf(file: SourceFile, expr: Expr): Type {
    return valuesOf(this, file, expr);
  }

  storedType(file: SourceFile, write: Write): Type {
    return storedType(this, file, write);
  }

  sourceType(file: SourceFile, write: Write): Type {
    return sourceType(this, file, write);
  }

  declaredType(file: SourceFile, write: Write): Type | undefined {
    return declaredType(this, file, write);
  }

  variableType(file: SourceFile, binding: Binding): Type {
    return variableType(this, file, binding);
  }

  moduleType(file: SourceFile): Type {
    return moduleType(this, file);
  }

  inferredResults(closure: ClosureType): Type {
    return inferredResults(this, closure);
  }

  verdictOf(closure: ClosureType, suspect: Suspect): Verdict | undefined {
    return verdictOf(this, closure, suspect);
  }

  overriddenMethod(file: SourceFile, func: FunctionExpr): Type | undefined {
    return overriddenMethod(this, file, func);
  }

  invoke(callee: Type, invocation: Invocation): Type {
    return invoke(this, callee, invocation);
  }

  ownMember(type: TableType, key: MemberKey): Member | undefined {
    return ownMember(this, type, key);
  }

  factoryOf(type: TableType): Factory | undefined {
    return factoryOf(this, type);
  }

  providedNew(type: TableType): SignatureType | undefined {
    return providedNew(this, type);
  }

  guessedArgument(closure: ClosureType, position: number): Type | undefined {
    return guessedArgument(this, closure, position);
  }

  guessedResults(callee: Type, invocation: Invocation): Type | undefined {
    return guessedResults(this, callee, invocation);
  }

  guessedWrites(type: TableType, key: MemberKey): Located<Write>[] {
    return guessedWrites(this, type, key);
  }

  guessedGlobal(file: SourceFile, name: string): Type | undefined {
    return guessedGlobal(this, file, name);
  }

  effectsOn(type: TableType): Effects {
    return effectsOnTable(this, type);
  }

  annotationType(file: SourceFile, node: TypeNode): Type {
    return annotationType(this, file, node);
  }

  enumMemberType(file: SourceFile, name: string): Type | undefined {
    return enumMemberType(this, file, name);
  }

  typeNamed(name: string): Type | undefined {
    return typeNamed(this, name);
  }
}
