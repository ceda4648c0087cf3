/** The type that the place of an expression wants. It flows into function and table literals, and ranks completions. */

import { keyOf, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagOf } from "../../index/tags.ts";
import type { CallExpr, Expr, FunctionExpr, ReturnStatement, TableExpr, TableField } from "../../syntax/ast.ts";
import { isAssignable, isStructural, isWildcard } from "../../types/assignable.ts";
import { elementOf, fieldOf, receiversOf } from "../../types/indexing.ts";
import { packOf, signatureOf } from "../../types/make.ts";
import { refine } from "../../types/narrow.ts";
import { flatten, restElementOf } from "../../types/packs.ts";
import { ANY, NEVER, STRING } from "../../types/primitives.ts";
import { bindSelf } from "../../types/substitute.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import { filterUnion, membersOf, unionOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { instantiate, type ResolvedCall } from "../calls/calls.ts";
import { destinationOf } from "../calls/forwarding.ts";
import { capturesAt, intrinsicNameOf } from "../calls/intrinsics.ts";
import { parameterTypeAt } from "../calls/problems.ts";
import { annotationType } from "../declarations/annotations.ts";
import { declaredResults } from "../declarations/signatures.ts";
import { nodeQuery, replacing } from "../queries.ts";
import { handoversOf } from "./handovers.ts";
import { implementedBy } from "./implemented.ts";

export const expectedType = nodeQuery("expectedType", replacing<Type | undefined>(undefined), inferExpected);

function inferExpected(db: Analysis, file: SourceFile, expr: Expr): Type | undefined {
  const { parent } = expr;
  switch (parent?.kind) {
    case "Call":
      return parent.callee === expr ? undefined : expectedArgument(db, file, parent, expr);
    case "Return":
      return expectedResult(db, file, parent, parent.values.indexOf(expr));
    case "Paren":
      return expectedType(db, file, parent);
    case "Cast": {
      const cast = parent.operations.find(({ mode }) => mode === "set")?.type;
      return cast ? annotationType(db, file, cast) : expectedType(db, file, parent);
    }
    case "Ternary":
      return parent.condition === expr ? undefined : expectedType(db, file, parent);
    case "Binary": {
      const isDefault = (parent.operator === "or" || parent.operator === "??") && parent.right === expr;
      if (isDefault) return expectedType(db, file, parent) ?? declaredPart(db, db.typeOf(file, parent.left));
      const isResult = parent.operator === "or" || (parent.operator === "and" && parent.right === expr);
      return isResult ? expectedType(db, file, parent) : undefined;
    }
  }
  const write = writeOf(expr);
  const declared = write && db.declaredType(file, write);
  if (declared || !write) return declared;
  if (write.kind === "TableField") return expectedField(db, file, write);
  return write.kind === "Member" ? addedMemberOf(db, db.typeOf(file, write.object)) : undefined;
}

/** What is added to a class that has `@field [string] T` is written to be a `T`. */
function addedMemberOf(db: Analysis, owner: Type): Type | undefined {
  return owner.kind === "class" ? db.indexersOf(owner).find(({ key }) => key === STRING)?.value : undefined;
}

function declaredPart(db: Analysis, type: Type): Type | undefined {
  return receiversOf(db, type).some(({ kind }) => kind === "object" || kind === "closure") ? undefined : type;
}

function expectedArgument(db: Analysis, file: SourceFile, call: CallExpr, argument: Expr): Type | undefined {
  const isInstance = argument === call.args[0] && db.modelOf(file).builtins.nameOf(call.callee) === "setmetatable";
  const instance = isInstance ? (expectedType(db, file, call) ?? classOfMetatable(db, file, call)) : undefined;
  if (instance) return instance;
  const { position, resolved } = destinationOf(db, file, call, call.args.indexOf(argument));
  const replacer = position === 2 ? replacerOf(db, resolved) : undefined;
  if (replacer || !resolved.chosen) return replacer;
  // A callback must be ready for each overload that the call may mean.
  const meant = argument.kind === "Function" ? resolved.candidates : [resolved.chosen];
  const types = meant.flatMap(
    (each) => parameterTypeAt(instantiate(db, each, resolved.invocation, position), position) ?? [],
  );
  return types.length < 2 ? types[0] : unionOf(types);
}

function classOfMetatable(db: Analysis, file: SourceFile, { args }: CallExpr): Type | undefined {
  const metatable = args[1] && db.typeOf(file, args[1]);
  return metatable?.kind === "class" ? metatable : undefined;
}

/** The function that `string.gsub` calls with the captures of its pattern. */
function replacerOf(db: Analysis, { callee, invocation }: ResolvedCall): Type | undefined {
  const isReplacer = invocation.args.exprAt(2)?.kind === "Function" && intrinsicNameOf(db, callee) === "string.gsub";
  const captures = isReplacer ? capturesAt(db, invocation, true) : undefined;
  const parameters = captures?.map((type, index) => ({ name: `capture${index + 1}`, type, isOptional: false }));
  const results = packOf([], ANY);
  return (
    parameters &&
    signatureOf({ typeParameters: [], parameters, rest: undefined, results, mode: undefined, isMethod: false })
  );
}

