/**
 * Brings the model of an open file up to an edited tree, at the cost of what the edit can reach.
 *
 * The runs that the edit touched are projected again. So is every run that names a variable which they declare or now
 * assign differently, since all that is filed about a unit rests on its own text and on the variables that it names.
 */
import type { NameExpr } from "../syntax/ast.ts";
import { GreenNode } from "../syntax/green.ts";
import type { SyntaxTree } from "../syntax/parse.ts";
import { type ProjectedItems, projectItems } from "../syntax/project.ts";
import { isAssigned, storedValue } from "./assignments.ts";
import type { FileModel } from "./file-model.ts";
import { nodePath } from "./paths.ts";
import { append } from "./scopes.ts";
import { findReplacement, type Replacement, RunSources } from "./units/difference.ts";
import { boundsBetween, Partition } from "./units/partition.ts";
import { relayOut } from "./units/relayout.ts";
import type { Unit } from "./units/unit.ts";
import type { Variable } from "./variable.ts";

/** An edit that reaches more than this share of a file's units is cheaper to treat as a new file. */
const MAX_REACHED_SHARE = 0.5;
const MIN_UNITS_TO_GIVE_UP = 64;

/** False if the edit concerns the whole file. The model is then spoilt, and must be built anew. */
export function updateModel(model: FileModel, before: SyntaxTree, after: SyntaxTree): boolean {
  if (before.text === "" || after.text === "") return false;
  const { units } = model;
  model.noteParse(after);
  const replacement = findReplacement(units, before, after);
  const fresh = projectionOf(after, replacement);
  units.noteEdit(replacement.runs.at(-1)!.end, after.text.length - before.text.length);
  return relayOut(units, replacement, fresh) || new Update(model, after).run(replacement, fresh);
}

export function projectionOf(
  tree: SyntaxTree,
  { source, from, to }: Pick<Replacement, "source" | "from" | "to">,
): ProjectedItems {
  const { kind, children } = source.green;
  return projectItems(tree, new GreenNode(kind, children.slice(from, to)), source.offsetOf(from));
}

/** The names that a unit uses or declares. They are gathered when an edit first has to ask. */
const mentions = new WeakMap<Unit, ReadonlySet<string>>();

function mentionsOf(unit: Unit): ReadonlySet<string> {
  let names = mentions.get(unit);
  if (!names) {
    const cast = unit.nodesOf("CastTag").flatMap(({ path }) => path[0] ?? []);
    mentions.set(
      unit,
      (names = new Set([...unit.nodesOf("Name"), ...unit.nodesOf("Binding"), ...cast].map(({ text }) => text))),
    );
  }
  return names;
}

class Update {
  /** Runs to project again, some of which may have gone meanwhile. */
  private readonly stale = new Set<Unit>();
  private readonly added = new Set<Unit>();
  private concernsWholeFile = false;
  private replacedUnits = 0;
  private allUnits: number | undefined = undefined;

  constructor(
    private readonly model: FileModel,
    private readonly tree: SyntaxTree,
  ) {}

  run(replacement: Replacement, fresh: ProjectedItems): boolean {
    const { model, tree, stale } = this;
    if (!this.canAfford(replacement.runs)) return false;
    this.replace(replacement, fresh);
    const sources = new RunSources(tree.green);
    while (stale.size > 0 && !this.concernsWholeFile) {
      // An outer run takes the inner ones with it, and an earlier one may declare what later ones name.
      const run = [...stale].reduce((first, each) => (each.start < first.start ? each : first));
      if (!this.canAfford([run])) return false;
      const again = sources.replacementOf(run);
      this.replace(again, projectionOf(tree, again));
    }
    const added = [...this.added].sort((a, b) => a.start - b.start);
    if (this.concernsWholeFile || added.some((unit) => model.speaksForFile(unit))) return false;
    model.takeIn(added);
    return true;
  }

