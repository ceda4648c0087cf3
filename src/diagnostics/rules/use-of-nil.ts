/** A use of a value that the code itself shows to be nil. */

import { storedValue, writeOf } from "../../index/assignments.ts";
import { constantTruth } from "../../index/flow/tests.ts";
import { isTestFile } from "../../index/placement.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { parameterTypeAt } from "../../infer/calls/problems.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { BinaryExpr, CallExpr, Expr, NameExpr } from "../../syntax/ast.ts";
import { acceptsNil, isAssignable } from "../../types/assignable.ts";
import { hasHardNil, mayBeNil } from "../../types/narrow.ts";
import { FALSE, isGradual } from "../../types/primitives.ts";
import type { SignatureType } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { editFix, type Fix, insert, type RelatedLocation } from "../diagnostic.ts";
import { isLogical, userOf } from "../facts/conditions.ts";
import { type Absence, absenceOf } from "../faults/absence.ts";
import type { Demand } from "../faults/demands.ts";
import { demandOn, OPERATIONS } from "../faults/demands.ts";
import { type Gap, gapBefore } from "../faults/gaps.ts";
import { halfGuardIn, halfGuardOfBranch } from "../faults/half-guards.ts";
import { mayBeOverloaded } from "../faults/kinds.ts";
import { needAt } from "../faults/needs.ts";
import { floodAround } from "../globals/flood.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { faultyCall, showCallee } from "../typed/calls.ts";
import { causeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { counted, focusOf, relatedTo, showCode } from "../typed/explain.ts";
import { resolvedCall } from "../typed/resolution.ts";

export const useOfNil = defineRule({
  code: "use-of-nil",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value is indexed, called or used as an operand where the code shows it to be nil: a test has just found it " +
      "missing, its guard covers only one side of an `or`, nothing has assigned it, or it comes from a function that " +
      "returns no such result. So is a local that an `if` may leave unassigned, or that the code has just tested and " +
      "then uses either way (a hint if the test is only `x and …`). It needs no annotation.",
    wrong: "return function(owner)\n  if not owner then print(owner.name) end\nend",
    right: "return function(owner)\n  if owner then print(owner.name) end\nend",
  },
  on: ["Name", "Member", "Index", "Call", "Binary"],
  check(ctx, node) {
    if (ctx.isDefinition) return;
    if (node.kind === "Call") checkProcedure(ctx, node);
    if (node.kind !== "Binary") checkValue(ctx, node);
    else if (node.operator === "or" || node.operator === "and") checkChoice(ctx, node);
  },
});

/** Standard functions that return nothing, though their like in other languages gives something. */
const PROCEDURES: ReadonlyMap<string, string> = new Map([
  ["table.sort", ": it sorts the list in place"],
  ["table.insert", ": it changes the list in place"],
  ["print", ""],
]);

function checkProcedure(ctx: RuleContext, call: CallExpr): void {
  const user = userOf(call);
  const name = user.kind === "ExprStatement" ? undefined : ctx.model.builtins.nameOf(call.callee);
  const remark = PROCEDURES.get(name ?? "");
  if (remark === undefined) return;
  const write = user.kind === "TableField" && !user.name ? undefined : writeOf(call);
  // `recent[11] = table.insert(recent, 1, item)` drops the oldest, and a host may give its own version a result.
  if (name === "table.insert" && (write?.kind === "Index" || floodAround(ctx))) return;
  const variable = write?.kind === "Binding" || write?.kind === "Name" ? ctx.model.scopes.variableOf(write) : undefined;
  // Returning it is a short way to leave a function, and passing it a short way to do one thing before another.
  const isWanted = write
    ? variable?.isRead !== false
    : needAt(ctx, call) || (name === "table.sort" && !isLogical(user));
  const callee = typeOf(ctx.db, ctx.file, call.callee);
  if (!isWanted || callee.kind !== "closure" || callee.file.placement.origin !== "std" || isMeantToFail(ctx, call))
    return;
  ctx.report(call.callee, `The result of \`${name}\` is used, but it returns nothing${remark}.`, { grade: "certain" });
}

