/** Builds the flow graph in one forward pass over the statements. */
import type {
  AssignStatement,
  Binding,
  Block,
  CallExpr,
  CastStatement,
  FunctionExpr,
  GotoStatement,
  IfStatement,
  LabelStatement,
  Statement,
  TableExpr,
} from "../../syntax/ast.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import { leftmostOf } from "../../syntax/spine.ts";
import { isTarget, type Target } from "../assignments.ts";
import type { Builtins } from "../builtins.ts";
import { append, type Body, type Scopes } from "../scopes.ts";
import type { IdPool } from "../units/id-pool.ts";
import type { Item, RunList, Unit } from "../units/unit.ts";
import { ExpressionFlow } from "./expressions.ts";
import { type Reference, References } from "./references.ts";
import { FlowState, NO_CALLS, type State } from "./state.ts";
import type { Flow, FlowOf } from "./version.ts";

/** The joins at the head of a loop, one for each reference that the loop assigns. */
type LoopHead = ReadonlyMap<Reference, FlowOf<"join">>;

interface Loop {
  readonly breaks: State[];
  readonly continues: State[];
}

/** A place between two items of a list, from which the pass can be taken up again. */
export interface Checkpoint {
  readonly state: State;
  /** Whether the last statement before it could be reached. */
  readonly wasReachable: boolean;
}

/** What the pass finds in one unit. */
export interface UnitFlow {
  readonly versions: Flow[];
  /** The first statement of each stretch that cannot be reached. */
  readonly deadEnds: Set<Statement>;
  readonly entry: Checkpoint;
  exit: Checkpoint;
}

/** Where the pass leaves what it finds. */
export interface FlowRecords {
  readonly ids: IdPool<Flow>;
  readonly versionById: (Flow | undefined)[];
  noteUnit(unit: Unit, flow: UnitFlow): void;
  noteList(list: RunList, entry: Checkpoint, exit: Checkpoint): void;
  /** The calls that the function would just have returned from at its end; undefined if it cannot get there. */
  noteEnd(body: Body, lastCalls: readonly CallExpr[] | undefined): void;
}

export class FlowBuilder {
  readonly references: References;
  private readonly state: FlowState;
  private readonly expressions: ExpressionFlow;
  private deadEnds = new Set<Statement>();
  private readonly forwardJumps = new Map<LabelStatement, State[]>();
  private readonly labelHeads = new Map<LabelStatement, LoopHead>();
  /** For each label of the functions met so far that some `goto` jumps back to: the last such jump. */
  private readonly backwardJumps = new Map<Body, Map<LabelStatement, GotoStatement>>();
  private loop: Loop | undefined = undefined;

  constructor(
    private readonly scopes: Scopes,
    private readonly builtins: Builtins,
    private readonly records: FlowRecords,
  ) {
    this.state = new FlowState(scopes.chunk, records.ids);
    this.references = new References(scopes);
    const visitInside = (node: FunctionExpr | TableExpr): void => {
      if (node.kind === "Function") this.visitFunction(node);
      else this.visitList(node);
    };
    this.expressions = new ExpressionFlow(
      this.state,
      this.references,
      scopes,
      builtins,
      records.versionById,
      visitInside,
    );
  }

  visitFile(): void {
    const { chunk, units } = this.scopes;
    this.within(units.root, { state: this.state.save(), wasReachable: true }, () => {
      this.visitBody(chunk);
      return true;
    });
    this.forgetJumps();
  }

  /** Visits a function again, from the checkpoint at the start of its block. */
  revisitBody(body: Body, { state }: Checkpoint): void {
    this.resume(body, state);
    this.visitBody(body);
    this.forgetJumps();
  }

  /** Visits one run of a function that has no labels. */
  revisitRun(run: Unit, entry: Checkpoint): Checkpoint {
    this.resume(this.scopes.bodyOf(run.list!.holder), entry.state);
    const exit = this.visitRun(run, entry.wasReachable);
    this.forgetJumps();
    return exit;
  }

  private resume(body: Body, state: State): void {
    this.state.body = body;
    this.state.restore(state);
  }

  private forgetJumps(): void {
    for (const jumps of [this.forwardJumps, this.labelHeads, this.backwardJumps]) jumps.clear();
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
    this.visitList(body.body);
    this.records.noteEnd(body, this.state.isReachable ? this.state.lastCalls : undefined);
  }

  private visitList(holder: Block | TableExpr): void {
    const list = this.scopes.units.listOf(holder);
    if (!list)
      return void this.visitItems(holder.kind === "Block" ? holder.statements : holder.fields, this.state.isReachable);
    const entry = { state: this.state.save(), wasReachable: this.state.isReachable };
    let exit = entry;
    for (const run of list.runs) exit = this.visitRun(run, exit.wasReachable);
    this.records.noteList(list, entry, exit);
  }

  private visitRun(run: Unit, wasReachable: boolean): Checkpoint {
    run.settle();
    return this.within(run, { state: this.state.save(), wasReachable }, () => this.visitItems(run.items, wasReachable));
  }

