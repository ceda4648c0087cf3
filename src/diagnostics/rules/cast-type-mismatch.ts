/** A `@cast` to a type that the value cannot have. */
import type { MemberKey } from "../../index/assignments.ts";
import { annotationType } from "../../infer/declarations/annotations.ts";
import { flowType } from "../../infer/values/flow-types.ts";
import { isAssignable, isStructural } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { widen } from "../../types/union.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { showType } from "../typed/explain.ts";

export const castTypeMismatch = defineRule({
  code: "cast-type-mismatch",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A plain `@cast` names a type that has nothing in common with the variable's. Between two classes that share a field it is a hint. `@cast x +T` and `--[[@as T]]` are never checked.",
    wrong: "---@param id string\nreturn function(id)\n  ---@cast id integer\n  return id\nend",
    right: "---@param id string|integer\nreturn function(id)\n  ---@cast id integer\n  return id\nend",
  },
  on: ["CastStatement"],
  check(ctx, statement) {
    const { db, file, model } = ctx;
    const version = model.flow.versionAt(statement);
    const [operation] = statement.tag.operations;
    if (version?.kind !== "cast" || operation?.mode !== "set" || !operation.type) return;
    const before = flowType(db, file, version.previous);
    const after = annotationType(db, file, operation.type);
    if (overlap(ctx, widen(before), after)) return;
    const name = statement.tag.path.map(({ text }) => text).join(".");
    const message = `\`${name}\` is ${showType(ctx, before)}, which can never be ${showType(ctx, after)}.`;
    ctx.report(operation.type, message, { grade: doubtfulIf(shareField(ctx, before, after)) });
  },
});

function overlap({ db }: FileContext, left: Type, right: Type): boolean {
  const [lefts, rights] = [receiversOf(db, left), receiversOf(db, right)];
  if (lefts.length === 0 || rights.length === 0) return true;
  const areRelated = (a: Type, b: Type): boolean =>
    isAssignable(db, a, b) ||
    isAssignable(db, b, a) ||
    (isTable(a) && isTable(b) && (a.kind !== "class" || b.kind !== "class"));
  return lefts.some((a) => rights.some((b) => areRelated(a, b)));
}

/** Two classes with a field in common may describe one table, and the cast is then there to correct the first. */
function shareField({ db }: FileContext, left: Type, right: Type): boolean {
  const keysIn = (type: Type): MemberKey[] =>
    receiversOf(db, type).flatMap((each) =>
      each.kind === "class" ? db.keysOf(each).filter((key) => db.memberOf(each, key)?.source !== "inferred") : [],
    );
  const known = new Set(keysIn(left));
  return keysIn(right).some((key) => known.has(key));
}

function isTable(type: Type): boolean {
  return type.kind === "class" || isStructural(type);
}
