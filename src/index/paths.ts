/**
 * Paths: the syntactic names of tables.
 *
 * Lua adds members to a table from anywhere, so "who writes to this table?" must be answerable without inferring
 * the workspace. Each write is filed under the path of its owner, with locals seen through: a root and some names.
 *
 * - `G` is the global table, and `E(busted)` the globals of an environment.
 * - `R(a.b)` is what `require("a.b")` gives, and `M` is what this file returns.
 * - `#12` is the table made by the node with that id, or held by it. Only the first two kinds leave the file.
 *
 * The name `[]` stands for every element, so that `grid[y] = {}` and `grid[y][x] = 0` speak of one table.
 */

import type { CallExpr, Expr, FunctionExpr, NameExpr, Node } from "../syntax/ast.ts";
import { unwrap } from "../syntax/walk.ts";
import { isTarget, keyOf, storedValue, type Write, writeOf } from "./assignments.ts";
import type { Builtins } from "./builtins.ts";
import type { Scopes, Variable } from "./scopes.ts";
import { tagOf } from "./tags.ts";
import type { Unit } from "./units/unit.ts";

export type Path = string;

export const GLOBAL_PATH: Path = "G";
export const MODULE_PATH: Path = "M";

/** Names and aliases that are followed for one path. Past it, a local counts as holding a table of its own. */
export const MAX_PATH_STEPS = 12;

const PATH_FUNCTIONS = ["require", "setmetatable", "assert"];

export function environmentPath(environment: string): Path {
  return `E(${environment})`;
}

export function requirePath(moduleName: string): Path {
  return `R(${moduleName})`;
}

/** Whether it starts from what some `require` gives. */
export function isModulePath(path: Path): boolean {
  return path.startsWith("R(");
}

export function nodePath(node: Node): Path {
  return `#${node.id}`;
}

/**
 * The path of a table's elements. A shared table has none: what many files store in one registry differs too much to
 * merge.
 */
export function elementPath(owner: Path): Path | undefined {
  return isShared(owner) ? undefined : `${owner}.[]`;
}

export function isShared(path: Path): boolean {
  return path[0] !== "#" && path[0] !== MODULE_PATH;
}

export class Paths {
  /** The constant name given to `module`. */
  readonly declaredModule: string | undefined;
  private readonly environmentChange: Node | undefined;
  private readonly byVariable = new Map<Variable, Path>();

  constructor(
    private readonly scopes: Scopes,
    private readonly builtins: Builtins,
    /** Where this file's globals go. */
    readonly globalRoot: Path,
  ) {
    const change = scopes.chunk.body.statements.find((statement) => this.changesEnvironment(statement));
    this.environmentChange = change;
    const name = change?.kind === "ExprStatement" && change.expr.kind === "Call" ? change.expr.args[0] : undefined;
    this.declaredModule = name?.kind === "String" ? name.value : undefined;
    this.add(scopes.units.root.descendants());
  }

  /** Whether `module(...)` or `_ENV = ...` gives the rest of the file a table of its own for globals. */
  get hasOwnEnvironment(): boolean {
    return this.environmentChange !== undefined;
  }

  /** The path of that table. `module("a.b")` uses the global `a.b`, which any file may add to or declare again. */
  get ownEnvironment(): Path {
    return this.declaredModule ? `${this.globalRoot}.${this.declaredModule}` : nodePath(this.scopes.chunk);
  }

  isInOwnEnvironment(name: NameExpr): boolean {
    const change = this.environmentChange;
    const { units } = this.scopes;
    return change !== undefined && units.startOf(name) >= units.startOf(change) + change.end - change.start;
  }

  /** In source order, so that a chain of aliases is followed one step at a time. */
  add(units: readonly Unit[]): void {
    for (const variable of this.scopes.variablesOf(units)) this.ofVariable(variable);
  }

  forget(unit: Unit): void {
    for (const variable of this.scopes.variablesIn(unit)) this.byVariable.delete(variable);
  }

  /** False if the form of an expression rules a path out. */
  mayHavePath(wrapped: Expr): boolean {
    const expr = unwrap(wrapped);
    if (expr.kind === "Call") return PATH_FUNCTIONS.includes(this.builtins.tentativeNameOf(expr.callee) ?? "");
    return expr.kind === "Binary" ? expr.operator === "or" : expr.kind === "Table" || isTarget(expr);
  }

  of(wrapped: Expr, steps: number = MAX_PATH_STEPS): Path | undefined {
    const expr = unwrap(wrapped);
    if (steps === 0) return undefined;
    switch (expr.kind) {
      case "Name":
        return this.ofName(expr, steps - 1);
      case "Member":
      case "Index": {
        const key = keyOf(expr);
        const owner = this.of(expr.object, steps - 1);
        return owner && (typeof key === "string" ? `${owner}.${key}` : elementPath(owner));
      }
      case "Table":
        return nodePath(expr);
      case "Call":
        return this.ofCall(expr, steps - 1);
      case "Binary": {
        if (expr.operator !== "or") return undefined;
        const left = this.of(expr.left, steps - 1);
        return left && isShared(left) ? left : (this.of(expr.right, steps - 1) ?? left);
      }
      default:
        return undefined;
    }
  }