  private within(unit: Unit, entry: Checkpoint, visit: () => boolean): Checkpoint {
    const { state, deadEnds } = this;
    const { unit: outer, made } = state;
    const flow: UnitFlow = { versions: [], deadEnds: new Set(), entry, exit: entry };
    this.records.noteUnit(unit, flow);
    [state.unit, state.made, this.deadEnds] = [unit, flow.versions, flow.deadEnds];
    const wasReachable = visit();
    [state.unit, state.made, this.deadEnds] = [outer, made, deadEnds];
    return (flow.exit = { state: state.save(), wasReachable });
  }

  /** Takes and returns whether the last statement so far could be reached. */
  private visitItems(items: readonly Item[], reachedBefore: boolean): boolean {
    const { state, expressions } = this;
    let wasReachable = reachedBefore;
    for (const item of items) {
      if (item.kind === "TableField") {
        if (item.key) expressions.visit(item.key);
        expressions.visit(item.value);
        continue;
      }
      const isCode = item.kind !== "Label" && item.kind !== "CastStatement";
      if (isCode && wasReachable && !state.isReachable) this.deadEnds.add(item);
      if (isCode) wasReachable = state.isReachable;
      state.lastCalls = NO_CALLS;
      this.visitStatement(item);
    }
    return wasReachable;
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
        this.visitList(statement.body);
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
        const jump = this.lastJumpBackTo(statement);
        if (jump) this.labelHeads.set(statement, this.openLoop(statement, jump));
        break;
      }
      case "CastStatement":
        this.cast(statement);
    }
  }

  private visitIf({ clauses, end }: IfStatement): void {
    const { state } = this;
    const exits: State[] = [];
    const { forks } = state;
    let hasElse = false;
    let isIdle = true;
    for (const { condition, body } of clauses) {
      const outcomes = condition && this.expressions.condition(condition);
      if (outcomes) state.restore(outcomes.whenTrue);
      const entry = state.save();
      this.visitList(body);
      const exit = state.save();
      exits.push(exit);
      isIdle &&= exit.isReachable && exit.change === entry.change && exit.forks === entry.forks;
      // `if a and not b then fail() end`
      isIdle &&= exit.lastCalls.length === 0 || outcomes?.whenFalse.forks === forks;
      if (outcomes) state.restore(outcomes.whenFalse);
      hasElse = !outcomes;
    }
    if (!hasElse) exits.push(state.save());
    state.join(exits, end);
    // If no branch changes a reference, there is nothing to remember for a later test.
    if (isIdle) state.forks = forks;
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
    this.visitList(body);
    this.loop = outer;
    this.state.join([...loop.continues, this.state.save()], body.end);
    return loop.breaks;
  }

  private lastJumpBackTo(label: LabelStatement): GotoStatement | undefined {
    const { scopes, state } = this;
    let jumps = this.backwardJumps.get(state.body);
    if (!jumps) {
      this.backwardJumps.set(state.body, (jumps = new Map()));
      for (const jump of scopes.jumpsOf(state.body)) {
        const target = jump.kind === "Goto" ? scopes.labelOf(jump) : undefined;
        if (jump.kind === "Goto" && target && target.start < jump.start) jumps.set(target, jump);
      }
    }
    return jumps.get(label);
  }

  /** The loop runs from the start of one statement to the end of another, or of the same. */
  private openLoop(first: Statement, last: Statement = first): LoopHead {
    const { state, scopes } = this;
    const { start } = first;
    const head = new Map<Reference, FlowOf<"join">>();
    const targets =
      scopes.units.unitOf(last) === state.unit && (first === last || state.unit.lists.length === 0)
        ? scopes.targetsIn(state.unit)
        : scopes.targets;
    for (let index = firstIndexWhere(targets, (each) => each.start >= start); index < targets.length; index++) {
      const target = targets[index]!;
      if (target.start >= last.end) break;
      if (scopes.bodyOf(target) !== state.body) continue;
      // A member of which nothing is known yet may as well stay so.
      const reference = this.references.of(target, false);
      const entry = reference && !head.has(reference) ? state.peek(reference) : undefined;
      if (!reference || !entry || (reference.variable && reference.variable.visibleFrom > start)) continue;
      const join = state.make({ kind: "join", operands: [entry], head: [first, target] as const });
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

  private cast({ tag, start, id }: CastStatement): void {
    const [root, ...names] = tag.path;
    if (!root) return;
    const { references, state } = this;
    const variable = this.scopes.lookUp(root.text, start);
    let reference = variable
      ? references.ofVariable(variable)
      : references.ofGlobal(root.text, this.scopes.lookUp("_ENV", start));
    for (const { text } of names) reference = references.child(reference, text);
    const version = state.make({ kind: "cast", previous: state.read(reference), tag });
    state.set(reference, (this.records.versionById[id] = version));
    // It is the same table, so its fields are as they were found or set.
    for (const child of reference.children?.values() ?? []) {
      const kind = child.current?.kind;
      if (kind && kind !== "narrowed" && kind !== "assigned") state.replace(child, undefined);
    }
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
