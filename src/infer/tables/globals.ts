/** Globals: the members of the environments that a file sees. */

import { environmentPath, GLOBAL_PATH, type Path } from "../../index/paths.ts";
import type { Placement } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Variable } from "../../index/variable.ts";
import { defineQuery } from "../../query/query.ts";
import type { NameExpr } from "../../syntax/ast.ts";
import type { Member } from "../../types/context.ts";
import { readType, receiversOf } from "../../types/indexing.ts";
import { objectOf } from "../../types/make.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { OPTIONAL_TYPE_CYCLE } from "../queries.ts";
import { declarationsOfMember, type MemberDeclaration } from "./members.ts";

export const GLOBAL_TABLE = objectOf(GLOBAL_PATH);

/** The tables in which a global is looked up at some use, in order. The global table is always the last. */
export function environmentsAt(db: Analysis, file: SourceFile, use: NameExpr | undefined): readonly Type[] {
  const { scopes, paths } = db.modelOf(file);
  return environmentsIn(db, file, use && scopes.environmentOf(use), !use || paths.isInOwnEnvironment(use));
}

/** `local` is the `_ENV` in scope. `isPastChange` says that the file's own environment, if it has one, has begun. */
function environmentsIn(
  db: Analysis,
  file: SourceFile,
  local: Variable | undefined,
  isPastChange: boolean,
): readonly Type[] {
  const model = db.modelOf(file);
  const hasOwn = isPastChange && model.paths.hasOwnEnvironment;
  const shared = sharedEnvironments(file.placement);
  if (!local && !hasOwn) return shared;
  return [
    ...(local ? receiversOf(db, db.variableType(file, local.binding)) : []),
    ...(hasOwn ? [objectOf({ file, site: model.sites.idOf(model.chunk) })] : []),
    ...shared,
  ];
}

function sharedRoots({ environments, provides }: Placement): Path[] {
  return [...(provides ? [provides] : environments).map(environmentPath), GLOBAL_PATH];
}

const environmentsByPlacement = new WeakMap<Placement, readonly Type[]>();

function sharedEnvironments(placement: Placement): readonly Type[] {
  let environments = environmentsByPlacement.get(placement);
  if (!environments) {
    environments = sharedRoots(placement).map((root) => objectOf(root));
    environmentsByPlacement.set(placement, environments);
  }
  return environments;
}

export function globalMember(
  db: Analysis,
  file: SourceFile,
  name: string,
  use: NameExpr | undefined,
): Member | undefined {
  return firstMember(db, environmentsAt(db, file, use), name);
}