  /** The path of what a write stores. */
  ofWrite(write: Write): Path | undefined {
    if (write.kind === "Binding") {
      const variable = this.scopes.variableOf(write);
      return variable ? this.ofVariable(variable) : `${this.globalRoot}.${write.text}`;
    }
    if (write.kind !== "TableField" && write.kind !== "Call") return this.of(write);
    const key = keyOf(write);
    const owner = this.ownerOf(write);
    return owner && key !== undefined ? `${owner}.${key}` : undefined;
  }

  /** The path of the table that a write stores into; undefined for a local. */
  ownerOf(write: Write): Path | undefined {
    switch (write.kind) {
      case "Binding":
        return this.scopes.variableOf(write) ? undefined : this.globalRoot;
      case "Name":
        return this.scopes.variableOf(write) ? undefined : this.environmentOf(write);
      case "TableField":
        return nodePath(write.parent!);
      case "Call":
        return write.args[0] && this.of(write.args[0]);
      default:
        return this.of(write.object);
    }
  }

  /** The table in which a global name is looked up. */
  environmentOf(name: NameExpr, steps: number = MAX_PATH_STEPS): Path {
    const local = this.scopes.environmentOf(name);
    if (local) return this.ofVariable(local, steps);
    return this.isInOwnEnvironment(name) ? this.ownEnvironment : this.globalRoot;
  }

  /** The table that a function is a method of, if its first parameter stands for that table or an instance of it. */
  receiverOf(func: FunctionExpr): Expr | undefined {
    const write = writeOf(func);
    const table = write?.kind === "TableField" ? write.parent : undefined;
    const call = table?.parent;
    // `setmetatable(Class, { __call = function(class) ... end })`
    if (call?.kind === "Call" && call.args[1] === table && this.builtins.nameOf(call.callee) === "setmetatable") {
      return call.args[0];
    }
    if (!func.self && func.parameters[0]?.text !== "self") return undefined;
    return write?.kind === "Member" ? write.object : table?.kind === "Table" ? table : undefined;
  }

  private ofVariable(variable: Variable, steps: number = MAX_PATH_STEPS): Path {
    let path = this.byVariable.get(variable);
    if (path === undefined) {
      // Set first, since a later assignment may mention the variable itself.
      path = nodePath(variable.binding);
      this.byVariable.set(variable, path);
      const value = this.firstValueOf(variable);
      const aliased = value && this.of(value, steps);
      if (aliased && aliased.length < MAX_PATH_LENGTH) this.byVariable.set(variable, (path = aliased));
    }
    return path;
  }

  /** The value whose path a variable takes. */
  firstValueOf(variable: Variable): Expr | undefined {
    const { binding, kind } = variable;
    const func = binding.parent;
    if (func?.kind === "Function") {
      const receiver = binding === (func.self ?? func.parameters[0]) ? this.receiverOf(func) : undefined;
      // `opts = opts or {}`
      return receiver ?? (variable.writes.length === 1 ? storedValue(variable.writes[0]!) : undefined);
    }
    if (kind !== "local") return undefined;
    const initial = storedValue(binding);
    return initial && initial.kind !== "Nil" ? initial : variable.writes[0] && storedValue(variable.writes[0]);
  }

  private ofName(name: NameExpr, steps: number): Path {
    const variable = this.scopes.variableOf(name);
    if (variable) return this.ofVariable(variable, steps);
    if (this.builtins.nameOf(name) === "_G") return GLOBAL_PATH;
    const environment = this.environmentOf(name, steps);
    const isEnvironment = name.text === "_ENV" || (name.text === "_M" && environment !== this.globalRoot);
    if (isEnvironment) return environment;
    const isModuleRoot = environment === this.ownEnvironment && name.text === this.declaredModule?.split(".")[0];
    return `${isModuleRoot ? this.globalRoot : environment}.${name.text}`;
  }

  private ofCall(call: CallExpr, steps: number): Path | undefined {
    const [first] = call.args;
    if (!first) return undefined;
    switch (this.builtins.nameOf(call.callee)) {
      case "require":
        return first.kind === "String" ? requirePath(first.value) : undefined;
      case "setmetatable":
      case "assert":
        return this.of(first, steps);
      default:
        return undefined;
    }
  }

  changesEnvironment(statement: Node): boolean {
    if (statement.kind === "ExprStatement") {
      const { expr } = statement;
      return (
        expr.kind === "Call" && expr.callee.kind === "Name" && this.builtins.tentativeNameOf(expr.callee) === "module"
      );
    }
    const target = statement.kind === "Assign" ? statement.targets[0] : undefined;
    // An annotated `_ENV` is being declared, as the standard definitions do.
    const isDeclaration = statement.kind === "Assign" && tagOf(statement.doc, "TypeTag") !== undefined;
    return target?.kind === "Name" && target.text === "_ENV" && !isDeclaration && !this.scopes.variableOf(target);
  }
}

/** A chain of locals that each go one member deeper must not build ever longer paths. */
export const MAX_PATH_LENGTH = 200;
