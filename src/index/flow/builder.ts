/** Builds the flow graph in one forward pass over the statements. */
import type {
  AssignStatement,
  Binding,
  Block,
  CallExpr,
  FunctionExpr,
  IfStatement,
  LabelStatement,
  Span,
  Statement,
} from "../../syntax/ast.ts";
import type { CastTag } from "../../syntax/doc-ast.ts";
import { leftmostOf } from "../../syntax/spine.ts";
import { isTarget, type Target } from "../assignments.ts";
import type { Builtins } from "../builtins.ts";
import { append, type Body, type Scopes } from "../scopes.ts";
import { ExpressionFlow } from "./expressions.ts";
import type { FlowGraph, FlowOf } from "./graph.ts";
import { type Reference, References } from "./references.ts";
import { FlowState, NO_CALLS, type State } from "./state.ts";

/** The joins at the head of a loop, one for each reference that the loop assigns. */
type LoopHead = ReadonlyMap<Reference, FlowOf<"join">>;

interface Loop {
  readonly breaks: State[];
  readonly continues: State[];
}

export function buildFlow(scopes: Scopes, builtins: Builtins): FlowGraph {
  return new FlowBuilder(scopes, builtins).build();
}

class FlowBuilder {
  private readonly state: FlowState;
  private readonly references: References;
  private readonly expressions: ExpressionFlow;
  private readonly reachableEnds = new Map<Body, readonly CallExpr[]>();
  private readonly unreachable: Statement[] = [];
  private readonly forwardJumps = new Map<LabelStatement, State[]>();
  /** For each label that some `goto` jumps back to: where the last such jump ends. */
  private readonly backwardReach = new Map<LabelStatement, number>();
  private readonly labelHeads = new Map<LabelStatement, LoopHead>();
  private loop: Loop | undefined = undefined;

  constructor(
    private readonly scopes: Scopes,
    private readonly builtins: Builtins,
  ) {
    this.state = new FlowState(scopes.chunk);
    this.references = new References(scopes);
    const visitFunction = (func: FunctionExpr): void => this.visitFunction(func);
    this.expressions = new ExpressionFlow(this.state, this.references, scopes, builtins, visitFunction);
  }

  build(): FlowGraph {
    const { chunk } = this.scopes;
    for (const jump of chunk.nodesOf("Goto")) {
      const label = this.scopes.labelOf(jump);
      if (label && label.start < jump.start) this.backwardReach.set(label, jump.end);
    }
    this.visitBody(chunk);
    const { versionById } = this.expressions;
    const { reachableEnds, unreachable } = this;
    return { versions: this.state.versions, versionAt: ({ id }) => versionById[id], reachableEnds, unreachable };
  }

  private visitFunction(func: FunctionExpr): void {
    const { state, loop } = this;
    const outside = state.save();
    const outerBody = state.body;
    state.body = func;
    state.isReachable = true;
    state.lastCalls = NO_CALLS;
    this.loop = undefined;
    for (const binding of [func.self, ...func.parameters, func.vararg?.binding]) if (binding) this.declare(binding);
    this.visitBody(func);
    this.loop = loop;
    state.body = outerBody;
    state.restore(outside);
  }

  private visitBody(body: Body): void {
    this.visitBlock(body.body);
    if (this.state.isReachable) this.reachableEnds.set(body, this.state.lastCalls);
  }

  private visitBlock({ statements }: Block): void {
    const { state } = this;
    let wasReachable = state.isReachable;
    for (const statement of statements) {
      const isCode = statement.kind !== "Label" && statement.kind !== "CastStatement";
      if (isCode && wasReachable && !state.isReachable) this.unreachable.push(statement);
      if (isCode) wasReachable = state.isReachable;
      state.lastCalls = NO_CALLS;
      this.visitStatement(statement);
    }
  }

