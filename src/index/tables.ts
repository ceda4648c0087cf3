/** What one file does to tables, filed by path: the members that it writes, and the metatables that it sets. */
import type { CallExpr, Expr, IndexExpr, Node, TableExpr, TableField } from "../syntax/ast.ts";
import { unwrap } from "../syntax/walk.ts";
import { keyOf, type MemberKey, storedValue, type Write } from "./assignments.ts";
import type { Builtins } from "./builtins.ts";
import { elementPath, MODULE_PATH, nodePath, type Path, type Paths } from "./paths.ts";
import { append, type Scopes } from "./scopes.ts";

export type Members = ReadonlyMap<MemberKey, readonly Write[]>;

/** A store under a key that is not constant: `t[k] = v`, `rawset(t, k, v)` or `table.insert(t, v)`. */
export type DynamicWrite = IndexExpr | CallExpr;

/** Tables that refer to each other have endless paths; the useful ones are the shortest. */
const MAX_ADDRESSES = 24;

const NO_MEMBERS: Members = new Map();

export class Tables {
  /** Writes by assignment, by the path of their owner. The fields of constructors are indexed on demand. */
  readonly assigned = new Map<Path, Map<MemberKey, Write[]>>();
  readonly requiredModules = new Set<string>();
  /** Every member name that this file gives a value, on whatever table. */
  readonly writtenNames = new Set<string>();
  private readonly dynamicWrites = new Map<Path, DynamicWrite[]>();
  private readonly metatableCalls = new Map<Path, CallExpr[]>();
  /** From the path of a table to the paths that it is stored under. */
  private readonly storedAt = new Map<Path, Path[]>();
  private readonly constructorFields = new Map<TableExpr, Members>();
  private instances: Map<Path, Path[]> | undefined;

  constructor(
    private readonly scopes: Scopes,
    private readonly paths: Paths,
    builtins: Builtins,
  ) {
    for (const target of scopes.targets) this.addWrite(target);
    for (const binding of scopes.chunk.nodesOf("Binding")) if (storedValue(binding)) this.addWrite(binding);
    for (const call of scopes.chunk.nodesOf("Call")) this.addCall(call, builtins);
    for (const field of scopes.chunk.nodesOf("TableField")) this.addName(keyOf(field));
    for (const { values } of scopes.returnsOf(scopes.chunk)) this.addStore(values[0], MODULE_PATH);
    if (paths.ownEnvironmentFrom !== undefined) append(this.storedAt, nodePath(scopes.chunk), MODULE_PATH);
  }

  /** The members that this file gives the table at a path: in its constructor, then by assignment. */
  membersAt(path: Path): readonly Members[] {
    const node = this.nodeAt(path);
    const assigned = this.assigned.get(path) ?? NO_MEMBERS;
    return node?.kind === "Table" ? [this.fieldsOf(node), assigned] : [assigned];
  }

  dynamicWritesAt(path: Path): readonly DynamicWrite[] {
    return this.dynamicWrites.get(path) ?? [];
  }

  /** The calls of `setmetatable` on the table at a path. */
  metatableCallsAt(path: Path): readonly CallExpr[] {
    return this.metatableCalls.get(path) ?? [];
  }

  /** The node that a path consists of, if it has no names after it. */
  nodeAt(path: Path): Node | undefined {
    return path[0] === "#" ? this.scopes.chunk.nodes[Number(path.slice(1))] : undefined;
  }

  /** The paths of the tables that functions of this file make as instances of the table at a path. */
  instancesOf(path: Path): readonly Path[] {
    this.instances ??= this.findInstances();
    return this.instances.get(path) ?? [];
  }

  /** Every path under which the tables at these paths are known in this file, those themselves first. */
  addressesOf(paths: readonly Path[], depth: number = 3): Path[] {
    const found = new Set(paths);
    for (const path of found) {
      if (found.size >= MAX_ADDRESSES) break;
      for (const place of this.storedAt.get(path) ?? []) found.add(place);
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
    let fields = this.constructorFields.get(table);
    if (!fields) {
      const byKey = new Map<MemberKey, TableField[]>();
      let position = 0;
      for (const field of table.fields) {
        const key = field.name || field.key ? keyOf(field) : ++position;
        if (key !== undefined) append(byKey, key, field);
      }
      this.constructorFields.set(table, (fields = byKey));
    }
    return fields;
  }

  /** The path of the table that a metatable makes lookups fall back to: its `__index`, or else itself. */
  prototypePath(metatable: Expr): Path | undefined {
    const path = this.paths.of(metatable);
    const index = path && this.membersAt(path).flatMap((members) => members.get("__index") ?? [])[0];
    const value = index ? storedValue(index) : undefined;
    return (value && this.paths.of(value)) ?? path;
  }

  private findInstances(): Map<Path, Path[]> {
    const instances = new Map<Path, Path[]>();
    for (const [path, calls] of this.metatableCalls) {
      for (const call of calls) {
        // At the top of a file the same call makes a subclass, whose members are not its parent's.
        const prototype = this.scopes.bodyOf(call).kind === "Function" && this.prototypePath(call.args[1]!);
        if (prototype && prototype !== path && path[0] === "#") append(instances, prototype, path);
      }
    }
    return instances;
  }

  private addWrite(write: Write): void {
    const key = keyOf(write);
    const owner = this.paths.ownerOf(write);
    if (write.kind !== "Binding" && write.kind !== "Name") this.addName(key);
    if (key === undefined) {
      if (owner && (write.kind === "Index" || write.kind === "Call")) append(this.dynamicWrites, owner, write);
      this.addStore(storedValue(write), owner && elementPath(owner));
      return;
    }
    if (owner && key !== "") {
      const members = this.assigned.get(owner) ?? new Map<MemberKey, Write[]>();
      this.assigned.set(owner, members);
      append(members, key, write);
    }
    const value = storedValue(write);
    // A local has the path of its first value, so only an alternative to that needs recording.
    const needsRecord = owner !== undefined || value?.kind === "Binary";
    if (value && needsRecord && key !== "__index") this.addStore(value, this.paths.ofWrite(write));
  }

  private addStore(value: Expr | undefined, place: Path | undefined): void {
    if (!value || !place) return;
    const expr = unwrap(value);
    const stored = expr.kind === "Binary" && expr.operator === "or" ? expr.right : expr;
    const path = this.paths.of(stored);
    if (path && path !== place) append(this.storedAt, path, place);
  }

  private addName(key: MemberKey | undefined): void {
    if (typeof key === "string") this.writtenNames.add(key);
  }

  private addCall(call: CallExpr, builtins: Builtins): void {
    const required = builtins.requiredBy(call);
    if (required !== undefined) this.requiredModules.add(required);
    const [first, second] = call.args;
    if (!first || !second || first.kind === "String") return;
    const name = builtins.nameOf(call.callee);
    if (name === "rawset") this.addWrite(call);
    const calls = name === "setmetatable" ? this.metatableCalls : name === "table.insert" && this.dynamicWrites;
    const path = calls && this.paths.of(first);
    if (calls && path) append<Path, DynamicWrite>(calls, path, call);
    if (name === "table.insert" && path) this.addStore(call.args.at(-1), elementPath(path));
  }
}
