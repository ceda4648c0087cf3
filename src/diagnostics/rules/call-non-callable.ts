/** A call of what is no function. */

import { isTestFile } from "../../index/placement.ts";
import { addressesOfTable } from "../../infer/tables/addresses.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { hasUnknownAncestor } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isGradual } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { isWrapped, sourceBehind } from "../faults/sources.ts";
import { doubtfulIf } from "../grades.ts";
import { definesIndexFunction } from "../members/index-functions.ts";
import { isTextEverywhere } from "../members/namesakes.ts";
import { lacksMetatable } from "../members/plain-tables.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { focusOf, showCode, showType } from "../typed/explain.ts";
import { isRewrittenField } from "../typed/stores.ts";

const PLAIN_VALUES = new Set(["string", "number", "integer", "boolean", "literal", "thread", "array", "tuple"]);

export const callNonCallable = defineRule({
  code: "call-non-callable",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value is called that is not a function and has no `__call`, or that is declared as possibly being such a value.",
    wrong: "---@param stock { count: integer }\nreturn function(stock) return stock.count() end",
    right: "---@param stock { count: integer }\nreturn function(stock) return stock.count end",
  },
  on: ["Call"],
  check(ctx, { callee }) {
    const written = typeOf(ctx.db, ctx.file, callee);
    if (written.kind === "closure" || written.kind === "signature") return;
    if (isGradual(written)) {
      if (callee.kind === "Member" && !callee.isMethod && isTextEverywhere(ctx, callee))
        ctx.report(
          callee.name,
          `Wherever the project defines \`${callee.name.text}\` it is a string, which cannot be called.`,
        );
      return;
    }
    if (written.kind === "object" && lacksMetatable(ctx, callee, written) && !isMeantToFail(ctx, callee)) {
      const message = `This raises an error: ${showCode(ctx, callee, "this value")} is a table with no \`__call\`.`;
      ctx.report(focusOf(callee), message, { grade: doubtfulIf(isTestFile(ctx.file)) ?? "certain" });
      return;
    }
    const type = certainTypeOf(ctx, callee);
    const expanded = ctx.db.expand(type);
    const choices = receiversOf(ctx.db, type);
    const plain = choices.filter((each) => isPlainValue(ctx, each));
    const isCertain = plain.length === choices.length;
    // A union that a call returns, directly or through a local, usually depends on the arguments, so it need only
    // partly be callable.
    const isResult =
      callee.kind === "Call" || (callee.kind === "Name" && ctx.model.scopes.variableOf(callee)?.kind === "local");
    const isSuspected = (expanded.kind === "union" && expanded.isLoose) || isResult;
    if (plain.length === 0 || (!isCertain && isSuspected)) return;
    if (isPlaceholder(ctx, callee) || isMeantToFail(ctx, callee) || isRewrittenField(ctx, callee)) return;
    if (awaitsArguments(ctx, callee)) return;
    // Code that looks for a `__call` has in mind tables that the annotation leaves out.
    if (plain.every(({ kind }) => kind === "class") && isTestedFeature(ctx, ".__call")) return;
    const subject = showCode(ctx, callee, "This value");
    const verb = isCertain ? `is ${showType(ctx, type)}` : `may be ${showType(ctx, plain[0]!)}`;
    ctx.report(focusOf(callee), `${subject} ${verb}, which cannot be called.`, {
      // A class that is called is made callable in a way that its annotation leaves out. A field that holds one of
      // several things is often settled before it is used.
      grade: doubtfulIf(
        isCertain ? plain.every(({ kind }) => kind === "class") && makesCallables(ctx) : callee.kind !== "Name",
      ),
      doubt: mayBeComputed(ctx, callee)
        ? "An `__index` function beside its declaration may give something else."
        : undefined,
      habit: callee.kind === "Member" ? `called ${callee.name.text} ${showType(ctx, type)}` : undefined,
    });
  },
});

/** A builder declares the fields of what it builds, and answers to their names with setters. */
function mayBeComputed({ db, file }: FileContext, callee: Expr): boolean {
  if (callee.kind !== "Member") return false;
  const [declaration] = declarationsOfMember(db, typeOf(db, file, callee.object), callee.name.text);
  return declaration?.node.kind === "FieldTag" && definesIndexFunction(db.modelOf(declaration.file));
}

/** The result of a curried function that was given too few arguments is not what its annotation says. */
function awaitsArguments({ db, file }: FileContext, callee: Expr): boolean {
  const source = sourceBehind(db, { file, node: callee });
  return source.node.kind === "Call" && isWrapped(db, { file: source.file, node: source.node.callee });
}

function makesCallables({ db }: FileContext): boolean {
  return db.tables.nameWriters.get("__call").some(({ placement }) => placement.origin === "main");
}

/** A class that has a table in the code may get a `__call` in ways that cannot be followed. */
function isPlainValue({ db }: FileContext, type: Type): boolean {
  if (type.kind !== "class") return PLAIN_VALUES.has(type.kind);
  const isOnlyDeclared =
    addressesOfTable(db, type).length === 0 && db.parentsOf(type).length === 0 && db.keysOf(type).length > 0;
  return isOnlyDeclared && db.signaturesOf(type).length === 0 && !hasUnknownAncestor(db, type);
}

/** `handler = false` keeps a place for a function that someone else stores. */
function isPlaceholder(ctx: FileContext, callee: Expr): boolean {
  if (callee.kind !== "Member" && callee.kind !== "Index") return false;
  return receiversOf(ctx.db, certainTypeOf(ctx, callee.object)).some((owner) => {
    const member = callee.kind === "Member" ? ctx.db.memberOf(owner, callee.name.text) : undefined;
    // A name that only an index signature covers may be a method from the metatable.
    const mayBeMethod =
      callee.kind === "Member" && callee.isMethod && ctx.db.tables.nameWriters.get(callee.name.text).length > 0;
    if (member?.source !== "inferred") return !member && (owner.kind === "object" || mayBeMethod);
    return receiversOf(ctx.db, member.type).some(
      (each) => (each.kind === "literal" ? each.base : each).kind === "boolean",
    );
  });
}
