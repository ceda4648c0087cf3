/** The declaration that a function without annotations implements: one that it overrides, or takes the place of. */

import { keyOf, type MemberKey, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Expr, FunctionExpr, NameExpr, TableExpr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { closureOf } from "../../types/make.ts";
import { withoutNil } from "../../types/narrow.ts";
import { SELF, UNKNOWN } from "../../types/primitives.ts";
import type { ClosureType, SignatureType, Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { ownClassType } from "../declarations/classes.ts";
import { closureType } from "../declarations/signatures.ts";
import { globalMember } from "../tables/globals.ts";
import { ancestorsOf, isTableType } from "../tables/objects.ts";

/** `typeOfTable` gives the type that a constructor is written to have. */
export function implementedBy(
  db: Analysis,
  file: SourceFile,
  func: FunctionExpr,
  typeOfTable: (table: TableExpr) => Type | undefined,
): Type | undefined {
  const write = writeOf(func);
  const key = write && keyOf(write);
  if (!write || key === undefined || write.kind === "Binding" || write.kind === "Call") return undefined;
  if (write.kind === "Name")
    return db.modelOf(file).scopes.variableOf(write) ? undefined : hostCallback(db, file, write);
  const written = write.kind === "TableField" ? typeOfTable(write.parent as TableExpr) : db.typeOf(file, write.object);
  const owner = written && receiversOf(db, written).find(isTableType);
  if (!owner) return undefined;
  const own = closureType(db, file, func);
  // A function that is no method overrides nothing, unless a `@field` made it a contract.
  const isMethod = func.self !== undefined || func.parameters[0]?.text === "self";
  for (const table of [owner, ...ancestorsOf(db, owner).filter(isTableType)]) {
    const member = db.ownMember(table, key);
    if (!member || (member.source === "inferred" && !isMethod && table !== owner)) continue;
    const replaced = member.source === "inferred" ? annotatedAmong(db, member.type, own) : member.type;
    if (replaced) return table !== owner && isOwnConstructor(db, func, key, replaced) ? undefined : replaced;
  }
  return undefined;
}

/** The method of a declared parent class that a method of a subclass hides. */
export function overriddenMethod(db: Analysis, file: SourceFile, func: FunctionExpr): Type | undefined {
  const write = writeOf(func);
  const model = db.modelOf(file);
  const tag = write?.kind === "Member" ? model.classAt(model.paths.of(write.object)) : undefined;
  if (write?.kind !== "Member" || !tag?.parents.length) return undefined;
  for (const parent of db.parentsOf(ownClassType(db, model.types.fullNameOf(tag)))) {
    const member = db.memberOf(parent, write.name.text);
    if (member)
      return isOwnConstructor(db, func, write.name.text, member.type) ? undefined : withoutNil(db, member.type);
  }
  return undefined;
}

/**
 * A subclass's constructor takes what it likes. It shows in parameters that are not the parent's, and in a body that
 * makes or fills an object, or hands it to the parent's.
 */
function isOwnConstructor(db: Analysis, func: FunctionExpr, key: MemberKey, hidden: Type): boolean {
  const bare = (names: readonly string[]): string[] =>
    names.filter((name) => name !== "self").map((name) => name.replace(/^_+/, ""));
  const [signature] = db.signaturesOf(withoutNil(db, hidden));
  const inherited = bare(signature?.parameters.map(({ name }) => name) ?? []);
  const own = bare(func.parameters.map(({ text }) => text));
  if (own.every((name, index) => name === "" || name === inherited[index])) return false;
  const builds = (value: Expr): boolean =>
    value.kind === "Call" &&
    (value.callee.kind === "Name"
      ? value.callee.text === "setmetatable"
      : value.callee.kind === "Member" && value.callee.name.text === key);
  return func.body.statements.some((statement) => {
    if (statement.kind === "Assign") return statement.targets.some(({ kind }) => kind === "Member");
    if (statement.kind === "ExprStatement") return builds(statement.expr);
    return (statement.kind === "Local" || statement.kind === "Return") && statement.values.some(builds);
  });
}

/** A global function that a definition file declares for the project to write. A standard name is merely reused. */
function hostCallback(db: Analysis, file: SourceFile, name: NameExpr): Type | undefined {
  const type = globalMember(db, file, name.text, name)?.type;
  const declared = type && annotatedAmong(db, type, undefined);
  const isHosts = declared && declared.file !== file && declared.file.placement.origin !== "std";
  return isHosts && db.offerOf(declared.file).isDefinition ? declared : undefined;
}

function annotatedAmong(db: Analysis, type: Type, own: ClosureType | undefined): ClosureType | undefined {
  const isAnnotated = ({ parameters, rest, results }: SignatureType): boolean =>
    results.kind !== "computed" ||
    (rest ?? UNKNOWN) !== UNKNOWN ||
    parameters.some((each) => each.type !== UNKNOWN && each.type !== SELF);
  return membersOf(type)
    .flatMap((each) => (each.kind === "intersection" ? each.members : [each]))
    .filter((each) => each.kind === "closure")
    .find((each) => closureOf(each) !== own && db.signaturesOf(each).some(isAnnotated));
}
