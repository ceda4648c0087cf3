/**
 * The flow graph of a file, and how it follows an edit.
 *
 * A new run is visited from the state in which the run before it ended. Mostly it ends in the state in which the next
 * one began, or it ends its function, and that is all. Otherwise its whole function is visited again, and each unit
 * whose flow comes out as it was keeps the ids of its versions, and with them its types.
 */

import { haveSameItems } from "../../query/query.ts";
import type { CallExpr, Node, Statement } from "../../syntax/ast.ts";
import type { Builtins } from "../builtins.ts";
import type { Body, Scopes } from "../scopes.ts";
import { IdPool } from "../units/id-pool.ts";
import { KeyedInputs } from "../units/ledger.ts";
import type { RunList, Unit } from "../units/unit.ts";
import type { Units } from "../units/units.ts";
import { type Checkpoint, FlowBuilder, type FlowRecords, type UnitFlow } from "./builder.ts";
import type { FlowSnapshot } from "./comparison.ts";
import { unitsWithOtherFlow } from "./comparison.ts";
import type { Flow } from "./version.ts";

export class FlowGraph implements FlowRecords {
  readonly ids = new IdPool<Flow>();
  readonly versionById: (Flow | undefined)[];

  private readonly units: Units;
  private readonly builder: FlowBuilder;
  private readonly byUnit = new Map<Unit, UnitFlow>();
  private readonly byList = new Map<RunList, { readonly entry: Checkpoint; exit: Checkpoint }>();
  private readonly ends = new Map<Body, readonly CallExpr[]>();
  private readonly endInputs: KeyedInputs<Body>;

  constructor(
    private readonly scopes: Scopes,
    builtins: Builtins,
  ) {
    this.units = scopes.units;
    this.versionById = new Array(this.units.idLimit);
    this.endInputs = new KeyedInputs(this.units);
    this.builder = new FlowBuilder(scopes, builtins, this);
    this.units.untracked(() => this.builder.visitFile());
  }

  /** What a read sees, or what a `@cast` makes. Undefined for a global or a member that nothing has touched. */
  versionAt(node: Node): Flow | undefined {
    this.units.hold(node);
    return this.versionById[node.id];
  }

  version(id: number): Flow {
    const version = this.ids.get(id)!;
    this.units.holdUnit(version.unit);
    return version;
  }

  /** Those that come to be in a function. */
  versionsOf(body: Body): Flow[] {
    const { units, scopes } = this;
    const own = [units.unitOf(body)];
    for (const unit of own) {
      for (const list of unit.lists) {
        if (scopes.bodyOf(list.holder) !== body) continue;
        units.holdList(list);
        own.push(...list.runs);
      }
    }
    return own.flatMap((unit) => this.byUnit.get(unit)!.versions.filter((each) => each.body === body));
  }

  /** The calls that a function would just have returned from at its end; undefined if it cannot get there. */
  lastCallsOf(body: Body): readonly CallExpr[] | undefined {
    const calls = this.ends.get(body);
    this.endInputs.read(body);
    if (calls) this.units.holdEach(calls);
    return calls;
  }

  /** Whether a statement is the first of a stretch that cannot be reached. */
  startsDeadCode(statement: Statement): boolean {
    this.units.hold(statement);
    return this.byUnit.get(this.units.unitOf(statement))!.deadEnds.has(statement);
  }

  noteUnit(unit: Unit, flow: UnitFlow): void {
    this.byUnit.set(unit, flow);
  }

  noteList(list: RunList, entry: Checkpoint, exit: Checkpoint): void {
    this.byList.set(list, { entry, exit });
  }

  noteEnd(body: Body, lastCalls: readonly CallExpr[] | undefined): void {
    const old = this.ends.get(body);
    if (old && lastCalls ? !haveSameItems(old, lastCalls) : old !== lastCalls) this.endInputs.touch(body);
    if (lastCalls) this.ends.set(body, lastCalls);
    else this.ends.delete(body);
  }

  forget(unit: Unit): void {
    for (const { id } of this.byUnit.get(unit)?.versions.toReversed() ?? []) this.ids.remove(id);
    for (const { id } of unit.nodes) this.versionById[id] = undefined;
    for (const variable of this.scopes.variablesIn(unit)) this.builder.references.forget(variable);
    for (const func of unit.nodesOf("Function")) {
      this.ends.delete(func);
      this.endInputs.touch(func);
    }
    for (const list of unit.lists) this.byList.delete(list);
    this.byUnit.delete(unit);
  }

  /** The units are in source order. */
  add(added: readonly Unit[]): void {
    this.versionById.length = Math.max(this.versionById.length, this.units.idLimit);
    for (const run of added) if (!this.byUnit.has(run) && !this.visitAlone(run)) this.visitBodyAround(run.list!);
  }

  /** False if the run may change what follows it. */
  private visitAlone(run: Unit): boolean {
    const list = run.list!;
    const body = this.scopes.bodyOf(list.holder);
    if (this.scopes.jumpsOf(body).length > 0) return false;
    const ends = this.byList.get(list)!;
    const index = list.runs.indexOf(run);
    const exit = this.builder.revisitRun(run, index === 0 ? ends.entry : this.byUnit.get(list.runs[index - 1]!)!.exit);
    const next = list.runs[index + 1];
    if (next) return !this.byUnit.has(next) || leadsOnAlike(exit, this.byUnit.get(next)!.entry);
    if (list.holder !== body.body)
      return leadsOnAlike(exit, ends.exit) && exit.state.lastCalls === ends.exit.state.lastCalls;
    this.noteEnd(body, exit.state.isReachable ? exit.state.lastCalls : undefined);
    return true;
  }

  private visitBodyAround({ holder }: RunList): void {
    const { units, scopes } = this;
    let body = scopes.bodyOf(holder);
    while (!units.listOf(body.body)) body = scopes.bodyOf(body);
    const list = units.listOf(body.body)!;
    const visited = list.runs.flatMap((run) => run.descendants()).filter((unit) => this.byUnit.has(unit));
    const before = new Map(visited.map((unit) => [unit, this.snapshotOf(unit)]));
    this.builder.revisitBody(body, this.byList.get(list)!.entry);
    const changed = unitsWithOtherFlow(before, (unit) => this.snapshotOf(unit));
    for (const [unit, { versions }] of before) {
      if (changed.has(unit)) units.markChanged(unit, "meaning");
      for (const [index, { id }] of versions.entries()) {
        const heir = changed.has(unit) ? undefined : this.byUnit.get(unit)!.versions[index]!;
        this.ids.remove(heir ? heir.id : id);
        if (heir) this.ids.set((heir.id = id), heir);
      }
    }
  }

  private snapshotOf(unit: Unit): FlowSnapshot {
    const { versions, deadEnds } = this.byUnit.get(unit)!;
    return { versions, deadEnds: [...deadEnds], reads: unit.nodes.map(({ id }) => this.versionById[id]) };
  }
}

function leadsOnAlike(left: Checkpoint, right: Checkpoint): boolean {
  return (
    left.wasReachable === right.wasReachable &&
    left.state.change === right.state.change &&
    left.state.isReachable === right.state.isReachable &&
    left.state.forks === right.state.forks
  );
}
