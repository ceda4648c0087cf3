/** A string that is indexed as if it were a list of characters. */

import { isAssigned } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr } from "../../syntax/ast.ts";
import { editFix, replace } from "../diagnostic.ts";
import { makerOf } from "../facts/origins.ts";
import { isSeenInPart, kindOf } from "../faults/kinds.ts";
import { doubtfulIf } from "../grades.ts";
import { calleesOf } from "../misfits/argument-uses.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { showCode } from "../typed/explain.ts";

export const stringIndex = defineRule({
  code: "string-index",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A string is indexed with a number, which always gives nil. It is a hint under a host without definitions, and " +
      "is not reported in a project that gets at the metatable of strings.",
    wrong: 'local word = "lua"\nprint(word[1])',
    right: 'local word = "lua"\nprint(word:sub(1, 1))',
  },
  on: ["Index"],
  check(ctx, access) {
    const { db, file, model } = ctx;
    const { object, key } = access;
    if (key.kind === "String" || kindOf(ctx, typeOf(db, file, object)) !== "string" || isAssigned(access)) return;
    if (kindOf(ctx, certainTypeOf(ctx, object)) !== "string" || kindOf(ctx, typeOf(db, file, key)) !== "number") return;
    if (isSeenInPart(ctx, object) || mayExtendStrings(ctx)) return;
    const position = model.textOf(key);
    ctx.report(access, `This is always nil: ${showCode(ctx, object, "the value")} is a string, not a list.`, {
      // A field, a parameter or the result of a library may hold a list that its annotation leaves out.
      grade: doubtfulIf(!!file.placement.unseenHost || !isMadeHere(ctx, object)) ?? "certain",
      fixes: () => [
        editFix(
          "Take the character",
          replace({ start: object.end, end: access.end }, `:sub(${position}, ${position})`),
        ),
      ],
    });
  },
});

function isMadeHere(ctx: FileContext, value: Expr): boolean {
  const { expr: node } = makerOf(ctx, value);
  if (node.kind !== "Call") return node.kind === "String" || node.kind === "Binary";
  const callees = calleesOf(ctx.db, { file: ctx.file, node });
  return callees.length > 0 && callees.every(({ file }) => file.placement.origin !== "library");
}

function mayExtendStrings({ db, file }: FileContext): boolean {
  const takes = (other: SourceFile): boolean => takesMetatableOfStrings(db, other);
  return takes(file) || db.mentions.someWith("getmetatable", (other) => other !== file && takes(other));
}

const takesMetatableOfStrings = defineQuery({
  name: "takesMetatableOfStrings",
  compute: (db: Analysis, file: SourceFile): boolean => /getmetatable\s*\(?\s*["']/.test(db.read(file.textInput)),
});
