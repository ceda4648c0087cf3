/**
 * Wrong names on a value whose members cannot all be seen, or whose type is not known at all.
 *
 * That nothing writes a name proves little, since a host or an absent library may. So each test here also asks for a
 * sign that the name should have been one of the project's.
 */

import { nearest } from "../../config/suggest.ts";
import { isAssigned, keyOf, storedValue } from "../../index/assignments.ts";
import { isModulePath, type Path } from "../../index/paths.ts";
import { isTableType } from "../../infer/tables/objects.ts";
import type { Type } from "../../types/type.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import {
  type Access,
  accessesOn,
  hasSource,
  isCalled,
  isReadHere,
  isReadOutside,
  writersOf,
} from "../facts/member-names.ts";
import type { FileContext } from "../rule.ts";
import { groupReadWith } from "./groups.ts";
import { isFallback, isKeptForPresenceTest, isPresenceTest } from "./presence-tests.ts";
import { isSlipFor, oneEditFrom } from "./slips.ts";

export interface StrayName {
  /** A sentence that says why the member is taken to be missing. */
  readonly reason: string;
  readonly meant: string | undefined;
}

/** `known` are the types of the value that are known, none of which has the member. */
export function strayNameOf(
  ctx: FileContext,
  access: Access,
  name: string,
  known: readonly Type[],
): StrayName | undefined {
  return unsourcedName(ctx, access, name, known) ?? unfilledName(ctx, access, name) ?? ungroupedName(ctx, access, name);
}

/** What one file does with the table at a path. */
interface Usage {
  readonly read: ReadonlySet<string>;
  readonly written: ReadonlySet<string>;
  /** The functions that it calls there and does not itself put there. */
  readonly foreignCalls: readonly string[];
  readonly getsOnlyData: boolean;
}

function usageAt({ model }: FileContext, path: Path): Usage {
  const [read, written, called] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let getsOnlyData = true;
  for (const access of accessesOn(model, path)) {
    const key = keyOf(access);
    if (isAssigned(access)) getsOnlyData &&= key !== undefined && storedValue(access)?.kind !== "Function";
    if (typeof key !== "string") continue;
    (isAssigned(access) ? written : read).add(key);
    if (isCalled(access)) called.add(key);
  }
  return { read, written, foreignCalls: [...called].filter((key) => !written.has(key)), getsOnlyData };
}

/** A name that only this file reads, and that has no source. */
function unsourcedName(ctx: FileContext, access: Access, name: string, known: readonly Type[]): StrayName | undefined {
  if (writersOf(ctx, name).length > 0 || ctx.memo(isReadByOthers, name)) return undefined;
  const path = ctx.model.paths.of(access.object);
  const meant = nameMeantBy(ctx, access, name, known);
  const isOwnObject = isCalled(access) && path !== undefined && ctx.memo(hasOwnMethods, path);
  if ((meant === undefined && !isOwnObject) || hasSource(ctx, name)) return undefined;
  return { reason: `Nothing in the project or its libraries defines \`${name}\`.`, meant };
}

function isReadByOthers(ctx: FileContext, name: string): boolean {
  return isReadOutside(ctx, name);
}

/** An option that only users set is tested for, and often has a short name much like that of its neighbour. */
const MIN_TESTED_LENGTH = 8;
const MIN_TESTED_LENGTH_IN_PROJECT = 12;

function nameMeantBy(ctx: FileContext, access: Access, name: string, known: readonly Type[]): string | undefined {
  const path = ctx.model.paths.of(access.object);
  const isTested =
    isPresenceTest(ctx, access) || isKeptForPresenceTest(ctx, access) || isTestedFeature(ctx, `.${name}`);
  if (isTested && name.length < MIN_TESTED_LENGTH) return undefined;
  const beside = path === undefined ? [] : ctx.memo(ownNamesAt, path);
  // A host's method may differ from the project's in case alone.
  const mayBeHosts = (each: string): boolean => isCalled(access) && each.toLowerCase() === name.toLowerCase();
  const slip = beside.find((each) => isSlipFor(name, [each]) && !mayBeHosts(each));
  if (slip !== undefined) return slip;
  const isOfAbsentModule = path !== undefined && isModulePath(path) && !known.some(isTableType);
  const mayBeChance = isOfAbsentModule || (isTested && name.length < MIN_TESTED_LENGTH_IN_PROJECT);
  const distant = mayBeChance ? undefined : ctx.memo(ownNameNear, name);
  if (distant !== undefined || isCalled(access) || name.length < MIN_MISREMEMBERED_LENGTH) return distant;
  const keys = known.flatMap((type) => ctx.db.keysOf(type).map(String));
  const near = misrememberedAmong(ctx, name, [...beside, ...keys]);
  // A field that is stored and never read is what the test was written for.
  return near !== undefined && isTested && (isReadHere(ctx, near) || isReadOutside(ctx, near)) ? undefined : near;
}

