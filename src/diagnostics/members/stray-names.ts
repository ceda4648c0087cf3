/**
 * Wrong names on a value whose members cannot all be seen, or whose type is not known at all.
 *
 * That nothing writes a name proves little, since a host or an absent library may. So each test here also asks for a
 * sign that the name should have been one of the project's.
 */

import { nearest } from "../../config/suggest.ts";
import { isAssigned, keyOf, writeOf } from "../../index/assignments.ts";
import type { Path } from "../../index/paths.ts";
import { classTagsOf } from "../../infer/declarations/classes.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import type { Type } from "../../types/type.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { isCalled } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { isFallback, isKeptForPresenceTest, isPresenceTest } from "../typed/presence-tests.ts";
import { storesByName } from "../typed/stores.ts";
import { groupReadWith, keysOfGroup } from "./groups.ts";
import {
  type Access,
  accessesNamed,
  hasSource,
  isKnownOutside,
  isOwnName,
  isReadHere,
  isReadOutside,
  isSelf,
  isWritten,
  writersOf,
} from "./names.ts";
import { isShortFor, isSlipFor, lettersOf, mayBeRelative, oneEditFrom } from "./slips.ts";
import { namesOneEditFrom, tieOf, usageAt } from "./ties.ts";
import { ownWritersOf, type Writer } from "./writers.ts";

export interface StrayName {
  /** A sentence that says why the member is taken to be missing. */
  readonly reason: string;
  readonly meant: string | undefined;
  readonly doubt?: string;
}

/** `known` are the types of the value that are known, none of which has the member. */
export function strayNameOf(
  ctx: FileContext,
  access: Access,
  name: string,
  known: readonly Type[],
): StrayName | undefined {
  return (
    unsourcedName(ctx, access, name, known) ??
    unfilledName(ctx, access, name) ??
    ungroupedName(ctx, access, name) ??
    miscasedName(ctx, access, name) ??
    unsuppliedName(ctx, access, name)
  );
}

/** A name that only this file reads, and that has no source. Other files are searched last, behind a would-be finding. */
function unsourcedName(ctx: FileContext, access: Access, name: string, known: readonly Type[]): StrayName | undefined {
  if (isWritten(ctx, name)) return undefined;
  const path = ctx.model.paths.of(access.object);
  const hasOnlyOwnMethods = isCalled(access) && path !== undefined && ctx.memo(hasOwnMethods, path);
  const slip = slipAt(ctx, access, name, known, hasOnlyOwnMethods);
  if ((!slip && !hasOnlyOwnMethods) || isReadOutside(ctx, name) || hasSource(ctx, name)) return undefined;
  return { reason: `Nothing in the project or its libraries defines \`${name}\`.`, meant: undefined, ...slip };
}

/** An option that only users set is tested for, and often has a short name much like that of its neighbour. */
const MIN_TESTED_LENGTH = 8;
const MIN_TESTED_LENGTH_IN_PROJECT = 12;

type Slip = Omit<StrayName, "reason">;

/** The name that was meant. A likeness alone is a guess, so the code must also tie that name to the value. */
function slipAt(
  ctx: FileContext,
  access: Access,
  name: string,
  known: readonly Type[],
  hasOnlyOwnMethods: boolean,
): Slip | undefined {
  const inFile = slipInFile(ctx, access, name);
  if (inFile && !inFile.doubt) return inFile;
  const isOwn = hasOnlyOwnMethods || isSelf(access.object) || known.some((type) => isOwnTable(ctx, type));
  const near = isOwn ? ctx.memo(ownNameNear, name) : undefined;
  const distant =
    near && (name.length >= MIN_TESTED_LENGTH_IN_PROJECT || !isTested(ctx, access, name)) ? near : undefined;
  const meant = distant ?? misrememberedAt(ctx, access, name, known) ?? matcherMeantBy(access, name);
  return meant === undefined ? inFile : { meant };
}

const MATCHERS = ["find", "gmatch", "gsub", "match"];

