/**
 * What the calls of `ffi.cdef` in a workspace declare. As in LuaJIT, all files share one set of names.
 *
 * It is apart from the summaries: nothing here runs until a C name is asked for, and then only the files that load
 * `ffi` and say `cdef` are parsed.
 */
import type { FileModel } from "../../index/file-model.ts";
import type { Program } from "../../index/program.ts";
import { append } from "../../index/scopes.ts";
import { compareFiles, type SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import { detach } from "../../query/multimap.ts";
import { defineQuery, haveSameItems } from "../../query/query.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { Evaluator } from "../constants/evaluator.ts";
import type { Located } from "../declarations/type-names.ts";
import { parseCType, parseDeclarations } from "./c-parser.ts";
import { type CDeclaration, type CType, conversionOf } from "./c-types.ts";

/** A declaration, and which of its file's calls of `cdef` makes it. A type that is written in place has neither. */
export interface Declared {
  readonly declaration: CDeclaration;
  readonly source?: { readonly file: SourceFile; readonly call: number };
}

type Declaring = "cdef" | "metatype";

/** Typedefs that are followed, and the declarations of one name that count. Platforms may each have their own. */
const MAX_STEPS = 16;
const MAX_ALTERNATIVES = 4;

const mentions = defineQuery({
  name: "mentionsFfiFunction",
  compute: (db: Program, file: SourceFile, name: Declaring) => db.read(file.textInput).includes(name),
});

const filesCalling = defineQuery({
  name: "filesCallingFfi",
  compute(db: Program, name: Declaring): readonly SourceFile[] {
    const users = new Set([...db.tables.requirers.get("ffi"), ...db.tables.globalIndexers.get("ffi")]);
    return [...users].filter((file) => file.placement.origin !== "std" && mentions(db, file, name)).sort(compareFiles);
  },
  equals: haveSameItems,
});

export function metatypeCalls(db: Program): Located<CallExpr>[] {
  return filesCalling(db, "metatype").flatMap((file) => callsIn(db, file, "metatype").map((node) => ({ file, node })));
}

function callsIn(db: Program, file: SourceFile, name: Declaring): readonly CallExpr[] {
  return db.modelOf(file).ledger(declaringCalls).get(name);
}

function declaringCalls(model: FileModel, unit: Unit, ledger: Ledger<string, CallExpr>): void {
  for (const call of unit.nodesOf("Call")) {
    const isProtected = model.builtins.nameOf(call.callee) === "pcall";
    const callee = isProtected ? call.args[0] : call.callee;
    // After `local _, ffi = pcall(require, "ffi")` the library has no path, but its function still has its name.
    const name = callee && model.paths.of(callee)?.split(".").at(-1);
    if (
      name === "cdef" ? call.args.length > Number(isProtected) : name === "metatype" && !isProtected && call.args[1]
    ) {
      ledger.add(name!, call);
    }
  }
}

/** The argument of each call of `cdef` in a file. */
export function cdefArgumentsIn(db: Program, file: SourceFile): Expr[] {
  const { builtins } = db.modelOf(file);
  return callsIn(db, file, "cdef").map(({ callee, args }) => args[builtins.nameOf(callee) === "pcall" ? 1 : 0]!);
}

/** An edit that leaves these alone wakes nothing that rests on C. */
export const cTextsOf = defineQuery({
  name: "cTextsOf",
  compute: (db: Program, file: SourceFile): readonly string[] =>
    cdefArgumentsIn(db, file).map((argument) => detach(new Evaluator(db).templateOf(file, argument))),
  equals: haveSameItems,
});

const declaredIn = defineQuery({
  name: "cDeclaredIn",
  compute: (db: Program, file: SourceFile): readonly Declared[] =>
    cTextsOf(db, file).flatMap((text, call) => {
      const source = { file, call };
      return parseDeclarations(text).map((declaration) => ({ declaration, source }));
    }),
});

/** The names of types, or those of a library's namespace. */
const cNames = defineQuery({
  name: "cNames",
  compute(db: Program, space: "types" | "symbols"): ReadonlyMap<string, readonly Declared[]> {
    const names = new Map<string, Declared[]>();
    for (const file of filesCalling(db, "cdef")) {
      for (const declared of declaredIn(db, file)) {
        const { role, name } = declared.declaration;
        if ((role === "typedef" || role === "record") === (space === "types")) append(names, name, declared);
      }
    }
    return names;
  },
});

/** The queries of guesses need no copy of their own. */
export function namesIn(db: Program, space: "types" | "symbols"): ReadonlyMap<string, readonly Declared[]> {
  return db.inLayer(0, () => cNames(db, space));
}

export function declarationsNamed(db: Program, space: "types" | "symbols", name: string): readonly Declared[] {
  if (space === "types" && conversionOf(name)) return [];
  return namesIn(db, space).get(name)?.slice(0, MAX_ALTERNATIVES) ?? [];
}

/** What a type may be behind its typedefs and references. A name that nothing declares stays. */
export function resolve(db: Program, type: CType): CType[] {
  const found: CType[] = [];
  const pending = [type];
  for (const [step, each] of pending.entries()) {
    const isAlias = each.kind === "name" && !isTag(each.name) && step < MAX_STEPS;
    const aliased = isAlias ? declarationsNamed(db, "types", each.name) : [];
    if (each.kind === "reference") pending.push(each.of);
    else if (aliased.length > 0) pending.push(...aliased.map(({ declaration }) => declaration.type));
    else found.push(each);
  }
  return found;
}

export function isTag(name: string): boolean {
  return /^(?:struct|union|enum) /.test(name);
}

/** The tags of the structs and unions whose fields a value has: its own, or those that it points to. */
export function recordsOf(db: Program, type: CType): string[] {
  const targets = resolve(db, type).flatMap((each) => (each.kind === "pointer" ? resolve(db, each.of) : each));
  return [...new Set(targets.flatMap((each) => (each.kind === "name" && isTag(each.name) ? each.name : [])))];
}

/** With those of the members that have no name. */
export function fieldsOf(db: Program, type: CType): Declared[] {
  const fields: Declared[] = [];
  const records = new Set(recordsOf(db, type));
  for (const record of records) {
    const known = declarationsNamed(db, "types", record);
    const inPlace = known.length > 0 ? undefined : parseCType(record)?.declared.at(-1);
    for (const { declaration, source } of inPlace ? [{ declaration: inPlace, source: undefined }] : known) {
      for (const field of declaration.fields) {
        if (field.name === "" && field.type.kind === "name") records.add(field.type.name);
        else fields.push({ declaration: field, source });
      }
    }
  }
  return fields;
}
