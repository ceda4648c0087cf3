/** Names that an annotated `_ENV` lacks. */

import { isAssigned } from "../../index/assignments.ts";
import { hasUnknownAncestor } from "../../infer/tables/objects.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import { display } from "../../types/display.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { isDeclaredGlobal } from "../globals/uses.ts";
import { defineRule } from "../rule.ts";

export const undefinedEnvChild = defineRule({
  code: "undefined-env-child",
  group: "global",
  severity: "information",
  status: "any",
  docs: {
    summary: "A name is read under a local `_ENV` whose annotated type has no such field.",
    wrong: "---@type { width: number }\nlocal _ENV = ...\nreturn height",
    right: "---@type { width: number }\nlocal _ENV = ...\nreturn width",
  },
  on: ["Name"],
  check(ctx, name): void {
    const { db, file, model } = ctx;
    const environment = model.scopes.environmentOf(name);
    const type = environment && annotatedType(db, file, environment.binding);
    if (!type || isAssigned(name) || ctx.memo(isDeclaredGlobal, name.text)) return;
    const mayHaveIt = (each: Type): boolean =>
      (each.kind !== "class" && each.kind !== "shape") ||
      hasUnknownAncestor(db, each) ||
      fieldOf(db, each, name.text) !== undefined;
    if (receiversOf(db, type).some(mayHaveIt)) return;
    ctx.report(name, `\`_ENV\` is a \`${display(db, type)}\` here, which has no \`${name.text}\`.`);
  },
});