/** `text:gusb("%s+", "")`. A Lua pattern as the argument ties the value to the methods of a string. */
function matcherMeantBy(access: Access, name: string): string | undefined {
  const { parent } = access;
  const pattern = access.kind === "Member" && access.isMethod && parent?.kind === "Call" ? parent.args[0] : undefined;
  if (pattern?.kind !== "String" || !/^\^|\[\^|%[aclpswx][*+?-]|%[-.+()[\]]/.test(pattern.value)) return undefined;
  return oneEditFrom(name).find((each) => MATCHERS.includes(each));
}

/** A slip for a name of the project's that this file uses, on the same value or on another. */
function slipInFile(ctx: FileContext, access: Access, name: string): Slip | undefined {
  let weak: Slip | undefined;
  for (const meant of ctx.memo(namesOneEditFrom, name)) {
    if (name.length < MIN_TESTED_LENGTH && isTested(ctx, access, name)) return undefined;
    const isRestyled = lettersOf(meant) === lettersOf(name);
    // A host's method may differ from the project's in its style alone.
    if (isRestyled && isCalled(access)) continue;
    // Long names are hardly ever one letter apart by chance.
    const isLong = name.length >= MIN_TESTED_LENGTH_IN_PROJECT;
    const tie = tieOf(ctx, access, meant, isLong ? 1 : 2);
    // Between two values, a name is often carried over into another style, or has a relative.
    if (tie !== "same" && (name.length < MIN_LENGTH_IN_PROJECT || !oneEditFrom(name).includes(meant))) continue;
    if (tie === undefined && isTested(ctx, access, name) && !isLong) continue;
    if (tie === undefined) weak ??= { meant, doubt: "This file uses that name only on other values." };
    else if (isRestyled && isTested(ctx, access, name) && isOnlyTested(ctx, access, meant))
      weak ??= { meant, doubt: "The code tests for both, so it may accept either." };
    else if (mayBeRelative(name, meant) && !isSelf(access.object))
      weak ??= { meant, doubt: "The value may come from a library that has both." };
    else return { meant };
  }
  return weak;
}

function isTested(ctx: FileContext, access: Access, name: string): boolean {
  return isPresenceTest(ctx, access) || isKeptForPresenceTest(ctx, access) || isTestedFeature(ctx, `.${name}`);
}

function isOnlyTested(ctx: FileContext, { object }: Access, name: string): boolean {
  const path = ctx.model.paths.of(object);
  return isTestedFeature(ctx, `.${name}`) && (path === undefined || !ctx.memo(usageAt, path).written.has(name));
}

function isOwnTable({ db }: FileContext, type: Type): boolean {
  const origin = type.kind === "class" ? classTagsOf(db, type.name)[0] : type.kind === "object" && originOf(db, type);
  return !!origin && origin.file.placement.origin === "main" && db.keysOf(type).length > 0;
}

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
function misrememberedAt(ctx: FileContext, access: Access, name: string, known: readonly Type[]): string | undefined {
  if (isCalled(access) || name.length < MIN_MISREMEMBERED_LENGTH || /\d/.test(name)) return undefined;
  const path = ctx.model.paths.of(access.object);
  const usage = path === undefined ? undefined : ctx.memo(usageAt, path);
  const beside = usage ? [...usage.written, ...usage.read] : [];
  const start = name.slice(0, name.length / 2);
  const names = [...beside, ...known.flatMap((type) => ctx.db.keysOf(type).map(String))];
  const near = nearest(
    name,
    names.filter((each) => each !== name && each.startsWith(start) && isOwnName(ctx, each)),
  );
  // A field that is stored and never read is what the test was written for.
  return near !== undefined && isTested(ctx, access, name) && (isReadHere(ctx, near) || isReadOutside(ctx, near))
    ? undefined
    : near;
}

const MIN_OWN_METHODS = 5;
/** Of the methods that are called on an object of the project, at most one in so many is a mistake. */
const METHODS_PER_MISTAKE = 6;
/** A wrapper names its methods after those of a host's object, and so seems to define most of them. */
const MAX_MISTAKES = 2;

/** Whether the project, and no library, defines nearly all that a file calls on a value. So the value is of its making. */
function hasOwnMethods(ctx: FileContext, path: Path): boolean {
  const { foreignCalls } = ctx.memo(usageAt, path);
  const own = foreignCalls.filter((name) => {
    const writers = writersOf(ctx, name);
    return writers.length > 0 && writers.every(({ placement }) => placement.origin === "main");
  });
  const unwritten = foreignCalls.filter((name) => writersOf(ctx, name).length === 0);
  const allowed = Math.min(MAX_MISTAKES, foreignCalls.length / METHODS_PER_MISTAKE);
  return own.length >= MIN_OWN_METHODS && unwritten.length <= allowed;
}

function ungroupedName(ctx: FileContext, access: Access, name: string): StrayName | undefined {
  const group = groupReadWith(ctx, access, name);
  if (group === undefined) return undefined;
  return {
    reason: `The project keeps \`${name}\` inside \`${group}\`, so this is nil.`,
    meant: access.kind === "Member" ? `${group}.${name}` : undefined,
  };
}

/** So many uses of one spelling, against a single one of the other. */
const MIN_USES_OF_SPELLING = 3;

/** `event.Target` among many `event.target`, where the only `Target` that the project has is some object's method. */
function miscasedName(ctx: FileContext, access: Access, name: string): StrayName | undefined {
  if (access.kind !== "Member" || !/^[A-Z][a-z]/.test(name) || isCalled(access)) return undefined;
  const meant = name[0]!.toLowerCase() + name.slice(1);
  const uses = accessesNamed(ctx, meant);
  if (uses.length < MIN_USES_OF_SPELLING || uses.some(isCalled) || isPresenceTest(ctx, access)) return undefined;
  if (accessesNamed(ctx, name).some((other) => other !== access && !isCalled(other) && !isAssigned(other)))
    return undefined;
  if (!tieOf(ctx, access, meant, 1) || writersOf(ctx, name).some(({ placement }) => placement.origin !== "main"))
    return undefined;
  const path = ctx.model.paths.of(access.object);
  const beside = path === undefined ? [] : [...ctx.memo(usageAt, path).read];
  const isOthersMethod = ({ definesFunction, neighbours }: Writer): boolean =>
    definesFunction && !beside.some((each) => neighbours.has(each));
  const writers = ownWritersOf(ctx, name) ?? [];
  if (writers.length === 0 || !writers.every(isOthersMethod)) return undefined;
  return { reason: `The project has \`${name}\` only as a method of another object, so this is nil.`, meant };
}

/** `options.window.max_heigth`, where the project's `window = { ... }` has a key nearly like it that nothing reads. */
function unsuppliedName(ctx: FileContext, access: Access, name: string): StrayName | undefined {
  const { object } = access;
  if (object.kind !== "Member" || name.length < MIN_MISREMEMBERED_LENGTH || isCalled(access)) return undefined;
  // `M.height = options.window.height` passes a value on, and supplies none.
  const write = writeOf(access);
  const isCopied = write !== undefined && write.kind !== "Binding" && keyOf(write) === name;
  if (isCopied ? writersOf(ctx, name).some((file) => file !== ctx.file) : isWritten(ctx, name)) return undefined;
  if (isCopied && ctx.model.ledger(storesByName).count(name) > 1) return undefined;
  const group = object.name.text;
  const keys = keysOfGroup(ctx, group).filter((key) => key[0] === name[0] && key !== name);
  const meant = keys.find((key) => isSlipFor(name, [key]) || isShortFor(name, key));
  if (meant === undefined || isReadHere(ctx, meant) || isReadOutside(ctx, meant) || isKnownOutside(ctx, name))
    return undefined;
  return { reason: `Nothing gives \`${group}\` a field \`${name}\`, and nothing reads its \`${meant}\`.`, meant };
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
