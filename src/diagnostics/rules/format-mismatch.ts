/** Arguments of `string.format` that do not fit its format. */

import { isMultiValued } from "../../index/assignments.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { display } from "../../types/display.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import { NEVER, SOFT_NIL } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { isExpectedToFail, stringCallOf, stringLiteralOf } from "../facts/string-calls.ts";
import { plural, textOf } from "../layout.ts";
import type { RuleContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

const DIRECTIVE = /%[-+ #0]*\d*(?:\.\d*)?(.?)/gs;
const INTEGER_CONVERSIONS = "cdiouxX";
const NUMBER_CONVERSIONS = `${INTEGER_CONVERSIONS}aAeEfFgG`;

export const formatMismatch = defineRule({
  code: "format-mismatch",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A literal format of `string.format` has an invalid directive, takes more or fewer values than it is " +
      "given, or wants a number where the argument cannot be one.",
    wrong: 'print(("%s has %d items"):format("the cart"))',
    right: 'print(("%s has %d items"):format("the cart", 3))',
  },
  on: ["Call"],
  check(ctx, call): void {
    const formatting = stringCallOf(ctx, call, ["format"]);
    if (!formatting) return;
    const [written, ...values] = formatting.args;
    const format = stringLiteralOf(ctx, written);
    if (!written || !format || isExpectedToFail(ctx, call)) return;
    const directives = [...format.value.matchAll(DIRECTIVE)].filter(([whole]) => whole !== "%%");
    const invalid = directives.find(
      ([, conversion]) => !conversion || !`${NUMBER_CONVERSIONS}sqp`.includes(conversion),
    );
    if (invalid) {
      ctx.report(
        unwrap(written),
        `\`${invalid[0].trimEnd()}\` is not a valid directive. Write \`%%\` for a percent sign.`,
      );
      return;
    }
    const isOpen = values.length > 0 && isMultiValued(values.at(-1)!);
    const counts = `The format takes ${plural(directives.length, "value")}, and is given ${values.length}.`;
    if (values.length < directives.length && !isOpen) ctx.report(unwrap(written), counts);
    const extra = values[directives.length];
    if (extra && extra.kind !== "Vararg") ctx.report({ start: extra.start, end: values.at(-1)!.end }, counts);
    for (const [index, [directive, conversion = ""]] of directives.entries()) {
      const value = values[index];
      if (value && NUMBER_CONVERSIONS.includes(conversion))
        checkNumber(ctx, value, directive, INTEGER_CONVERSIONS.includes(conversion));
    }
  },
});

function checkNumber(ctx: RuleContext, value: Expr, directive: string, needsInteger: boolean): void {
  const { db, file, settings } = ctx;
  const type = db.expand(typeOf(db, file, value));
  const truncates = !needsInteger || /5\.[12]|JIT/.test(settings.runtime.version);
  // Lua converts a string that holds a number, and LuaJIT formats boxed integers, which are classes.
  const mayFit = (member: Type): boolean => {
    if (member.kind === "literal" && typeof member.value === "string") return /\d/.test(member.value);
    if (member.kind === "literal" && typeof member.value === "number")
      return truncates || Number.isInteger(member.value);
    return (
      member.kind === "class" ||
      member === SOFT_NIL ||
      !/^(?:nil|boolean|table|function|thread)$/.test(runtimeNameOf(db, member) ?? "")
    );
  };
  if (type === NEVER || membersOf(type).some(mayFit)) return;
  const found = value.kind === "String" || value.kind === "Number" ? textOf(ctx, value) : display(db, type);
  ctx.report(value, `\`${directive}\` needs ${needsInteger ? "an integer" : "a number"}, but this is \`${found}\`.`);
}