function checkValue(ctx: RuleContext, value: Expr): void {
  const demand = demandOn(ctx.model, value);
  if (!demand && (value.kind === "Call" || value.parent!.kind !== "Call")) return;
  const absence = absenceOf(ctx, value);
  if (!absence && demand && value.kind === "Name") checkWays(ctx, value, demand);
  const need = absence && needAt(ctx, value);
  if (absence && (!need || need.isConditional) && !demand) checkArgument(ctx, value, absence);
  if (!absence || !need || need.isConditional || isExcused(ctx, value)) return;
  const isPassed = need.node !== value || !need.demand;
  const use =
    isPassed && value.parent?.kind === "Call"
      ? `passed to ${showCallee(ctx, value.parent)}, which needs it`
      : undefined;
  const { reason, related } = explain(ctx, value, absence);
  const span = value.kind === "Call" ? { start: focusOf(value.callee).start, end: value.end } : focusOf(value);
  ctx.report(
    span,
    `This raises an error: ${reason}, and it is ${use ?? OPERATIONS[need.demand!.operation].verb} here.`,
    {
      // A test leaves a local empty to provoke the error.
      grade: isTestFile(ctx.file) && absence.kind === "unassigned" ? "doubtful" : "certain",
      cause:
        isNeverAssigned(ctx, value) && absence.kind === "unassigned"
          ? `unassigned ${absence.write.id}`
          : `use ${causeOf(ctx, value)}`,
      related,
    },
  );
}

/** Nobody passes a variable that is known to be empty for a parameter that is declared as required. */
function checkArgument(ctx: RuleContext, value: Expr, absence: Absence): void {
  const call = value.parent;
  if (absence.kind !== "tested" || call?.kind !== "Call" || isTestFile(ctx.file) || faultyCall(ctx, call)) return;
  const position = passedValuesOf(call).indexOf(value);
  const { signatures } = resolvedCall(ctx, call);
  const isRequired = (signature: SignatureType): boolean => {
    const declared = signature.parameters[position] && parameterTypeAt(signature, position);
    return !!declared && !declared.isGeneric && !acceptsNil(ctx.db, declared) && !isAssignable(ctx.db, FALSE, declared);
  };
  if (signatures.length === 0 || !signatures.every(isRequired) || isExcused(ctx, value)) return;
  const subject = showCode(ctx, value, "this value");
  const message = `A test has just found ${subject} nil or false, and ${showCallee(ctx, call)} is declared to need it.`;
  ctx.report(focusOf(value), message, { cause: `use ${causeOf(ctx, value)}` });
}

/** Then `stray-local` may know the cause. */
function isNeverAssigned({ model }: RuleContext, value: Expr): boolean {
  return value.kind === "Name" && model.scopes.variableOf(value)?.isReassigned === false;
}

function explain(ctx: RuleContext, value: Expr, absence: Absence): { reason: string; related: RelatedLocation[] } {
  const subject = showCode(ctx, value, "this value");
  if (absence.kind === "tested") return { reason: `a test has just found ${subject} nil or false`, related: [] };
  if (absence.kind === "unreturned") {
    const { call, func, index } = absence;
    const results = index === 0 ? "nothing" : `no more than ${counted(index, "value")}`;
    return {
      reason: `${showCallee(ctx, call)} returns ${results}, so ${value === call ? "its result" : subject} is nil`,
      related: relatedTo(func, "The function is defined here."),
    };
  }
  const place = { file: ctx.file, node: absence.write };
  return absence.kind === "cleared"
    ? { reason: `${subject} has been set to nil`, related: relatedTo(place, "It is set here.") }
    : { reason: `nothing has given ${subject} a value`, related: relatedTo(place, "It is declared here.") };
}

