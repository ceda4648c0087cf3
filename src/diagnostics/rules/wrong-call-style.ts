/** A method that is called with a dot, and so loses its receiver, and the reverse. */

import { lastingValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { CallExpr, IfClause, MemberExpr } from "../../syntax/ast.ts";
import { enclosing } from "../../syntax/walk.ts";
import { isGradual, STRING, UNKNOWN } from "../../types/primitives.ts";
import { isLiteral } from "../facts/conditions.ts";
import { callWithOtherMark, isLibraryAsReceiver } from "../faults/call-style.ts";
import { bodyCalledBy, parametersOf } from "../faults/callees.ts";
import { kindOf } from "../faults/kinds.ts";
import { needsOf } from "../faults/needs.ts";
import { isMethodEverywhere } from "../members/namesakes.ts";
import { hasComputedMembers } from "../members/openness.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { COLON_HINT, faultyCall, showCallee } from "../typed/calls.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { relatedTo, showCode } from "../typed/explain.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { isForAnotherVersion } from "../typed/versions.ts";

export const wrongCallStyle = defineRule({
  code: "wrong-call-style",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A method that uses `self` is called with `.`, so its first argument is taken for the object. Where the " +
      "method is not known, the same file must call it with `:` on the same variable, or call other methods there while every definition of the name has a `:`. Or a plain function is called with " +
      "`:`, and uses its own table as a string.",
    wrong:
      "local purse = { coins = 0 }\nfunction purse:add(amount) self.coins = self.coins + (amount or 1) end\npurse.add(10)",
    right:
      "local purse = { coins = 0 }\nfunction purse:add(amount) self.coins = self.coins + (amount or 1) end\npurse:add(10)",
  },
  on: ["Call"],
  check(ctx, call) {
    const { callee } = call;
    if (callee.kind !== "Member") return;
    const type = typeOf(ctx.db, ctx.file, callee);
    const first = type.kind === "closure" ? ctx.db.signaturesOf(type)[0]?.parameters[0] : undefined;
    if (first && first.name !== "self" && type.kind === "closure" && type.file.placement.origin === "std")
      checkStandard(ctx, call, callee);
    else if (callee.isMethod) {
      if (first?.type === UNKNOWN && first.name !== "self") checkReceiver(ctx, call, callee);
    } else if (isGradual(type)) checkUnknown(ctx, call, callee);
    else if (first?.name === "self") checkAgainstBody(ctx, call, callee);
  },
});

/** `table:pack(item)` and `name.sub(1, 2)`, whose arguments may happen to fit in the wrong places. */
function checkStandard(ctx: RuleContext, call: CallExpr, callee: MemberExpr): void {
  const { object, isMethod } = callee;
  const [first] = call.args;
  // A string has all the functions of its library, so `("").format` works, and so does a local that hides `string`.
  const standsForLibrary = object.kind === "Paren" || ctx.model.textOf(object) === "string";
  const isWrong = isMethod
    ? isLibraryAsReceiver(ctx, object)
    : first && isLiteral(first) && !standsForLibrary && kindOf(ctx, certainTypeOf(ctx, object)) === "string";
  if (!isWrong || faultyCall(ctx, call) || isMeantToFail(ctx, call)) return;
  const message = isMethod
    ? "is no method. Called with `:`, it gets the library as its first argument. Did you mean to call it with `.`?"
    : `does not get the string that it is taken from.${COLON_HINT}`;
  ctx.report(callee.name, `${showCallee(ctx, call)} ${message}`, {
    grade: "certain",
    fixes: () => [callWithOtherMark(ctx, callee)],
  });
}

/** `text:shout("a")`, where the first parameter of `text.shout` is used as a string. */
function checkReceiver(ctx: RuleContext, call: CallExpr, callee: MemberExpr): void {
  const { db, file } = ctx;
  const owner = typeOf(db, file, callee.object);
  const func = owner.kind === "object" && db.ownMember(owner, callee.name.text) ? bodyCalledBy(ctx, call) : undefined;
  const [first] = func?.node.parameters ?? [];
  if (!func || !first || faultyCall(ctx, call) || hasComputedMembers(db, owner)) return;
  const use = needsOf(ctx, { file: func.file, node: first }, 0).find(({ node: { parent }, isConditional }) => {
    const name = parent?.kind === "Member" && parent.isMethod && !isConditional ? parent.name.text : undefined;
    return name !== undefined && isStringMethod(ctx, name) && !db.memberOf(owner, name);
  });
  if (!use || isMeantToFail(ctx, call)) return;
  const message = `${showCallee(ctx, call)} is no method. Called with \`:\`, its own table is taken for \`${first.text}\`.`;
  ctx.report(callee.name, `${message} Did you mean to call it with \`.\`?`, {
    grade: "certain",
    cause: `call ${call.id}`,
    related: relatedTo(use, "It is used as a string here."),
    fixes: () => [callWithOtherMark(ctx, callee)],
  });
}

