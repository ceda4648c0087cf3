/** Reads of a global that is defined somewhere, but not where or when it is read. */

import { isAssigned } from "../../index/assignments.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { isDefinedEverywhere } from "../../infer/tables/globals.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr, NameExpr } from "../../syntax/ast.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { isCalled, isDereferenced } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { floodAround } from "./flood.ts";
import { lostLocalNote } from "./own-slips.ts";
import { hasCustomEnvironment, isDeclaredGlobal, isSettingsFile, makesGlobalsDynamically, runsOnLoad } from "./uses.ts";

export interface AbsentGlobal {
  readonly use: NameExpr;
  readonly message: string;
}

/** A global that more files set is shared on purpose. */
const MAX_LEAKING_FILES = 4;

export function absentGlobals(ctx: FileContext): AbsentGlobal[] {
  const { db, file, model } = ctx;
  if (ctx.isDefinition || isSettingsFile(file)) return [];
  if (model.paths.hasOwnEnvironment) return hiddenByModule(ctx);
  return model.scopes.globalNames().flatMap((name) => {
    const writers = db.tables.writersOf(GLOBAL_PATH, name);
    if (writers.length === 0 || writers.length > MAX_LEAKING_FILES) return [];
    if (writers.some(({ placement }) => placement.origin !== "main")) return [];
    const uses = model.scopes.globalsNamed(name);
    const found = writers.includes(file) ? writers.length === 1 && readTooEarly(ctx, uses) : leaked(ctx, uses, writers);
    return found && !hasCustomEnvironment(ctx, found.use) && !makesGlobalsDynamically(ctx) ? found : [];
  });
}

/** The file uses a global while it loads, and only later gives it its value. */
function readTooEarly(ctx: FileContext, uses: readonly NameExpr[]): AbsentGlobal | undefined {
  const use = uses.find((each) => isAssigned(each) || runsOnLoad(ctx, each));
  if (!use || !isDereferenced(use) || isTestedFeature(ctx, use.text)) return undefined;
  const write = uses.find(isAssigned);
  const statement = write?.parent;
  if (!write || statement?.parent !== ctx.model.chunk.body || statement.start < use.start) return undefined;
  if (ctx.model.tables.writesAt(GLOBAL_PATH, use.text).some(({ start }) => start < use.start)) return undefined;
  // A host's global may be used and then replaced, but nobody adds to a table that is about to be thrown away.
  const isThrownAway =
    isAssigned(use.parent!) &&
    !uses.some((each) => each !== write && each.start > statement.start && each.end <= statement.end);
  if (!isThrownAway && (isDeclaredGlobal(ctx, use.text) || floodAround(ctx))) return undefined;
  const line = ctx.lines.lineOf(write.start) + 1;
  return { use, message: `The global \`${use.text}\` is still nil here: it is first set on line ${line}.` };
}

/** A local was meant, and the global exists only by way of a test, a forgotten `local` or a call of `module`. */
function leaked(ctx: FileContext, uses: readonly NameExpr[], writers: readonly SourceFile[]): AbsentGlobal | undefined {
  const { db, file } = ctx;
  const use = uses[0]!;
  const name = use.text;
  const isApart = (other: SourceFile): boolean => isTestFile(other) && !isTestFile(file);
  if (isDeclaredGlobal(ctx, name)) return undefined;
  const source = writers[0]!.path.slice(writers[0]!.path.lastIndexOf("/") + 1);
  if (
    writers.every((writer) => isExampleFor(writer, file)) &&
    !isTestFile(file) &&
    isCalled(use) &&
    !isTestedFeature(ctx, name)
  )
    return { use, message: `The global \`${name}\` is defined only in the example \`${source}\`.` };
  const note = lostLocalNote(ctx, uses);
  if (note === undefined || isTestedFeature(ctx, name)) return undefined;
  if (writers.every((writer) => declaresModule(db, writer, name))) {
    const isModuleUse = ({ parent }: NameExpr): boolean =>
      parent?.kind === "Member" && db.tables.writersOf(`${GLOBAL_PATH}.${name}`, parent.name.text).length > 0;
    const message = `The global \`${name}\` is the module that \`${source}\` declares.${note}`;
    return uses.some(isModuleUse) ? undefined : { use, message };
  }
  const isShared = db.tables.globalReaders
    .get(name)
    .some((reader) => reader !== file && !writers.includes(reader) && !isApart(reader));
  if (isShared || !writers.every((writer) => isApart(writer) || leaksOnly(db, writer, name))) return undefined;
  return { use, message: `The global \`${name}\` is defined only by a stray assignment in \`${source}\`.${note}` };
}

