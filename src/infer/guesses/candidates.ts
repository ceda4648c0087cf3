/** The nodes that may name a value in other files, found by name. A popular name costs no more than a rare one. */

import { isAssigned } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { moduleWithoutPackage, packageNamesOf, resolveModule } from "../../index/modules.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { CallExpr, MemberExpr, NameExpr, Node } from "../../syntax/ast.ts";
import type { Analysis } from "../analysis.ts";
import type { Located } from "../declarations/type-names.ts";

const MAX_WRITING_FILES = 8;
/** Tests count only where there is too little else, since they pass stand-ins and nonsense. */
const MAX_FILES_WITH_TESTS = 4;
const MAX_NODES_IN_FILE = 24;

export function memberReadsNamed(
  db: Analysis,
  home: SourceFile,
  name: string,
  maxFiles: number,
): Located<MemberExpr>[] {
  const files = likeliest(db, home, db.mentions.filesWith(name, "member"), maxFiles);
  return nodesIn(files, (file) => db.modelOf(file).ledger(memberReads).get(name));
}

/** None if too many files write the name, since it then tells nothing. */
export function memberWritesNamed(db: Analysis, name: string): Located<MemberExpr>[] {
  const files = db.tables.nameWriters.get(name).filter(({ placement }) => placement.origin === "main");
  return files.length > MAX_WRITING_FILES
    ? []
    : nodesIn(files, (file) => db.modelOf(file).ledger(memberWrites).get(name));
}

export function globalReadsNamed(db: Analysis, home: SourceFile, name: string, maxFiles: number): Located<NameExpr>[] {
  const files = likeliest(db, home, db.mentions.filesWith(name, "word"), maxFiles);
  return nodesIn(files, (file) =>
    db
      .modelOf(file)
      .scopes.globalsNamed(name)
      .filter((use) => !isAssigned(use)),
  );
}

/** The calls of `require` that give a file. */
export function requiresOf(db: Analysis, module: SourceFile, maxFiles: number): Located<CallExpr>[] {
  const names = namesOf(db, module);
  return nodesIn(likeliest(db, module, requirersOf(db, module), maxFiles), (file) =>
    names.flatMap((name) => {
      const calls = db.modelOf(file).ledger(requireCalls).get(name);
      const meant = calls.length > 0 && (resolveModule(db, name, file) ?? moduleWithoutPackage(db, name, file));
      return meant === module ? calls : [];
    }),
  );
}

function requirersOf(db: Analysis, module: SourceFile): SourceFile[] {
  return namesOf(db, module).flatMap((name) => db.tables.requirers.get(name));
}

function namesOf(db: Analysis, module: SourceFile): string[] {
  const names = db.offerOf(module).names.map(({ name }) => name);
  return [...names, ...packageNamesOf(db).flatMap((prefix) => (names[0] ? [`${prefix}.${names[0]}`] : []))];
}

/** The file itself, then those that require it, then its neighbours. */
function likeliest(db: Analysis, home: SourceFile, files: readonly SourceFile[], maxFiles: number): SourceFile[] {
  const requirers = new Set(files.length > 1 ? requirersOf(db, home) : []);
  const isTest = (file: SourceFile): boolean => file !== home && isTestFile(file);
  const others = [...new Set(files)]
    .filter((file) => file !== home)
    .map((file) => ({
      file,
      nearness: requirers.has(file) ? Number.MAX_SAFE_INTEGER : sharedLength(file.path, home.path),
    }))
    .sort((a, b) => b.nearness - a.nearness || depthOf(a.file) - depthOf(b.file))
    .map(({ file }) => file);
  const code = [home, ...others.filter((file) => !isTest(file))].slice(0, maxFiles);
  return [
    ...code,
    ...others.filter(isTest).slice(0, Math.max(0, Math.min(maxFiles, MAX_FILES_WITH_TESTS) - code.length)),
  ];
}

/** What sets a package up stands above its parts. */
function depthOf({ path }: SourceFile): number {
  return path.split("/").length;
}

function sharedLength(left: string, right: string): number {
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  return same;
}

function nodesIn<Found extends Node>(
  files: readonly SourceFile[],
  find: (file: SourceFile) => readonly Found[],
): Located<Found>[] {
  return files.flatMap((file) =>
    find(file)
      .slice(0, MAX_NODES_IN_FILE)
      .map((node) => ({ file, node })),
  );
}

function memberReads(_: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const node of unit.nodesOf("Member")) if (!isAssigned(node)) ledger.add(node.name.text, node);
}

function memberWrites(_: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const node of unit.nodesOf("Member")) if (isAssigned(node)) ledger.add(node.name.text, node);
}

function requireCalls({ builtins }: FileModel, unit: Unit, ledger: Ledger<string, CallExpr>): void {
  for (const call of unit.nodesOf("Call")) {
    const name = call.args[0]?.kind === "String" ? builtins.requiredBy(call) : undefined;
    if (name !== undefined) ledger.add(name, call);
  }
}
