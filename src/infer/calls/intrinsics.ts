/** The standard functions whose results no annotation can describe. */

import { keyOf, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { moduleWithoutPackage, resolveModule, resolveScript } from "../../index/modules.ts";
import { isShared } from "../../index/paths.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr } from "../../syntax/ast.ts";
import { hasLua51Grammar } from "../../syntax/features.ts";
import { selectFrom } from "../../types/computed.ts";
import { lineageOf } from "../../types/context.ts";
import { elementOf, entriesOf, listElementOf, receiversOf, unpackOf } from "../../types/indexing.ts";
import { objectOf, packOf, shapeOf, signatureOf, UNKNOWN_VALUES } from "../../types/make.ts";
import { truthy } from "../../types/narrow.ts";
import {
  dropFirst,
  flatten,
  joinRows,
  mapRows,
  prepend,
  restElementOf,
  valueAt,
  valueInRow,
} from "../../types/packs.ts";
import {
  BOOLEAN,
  FALSE,
  INTEGER,
  isGradual,
  NEVER,
  NUMBER,
  SOFT_NIL,
  STRING,
  TABLE,
  THREAD,
  TRUE,
  UNKNOWN,
} from "../../types/primitives.ts";
import type { ClosureType, Type } from "../../types/type.ts";
import { joinOf, mapUnion, unionOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { declaredOperators, functionOf } from "../declarations/signatures.ts";
import { madeInC } from "../ffi/library.ts";
import { writtenKeysOf } from "../tables/addresses.ts";
import { ancestorsOf, indexTargetsOf, isTableType, metamethodOf, metatablesOf } from "../tables/objects.ts";
import { allValuesOf, argumentsAfter } from "./arguments.ts";
import { modulesNamedBy } from "./computed-requires.ts";
import type { Invocation } from "./invocation.ts";
import { applyTo } from "./invocation.ts";
import { captureTypes, unpackedTypes } from "./patterns.ts";

/** Undefined leaves the call to the function's annotations. */
type Intrinsic = (db: Analysis, invocation: Invocation) => Type | undefined;

export function intrinsicResults(db: Analysis, name: string, invocation: Invocation): Type | undefined {
  return INTRINSICS.get(name)?.(db, invocation);
}

/** The dotted name of a function of the standard library, however the code came by it. */
export function intrinsicNameOf(db: Analysis, type: Type): string | undefined {
  const closure = type.kind === "intersection" ? type.members[0] : type;
  return closure?.kind === "closure" && closure.file.placement.origin === "std" ? standardName(db, closure) : undefined;
}

const standardName = defineQuery({
  name: "standardName",
  compute(db: Analysis, closure: ClosureType): string | undefined {
    const func = functionOf(db, closure)?.node;
    const target = func && writeOf(func);
    // That library is a module, and no global.
    if (target && closure.file.path.endsWith("/ffi.lua")) return `ffi.${keyOf(target)}`;
    return target?.kind === "Name" || target?.kind === "Member"
      ? db.modelOf(closure.file).builtins.nameOf(target)
      : undefined;
  },
});

function literalAt<Value extends string | number>(
  db: Analysis,
  { args }: Invocation,
  position: number,
  kind: Value extends string ? "string" : "number",
): Value | undefined {
  const expr = args.exprAt(position);
  // A long string has no literal type, and a pattern may well be long.
  const type = expr?.kind === "String" ? expr : position < args.count ? db.expand(args.typeAt(position)) : undefined;
  return type && "value" in type && typeof type.value === kind ? (type.value as Value) : undefined;
}

function loader(resolve: typeof resolveModule): Intrinsic {
  return (db, invocation) => {
    const name = literalAt<string>(db, invocation, 0, "string");
    const module = name !== undefined && invocation.file ? resolve(db, name, invocation.file) : undefined;
    return packOf([module ? db.moduleType(module) : UNKNOWN]);
  };
}

function requireModule(db: Analysis, invocation: Invocation): Type | undefined {
  const { args, file } = invocation;
  const name = args.exprAt(0);
  const choice = file && name && name.kind !== "String" ? modulesNamedBy(db, file, name, db.isGuessing) : undefined;
  const resolve: typeof resolveModule = (_, written, from) =>
    resolveModule(db, written, from) ?? (db.isGuessing ? moduleWithoutPackage(db, written, from) : undefined);
  if (!choice || literalAt<string>(db, invocation, 0, "string")) return loader(resolve)(db, invocation);
  return packOf([joinOf([...choice.modules.map((each) => db.moduleType(each)), choice.isCertain ? NEVER : UNKNOWN])]);
}

function setMetatable(db: Analysis, { args, file }: Invocation): Type {
  const table = args.typeAt(0);
  const metatables = receiversOf(db, args.typeAt(1));
  if (table === NEVER || args.typeAt(1) === NEVER) return NEVER;
  const prototype = joinOf(metatables.flatMap((metatable) => indexTargetsOf(db, metatable)).filter(isTableType));
  const [model, written] = [file && db.modelOf(file), args.exprAt(0)];
  const isClassTable = written !== undefined && model?.classAt(model.paths.of(written)) !== undefined;
  const isOverlay = model !== undefined && fallsBackToValue(model, args.exprAt(1));
  const result = mapUnion(table, (each) => {
    if (prototype === NEVER) return each;
    if (each.kind === "class") {
      // An instance becomes one of a subclass this way. A class's own table only gains a parent.
      const isRetyped = prototype.kind === "class" && !isClassTable && !ancestorsOf(db, each).includes(prototype);
      return isRetyped ? prototype : each;
    }
    if (each.kind !== "object") return isGradual(each) || each === TABLE ? prototype : each;
    const isSetAtSite =
      typeof each.origin !== "string" && each.origin.file === file && metatablesOf(db, each).length > 0;
    // A table whose fields are all the class's own is simply an instance of it.
    const isInstance =
      prototype.kind === "class" &&
      writtenKeysOf(db, each).every((key) => typeof key === "number" || (!isOverlay && db.memberOf(prototype, key)));
    return isInstance ? prototype : isSetAtSite ? each : objectOf(each.origin, prototype);
  });
  return packOf([result]);
}

/** `{ __index = options }`, where that is some value of a class and not the class's own table. */
function fallsBackToValue(model: FileModel, metatable: Expr | undefined): boolean {
  const index = metatable?.kind === "Table" ? metatable.fields.find((field) => keyOf(field) === "__index") : undefined;
  if (!index || (index.value.kind === "Name" && index.value.text === "self")) return false;
  const path = model.paths.of(index.value);
  return path === undefined || (!isShared(path) && model.classAt(path) === undefined);
}

function getMetatable(db: Analysis, { args }: Invocation): Type {
  const table = db.expand(args.typeAt(0));
  const [metatable] = table.kind === "object" ? metatablesOf(db, table) : [];
  return packOf([metatable ? joinOf([metatable, UNKNOWN]) : UNKNOWN]);
}

function assertion(db: Analysis, { args, file }: Invocation): Type | undefined {
  if (args.count === 0) return undefined;
  const only = args.count === 1 ? args.exprAt(0) : undefined;
  const values = only && file ? db.valuesOf(file, only) : allValuesOf(args);
  const passing = mapRows(values, (row) => {
    const first = truthy(db, valueInRow(row, 0));
    return first === NEVER ? NEVER : packOf([first, ...row.elements.slice(1)], row.rest);
  });
  // What inference takes to be always nil is often set where it cannot see.
  return passing === NEVER && values !== NEVER ? UNKNOWN_VALUES : passing;
}

function protectedCall(skipped: number): Intrinsic {
  return (db, invocation) => {
    const { args } = invocation;
    const inner = { ...invocation, args: argumentsAfter(args, skipped), owner: () => UNKNOWN };
    const callee = args.exprAt(0);
    const special = callee && invocation.file && db.modelOf(invocation.file).builtins.nameOf(callee);
    const results = (special && intrinsicResults(db, special, inner)) || db.invoke(args.typeAt(0), inner);
    const handled = skipped === 2 ? valueAt(applyTo(db, args.typeAt(1), packOf([UNKNOWN])), 0) : STRING;
    return joinRows([prepend([TRUE], results), packOf([FALSE, handled])]);
  };
}

function iterator(values: readonly Type[], rest?: Type): Type {
  return signatureOf({
    typeParameters: [],
    parameters: [],
    rest: UNKNOWN,
    results: packOf(values, rest),
    mode: undefined,
    isMethod: false,
  });
}

function pairs(db: Analysis, { args }: Invocation): Type {
  const table = args.typeAt(0);
  const [only, ...others] = receiversOf(db, table);
  if (only && others.length === 0 && isTableType(only)) {
    const [declared] = lineageOf(db, only).flatMap((each) =>
      each.kind === "class" ? declaredOperators(db, each, "pairs") : [],
    );
    const given = declared && flatten(declared.results);
    if (given) return given.elements[0]?.kind === "signature" ? given : packOf([iterator(given.elements), table]);
    const metamethod = metamethodOf(db, only, "__pairs");
    if (metamethod) return applyTo(db, metamethod, packOf([table]), table);
  }
  const { key, value } = entriesOf(db, table);
  return packOf([iterator([key, value]), table, SOFT_NIL]);
}

function next(db: Analysis, { args }: Invocation): Type {
  const { key, value } = entriesOf(db, args.typeAt(0));
  return joinRows([packOf([key, value]), packOf([SOFT_NIL])]);
}

function pack(_: Analysis, { args }: Invocation): Type {
  const values = allValuesOf(args);
  const fields = values.elements.map((type, index) => ({ key: index + 1, type: widen(type), isReadonly: false }));
  const element = widen(joinOf([...values.elements, restElementOf(values) ?? NEVER]));
  const count = { key: "n", type: INTEGER, isReadonly: false };
  return packOf([shapeOf([...fields, count], [{ key: INTEGER, value: element === NEVER ? UNKNOWN : element }])]);
}

function unpack(db: Analysis, invocation: Invocation): Type {
  const { args } = invocation;
  const [from, to] = [1, 2].map((position) => literalAt<number>(db, invocation, position, "number"));
  if (args.count > 1 && from === undefined) return packOf([], listElementOf(db, args.typeAt(0)));
  return args.typeAt(0) === NEVER ? NEVER : unpackOf(db, args.typeAt(0), from, to);
}

/** The captures of the pattern at a position; the whole match if it has none and `orWhole` is set. */
export function capturesAt(db: Analysis, invocation: Invocation, orWhole: boolean): Type[] | undefined {
  const pattern = literalAt<string>(db, invocation, 1, "string");
  const captures = pattern === undefined ? undefined : captureTypes(pattern);
  return captures?.length === 0 && orWhole ? [STRING] : captures;
}

/** An author often knows that a pattern will match, and inference cannot, so the nil of a failed match is soft. */
function search(leading: readonly Type[]): Intrinsic {
  return (db, invocation) => {
    const isPlain = leading.length > 0 && invocation.args.count > 3;
    const captures = isPlain ? [] : capturesAt(db, invocation, leading.length === 0);
    const found = captures ? packOf([...leading, ...captures]) : packOf(leading, joinOf([STRING, UNKNOWN]));
    return unionOf([found, packOf([SOFT_NIL])]);
  };
}

const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ["require", requireModule],
  ["dofile", loader(resolveScript)],
  ["ffi.new", (db, invocation) => madeInC(db, "cdata", invocation)],
  ["ffi.cast", (db, invocation) => madeInC(db, "cdata", invocation)],
  ["ffi.typeof", (db, invocation) => madeInC(db, "ctype", invocation)],
  ["ffi.metatype", (db, invocation) => madeInC(db, "ctype", invocation)],
  ["setmetatable", setMetatable],
  ["getmetatable", getMetatable],
  ["assert", assertion],
  ["error", () => NEVER],
  ["pcall", protectedCall(1)],
  ["xpcall", protectedCall(2)],
  ["pairs", pairs],
  [
    "ipairs",
    (db, { args }) => packOf([iterator([INTEGER, listElementOf(db, args.typeAt(0))]), args.typeAt(0), INTEGER]),
  ],
  ["next", next],
  ["table.pack", pack],
  ["table.unpack", unpack],
  ["unpack", unpack],
  ["rawget", (db, { args }) => packOf([elementOf(db, args.typeAt(0), args.typeAt(1)) ?? UNKNOWN])],
  // The same holds for whether a string is a numeral.
  ["tonumber", (_, { args }) => packOf([unionOf([args.count > 1 ? INTEGER : NUMBER, SOFT_NIL])])],
  // Only Lua 5.1 and LuaJIT give nil, and code that asks for its coroutine knows whether it runs in one.
  [
    "coroutine.running",
    (db) =>
      hasLua51Grammar(db.dialect) ? packOf([unionOf([THREAD, SOFT_NIL]), unionOf([BOOLEAN, SOFT_NIL])]) : undefined,
  ],
  ["math.tointeger", () => packOf([unionOf([INTEGER, SOFT_NIL])])],
  ["string.match", search([])],
  ["string.find", search([INTEGER, INTEGER])],
  [
    "select",
    (db, { args }) => {
      const selected = selectFrom(dropFirst(allValuesOf(args), 1), db.expand(args.typeAt(0)));
      return selected.kind === "pack" ? selected : packOf([INTEGER]);
    },
  ],
  [
    "string.gmatch",
    (db, invocation) => {
      const captures = capturesAt(db, invocation, true);
      return packOf([captures ? iterator(captures) : iterator([], joinOf([STRING, UNKNOWN]))]);
    },
  ],
  [
    "string.unpack",
    (db, invocation) => {
      const format = literalAt<string>(db, invocation, 0, "string");
      const types = format === undefined ? undefined : unpackedTypes(format);
      return types && packOf([...types, INTEGER]);
    },
  ],
]);
