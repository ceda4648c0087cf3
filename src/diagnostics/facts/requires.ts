/** The module names that a file passes to `require`. */

import type { FileModel } from "../../index/file-model.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { CallExpr, Span, StringExpr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";

/** The constant argument of `require`, or of `pcall(require, ...)`. */
export function requiredNameOf({ model }: FileContext, call: CallExpr): StringExpr | undefined {
  return model.builtins.requiredBy(call) === undefined ? undefined : call.args.find((each) => each.kind === "String");
}

/** The text between the quotes. */
export function contentOf({ contentStart, contentEnd }: StringExpr): Span {
  return { start: contentStart, end: contentEnd };
}

/** The calls that load a module, by its name. */
export function requireCalls({ builtins }: FileModel, unit: Unit, ledger: Ledger<string, CallExpr>): void {
  for (const call of unit.nodesOf("Call")) {
    const name = builtins.requiredBy(call);
    if (name !== undefined) ledger.add(name, call);
  }
}