function checkWays(ctx: RuleContext, use: NameExpr, demand: Demand): void {
  const gap = gapBefore(ctx, use);
  if (!gap || mayBeOverloaded(ctx, use, "nil") || isMeantToFail(ctx, use)) return;
  if (hasHardNil(ctx.db, typeOf(ctx.db, ctx.file, use))) return;
  const [reason, place, remark] =
    gap.kind === "tested"
      ? ["is tested above as if it could be nil", gap.test, "It is tested here."]
      : [
          "has no value unless a branch above gives it one",
          gap.choice.clauses[0]!.condition!,
          "The branches start here.",
        ];
  ctx.report(use, `\`${use.text}\` ${reason}, but is ${OPERATIONS[demand.operation].verb} here in any case.`, {
    grade: isTestFile(ctx.file) || mayBeNoGap(gap) ? "doubtful" : "certain",
    cause: `use ${gap.kind === "tested" ? causeOf(ctx, use) : gap.choice.id}`,
    related: relatedTo({ file: ctx.file, node: place }, remark),
  });
}

/** A chain of tests may well cover every case that can occur, and `x and x.y` is often written from habit. */
function mayBeNoGap(gap: Gap): boolean {
  return gap.kind === "unassigned" ? gap.choice.clauses.length > 1 : gap.test.parent?.kind === "Binary";
}

function checkChoice(ctx: RuleContext, choice: BinaryExpr): void {
  const found = halfGuardIn(ctx, choice) ?? halfGuardOfBranch(ctx, choice);
  if (!found || isSurelyThere(ctx, found.test) || absenceOf(ctx, found.use) || isExcused(ctx, found.use)) return;
  const { test, use } = found;
  const subject = showCode(ctx, test, "this value");
  const { verb } = OPERATIONS[demandOn(ctx.model, use)!.operation];
  const reach =
    use.start < choice.end
      ? `guards only the left side of \`${choice.operator}\``
      : "does not keep it out of this branch";
  const message = `The test of ${subject} ${reach}. If it is nil, it is ${verb} here, which raises an error.`;
  const type = typeOf(ctx.db, ctx.file, test);
  const isNeedless =
    !mayBeNil(ctx.db, type) &&
    !membersOf(type).some(isGradual) &&
    test.kind === "Name" &&
    ctx.model.scopes.variableOf(test)?.kind === "local";
  ctx.report(focusOf(use), message, {
    grade: isNeedless ? "doubtful" : "certain",
    cause: `use ${causeOf(ctx, use)}`,
    related: relatedTo({ file: ctx.file, node: test }, "It is tested here."),
    fixes: () => (use.start < choice.end ? guardBothSides(choice) : []),
  });
}

/** A test that repeats an earlier one, that follows a default, or that is of a loop's first variable, expects no nil. */
function isSurelyThere({ model }: RuleContext, test: Expr): boolean {
  const variable = test.kind === "Name" ? model.scopes.variableOf(test) : undefined;
  const loop = variable?.isReassigned ? undefined : variable?.binding.parent;
  if (loop?.kind === "GenericFor" && loop.bindings[0] === variable!.binding) return true;
  const version = model.flow.versionAt(test);
  if (version?.kind === "narrowed")
    return version.test.kind === "truthy" && version.holds && version.field === undefined;
  const value = version?.kind === "assigned" ? storedValue(version.write) : undefined;
  return (
    value?.kind === "Binary" &&
    value.operator === "or" &&
    (value.right.kind === "Table" || constantTruth(value.right) === true)
  );
}

function guardBothSides({ left, operator, right }: BinaryExpr): Fix[] {
  if (operator !== "or" || left.kind !== "Binary" || left.left.kind === "Binary") return [];
  return [editFix("Guard both sides", insert(left.right.start, "("), insert(right.end, ")"))];
}

/** A nil that is declared belongs to `need-check-nil`, which knows the reasons to trust one. */
function isExcused(ctx: RuleContext, value: Expr): boolean {
  const type = typeOf(ctx.db, ctx.file, value);
  return (
    (type.kind === "nil" && hasHardNil(ctx.db, type)) || mayBeOverloaded(ctx, value, "nil") || isMeantToFail(ctx, value)
  );
}
