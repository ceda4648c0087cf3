/** Every value that an expression takes, in the rounds of loops over constants and in the calls of a local function. */
import { keyOf, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Binding, Expr, FunctionExpr, GenericForStatement, Node, NumericForStatement } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import { type Constant, type Evaluator, type Held, isFalsy, isTable } from "./evaluator.ts";
import { allMatches } from "./strings.ts";

/** A longer loop fills a table of data, which its index signature describes better. */
const MAX_ROUNDS = 512;

/** The ways in which some variables are bound together. */
interface Rounds {
  readonly bindings: readonly Binding[];
  readonly rows: readonly (readonly Held[])[];
  readonly isComplete: boolean;
}

/** Returns whether the value was of use. While it runs, the evaluator holds the variables of that round. */
type Visit<Value> = (value: Value) => boolean;

export class Enumerator {
  constructor(
    readonly evaluator: Evaluator,
    /** Whether a parameter of a function stands for the arguments of all its calls. */
    private readonly followsCallsOf: (func: FunctionExpr) => boolean = () => false,
  ) {}

  /** True if every value was visited, and was of use. */
  eachValue(file: SourceFile, expr: Expr, visit: Visit<Constant>): boolean {
    return this.each(() => this.evaluator.constantOf(file, expr), visit);
  }

  /** Whether an `if` around a node is known to pass it by in this round. */
  isSkipped(file: SourceFile, node: Node): boolean {
    for (const clause of ancestors(node)) {
      if (clause.kind === "Function") break;
      if (clause.kind !== "IfClause" || clause.parent?.kind !== "If") continue;
      for (const each of clause.parent.clauses) {
        if (each.condition && this.isDecided(file, each.condition, each !== clause)) return true;
        if (each === clause) break;
      }
    }
    return false;
  }

  /** Only a test of what the round holds counts: `local DEBUG = false` is there to be changed. */
  private isDecided(file: SourceFile, condition: Expr, truth: boolean): boolean {
    const { evaluator } = this;
    const decisive: Expr[] = [];
    let link = condition;
    for (; link.kind === "Binary" && link.operator === (truth ? "or" : "and"); link = link.left)
      decisive.push(link.right);
    const blanks = Array.from(evaluator.held.keys(), (variable) => [variable, { value: undefined }] as const);
    return [link, ...decisive].some((test) => {
      const value = evaluator.constantOf(file, test);
      if (value === undefined || isFalsy(value) === truth) return false;
      return evaluator.holding(blanks, () => evaluator.constantOf(file, test)) === undefined;
    });
  }

  private each<Value>(read: () => Value | undefined, visit: Visit<Value>): boolean {
    const { evaluator } = this;
    evaluator.wanted = undefined as Evaluator["wanted"];
    const value = read();
    if (value !== undefined) return visit(value);
    const { wanted } = evaluator;
    if (!wanted || evaluator.isSpent) return false;
    const { scopes } = evaluator.db.modelOf(wanted.file);
    const variable = scopes.variableOf(wanted.node)!;
    // While its rounds are worked out it holds nothing, which ends a function that hands it to itself.
    const bind = (): boolean =>
      this.eachRounds(wanted.file, variable.binding, ({ bindings, rows, isComplete }) => {
        const results = rows.map((row) => {
          const pairs = bindings.map((each, at) => [scopes.variableOf(each), row[at] ?? { value: undefined }] as const);
          return evaluator.holding(pairs, () => this.each(read, visit));
        });
        return isComplete && results.every(Boolean);
      });
    return evaluator.holding([[variable, { value: undefined }]], bind);
  }

  private eachRounds(file: SourceFile, binding: Binding, visit: Visit<Rounds>): boolean {
    const holder = binding.parent;
    if (holder?.kind === "GenericFor") return this.each(() => this.ofIterator(file, holder), visit);
    if (holder?.kind === "NumericFor") return this.each(() => this.ofCounter(file, holder), visit);
    return holder?.kind === "Function" && this.followsCallsOf(holder) && this.eachCall(file, holder, binding, visit);
  }

  private ofCounter(file: SourceFile, { binding, from, to, step }: NumericForStatement): Rounds | undefined {
    const [first, last] = [from, to].map((bound) => this.evaluator.constantOf(file, bound));
    if (step || typeof first !== "number" || typeof last !== "number" || last - first >= MAX_ROUNDS) return undefined;
    const rows = Array.from({ length: last - first + 1 }, (_, round) => [{ value: first + round }]);
    return { bindings: [binding], rows, isComplete: true };
  }

  private ofIterator(file: SourceFile, { bindings, values: [first, second] }: GenericForStatement): Rounds | undefined {
    const { evaluator } = this;
    const onString = first?.kind === "Call" ? evaluator.stringCallOf(file, first) : undefined;
    if (onString?.name === "gmatch") {
      const [text, pattern] = onString.args.map((each) => evaluator.constantOf(file, each));
      const matches = typeof text === "string" && typeof pattern === "string" ? allMatches(text, pattern) : undefined;
      return matches && { bindings, rows: matches.map((row) => row.map((value) => ({ value }))), isComplete: true };
    }
    const name = first && evaluator.db.modelOf(file).builtins.nameOf(first.kind === "Call" ? first.callee : first);
    const isCall = first?.kind === "Call" && (name === "pairs" || name === "ipairs");
    const iterated = isCall ? first.args[0] : name === "next" ? second : undefined;
    const table = iterated && evaluator.constantOf(file, iterated);
    if (!isTable(table)) return undefined;
    const keys = evaluator.keysOf(table).filter((key) => name !== "ipairs" || typeof key === "number");
    if (keys.length > MAX_ROUNDS) return undefined;
    const listed = keys.map((key): Held[] => {
      const [write, ...others] = evaluator.writesOf(table, key);
      return [{ value: key }, write && others.length === 0 ? write : { value: undefined }];
    });
    const computed = table.node.fields
      .filter((field) => name !== "ipairs" && field.key && keyOf(field) === undefined)
      .map((node): Held[] => [{ value: evaluator.constantOf(table.file, node.key!) }, { file: table.file, node }]);
    return { bindings, rows: [...listed, ...computed], isComplete: evaluator.isListed(table) };
  }

  /** Each call is a round. The other arguments are those of the same call, as far as they are known by then. */
  private eachCall(file: SourceFile, func: FunctionExpr, parameter: Binding, visit: Visit<Rounds>): boolean {
    const { evaluator } = this;
    const write = writeOf(func);
    const variable = write?.kind === "Binding" ? evaluator.db.modelOf(file).scopes.variableOf(write) : undefined;
    const uses = variable && !variable.isReassigned ? variable.reads : [];
    if (uses.length === 0 || uses.length > MAX_ROUNDS) return false;
    const results = uses.map((use) => {
      const args = use.parent?.kind === "Call" && use.parent.callee === use ? use.parent.args : [];
      const argument = args[func.parameters.indexOf(parameter)];
      const visitCall = (): boolean => {
        const row = args.map((each) => ({ value: evaluator.constantOf(file, each) }));
        return visit({ bindings: func.parameters, rows: [row], isComplete: true });
      };
      return argument !== undefined && this.eachValue(file, argument, visitCall);
    });
    return results.every(Boolean);
  }
}
