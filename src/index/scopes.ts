/**
 * Which declaration each name means.
 *
 * A variable is visible over a span of text, and such spans nest. So names are resolved by one sweep over the
 * offsets, with no walk of the tree and no recursion. After an edit the sweep covers only the new units.
 */
import type { Binding, Chunk, GotoStatement, LabelStatement, NameExpr, Node, ReturnStatement } from "../syntax/ast.ts";
import { isAssigned, isTarget, type Target } from "./assignments.ts";
import { type Ledger, lazyLedger } from "./units/ledger.ts";
import { wholeList } from "./units/partition.ts";
import type { Unit } from "./units/unit.ts";
import type { Units } from "./units/units.ts";
import { type Body, Variable } from "./variable.ts";

export type { Body, Variable };

/** What one unit declares and assigns, in source order. */
interface UnitScope {
  readonly variables: Variable[];
  /** Those that the runs after it can see. */
  readonly exports: Variable[];
  readonly globals: NameExpr[];
  targets: readonly Target[] | undefined;
}

export class Scopes {
  readonly chunk: Chunk;
  private readonly variableById: (Variable | undefined)[];
  private readonly bodyById: Body[];
  private readonly byUnit = new Map<Unit, UnitScope>();
  private readonly environments = new Map<NameExpr, Variable>();

  private readonly wholeLists: {
    variables(): readonly Variable[];
    globals(): readonly NameExpr[];
    targets(): readonly Target[];
  };
  private readonly returnsByBody: () => Ledger<Body, ReturnStatement>;
  private readonly jumpsByBody: () => Ledger<Body, GotoStatement | LabelStatement>;
  private readonly labelsByPlace: () => Ledger<string, LabelStatement>;
  private readonly bindingsByName: () => Ledger<string, Binding>;
  private readonly bindingsByBody: () => Ledger<Body, Binding>;
  private readonly globalsByName: () => Ledger<string, NameExpr>;

  constructor(readonly units: Units) {
    this.chunk = units.chunk;
    this.variableById = new Array(units.idLimit);
    this.bodyById = new Array(units.idLimit);
    const everywhere = <Each>(listIn: (unit: Unit) => readonly Each[], order: (a: Each, b: Each) => number) =>
      wholeList(
        () => units,
        () => joined(units.root.descendants(), listIn, order),
      );
    this.wholeLists = {
      variables: everywhere((unit) => this.variablesIn(unit), byVisibility),
      globals: everywhere((unit) => this.globalsIn(unit), byStart),
      targets: everywhere((unit) => this.targetsIn(unit), byStart),
    };
    const filing = <Key, Entry extends Node>(listIn: (unit: Unit) => readonly Entry[], keyOf: (node: Entry) => Key) =>
      lazyLedger<Key, Entry>(units, (unit, ledger) => {
        for (const node of listIn(unit)) ledger.add(keyOf(node), node);
      });
    const bodyOf = (node: Node): Body => this.bodyOf(node);
    this.returnsByBody = filing((unit) => unit.nodesOf("Return"), bodyOf);
    this.jumpsByBody = filing((unit) => [...unit.nodesOf("Goto"), ...unit.nodesOf("Label")], bodyOf);
    this.labelsByPlace = filing(
      (unit) => unit.nodesOf("Label"),
      ({ parent, name }) => placeOfLabel(parent!, name.text),
    );
    this.bindingsByName = filing(
      (unit) => unit.nodesOf("Binding"),
      ({ text }) => text,
    );
    this.bindingsByBody = filing((unit) => unit.nodesOf("Binding"), bodyOf);
    this.globalsByName = filing(
      (unit) => this.globalsIn(unit),
      ({ text }) => text,
    );
    this.resolve(units.root.descendants());
  }

  /** All of the file's, in the order in which they become visible. */
  get variables(): readonly Variable[] {
    return this.wholeLists.variables();
  }

  /** All the reads and writes of names that no local declares. */
  get globals(): readonly NameExpr[] {
    return this.wholeLists.globals();
  }

  /** The left side of every assignment and function statement. */
  get targets(): readonly Target[] {
    return this.wholeLists.targets();
  }

  variablesIn(unit: Unit): readonly Variable[] {
    return this.byUnit.get(unit)!.variables;
  }

