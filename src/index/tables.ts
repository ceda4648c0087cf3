/** What one file does to tables, filed by path: the members that it writes, and the metatables that it sets. */
import { haveSameItems } from "../query/query.ts";
import type { CallExpr, Expr, IndexExpr, Node, TableExpr, TableField } from "../syntax/ast.ts";
import { unwrap } from "../syntax/walk.ts";
import { keyOf, type MemberKey, storedValue, type Write } from "./assignments.ts";
import type { Builtins } from "./builtins.ts";
import { elementPath, MODULE_PATH, type Path, type Paths } from "./paths.ts";
import { append, type Scopes } from "./scopes.ts";
import { KeyedInputs, Ledger } from "./units/ledger.ts";
import type { Strikable, Unit } from "./units/unit.ts";
import type { Units } from "./units/units.ts";

export type Members = ReadonlyMap<MemberKey, readonly Write[]>;

/** A store under a key that is not constant: `t[k] = v`, `rawset(t, k, v)` or `table.insert(t, v)`. */
export type DynamicWrite = IndexExpr | CallExpr;

/** Tables that refer to each other have endless paths; the useful ones are the shortest. */
const MAX_ADDRESSES = 24;

const NO_WRITES: readonly Write[] = [];

/** The assignments, the declarations with a value, and the calls of `rawset` among a unit's nodes. */
export function writesIn(scopes: Scopes, builtins: Builtins, unit: Unit): Write[] {
  const isRawset = ({ args, callee }: CallExpr): boolean => takesTable(args) && builtins.nameOf(callee) === "rawset";
  const bindings = unit.nodesOf("Binding").filter((binding) => storedValue(binding));
  return [...scopes.targetsIn(unit), ...bindings, ...unit.nodesOf("Call").filter(isRawset)];
}

function takesTable(args: readonly Expr[]): boolean {
  return args.length > 1 && args[0]!.kind !== "String";
}

export class Tables implements Strikable<void> {
  private readonly units: Units;
  /** Writes by assignment, by the path of their owner. The fields of constructors are indexed on demand. */
  private readonly assigned = new Map<Path, Ledger<MemberKey, Write>>();
  /** What a query depends on when it finds nothing assigned under a path, so that a first assignment reruns it. */
  private readonly unassigned: KeyedInputs<Path>;
  private readonly dynamicWrites: Ledger<Path, DynamicWrite>;
  private readonly metatableCalls: Ledger<Path, CallExpr>;
  /** By the path of a table, the nodes that store it; and by their ids, the paths that they store it under. */
  private readonly stores: Ledger<Path, Node>;
  private readonly placeById = new Map<number, Path>();
  /** By the id of a constructor. An edit of a long one gives it a new list of fields. */
  private readonly fieldsById = new Map<number, { readonly of: readonly TableField[]; readonly byKey: Members }>();
  private instances: Map<Path, Path[]> | undefined = undefined;
  private readonly instanceInputs: KeyedInputs<Path>;
  private areInstancesStale = false;

  constructor(
    private readonly scopes: Scopes,
    private readonly paths: Paths,
    private readonly builtins: Builtins,
  ) {
    const units = (this.units = scopes.units);
    this.unassigned = new KeyedInputs(units);
    this.dynamicWrites = new Ledger(units);
    this.metatableCalls = new Ledger(units);
    this.stores = new Ledger(units);
    this.instanceInputs = new KeyedInputs(units);
    units.index((unit) => this.add(unit));
  }

  /** The writes of one member of the table at a path: in its constructor, then by assignment. */
  writesAt(path: Path, key: MemberKey): readonly Write[] {
    const node = this.nodeAt(path);
    const fields = node?.kind === "Table" ? this.fieldsOf(node).get(key) : undefined;
    const assigned = this.assignedAt(path)?.get(key) ?? NO_WRITES;
    return fields ? fields.concat(assigned) : assigned;
  }

  /** In the same order. A key that is both in the constructor and assigned comes twice. */
  keysAt(path: Path): MemberKey[] {
    const node = this.nodeAt(path);
    return [...(node?.kind === "Table" ? this.fieldsOf(node).keys() : []), ...(this.assignedAt(path)?.keys() ?? [])];
  }

  /** What is assigned to the members of the table at a path, if anything is or was. */
  assignedAt(path: Path): Ledger<MemberKey, Write> | undefined {
    const members = this.assigned.get(path);
    if (!members) this.unassigned.read(path);
    return members;
  }

  dynamicWritesAt(path: Path): readonly DynamicWrite[] {
    return this.dynamicWrites.get(path);
  }

  /** The calls of `setmetatable` on the table at a path. */
  metatableCallsAt(path: Path): readonly CallExpr[] {
    return this.metatableCalls.get(path);
  }

  /** The node that a path consists of, if it has no names after it. */
  nodeAt(path: Path): Node | undefined {
    return path[0] === "#" && !path.includes(".") ? this.units.nodeById(Number(path.slice(1))) : undefined;
  }

  /** The paths of the tables that functions of this file make as instances of the table at a path. */
  instancesOf(path: Path): readonly Path[] {
    this.instances ??= this.units.untracked(() => this.findInstances());
    this.instanceInputs.read(path);
    return this.instances.get(path) ?? [];
  }

