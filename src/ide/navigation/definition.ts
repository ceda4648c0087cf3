/** Go to definition and to type definition. A thing that is written to in many places still has one definition. */

import { keyOf, storedValue, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { attributeOf, namingOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { modulesNamedBy } from "../../infer/calls/computed-requires.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import { declarationOfParameter, declarationsOfType, type Located } from "../../infer/declarations/type-names.ts";
import { isTypedWrite } from "../../infer/declarations/typed-writes.ts";
import { guessing } from "../../infer/guesses/layers.ts";
import { typeOfNode } from "../../infer/node-types.ts";
import { originOf, preferring } from "../../infer/tables/addresses.ts";
import { globalType } from "../../infer/tables/globals.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { memberType } from "../../infer/values/access.ts";
import type { Node, Span } from "../../syntax/ast.ts";
import { enclosing } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { cDeclarationsOfMember, placeOfC } from "../c-names.ts";
import { cNameAt } from "../c-strings.ts";
import { distinct, functionAt, isCodeDeclaration, type Place, placeOf, spanOf, tagsAbove } from "../locations.ts";
import { nameSpanOf } from "../names.ts";
import { functionsByName } from "../search/by-name.ts";
import { guessedSymbolOf, type LuaSymbol, type Meaning, symbolAt } from "../symbols.ts";
import { makersOfFunctions, replacementsOf, wrappersOf } from "./made-members.ts";

export interface Target extends Place {
  /** Where `@source` sends the user instead. */
  readonly source?: SourceLink | undefined;
}

/** A URI, an absolute path, or a path from the declaring file's folder. Line and column count from 0. */
export interface SourceLink {
  readonly address: string;
  readonly line: number;
  readonly column: number;
}

export interface Navigation {
  /** The name that was asked about. */
  readonly origin: Span;
  readonly targets: readonly Target[];
}

export function definitionAt(db: Analysis, file: SourceFile, offset: number): Navigation | undefined {
  const symbol = symbolAt(db, file, offset);
  if (!symbol) return computedModulesAt(db, file, offset) ?? cDefinitionAt(db, file, offset);
  const inC = cDeclarationsOfMember(db, file, symbol).flatMap((each) => placeOfC(db, each));
  if (inC.length > 0) return { origin: symbol.span, targets: inC };
  const certain = importedDefinitions(db, file, symbol) ?? definitionsOf(db, file, symbol);
  const guess = guessedSymbolOf(db, file, symbol);
  const followed = guess ? guessing(db, () => [...definitionsOf(db, file, guess), ...wrappersOf(db, guess)]) : [];
  // A guess knows all that is certain, and may know that a subclass overrides it.
  const declared = [...(followed.length > 0 ? followed : certain), ...replacementsOf(db, symbol)];
  const definitions = declared.length > 0 ? declared : guessedDefinitions(db, file, symbol);
  const all = definitions.flatMap((each) => [each, ...accessorsOf(db, symbol, each.node)]);
  return { origin: symbol.span, targets: distinct(all).map(targetOf) };
}

function cDefinitionAt(db: Analysis, file: SourceFile, offset: number): Navigation | undefined {
  const name = cNameAt(db, file, offset);
  if (!name?.found.length) return undefined;
  return { origin: spanOf(name), targets: name.found.flatMap((each) => placeOfC(db, each)) };
}

/** On a string that is a part of the name given to `require`. */
function computedModulesAt(db: Analysis, file: SourceFile, offset: number): Navigation | undefined {
  const model = db.modelOf(file);
  const string = model.nodeAt(offset);
  const call = string.kind === "String" && string.parent?.kind === "Binary" ? enclosing(string, "Call") : undefined;
  const name = call && model.builtins.nameOf(call.callee) === "require" ? call.args[0] : undefined;
  const modules = name && modulesNamedBy(db, file, name, true)?.modules;
  const targets = modules?.map((module) => placeOf({ file: module, node: db.modelOf(module).chunk }));
  return targets && { origin: nameSpanOf(string), targets };
}

/** For a name that nothing is known to declare, from the likeliest way to the least. */
function guessedDefinitions(db: Analysis, file: SourceFile, { node }: LuaSymbol): Located[] {
  if (node.kind !== "Member") return [];
  const isCalled = node.parent?.kind === "Call" && node.parent.callee === node;
  const makers = isCalled ? guessing(db, () => makersOfFunctions(db, db.typeOf(file, node.object))) : [];
  const named = functionsByName(db, file, node, makers.length > 0).map((each) => exportedBy(db, each) ?? each);
  return [...named.slice(0, MAX_GUESSED_TARGETS - makers.length), ...makers];
}

/** A longer list is no answer. */
const MAX_GUESSED_TARGETS = 5;

/** One declaration for each thing that a name may mean: more than one only for a union, or for alternatives. */
export function definitionsOf(db: Analysis, file: SourceFile, meaning: Meaning): Located[] {
  const { declarations } = meaning;
  const byReceiver =
    meaning.kind === "member" && declarations.length > 1
      ? receiversOf(db, meaning.owner).map((receiver) => declarationsOfMember(db, receiver, meaning.key))
      : [];
  const groups = byReceiver.some((group) => group.length > 0) ? byReceiver : [declarations];
  // Scripts that never run together often use the same global name.
  const nearest = (group: readonly Located[]): readonly Located[] =>
    meaning.kind === "global" && group.every(({ file: other }) => other.placement.origin === "main")
      ? preferring(group, (each) => each.file === file)
      : group;
  return distinct(
    groups.flatMap((group) => principalsOf(db, nearest(group))).map((each) => exportedBy(db, each) ?? each),
  );
}

function principalsOf(db: Analysis, declarations: readonly Located[]): Located[] {
  const [first] = declarations;
  if (!first || declarations.length === 1) return [...declarations];
  if (first.node.kind === "ClassTag") return preferring(declarations, ({ node }) => isAttached(node)).slice(0, 1);
  const functions = declarations.filter(({ node }) => functionAt(node));
  // A method that has a `@field` line as well is defined by its body, and a callback that some code sets is not.
  const body = functions.find(({ node }) => node.parent?.kind === "FunctionStatement");
  if (!isCodeDeclaration(first.node)) return [body && body.file === first.file ? body : first];
  const origin = functions[0]?.file;
  // In code, functions of one name are alternatives. In a definition file they are overloads of one function.
  if (origin)
    return db.offerOf(origin).isDefinition ? [functions[0]!] : functions.filter(({ file }) => file === origin);
  const typed = preferring(declarations, ({ node }) => isCodeDeclaration(node) && isTypedWrite(node));
  return preferring(typed, ({ node }) => isCodeDeclaration(node) && storedValue(node)?.kind !== "Nil").slice(0, 1);
}

function isAttached(tag: Node): boolean {
  return enclosing(tag, "DocComment")?.isAttached === true;
}

/** The local function that `M.send = send` or `{ send = send }` exports under its own name. */
export function exportedBy(db: Analysis, { file, node }: Located): Located | undefined {
  if (!isCodeDeclaration(node) || node.kind === "Binding") return undefined;
  const value = storedValue(node);
  const variable = value?.kind === "Name" && value.text === keyOf(node) && db.modelOf(file).scopes.variableOf(value);
  return variable && functionAt(variable.binding) ? { file, node: variable.binding } : undefined;
}

/** On the name in `local send = net.send` or `local net = require("net")`, the user wants to go one step further. */
function importedDefinitions(db: Analysis, file: SourceFile, { node }: LuaSymbol): Located[] | undefined {
  const value = node.kind === "Binding" ? storedValue(node) : undefined;
  const isRequire = value?.kind === "Call" && db.modelOf(file).builtins.requiredBy(value) !== undefined;
  const source = isRequire ? value.args.at(-1) : value?.kind === "Member" || value?.kind === "Name" ? value : undefined;
  const symbol = source && symbolAt(db, file, nameSpanOf(source).start);
  return symbol?.declarations.length ? definitionsOf(db, file, symbol) : undefined;
}

/** `@[field_accessor]` ties a field to its getter and setter. */
function accessorsOf(db: Analysis, symbol: LuaSymbol, declaration: Node): Located[] {
  const attribute = attributeOf(tagsAbove(declaration), "field_accessor");
  if (!attribute || symbol.kind !== "member") return [];
  const [convention, getter, setter] = attribute.args.map((each) =>
    each.kind === "LiteralType" ? String(each.value) : undefined,
  );
  const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const named = (verb: string): string =>
    convention === "snake_case"
      ? `${verb}_${symbol.name}`
      : (convention === "PascalCase" ? capitalized(verb) : verb) + capitalized(symbol.name);
  return [getter ?? named("get"), setter ?? named("set")].flatMap((name) =>
    principalsOf(db, declarationsOfMember(db, symbol.owner, name)),
  );
}

function targetOf(declaration: Located): Target {
  const { node } = declaration;
  const inherited = node.kind === "FieldTag" ? enclosing(node, "DocComment")?.tags : undefined;
  const tag = namingOf(tagsAbove(node), "source") ?? namingOf(inherited, "source");
  return { ...placeOf(declaration), source: tag?.argument.text ? parseSource(tag.argument.text) : undefined };
}

/** LuaLS's `path:12:4` counts lines from 1, and EmmyLua's `uri#L11:4` from 0. */
export function parseSource(written: string): SourceLink {
  const [, address = written, mark, line = "0", column = "0"] = /^(.+?)(#L?|:)(\d+)(?::(\d+))?$/.exec(written) ?? [];
  return { address, line: Math.max(0, Number(line) - (mark === ":" ? 1 : 0)), column: Number(column) };
}

export function typeDefinitionAt(db: Analysis, file: SourceFile, offset: number): Navigation | undefined {
  const certain = definitionsOfTypeAt(db, file, offset);
  return certain?.targets.length === 0 ? guessing(db, () => definitionsOfTypeAt(db, file, offset)) : certain;
}

function definitionsOfTypeAt(db: Analysis, file: SourceFile, offset: number): Navigation | undefined {
  const symbol = symbolAt(db, file, offset);
  const type = symbol && typeOfSymbol(db, file, symbol);
  return type && { origin: symbol.span, targets: distinct(definitionsOfType(db, type)).map(targetOf) };
}

export function typeOfSymbol(db: Analysis, file: SourceFile, symbol: LuaSymbol): Type | undefined {
  const { node } = symbol;
  if (node.kind === "Name" || node.kind === "Member" || node.kind === "Binding") return typeOfNode(db, file, node);
  switch (symbol.kind) {
    case "local":
      return typeOfNode(db, file, symbol.variable.binding);
    case "global":
      return globalType(db, file, symbol.name, undefined);
    case "member":
      return memberType(db, symbol.owner, symbol.key);
    default:
      return "type" in symbol ? symbol.type : undefined;
  }
}

/** A container has no definition of its own, so it leads to those of its contents. */
function definitionsOfType(db: Analysis, type: Type): Located[] {
  const ofAll = (types: readonly Type[]): Located[] => types.flatMap((each) => definitionsOfType(db, each));
  switch (type.kind) {
    case "class":
    case "alias":
    case "enum":
      return principalsOf(db, declarationsOfType(db, type.name));
    case "union":
    case "intersection":
      return ofAll(type.members);
    case "array":
      return ofAll([type.element]);
    case "map":
      return ofAll([type.key, type.value]);
    case "tuple":
      return ofAll(type.elements);
    case "parameter":
      return named(declarationOfParameter(db, type));
    case "closure":
      return named(functionOf(db, type));
    case "object": {
      // An instance is best explained by its class.
      const [prototype] = db.parentsOf(type);
      const origin = originOf(db, type);
      const isInstance = !origin || db.modelOf(origin.file).scopes.bodyOf(origin.node).kind === "Function";
      if (isInstance && prototype?.kind === "class") return ofAll([prototype]);
      return named(isInstance && prototype?.kind === "object" ? originOf(db, prototype) : origin);
    }
    case "shape": {
      const node = type.origin && db.modelOf(type.origin.file).sites.nodeOf(type.origin.site);
      return node ? [{ file: type.origin!.file, node }] : [];
    }
    default:
      return [];
  }
}

/** A table or a function stands for the name that it is stored under. */
function named(value: Located | undefined): Located[] {
  if (!value) return [];
  const { file, node } = value;
  return [{ file, node: ((node.kind === "Table" || node.kind === "Function") && writeOf(node)) || node }];
}
