/**
 * Evaluates a Lua file that is plain data: assignments of literals and tables, `..`, `and`, `or` and `==`.
 *
 * Most rockspecs and `.luacheckrc` files are, and starting the sandbox costs more than the rest of a plan. Whatever
 * is not understood here makes the whole file go to the sandbox.
 */

import { syntaxProblemsOfTree } from "../../index/compiler/problems.ts";
import type { BinaryExpr, Expr, Statement, TableExpr } from "../../syntax/ast.ts";
import { DEFAULT_DIALECT } from "../../syntax/dialect.ts";
import { parse } from "../../syntax/parse.ts";
import { project } from "../../syntax/project.ts";
import { fieldsOf, type LuaRecord, type LuaValue, tableOf } from "./value.ts";

export interface Evaluation {
  readonly globals: LuaRecord;
  readonly returned: LuaValue;
}

type Value = undefined | boolean | number | string | Table;

class Table extends Map<string | number, Value> {
  /** Reading an absent key stores an empty table there. */
  growsOnRead = false;
}

/** With no loops, only doubling can make much of a small file. */
const MAX_STRING_LENGTH = 1_000_000;
const MAX_VALUES = 1_000_000;

class NotPlain extends Error {}

/** `growingTables` are predefined globals in which each key that is read springs up as a table. */
export function evaluatePlain(text: string, growingTables: readonly string[]): Evaluation | undefined {
  const tree = parse(text, DEFAULT_DIALECT);
  const chunk = project(tree);
  if (syntaxProblemsOfTree(tree).some(({ isDoc }) => !isDoc)) return undefined;
  try {
    return new Evaluator(growingTables).run(chunk.body.statements);
  } catch (error) {
    // A table that holds itself, or a very long chain, ends the stack.
    if (error instanceof NotPlain || error instanceof RangeError) return undefined;
    throw error;
  }
}

class Evaluator {
  private readonly globals = new Table();
  private readonly locals = new Table();
  private exported = 0;

  constructor(growingTables: readonly string[]) {
    for (const name of growingTables) this.globals.set(name, Object.assign(new Table(), { growsOnRead: true }));
  }

  run(statements: readonly Statement[]): Evaluation {
    let returned: Value;
    for (const statement of statements) {
      if (!("values" in statement)) throw new NotPlain();
      const values = statement.values.map((value) => this.evaluate(value));
      if (statement.kind === "Return") [returned] = values;
      else if (statement.kind === "Local") {
        for (const [index, { text }] of statement.bindings.entries()) this.locals.set(text, values[index]);
      } else if (statement.kind === "Assign" && statement.targets.length === 1) {
        const [table, key] = this.slotOf(statement.targets[0]!);
        table.set(key, values[0]);
      } else throw new NotPlain();
    }
    return { globals: fieldsOf(this.export(this.globals)), returned: this.export(returned) };
  }

  private evaluate(expr: Expr): Value {
    switch (expr.kind) {
      case "Nil":
        return undefined;
      case "Boolean":
      case "Number":
      case "String":
        return expr.value;
      case "Paren":
        return this.evaluate(expr.inner);
      case "Table":
        return this.construct(expr);
      case "Binary":
        return this.operate(expr);
      default: {
        const [table, key] = this.slotOf(expr);
        // It may be part of the standard library.
        if (table === this.globals && !table.has(key)) throw new NotPlain();
        if (table.growsOnRead && table.get(key) === undefined) table.set(key, new Table());
        return table.get(key);
      }
    }
  }

  private slotOf(expr: Expr): [table: Table, key: string | number] {
    if (expr.kind === "Name" && expr.text !== "_ENV") {
      return [this.locals.has(expr.text) ? this.locals : this.globals, expr.text];
    }
    if (expr.kind !== "Member" && expr.kind !== "Index") throw new NotPlain();
    const table = this.evaluate(expr.object);
    if (!(table instanceof Table)) throw new NotPlain();
    return [table, expr.kind === "Member" ? expr.name.text : this.keyOf(expr.key)];
  }

  private keyOf(expr: Expr): string | number {
    const key = this.evaluate(expr);
    if (typeof key !== "string" && typeof key !== "number") throw new NotPlain();
    return key;
  }

  private construct({ fields }: TableExpr): Table {
    const table = new Table();
    let position = 0;
    for (const { name, key, value } of fields) {
      table.set(name?.text ?? (key ? this.keyOf(key) : ++position), this.evaluate(value));
    }
    return table;
  }

  private operate({ left, operator, right }: BinaryExpr): Value {
    const first = this.evaluate(left);
    const isTrue = first !== undefined && first !== false;
    if (operator === "and") return isTrue ? this.evaluate(right) : first;
    if (operator === "or") return isTrue ? first : this.evaluate(right);
    const second = this.evaluate(right);
    if (operator === "==" || operator === "~=") return (first === second) === (operator === "==");
    if (operator !== ".." || typeof first !== "string" || typeof second !== "string") throw new NotPlain();
    if (first.length + second.length > MAX_STRING_LENGTH) throw new NotPlain();
    return first + second;
  }

  private export(value: Value): LuaValue {
    if (++this.exported > MAX_VALUES) throw new NotPlain();
    if (!(value instanceof Table)) return value;
    const entries = [...value].filter(([, item]) => item !== undefined);
    return tableOf(entries.map(([key, item]) => [key, this.export(item)]));
  }
}
