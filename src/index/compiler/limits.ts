/** How many locals a function may have in scope, and how many of the functions around it it may use. */
import type { Binding, Block, FunctionExpr, NameExpr, Node } from "../../syntax/ast.ts";
import type { Dialect, LuaVersion } from "../../syntax/dialect.ts";
import { hasLua51Grammar } from "../../syntax/features.ts";
import { forEachChild, unwrap } from "../../syntax/walk.ts";
import type { Body, Scopes, Variable } from "../scopes.ts";
import type { Unit } from "../units/unit.ts";
import type { Report } from "./variables.ts";

const MAX_LOCALS = 200;

/** The locals that the compiler adds for the state of a numeric and of a generic loop. */
const LOOP_LOCALS: Partial<Record<LuaVersion, readonly [number, number]>> = { "Lua 5.4": [3, 4], "Lua 5.5": [2, 3] };
const MOST_LOOP_LOCALS = 4;

/** A count of declarations clears nearly every function, so that few are walked. */
export function checkLimits(scopes: Scopes, unit: Unit, dialect: Dialect, report: Report): void {
  const maxUpvalues = hasLua51Grammar(dialect) ? 60 : 255;
  for (const body of [...unit.nodesOf("Chunk"), ...unit.nodesOf("Function")]) {
    const mayHaveTooMany = scopes.declarationCountOf(body) * (1 + MOST_LOOP_LOCALS) > MAX_LOCALS;
    const excess = mayHaveTooMany ? firstLocalTooMany(scopes, body, dialect) : undefined;
    const advice = "Group some in a table, or limit their scope with `do ... end`.";
    if (excess) report(excess, "local-limit", `A function can have ${MAX_LOCALS} locals in scope at once. ${advice}`);

    if (body.kind === "Chunk" || declarationsAround(scopes, body) < maxUpvalues) continue;
    const use = upvalueUsesOf(scopes, body, dialect)[maxUpvalues];
    const message = `A function can use ${maxUpvalues} locals of the functions around it. Group some in a table.`;
    if (use) report(use, "upvalue-limit", message);
  }
}

function declarationsAround(scopes: Scopes, func: FunctionExpr): number {
  let count = 0;
  for (let body: Body = func; body.kind === "Function"; )
    count += scopes.declarationCountOf((body = scopes.bodyOf(body)));
  return count;
}

function firstLocalTooMany(scopes: Scopes, body: Body, { version }: Dialect): Binding | undefined {
  const [numeric = 3, generic = 3] = LOOP_LOCALS[version] ?? [];
  const takesRoom = (binding: Binding | undefined): binding is Binding =>
    binding !== undefined && !(version === "Lua 5.5" && isFolded(scopes, scopes.variableOf(binding)));
  const search = (block: Block, outside: number, declared: readonly (Binding | undefined)[]): Binding | undefined => {
    let count = outside;
    const declare = (bindings: readonly (Binding | undefined)[]): Binding | undefined =>
      bindings.filter(takesRoom).find(() => ++count > MAX_LOCALS);
    let found = declare(declared);
    for (const statement of block.statements) {
      if (found) break;
      if (statement.kind === "Local") found = declare(statement.bindings);
      else if (statement.kind === "LocalFunction") found = declare([statement.binding]);
      else if (statement.kind === "NumericFor") found = search(statement.body, count + numeric, [statement.binding]);
      else if (statement.kind === "GenericFor") found = search(statement.body, count + generic, statement.bindings);
      else if (statement.kind === "If")
        for (const clause of statement.clauses) found ??= search(clause.body, count, []);
      else if ("body" in statement) found = search(statement.body, count, []);
    }
    return found;
  };
  return search(body.body, 0, body.kind === "Chunk" ? [] : [body.self, ...body.parameters, body.vararg?.binding]);
}

/** The first use of each upvalue. A function needs those of the functions inside it too. */
function upvalueUsesOf(scopes: Scopes, func: FunctionExpr, dialect: Dialect): NameExpr[] {
  const names: NameExpr[] = [];
  const bodies = new Set<Body>();
  const pending: Node[] = [func];
  const push = (child: Node): void => void (child.kind !== "DocComment" && pending.push(child));
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "Name") names.push(node);
    else forEachChild(node, push);
    if (node.kind === "Function") bodies.add(node);
  }
  // Since Lua 5.2 a global is a field of `_ENV`, which is the chunk's upvalue unless a local has that name.
  const firstUses = new Map<Variable | undefined, NameExpr>();
  for (const name of names.reverse()) {
    const local = scopes.variableOf(name);
    const variable = local ?? scopes.environmentOf(name);
    if ((!local && hasLua51Grammar(dialect)) || firstUses.has(variable)) continue;
    if (!variable || !(bodies.has(variable.body) || isFolded(scopes, variable))) firstUses.set(variable, name);
  }
  return [...firstUses.values()];
}

/** Links of `local b <const> = a` that are followed. */
const MAX_FOLDED_ALIASES = 64;

/** Whether the compiler inlines a constant. It errs towards yes, which can only hide a report. */
function isFolded(scopes: Scopes, first: Variable | undefined): boolean {
  let variable = first;
  for (let count = 0; count < MAX_FOLDED_ALIASES; count++) {
    const binding = variable?.binding;
    const local = binding?.attribute === "const" ? binding.parent : undefined;
    if (local?.kind !== "Local" || local.bindings.at(-1) !== binding) return false;
    const value = local.values.length === local.bindings.length ? unwrap(local.values.at(-1)!) : undefined;
    if (value?.kind !== "Name")
      return ["Nil", "Boolean", "Number", "String", "Unary", "Binary"].includes(value?.kind ?? "");
    variable = scopes.variableOf(value);
  }
  return true;
}
