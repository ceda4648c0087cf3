/** What functions and modules return, where no annotation says. */

import type { Body } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagOf } from "../../index/tags.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr, FunctionExpr, ReturnStatement } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { closureOf, NO_VALUES, objectOf, UNKNOWN_VALUES } from "../../types/make.ts";
import { softenNil } from "../../types/narrow.ts";
import { joinRows, mapValues } from "../../types/packs.ts";
import { NEVER, SELF, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { ClosureType, Type } from "../../types/type.ts";
import { joinOf, mapUnion } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { annotationType, resultRow } from "../declarations/annotations.ts";
import { ownClassType } from "../declarations/classes.ts";
import { declaredResults, functionOf } from "../declarations/signatures.ts";
import { nodeQuery, rankOfType, replacing, TYPE_CYCLE, VALUES_CYCLE } from "../queries.ts";
import { isTableType } from "../tables/objects.ts";
import { listValues } from "./lists.ts";
import { storedType } from "./writes.ts";

/** A function with more `return` statements than this is a dispatcher, and its first ones stand for the rest. */
const MAX_RETURNS = 48;

export function inferredResults(db: Analysis, closure: ClosureType): Type {
  return substitute(resultsOfClosure(db, closureOf(closure)), closure.bindings);
}

const resultsOfClosure = defineQuery({
  name: "resultsOfClosure",
  compute(db: Analysis, closure: ClosureType): Type {
    const found = functionOf(db, closure);
    return found ? resultsOfBody(db, found.file, found.node) : UNKNOWN_VALUES;
  },
  cycle: VALUES_CYCLE,
});

/** A row for each `return`, so that `return nil, reason` ties its two values together as an annotation could. */
export const resultsOfBody = nodeQuery("resultsOfBody", VALUES_CYCLE, (db, file, func: FunctionExpr): Type => {
  const returns = db.modelOf(file).scopes.returnsOf(func);
  const rows = returns.slice(0, MAX_RETURNS).map((statement) => returnedValues(db, file, statement));
  if (returns.length > MAX_RETURNS) rows.push(UNKNOWN_VALUES);
  if (canReachEnd(db, file, func)) rows.push(NO_VALUES);
  const self = returns.length > 0 ? selfTypeOf(db, file, func) : undefined;
  return mapValues(joinRows(rows), (value) => softenNil(db, self ? relativeToSelf(db, value, self) : value));
});

function returnedValues(db: Analysis, file: SourceFile, { doc, values }: ReturnStatement): Type {
  const tag = tagOf(doc, "TypeTag");
  return tag ? resultRow(db, file, tag.types) : listValues(db, file, values);
}

function selfTypeOf(db: Analysis, file: SourceFile, func: FunctionExpr): Type | undefined {
  const first = func.self ?? func.parameters[0];
  const type = first && db.modelOf(file).paths.receiverOf(func) ? storedType(db, file, first) : undefined;
  return type && isTableType(type) ? type : undefined;
}

/** A method that returns its `self`, or a new instance of it, does so for whatever subclass it is called on. */
function relativeToSelf(db: Analysis, value: Type, self: Type): Type {
  return mapUnion(value, (member) => {
    if (member === self) return SELF;
    return member.kind === "object" && db.parentsOf(member)[0] === self ? objectOf(member.origin, SELF) : member;
  });
}

/** Whether control can run off the end of a function. */
export function canReachEnd(db: Analysis, file: SourceFile, body: Body): boolean {
  const lastCalls = db.modelOf(file).flow.lastCallsOf(body);
  return lastCalls !== undefined && !neverReturnFrom(db, file, lastCalls);
}

export function neverReturnFrom(db: Analysis, file: SourceFile, calls: readonly CallExpr[]): boolean {
  return (
    calls.length > 0 &&
    calls.every(({ callee }) => {
      const [only, ...others] = receiversOf(db, db.typeOf(file, callee));
      if (!only || others.length > 0) return false;
      return only.kind === "closure"
        ? neverReturns(db, closureOf(only))
        : only.kind === "signature" && only.results === NEVER;
    })
  );
}

/**
 * Whether a function never returns. It infers no results, so that deciding what is reachable does not infer every
 * callee.
 */
const neverReturns = defineQuery({
  name: "neverReturns",
  compute(db: Analysis, closure: ClosureType): boolean {
    const found = functionOf(db, closure);
    if (!found) return false;
    const { file, node } = found;
    const declared = declaredResults(db, file, node);
    if (declared) return declared === NEVER;
    return db.modelOf(file).scopes.returnsOf(node).length === 0 && !canReachEnd(db, file, node);
  },
  cycle: replacing(false),
  rank: rankOfType,
});

/** What `require` yields for this file. An equal result leaves those who require it untouched. */
export const moduleType = defineQuery({
  name: "moduleType",
  compute(db: Analysis, file: SourceFile): Type {
    const { scopes, chunk, paths, sites, types } = db.modelOf(file);
    const returned = scopes.returnsOf(chunk).flatMap(({ doc, values: [value] }) => {
      const declared = tagOf(doc, "TypeTag")?.types[0];
      const named = tagOf(doc, "ClassTag");
      if (declared) return [annotationType(db, file, declared)];
      if (named) return [ownClassType(db, types.fullNameOf(named))];
      return value ? [softenNil(db, db.typeOf(file, value))] : [];
    });
    if (returned.length > 0) return joinOf(returned);
    return paths.hasOwnEnvironment ? objectOf({ file, site: sites.idOf(chunk) }) : UNKNOWN;
  },
  cycle: TYPE_CYCLE,
  rank: (_, file) => file.path,
});
