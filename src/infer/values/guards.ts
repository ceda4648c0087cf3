/**
 * What a function without a guard annotation tells of an argument.
 *
 * Its body is followed with the argument's type in the place of the parameter. What reaches a `return` of a true
 * value, and what reaches one of a false value, is what the caller's test leaves. What reaches neither was refused.
 */

import { keyOf, lastingValue, type MemberKey } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { CLASSIFIERS, constantTruth } from "../../index/flow/tests.ts";
import type { Test } from "../../index/flow/version.ts";
import type { Variable } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { defineQuery } from "../../query/query.ts";
import type { Block, CallExpr, Expr, FunctionExpr, Node, Statement } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { closureOf, tupleOf } from "../../types/make.ts";
import { refine, softenNil } from "../../types/narrow.ts";
import { literalType, NEVER, NIL } from "../../types/primitives.ts";
import type { ClosureType, LiteralType, TupleType, Type } from "../../types/type.ts";
import { membersOf, unionOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { passedValuesOf } from "../calls/arguments.ts";
import { functionOf } from "../declarations/signatures.ts";
import { rankOfType, replacing } from "../queries.ts";
import { afterReturn, applyTest, insistsOn, type Outcome, type Suspect, type Verdict } from "./narrowing.ts";
import { neverReturnFrom } from "./results.ts";

/** Statements and conditions that are followed. A function with more does other work than to test its argument. */
const MAX_GUARD_STEPS = 120;
/** Locals that are followed to the test which they store. */
const MAX_STORED_DEPTH = 3;

/** Undefined if the body cannot be seen or followed. */
export function verdictOf(db: Analysis, closure: ClosureType, { position, field, type }: Suspect): Verdict | undefined {
  return verdicts(
    db,
    closureOf(closure),
    tupleOf([literalType(position), field === undefined ? NIL : literalType(field), type]),
  );
}

const verdicts = defineQuery({
  name: "verdictOf",
  compute(db: Analysis, closure: ClosureType, { elements }: TupleType): Verdict | undefined {
    const [position, field, type] = elements as [LiteralType, Type, Type];
    const func = db.offerOf(closure.file).isDefinition ? undefined : functionOf(db, closure)?.node;
    if (!func || func.body.statements.length === 0) return undefined;
    const binding = [...(func.self ? [func.self] : []), ...func.parameters][Number(position.value)];
    const parameter = binding && db.modelOf(closure.file).scopes.variableOf(binding);
    if (!parameter) return func.vararg ? undefined : { whenTrue: type, whenFalse: type, mayRaise: false };
    const key = field.kind === "literal" ? (field.value as MemberKey) : undefined;
    return !parameter.isReassigned ? new GuardReader(db, closure.file, parameter, key).read(func, type) : undefined;
  },
  equals: (left, right) =>
    left?.whenTrue === right?.whenTrue && left?.whenFalse === right?.whenFalse && left?.mayRaise === right?.mayRaise,
  cycle: replacing<Verdict | undefined>(undefined),
  rank: (db, closure, key) => rankOfType(db, closure) + rankOfType(db, key),
});

/** What is left of a variable, or of its field, where a condition is true. */
export function whereTrue(
  db: Analysis,
  file: SourceFile,
  condition: Expr,
  variable: Variable,
  field: MemberKey | undefined,
  type: Type,
): Type {
  return new GuardReader(db, file, variable, field).given(condition, true, type);
}

/** Whether a function is short and makes a call, as one must to raise. It takes no inference. */
export const mayRaise = defineQuery({
  name: "mayRaise",
  compute(db: Analysis, closure: ClosureType): boolean {
    const func = db.offerOf(closure.file).isDefinition ? undefined : functionOf(db, closure)?.node;
    const blocks = func ? [func.body] : [];
    let steps = 0;
    for (const { statements } of blocks) {
      for (const statement of statements) {
        if (++steps > MAX_GUARD_STEPS) return false;
        if (statement.kind === "ExprStatement") return true;
        if (statement.kind === "Return" && statement.values[0]?.kind === "Call") return true;
        if (statement.kind === "If") blocks.push(...statement.clauses.map(({ body }) => body));
      }
    }
    return false;
  },
});

class GuardReader {
  private readonly model: FileModel;
  private readonly trues: Type[] = [];
  private readonly falses: Type[] = [];
  private mayRaise = false;
  private steps = 0;

  constructor(
    private readonly db: Analysis,
    private readonly file: SourceFile,
    private readonly parameter: Variable,
    /** The subject is this field of the parameter. */
    private readonly field: MemberKey | undefined,
  ) {
    this.model = db.modelOf(file);
  }

  read(func: FunctionExpr, type: Type): Verdict | undefined {
    this.falses.push(this.through(func.body, type));
    const [whenTrue, whenFalse] = [this.merged(type, this.trues), this.merged(type, this.falses)];
    const isFollowed = this.steps <= MAX_GUARD_STEPS && (whenTrue !== NEVER || whenFalse !== NEVER);
    return isFollowed ? { whenTrue, whenFalse, mayRaise: this.mayRaise } : undefined;
  }

  /** In the order, and under the names, of the type that they are parts of. */
  private merged(whole: Type, parts: readonly Type[]): Type {
    if (parts.includes(whole)) return whole;
    const union = unionOf(parts);
    const members = membersOf(this.db.expand(union));
    const kept = refine(this.db, whole, (member) => (members.includes(member) ? member : NEVER));
    return membersOf(this.db.expand(kept)).length === members.length ? kept : union;
  }

  /** What runs off the end of a block. */
  private through({ statements }: Block, entry: Type): Type {
    let type = entry;
    for (const statement of statements) {
      if (type === NEVER || ++this.steps > MAX_GUARD_STEPS) return NEVER;
      type = this.after(statement, type);
    }
    return type;
  }

  private after(statement: Statement, type: Type): Type {
    switch (statement.kind) {
      case "Return": {
        const [value] = statement.values;
        const isRaised = value?.kind === "Call" && this.model.builtins.nameOf(value.callee) === "error";
        this.mayRaise ||= isRaised;
        if (isRaised) return NEVER;
        if (value?.kind === "Call" && this.model.builtins.nameOf(value.callee) === "assert") {
          this.trues.push(this.afterCall(value, type));
          return NEVER;
        }
        if (value) this.trues.push(this.given(value, true, type));
        this.falses.push(value ? this.given(value, false, type) : type);
        return NEVER;
      }
      case "If": {
        const exits: Type[] = [];
        let left = type;
        for (const { condition, body } of statement.clauses) {
          exits.push(this.through(body, condition ? this.given(condition, true, left) : left));
          left = condition ? this.given(condition, false, left) : NEVER;
        }
        return this.merged(type, [...exits, left]);
      }
      case "Do":
        return this.through(statement.body, type);
      case "While":
      case "Repeat":
      case "NumericFor":
      case "GenericFor": {
        const entry = this.vaguely(statement, type);
        this.through(statement.body, entry);
        return entry;
      }
      case "ExprStatement":
        return statement.expr.kind === "Call" ? this.afterCall(statement.expr, type) : type;
      case "Goto":
        this.steps = Number.POSITIVE_INFINITY;
        return NEVER;
      default:
        return type;
    }
  }

  private afterCall(call: CallExpr, type: Type): Type {
    const { db, file } = this;
    const name = this.model.builtins.nameOf(call.callee);
    const passed = passedValuesOf(call);
    let left = type;
    if (name === "error" || neverReturnFrom(db, file, [call])) left = NEVER;
    for (const [position, value] of left === NEVER ? [] : passed.entries()) {
      if (
        name === "assert"
          ? position === 0
          : !this.isSubject(value) && this.mentions(value) && insistsOn(db, file, call, position)
      )
        left = this.given(value, true, left);
      else if (this.isSubject(value)) left = afterReturn(db, file, call, { position, field: undefined, type: left });
    }
    this.mayRaise ||= left !== type;
    return left;
  }

  /** What is left of the subject where a condition came out as `holds`. */
  given(written: Expr, holds: boolean, type: Type, depth: number = 0): Type {
    if (type === NEVER || ++this.steps > MAX_GUARD_STEPS) return NEVER;
    const expr = unwrap(written);
    const constant = expr.kind === "Table" || expr.kind === "Function" ? true : constantTruth(expr);
    if (constant !== undefined) return constant === holds ? type : NEVER;
    if (expr.kind === "Unary" && expr.operator === "not") return this.given(expr.operand, !holds, type, depth);
    if (expr.kind === "Binary" && (expr.operator === "and" || expr.operator === "or")) {
      const goesOn = expr.operator === "and";
      const byRight = this.given(expr.right, holds, this.given(expr.left, goesOn, type, depth), depth);
      return holds === goesOn ? byRight : this.merged(type, [this.given(expr.left, holds, type, depth), byRight]);
    }
    const stored = depth < MAX_STORED_DEPTH ? this.storedIn(expr) : undefined;
    if (stored) return this.given(stored, holds, type, depth + 1);
    const outcome = this.outcomeOf(expr, holds);
    if (!outcome) return this.vaguely(expr, type);
    // To read a field of the value is to have found it there.
    const present = outcome.field === undefined ? type : softenNil(this.db, type);
    return applyTest(this.db, this.file, present, outcome);
  }

  private outcomeOf(condition: Expr, result: boolean): Outcome | undefined {
    if (condition.kind === "Call") {
      const position = passedValuesOf(condition).findIndex((value) => this.isSubject(value));
      return position < 0
        ? undefined
        : { test: { kind: "guard", call: condition, position }, holds: result, field: undefined };
    }
    if (condition.kind !== "Binary") return this.outcomeOn(condition, { kind: "truthy" }, result);
    const { left, operator, right } = condition;
    if (operator !== "==" && operator !== "~=") return undefined;
    const holds = result === (operator === "==");
    return this.comparison(left, right, holds) ?? this.comparison(right, left, holds);
  }

  private comparison(side: Expr, other: Expr, holds: boolean): Outcome | undefined {
    const call = unwrap(this.storedIn(side) ?? side);
    const classifier = call.kind === "Call" ? this.model.builtins.nameOf(call.callee) : undefined;
    if (call.kind === "Call" && call.args[0] && classifier && CLASSIFIERS.has(classifier))
      return this.outcomeOn(call.args[0], { kind: "typeName", classifier, other }, holds);
    return this.outcomeOn(call, { kind: "equals", other }, holds);
  }

  private outcomeOn(expr: Expr, test: Test, holds: boolean): Outcome | undefined {
    if (this.isSubject(expr)) return { test, holds, field: undefined };
    return expr.kind === "Member" && this.isSubject(expr.object) ? { test, holds, field: expr.name.text } : undefined;
  }

  /** Code that uses the subject in a way that is not followed may have checked it for nil. */
  private vaguely(node: Node, type: Type): Type {
    return this.mentions(node) ? softenNil(this.db, type) : type;
  }

  /** Also through a local of the function, which may have been made from the subject. */
  private mentions(node: Node): boolean {
    const uses = this.parameter.reads.filter((read) => this.field === undefined || !isOtherField(read, this.field));
    if (uses.some(({ start }) => node.start <= start && start < node.end)) return true;
    const isStored = (read: Node): boolean => {
      let holder = read.parent;
      while (holder && holder.kind !== "Local" && holder.kind !== "Assign" && holder.kind !== "Block")
        holder = holder.parent;
      return holder?.kind !== "Block";
    };
    return uses.some((read) => read.start < node.start && isStored(read));
  }

  private isSubject(written: Expr): boolean {
    const expr = unwrap(written);
    const isField = (expr.kind === "Member" || expr.kind === "Index") && keyOf(expr) === this.field;
    const root = this.field === undefined ? expr : isField ? expr.object : undefined;
    return root?.kind === "Name" && this.model.scopes.variableOf(root) === this.parameter;
  }

  private storedIn(expr: Expr): Expr | undefined {
    const variable = expr.kind === "Name" ? this.model.scopes.variableOf(expr) : undefined;
    return variable?.kind === "local" && variable.body === this.parameter.body ? lastingValue(variable) : undefined;
  }
}

function isOtherField({ parent }: Node, field: MemberKey): boolean {
  return parent?.kind === "Member" && !parent.isMethod && parent.name.text !== field;
}
