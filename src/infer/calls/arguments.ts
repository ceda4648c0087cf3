/** The arguments of a call, typed only if someone asks: most calls have one signature, and need none for their result. */
import { isMultiValued } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { NO_VALUES, packOf } from "../../types/make.ts";
import { softenNil, withoutNil } from "../../types/narrow.ts";
import { dropFirst, flatten, valueInRow } from "../../types/packs.ts";
import type { PackType, Sequence, Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";

export interface Arguments {
  /** How many are written, the receiver of a method call included. The last may give more values. */
  readonly count: number;
  /** Undefined where the call is not written out, as for an operator. */
  exprAt(position: number): Expr | undefined;
  typeAt(position: number): Type;
  /** The values after the last written one. */
  overflow(): Sequence;
  /** The table that the function is taken from, where that is written. */
  owner?(): Type | undefined;
}

export function isMethodCall({ callee }: CallExpr): boolean {
  return callee.kind === "Member" && callee.isMethod;
}

/** The written arguments, after the receiver of a method call. */
export function passedValuesOf({ callee, args }: CallExpr): readonly Expr[] {
  return callee.kind === "Member" && callee.isMethod ? [callee.object, ...args] : args;
}

export function argumentsOf(db: Analysis, file: SourceFile, call: CallExpr): Arguments {
  return new WrittenArguments(db, file, call);
}

class WrittenArguments implements Arguments {
  readonly count: number;
  private readonly receiver: Expr | undefined;
  private types: (Type | undefined)[] | undefined = undefined;

  constructor(
    private readonly db: Analysis,
    private readonly file: SourceFile,
    private readonly call: CallExpr,
  ) {
    const { callee, args } = call;
    this.receiver = callee.kind === "Member" && callee.isMethod ? callee.object : undefined;
    this.count = args.length + (this.receiver ? 1 : 0);
  }

  exprAt(position: number): Expr | undefined {
    const { receiver, call } = this;
    return !receiver ? call.args[position] : position === 0 ? receiver : call.args[position - 1];
  }

  typeAt(position: number): Type {
    const { db, file } = this;
    const expr = this.exprAt(position);
    // The later results of a call are often nil only when its first reports a failure, so their nil is soft.
    if (!expr) return softenNil(db, valueInRow(this.overflow(), position - this.count));
    const types = (this.types ??= new Array(this.count));
    // A receiver that is nil fails before the call is made.
    return (types[position] ??= expr === this.receiver ? withoutNil(db, db.typeOf(file, expr)) : db.typeOf(file, expr));
  }

  owner(): Type | undefined {
    const { callee } = this.call;
    return callee.kind === "Member" ? withoutNil(this.db, this.db.typeOf(this.file, callee.object)) : undefined;
  }

  overflow(): Sequence {
    const last = this.call.args.at(-1);
    return last && isMultiValued(last) ? dropFirst(flatten(this.db.valuesOf(this.file, last)), 1) : NO_VALUES;
  }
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

/** The same arguments, but for the type of one. */
export function argumentsWith(args: Arguments, changed: number, type: Type): Arguments {
  return {
    count: args.count,
    exprAt: (position) => args.exprAt(position),
    typeAt: (position) => (position === changed ? type : args.typeAt(position)),
    overflow: () => args.overflow(),
  };
}

export function someArgument(args: Arguments, holds: (type: Type) => boolean): boolean {
  for (let position = 0; position < args.count; position++) if (holds(args.typeAt(position))) return true;
  return false;
}

export function allValuesOf(args: Arguments): PackType {
  const { elements, rest } = args.overflow();
  return packOf([...Array.from({ length: args.count }, (_, position) => args.typeAt(position)), ...elements], rest);
}
