/** The functions of `ffi` that take a C type, and what `ffi.metatype` and operators do to C values. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Expr } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { packOf } from "../../types/make.ts";
import { valueAt } from "../../types/packs.ts";
import { INTEGER, NUMBER, UNKNOWN } from "../../types/primitives.ts";
import type { ClassType, Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { applyTo, type Invocation } from "../calls/invocation.ts";
import { Evaluator, HOLE } from "../constants/evaluator.ts";
import { listQuery } from "../queries.ts";
import { indexTargetsOf } from "../tables/objects.ts";
import { parseCType } from "./c-parser.ts";
import { type CType, conversionOf, printCType } from "./c-types.ts";
import { isTag, metatypeCalls, recordsOf, resolve } from "./declarations.ts";
import { cSignaturesOf, cTypeOf, cValueOf, isConstructor, isCValue, targetsOf } from "./values.ts";

/** For a function whose first argument is a C type. Undefined leaves the call to the function's annotations. */
export function madeInC(db: Analysis, kind: "cdata" | "ctype", { args, file }: Invocation): Type | undefined {
  const written = args.exprAt(0);
  const parameterAt = (position: number): CType | undefined =>
    kind === "ctype" && position < args.count ? heldBy(db, args.typeAt(position)) : undefined;
  const type = file && written && cTypeNamedBy(db, file, written, parameterAt);
  const isKnown = type && resolve(db, type).some((each) => each.kind !== "name" || isNamed(each.name));
  return isKnown ? packOf([cValueOf(kind, type)]) : undefined;
}

function isNamed(name: string): boolean {
  return isTag(name) || conversionOf(name) !== undefined;
}

/** By its text, by itself, or by a value of it. `parameterAt` gives what each `$` stands for, from 1. */
function cTypeNamedBy(
  db: Analysis,
  file: SourceFile,
  expr: Expr,
  parameterAt?: (position: number) => CType | undefined,
): CType | undefined {
  const template = new Evaluator(db).templateOf(file, expr);
  if (template === HOLE) return heldBy(db, db.typeOf(file, expr));
  let count = 0;
  const text = template.replaceAll("$", (mark) => {
    const type = parameterAt?.(++count);
    return type && /^[^[(]*$/.test(printCType(type)) ? printCType(type) : mark;
  });
  return parseCType(text)?.type;
}

function heldBy(db: Analysis, type: Type): CType | undefined {
  const [only, ...others] = receiversOf(db, type);
  return only && others.length === 0 && isCValue(only) ? cTypeOf(db, only) : undefined;
}

const metatablesOfRecord = listQuery("metatablesOfRecord", (db, record: string): readonly Type[] =>
  metatypeCalls(db).flatMap(({ file, node: { args } }) => {
    const type = cTypeNamedBy(db, file, args[0]!);
    return type && recordsOf(db, type).includes(record) ? receiversOf(db, db.typeOf(file, args[1]!)) : [];
  }),
);

function metatablesOf(db: Analysis, value: ClassType): Type[] {
  const type = cTypeOf(db, value);
  return (type ? recordsOf(db, type) : []).flatMap((record) => metatablesOfRecord(db, record));
}

export const cParentsOf = listQuery("cParentsOf", (db, value: ClassType): readonly Type[] => {
  const base = isConstructor(value) ? "ffi.ctype*" : cSignaturesOf(db, value).length > 0 ? "ffi.cb*" : "ffi.cdata*";
  const indexed = metatablesOf(db, value).flatMap((metatable) => indexTargetsOf(db, metatable));
  return [...new Set([...indexed, db.typeNamed(base) ?? UNKNOWN, UNKNOWN])];
});

/** The result of an operator, by the name of its metamethod without the underscores. Undefined if it is not known. */
export function cOperation(db: Analysis, name: string, value: ClassType, operands: readonly Type[]): Type | undefined {
  const [target, ...others] = targetsOf(db, value);
  const [left, right] = operands;
  const other = left === value ? right : left;
  const isNumber = other && receiversOf(db, other).every((each) => !isWildcard(each) && !isCValue(each));
  const isOffset = name === "add" || (name === "sub" && left === value && isNumber);
  // LuaJIT's own operations come before a metatable's.
  if (target && others.length === 0 && other) {
    if (name === "sub" && isCValue(other) && targetsOf(db, other).length > 0) return INTEGER;
    const mayBeNumber = isNumber ? isAssignable(db, other, NUMBER) : metatablesOf(db, value).length === 0;
    if (isOffset && mayBeNumber) return cValueOf("cdata", { kind: "pointer", of: target });
  }
  const [metamethod] = metatablesOf(db, value).flatMap((metatable) => db.memberOf(metatable, `__${name}`) ?? []);
  return metamethod && valueAt(applyTo(db, metamethod.type, packOf(operands), value), 0);
}
