/** The wording that the rules about types share. */
import { didYouMean, nearest } from "../../config/suggest.ts";
import type { MemberKey } from "../../index/assignments.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import type { Expr, Node, Span } from "../../syntax/ast.ts";
import type { Mismatch } from "../../types/assignable.ts";
import { display, displayKey } from "../../types/display.ts";
import type { Refusal } from "../../types/function-fit.ts";
import { exclude } from "../../types/narrow.ts";
import { NEVER, NIL } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { RelatedLocation } from "../diagnostic.ts";
import type { FileContext } from "../rule.ts";

/** Code that is longer than this is described rather than quoted. */
const MAX_QUOTED_LENGTH = 48;
const MAX_LISTED = 6;

export function showType({ db }: FileContext, type: Type, keepsLiterals: boolean = false): string {
  return `\`${display(db, type, { maxItems: MAX_LISTED, maxDepth: 1, keepsLiterals })}\``;
}

export function showKey(key: MemberKey): string {
  return `\`${displayKey(key)}\``;
}

export function showCode({ model }: FileContext, { start, end }: Span, otherwise: string): string {
  const code = end - start > MAX_QUOTED_LENGTH ? "" : model.textOf({ start, end });
  return code === "" || /[\n`]/.test(code) ? otherwise : `\`${code}\``;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[]): string {
  const shown =
    items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED), `${items.length - MAX_LISTED} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The rest of a sentence that starts with the place: "expects `a`, but gets `b`." and where inside they differ. */
export function explainMismatch(ctx: FileContext, expected: Type, found: Type, mismatch: Mismatch): string {
  const { source, target, path } = mismatch;
  const isLiteral = source.kind === "literal" && path.length === 0;
  const isValueAtFault = isLiteral && (choicesOf(ctx, target).length > 0 || source.base.kind === "number");
  const head = `expects ${showType(ctx, expected)}, but gets ${showType(ctx, found, isValueAtFault)}.`;
  if (path.length > 0) return `${head} ${explainField(ctx, mismatch)}`;
  if (mismatch.refusal) return `${head} ${explainRefusal(ctx, mismatch.refusal)}`;
  if (source === NIL && found !== NIL) return `${head} The value may be nil.`;
  return head + suggestChoice(ctx, source, target);
}

function explainRefusal(ctx: FileContext, { parameter, given }: Refusal): string {
  const left = given && exclude(ctx.db, given, parameter.type);
  const reason = left ? `does not take ${showType(ctx, left === NEVER ? given : left)}` : "will be given nothing";
  return `Its parameter \`${parameter.name}\` ${reason}.`;
}

function explainField(ctx: FileContext, { source, target, path, isMissing }: Mismatch): string {
  const field = path.map(displayKey).join(".").replaceAll(".[", "[");
  if (isMissing) return `It has no field \`${field}\`.`;
  return `Its field \`${field}\` is ${showType(ctx, source)} rather than ${showType(ctx, target)}.`;
}

function choicesOf({ db }: FileContext, type: Type): string[] {
  return membersOf(db.expand(type)).flatMap((member) => (member.kind === "literal" ? [String(member.value)] : []));
}

/** "Did you mean" for a string that is nearly one of a type's literals. */
export function suggestChoice(ctx: FileContext, value: Type, type: Type): string {
  if (value.kind !== "literal" || typeof value.value !== "string") return "";
  const meant = nearest(value.value, choicesOf(ctx, type));
  return didYouMean(meant === undefined ? undefined : JSON.stringify(meant));
}

/** The part of a node to underline: a long chain by its last name, and a function by its parameters. */
export function focusOf(node: Node): Span {
  if (node.kind === "Function") return { start: node.start, end: node.parameterSpan.end };
  return ("name" in node && typeof node.name === "object" && node.name.text !== "" && node.name) || node;
}

/** A value is underlined whole, unless it is a function. */
export function spanOfValue(expr: Expr): Span {
  return expr.kind === "Function" ? focusOf(expr) : expr;
}

export function relatedTo(place: Located | undefined, message: string): RelatedLocation[] {
  if (!place) return [];
  const { start, end } = focusOf(place.node);
  return [{ file: place.file, start, end, message }];
}

export function relatedToMember({ db }: FileContext, owner: Type, key: MemberKey): RelatedLocation[] {
  return relatedTo(declarationsOfMember(db, owner, key)[0], `${showKey(key)} is declared here.`);
}
