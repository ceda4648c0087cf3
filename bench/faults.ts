/**
 * The faults that `recall.ts` plants. A site is chosen by its syntax and by the annotations of its callee, and never
 * by whether a rule would notice.
 */
import { replace, type TextEdit } from "../src/diagnostics/diagnostic.ts";
import { isAssigned, isMultiValued, storedValue } from "../src/index/assignments.ts";
import { resolveModule } from "../src/index/modules.ts";
import type { SourceFile } from "../src/index/source-file.ts";
import type { Analysis } from "../src/infer/analysis.ts";
import { isMethodCall } from "../src/infer/calls/arguments.ts";
import { resolveCall } from "../src/infer/calls/calls.ts";
import type { CallExpr, Expr, Identifier, NameExpr, Node, Span } from "../src/syntax/ast.ts";
import { acceptsNil } from "../src/types/assignable.ts";
import { hasHardNil, runtimeNameOf } from "../src/types/narrow.ts";
import { valueAt } from "../src/types/packs.ts";
import type { Parameter } from "../src/types/type.ts";
import { membersOf } from "../src/types/union.ts";

export interface Site {
  readonly db: Analysis;
  readonly file: SourceFile;
  readonly node: Node;
  /** A whole number below the bound. */
  random(bound: number): number;
}

export interface Fault {
  readonly edit: TextEdit;
  /** Where a report of it may stand. */
  readonly reach: Span;
}

export interface FaultKind {
  readonly name: string;
  readonly on: Node["kind"];
  /** Undefined if the node is no site for this fault. */
  plant(site: Site): Fault | undefined;
}

/** A slip in a shorter name is too often another name, or a keyword. */
const MIN_NAME_LENGTH = 4;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** Drops, doubles, replaces or swaps a letter, so that the result is a word which the file does not contain. */
function misspell({ file, random }: Site, name: Identifier): Fault | undefined {
  const { text } = name;
  if (text.length < MIN_NAME_LENGTH) return undefined;
  const at = random(text.length);
  const [head, letter, tail] = [text.slice(0, at), text[at]!, text.slice(at + 1)];
  const slips = [tail, letter + letter + tail, LETTERS[random(26)] + tail, tail.slice(0, 1) + letter + tail.slice(1)];
  const written = head + slips[random(slips.length)];
  const isNew = /^[A-Za-z_]\w*$/.test(written) && !new RegExp(`\\b${written}\\b`).test(file.text);
  return isNew ? { edit: replace(name, written), reach: name } : undefined;
}

function misspeltName(isLocal: boolean): FaultKind["plant"] {
  return (site) => {
    const name = site.node as NameExpr;
    const isMatch = (site.db.modelOf(site.file).scopes.variableOf(name) !== undefined) === isLocal;
    return isMatch && !isAssigned(name) ? misspell(site, name) : undefined;
  };
}

/** A `require` of one of the project's files, a local that holds one, or the local that this file returns. */
function isOwnModule({ db, file }: Site, expr: Expr): boolean {
  const { scopes, builtins, chunk } = db.modelOf(file);
  const variable = expr.kind === "Name" ? scopes.variableOf(expr) : undefined;
  const returned = scopes.returnsOf(chunk)[0]?.values[0];
  if (variable && returned?.kind === "Name" && scopes.variableOf(returned) === variable) return true;
  const value = variable ? storedValue(variable.binding) : expr;
  const name = value?.kind === "Call" ? builtins.requiredBy(value) : undefined;
  return name !== undefined && resolveModule(db, name, file)?.placement.origin === "main";
}

function misspeltMember(site: Site): Fault | undefined {
  const { node } = site;
  const isSite = node.kind === "Member" && !isAssigned(node) && isOwnModule(site, node.object);
  return isSite ? misspell(site, node.name) : undefined;
}

/** A call of a method whose name the project defines, on whatever value. */
function misspeltMethod(site: Site): Fault | undefined {
  const { db, node } = site;
  if (node.kind !== "Member" || !node.isMethod || isAssigned(node)) return undefined;
  const isOwn = db.tables.nameWriters.get(node.name.text).some(({ placement }) => placement.origin === "main");
  return isOwn ? misspell(site, node.name) : undefined;
}