  variablesOf(units: readonly Unit[]): readonly Variable[] {
    return joined(units, (unit) => this.variablesIn(unit), byVisibility);
  }

  exportsOf(unit: Unit): readonly Variable[] {
    return this.byUnit.get(unit)!.exports;
  }

  globalsIn(unit: Unit): readonly NameExpr[] {
    return this.byUnit.get(unit)!.globals;
  }

  targetsIn(unit: Unit): readonly Target[] {
    const scope = this.byUnit.get(unit)!;
    if (scope.targets) return scope.targets;
    const targets: Target[] = unit.nodesOf("FunctionStatement").map(({ target }) => target);
    for (const statement of unit.nodesOf("Assign"))
      for (const each of statement.targets) if (isTarget(each)) targets.push(each);
    return (scope.targets = targets.sort(byStart));
  }

  /** Undefined for a global. */
  variableOf(node: NameExpr | Binding): Variable | undefined {
    this.units.hold(node);
    return this.variableById[node.id];
  }

  /** The function around a node. */
  bodyOf(node: Node): Body {
    // An edit of prose renews a comment, and nothing is resolved for that.
    return node.kind === "DocComment" ? this.bodyAround(node) : this.bodyById[node.id]!;
  }

  returnsOf(body: Body): readonly ReturnStatement[] {
    return this.returnsByBody().get(body);
  }

  /** Its labels and its `goto` statements. */
  jumpsOf(body: Body): readonly (GotoStatement | LabelStatement)[] {
    return this.jumpsByBody().get(body);
  }

  /** How many names a function declares, its parameters included and those of the functions inside it not. */
  declarationCountOf(body: Body): number {
    return this.bindingsByBody().count(body);
  }

  /** Wherever in the file they are declared. */
  bindingsNamed(name: string): readonly Binding[] {
    return this.bindingsByName().get(name);
  }

  /** In the order of their first uses. */
  globalNames(): readonly string[] {
    return this.globalsByName().keys();
  }

  globalsNamed(name: string): readonly NameExpr[] {
    return this.globalsByName().get(name);
  }

  /** The local `_ENV` in which a global name is looked up, if there is one. */
  environmentOf(name: NameExpr): Variable | undefined {
    return this.environments.size === 0 ? undefined : this.environments.get(name);
  }

  labelOf(jump: GotoStatement): LabelStatement | undefined {
    for (let node = jump.parent; node && node.kind !== "Function"; node = node.parent) {
      const label = node.kind === "Block" ? this.labelsIn(node, jump.label.text).at(-1) : undefined;
      if (label) return label;
    }
    return undefined;
  }

  labelsIn(block: Node, name: string): readonly LabelStatement[] {
    return this.labelsByPlace().get(placeOfLabel(block, name));
  }

  /** The locals that code at an offset can name, by name. */
  visibleAt(offset: number): Map<string, Variable> {
    const visible = new Map<string, Variable>();
    for (const variable of this.variablesAt(offset, () => true)) {
      if (variable.kind === "global") visible.delete(variable.name);
      else visible.set(variable.name, variable);
    }
    return visible;
  }

  /** The local that a name would mean at an offset. */
  lookUp(name: string, offset: number): Variable | undefined {
    const found = this.variablesAt(offset, (each) => each.name === name).at(-1);
    return found?.kind === "global" ? undefined : found;
  }

  /** Resolves some consecutive runs with all the units inside them, each before its children. */
  resolve(region: readonly Unit[]): void {
    const outside = region[0]!.list ? this.variablesAt(region[0]!.start + 1, () => true) : [];
    const { idLimit } = this.units;
    if (this.bodyById.length < idLimit) this.variableById.length = this.bodyById.length = idLimit;
    for (const unit of region) this.declareIn(unit);
    const names = joined(region, (unit) => unit.nodesOf("Name"), byStart);
    this.sweep(new Map(outside.map((each) => [each.name, each])), this.variablesOf(region), names);
  }

  /** Call it while the unit's nodes still have their ids. */
  forget(unit: Unit): void {
    for (const variable of this.variablesIn(unit)) variable.isDeclared = false;
    for (const { id } of unit.nodes) this.variableById[id] = undefined;
    if (this.environments.size > 0) for (const name of this.globalsIn(unit)) this.environments.delete(name);
    this.byUnit.delete(unit);
  }

