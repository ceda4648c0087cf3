/** Comparisons of a value that can only be one of some literals. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { BinaryExpr, Expr, IfStatement, Span } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { displayKey } from "../../types/display.ts";
import { isNil } from "../../types/primitives.ts";
import type { LiteralType } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";

export interface Comparison {
  readonly subject: Expr;
  readonly constant: Expr;
  readonly value: LiteralType;
}

/** An `if` whose every condition compares one value with members of its enum. */
export interface EnumChain {
  readonly subject: Expr;
  /** The members that no branch takes, as code in the style of the chain: `Color.Blue` or `"blue"`. */
  readonly missing: readonly string[];
}

/** The two sides of `subject == constant`, whichever way round it is written. */
export function comparisonOf(db: Analysis, file: SourceFile, { left, right }: BinaryExpr): Comparison | undefined {
  for (const [subject, constant] of [[left, right] as const, [right, left] as const]) {
    const mayBeConstant = constant.kind !== "Call" && subject.kind !== "String" && subject.kind !== "Number";
    const value = mayBeConstant ? typeOf(db, file, constant) : undefined;
    if (value?.kind === "literal") return { subject: unwrap(subject), constant, value };
  }
  return undefined;
}

/** Undefined if the statement is no chain over an enum or a declared union of literals. An `else` is not looked at. */
export function enumChainOf(db: Analysis, file: SourceFile, { clauses }: IfStatement): EnumChain | undefined {
  const textOf = (span: Span): string => db.modelOf(file).textOf(span);
  const comparisons: Comparison[] = [];
  const pending = clauses.flatMap(({ condition }) => condition ?? []).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const test = unwrap(next);
    if (test.kind !== "Binary") return undefined;
    if (test.operator === "or") {
      pending.push(test.right, test.left);
      continue;
    }
    const comparison = test.operator === "==" ? comparisonOf(db, file, test) : undefined;
    if (!comparison || textOf(comparison.subject) !== textOf((comparisons[0] ?? comparison).subject)) return undefined;
    comparisons.push(comparison);
  }
  const [first] = comparisons;
  const members = first ? membersOf(db.expand(typeOf(db, file, first.subject))).filter((each) => !isNil(each)) : [];
  const literals = members.filter((each) => each.kind === "literal").filter(({ isFresh }) => !isFresh);
  if (!first || literals.length === 0 || literals.length < members.length) return undefined;
  const taken = new Set(comparisons.map(({ value }) => value.value));
  const names = namesBeside(db, file, first.constant);
  const missing = literals.filter(({ value }) => !taken.has(value));
  return { subject: first.subject, missing: missing.map(({ value }) => names.get(value) ?? JSON.stringify(value)) };
}

/** For `Color.Red`, how each value of `Color` is written. */
function namesBeside(db: Analysis, file: SourceFile, constant: Expr): Map<LiteralType["value"], string> {
  const names = new Map<LiteralType["value"], string>();
  if (constant.kind !== "Member") return names;
  const table = typeOf(db, file, constant.object);
  const prefix = db.modelOf(file).textOf(constant.object);
  for (const key of db.keysOf(table).toReversed()) {
    const type = db.memberOf(table, key)?.type;
    if (type?.kind === "literal") names.set(type.value, prefix + `.${displayKey(key)}`.replace(/^\.\[/, "["));
  }
  return names;
}
