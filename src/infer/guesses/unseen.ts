/** What a project's own loader or an absent library does, judged by the customs that such code keeps to. */
import { storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { resolveModule } from "../../index/modules.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { objectOf } from "../../types/make.ts";
import type { ObjectType, Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { CONSTRUCTOR_NAMES } from "../declarations/constructor-names.ts";
import type { Located } from "../declarations/type-names.ts";
import { holderOf, isTableType } from "../tables/objects.ts";
import { isVague } from "./layers.ts";

/** Files that add to a global, and that are searched for the statement which makes it. */
const MAX_FILES = 4;

/** A global that nothing assigns: a class that a statement names, a part of a package that the file loads, or a library. */
export function guessedGlobal(db: Analysis, file: SourceFile, name: string): Type | undefined {
  if (declarationOfClass(db, name)) return objectOf(`${GLOBAL_PATH}.${name}`);
  for (const loaded of db.modelOf(file).ledger(loadedForEffect).keys()) {
    const module = resolveModule(db, `${loaded}.${name}`, file);
    if (module) return db.moduleType(module);
  }
  // Hosts put the libraries that they ship into globals of the same names.
  const library = resolveModule(db, name, file);
  return library && db.offerOf(library).isDefinition ? db.moduleType(library) : undefined;
}

function loadedForEffect({ builtins }: FileModel, unit: Unit, ledger: Ledger<string, CallExpr>): void {
  for (const { expr } of unit.nodesOf("ExprStatement")) {
    const name = expr.kind === "Call" ? builtins.requiredBy(expr) : undefined;
    if (name !== undefined) ledger.add(name, expr as CallExpr);
  }
}

function declarationOfClass(db: Analysis, name: string): Located<CallExpr> | undefined {
  if (db.tables.writersOf(GLOBAL_PATH, name).length > 0) return undefined;
  const path = `${GLOBAL_PATH}.${name}`;
  const definers = db.tables
    .namesAt(path)
    .slice(0, 1)
    .flatMap((key) => db.tables.writersOf(path, key));
  for (const file of definers.slice(0, MAX_FILES)) {
    const [node] = db.modelOf(file).ledger(namingStatements).get(name);
    if (node) return { file, node };
  }
  return undefined;
}

/** `class.Lamp(Base)`, `class "Lamp" (Base)` and `class("Lamp").extends(Base)`, by the name that they give. */
function namingStatements({ scopes, chunk }: FileModel, unit: Unit, ledger: Ledger<string, CallExpr>): void {
  for (const { expr } of unit.nodesOf("ExprStatement")) {
    if (expr.kind !== "Call" || scopes.bodyOf(expr) !== chunk) continue;
    const { callee, args } = callsAlong(expr).at(-1)!;
    const name = args[0]?.kind === "String" ? args[0].value : callee.kind === "Member" ? callee.name.text : undefined;
    if (name !== undefined) ledger.add(name, expr);
  }
}

/** The calls of one chain, the last first. */
function callsAlong(last: CallExpr): CallExpr[] {
  const calls: CallExpr[] = [];
  let link: Expr = last;
  for (; link.kind === "Call" || link.kind === "Member"; link = link.kind === "Call" ? link.callee : link.object) {
    if (link.kind === "Call") calls.push(link);
  }
  return calls;
}

/** A class whose making cannot be followed inherits from the tables that its maker is given. */
export function presumedBasesOf(db: Analysis, type: ObjectType): Type[] {
  const made = makingCallOf(db, type);
  const given = made ? [...callsAlong(made.node).flatMap(({ args }) => args), made.node] : [];
  return given
    .flatMap((arg) => (arg.kind === "String" ? [] : receiversOf(db, db.typeOf(made!.file, arg))))
    .filter(isTableType);
}

function makingCallOf(db: Analysis, type: ObjectType): Located<CallExpr> | undefined {
  if (typeof type.origin === "string") {
    const [root, name, ...more] = type.origin.split(".");
    return root === GLOBAL_PATH && name && more.length === 0 ? declarationOfClass(db, name) : undefined;
  }
  const holder = holderOf(db, type);
  const node = holder && storedValue(holder.node);
  if (!holder || node?.kind !== "Call") return undefined;
  const { file } = holder;
  const { scopes, chunk } = db.modelOf(file);
  const isUnfollowed = scopes.bodyOf(node) === chunk && receiversOf(db, db.typeOf(file, node)).every(isVague);
  return isUnfollowed ? { file, node } : undefined;
}

/** Whether calling a table that shows no way to be called makes an instance of it. */
export function isPresumedClass(db: Analysis, type: Type): boolean {
  if (type.kind !== "object" || db.signaturesOf(type).length > 0) return false;
  return makingCallOf(db, type) !== undefined || CONSTRUCTOR_NAMES.some((name) => db.ownMember(type, name));
}
