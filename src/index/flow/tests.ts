/** Turns one condition that has no `and`, `or` or `not` into the states in which it holds and fails. */
import type { BinaryExpr, CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isMultiValued, keyOf, lastingValue, type MemberKey } from "../assignments.ts";
import type { Builtins } from "../builtins.ts";
import type { Scopes } from "../scopes.ts";
import { Claims } from "./claims.ts";
import { Forks, isTestedFrom } from "./forks.ts";
import type { Reference, References } from "./references.ts";
import { assignmentBehind, tieBetween } from "./siblings.ts";
import type { FlowState, State } from "./state.ts";
import type { Flow, Test } from "./version.ts";

export interface Outcomes {
  readonly whenTrue: State;
  readonly whenFalse: State;
  /** How it must come out, after the tests before it. */
  readonly known?: boolean | undefined;
}

/** A reference that a condition tells something about. */
interface Subject {
  readonly reference: Reference;
  readonly test: Test;
  readonly field: MemberKey | undefined;
  /** A `comparison` stands for the condition itself. An `original` is a path that the tested local was copied from. */
  readonly role?: "comparison" | "original";
}

/** Each comparison operator in a normal form: `a <= b` is recorded as `a > b` with the opposite outcome. */
const ORDERS: Readonly<Record<string, readonly [asked: string, isSame: boolean]>> = {
  ">": [">", true],
  "<=": [">", false],
  "<": ["<", true],
  ">=": ["<", false],
  "==": ["==", true],
  "~=": ["==", false],
};

export const CLASSIFIERS = new Set(["type", "math.type", "io.type", "getmetatable"]);

export class Tests {
  private readonly claims: Claims;
  private readonly forks: Forks;

  constructor(
    private readonly state: FlowState,
    private readonly references: References,
    private readonly scopes: Scopes,
    private readonly builtins: Builtins,
    private readonly versionById: readonly (Flow | undefined)[],
  ) {
    this.claims = new Claims(scopes);
    this.forks = new Forks(state, this.claims);
  }

  split(condition: Expr): Outcomes {
    const { state } = this;
    const subjects = this.subjectsOf(condition);
    const previous = subjects.map(({ reference }) => state.read(reference));
    const before = state.save();
    const isNegated = condition.kind === "Binary" && ORDERS[condition.operator]?.[1] === false;
    const constant = constantTruth(condition);
    const [first] = subjects;
    const outcome = (result: boolean): State => {
      state.restore(before);
      const holds = result !== isNegated;
      subjects.forEach((subject, index) => {
        this.narrow(subject, previous[index]!, holds);
      });
      if (first && state.forks) {
        const finding = {
          reference: first.reference,
          test: first.test,
          holds,
          isComparison: first.role === "comparison",
        };
        this.forks.resolve(
          finding,
          subjects.map(({ reference }) => reference),
        );
      }
      if (constant === !result) state.isReachable = false;
      return state.save();
    };
    return {
      whenFalse: outcome(false),
      whenTrue: outcome(true),
      known: this.knownResult(first, previous[0], isNegated),
    };
  }

  private knownResult(
    subject: Subject | undefined,
    version: Flow | undefined,
    isNegated: boolean,
  ): boolean | undefined {
    const mayBeKnown =
      subject &&
      version?.kind !== "assigned" &&
      subject.test.kind !== "guard" &&
      !subject.reference.variable?.isAssignedInClosure;
    const claim = mayBeKnown ? this.claims.of(subject.test) : undefined;
    const verdict = claim && this.claims.verdictOn(version, claim, false);
    return verdict === undefined ? undefined : verdict !== isNegated;
  }

  /** The value of a local that is never assigned again, which a test of that local tests too. */
  storedIn(expr: Expr): Expr | undefined {
    const variable = expr.kind === "Name" ? this.scopes.variableOf(expr) : undefined;
    return variable && lastingValue(variable);
  }

  private narrow({ reference, test, field, role }: Subject, previous: Flow, holds: boolean): void {
    // Finding a copy nil does not narrow the original, which code often fills in after it has taken the copy.
    const isAbsent = test.kind === "truthy" ? !holds : holds && test.kind === "equals" && test.other.kind === "Nil";
    if (role === "original" && isAbsent) return;
    const tested = this.state.make({ kind: "narrowed", previous, test, holds, field });
    this.state.set(reference, tested);
    if (field === undefined && test.kind !== "guard") this.correlate(tested, test, holds);
  }

  /** After `local ok, value = f()`, a test of one result tells something of the others. */
  private correlate(tested: Flow, test: Test, holds: boolean): void {
    const statement = assignmentBehind(tested)?.parent;
    if (statement?.kind !== "Local" && statement?.kind !== "Assign") return;
    const siblings = statement.kind === "Local" ? statement.bindings : statement.targets;
    const last = statement.values.at(-1);
    // Only the last expression of a list gives more than one value.
    if (siblings.length < 2 || !last || !isMultiValued(last)) return;
    for (const sibling of siblings) {
      const variable =
        sibling.kind === "Binding" || sibling.kind === "Name" ? this.scopes.variableOf(sibling) : undefined;
      const reference = variable && this.references.ofVariable(variable);
      const previous = reference && this.state.peek(reference);
      const tie = tieBetween(tested, previous);
      if (reference && previous && tie)
        this.state.set(reference, this.state.make({ kind: "correlated", previous, test, holds, ...tie }));
    }
  }