function expectedResult(
  db: Analysis,
  file: SourceFile,
  statement: ReturnStatement,
  position: number,
): Type | undefined {
  const own = tagOf(statement.doc, "TypeTag")?.types[position];
  if (own) return annotationType(db, file, own);
  const body = db.modelOf(file).scopes.bodyOf(statement);
  const results = body.kind === "Function" ? wantedResults(db, file, body) : undefined;
  const row = results && flatten(results);
  return row && (row.elements[position] ?? restElementOf(row));
}

/** What a function's annotations, or else the place where it is written, say that it returns. */
export function wantedResults(db: Analysis, file: SourceFile, func: FunctionExpr): Type | undefined {
  const declared = declaredResults(db, file, func);
  if (declared) return declared;
  const expected = expectedSignatures(db, file, func).filter(({ results }) => results.kind !== "computed");
  return expected.length === 0 ? undefined : unionOf(expected.map(({ results }) => results));
}

/** The signatures that a function is written to have: that of its place, of what it replaces, or of its uses. */
export function expectedSignatures(db: Analysis, file: SourceFile, func: FunctionExpr): readonly SignatureType[] {
  const expected =
    expectedType(db, file, func) ??
    namedCallback(db, file, func) ??
    implementedBy(db, file, func, (table) => expectedTable(db, file, table)) ??
    expectedByUses(db, file, func);
  const functions = expected ? receiversOf(db, expected).filter(({ kind }) => kind !== "class") : [];
  return functions.flatMap((each) => db.signaturesOf(each).slice(0, 1));
}

/** What is expected of a function wherever its file names it, if it is only ever handed over as a callback. */
function expectedByUses(db: Analysis, file: SourceFile, func: FunctionExpr): Type | undefined {
  const wanted = handoversOf(db.modelOf(file), func).map((use) =>
    filterUnion(db.expand(expectedType(db, file, use) ?? NEVER), ({ kind }) => kind === "signature"),
  );
  return wanted.length === 0 || wanted.includes(NEVER) ? undefined : unionOf(wanted);
}

/** Definitions of a host describe the callback `love.update` by an alias of that name. */
function namedCallback(db: Analysis, file: SourceFile, func: FunctionExpr): Type | undefined {
  const write = writeOf(func);
  const name = write?.kind === "Member" ? db.modelOf(file).builtins.nameOf(write) : undefined;
  const type = name === undefined ? undefined : db.typeNamed(name);
  return type?.kind === "alias" ? type : undefined;
}

function expectedField(db: Analysis, file: SourceFile, field: TableField): Type | undefined {
  const table = field.parent as TableExpr;
  const owner = expectedTable(db, file, table);
  if (!owner) return undefined;
  const key = keyOf(field) ?? (field.key ? undefined : positionIn(table, field));
  const wanted = receiversOf(db, owner).flatMap((each) => {
    const type =
      key === undefined
        ? elementOf(db, each, db.typeOf(file, field.key!))
        : (declaredField(db, each, key) ?? (field.value.kind === "Function" ? addedMemberOf(db, each) : undefined));
    // In `self[]`, `self` is the class around the list.
    return type
      ? [each.kind === "array" || each.kind === "map" || each.kind === "tuple" ? type : bindSelf(type, each)]
      : [];
  });
  return wanted.length === 0 ? undefined : unionOf(wanted);
}

/** The constructor under a `@class` is where the class's inferred members come from, so they expect nothing. */
function declaredField(db: Analysis, owner: Type, key: string | number): Type | undefined {
  return db.memberOf(owner, key)?.source === "inferred" ? undefined : fieldOf(db, owner, key);
}

/** Positions past this are all alike to any tuple, and counting them would be quadratic in a long list. */
const MAX_COUNTED_POSITION = 64;

function positionIn({ fields }: TableExpr, field: TableField): number {
  let position = 1;
  for (let index = 0; fields[index] !== field && position < MAX_COUNTED_POSITION; index++) {
    if (!fields[index]!.name && !fields[index]!.key) position++;
  }
  return position;
}

/** The table types that a constructor is written to be: those expected of it, less any that its tags rule out. */
export const expectedTable = nodeQuery(
  "expectedTable",
  replacing<Type | undefined>(undefined),
  (db, file, table: TableExpr) => {
    const expected = expectedType(db, file, table);
    if (!expected) return undefined;
    const tables = refine(db, unionOf(receiversOf(db, expected)), (member) => {
      const describesTable = member.kind === "class" || member.kind === "intersection" || isStructural(member);
      return describesTable && member.kind !== "object" && !isWildcard(member) ? member : NEVER;
    });
    if (tables.kind !== "union") return tables === NEVER ? undefined : tables;
    const tagged = refine(db, tables, (member) => (agreesOnTags(db, file, table, member) ? member : NEVER));
    return tagged === NEVER ? tables : tagged;
  },
);

function agreesOnTags(db: Analysis, file: SourceFile, { fields }: TableExpr, candidate: Type): boolean {
  return fields.slice(0, MAX_COUNTED_POSITION).every((field, index) => {
    const isConstant = ["String", "Number", "Boolean", "Member"].includes(field.value.kind);
    const wanted = isConstant ? db.memberOf(candidate, keyOf(field) ?? index + 1)?.type : undefined;
    const isTag =
      wanted && membersOf(db.expand(wanted)).every((each) => each.kind === "literal" || each.kind === "nil");
    return !isTag || isAssignable(db, db.typeOf(file, field.value), wanted);
  });
}
