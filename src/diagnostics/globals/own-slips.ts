/** Tells the slips of a project's own names from the names of a host that we cannot see. */

import { didYouMean } from "../../config/suggest.ts";
import { isAssigned, storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import type { Variable } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import { hasWord } from "../../index/words.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, NameExpr, Node } from "../../syntax/ast.ts";
import { isLogical } from "../facts/conditions.ts";
import { isCalled, isDereferenced } from "../facts/roles.ts";
import { accessesNamed, lineBefore } from "../members/names.ts";
import { isSlipAmongUnseen, isSlipFor } from "../members/slips.ts";
import type { FileContext } from "../rule.ts";
import { isUsualVariable } from "./flood.ts";
import { definedNamesAt, isCopied } from "./uses.ts";

/** Shorter names are one letter apart by chance. */
const MIN_LENGTH = 4;
/** A misspelt name may have been copied once. A name with more uses than this is taken to be intended. */
const MAX_USES = 2;
/** The same for the files that read a name which is also a local. */
const MAX_READERS = 2;
/** Each has to be parsed. */
const MAX_WRITERS = 4;
const MIN_DECLARERS = 3;
const DECLARERS_PER_READER = 12;
const MAX_DECLARERS = 120;

/** `commonNames` are known to be the host's. */
export function ownNameMeantBy(
  ctx: FileContext,
  uses: readonly NameExpr[],
  commonNames: readonly string[],
): string | undefined {
  const use = uses[0]!;
  const name = use.text;
  const isRepeated = uses.length > MAX_USES || commonNames.includes(name) || readerCount(ctx, name) > MAX_READERS;
  if (isRepeated || ctx.db.tables.globalIndexers.get(name).length > 1 || isCopied(use)) return undefined;
  const known = name.length < MIN_LENGTH ? [] : definedNamesAt(ctx, use.start);
  return known.find((each) => isSlipAmongUnseen(name, each)) ?? localTableMeantBy(ctx, use);
}

/** A local in scope that differs only in case, or by one letter if the same member is read from it elsewhere. */
function localTableMeantBy({ model }: FileContext, use: NameExpr): string | undefined {
  const { text: name, parent } = use;
  if (parent?.kind !== "Member") return undefined;
  const readsSame = (read: NameExpr): boolean =>
    read.parent?.kind === "Member" && read.parent.name.text === parent.name.text;
  for (const [known, variable] of model.scopes.visibleAt(use.start)) {
    if (known.toLowerCase() === name.toLowerCase() && variable.kind === "self") return known;
    // The padding lets the shortest names be compared, since the member vouches for them.
    const isNear = known.toLowerCase() === name.toLowerCase() || isSlipFor(`...${name}`, [`...${known}`]);
    if (isNear && variable.hasRead(readsSame)) return known;
  }
  return undefined;
}

/** A sentence to append, if the file has a variable of this very name, used in the same way, that was meant. */
export function lostLocalNote(ctx: FileContext, uses: readonly NameExpr[]): string | undefined {
  const use = uses[0]!;
  const namesakes = namesakesOf(ctx, use);
  if (namesakes.length === 0 || uses.some(isCopied)) return undefined;
  if (namesakes.some(({ kind }) => kind === "self")) return " Only a function that is declared with `:` has a `self`.";
  const late = lateLocalNote(ctx, use);
  if (uses.length > Math.max(MAX_USES, namesakes.length)) return undefined;
  if (late === undefined && readerCount(ctx, use.text) > Math.max(MAX_READERS, namesakes.length)) return undefined;
  const alike = namesakes.filter((variable) => uses.slice(0, MAX_USES).every((each) => isUsedAlike(each, variable)));
  const nearest = alike.findLast(({ binding }) => binding.start < use.start) ?? alike[0];
  if (!nearest) return late;
  const noun = nearest.kind === "parameter" ? "parameter" : "local";
  return late ?? ` The ${noun} of that name, on line ${lineOf(ctx, nearest)}, is out of scope here.`;
}

export function lateLocalNote(ctx: FileContext, use: NameExpr): string | undefined {
  const late = isCopied(use) ? undefined : lateLocalAt(ctx, use);
  return late && ` The local of that name, on line ${lineOf(ctx, late)}, is not yet in scope.`;
}

/** The local that the name would mean if it were declared earlier in its block. */
export function lateLocalAt(ctx: FileContext, use: NameExpr): Variable | undefined {
  return namesakesOf(ctx, use).find(({ kind, visibleFrom, visibleTo, binding }) => {
    if (kind !== "local" && kind !== "function") return false;
    const block = binding.parent!.parent!;
    return block.start <= use.start && use.start < visibleFrom && use.start < visibleTo;
  });
}

/** A sentence to append, if the name seems to have come here with code from another file, without its declaration. */
export function lostDeclarationNote(ctx: FileContext, uses: readonly NameExpr[]): string | undefined {
  if (uses.some((use) => isCalled(use) || isCopied(use))) return undefined;
  const isUsual = readerCount(ctx, uses[0]!.text) <= MAX_READERS && isUsualVariable(ctx.db, uses[0]!.text);
  return isUsual || isVariableElsewhere(ctx, uses) ? " In other files it is a local or a parameter." : undefined;
}

/**
 * Whether a global is a variable in far more files than read it. If it is read this once, a few will do; and one, if a
 * function is defined in it.
 */
function isVariableElsewhere(ctx: FileContext, uses: readonly NameExpr[]): boolean {
  const { db } = ctx;
  const { text: name, parent } = uses[0]!;
  const readers = db.tables.globalReaders.get(name);
  const few = parent?.parent?.kind === "FunctionStatement" ? 1 : MIN_DECLARERS;
  const needed = uses.length === 1 && readers.length === 1 ? few : readers.length * DECLARERS_PER_READER;
  if (needed > MAX_DECLARERS) return false;
  let count = 0;
  return db.mentions.someWith(
    name,
    (file) => !readers.includes(file) && seemsToDeclare(db, file, name) && ++count === needed,
  );
}

/** By its text, since hundreds of files may have the word. */
const seemsToDeclare = defineQuery({
  name: "seemsToDeclare",
  compute: (db: Analysis, file: SourceFile, name: string): boolean =>
    hasWord(db.read(file.textInput), name, (text, start) => DECLARATION.test(lineBefore(text, start))),
});

/** What leads up to a declared name, on a line with no comment or string before it. */
const DECLARATION = /^[^"'-]*\b(?:(?:local|for)\s+|function[\s\w.:]*\(\s*)(?:\w+\s*,\s*)*$/;

/** A sentence to append, if the same function reads a field of this name, and the global has lost its table. */
export function lostOwnerNote(ctx: FileContext, uses: readonly NameExpr[]): string | undefined {
  const { scopes } = ctx.model;
  const use = uses[0]!;
  // A function, or a table of functions, may be the host's.
  const isRun = (each: NameExpr): boolean =>
    isCalled(each) || (each.parent?.kind === "Member" && isCalled(each.parent));
  if (uses.length > MAX_USES || uses.some(isRun) || readerCount(ctx, use.text) > 1) return undefined;
  // `options.debug or debug` and `self.level = level` take the value from the host.
  const isApart = (field: Expr): boolean =>
    !isAssigned(field) && !(field.parent === use.parent && isLogical(use.parent!) && use.parent.operator === "or");
  const fields = accessesNamed(ctx, use.text).filter((field) => scopes.bodyOf(field) === scopes.bodyOf(use));
  const [field] = fields;
  const isOfVariable = field?.kind === "Member" && field.object.kind === "Name" && scopes.variableOf(field.object);
  return isOfVariable && fields.every(isApart) && !isCopied(use) ? didYouMean(ctx.model.textOf(field)) : undefined;
}

/** A sentence to append, if what is called is a method of the project that has lost its object. */
export function lostMemberNote(ctx: FileContext, uses: readonly NameExpr[]): string | undefined {
  const { db, model } = ctx;
  const use = uses[0]!;
  const name = use.text;
  if (uses.length > MAX_USES || !uses.every(isCalled) || readerCount(ctx, name) > 1) return undefined;
  if (model.scopes.lookUp("self", use.start) === undefined) return undefined;
  // A method of this file may wrap the host's function of its own name.
  const writers = db.tables.nameWriters.get(name).slice(0, MAX_WRITERS);
  const isMethod = !writers.includes(ctx.file) && writers.some((writer) => definesMethod(db, writer, name));
  // A single word in lower case, such as `wipe` beside `Wipe`, is what hosts call their helpers.
  const capitalised = name.replace(/^[a-z](?=.*[A-Z])/, (first) => first.toUpperCase());
  const isOwnMethod = capitalised !== name && model.ledger(methodDefinitions).has(capitalised);
  return isMethod || isOwnMethod ? didYouMean(`self:${isMethod ? name : capitalised}`) : undefined;
}

const definesMethod = defineQuery({
  name: "definesMethod",
  compute: (db: Analysis, file: SourceFile, name: string): boolean =>
    file.placement.origin === "main" && !isTestFile(file) && db.modelOf(file).ledger(methodDefinitions).has(name),
});

function methodDefinitions(_: FileModel, unit: Unit, ledger: Ledger<string, Node>): void {
  for (const { target } of unit.nodesOf("FunctionStatement"))
    if (target.kind === "Member" && target.isMethod) ledger.add(target.name.text, target);
}

function namesakesOf({ model: { scopes } }: FileContext, { text }: NameExpr): Variable[] {
  return scopes.bindingsNamed(text).flatMap((binding) => scopes.variableOf(binding) ?? []);
}

export function lineOf({ lines }: FileContext, { binding }: Variable): number {
  return lines.lineOf(binding.start) + 1;
}

function readerCount({ db }: FileContext, name: string): number {
  return db.tables.globalReaders.get(name).length;
}

/** A host's function `time` is not the number that some local `time` holds. */
function isUsedAlike(use: NameExpr, variable: Variable): boolean {
  if (isCalled(use)) return storedValue(variable.binding)?.kind === "Function" || variable.hasRead(isCalled);
  if (!isDereferenced(use)) return true;
  const isTable = (read: NameExpr): boolean => isDereferenced(read) && !isCalled(read);
  return storedValue(variable.binding)?.kind === "Table" || variable.hasRead(isTable);
}
