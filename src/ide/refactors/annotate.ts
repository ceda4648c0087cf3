/** Writes inferred types down as `@param`, `@return` and `@type`. */

import { positionOf, storedValue, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { argumentsOf } from "../../infer/calls/arguments.ts";
import { paramTagOf, varargTagOf } from "../../infer/declarations/signatures.ts";
import { isTypedWrite } from "../../infer/declarations/typed-writes.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { varargValues } from "../../infer/values/parameters.ts";
import { resultsOfBody } from "../../infer/values/results.ts";
import { storedType, variableType } from "../../infer/values/writes.ts";
import type { Binding, CallExpr, FunctionExpr, Node } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import { display } from "../../types/display.ts";
import { withoutNil } from "../../types/narrow.ts";
import { flatten, restElementOf } from "../../types/packs.ts";
import { FUNCTION, isGradual, isNil, NEVER, TABLE, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf, mapUnion, membersOf, optional, widen } from "../../types/union.ts";
import { startOfTagLine } from "../annotations/functions.ts";
import { tagLines } from "../annotations/proposal.ts";
import { functionAt } from "../locations.ts";
import { occurrencesIn } from "../names.ts";
import { identitiesOf } from "../search/identities.ts";
import { symbolOf } from "../symbols.ts";
import { opensLine, type Refactor } from "./refactoring.ts";

/** Longer than this, a table's or a function's type is noise, and wants a class or an alias. */
const MAX_TYPE_LENGTH = 72;

export const annotateFunction: Refactor = (db, file, node, selection) => {
  const func = headedFunction(node);
  const write = func && writeOf(func);
  const holder =
    write?.kind === "TableField"
      ? write
      : (write?.parent ?? (func?.parent?.kind === "Return" ? func.parent : undefined));
  if (!func || !holder || selection.start > func.parameterSpan.end || !opensLine(file.text, holder.start))
    return undefined;
  if ((write && positionOf(write) > 0) || tagOf(func.doc, "TypeTag")) return undefined;
  const tags = [...parameterTags(db, file, func), ...resultTags(db, file, func)];
  if (tags.length === 0) return undefined;
  const offset = startOfTagLine(file.text, tagOf(func.doc, "ReturnTag")) ?? holder.start;
  return { title: "Write the inferred annotations", kind: "rewrite", edits: [tagLines(db, file, offset, tags)] };
};

export const annotateVariable: Refactor = (db, file, node) => {
  const statement = node.kind === "Binding" ? node.parent : node;
  if (statement?.kind !== "Local" || !opensLine(file.text, statement.start)) return undefined;
  if (statement.bindings.some((each) => isTypedWrite(each) || functionAt(each)) || tagOf(statement.doc, "EnumTag"))
    return undefined;
  const types = statement.bindings.map((binding) => spell(db, variableType(db, file, binding)));
  if (types.every((type) => type === "any" || type === "table")) return undefined;
  const listed = types.map((type) => (types.length > 1 && type.startsWith("fun") ? `(${type})` : type)).join(", ");
  return {
    title: "Write the inferred `@type`",
    kind: "rewrite",
    edits: [tagLines(db, file, statement.start, [`@type ${listed}`])],
  };
};

/** The function whose name, keyword or parameters a node is part of. */
function headedFunction(node: Node): FunctionExpr | undefined {
  for (const each of [node, ...ancestors(node)]) {
    if (each.kind === "Function") return each;
    if (each.kind === "Block" || each.kind === "DocComment") return undefined;
    const value = "values" in each ? each.values[0] : "value" in each ? each.value : undefined;
    if (typeof value === "object" && value.kind === "Function") return value;
  }
  return undefined;
}

function parameterTags(db: Analysis, file: SourceFile, func: FunctionExpr): string[] {
  const missing = func.parameters.filter(({ text }) => text !== "" && text !== "self" && !paramTagOf(func, text));
  const calls = missing.length > 0 ? callsOf(db, file, func) : [];
  const tags = missing.map((binding) => {
    const type = parameterType(db, file, func, binding, calls);
    return `@param ${binding.text}${membersOf(type).some(isNil) ? "?" : ""} ${spell(db, withoutNil(db, type))}`;
  });
  if (!func.vararg || varargTagOf(func)) return tags;
  return [...tags, `@param ... ${spell(db, restElementOf(varargValues(db, file, func)) ?? UNKNOWN)}`];
}

/** What its place expects; or else what this file passes, and the default in `name = name or default`. */
function parameterType(
  db: Analysis,
  file: SourceFile,
  func: FunctionExpr,
  binding: Binding,
  calls: readonly CallExpr[],
): Type {
  const expected = storedType(db, file, binding);
  if (!isGradual(expected)) return expected;
  const position = func.parameters.indexOf(binding) + (func.self ? 1 : 0);
  const passed = calls.map((call) => argumentsOf(db, file, call).typeAt(position));
  const defaults = db
    .modelOf(file)
    .scopes.variableOf(binding)!
    .writes.flatMap((write) => {
      const value = storedValue(write);
      const isDefault =
        value?.kind === "Binary" &&
        value.operator === "or" &&
        value.left.kind === "Name" &&
        value.left.text === binding.text;
      return isDefault ? [optional(typeOf(db, file, value.right))] : [];
    });
  return joinOf([...passed, ...defaults]);
}

function callsOf(db: Analysis, file: SourceFile, func: FunctionExpr): CallExpr[] {
  const write = writeOf(func);
  const [name] = write ? occurrencesIn(write) : [];
  const declared = name && symbolOf(db, file, name);
  if (!declared) return [];
  const identities = new Set(identitiesOf(db, file, declared));
  return db
    .modelOf(file)
    .chunk.nodesOf("Call")
    .filter((call) => {
      const [callee] = occurrencesIn(call.callee);
      const symbol = callee?.text === name.text && symbolOf(db, file, callee);
      return !!symbol && identitiesOf(db, file, symbol).some((identity) => identities.has(identity));
    });
}

function resultTags(db: Analysis, file: SourceFile, func: FunctionExpr): string[] {
  const isAnnotated = tagOf(func.doc, "ReturnTag") ?? tagOf(func.doc, "ReturnOverloadTag");
  const values = isAnnotated ? NEVER : resultsOfBody(db, file, func);
  if (values === NEVER) return [];
  const row = flatten(values);
  const rest = restElementOf(row);
  return [
    ...row.elements.map((type) => `@return ${spell(db, type)}`),
    ...(rest ? [`@return ${spell(db, rest)} ...`] : []),
  ];
}

/** A type that is partly unknown, or only ever nil, is no promise worth writing. */
function spell(db: Analysis, type: Type): string {
  const members = membersOf(type);
  if (members.some(isGradual) || members.every(isNil)) return "any";
  const print = (shown: Type): string => display(db, shown, { maxItems: Number.POSITIVE_INFINITY });
  const brief = mapUnion(widen(type), (member) => {
    const isInferred = member.kind === "object" || member.kind === "closure";
    if (!isInferred || print(member).length <= MAX_TYPE_LENGTH) return member;
    return member.kind === "object" ? TABLE : FUNCTION;
  });
  return print(brief);
}
