/**
 * The best type of a thing, and whether it is a guess: for those who show types or write them down.
 *
 * A guessed type may have guessed members, so read or display it inside `guessing`.
 */
import type { SourceFile } from "../../index/source-file.ts";
import type { Binding, Expr, FunctionExpr, TableField } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { flatten, restElementOf } from "../../types/packs.ts";
import { NEVER, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { declaredResults } from "../declarations/signatures.ts";
import { typeOfNode } from "../node-types.ts";
import { resultsOfBody } from "../values/results.ts";
import { storedType } from "../values/writes.ts";
import { guessing, isVague, knownPartsOf } from "./layers.ts";

export interface BestType {
  readonly type: Type;
  readonly isGuess: boolean;
}

export function bestTypeOfNode(db: Analysis, file: SourceFile, node: Expr | Binding | TableField): BestType {
  return best(db, () => typeOfNode(db, file, node));
}

/** What a parameter holds when its function starts. */
export function bestTypeOfParameter(db: Analysis, file: SourceFile, parameter: Binding): BestType {
  return best(db, () => storedType(db, file, parameter));
}

/** A pack, or rows of packs. */
export function bestResultsOf(db: Analysis, file: SourceFile, func: FunctionExpr): BestType {
  const declared = declaredResults(db, file, func);
  return declared ? { type: declared, isGuess: false } : best(db, () => resultsOfBody(db, file, func), valuesIn);
}

function valuesIn(results: Type): readonly Type[] {
  const row = flatten(results);
  return [...row.elements, restElementOf(row) ?? NEVER];
}

function best(db: Analysis, infer: () => Type, partsOf = (type: Type): readonly Type[] => [type]): BestType {
  const certain = infer();
  const hasGap = (part: Type): boolean => part === UNKNOWN || receiversOf(db, part).some(isVague);
  if (!partsOf(certain).some(hasGap)) return { type: certain, isGuess: false };
  const guessed = guessing(db, infer);
  const isGuess = guessed !== certain && partsOf(guessed).some((part) => knownPartsOf(db, part).length > 0);
  return { type: isGuess ? guessed : certain, isGuess };
}
