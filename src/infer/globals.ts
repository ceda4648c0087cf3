/** Globals: the members of the environments that a file sees. */
import { environmentPath, GLOBAL_PATH } from "../index/paths.ts";
import type { SourceFile } from "../index/source-file.ts";
import { defineQuery } from "../query/query.ts";
import type { NameExpr } from "../syntax/ast.ts";
import type { Member } from "../types/context.ts";
import { readType, receiversOf } from "../types/indexing.ts";
import { objectOf } from "../types/make.ts";
import { UNKNOWN } from "../types/primitives.ts";
import type { Type } from "../types/type.ts";
import { joinOf } from "../types/union.ts";
import type { Analysis } from "./analysis.ts";
import { declarationsOfMember, type MemberDeclaration } from "./members.ts";
import { moduleType } from "./results.ts";
import { variableType } from "./writes.ts";

export const GLOBAL_TABLE = objectOf(GLOBAL_PATH);

/** The tables in which a global is looked up at some use, in order. The global table is always the last. */
export function environmentsAt(db: Analysis, file: SourceFile, use: NameExpr | undefined): Type[] {
  const { scopes, paths, sites, chunk } = db.modelOf(file);
  const { environments, provides } = file.placement;
  const local = use && scopes.environmentOf(use);
  const hasOwn = paths.ownEnvironmentFrom !== undefined && (!use || use.start >= paths.ownEnvironmentFrom);
  return [
    ...(local ? receiversOf(db, variableType(db, file, local.binding)) : []),
    ...(hasOwn ? [objectOf({ file, site: sites.idOf(chunk) })] : []),
    ...(provides ? [provides] : environments).map((name) => objectOf(environmentPath(name))),
    GLOBAL_TABLE,
  ];
}

export function globalMember(
  db: Analysis,
  file: SourceFile,
  name: string,
  use: NameExpr | undefined,
): Member | undefined {
  for (const environment of environmentsAt(db, file, use)) {
    const member = db.memberOf(environment, name);
    if (member) return member;
  }
  return undefined;
}

export function declarationsOfGlobal(
  db: Analysis,
  file: SourceFile,
  name: string,
  use: NameExpr | undefined,
): MemberDeclaration[] {
  const holder = environmentsAt(db, file, use).find((environment) => db.memberOf(environment, name));
  return holder ? declarationsOfMember(db, holder, name) : [];
}

/** Undefined for a global that no file defines. */
export function globalType(db: Analysis, file: SourceFile, name: string, use: NameExpr | undefined): Type | undefined {
  const { paths, builtins } = db.modelOf(file);
  if (name === "_ENV" || (name === "_M" && paths.ownEnvironmentFrom !== undefined)) {
    return name === "_M" || paths.ownEnvironmentFrom !== undefined ? environmentsAt(db, file, use)[0] : GLOBAL_TABLE;
  }
  if (name === "_G" || (use && builtins.nameOf(use) === "_G")) return GLOBAL_TABLE;
  const member = globalMember(db, file, name, use);
  if (!member) return moduleGlobal(db, name) ?? extendedGlobal(db, name);
  // The host provides this one, so what the project assigns to it is a patch or a test's stand-in.
  const isPatched = file.placement.globals.has(name) && member.source === "inferred" && !isDefinedByLibrary(db, name);
  return isPatched ? joinOf([readType(member), UNKNOWN]) : readType(member);
}

function isDefinedByLibrary(db: Analysis, name: string): boolean {
  return db.tables
    .writersOf(GLOBAL_PATH, name)
    .some((writer) => db.offerOf(writer).isDefinition || writer.placement.origin !== "main");
}

/** Lua 5.1's `module("name")` also makes a global. */
const moduleGlobal = defineQuery({
  name: "moduleGlobal",
  compute(db: Analysis, name: string): Type | undefined {
    const [file] = db.tables.writersOf(GLOBAL_PATH, name);
    return file && (db.modelOf(file).paths.declaredModule === name ? moduleType(db, file) : UNKNOWN);
  },
  cycle: { seed: UNKNOWN, widen: (_, result) => result, giveUp: UNKNOWN },
});

/** A table that the host provides and the project adds to, as in `function love.draw()`. */
function extendedGlobal(db: Analysis, name: string): Type | undefined {
  const path = `${GLOBAL_PATH}.${name}`;
  return db.tables.namesAt(path).length > 0 ? joinOf([objectOf(path), UNKNOWN]) : undefined;
}

/** Whether any file defines the global, which takes no inference. */
export function isGlobalDefined(db: Analysis, file: SourceFile, use: NameExpr): boolean {
  const { scopes, paths, tables } = db.modelOf(file);
  const name = use.text;
  const { environments, provides } = file.placement;
  const roots = [GLOBAL_PATH, ...(provides ? [provides] : environments).map(environmentPath)];
  if (name === "_G" || name === "_ENV" || roots.some((root) => db.tables.writersOf(root, name).length > 0)) return true;
  if (paths.ownEnvironmentFrom !== undefined && ["_M", "_NAME", "_PACKAGE"].includes(name)) return true;
  if (scopes.environmentOf(use) === undefined && paths.ownEnvironmentFrom === undefined) return false;
  return (
    tables.assigned.get(paths.environmentOf(use))?.has(name) === true || globalMember(db, file, name, use) !== undefined
  );
}