function isOwnName(ctx: FileContext, name: string): boolean {
  return writersOf(ctx, name).some(({ placement }) => placement.origin === "main");
}

function ownNamesAt(ctx: FileContext, path: Path): readonly string[] {
  const { read, written } = ctx.memo(usageAt, path);
  return [...new Set([...written, ...read])].filter((name) => isOwnName(ctx, name)).slice(0, MAX_CANDIDATES);
}

/** Each unknown name is compared with each of them. */
const MAX_CANDIDATES = 500;
/** Among all of a project's names, shorter ones are one letter apart by chance. */
const MIN_LENGTH_IN_PROJECT = 6;
const MAX_LENGTH_IN_PROJECT = 48;

/** A name that the project writes on whatever table, and that this one is a slip for. */
function ownNameNear(ctx: FileContext, name: string): string | undefined {
  if (name.length < MIN_LENGTH_IN_PROJECT || name.length > MAX_LENGTH_IN_PROJECT) return undefined;
  return oneEditFrom(name).find((each) => isOwnName(ctx, each) && isSlipFor(name, [each]));
}

const MIN_MISREMEMBERED_LENGTH = 10;

/** A long name of the same table that starts alike, and is a few letters away. */
function misrememberedAmong(ctx: FileContext, name: string, names: readonly string[]): string | undefined {
  if (/\d/.test(name)) return undefined;
  const start = name.slice(0, name.length / 2);
  return nearest(
    name,
    names.filter((each) => each !== name && each.startsWith(start) && isOwnName(ctx, each)),
  );
}

const MIN_OWN_METHODS = 5;
/** Of the methods that are called on an object of the project, at most one in so many is a mistake. */
const METHODS_PER_MISTAKE = 6;

/** Whether the project, and no library, defines nearly all that a file calls on a value. So the value is of its making. */
function hasOwnMethods(ctx: FileContext, path: Path): boolean {
  const { foreignCalls } = ctx.memo(usageAt, path);
  const own = foreignCalls.filter((name) => {
    const writers = writersOf(ctx, name);
    return writers.length > 0 && writers.every(({ placement }) => placement.origin === "main");
  });
  const unwritten = foreignCalls.filter((name) => writersOf(ctx, name).length === 0);
  return own.length >= MIN_OWN_METHODS && unwritten.length * METHODS_PER_MISTAKE <= foreignCalls.length;
}

function ungroupedName(ctx: FileContext, access: Access, name: string): StrayName | undefined {
  const group = groupReadWith(ctx, access, name);
  if (group === undefined) return undefined;
  return {
    reason: `The project keeps \`${name}\` inside \`${group}\`, so this is nil.`,
    meant: access.kind === "Member" ? `${group}.${name}` : undefined,
  };
}

const MIN_FILLED_FIELDS = 5;

/** The one field that a file reads and never sets, of a table that it is handed at its top and fills with data. */
function unfilledName(ctx: FileContext, access: Access, name: string): StrayName | undefined {
  const { scopes, paths, tables } = ctx.model;
  const variable = access.object.kind === "Name" ? scopes.variableOf(access.object) : undefined;
  if (variable?.kind !== "local" || variable.body.kind !== "Chunk" || isCalled(access)) return undefined;
  const path = paths.of(access.object)!;
  if (tables.nodeAt(path)?.kind !== "Binding" || tables.assignedAt(path)?.has(name) !== false) return undefined;
  if (ctx.memo(soleUnfilledAt, path) !== name || isPresenceTest(ctx, access) || isFallback(access)) return undefined;
  const reason = `This file sets every other field that it reads from \`${variable.name}\`, but never \`${name}\`.`;
  return { reason, meant: nearest(name, ctx.memo(usageAt, path).written) };
}

function soleUnfilledAt(ctx: FileContext, path: Path): string | undefined {
  if (ctx.model.tables.keysAt(path).length < MIN_FILLED_FIELDS) return undefined;
  const { read, written, foreignCalls, getsOnlyData } = ctx.memo(usageAt, path);
  const unfilled = [...read].filter((name) => !written.has(name) && !foreignCalls.includes(name));
  const filled = [...read].filter((name) => written.has(name));
  return getsOnlyData && unfilled.length === 1 && filled.length >= MIN_FILLED_FIELDS ? unfilled[0] : undefined;
}
