/**
 * Fields that are declared without `?` and may be left out all the same. Authors leave the mark off options, and off
 * state that is filled in later, but their code shows which fields those are.
 */

import { isAssigned, keyOf, type MemberKey, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, IndexExpr, MemberExpr } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import { receiversOf } from "../../types/indexing.ts";
import { BOOLEAN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { surroundingsOf } from "../facts/feature-tests.ts";
import { demandOn } from "../faults/demands.ts";
import type { FileContext } from "../rule.ts";
import { isMerge } from "../typed/merges.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { isStored } from "../typed/stores.ts";
import { calleesOf, callTaking, outermostTable, usesOfArgument } from "./argument-uses.ts";

/**
 * What speaks for fields that a constructor lacks. One is `used` by the function that takes the table, or they are
 * `stated` right where it is written: by a `@type`, a `@return`, or the `@param` of a function that reads no field.
 */
export function demandFor(db: Analysis, table: Located<Expr>, keys: readonly MemberKey[]): "used" | "stated" | "none" {
  const { file, node } = table;
  if (node.parent?.kind === "Return") {
    const body = db.modelOf(file).scopes.bodyOf(node);
    // A function that leaves out several has callers that complete its result.
    return keys.length === 1 && body.kind === "Function" && declaredResults(db, file, body) ? "stated" : "none";
  }
  const call = callTaking(node);
  if (!call) {
    const write = writeOf(node);
    return write?.kind === "Binding" && annotatedType(db, file, write) ? "stated" : "none";
  }
  // What goes into a list or a field, or to a function that is known only by its type, is read somewhere else.
  const callees = calleesOf(db, { file, node: call });
  if (callees.every((callee) => callee.file.placement.origin === "std")) return "none";
  const uses = usesOfArgument(db, table);
  const fields = uses.flatMap(({ node: use }) => {
    const { parent } = use;
    return (parent?.kind === "Member" || parent?.kind === "Index") && parent.object === use ? parent : [];
  });
  if (fields.length === 0) return uses.some((use) => isPutAway(use.node)) ? "none" : "stated";
  const isUsed = (field: MemberExpr | IndexExpr): boolean =>
    keys.includes(keyOf(field) ?? "") && !isPutAway(field) && !isInBranch(field);
  return fields.some(isUsed) ? "used" : "none";
}

function isPutAway(value: Expr): boolean {
  return (writeOf(value)?.kind ?? "Binding") !== "Binding";
}

/** A field that only some cases read is wanted only in those. */
function isInBranch(field: Expr): boolean {
  return surroundingsOf(field).some(({ kind, parent }) => kind === "Block" && parent?.kind === "IfClause");
}

/** Whether the code allows for a value of this type that lacks each of these fields. */
export function mayOmit(ctx: FileContext, value: Expr, owner: Type, keys: readonly MemberKey[]): boolean {
  const { db, file } = ctx;
  const uses = usesOfArgument(db, { file, node: outermostTable(value) });
  if (uses.some((use) => completes(db, use))) return true;
  const lineage = lineageOf(db, owner);
  // What other code fills in later comes too late for a function that reads the field at once.
  const isReadAtOnce = (key: MemberKey): boolean =>
    uses.some(({ file: where, node: { parent } }) => {
      const isField = parent?.kind === "Member" && parent.name.text === key && !isInBranch(parent);
      return isField && demandOn(db.modelOf(where), parent) !== undefined;
    });
  const isOmissible = (key: MemberKey): boolean => {
    const [declaration] = declarationsOfMember(db, owner, key);
    // A library has no way to say that the last elements of a tuple are optional, short of listing each length.
    if (typeof key === "number") return owner.kind === "tuple" && key > 1 && !isDeclaredHere(db, uses);
    // A flag that is absent reads as false.
    if (db.memberOf(owner, key)?.type === BOOLEAN) return true;
    const isOwner = (type: Type): boolean =>
      isWildcard(type) || isAssignable(db, type, owner) || lineage.includes(type);
    const files = new Set([file, declaration?.file ?? file, ...uses.map((use) => use.file)]);
    return (
      uses.some(
        ({ node: { parent } }) => parent?.kind === "Member" && parent.name.text === key && isAssigned(parent),
      ) ||
      [...files].some((each) => ownersTestedFor(db, each, key).some(isOwner)) ||
      (!isReadAtOnce(key) && lineage.some((each) => isStored(ctx, each, key, ({ fills }) => fills)))
    );
  };
  // Where most are plainly optional, the author does not use the mark, and so the rest may be optional too.
  return keys.length === 0 || keys.filter(isOmissible).length * 2 > keys.length;
}

function isDeclaredHere(db: Analysis, uses: readonly Located[]): boolean {
  return uses.some(({ file }) => file.placement.origin === "main" && !db.offerOf(file).isDefinition);
}

/** Whether a use of a parameter merges it with another table, or gives it one to fall back to. */
function completes(db: Analysis, { file, node }: Located<Expr>): boolean {
  const call = callTaking(node);
  if (!call) return false;
  return db.modelOf(file).builtins.nameOf(call.callee) === "setmetatable" || isMerge(db, { file, node: call });
}

/** The types of the tables of which a file asks whether they have a field. */
const ownersTestedFor = defineQuery({
  name: "ownersTestedFor",
  compute(db: Analysis, file: SourceFile, name: string): readonly Type[] {
    const tests = db.modelOf(file).ledger(testedFields).get(name);
    return [...new Set(tests.flatMap(({ object }) => receiversOf(db, db.typeOf(file, object))))];
  },
});

function testedFields(model: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const field of unit.nodesOf("Member")) if (allowsAbsence(model, field)) ledger.add(field.name.text, field);
}

function allowsAbsence(model: FileModel, field: MemberExpr): boolean {
  const write = writeOf(field);
  const copy = write?.kind === "Binding" ? model.scopes.variableOf(write) : undefined;
  return copy ? copy.hasRead((read) => asksIfAbsent(model, read)) : asksIfAbsent(model, field);
}

/** A comparison with a value, a cast and an assertion all expect the value to be there. */
function asksIfAbsent(model: FileModel, value: Expr): boolean {
  const { parent } = value;
  if (parent?.kind === "Binary" && (parent.operator === "==" || parent.operator === "~="))
    return parent.left.kind === "Nil" || parent.right.kind === "Nil" || parent.right.kind === "Boolean";
  if (parent?.kind === "Call") return model.builtins.nameOf(parent.callee) === "type";
  return parent?.kind !== "Cast" && isPresenceTest({ model }, value);
}
