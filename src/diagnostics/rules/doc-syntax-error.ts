/** Malformed annotations. */
import { isProse } from "../facts/prose.ts";
import { defineRule } from "../rule.ts";
import { syntaxProblemsOf } from "./syntax-error.ts";

const MISSING = `alias-extends alias-name arg-name cate-name class-extends-name class-name diag-mode diag-name
  field-extends field-name fun-after-overload generic-name local-name module-name operator-name param-extends
  param-name see-name sign-name symbol type-name vararg-type version`.split(/\s+/);

const CODES = [
  ...MISSING.map((part) => `luadoc-miss-${part}`),
  "luadoc-error-diag-mode",
  "luadoc-nesting-limit",
  "lua-doc-miss-sign",
];

export const docSyntaxError = defineRule({
  code: "doc-syntax-error",
  finerCodes: CODES,
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "An annotation is malformed. Each kind of fault is reported under a code of its own. Comments written for " +
      "LDoc are left alone. A slip that a file repeats is one warning.",
    wrong: "---@type table<string, integer\nlocal counts = {}",
    right: "---@type table<string, integer>\nlocal counts = {}",
  },
  on: ["Chunk"],
  check(ctx): void {
    for (const problem of syntaxProblemsOf(ctx)) {
      const doc = problem.isDoc ? ctx.model.commentAt(problem.start)?.doc : undefined;
      if (!problem.isDoc || (doc && isProse(ctx, doc))) continue;
      const { code, message, start, end } = problem;
      ctx.report(problem, message, { code, cause: `${message} ${ctx.text.slice(start, end)}`, marksRepeats: true });
    }
  },
});