  /** In the order in which they become visible. */
  private variablesAt(offset: number, isWanted: (variable: Variable) => boolean): Variable[] {
    const found = new Set<Variable>();
    const consider = (variables: readonly Variable[] = []): void => {
      for (const each of variables)
        if (isWanted(each) && each.visibleFrom <= offset && offset <= each.visibleTo) found.add(each);
    };
    for (const unit of this.units.around({ start: offset, end: offset })) {
      if (unit.list) this.units.depend(unit.list);
      for (const earlier of unit.list?.runs ?? []) {
        if (earlier === unit) break;
        consider(this.byUnit.get(earlier)?.exports);
      }
      consider(this.byUnit.get(unit)?.variables);
    }
    return [...found].sort(byVisibility);
  }

  private bodyAround({ parent }: Node): Body {
    return !parent ? this.chunk : parent.kind === "Function" ? parent : this.bodyById[parent.id]!;
  }

  private declareIn(unit: Unit): void {
    for (const node of unit.nodes) this.bodyById[node.id] = this.bodyAround(node);
    const variables = unit.nodesOf("Binding").map((binding) => {
      const variable = new Variable(this.units, binding, this.bodyById[binding.id]!);
      if (variable.kind !== "global") this.variableById[binding.id] = variable;
      return variable;
    });
    variables.sort(byVisibility);
    const holder = unit.list?.holder;
    const isExport = ({ kind, binding }: Variable): boolean => kind !== "loop" && binding.parent!.parent === holder;
    this.byUnit.set(unit, {
      variables,
      exports: holder?.kind === "Block" ? variables.filter(isExport) : [],
      globals: [],
      targets: undefined,
    });
  }

  /** Both lists are in source order. */
  private sweep(
    visible: Map<string, Variable | undefined>,
    variables: readonly Variable[],
    names: readonly NameExpr[],
  ): void {
    const open: Variable[] = [];
    const ends: number[] = [];
    const closeBefore = (offset: number): void => {
      for (; ends.length > 0 && ends[ends.length - 1]! < offset; ends.pop()) {
        const closed = open.pop()!;
        visible.set(closed.name, closed.shadows);
      }
    };
    let next = 0;
    let nextFrom = variables[0]?.visibleFrom;
    const openUpTo = (offset: number): void => {
      for (; nextFrom !== undefined && nextFrom <= offset; nextFrom = variables[++next]?.visibleFrom) {
        const variable = variables[next]!;
        const { visibleTo } = variable;
        closeBefore(visibleTo);
        variable.shadows = visible.get(variable.name);
        visible.set(variable.name, variable);
        open.push(variable);
        ends.push(visibleTo);
      }
    };
    for (const name of names) {
      openUpTo(name.start);
      closeBefore(name.end);
      const variable = visible.get(name.text);
      if (variable && variable.kind !== "global" && !declaresGlobal(name)) {
        this.variableById[name.id] = variable;
        const isWrite = isAssigned(name);
        variable.addUse(isWrite ? "write" : "read", name);
        if (isWrite && this.bodyOf(name) !== variable.body) variable.isAssignedInClosure = true;
      } else if (name.text !== "") {
        this.byUnit.get(this.units.unitOf(name))!.globals.push(name);
        const environment = visible.get("_ENV");
        if (environment) this.environments.set(name, environment);
      }
    }
    openUpTo(Number.POSITIVE_INFINITY);
  }
}

/** Each unit's list must be in order already. */
function joined<Each>(
  units: readonly Unit[],
  listIn: (unit: Unit) => readonly Each[],
  order: (a: Each, b: Each) => number,
): readonly Each[] {
  return units.length === 1 ? listIn(units[0]!) : units.flatMap(listIn).sort(order);
}

function placeOfLabel(block: Node, name: string): string {
  return `${block.id} ${name}`;
}

function declaresGlobal({ parent }: NameExpr): boolean {
  return parent?.kind === "FunctionStatement" && parent.declaresGlobal;
}

function byVisibility(left: Variable, right: Variable): number {
  return left.visibleFrom - right.visibleFrom;
}

function byStart(left: Node, right: Node): number {
  return left.start - right.start;
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