/** The annotated parameter that an argument is for. */
function parameterFor({ db, file }: Site, call: CallExpr, index: number): Parameter | undefined {
  const parameter = resolveCall(db, file, call).chosen?.parameters[index + Number(isMethodCall(call))];
  const types = parameter ? membersOf(db.expand(parameter.type)) : [];
  return types.length > 0 && types.every((type) => runtimeNameOf(db, type) !== undefined) ? parameter : undefined;
}

function droppedArgument(site: Site): Fault | undefined {
  const call = site.node as CallExpr;
  const [before, last] = [call.args.at(-2), call.args.at(-1)];
  const parameter = last && call.hasParentheses ? parameterFor(site, call, call.args.length - 1) : undefined;
  if (!last || !parameter || parameter.isOptional || acceptsNil(site.db, parameter.type)) return undefined;
  return { edit: replace({ start: before?.end ?? last.start, end: last.end }, ""), reach: call };
}

const VALUES = { string: '"text"', number: "42", boolean: "true", table: "{}" };

function wrongArgument(site: Site): Fault | undefined {
  const { db, random } = site;
  const call = site.node as CallExpr;
  const index = random(call.args.length);
  const argument = call.args[index];
  const parameter = argument && call.hasParentheses ? parameterFor(site, call, index) : undefined;
  if (!argument || !parameter || (index === call.args.length - 1 && isMultiValued(argument))) return undefined;
  const taken = membersOf(db.expand(parameter.type)).map((type) => runtimeNameOf(db, type));
  const wrong = Object.entries(VALUES).filter(([name]) => !taken.includes(name));
  return wrong.length > 0 ? { edit: replace(argument, wrong[random(wrong.length)]![1]), reach: call } : undefined;
}

/** The name that a condition tests, and whether the condition holds when it has a value. */
function testIn(condition: Expr): { name: Expr; isPresent: boolean } {
  if (condition.kind === "Unary" && condition.operator === "not") return { name: condition.operand, isPresent: false };
  const isNilTest = condition.kind === "Binary" && condition.right.kind === "Nil" && /^[=~]=$/.test(condition.operator);
  return isNilTest
    ? { name: condition.left, isPresent: condition.operator === "~=" }
    : { name: condition, isPresent: true };
}

/** The first test of a result that is declared optional, where the next use that it guards indexes or calls it. */
function removedNilCheck(isStandard: boolean): FaultKind["plant"] {
  return ({ db, file, node }) => {
    const [clause, ...others] = node.kind === "If" ? node.clauses : [];
    if (!clause?.condition || others.length > 0) return undefined;
    const { name, isPresent } = testIn(clause.condition);
    const variable = name.kind === "Name" ? db.modelOf(file).scopes.variableOf(name) : undefined;
    const call =
      variable?.reads[0] === name && variable.writes.length === 0 ? storedValue(variable.binding) : undefined;
    if (!variable || call?.kind !== "Call") return undefined;
    const { chosen, callee } = resolveCall(db, file, call);
    if (!chosen || chosen.results.kind === "computed" || !hasHardNil(db, valueAt(chosen.results, 0))) return undefined;
    if ((callee.kind === "closure" && callee.file.placement.origin === "std") !== isStandard) return undefined;
    const reach = isPresent ? clause.body : { start: node.end, end: node.parent!.end };
    const use = variable.reads.find(({ start }) => start >= reach.start && start < reach.end);
    const user = use?.parent;
    if (!user || user.start !== use.start || !["Member", "Index", "Call"].includes(user.kind)) return undefined;
    // Blanks keep every later offset as it was.
    const blanked = file.text.slice(node.start, node.end).replace(/\S/g, " ");
    return { edit: isPresent ? replace(clause.condition, "true") : replace(node, blanked), reach };
  };
}

export const FAULT_KINDS: readonly FaultKind[] = [
  { name: "global", on: "Name", plant: misspeltName(false) },
  { name: "local", on: "Name", plant: misspeltName(true) },
  { name: "module member", on: "Member", plant: misspeltMember },
  { name: "method", on: "Member", plant: misspeltMethod },
  { name: "dropped argument", on: "Call", plant: droppedArgument },
  { name: "wrong argument", on: "Call", plant: wrongArgument },
  { name: "nil check", on: "If", plant: removedNilCheck(false) },
  { name: "nil check (standard library)", on: "If", plant: removedNilCheck(true) },
];
