/** Follows the flow through expressions: notes the version that each read sees, and forks on `and` and `or`. */
import type { BinaryExpr, CallExpr, Expr, FunctionExpr, TableExpr } from "../../syntax/ast.ts";
import { leftOperandOf } from "../../syntax/spine.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Builtins } from "../builtins.ts";
import type { Scopes } from "../scopes.ts";
import { prerequisiteOf } from "./prerequisites.ts";
import type { References } from "./references.ts";
import type { FlowState, State } from "./state.ts";
import { type Outcomes, Tests } from "./tests.ts";
import type { Flow } from "./version.ts";

/** A stored condition is followed again wherever it is tested, so its size and nesting are bounded. */
const MAX_STORED_SIZE = 64;
const MAX_STORED_DEPTH = 2;

export class ExpressionFlow {
  private readonly tests: Tests;
  /** The chains being walked, kept in one array to spare an allocation for each. */
  private readonly spine: Expr[] = [];

  constructor(
    private readonly state: FlowState,
    private readonly references: References,
    scopes: Scopes,
    private readonly builtins: Builtins,
    private readonly versionById: (Flow | undefined)[],
    private readonly visitInside: (node: FunctionExpr | TableExpr) => void,
  ) {
    this.tests = new Tests(state, references, scopes, builtins, versionById);
  }

  visit(root: Expr): void {
    const { spine } = this;
    const base = spine.length;
    for (let expr: Expr | undefined = root; expr; expr = isLogical(expr) ? undefined : leftOperandOf(expr)) {
      spine.push(expr);
    }
    while (spine.length > base) this.visitAfterLeft(spine.pop()!);
  }

  visitAll(exprs: readonly Expr[]): void {
    for (const expr of exprs) this.visit(expr);
  }