function firstMember(db: Analysis, environments: readonly Type[], name: string): Member | undefined {
  for (const environment of environments) {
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
  const holder = holderOfGlobal(db, file, name, use);
  return holder ? declarationsOfMember(db, holder, name) : [];
}

/** The environment in which a global is found. */
export function holderOfGlobal(
  db: Analysis,
  file: SourceFile,
  name: string,
  use: NameExpr | undefined,
): Type | undefined {
  for (const environment of environmentsAt(db, file, use)) if (db.memberOf(environment, name)) return environment;
  return undefined;
}

/** Undefined for a global that no file defines. */
export function globalType(db: Analysis, file: SourceFile, name: string, use: NameExpr | undefined): Type | undefined {
  const { scopes, paths } = db.modelOf(file);
  return globalTypeIn(db, file, name, use && scopes.environmentOf(use), !use || paths.isInOwnEnvironment(use));
}

export function globalTypeIn(
  db: Analysis,
  file: SourceFile,
  name: string,
  local: Variable | undefined,
  isPastChange: boolean,
): Type | undefined {
  const { paths, builtins } = db.modelOf(file);
  const hasOwn = paths.hasOwnEnvironment;
  if (hasOwn && (name === "_ENV" || name === "_M")) return environmentsIn(db, file, local, isPastChange)[0];
  if (name === "_G" || name === "_ENV" || builtins.nameOfGlobal(name) === "_G") return GLOBAL_TABLE;
  const own = hasOwn || local ? firstMember(db, environmentsIn(db, file, local, isPastChange), name) : undefined;
  if (own) return readType(own);
  const shared = sharedGlobalType(db, file.placement, name);
  return (db.isGuessing && !isDefinedEverywhere(db, file, name) && db.guessedGlobal(file, name)) || shared;
}

/** Files that are placed alike see the same globals. */
const sharedGlobalType = defineQuery({
  name: "sharedGlobalType",
  compute(db: Analysis, placement: Placement, name: string): Type | undefined {
    const member = firstMember(db, sharedEnvironments(placement), name);
    if (!member) return moduleGlobal(db, name) ?? extendedGlobal(db, name) ?? specialGlobal(db, name);
    // The host provides this one, so what the project assigns to it is a patch or a test's stand-in.
    const isPatched = placement.globals.has(name) && member.source === "inferred" && !isDefinedByLibrary(db, name);
    return isPatched ? joinOf([readType(member), UNKNOWN]) : readType(member);
  },
  cycle: OPTIONAL_TYPE_CYCLE,
});

function isDefinedByLibrary(db: Analysis, name: string): boolean {
  const writers = db.tables.writersOf(GLOBAL_PATH, name);
  // With no writer, the name comes from an environment's definitions.
  return (
    writers.length === 0 ||
    writers.some((writer) => db.offerOf(writer).isDefinition || writer.placement.origin !== "main")
  );
}

/** Each has to be parsed. */
const MAX_MODULE_FILES = 16;

/** Lua 5.1's `module("name")` also makes a global. */
const moduleGlobal = defineQuery({
  name: "moduleGlobal",
  compute(db: Analysis, name: string): Type | undefined {
    const files = db.tables.writersOf(GLOBAL_PATH, name).slice(0, MAX_MODULE_FILES);
    const declaring = files.filter((file) => db.modelOf(file).paths.declaredModule === name);
    if (declaring.length === 0) return files.length > 0 ? UNKNOWN : undefined;
    const table = db.moduleType(declaring[0]!);
    // `module("name.part")` adds a member that no write shows.
    return declaring.length < files.length ? joinOf([table, UNKNOWN]) : table;
  },
  cycle: { seed: UNKNOWN, widen: (_, result) => result, giveUp: UNKNOWN },
});

/** A table that the host provides and the project adds to, as in `function love.draw()`. */
function extendedGlobal(db: Analysis, name: string): Type | undefined {
  const path = `${GLOBAL_PATH}.${name}`;
  return db.tables.namesAt(path).length > 0 ? joinOf([objectOf(path), UNKNOWN]) : undefined;
}

/** A name that `runtime.special` gives to a standard function is that function. */
function specialGlobal(db: Analysis, name: string): Type | undefined {
  const { special } = db.settings.runtime;
  return Object.hasOwn(special, name) ? (db.memberOf(GLOBAL_TABLE, special[name]!)?.type ?? UNKNOWN) : undefined;
}

const hasSharedWriter = defineQuery({
  name: "hasSharedWriter",
  compute: (db: Analysis, placement: Placement, name: string) =>
    Object.hasOwn(db.settings.runtime.special, name) ||
    sharedRoots(placement).some((root) => db.tables.writersOf(root, name).length > 0),
});

/** Whether the global is defined whatever environment a use of it in the file may have. */
export function isDefinedEverywhere(db: Analysis, file: SourceFile, name: string): boolean {
  return name === "_G" || name === "_ENV" || hasSharedWriter(db, file.placement, name);
}

/** Whether any file defines the global, which takes no inference. */
export function isGlobalDefined(db: Analysis, file: SourceFile, use: NameExpr): boolean {
  const { scopes, paths, tables } = db.modelOf(file);
  const name = use.text;
  if (isDefinedEverywhere(db, file, name)) return true;
  if (paths.hasOwnEnvironment && ["_M", "_NAME", "_PACKAGE"].includes(name)) return true;
  if (scopes.environmentOf(use) === undefined && !paths.hasOwnEnvironment) return false;
  return (
    tables.assignedAt(paths.environmentOf(use))?.has(name) === true || globalMember(db, file, name, use) !== undefined
  );
}