/** What a project shows its users is not loaded with it. */
function isExampleFor({ path }: SourceFile, reader: SourceFile): boolean {
  const folder = /^.*?\/(?:docs?|examples?|samples?)\/(?=(?:[^/]+\/)?[^/]+$)/.exec(path)?.[0];
  return folder !== undefined && !reader.path.startsWith(folder);
}

const declaresModule = defineQuery({
  name: "declaresModule",
  compute: (db: Analysis, file: SourceFile, name: string): boolean => db.modelOf(file).paths.declaredModule === name,
});

/** Whether a file sets a global only by plain assignments inside functions, and reads it there as it would a local. */
const leaksOnly = defineQuery({
  name: "leaksOnly",
  compute(db: Analysis, file: SourceFile, name: string): boolean {
    const { scopes, tables } = db.modelOf(file);
    const writes = tables.writesAt(GLOBAL_PATH, name);
    const bodies = new Set(writes.map((write) => scopes.bodyOf(write)));
    const reads = scopes.globalsNamed(name).filter((use) => !isAssigned(use));
    return (
      reads.length > 0 &&
      reads.every((read) => bodies.has(scopes.bodyOf(read))) &&
      writes.every(
        (write) => write.kind === "Name" && write.parent?.kind === "Assign" && scopes.bodyOf(write).kind === "Function",
      )
    );
  },
});

/** Without `package.seeall`, what follows `module(...)` sees none of the globals. */
function hiddenByModule(ctx: FileContext): AbsentGlobal[] {
  const { db, file, model } = ctx;
  const { paths, scopes, tables } = model;
  const call = moduleCallOf(ctx);
  const own = paths.ownEnvironment;
  if (call?.args.length !== 1 || tables.dynamicWritesAt(own).length > 0 || opensModule(ctx)) return [];
  return scopes.globalNames().flatMap((name) => {
    const use = scopes.globalsNamed(name).find((each) => each.start >= call.end);
    const isOwn = tables.assignedAt(own)?.has(name) || db.tables.writersOf(own, name).length > 0;
    if (!use || isOwn || !isDefinedEverywhere(db, file, name) || hasCustomEnvironment(ctx, use)) return [];
    if (["_M", "_NAME", "_PACKAGE"].includes(name) || isTestedFeature(ctx, name)) return [];
    const message = `The global \`${name}\` cannot be seen after \`module\`. Add \`local ${name} = ${name}\` above that call.`;
    return { use, message };
  });
}

function moduleCallOf({ model }: FileContext): CallExpr | undefined {
  const change = model.chunk.body.statements.find((statement) => model.paths.changesEnvironment(statement));
  return change?.kind === "ExprStatement" && change.expr.kind === "Call" ? change.expr : undefined;
}

/** Whether the module's table may be given a metatable after all, or `module` is not Lua's own. */
function opensModule({ db, model: { scopes, builtins } }: FileContext): boolean {
  const isOpener = ({ parent }: NameExpr): boolean =>
    parent?.kind === "Call" &&
    /^(?:package\.seeall|setmetatable)$/.test(builtins.nameOf(parent.callee) ?? "") &&
    parent.args[0]?.kind === "Name" &&
    parent.args[0].text === "_M";
  return (
    scopes.globalsNamed("_M").some(isOpener) ||
    scopes.globalsNamed("getfenv").length > 0 ||
    db.tables
      .writersOf(GLOBAL_PATH, "module")
      .some((writer) => writer.placement.origin === "main" && !isTestFile(writer))
  );
}