  /** `replays` counts the stored conditions being followed again; their reads were noted where they stand. */
  condition(expr: Expr, replays: number = 0): Outcomes {
    if (isLogical(expr)) return this.logical(expr, replays);
    if (expr.kind === "Paren") return this.condition(expr.inner, replays);
    if (expr.kind === "Unary" && expr.operator === "not") {
      const { whenTrue, whenFalse } = this.condition(expr.operand, replays);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (
      expr.kind === "Binary" &&
      expr.left.kind === "Call" &&
      expr.right.kind === "Boolean" &&
      /^[=~]=$/.test(expr.operator)
    ) {
      // What a predicate says of its arguments holds too when its answer is spelt out.
      const { whenTrue, whenFalse } = this.condition(expr.left, replays);
      return expr.right.value === (expr.operator === "==")
        ? { whenTrue, whenFalse }
        : { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (replays === 0) this.visit(expr);
    if (comparesConditions(expr) && replays < MAX_STORED_DEPTH && isSmall(expr))
      return this.agreement(expr, replays + 1);
    const { known, ...split } = this.tests.split(expr);
    const { whenTrue, whenFalse } = this.withStored(expr, this.withPrerequisite(expr, split, replays), replays);
    return {
      whenTrue: known === false ? { ...whenTrue, isRuledOut: true } : whenTrue,
      whenFalse: known === true ? { ...whenFalse, isRuledOut: true } : whenFalse,
    };
  }

  /** `(a == nil) == (b == nil)` holds in two ways and fails in two. */
  private agreement(expr: BinaryExpr, replays: number): Outcomes {
    const left = this.condition(expr.left, replays);
    const [afterTrue, afterFalse] = [left.whenTrue, left.whenFalse].map((state) => {
      this.state.restore(state);
      return this.condition(expr.right, replays);
    }) as [Outcomes, Outcomes];
    const alike = this.joined([afterTrue.whenTrue, afterFalse.whenFalse], expr);
    const unlike = this.joined([afterTrue.whenFalse, afterFalse.whenTrue], expr);
    return expr.operator === "==" ? { whenTrue: alike, whenFalse: unlike } : { whenTrue: unlike, whenFalse: alike };
  }

  private withStored(expr: Expr, outcomes: Outcomes, replays: number): Outcomes {
    const stored = this.tests.storedIn(expr);
    if (!stored || !isWorthReplaying(stored) || replays >= MAX_STORED_DEPTH) return outcomes;
    if (operandsOf(stored)!.some((operand) => operand.kind === "Name" && !this.tests.isAsRead(operand)))
      return outcomes;
    this.state.restore(outcomes.whenTrue);
    const { whenTrue } = this.condition(stored, replays + 1);
    this.state.restore(outcomes.whenFalse);
    return { whenTrue, whenFalse: this.condition(stored, replays + 1).whenFalse };
  }

  private withPrerequisite(expr: Expr, outcomes: Outcomes, replays: number): Outcomes {
    const needed =
      replays < MAX_STORED_DEPTH &&
      prerequisiteOf(
        expr,
        (callee) => this.builtins.nameOf(callee) === "type",
        (name) => this.tests.storedIn(name),
      );
    if (!needed || !isSmall(needed.part)) return outcomes;
    this.state.restore(needed.when ? outcomes.whenTrue : outcomes.whenFalse);
    const { whenTrue } = this.condition(needed.part, replays + 1);
    return needed.when ? { ...outcomes, whenTrue } : { ...outcomes, whenFalse: whenTrue };
  }

  private logical(root: BinaryExpr, replays: number): Outcomes {
    const chain: BinaryExpr[] = [];
    let first: Expr = root;
    for (; isLogical(first); first = first.left) chain.push(first);
    const { whenTrue, whenFalse } = this.condition(first, replays);
    let trues = [whenTrue];
    let falses = [whenFalse];
    for (const { left, operator, right, parent } of chain.reverse()) {
      this.state.restore(this.joined(operator === "and" ? trues : falses, root));
      if (operator === "and") trues = [];
      else falses = [];
      const outcomes = this.condition(right, replays);
      trues.push(outcomes.whenTrue);
      const isChoice =
        operator === "and" && parent?.kind === "Binary" && parent.operator === "or" && parent.start === left.start;
      if (!isChoice || !isTakenAsTrue(left, right, root)) falses.push(outcomes.whenFalse);
    }
    return { whenTrue: this.joined(trues, root), whenFalse: this.joined(falses, root) };
  }

  /**
   * Joins the outcomes of `and` or `or`, less those that earlier tests rule out. Inside a condition, dropping one loses
   * no assignment and makes no statement unreachable.
   */
  private joined(states: readonly State[], at: BinaryExpr): State {
    const possible = states.filter(({ isRuledOut, isReachable }) => isReachable && !isRuledOut);
    const ways = possible.length > 0 ? possible : states;
    if (ways.length === 1) return ways[0]!;
    this.state.join(ways, at.start);
    return this.state.save();
  }

  /** Tests inside a value say nothing of what follows it, unless one way out raises: `x or error()`. */
  private visitBranching(expr: Expr): void {
    const before = this.state.save();
    const { whenTrue, whenFalse } = this.condition(expr);
    if (whenTrue.isReachable && whenFalse.isReachable) this.state.restore(before);
    else this.state.join([whenTrue, whenFalse], expr.start);
  }

  private visitAfterLeft(expr: Expr): void {
    switch (expr.kind) {
      case "Name":
      case "Member":
        this.noteRead(expr);
        break;
      case "Index":
        this.visit(expr.key);
        this.noteRead(expr);
        break;
      case "Call":
        this.visitArguments(expr);
        break;
      case "Binary":
        if (isLogical(expr)) this.visitBranching(expr);
        else this.visit(expr.right);
        break;
      case "Unary":
        this.visit(expr.operand);
        break;
      case "Paren":
      case "Cast":
        this.visit(expr.inner);
        break;
      case "Ternary": {
        const before = this.state.save();
        const { whenTrue, whenFalse } = this.condition(expr.condition);
        this.state.restore(whenTrue);
        this.visit(expr.whenTrue);
        this.state.restore(whenFalse);
        this.visit(expr.whenFalse);
        this.state.restore(before);
        break;
      }
      case "Table":
      case "Function":
        this.visitInside(expr);
    }
  }

  private noteRead(expr: Expr): void {
    const reference = this.references.of(expr, false);
    this.versionById[expr.id] = reference && this.state.peek(reference);
  }

  private visitArguments(call: CallExpr): void {
    const name = this.builtins.nameOf(call.callee);
    const [first] = call.args;
    if (name === "assert" && first) {
      const before = this.state.save();
      const { whenTrue } = this.condition(first);
      this.state.restore(before);
      this.visitAll(call.args.slice(1));
      this.state.restore(whenTrue);
      return;
    }
    this.visitAll(call.args);
    if (name === "error" || name === "os.exit") this.state.isReachable = false;
  }
}

function isLogical(expr: Expr): expr is BinaryExpr & { operator: "and" | "or" } {
  return expr.kind === "Binary" && (expr.operator === "and" || expr.operator === "or");
}

function comparesConditions(expr: Expr): expr is BinaryExpr & { operator: "==" | "~=" } {
  const isEquality = (each: Expr): each is BinaryExpr & { operator: "==" | "~=" } =>
    each.kind === "Binary" && (each.operator === "==" || each.operator === "~=");
  const isCondition = (each: Expr): boolean => isEquality(each) || (each.kind === "Unary" && each.operator === "not");
  return isEquality(expr) && isCondition(unwrap(expr.left)) && isCondition(unwrap(expr.right));
}

function isWorthReplaying(stored: Expr): boolean {
  const { kind } = stored;
  return (kind === "Binary" || kind === "Unary" || kind === "Paren" || kind === "Call") && isSmall(stored);
}

/** Whether a stored condition is small enough to follow again. */
function isSmall(condition: Expr): boolean {
  return operandsOf(condition) !== undefined;
}

/** Undefined if there are too many. Operands are counted, so that reformatting cannot change the answer. */
function operandsOf(condition: Expr): Expr[] | undefined {
  const operands = [condition];
  for (const expr of operands) {
    if (operands.length > MAX_STORED_SIZE) return undefined;
    if (expr.kind === "Binary") operands.push(expr.left, expr.right);
    else if (expr.kind === "Unary") operands.push(expr.operand);
    else if (expr.kind === "Paren") operands.push(expr.inner);
    else if (expr.kind === "Call") operands.push(...expr.args.slice(0, MAX_STORED_SIZE));
  }
  return operands;
}

/**
 * `test and value or other` is Lua's conditional expression, whose author knows that the value is true, so `other`
 * sees the test fail. In `x and x.field or other` and in a condition, the value is itself a test.
 */
function isTakenAsTrue(test: Expr, value: Expr, root: Expr): boolean {
  const isComparison = (expr: Expr): boolean => expr.kind === "Binary" && /^[=~<>]=$|^[<>]$/.test(expr.operator);
  const isNegation = (expr: Expr): boolean => expr.kind === "Unary" && expr.operator === "not";
  if (value.kind === "Table" || value.kind === "Function") return true;
  if (isComparison(value) || isNegation(value) || (root.parent && "condition" in root.parent)) return false;
  if (value.kind === "Binary" || value.kind === "Unary") return true;
  const isNilTest = test.kind === "Binary" && test.operator === "~=" && test.right.kind === "Nil";
  return (isComparison(test) && !isNilTest) || isNegation(test) || test.kind === "Call";
}
