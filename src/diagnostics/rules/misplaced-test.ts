/** A test of one value where the code around it shows that another was meant. */

import { sourceOf } from "../../index/assignments.ts";
import type { Flow } from "../../index/flow/version.ts";
import { neverReturnFrom } from "../../infer/values/results.ts";
import type { Binding, Block, Expr, NameExpr, Statement } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isAsserted, isEquality } from "../facts/conditions.ts";
import { neighbourOf } from "../facts/neighbours.ts";
import { renamingTo } from "../misspellings.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";

/** Versions that are looked at for one test, so that a long function stays linear. */
const MAX_VERSIONS = 48;

export const misplacedTest = defineRule({
  code: "misplaced-test",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "Right after a call whose results are stored, the code tests another local, whose truth is already settled. So " +
      "a failure of the call goes unnoticed. This is how a copied check looks when one name was not changed.",
    wrong:
      "local open = ...\nlocal input = open(1)\nif not input then return end\nlocal output = open(2)\n" +
      "if not input then return end\nreturn input, output",
    right:
      "local open = ...\nlocal input = open(1)\nif not input then return end\nlocal output = open(2)\n" +
      "if not output then return end\nreturn input, output",
  },
  on: ["If", "ExprStatement"],
  check(ctx, node): void {
    const condition = node.kind === "If" ? node.clauses[0]?.condition : assertedBy(ctx, node.expr);
    const test = condition && presenceTestOf(condition);
    if (test) checkTest(ctx, node, test);
  },
});

interface PresenceTest {
  readonly name: NameExpr;
  readonly asksPresent: boolean;
  /** It tells `false` from nil. */
  readonly isOfNil: boolean;
}

function assertedBy(ctx: FileContext, call: Expr): Expr | undefined {
  const first = call.kind === "Call" ? call.args[0] : undefined;
  return first && isAsserted(ctx, first) ? first : undefined;
}

function presenceTestOf(condition: Expr): PresenceTest | undefined {
  const test = unwrap(condition);
  if (test.kind === "Name") return { name: test, asksPresent: true, isOfNil: false };
  if (test.kind === "Unary" && test.operator === "not" && test.operand.kind === "Name")
    return { name: test.operand, asksPresent: false, isOfNil: false };
  if (isEquality(test) && test.left.kind === "Name" && test.right.kind === "Nil")
    return { name: test.left, asksPresent: test.operator === "~=", isOfNil: true };
  return undefined;
}

function checkTest(ctx: RuleContext, statement: Statement, test: PresenceTest): void {
  const { name } = test;
  const variable = ctx.model.scopes.variableOf(name);
  if (!variable || variable.isAssignedInClosure) return;
  const isPresent = settledPresenceOf(ctx, test);
  if (isPresent === undefined) return;
  const outcome = isPresent === test.asksPresent;
  // A branch that is always taken has only been guarded with needless care.
  if (outcome && statement.kind === "If") return;
  // `assert(absent, message)` is a way to raise the message.
  if (!isPresent && statement.kind !== "If" && !outcome) return;
  const results = resultsBefore(statement);
  if (results.length === 0 || results.some(({ text }) => text === name.text)) return;
  // A value is tested for being there, and what comes after it, the reason for a failure, for being absent.
  const meant = results[isPresent ? 0 : 1]?.text;
  const state = isPresent ? "is certainly set" : test.isOfNil ? "is certainly nil" : "is certainly nil or false";
  const advice = meant && meant !== "_" ? `Did you mean \`${meant}\`?` : "The call above does not assign it.";
  ctx.report(name, `\`${name.text}\` ${state} here, so this test is always ${outcome}. ${advice}`, {
    fixes: () => renamingTo(meant === "_" ? undefined : meant, name),
  });
}

/** The names that have just been given the results of a call. */
function resultsBefore(statement: Statement): readonly (Binding | NameExpr)[] {
  const before = neighbourOf(statement, -1) ?? (statement.parent as Block).parent;
  const isFirstInLoop = before?.kind === "GenericFor" && before.body === statement.parent;
  if (isFirstInLoop) return before.bindings;
  if ((before?.kind !== "Local" && before?.kind !== "Assign") || before.values.at(-1)?.kind !== "Call") return [];
  return before.kind === "Local" ? before.bindings : before.targets.filter((target) => target.kind === "Name");
}

/** What every way to a read agrees on, by the tests that it passed or the nil that it stored. Types play no part. */
function settledPresenceOf({ db, file, model }: FileContext, { name, isOfNil }: PresenceTest): boolean | undefined {
  const first = model.flow.versionAt(name);
  if (!first) return undefined;
  const versions = new Set<Flow>([first]);
  let verdict: boolean | undefined;
  for (const version of versions) {
    const presence = presenceShownBy(version, isOfNil);
    if (versions.size > MAX_VERSIONS || presence === !(verdict ?? presence)) return undefined;
    if (presence !== undefined) verdict = presence;
    else if ("test" in version) versions.add(version.previous);
    else if (version.kind === "rejoined") versions.add(version.origin);
    else if (version.kind === "join") for (const operand of version.operands) versions.add(operand);
    else if (version.kind === "gated")
      versions.add(neverReturnFrom(db, file, version.calls) ? version.without : version.with);
    else return undefined;
  }
  return verdict;
}

function presenceShownBy(version: Flow, isOfNil: boolean): boolean | undefined {
  if (version.kind === "assigned") {
    const source = sourceOf(version.write);
    return (source ? source.expr.kind === "Nil" : version.write.parent?.kind === "Local") ? false : undefined;
  }
  if (version.kind !== "narrowed" || version.field !== undefined) return undefined;
  const { test, holds } = version;
  if (test.kind === "truthy") return holds || !isOfNil ? holds : undefined;
  return test.kind === "equals" && test.other.kind === "Nil" && (holds || isOfNil) ? !holds : undefined;
}