function checkAgainstBody(ctx: RuleContext, call: CallExpr, callee: MemberExpr): void {
  if (passesReceiver(ctx, call, callee) || faultyCall(ctx, call)) return;
  const func = bodyCalledBy(ctx, call);
  const [first] = call.args;
  const kind = first ? kindOf(ctx, certainTypeOf(ctx, first)) : "nil";
  const isNoObject = kind !== undefined && kind !== "table" && kind !== "userdata";
  if (!func) {
    // The method of a host's object has no body to look at, and takes nothing but that object.
    const isOfObject =
      typeOf(ctx.db, ctx.file, callee.object).kind === "class" &&
      kindOf(ctx, typeOf(ctx.db, ctx.file, callee.object)) !== kind;
    if (first && isNoObject && isOfObject && resolvedCall(ctx, call).chosen?.isMethod)
      reportDot(ctx, call, callee, undefined);
    return;
  }
  const [self, ...parameters] = parametersOf(func.node);
  const isShifted = (first?.kind === "Table" && first.fields.length > 0) || isInstance(ctx, callee);
  if (!isNoObject && !(isShifted && call.args.length === parameters.length)) return;
  const use = needsOf(ctx, { file: func.file, node: self! }).find(
    ({ node: { parent }, demand, isConditional }) =>
      demand?.operation === "index" &&
      (!isConditional || first !== undefined || self === func.node.self) &&
      (kind !== "string" || (parent?.kind === "Member" && !isStringMethod(ctx, parent.name.text))),
  );
  if (use && !isForAnotherVersion(ctx, call, func)) reportDot(ctx, call, callee, use);
}

function reportDot(ctx: RuleContext, call: CallExpr, callee: MemberExpr, use: Located | undefined): void {
  if (isMeantToFail(ctx, call)) return;
  const [first] = call.args;
  const outcome = first ? `${showCode(ctx, first, "its first argument")} is taken for \`self\`` : "`self` is nil";
  ctx.report(callee.name, `${showCallee(ctx, call)} is a method. Called with \`.\`, ${outcome}.${COLON_HINT}`, {
    grade: "certain",
    cause: `call ${call.id}`,
    related: relatedTo(use, "`self` is used here."),
    fixes: () => [callWithOtherMark(ctx, callee)],
  });
}

function isStringMethod({ db }: RuleContext, name: string): boolean {
  return db.memberOf(STRING, name) !== undefined;
}

/** A method is taken from a class in order to apply it to another object, and hardly ever from an instance. */
function isInstance({ db, file, model }: RuleContext, { object, name }: MemberExpr): boolean {
  const variable = object.kind === "Name" ? model.scopes.variableOf(object) : undefined;
  if (!variable) return false;
  const owner = typeOf(db, file, object);
  const isInherited = owner.kind === "object" && !db.ownMember(owner, name.text);
  return variable.name === "self" || (isInherited && variable.body.kind === "Function");
}

function passesReceiver({ model }: RuleContext, { args: [first] }: CallExpr, { object }: MemberExpr): boolean {
  if (first?.kind === "Vararg" || (first?.kind === "Name" && first.text === "self")) return true;
  return first?.kind === object.kind && model.textOf(first) === model.textOf(object);
}

function checkUnknown(ctx: RuleContext, call: CallExpr, callee: MemberExpr): void {
  if (callee.object.kind !== "Name" || passesReceiver(ctx, call, callee)) return;
  const isPlain = call.args.length === 0 || isLiteral(call.args[0]!);
  if (!checkAgainstOtherCalls(ctx, call, callee) && isPlain && isMethodEverywhere(ctx, callee))
    reportDot(ctx, call, callee, undefined);
}

/** Of `socket:close()` and `socket.close()`, one is wrong whatever `socket` is. True if the file has both. */
function checkAgainstOtherCalls(ctx: RuleContext, call: CallExpr, callee: MemberExpr): boolean {
  const { scopes } = ctx.model;
  const variable = callee.object.kind === "Name" ? scopes.variableOf(callee.object) : undefined;
  const others = variable ? ctx.model.ledger(methodCallsByName).get(callee.name.text) : [];
  if (!variable || others.length === 0) return false;
  const isOnVariable = ({ object }: MemberExpr): boolean =>
    object.kind === "Name" && scopes.variableOf(object) === variable;
  const hasAsMany = ({ parent }: MemberExpr): boolean => (parent as CallExpr).args.length >= call.args.length;
  const other = others.find((each) => isOnVariable(each) && hasAsMany(each) && !areAlternatives(each, callee));
  if (!other || isMeantToFail(ctx, call)) return others.some(isOnVariable);
  const message = `${showCallee(ctx, call)} is called with \`:\` elsewhere, so one of the two calls gets its arguments in the wrong places.`;
  const value = lastingValue(variable);
  const isModule = value?.kind === "Call" && ctx.model.builtins.requiredBy(value) !== undefined;
  ctx.report(callee.name, message + COLON_HINT, {
    grade: "certain",
    doubt: isModule ? "A module that is not in sight may accept both." : undefined,
    related: relatedTo({ file: ctx.file, node: other }, "It is called with `:` here."),
    fixes: () => [callWithOtherMark(ctx, callee)],
  });
  return true;
}

/** The two branches of an `if` may serve two versions of a library. */
function areAlternatives(first: MemberExpr, second: MemberExpr): boolean {
  const [one, other] = [first, second].map((callee) => enclosing(callee, "IfClause"));
  const isAlone = (clause: IfClause): boolean => clause.body.statements.length === 1;
  return !!one && !!other && one !== other && one.parent === other.parent && isAlone(one) && isAlone(other);
}

function methodCallsByName(_: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const { callee } of unit.nodesOf("Call")) {
    if (callee.kind === "Member" && callee.isMethod) ledger.add(callee.name.text, callee);
  }
}
