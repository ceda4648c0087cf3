/**
 * The last resort where types say nothing of a receiver: the project's functions that have the called name.
 *
 * Invariant: only navigation and completion come here. No type, finding or rename rests on a match of names.
 */

import { isAssigned, storedValue, type Write } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { writesIn } from "../../index/tables.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { preferring } from "../../infer/tables/addresses.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { hasUnknownAncestor, isTableType } from "../../infer/tables/objects.ts";
import type { Expr, FunctionExpr, MemberExpr, TableField } from "../../syntax/ast.ts";
import { isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { STRING } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { dottedName } from "../hover/subject.ts";
import { classNameOf, showType } from "../hover/type-text.ts";
import { functionAt } from "../locations.ts";
import { comesFromOutside } from "./provenance.ts";

/** A longer list is no answer. */
const MAX_TARGETS = 5;
/** Each has to be parsed. A name that more files define is too common to tell anything. */
const MAX_DEFINING_FILES = 24;
/** Uses of a receiver that are compared with the members of a table. */
const MAX_CLUES = 8;

/** A function in a table, and the table. */
interface Candidate extends Located<Write> {
  readonly func: FunctionExpr;
  readonly owner: Type;
  readonly ownerName: string | undefined;
}

/** Where a call of a member that nothing declares may lead. `isOpen` says that its table is filled at run time. */
export function functionsByName(db: Analysis, file: SourceFile, callee: MemberExpr, isOpen = false): Located[] {
  if (!isCalled(callee) || !(isOpen || isOpenToGuesses(db, file, callee.object))) return [];
  const name = callee.name.text;
  const standard = callee.isMethod ? standardReceivers(db).map((owner) => ({ owner, func: undefined })) : [];
  const all = [...candidatesFor(db, file, callee), ...standard.filter(({ owner }) => db.memberOf(owner, name))];
  const likely = all.length > MAX_TARGETS ? bestFitting(db, all, usesOfReceiver(db, file, callee.object)) : all;
  const targets = likely.flatMap((each): Located[] =>
    each.func ? [each] : declarationsOfMember(db, each.owner, name).slice(0, 1),
  );
  return targets.length <= MAX_TARGETS ? targets : [];
}

/** The tables that a receiver may be, with their names, judged by the functions that are called on it elsewhere. */
export function ownersByName(db: Analysis, file: SourceFile, receiver: Expr): Map<Type, string> {
  if (!isOpenToGuesses(db, file, receiver)) return new Map();
  const uses = usesOfReceiver(db, file, receiver);
  const calls = uses.filter(isCalled);
  const standard = standardReceivers(db)
    .filter((owner) => calls.some(({ isMethod, name }) => isMethod && db.memberOf(owner, name.text)))
    .map((owner) => ({ owner, ownerName: undefined }));
  const all = [...calls.flatMap((call) => candidatesFor(db, file, call)), ...standard];
  const owners = new Map(bestFitting(db, all, uses).map(({ owner, ownerName }) => [owner, ownerName]));
  if (owners.size > MAX_TARGETS) return new Map();
  const nameOf = (owner: Type, written: string | undefined): string =>
    (owner.kind === "object" && (classNameOf(db, owner) ?? written)) || showType(db, owner, { maxDepth: 0 });
  return new Map(Array.from(owners, ([owner, written]) => [owner, nameOf(owner, written)]));
}

/** The names of the project's methods that start with a prefix, each with the table of its first definition. */
export function methodNamesFrom(db: Analysis, prefix: string): Map<string, string> {
  const definition = new RegExp(`function[ \\t]+([\\w.]+):(${prefix}\\w*)`, "g");
  const found = new Map<string, string>();
  db.digest();
  for (const { placement, summary, text } of db.files()) {
    if (placement.origin !== "main" || !summary.writtenNames.some((name) => name.startsWith(prefix))) continue;
    for (const [, owner, name] of text.matchAll(definition)) {
      if (!found.has(name!) && summary.writtenNames.includes(name!)) found.set(name!, owner!);
    }
  }
  return found;
}

/** Whether a value may have members that inference missed, and that the project defines. */
export function isOpenToGuesses(db: Analysis, file: SourceFile, receiver: Expr): boolean {
  const types = receiversOf(db, db.typeOf(file, receiver));
  // In a method, the receiver may be of any subclass.
  const isSelf = receiver.kind === "Name" && receiver.text === "self";
  const isOpen = (type: Type): boolean =>
    isWildcard(type) ||
    type.kind === "table" ||
    (type.kind === "object" && (isSelf || db.keysOf(type).length === 0)) ||
    (isTableType(type) && hasUnknownAncestor(db, type));
  return (types.length === 0 || types.some(isOpen)) && !comesFromOutside(db, file, receiver);
}

function isCalled(member: MemberExpr): boolean {
  return member.parent?.kind === "Call" && member.parent.callee === member;
}

/** Strings and files are passed around in any program. */
function standardReceivers(db: Analysis): Type[] {
  const file = db.typeNamed("file");
  return file ? [STRING, file] : [STRING];
}

function candidatesFor(db: Analysis, from: SourceFile, { name, isMethod }: MemberExpr): Candidate[] {
  if (!/^\w+$/.test(name.text)) return [];
  const definition = new RegExp(`function\\s+(?:[\\w.]+[.:])?${name.text}\\b|\\b${name.text}\\s*=\\s*function\\b`);
  // What a test defines is a stand-in for what the project does.
  const isInReach = (file: SourceFile): boolean => file === from || !isTestFile(file);
  const files = db.tables.nameWriters
    .get(name.text)
    .filter((file) => file.placement.origin === "main" && isInReach(file) && definition.test(file.text));
  const all = (files.length <= MAX_DEFINING_FILES ? files : []).flatMap((file) => {
    const model = db.modelOf(file);
    return model
      .ledger(memberWrites)
      .get(name.text)
      .flatMap((node): Candidate[] => {
        const func = storedFunction(model, node);
        const table = node.kind === "Member" ? node.object : (node.parent as Expr);
        return func ? [{ file, node, func, owner: db.typeOf(file, table), ownerName: dottedName(table) }] : [];
      });
  });
  // A function that takes no receiver can still be called with a colon, but a method needs one.
  const fitting = all.filter(({ func }) => isMethod || !func.self);
  return preferring(fitting, ({ func }) => takesSelf(func) === isMethod);
}

function takesSelf({ self, parameters }: FunctionExpr): boolean {
  return self !== undefined || parameters[0]?.text === "self";
}

function storedFunction({ scopes }: FileModel, write: Write): FunctionExpr | undefined {
  const value = storedValue(write);
  const variable = value?.kind === "Name" ? scopes.variableOf(value) : undefined;
  return functionAt(variable?.binding ?? write);
}

function memberWrites(
  { scopes, builtins }: FileModel,
  unit: Unit,
  ledger: Ledger<string, MemberExpr | TableField>,
): void {
  for (const write of writesIn(scopes, builtins, unit)) if (write.kind === "Member") ledger.add(write.name.text, write);
  for (const field of unit.nodesOf("TableField")) if (field.name) ledger.add(field.name.text, field);
}

/** What the file reads from the same variable or field: one use for each name. */
function usesOfReceiver(db: Analysis, file: SourceFile, receiver: Expr): MemberExpr[] {
  const { paths, chunk } = db.modelOf(file);
  const path = paths.of(receiver);
  const isUse = (member: MemberExpr): boolean =>
    member.object !== receiver && member.name.text !== "" && !isAssigned(member) && paths.of(member.object) === path;
  const uses = path === undefined ? [] : chunk.nodesOf("Member").filter(isUse);
  return [...new Map(uses.map((use) => [use.name.text, use])).values()].slice(0, MAX_CLUES);
}

/** Those whose table has most of what is used. */
function bestFitting<Item extends { readonly owner: Type }>(
  db: Analysis,
  items: readonly Item[],
  uses: readonly MemberExpr[],
): Item[] {
  const scores = items.map(({ owner }) => {
    const tables = receiversOf(db, owner);
    return uses.filter(({ name }) => tables.some((table) => db.memberOf(table, name.text))).length;
  });
  const best = Math.max(...scores);
  return items.filter((_, index) => scores[index] === best);
}
