/**
 * What the workspace does with the name of a member, on whatever table.
 *
 * Other files are judged by their text, so that none is parsed for this, and every doubt counts as a mention.
 */

import { isAssigned, keyOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Path } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import { hasWord } from "../../index/words.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, IndexExpr, MemberExpr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";

export type Access = MemberExpr | IndexExpr;

/** Call it before a file is checked. Its own entries are never asked for, so an edit does not pay for them. */
export function catchUpWithOthers(db: Analysis, file: SourceFile): void {
  db.digest();
  db.mentions.catchUp(file);
  db.libraryMentions.catchUp(file);
}

export function isSelf(expr: Expr): boolean {
  return expr.kind === "Name" && expr.text === "self";
}

/** The files that store something under a name. What a test stores does not exist for shipped code. */
export function writersOf(ctx: FileContext, name: string): readonly SourceFile[] {
  const writers = ctx.db.tables.nameWriters.get(name);
  if (writers.length === 0 || isTestFile(ctx.file)) return writers;
  return ctx.memo(shippedAmong, writers);
}

/** Whether there are any, which is asked of most reads. */
export function isWritten({ db, file }: FileContext, name: string): boolean {
  return db.tables.nameWriters.get(name).some((writer) => !isTestFile(writer) || isTestFile(file));
}

export function isOwnName(ctx: FileContext, name: string): boolean {
  const counts = (writer: SourceFile): boolean => !isTestFile(writer) || isTestFile(ctx.file);
  return ctx.db.tables.nameWriters.get(name).some((writer) => writer.placement.origin === "main" && counts(writer));
}

function shippedAmong(_: FileContext, files: readonly SourceFile[]): readonly SourceFile[] {
  return files.filter((file) => !isTestFile(file));
}

/** Reads and writes, in this file. */
export function accessesNamed({ model }: FileContext, name: string): readonly Access[] {
  return model.ledger(accessesByName).get(name);
}

/** The same of whatever name, on the table at a path. */
export function accessesOn(model: FileModel, path: Path): readonly Access[] {
  return model.ledger(accessesByOwner).get(path);
}

export function isReadHere(ctx: FileContext, name: string): boolean {
  return ctx.memo(findsRead, name);
}

function findsRead(ctx: FileContext, name: string): boolean {
  return accessesNamed(ctx, name).some((access) => !isAssigned(access));
}

/** Whether a file of the project other than this one, and than those given, reads the name. */
export function isReadOutside(ctx: FileContext, name: string, excepted: readonly SourceFile[] = []): boolean {
  return someOtherFile(ctx, name, (file) => !excepted.includes(file) && readsName(ctx.db, file, name));
}

/** No slip is made in so many other files. */
const MIN_OTHER_READERS = 2;

/** Whether other files too read this member from a table of this name, as in `ffi.loadlib`. */
export function isReadWidely(ctx: FileContext, { object }: Access, name: string): boolean {
  let count = 0;
  const reads = (file: SourceFile): boolean =>
    object.kind === "Name" && readsFrom(ctx.db, file, `${object.text}.${name}`) && ++count === MIN_OTHER_READERS;
  return someOtherFile(ctx, name, reads);
}

const readsFrom = defineQuery({
  name: "readsFrom",
  compute: (db: Analysis, file: SourceFile, dotted: string): boolean =>
    hasWord(db.read(file.textInput), dotted, (text, start) => !lineBefore(text, start).includes("--")),
});

/**
 * Whether a name has a source anywhere, libraries included: a store, or a place in a string, an annotation or a
 * comment. A string may become a key, and prose may tell users to supply one.
 */
export function hasSource(ctx: FileContext, name: string): boolean {
  return ctx.memo(findsSource, name);
}

function findsSource(ctx: FileContext, name: string): boolean {
  const { db, file } = ctx;
  if (!WORD.test(name) || writersOf(ctx, name).length > 0) return true;
  const isSource = (each: SourceFile): boolean =>
    (isTestFile(file) || !isTestFile(each)) && namesInText(db, each, name);
  if (isSource(file) || someOtherFile(ctx, name, isSource)) return true;
  return isInLibraries(ctx, name);
}

