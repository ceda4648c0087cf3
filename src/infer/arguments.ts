/** The arguments of a call, typed only if someone asks: most calls have one signature, and need none for their result. */
import { isMultiValued } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { CallExpr, Expr } from "../syntax/ast.ts";
import { packOf } from "../types/make.ts";
import { softenNil, withoutNil } from "../types/narrow.ts";
import { dropFirst, flatten, valueInRow } from "../types/packs.ts";
import type { PackType, Sequence, Type } from "../types/type.ts";
import type { Analysis } from "./analysis.ts";
import { typeOf, valuesOf } from "./expressions.ts";

export interface Arguments {
  /** How many are written, the receiver of a method call included. The last may give more values. */
  readonly count: number;
  /** Undefined where the call is not written out, as for an operator. */
  exprAt(position: number): Expr | undefined;
  typeAt(position: number): Type;
  /** The values after the last written one. */
  overflow(): Sequence;
}

export function isMethodCall({ callee }: CallExpr): boolean {
  return callee.kind === "Member" && callee.isMethod;
}

export function argumentsOf(db: Analysis, file: SourceFile, call: CallExpr): Arguments {
  const { callee, args } = call;
  const isMethod = callee.kind === "Member" && callee.isMethod;
  const exprs = isMethod ? [callee.object, ...args] : args;
  const types: (Type | undefined)[] = [];
  const last = args.at(-1);
  return {
    count: exprs.length,
    exprAt: (position) => exprs[position],
    typeAt(position) {
      const expr = exprs[position];
      // Results after the first are often optional only for the case that the first one fails.
      if (!expr) return softenNil(db, valueInRow(this.overflow(), position - exprs.length));
      // A receiver that is nil fails before the call is made.
      types[position] ??= isMethod && position === 0 ? withoutNil(db, typeOf(db, file, expr)) : typeOf(db, file, expr);
      return types[position];
    },
    overflow: () => (last && isMultiValued(last) ? dropFirst(flatten(valuesOf(db, file, last)), 1) : packOf([])),
  };
}

export function argumentsFrom(values: Sequence): Arguments {
  return {
    count: values.elements.length,
    exprAt: () => undefined,
    typeAt: (position) => valueInRow(values, position),
    overflow: () => packOf([], values.rest),
  };
}

/** The arguments from some position on, as `pcall` passes them to its function. */
export function argumentsAfter(args: Arguments, skipped: number): Arguments {
  if (skipped > args.count) return argumentsFrom(dropFirst(args.overflow(), skipped - args.count));
  return {
    count: args.count - skipped,
    exprAt: (position) => args.exprAt(position + skipped),
    typeAt: (position) => args.typeAt(position + skipped),
    overflow: () => args.overflow(),
  };
}

export function allValuesOf(args: Arguments): PackType {
  const { elements, rest } = args.overflow();
  return packOf([...Array.from({ length: args.count }, (_, position) => args.typeAt(position)), ...elements], rest);
}
