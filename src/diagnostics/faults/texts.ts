/** Strings that a function of the string library cannot give, whatever it is applied to. */

import type { Expr } from "../../syntax/ast.ts";
import { makerOf } from "../facts/origins.ts";
import { presumedStringCallOf } from "../facts/string-calls.ts";
import type { FileContext } from "../rule.ts";

/** Why a value is never this text, as a sentence. */
export function reasonAgainstText(ctx: FileContext, value: Expr, text: string): string | undefined {
  const { expr, index } = makerOf(ctx, value);
  const call =
    expr.kind === "Call" && index === 0 && presumedStringCallOf(ctx, expr, ["byte", "lower", "sub", "upper"]);
  if (!call) return undefined;
  if (call.name === "byte") return "`byte` gives a number, which never equals a string.";
  if (call.name === "lower") return /[A-Z]/.test(text) ? "`lower` leaves no capital letter." : undefined;
  if (call.name === "upper") return /[a-z]/.test(text) ? "`upper` leaves no small letter." : undefined;
  const limit = longestPart(call.args[1], call.args[2]);
  // A character beyond ASCII is one byte or several, by the encoding of the file, so each counts as one.
  if (limit === undefined || [...text].length <= limit) return undefined;
  return `this \`sub\` gives at most ${limit} of the ${[...text].length} characters that it is compared with.`;
}

/** Undefined unless both positions are written out, and count from the same end. */
function longestPart(first: Expr | undefined, last: Expr | undefined): number | undefined {
  const [from, to] = [first && integerOf(first), last ? integerOf(last) : -1];
  if (from === undefined || to === undefined || from < 0 !== to < 0) return undefined;
  return Math.max(0, to - (from || 1) + 1);
}

function integerOf(expr: Expr): number | undefined {
  const isNegated = expr.kind === "Unary" && expr.operator === "-";
  const numeral = isNegated ? expr.operand : expr;
  if (numeral.kind !== "Number") return undefined;
  return isNegated ? -numeral.value : numeral.value;
}