/** Whether the word stands in any other file, however it is used there. */
export function isKnownOutside(ctx: FileContext, name: string): boolean {
  return someOtherFile(ctx, name, (file) => hasName(ctx.db, file, name)) || isInLibraries(ctx, name);
}

function isInLibraries({ db, file }: FileContext, name: string): boolean {
  return db.libraryMentions.someWith(name, (each) => each !== file && hasName(db, each, name));
}

/** Whether a file beside those given seems to assign the member, be it in a template that becomes code. */
export function isAssignedInText(ctx: FileContext, name: string, excepted: readonly SourceFile[]): boolean {
  return someOtherFile(
    ctx,
    name,
    (file) => !excepted.includes(file) && !isTestFile(file) && assignsName(ctx.db, file, name),
  );
}

const WORD = /^\w+$/;

function someOtherFile({ db, file }: FileContext, name: string, passes: (file: SourceFile) => boolean): boolean {
  return WORD.test(name) && db.mentions.someWith(name, (each) => each !== file && passes(each));
}

/** How many characters beside a word are looked at. */
const CONTEXT_LENGTH = 200;

export function lineBefore(text: string, start: number): string {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  return before.slice(before.lastIndexOf("\n") + 1);
}

function followsAccessor(line: string): boolean {
  return /(?:(?<!\.)\.|:|[\w)\]]\[["'])$/.test(line.slice(-3)) && !line.includes("--");
}

function precedesValue(text: string, end: number): boolean {
  return /^(?:["']\])?\s*=[^=]/.test(text.slice(end, end + CONTEXT_LENGTH));
}

const assignsName = defineQuery({
  name: "assignsName",
  compute: (db: Analysis, file: SourceFile, name: string): boolean =>
    hasWord(
      db.read(file.textInput),
      name,
      // Nothing is assigned after a colon, so `["file:close"] =` is a key in prose.
      (text, start, end) =>
        text[start - 1] !== ":" && followsAccessor(lineBefore(text, start)) && precedesValue(text, end),
    ),
});

const hasName = defineQuery({
  name: "hasName",
  compute: (db: Analysis, file: SourceFile, name: string): boolean => hasWord(db.read(file.textInput), name, undefined),
});

const readsName = defineQuery({
  name: "readsName",
  compute: (db: Analysis, file: SourceFile, name: string): boolean =>
    hasWord(db.read(file.textInput), name, (text, start, end) => {
      const line = lineBefore(text, start);
      return followsAccessor(line) && !precedesValue(text, end) && !/\bfunction\s+[\w.:]+$/.test(line);
    }),
});

/** Whether the word stands other than in an access, or in code as a local. */
export const namesInText = defineQuery({
  name: "namesInText",
  compute(db: Analysis, file: SourceFile, name: string): boolean {
    const text = db.read(file.textInput);
    const isLocal = hasWord(text, name, (_, start) => /\blocal\s+[\w\s,]*$/.test(lineBefore(text, start)));
    return hasWord(text, name, (_, start) => {
      const line = lineBefore(text, start);
      const isQuoted = /["']/.test(line.replace(/"[^"]*"|'[^']*'/g, ""));
      return !followsAccessor(line) && (!isLocal || isQuoted || line.includes("--"));
    });
  },
});

export function accessesIn(unit: Unit): Access[] {
  return [...unit.nodesOf("Member"), ...unit.nodesOf("Index")].sort((a, b) => a.start - b.start);
}

function accessesByName(_: FileModel, unit: Unit, ledger: Ledger<string, Access>): void {
  for (const access of accessesIn(unit)) {
    const key = keyOf(access);
    if (typeof key === "string") ledger.add(key, access);
  }
}

function accessesByOwner({ paths }: FileModel, unit: Unit, ledger: Ledger<Path, Access>): void {
  for (const access of accessesIn(unit)) {
    const path = paths.of(access.object);
    if (path !== undefined) ledger.add(path, access);
  }
}