  private visitStatement(statement: Statement): void {
    const { state, expressions } = this;
    switch (statement.kind) {
      case "Local":
      case "Global":
        expressions.visitAll(statement.values);
        for (const binding of statement.bindings) this.declare(binding);
        break;
      case "LocalFunction":
        this.declare(statement.binding);
        this.visitFunction(statement.value);
        break;
      case "FunctionStatement": {
        const { target } = statement;
        if (target.kind === "Member") expressions.visit(target.object);
        this.visitFunction(statement.value);
        // A module defines hundreds of functions, and following them would narrow nothing.
        if (target.kind === "Name" && this.scopes.variableOf(target)) this.assign(target);
        else this.forget(this.references.of(target, false));
        break;
      }
      case "Assign":
        this.visitAssignment(statement);
        break;
      case "ExprStatement":
        expressions.visit(statement.expr);
        if (statement.expr.kind === "Call") this.afterCall(statement.expr);
        break;
      case "Do":
        this.visitBlock(statement.body);
        break;
      case "If":
        this.visitIf(statement);
        break;
      case "While":
        this.visitLoop(statement, statement.body, () => {
          const { whenTrue, whenFalse } = expressions.condition(statement.condition);
          state.restore(whenTrue);
          return whenFalse;
        });
        break;
      case "NumericFor":
      case "GenericFor": {
        const isNumeric = statement.kind === "NumericFor";
        const values = isNumeric ? [statement.from, statement.to, statement.step] : statement.values;
        for (const value of values) if (value) expressions.visit(value);
        for (const binding of isNumeric ? [statement.binding] : statement.bindings) this.declare(binding);
        const isEndless = isNumeric && this.builtins.nameOf(statement.to) === "math.huge";
        this.visitLoop(statement, statement.body, () => ({
          ...state.save(),
          isReachable: state.isReachable && !isEndless,
        }));
        break;
      }
      case "Repeat": {
        const head = this.openLoop(statement);
        const breaks = this.visitLoopBody(statement.body);
        const { whenTrue, whenFalse } = expressions.condition(statement.condition);
        state.restore(whenFalse);
        this.closeLoop(head);
        state.join([...breaks, whenTrue], statement.end + 1);
        break;
      }
      case "Return":
        expressions.visitAll(statement.values);
        state.isReachable = false;
        break;
      case "Break":
      case "Continue":
        (statement.kind === "Break" ? this.loop?.breaks : this.loop?.continues)?.push(state.save());
        state.isReachable = false;
        break;
      case "Goto": {
        const label = this.scopes.labelOf(statement);
        const head = label && this.labelHeads.get(label);
        if (head) this.closeLoop(head);
        else if (label) append(this.forwardJumps, label, state.save());
        state.isReachable = false;
        break;
      }
      case "Label": {
        state.join([...(this.forwardJumps.get(statement) ?? []), state.save()], statement.start);
        const end = this.backwardReach.get(statement);
        if (end !== undefined) this.labelHeads.set(statement, this.openLoop({ start: statement.start, end }));
        break;
      }
      case "CastStatement":
        this.cast(statement.tag, statement.start);
    }
  }

  private visitIf({ clauses, end }: IfStatement): void {
    const { state } = this;
    const exits: State[] = [];
    let hasElse = false;
    for (const { condition, body } of clauses) {
      const outcomes = condition && this.expressions.condition(condition);
      if (outcomes) state.restore(outcomes.whenTrue);
      this.visitBlock(body);
      exits.push(state.save());
      if (outcomes) state.restore(outcomes.whenFalse);
      hasElse = !outcomes;
    }
    if (!hasElse) exits.push(state.save());
    state.join(exits, end);
  }

  /** `test` runs at the head of each round, and returns the state in which the loop ends there. */
  private visitLoop(statement: Statement, body: Block, test: () => State): void {
    const head = this.openLoop(statement);
    const exit = test();
    const breaks = this.visitLoopBody(body);
    this.closeLoop(head);
    this.state.join([exit, ...breaks], statement.end);
  }

  /** Ends where the next round would start, and returns the states at its `break` statements. */
  private visitLoopBody(body: Block): State[] {
    const outer = this.loop;
    const loop: Loop = { breaks: [], continues: [] };
    this.loop = loop;
    this.visitBlock(body);
    this.loop = outer;
    this.state.join([...loop.continues, this.state.save()], body.end);
    return loop.breaks;
  }

