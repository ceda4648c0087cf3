/** Code that Lua would refuse to load. */
import { syntaxProblems } from "../../index/compiler/problems.ts";
import type { SyntaxProblem } from "../../syntax/problem.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

const CODES = `action-after-return ambiguous-syntax args-after-dots assign-const-global block-after-else break-outside
  declare-const env-is-global err-assign-as-eq err-c-long-comment err-comment-prefix err-do-as-then err-eq-as-assign
  err-esc err-nonstandard-symbol err-then-as-do exp-in-action global-close-attribute index-in-func-name
  jump-local-scope keyword local-limit malformed-number miss-end miss-esc-x miss-exp miss-exponent miss-field
  miss-loop-max miss-loop-min miss-method miss-name miss-sep-in-table miss-space-between miss-symbol multi-close
  must-x16 need-paren nesting-limit nesting-long-mark no-visible-label redefined-label set-const unexpect-dots
  unexpect-efunc-name unexpect-gfunc-name unexpect-lfunc-name unexpect-symbol unicode-name unknown-attribute
  unknown-symbol unsupport-named-vararg unsupport-symbol upvalue-limit utf8-max utf8-small
  variable-not-declared`.split(/\s+/);

/** A file with more symbols that its version lacks is written for another version, which is one cause. */
const MAX_UNSUPPORTED = 10;

export const syntaxError = defineRule({
  code: "syntax-error",
  finerCodes: CODES,
  group: "syntax",
  severity: "error",
  status: "any",
  docs: {
    summary:
      "Lua would refuse to load the file. Each kind of error is reported under a code of its own. A " +
      "`@diagnostic` comment silences it only by name. Other rules say nothing about a line that does not " +
      "parse.",
    wrong: "local x = ...\nif x = 1 then print(x) end",
    right: "local x = ...\nif x == 1 then print(x) end",
  },
  on: ["Chunk"],
  check(ctx): void {
    const problems = syntaxProblemsOf(ctx).filter(({ isDoc }) => !isDoc);
    const isUnsupported = ({ code }: SyntaxProblem): boolean => code === "unsupport-symbol";
    const isForAnotherLua = problems.filter(isUnsupported).length > MAX_UNSUPPORTED;
    for (const problem of problems) {
      const cause = isForAnotherLua && isUnsupported(problem) ? problem.message : undefined;
      ctx.report(problem, problem.message, { code: problem.code, cause, marksRepeats: true });
    }
  },
});

export function syntaxProblemsOf(ctx: FileContext): readonly SyntaxProblem[] {
  return ctx.memo(findProblems, undefined);
}

function findProblems({ model }: FileContext): SyntaxProblem[] {
  return syntaxProblems(model);
}