  private subjectsOf(condition: Expr): Subject[] {
    const subjects: Subject[] = [];
    if (condition.kind === "Call") this.addArguments(condition, subjects);
    else if (condition.kind !== "Binary") this.add(condition, { kind: "truthy" }, subjects);
    else if (condition.operator === "==" || condition.operator === "~=") this.addCompared(condition, subjects);
    if (condition.kind === "Binary" && subjects.length === 0) this.addComparison(condition, subjects);
    return subjects;
  }

  private addComparison({ left, operator, right }: BinaryExpr, subjects: Subject[]): void {
    const [asked] = ORDERS[operator] ?? [];
    if (!asked) return;
    const reference =
      left.kind === "Number"
        ? this.references.ofComparison(right, asked === ">" ? "<" : asked === "<" ? ">" : asked, left)
        : this.references.ofComparison(left, asked, right);
    if (reference) subjects.push({ reference, test: { kind: "truthy" }, field: undefined, role: "comparison" });
  }

  private addCompared({ left, right }: BinaryExpr, subjects: Subject[]): void {
    const isReversed = isConstant(left) || (!isConstant(right) && this.classificationIn(right) !== undefined);
    const [subject, other] = isReversed ? [right, left] : [left, right];
    const classifier = this.classificationIn(subject);
    if (classifier) this.add(classifier.argument, { kind: "typeName", classifier: classifier.name, other }, subjects);
    else this.add(subject, { kind: "equals", other }, subjects);
  }

  /** `type(x)`, written out or kept in a local. */
  private classificationIn(expr: Expr): { name: string; argument: Expr } | undefined {
    const call = unwrap(this.storedIn(expr) ?? expr);
    const name = call.kind === "Call" ? this.builtins.nameOf(call.callee) : undefined;
    const argument = call.kind === "Call" ? call.args[0] : undefined;
    return name && argument && CLASSIFIERS.has(name) ? { name, argument } : undefined;
  }

  private addArguments(call: CallExpr, subjects: Subject[]): void {
    const { callee, args } = call;
    const name = this.builtins.nameOf(callee);
    if (name === "io.type" && args[0]) {
      this.add(args[0], { kind: "typeName", classifier: name, other: call }, subjects);
      return;
    }
    const [table, key] = args;
    const owner = name === "rawget" && key?.kind === "String" ? this.references.of(table!, true) : undefined;
    if (owner && key?.kind === "String") {
      // A predicate's outcome is weaker than a test's, as befits a field that `__index` may still supply.
      const reference = this.references.child(owner, key.value);
      subjects.push({ reference, test: { kind: "guard", call, position: 0 }, field: undefined });
      return;
    }
    const passed = callee.kind === "Member" && callee.isMethod ? [callee.object, ...args] : args;
    passed.forEach((argument, position) => {
      const reference = this.references.of(argument, true);
      if (reference) subjects.push({ reference, test: { kind: "guard", call, position }, field: undefined });
    });
  }

  private add(expr: Expr, test: Test, subjects: Subject[]): void {
    const reference = this.references.of(expr, true);
    if (!reference) return;
    subjects.push({ reference, test, field: undefined });
    // A test of a field can tell which member of a union its owner is.
    const access = unwrap(expr);
    const field = access.kind === "Member" || access.kind === "Index" ? keyOf(access) : undefined;
    if (reference.parent && field !== undefined) subjects.push({ reference: reference.parent, test, field });
    else this.addOriginal(access, test, subjects);
  }

  /** After `local kind = shape.kind`, a test of `kind` is one of the shape's field, while that is not assigned. */
  private addOriginal(name: Expr, test: Test, subjects: Subject[]): void {
    const copied = this.storedIn(name);
    const isPath = copied?.kind === "Member" || copied?.kind === "Index";
    const reference = isPath ? this.references.of(copied, true) : undefined;
    if (!isPath || !reference || !this.isAsRead(copied)) return;
    subjects.push({ reference, test, field: undefined, role: "original" });
    const field = keyOf(copied);
    if (field !== undefined) subjects.push({ reference: reference.parent!, test, field });
  }

  /** Whether nothing has been assigned to a name or a path since it was read there. */
  isAsRead(written: Expr): boolean {
    const expr = unwrap(written);
    const reference = this.references.of(expr, false);
    const variable = reference?.parent ? undefined : reference?.variable;
    if (variable && !variable.isReassigned) return true;
    if (reference && !isTestedFrom(this.state.peek(reference), this.versionById[expr.id])) return false;
    return expr.kind === "Member"
      ? this.isAsRead(expr.object)
      : expr.kind !== "Index" || (this.isAsRead(expr.object) && this.isAsRead(expr.key));
  }
}

function isConstant({ kind }: Expr): boolean {
  return kind === "Nil" || kind === "Boolean" || kind === "Number" || kind === "String";
}

export function constantTruth(expr: Expr): boolean | undefined {
  if (expr.kind === "Boolean") return expr.value;
  return isConstant(expr) ? expr.kind !== "Nil" : undefined;
}
