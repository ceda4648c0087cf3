/** A `<close>` variable whose value cannot be closed. */

import { sourceOf } from "../../index/assignments.ts";
import { sourceType } from "../../infer/values/writes.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf, truthy } from "../../types/narrow.ts";
import { defineRule } from "../rule.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { showType } from "../typed/explain.ts";

const NEVER_CLOSABLE = new Set(["string", "number", "boolean", "function"]);

export const closeNonObject = defineRule({
  code: "close-non-object",
  group: "strict",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A `<close>` variable has no value, or one that cannot have a `__close` metamethod. `nil` and `false` are allowed.",
    wrong: 'local file <close> = "notes.txt"',
    right: 'local file <close> = io.open("notes.txt")',
  },
  on: ["Binding"],
  check(ctx, binding) {
    const { db, file } = ctx;
    if (binding.attribute !== "close" || binding.parent?.kind !== "Local" || isMeantToFail(ctx, binding)) return;
    if (!sourceOf(binding)) {
      ctx.report(binding, `\`${binding.text}\` is to be closed, but has no value and can never get one.`);
      return;
    }
    const type = truthy(db, sourceType(db, file, binding));
    const values = receiversOf(db, type);
    if (values.length === 0 || !values.every((each) => NEVER_CLOSABLE.has(runtimeNameOf(db, each) ?? ""))) return;
    ctx.report(binding, `\`${binding.text}\` is ${showType(ctx, type)}, which cannot be closed.`);
  },
});
