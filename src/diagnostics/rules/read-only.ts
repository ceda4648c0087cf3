/** An assignment to what is declared read-only. */

import { docOfWrite, isTarget, keyOf, type MemberKey, storedValue, type Target } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { markerOf } from "../../index/tags.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfGlobal, globalMember } from "../../infer/tables/globals.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { focusOf, relatedTo, showCode } from "../typed/explain.ts";

export const readOnly = defineRule({
  code: "read-only",
  group: "strict",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A `readonly` field is assigned elsewhere than in the first method to store it or on a new table, or something is assigned to or through a name that is " +
      "marked `@readonly`.",
    wrong: '---@type { readonly name: string }\nlocal tag = { name = "a" }\ntag.name = "b"',
    right: '---@type { name: string }\nlocal tag = { name = "a" }\ntag.name = "b"',
  },
  on: ["Assign"],
  check(ctx, { targets, doc }) {
    if (markerOf(doc?.tags, "readonly") || ctx.isDefinition) return;
    for (const target of targets.filter(isTarget)) {
      for (let place: Expr = target; isTarget(place); place = place.object) {
        const declaration = readOnlyDeclaration(ctx, place);
        // A `readonly` field fixes which table it holds; the `@readonly` tag also fixes what is in it.
        const isShallow = declaration?.node.kind === "FieldTag" || declaration?.node.kind === "ShapeField";
        if (declaration && (place === target || !isShallow)) {
          const related = relatedTo(declaration, "It is declared read-only here.");
          ctx.report(focusOf(place), `${showCode(ctx, place, "This field")} is read-only.`, { related });
          break;
        }
        if (place.kind === "Name") break;
      }
    }
  },
});

function readOnlyDeclaration(ctx: FileContext, place: Target): Located | undefined {
  const { db, file, model } = ctx;
  if (place.kind === "Name") {
    const node = model.scopes.variableOf(place)?.binding;
    if (node)
      return node.parent?.kind === "Local" && markerOf(docOfWrite(node)?.tags, "readonly") ? { file, node } : undefined;
    return globalMember(db, file, place.text, place)?.isReadonly
      ? declarationsOfGlobal(db, file, place.text, place)[0]
      : undefined;
  }
  const key = keyOf(place);
  if (key === undefined) return undefined;
  const owner = receiversOf(db, typeOf(db, file, place.object)).find((each) => db.memberOf(each, key)?.isReadonly);
  return owner && !isInConstructor(ctx, place) ? declarationsOfMember(db, owner, key)[0] : undefined;
}

function isInConstructor({ model }: FileContext, place: Target): boolean {
  const body = model.scopes.bodyOf(place);
  // A function may fill in the table that it has just made.
  const owner =
    place.kind !== "Name" && place.object.kind === "Name" ? model.scopes.variableOf(place.object) : undefined;
  // The first method to store a field in its object is the one that sets it up.
  if (owner?.name === "self" && firstStoringBody(model, keyOf(place)) === body) return true;
  const made = owner && body.kind === "Function" && owner.body === body ? storedValue(owner.binding) : undefined;
  return made?.kind === "Table" || (made?.kind === "Call" && model.builtins.nameOf(made.callee) === "setmetatable");
}

function firstStoringBody(model: FileModel, key: MemberKey | undefined): Node | undefined {
  const stores = model.ledger(storesByKey).get(key);
  return stores[0] && model.scopes.bodyOf(stores.reduce((a, b) => (b.start < a.start ? b : a)));
}

function storesByKey(_: FileModel, unit: Unit, ledger: Ledger<MemberKey | undefined, Target>): void {
  for (const { targets } of unit.nodesOf("Assign"))
    for (const target of targets.filter(isTarget)) if (target.kind !== "Name") ledger.add(keyOf(target), target);
}
