/** A call as inference sees it, apart from what is called. */

import type { SourceFile } from "../../index/source-file.ts";
import type { CallExpr } from "../../syntax/ast.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Sequence, Type } from "../../types/type.ts";
import { NO_TYPES } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { annotationType } from "../declarations/annotations.ts";
import type { Arguments } from "./arguments.ts";
import { argumentsFrom, argumentsOf } from "./arguments.ts";

/** A call, whether written out or implied by an operator or a loop. */
export interface Invocation {
  readonly args: Arguments;
  /** Where it is written. */
  readonly file: SourceFile | undefined;
  readonly typeArguments: readonly Type[];
  /** The table that the function was taken from, which `self` means if no argument stands for it. */
  owner(): Type;
}

export function invocationOf(db: Analysis, file: SourceFile, call: CallExpr): Invocation {
  const { typeArguments } = call;
  const args = argumentsOf(db, file, call);
  return {
    args,
    file,
    typeArguments: typeArguments.length === 0 ? NO_TYPES : typeArguments.map((node) => annotationType(db, file, node)),
    owner: () => args.owner?.() ?? UNKNOWN,
  };
}

/** Calls a value with arguments that are not written out. */
export function applyTo(db: Analysis, callee: Type, values: Sequence, owner: Type = UNKNOWN): Type {
  return db.invoke(callee, { args: argumentsFrom(values), file: undefined, typeArguments: [], owner: () => owner });
}