  private openLoop({ start, end }: Span): LoopHead {
    const { state, scopes } = this;
    const head = new Map<Reference, FlowOf<"join">>();
    for (let index = firstAtOrAfter(scopes.targets, start); index < scopes.targets.length; index++) {
      const target = scopes.targets[index]!;
      if (target.start >= end) break;
      if (scopes.bodyOf(target) !== state.body) continue;
      // A member of which nothing is known yet may as well stay so.
      const reference = this.references.of(target, false);
      const entry = reference && !head.has(reference) ? state.peek(reference) : undefined;
      if (!reference || !entry || (reference.variable && reference.variable.visibleFrom > start)) continue;
      const join = state.make({ kind: "join", operands: [entry] });
      head.set(reference, join);
      state.replace(reference, join);
    }
    return head;
  }

  private closeLoop(head: LoopHead): void {
    if (!this.state.isReachable) return;
    for (const [reference, join] of head) {
      const flow = this.state.read(reference);
      if (flow !== join) join.operands.push(flow);
    }
  }

  private visitAssignment({ targets, operator, values }: AssignStatement): void {
    const { expressions } = this;
    for (const target of targets) {
      if (operator || !isTarget(target)) expressions.visit(target);
      else if (target.kind !== "Name") expressions.visit(target.object);
      if (!operator && target.kind === "Index") expressions.visit(target.key);
    }
    expressions.visitAll(values);
    for (const target of targets) if (isTarget(target)) this.assign(target);
  }

  private declare(binding: Binding): void {
    const variable = this.scopes.variableOf(binding);
    if (variable) this.references.ofVariable(variable).initial = this.state.make({ kind: "assigned", write: binding });
  }

  private assign(write: Target): void {
    // After a push or a pop, `list[#list]` is another element.
    if (write.kind === "Index" && (write.key.kind === "Unary" || write.key.kind === "Binary")) {
      this.forget(this.references.of(write, false));
      return;
    }
    // The file's own environment is a table of its globals, whatever made it.
    const isEnvironment = write.kind === "Name" && write.text === "_ENV" && !this.scopes.variableOf(write);
    const reference = isEnvironment ? undefined : this.references.of(write, true);
    if (reference) this.state.replace(reference, this.state.make({ kind: "assigned", write }));
  }

  private forget(reference: Reference | undefined): void {
    if (reference) this.state.replace(reference, undefined);
  }

  private cast(tag: CastTag, offset: number): void {
    const [root, ...names] = tag.path;
    if (!root) return;
    const { references, state } = this;
    const variable = this.scopes.lookUp(root.text, offset);
    let reference = variable ? references.ofVariable(variable) : references.ofGlobal(root.text, undefined);
    for (const { text } of names) reference = references.child(reference, text, text);
    state.replace(reference, state.make({ kind: "cast", previous: state.read(reference), tag }));
  }

  /** A call that stands as a statement is made for its effect: on its arguments, or of never returning. */
  private afterCall(call: CallExpr): void {
    const { state, references } = this;
    const { callee, args } = call;
    const name = this.builtins.nameOf(callee);
    if (name === "assert") return;
    state.lastCalls = [call];
    const first = args[0] && args[1] && name === "setmetatable" ? references.of(args[0], true) : undefined;
    if (first) {
      state.set(first, state.make({ kind: "metatable", previous: state.read(first), call }));
      return;
    }
    const root = leftmostOf(callee);
    const isAssertion = root.kind === "Name" && root.text === "assert";
    for (const passed of callee.kind === "Member" ? [callee.object, ...args] : args) {
      const reference = references.of(passed, isAssertion && passed === args[0]);
      if (reference && isAssertion && passed === args[0]) this.touch(reference);
      for (const child of reference?.children?.values() ?? []) {
        if (child.current && child.current.kind !== "touched" && child.current.body === state.body) this.touch(child);
      }
    }
  }

  private touch(reference: Reference): void {
    const { state } = this;
    const previous = state.read(reference);
    const unnarrowed = reference.parent ? state.unnarrowed(reference) : previous;
    state.set(reference, state.make({ kind: "touched", previous, unnarrowed }));
  }
}

function firstAtOrAfter(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
