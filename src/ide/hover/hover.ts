/** What is under the cursor, as Markdown: labels in code blocks, a rule, and then prose. */

import type { Body, Scopes } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import { resolveCall } from "../../infer/calls/calls.ts";
import { BUILTIN_TYPE_NAMES } from "../../infer/declarations/annotations.ts";
import { declarationsOfType } from "../../infer/declarations/type-names.ts";
import { guessing } from "../../infer/guesses/layers.ts";
import { typeOfNode } from "../../infer/node-types.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { expectedType } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { varargValues } from "../../infer/values/parameters.ts";
import type { Node, Span, StringExpr } from "../../syntax/ast.ts";
import { nodeAt } from "../../syntax/walk.ts";
import { display } from "../../types/display.ts";
import { receiversOf } from "../../types/indexing.ts";
import { SOFT_NIL, TABLE, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { cMembersOf, describeC } from "../c-names.ts";
import { cNameAt } from "../c-strings.ts";
import { choicesOfType } from "../descriptions/choices.ts";
import { codeBlock } from "../descriptions/markdown.ts";
import { paragraphs } from "../descriptions/text.ts";
import { isCodeDeclaration, spanOf } from "../locations.ts";
import { describedFunctions, type LuaSymbol, symbolAt } from "../symbols.ts";
import { descriptionOfBuiltinType } from "./builtin-types.ts";
import {
  applied,
  type Callable,
  callablesOf,
  isFunctionType,
  typeParameterList,
  withGuessedParameters,
} from "./callables.ts";
import { Documentation, type Linker } from "./documentation.ts";
import { descriptionOfKey } from "./indexers.ts";
import { choiceList, functionLabel, isAnnotated, typeLabel, variableLabel } from "./labels.ts";
import { describeModule, describeNumber, describeString } from "./literals.ts";
import { memberSubject, qualifiedName, type Subject, subjectOf } from "./subject.ts";
import { describeVocabulary } from "./vocabulary.ts";

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

/** Where a subject is named. */
interface Use {
  readonly file: SourceFile;
  readonly node: Node;
}

const MAX_OVERLOADS = 12;

export const GUESS_REMARK = "*Guessed from how the code is used.*";

export function hoverAt(db: Analysis, file: SourceFile, offset: number, linkTo: Linker): Hover | undefined {
  if (!db.settings.hover.enable) return undefined;
  const certain = describeAt(db, file, offset, linkTo);
  if (!certain || !hasGaps(db, file, offset, labelOf(certain))) return certain;
  const guessed = guessing(db, () => describeAt(db, file, offset, linkTo));
  if (!guessed || labelOf(guessed) === labelOf(certain) || /\bnever\b/.test(labelOf(guessed))) return certain;
  return { ...guessed, markdown: paragraphs([guessed.markdown, GUESS_REMARK]) };
}

/** A label leaves out the type of an unknown parameter or member, and the unknown part of a union. */
function hasGaps(db: Analysis, file: SourceFile, offset: number, label: string): boolean {
  if (/\bunknown\b|^ +\w+,$|^function .*[( ]\w+[,)]/m.test(label)) return true;
  const node = db.modelOf(file).nodeAt(offset);
  const isNamed = node.kind === "Name" || node.kind === "Member" || node.kind === "Binding";
  return isNamed && receiversOf(db, typeOfNode(db, file, node)).some((each) => each === UNKNOWN || each === TABLE);
}

/** The first block of code. */
function labelOf({ markdown }: Hover): string {
  return /^```.*?\n```/s.exec(markdown)?.[0] ?? "";
}

function describeAt(db: Analysis, file: SourceFile, offset: number, linkTo: Linker): Hover | undefined {
  const symbol = symbolAt(db, file, offset);
  if (symbol) return hoverOf(symbol.span, describeSymbol(db, linkTo, file, symbol));
  const inC = cNameAt(db, file, offset);
  if (inC?.found.length) return hoverOf(spanOf(inC), describeC(db, inC.found));
  const node = nodeAt(db.modelOf(file).chunk, offset);
  const vocabulary = describeVocabulary(node, offset);
  if (vocabulary) return vocabulary;
  const varargs = varargsAt(db.modelOf(file).scopes, node, offset);
  if (varargs) return hoverOf(varargs.span, describeVarargs(db, linkTo, file, varargs.body));
  const element = numberedFieldAt(db, file, node);
  if (element) return hoverOf(node, describeSubject(db, linkTo, element));
  if (node.kind !== "Function") return hoverOf(node, describeNode(db, file, node));
  // A function without a name is described at its keyword.
  if (offset >= node.parameterSpan.start) return undefined;
  const subject: Subject = { role: "local", name: "", type: typeOf(db, file, node), declarations: [] };
  return hoverOf({ start: node.start, end: node.parameterSpan.start }, describeSubject(db, linkTo, subject));
}

function hoverOf({ start, end }: Span, markdown: string | undefined): Hover | undefined {
  return markdown ? { span: { start, end }, markdown } : undefined;
}

export function describeSubject(db: Analysis, linkTo: Linker, subject: Subject, use?: Use): string {
  const { type, declarations } = subject;
  const call = use?.node.parent?.kind === "Call" && use.node.parent.callee === use.node ? use.node.parent : undefined;
  // A nil that nothing declares, such as that of a map's missing key, says nothing of what is being called.
  const values = membersOf(type).filter((each) => !call || each !== SOFT_NIL);
  const isFunction = values.every(isFunctionType) && (type.kind !== "signature" || call !== undefined);
  let callables = isFunction || call ? callablesOf(db, type, declarations) : [];
  if (call && use) {
    const resolved = resolveCall(db, use.file, call);
    const chosen = callables.find(({ signature }) => signature === resolved.chosen);
    if (chosen) callables = [applied(db, chosen, resolved), ...callables.filter((each) => each !== chosen)];
  }
  const usesColon = ({ signature }: Callable): boolean => (call ? isMethodCall(call) : signature.isMethod);
  const signatures = callables
    .slice(0, MAX_OVERLOADS)
    .map((each) =>
      functionLabel(db, subject, db.isGuessing && !call ? withGuessedParameters(db, each) : each, usesColon(each)),
    );
  // A table that is called is a table first.
  const labels = isFunction && signatures.length > 0 ? signatures : [variableLabel(db, subject), ...signatures];
  const [main] = callables;
  const documentation = Documentation.of(db, linkTo, subject, main);
  const remark = main?.source && documentation.prose(main.source, main.overload);
  const ofKey = subject.owner && declarations.length === 0 ? descriptionOfKey(db, subject.owner, subject.name) : "";
  const inC = subject.owner && describeC(db, cMembersOf(db, subject.owner, subject.name));
  return card(labels, paragraphs([remark, inC || ofKey, documentation.full(), describeChoices(db, subject)]));
}

export function describeType(db: Analysis, linkTo: Linker, type: Type): string {
  if (type.kind === "parameter") return codeBlock(`(type parameter) ${typeParameterList(db, [type]).slice(1, -1)}`);
  if (type.kind !== "class" && type.kind !== "alias" && type.kind !== "enum")
    return codeBlock(`(type) ${display(db, type)}`);
  return card([typeLabel(db, type)], new Documentation(db, linkTo, declarationsOfType(db, type.name)).full());
}

function card(labels: readonly string[], prose: string): string {
  const blocks = [...new Set(labels)].map((label) => codeBlock(label));
  return paragraphs([...blocks, prose && "---", prose]);
}

function describeSymbol(db: Analysis, linkTo: Linker, file: SourceFile, symbol: LuaSymbol): string | undefined {
  switch (symbol.kind) {
    case "label":
      return codeBlock(`(label) ${symbol.name}`);
    case "type": {
      const isBuiltin = symbol.declarations.length === 0 && BUILTIN_TYPE_NAMES.includes(symbol.name);
      if (isBuiltin) return card([`(type) ${symbol.name}`], descriptionOfBuiltinType(symbol.name));
      return symbol.type && describeType(db, linkTo, symbol.type);
    }
    case "typeParameter":
      return symbol.type && describeType(db, linkTo, symbol.type);
    case "module":
      return symbol.module && describeModule(db, linkTo, symbol.name, symbol.module, file);
    default: {
      const subject = subjectOf(db, file, symbol);
      return subject && describeSubject(db, linkTo, subject, { file, node: symbol.node });
    }
  }
}

function describeNode(db: Analysis, file: SourceFile, node: Node): string | undefined {
  switch (node.kind) {
    case "String":
      return describeChosen(db, file, node) ?? describeString(db, file, node);
    case "Number":
      return describeNumber(db, file, node);
    default:
      return undefined;
  }
}

/** The `1` of `point[1]`, where an annotation declares that field. */
function numberedFieldAt(db: Analysis, file: SourceFile, key: Node): Subject | undefined {
  if (key.kind !== "Number" || key.parent?.kind !== "Index" || key.parent.key !== key) return undefined;
  const owner = typeOf(db, file, key.parent.object);
  const fields = declarationsOfMember(db, owner, key.value).filter(({ node }) => !isCodeDeclaration(node));
  return fields.length > 0 ? memberSubject(db, owner, key.value, fields) : undefined;
}

/** A `...` as a value, as a parameter or in `@param`, and the function or file that takes it. */
function varargsAt(scopes: Scopes, node: Node, offset: number): { span: Span; body: Body } | undefined {
  if (node.kind === "Vararg") return { span: node, body: scopes.bodyOf(node) };
  const isTag = node.kind === "ParamTag" && node.name.text === "...";
  const body = isTag ? describedFunctions(commentOf(node))[0] : node.kind === "Function" ? node : undefined;
  const span = isTag ? node.name : body?.vararg;
  return body && span && span.start <= offset && offset <= span.end ? { span, body } : undefined;
}

function describeVarargs(db: Analysis, linkTo: Linker, file: SourceFile, body: Body): string {
  const type = display(db, varargValues(db, file, body)).replace(/\.\.\.$/, "");
  const prose = new Documentation(db, linkTo, [{ file, node: body }]).parameter("...");
  return card([`(parameter) ...: ${type}`], prose ?? "");
}

/** What a variable may hold, where its annotation describes the values. */
function describeChoices(db: Analysis, subject: Subject): string | undefined {
  const choices = choicesOfType(db, subject.type);
  const isEnum = membersOf(subject.type).some(({ kind }) => kind === "enum");
  return isEnum || choices.some(isAnnotated)
    ? codeBlock(`${qualifiedName(subject)}:${choiceList(db, choices)}`)
    : undefined;
}

/** A string that is one of the described values that its place expects. */
function describeChosen(db: Analysis, file: SourceFile, string: StringExpr): string | undefined {
  const expected = expectedType(db, file, string);
  const chosen = (expected ? choicesOfType(db, expected) : []).find(
    ({ type, description }) => type.kind === "literal" && type.value === string.value && description !== "",
  );
  return chosen && card([JSON.stringify(string.value)], chosen.description);
}
