/** What a condition tells beyond its own operands. */
import type { BinaryExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Reference, References } from "./references.ts";
import { type FlowState, isNarrowingOf, type State } from "./state.ts";
import { constantTruth, type Outcomes, type Tests } from "./tests.ts";
import type { Flow } from "./version.ts";

/** A condition that only asks whether a reference has a value: `x`, `not x`, `x == nil`, `x ~= nil`. */
interface PresenceTest {
  readonly reference: Reference;
  /** The condition without its `not`. */
  readonly core: Expr;
  readonly isPresentIfTrue: boolean;
}

/** "If that one is, or is not, present, then this one is." */
export interface Implication {
  readonly ifPresent: boolean;
  readonly premise: Flow | undefined;
  readonly consequent: PresenceTest;
  readonly version: Flow | undefined;
  readonly tested: Reference;
  /** A state holds a list of them, of which a join keeps the shared end. */
  readonly earlier: Implication | undefined;
  readonly count: number;
}

/** Only the latest ones are looked at, so that a test takes constant time. */
const MAX_IMPLICATIONS = 32;

/** After `assert(a or b)` or `if not a and not b then return end`, `b` is present wherever `a` turns out not to be. */
export class Implications {
  constructor(
    private readonly state: FlowState,
    private readonly references: References,
    private readonly tests: Tests,
  ) {}

  /** In `outcome`, at least one operand is true for `or`, or false for `and`. */
  note({ left, operator, right }: BinaryExpr, outcome: State): State {
    const [first, second] = [this.presenceTestOf(left), this.presenceTestOf(right)];
    if (!first || !second || first.reference === second.reference) return outcome;
    this.state.restore(outcome);
    this.add(first, second, operator === "or");
    this.add(second, first, operator === "or");
    return this.state.save();
  }

  /** The outcomes of a test, each with what follows from it. */
  apply(condition: Expr, outcomes: Outcomes): Outcomes {
    const test = outcomes.whenTrue.implications && this.presenceTestOf(condition);
    if (!test) return outcomes;
    return {
      whenFalse: this.conclude(outcomes.whenFalse, test.reference, !test.isPresentIfTrue),
      whenTrue: this.conclude(outcomes.whenTrue, test.reference, test.isPresentIfTrue),
    };
  }

  private add(premise: PresenceTest, consequent: PresenceTest, truth: boolean): void {
    if (consequent.isPresentIfTrue !== truth) return;
    const { state } = this;
    const earlier = state.implications;
    const versions = { premise: state.peek(premise.reference), version: state.peek(consequent.reference) };
    const place = { earlier, count: (earlier?.count ?? 0) + 1 };
    state.implications = {
      ifPresent: premise.isPresentIfTrue !== truth,
      tested: premise.reference,
      consequent,
      ...versions,
      ...place,
    };
  }

  private isUnchanged(reference: Reference, version: Flow | undefined): boolean {
    const current = this.state.peek(reference);
    return current === version || isNarrowingOf(current, version);
  }

  private conclude(outcome: State, tested: Reference, isPresent: boolean): State {
    const { state } = this;
    state.restore(outcome);
    let each = outcome.implications;
    for (let count = 0; each && count < MAX_IMPLICATIONS; count++, each = each.earlier) {
      const { ifPresent, premise, consequent, version } = each;
      const holds = each.tested === tested && ifPresent === isPresent && this.isUnchanged(tested, premise);
      if (!holds || !this.isUnchanged(consequent.reference, version)) continue;
      const { whenTrue, whenFalse } = this.tests.split(consequent.core);
      state.restore(consequent.core.kind === "Binary" && consequent.core.operator === "==" ? whenFalse : whenTrue);
    }
    return state.save();
  }

  private presenceTestOf(condition: Expr): PresenceTest | undefined {
    const outer = unwrap(condition);
    const isNegated = outer.kind === "Unary" && outer.operator === "not";
    const core = isNegated ? unwrap(outer.operand) : outer;
    const isNilTest = core.kind === "Binary" && core.right.kind === "Nil" && /^[=~]=$/.test(core.operator);
    const reference = this.references.of(isNilTest ? core.left : core, true);
    return reference && { reference, core, isPresentIfTrue: (isNilTest && core.operator === "==") === isNegated };
  }
}

/** A part of a condition that must be true for the condition to come out as `when`. */
export interface Prerequisite {
  readonly part: Expr;
  readonly when: boolean;
}

/** For `set[key]`, `(a or {}).b`, `(a and a.b) == 1`, `type(a and a.b) == "table"`, `(a or "") ~= ""` and `(a or 0) > 0`. */
export function prerequisiteOf(condition: Expr, isTypeCall: (callee: Expr) => boolean): Prerequisite | undefined {
  if (condition.kind === "Index" && condition.key.kind === "Name") return { part: condition.key, when: true };
  if (condition.kind === "Member") {
    const owner = unwrap(condition.object);
    return isDefaulted(owner) && isEmpty(owner.right) ? { part: owner.left, when: true } : undefined;
  }
  if (condition.kind !== "Binary" || !constantTruth(condition.right)) return undefined;
  const { operator, right } = condition;
  const left = unwrap(condition.left);
  const isClassified =
    left.kind === "Call" &&
    isTypeCall(left.callee) &&
    right.kind === "String" &&
    !/^(?:nil|boolean)$/.test(right.value);
  const isLength = left.kind === "Unary" && left.operator === "#";
  const subject = unwrap((isClassified && left.args[0]) || (isLength && left.operand) || left);
  if (subject.kind !== "Binary") return undefined;
  const isEquality = operator === "==" || operator === "~=";
  if (subject.operator === "and") return isEquality ? { part: subject, when: operator === "==" } : undefined;
  if (!isDefaulted(subject) || isClassified || (!isEquality && operator !== ">" && operator !== "<")) return undefined;
  const fallback = isLength ? isEmpty(subject.right) && 0 : "value" in subject.right && subject.right.value;
  return "value" in right && fallback === right.value ? { part: subject.left, when: operator !== "==" } : undefined;
}

function isDefaulted(expr: Expr): expr is BinaryExpr & { operator: "or" } {
  return expr.kind === "Binary" && expr.operator === "or";
}

function isEmpty(expr: Expr): boolean {
  return expr.kind === "Table" ? expr.fields.length === 0 : expr.kind === "String" && expr.value === "";
}
