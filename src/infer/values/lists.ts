/** The values of a list of expressions. */

import { isMultiValued } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Expr } from "../../syntax/ast.ts";
import { packOf } from "../../types/make.ts";
import { prepend } from "../../types/packs.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";

/** The values of a list, whose last expression gives all of its own. */
export function listValues(db: Analysis, file: SourceFile, exprs: readonly Expr[]): Type {
  const last = exprs.at(-1);
  const spreads = last !== undefined && isMultiValued(last);
  const leading = (spreads ? exprs.slice(0, -1) : exprs).map((expr) => db.typeOf(file, expr));
  return spreads ? prepend(leading, db.valuesOf(file, last)) : packOf(leading);
}