  private canAfford(runs: readonly Unit[]): boolean {
    for (const run of runs) this.replacedUnits += run.descendants().length;
    if (this.replacedUnits <= MIN_UNITS_TO_GIVE_UP) return true;
    this.allUnits ??= this.model.units.root.descendants().length;
    return this.replacedUnits <= this.allUnits * MAX_REACHED_SHARE;
  }

  private replace({ list, runs, source, from, to }: Replacement, fresh: ProjectedItems): void {
    const { model } = this;
    const { units, scopes } = model;
    const old = runs.flatMap((run) => run.descendants());
    const oldWrites = this.outerWritesIn(old, "old");
    const exports = runs.flatMap((run) => scopes.exportsOf(run).map(({ name }) => name));
    this.concernsWholeFile ||= old.some((unit) => model.speakers.has(unit));
    for (const unit of old.toReversed()) {
      model.forget(unit);
      this.stale.delete(unit);
      this.added.delete(unit);
    }

    const made = new Partition(units, fresh.lists, fresh.commentRanges).makeRuns(
      list,
      fresh,
      boundsBetween(source, from, to),
    );
    const index = list.runs.indexOf(runs[0]!);
    list.runs = list.runs.slice(0, index).concat(made, list.runs.slice(index + runs.length));
    list.items = undefined;
    const region = made.flatMap((run) => run.descendants());
    for (const unit of region) this.added.add(unit);
    scopes.resolve(region);

    for (const run of made) for (const { name } of scopes.exportsOf(run)) exports.push(name);
    this.concernsWholeFile ||= exports.includes("_ENV");
    if (exports.length > 0)
      for (const later of list.runs.slice(index + made.length)) this.findUsers(later, [...new Set(exports)]);
    const writes = this.outerWritesIn(region, "new");
    for (const variable of new Set([...oldWrites.keys(), ...writes.keys()])) {
      if (!areAlike(oldWrites.get(variable), writes.get(variable))) this.stale.add(units.unitOf(variable.binding));
    }
  }

  private findUsers(unit: Unit, names: readonly string[]): void {
    if (names.some((name) => mentionsOf(unit).has(name))) this.stale.add(unit);
    else for (const { runs } of unit.lists) for (const run of runs) this.findUsers(run, names);
  }

  /** The assignments that some units make to variables from before this update which they do not declare. */
  private outerWritesIn(region: readonly Unit[], side: Side): Map<Variable, Assignment[]> {
    const { scopes, units } = this.model;
    const inside = new Set(region);
    const writes = new Map<Variable, Assignment[]>();
    for (const name of region.flatMap((unit) => unit.nodesOf("Name"))) {
      const variable = isAssigned(name) ? scopes.variableOf(name) : undefined;
      if (!variable?.isDeclared) continue;
      const declaring = units.unitOf(variable.binding);
      if (inside.has(declaring) || this.added.has(declaring)) continue;
      append(writes, variable, {
        isInClosure: scopes.bodyOf(name) !== variable.body,
        givesPath: this.givesPath(variable, name, side),
      });
    }
    return writes;
  }

  /** Whether the variable takes its path from this assignment, or may. An old value may name what has gone by now. */
  private givesPath(variable: Variable, name: NameExpr, side: Side): boolean {
    const value = storedValue(name);
    const { paths } = this.model;
    return (
      value !== undefined &&
      paths.firstValueOf(variable) === value &&
      ((side === "new" && paths.mayHavePath(value)) || paths.ofWrite(variable.binding) !== nodePath(variable.binding))
    );
  }
}

type Side = "old" | "new";

interface Assignment {
  readonly isInClosure: boolean;
  readonly givesPath: boolean;
}

/** Of assignments in a closure, only their number and the path of the first tell on the code that names the variable. */
function areAlike(before: readonly Assignment[] = [], after: readonly Assignment[] = []): boolean {
  return (
    before.length === after.length &&
    [...before, ...after].every(({ isInClosure, givesPath }) => isInClosure && !givesPath)
  );
}
