/** Files in which a field may give something other than what is stored in it, or declared for it. */

import { keyOf, type MemberKey, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Expr } from "../../syntax/ast.ts";

export function definesIndexFunction(model: FileModel): boolean {
  return model.ledger(functionsByKey).has("__index");
}

function functionsByKey(_: FileModel, unit: Unit, ledger: Ledger<MemberKey, Expr>): void {
  for (const func of unit.nodesOf("Function")) {
    const write = writeOf(func);
    const key = write && keyOf(write);
    if (key !== undefined) ledger.add(key, func);
  }
}
