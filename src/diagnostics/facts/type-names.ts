/** Reports a name in an annotation that no file declares. */

import { didYouMean, nearest } from "../../config/suggest.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import type { FileModel } from "../../index/file-model.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { BUILTIN_TYPE_NAMES, resolveNamedType } from "../../infer/declarations/annotations.ts";
import { resolveTypeName } from "../../infer/declarations/type-names.ts";
import { conversionOf } from "../../infer/ffi/c-types.ts";
import { defineQuery } from "../../query/query.ts";
import type { NamedTypeNode } from "../../syntax/doc-ast.ts";
import { doubtfulIf } from "../grades.ts";
import { isSlipAmongUnseen } from "../members/slips.ts";
import { MAX_CORRECTIONS, renamingTo } from "../misspellings.ts";
import type { FileContext, RuleContext } from "../rule.ts";
import { isInProse } from "./prose.ts";
import { requireCalls } from "./requires.ts";

export function checkTypeName(ctx: RuleContext, node: NamedTypeNode, noun: "type" | "class"): void {
  const { name } = node;
  if (name.text === "" || resolveNamedType(ctx.db, ctx.file, node) || isInProse(ctx, node)) return;
  const seeksCause = !hasManyUnknownNames(ctx.db, ctx.file);
  const { meant, isDoubtful } = seeksCause
    ? ctx.memo(verdictOn, name.text)
    : { meant: undefined, isDoubtful: name.text.includes(".") };
  ctx.report(name, `The ${noun} \`${name.text}\` is not declared.${didYouMean(meant)}`, {
    fixes: () => renamingTo(meant, name),
    grade: doubtfulIf(isDoubtful || isWrapped(node)),
    cause: `undeclared ${name.text}`,
    marksRepeats: true,
  });
}

/** `@alias dap.Session Session` and `@class app.Config: Config` give a library's type a name in the project. */
function isWrapped({ name, parent }: NamedTypeNode): boolean {
  return (parent?.kind === "ClassTag" || parent?.kind === "AliasTag") && parent.name.text.endsWith(`.${name.text}`);
}

const hasManyUnknownNames = defineQuery({
  name: "hasManyUnknownNames",
  compute(db: Analysis, file: SourceFile): boolean {
    const names = db.modelOf(file).ledger(typeNames).keys();
    return (
      names.length > MAX_CORRECTIONS &&
      names.filter((name) => !resolveTypeName(db, file, name)).length > MAX_CORRECTIONS
    );
  },
});

function typeNames(_: FileModel, unit: Unit, ledger: Ledger<string, NamedTypeNode>): void {
  for (const node of unit.nodesOf("NamedType")) ledger.add(node.name.text, node);
}

function verdictOn(ctx: FileContext, name: string): { meant: string | undefined; isDoubtful: boolean } {
  const { db, file } = ctx;
  const declared = db.tables.allTypeNames();
  const isKeptToItsFile = declared.some((each) => writtenTypeName(each) === name);
  if (isKeptToItsFile) return { meant: undefined, isDoubtful: false };

  // Names are compared without their namespace, since a long shared prefix would make any two look alike.
  const prefix = name.slice(0, name.lastIndexOf(".") + 1);
  const visible = [...BUILTIN_TYPE_NAMES, ...declared.filter((each) => writtenTypeName(each) === each)];
  const siblings = visible.flatMap((each) => (each.startsWith(prefix) ? each.slice(prefix.length) : []));
  const sibling = nearest(name.slice(prefix.length), siblings);
  const meant = sibling === undefined ? visible.find((each) => each.endsWith(`.${name}`)) : prefix + sibling;
  // An unseen host has types of its own, some of them near to the project's.
  if (file.placement.unseenHost && !(meant && isSlipAmongUnseen(name, meant)))
    return { meant: undefined, isDoubtful: true };
  if (sibling !== undefined && isSlipAmongUnseen(name.slice(prefix.length), sibling))
    return { meant, isDoubtful: false };
  // The project may name a class of its own after one of a library's.
  if (namesAbsentModule(ctx, name) && (sibling === undefined || prefix === ""))
    return { meant: undefined, isDoubtful: true };
  const isLibrarys = meant !== undefined && sibling === undefined && !isOwnType(ctx, meant);
  return {
    meant,
    isDoubtful: isLibrarys || (meant === undefined && isForeign(ctx, name)) || isUsedElsewhere(ctx, name),
  };
}

function isOwnType({ db }: FileContext, name: string): boolean {
  return db.tables.types.get(name).some(({ placement }) => placement.origin === "main");
}

/** Each has to be parsed, so the first ones by path stand for the rest. */
const MAX_SEARCHED_FILES = 8;

/** A slip is not made again in another file. A type that is declared out of sight is used wherever it is needed. */
function isUsedElsewhere({ db, file }: FileContext, name: string): boolean {
  const others = db.mentions.filesWith(name.slice(name.lastIndexOf(".") + 1), "word").filter((each) => each !== file);
  return others.slice(0, MAX_SEARCHED_FILES).some((each) => namesType(db, each, name));
}

const namesType = defineQuery({
  name: "namesType",
  compute: (db: Analysis, file: SourceFile, name: string): boolean => db.modelOf(file).ledger(typeNames).has(name),
});

/** With fewer types in it, a namespace is the project's only if it holds a good part of them, or names its modules. */
const MIN_TYPES_IN_NAMESPACE = 4;

/** Whether a name is some library's or another version's: C's, after an absent module, or in their namespace. */
function isForeign(ctx: FileContext, name: string): boolean {
  const { tables } = ctx.db;
  const prefix = name.slice(0, name.indexOf(".") + 1);
  const root = prefix.slice(0, -1);
  if (prefix === "") return conversionOf(name) !== undefined && tables.requirers.get("ffi").length > 0;
  const isOwn = (each: string): boolean => isOwnType(ctx, each);
  const siblings = tables.allTypeNames().filter((each) => each.startsWith(prefix));
  const ownCount = siblings.filter(isOwn).length;
  if (ownCount === 0 || ownCount < siblings.length / 2) return true;
  const hasModules = tables.moduleParts.get("").includes(root);
  if (hasModules || ownCount >= MIN_TYPES_IN_NAMESPACE) return !hasModules && namesAbsentModule(ctx, name);
  return namesAbsentModule(ctx, name) || ownCount < tables.allTypeNames().filter(isOwn).length / 2;
}

/** Whether the project requires a module that is not there, and the name starts or ends as it does. */
function namesAbsentModule({ db, file, model }: FileContext, name: string): boolean {
  const words = name.split(/[._]|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const inFile = model
    .ledger(requireCalls)
    .keys()
    .filter((module) => {
      const parts = module.toLowerCase().split(/[./]/);
      return parts[0] === words[0] || parts.at(-1) === name.toLowerCase();
    });
  const inProject = [words[0]!, words.slice(0, 2).join(".")].filter(
    (module) => db.tables.requirers.get(module).length > 0,
  );
  const modules = [...inFile, ...inProject];
  return modules.length > 0 && modules.every((module) => !resolveModule(db, module, file));
}
