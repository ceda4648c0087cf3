/** Recognises calls of the standard functions that shape a program, under any alias, without types. */

import type { CallExpr, Expr } from "../syntax/ast.ts";
import { unwrap } from "../syntax/walk.ts";
import { lastingValue } from "./assignments.ts";
import type { Scopes } from "./scopes.ts";
import type { Unit } from "./units/unit.ts";

/** Names and aliases that are followed, so that a long chain costs no more than a short one. */
export const MAX_ALIAS_STEPS = 6;

export class Builtins {
  /** `runtime.special`: the project's own names for standard functions. */
  private readonly special: ReadonlyMap<string, string>;
  /** By node id, since every layer asks about every callee. False for an expression that has no name. */
  private readonly names: (string | false | undefined)[];

  constructor(
    private readonly scopes: Scopes,
    special: Readonly<Record<string, string>>,
  ) {
    this.special = new Map(Object.entries(special));
    this.names = new Array(scopes.units.idLimit);
  }

  /** The dotted global name behind an expression: `table.insert` for `insert`, after `local insert = table.insert`. */
  nameOf(expr: Expr): string | undefined {
    return (this.names[expr.id] ??= this.nameWithin(expr, MAX_ALIAS_STEPS) ?? false) || undefined;
  }

  /** The same for use in the middle of an edit, when the variables behind it may yet change. */
  tentativeNameOf(expr: Expr): string | undefined {
    return this.nameWithin(expr, MAX_ALIAS_STEPS);
  }

  /** The standard name for a global's. */
  nameOfGlobal(name: string): string {
    return this.special.get(name) ?? name;
  }

  forget(unit: Unit): void {
    for (const { id } of unit.nodes) this.names[id] = undefined;
  }

  /** The module that a call of `require`, or of `pcall(require, ...)`, names with a constant. */
  requiredBy(call: CallExpr): string | undefined {
    const [first, second] = call.args;
    if (first?.kind === "String") return this.nameOf(call.callee) === "require" ? first.value : undefined;
    if (second?.kind !== "String" || first?.kind !== "Name" || this.nameOf(call.callee) !== "pcall") return undefined;
    return this.nameOf(first) === "require" ? second.value : undefined;
  }

  private nameWithin(expr: Expr, steps: number): string | undefined {
    const name = steps > 0 ? this.writtenName(unwrap(expr), steps - 1) : undefined;
    return name !== undefined && this.special.size > 0 ? (this.special.get(name) ?? name) : name;
  }

  private writtenName(expr: Expr, steps: number): string | undefined {
    switch (expr.kind) {
      case "Name": {
        const variable = this.scopes.variableOf(expr);
        // A local named `require` is a wrapper, such as a lazy one, and gives the same modules.
        if (!variable || expr.text === "require" || this.special.has(expr.text)) return expr.text;
        const value = lastingValue(variable);
        return value && this.nameWithin(value, steps);
      }
      case "Member": {
        const owner = expr.isMethod ? undefined : this.nameWithin(expr.object, steps);
        return owner === "_G" ? expr.name.text : owner && `${owner}.${expr.name.text}`;
      }
      // `table.unpack or unpack`: portable code names one function twice.
      case "Binary":
        return expr.operator === "or" ? this.nameWithin(expr.left, steps) : undefined;
      default:
        return undefined;
    }
  }
}