  /** Every path under which the tables at these paths are known in this file, those themselves first. */
  addressesOf(paths: readonly Path[], depth: number = 3): Path[] {
    const { hasOwnEnvironment, ownEnvironment } = this.paths;
    const found = new Set(paths);
    for (const path of found) {
      if (found.size >= MAX_ADDRESSES) break;
      for (const { id } of this.stores.get(path)) found.add(this.placeById.get(id)!);
      // Such a file's environment is also what `require` gives for it.
      if (hasOwnEnvironment && `${path}.`.startsWith(`${ownEnvironment}.`))
        found.add(MODULE_PATH + path.slice(ownEnvironment.length));
      const field = this.nodeAt(path)?.parent;
      const fieldPath = field?.kind === "TableField" ? this.paths.ofWrite(field) : undefined;
      if (fieldPath) found.add(fieldPath);
      const dot = path.lastIndexOf(".");
      if (dot < 0 || path[0] !== "#" || depth === 0) continue;
      const owner = path.slice(0, dot);
      for (const address of this.addressesOf([owner, ...this.instancesOf(owner)], depth - 1)) {
        found.add(address + path.slice(dot));
      }
    }
    return [...found].slice(0, MAX_ADDRESSES);
  }

  /** The fields of a constructor by key, positional ones by their position. */
  fieldsOf(table: TableExpr): Members {
    const { fields } = table;
    const known = this.fieldsById.get(table.id);
    if (known?.of === fields) return known.byKey;
    const byKey = new Map<MemberKey, TableField[]>();
    let position = 0;
    for (const field of fields) {
      const key = field.name || field.key ? keyOf(field) : ++position;
      if (key !== undefined) append(byKey, key, field);
    }
    this.fieldsById.set(table.id, { of: fields, byKey });
    return byKey;
  }

  /** The path of the table that a metatable makes lookups fall back to: its `__index`, or else itself. */
  prototypePath(metatable: Expr): Path | undefined {
    const path = this.paths.of(metatable);
    const index = path && this.writesAt(path, "__index")[0];
    const value = index ? storedValue(index) : undefined;
    return (value && this.paths.of(value)) ?? path;
  }

  /** Called when an edit removes a unit that sets a metatable or an `__index`, so the instances must be found again. */
  strike(): void {
    this.areInstancesStale = true;
  }

  /** Call it once an edit's units are all indexed. */
  refresh(): void {
    const old = this.instances;
    if (!old || !this.areInstancesStale) return;
    const now = (this.instances = this.findInstances());
    for (const path of new Set([...old.keys(), ...now.keys()])) {
      if (!haveSameItems(old.get(path) ?? [], now.get(path) ?? [])) this.instanceInputs.touch(path);
    }
  }

  private findInstances(): Map<Path, Path[]> {
    const instances = new Map<Path, Path[]>();
    this.areInstancesStale = false;
    for (const path of this.metatableCalls.keys()) {
      for (const call of this.metatableCalls.get(path)) {
        // At the top of a file the same call makes a subclass, whose members are not its parent's.
        const prototype = this.scopes.bodyOf(call).kind === "Function" && this.prototypePath(call.args[1]!);
        if (prototype && prototype !== path && path[0] === "#") append(instances, prototype, path);
      }
    }
    return instances;
  }

  private add(unit: Unit): void {
    const { scopes, builtins } = this;
    const writes = writesIn(scopes, builtins, unit);
    for (const write of writes) this.addWrite(write);
    for (const call of unit.nodesOf("Call")) if (takesTable(call.args)) this.addCall(call);
    for (const statement of unit.nodesOf("Return")) {
      if (scopes.bodyOf(statement) === scopes.chunk) this.addStore(statement, statement.values[0], MODULE_PATH);
    }
    if (!unit.list) return;
    const isIndex = (write: Write): boolean => keyOf(write) === "__index";
    const setsMetatable = ({ callee }: CallExpr): boolean => builtins.nameOf(callee) === "setmetatable";
    if (writes.some(isIndex) || unit.nodesOf("TableField").some(isIndex) || unit.nodesOf("Call").some(setsMetatable)) {
      this.areInstancesStale = true;
      unit.onRemoval<void>(this, undefined);
    }
  }

  private addWrite(write: Write): void {
    const key = keyOf(write);
    const owner = this.paths.ownerOf(write);
    if (key === undefined) {
      if (owner && (write.kind === "Index" || write.kind === "Call")) this.dynamicWrites.add(owner, write);
      this.addStore(write, storedValue(write), owner && elementPath(owner));
      return;
    }
    if (owner && key !== "") this.membersOf(owner).add(key, write);
    const value = storedValue(write);
    // A local shares the path of its first value, so only the `b` of `local x = a or b` needs recording.
    const needsRecord = owner !== undefined || value?.kind === "Binary";
    if (value && needsRecord && key !== "__index") this.addStore(write, value, this.paths.ofWrite(write));
  }

  private membersOf(owner: Path): Ledger<MemberKey, Write> {
    let members = this.assigned.get(owner);
    if (!members) {
      this.assigned.set(owner, (members = new Ledger(this.units)));
      this.unassigned.touch(owner);
    }
    return members;
  }

  private addStore(store: Node, value: Expr | undefined, place: Path | undefined): void {
    if (!value || !place) return;
    const expr = unwrap(value);
    const stored = expr.kind === "Binary" && expr.operator === "or" ? expr.right : expr;
    const path = this.paths.of(stored);
    if (!path || path === place) return;
    this.stores.add(path, store);
    this.placeById.set(store.id, place);
  }

  private addCall(call: CallExpr): void {
    const name = this.builtins.nameOf(call.callee);
    const path = name === "setmetatable" || name === "table.insert" ? this.paths.of(call.args[0]!) : undefined;
    if (!path) return;
    if (name === "setmetatable") {
      this.metatableCalls.add(path, call);
      return;
    }
    this.dynamicWrites.add(path, call);
    this.addStore(call, call.args.at(-1), elementPath(path));
  }
}
