/** The keys for which an `__index` function gets to one of its statements. */
import { lastingValue, type Write } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Variable } from "../../index/variable.ts";
import type { Block, Expr, Node, Statement } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Located } from "../declarations/type-names.ts";
import { type Evaluator, isTable } from "./evaluator.ts";

/** The names that pass a test, each with the entry of a table that lets it through, if there is one. */
export interface Gate {
  readonly names: ReadonlyMap<string, Located<Write> | undefined>;
  /** No other name passes. */
  readonly isExact: boolean;
}

/** From the value of an expression back to the key that gives it. */
interface Inverse {
  readonly keyFor: (value: string) => string;
  readonly isExact: boolean;
}

/** Tests and aliases that are followed into one another. */
const MAX_DEPTH = 12;

/** A pattern that takes a fixed start and end off a name, as `^get_(.+)$` does. */
const AFFIXES = /^(\^?)(\w*)\((?:\.|%[aw]|\[%[aw]_\]|\[_%[aw]\])[*+-]\)(\w*)(\$?)$/;

/** Stands for the key in a name that is made of it. */
const KEY_MARK = "?";

export class Gates {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly file: SourceFile,
    private readonly key: Variable,
  ) {}

  /** From the `if` around a node, or from an earlier statement that leaves. */
  before(node: Node): Gate | undefined {
    for (let inner = node; inner.parent && inner.kind !== "Function"; inner = inner.parent) {
      const outer = inner.parent;
      const condition = outer.kind === "IfClause" ? outer.condition : undefined;
      const gate = outer.kind === "Block" ? this.earlierIn(outer, inner) : condition && this.of(condition, true);
      if (gate) return gate;
    }
    return undefined;
  }

  /** The names for which an expression may be truthy, or else falsy. */
  of(wrapped: Expr, truth: boolean, depth: number = MAX_DEPTH): Gate | undefined {
    const expr = this.resolve(wrapped);
    if (depth === 0) return undefined;
    if (expr.kind === "Unary") return expr.operator === "not" ? this.of(expr.operand, !truth, depth - 1) : undefined;
    if (expr.kind === "Index") return truth ? this.ofLookup(expr.object, expr.key) : undefined;
    if (expr.kind !== "Binary") return undefined;
    const { left, operator, right } = expr;
    if (operator === "==" || operator === "~=") {
      const isEqual = truth === (operator === "==");
      if (right.kind === "Nil") return isEqual ? undefined : this.of(left, true, depth - 1);
      return isEqual ? (this.ofEquality(left, right) ?? this.ofEquality(right, left)) : undefined;
    }
    if (operator !== "and" && operator !== "or") return undefined;
    const [first, second] = [left, right].map((operand) => this.of(operand, truth, depth - 1));
    if (truth === (operator === "and")) return first ?? second;
    if (!first || !second) return undefined;
    return { names: new Map([...first.names, ...second.names]), isExact: first.isExact && second.isExact };
  }

  /** The names for which `require("package." .. key)` finds a module. Other folders may have more. */
  ofLoad(value: Expr): Gate | undefined {
    const { evaluator, file } = this;
    const { db } = evaluator;
    const call = this.resolve(value);
    const isRequire = call.kind === "Call" && db.modelOf(file).builtins.nameOf(call.callee) === "require";
    const name = isRequire ? call.args[0] : undefined;
    const template =
      name && evaluator.holding([[this.key, { value: KEY_MARK }]], () => evaluator.templateOf(file, name));
    if (!template?.endsWith(`.${KEY_MARK}`)) return undefined;
    const folder = template.slice(0, -KEY_MARK.length);
    const parts = db.tables.moduleParts.get(folder).filter((part) => resolveModule(db, folder + part, file));
    return { names: new Map(parts.map((part) => [part, undefined])), isExact: false };
  }

  private earlierIn({ statements }: Block, node: Node): Gate | undefined {
    for (const statement of statements) {
      if (statement === node) break;
      const [clause] = statement.kind === "If" ? statement.clauses : [];
      const isExit = clause?.condition && this.leaves(clause.body.statements.at(-1));
      const asserted = this.argumentOf("assert", statement);
      const gate = isExit ? this.of(clause.condition!, false) : asserted && this.of(asserted, true);
      if (gate) return gate;
    }
    return undefined;
  }

  private leaves(statement: Statement | undefined): boolean {
    return statement !== undefined && (statement.kind === "Return" || !!this.argumentOf("error", statement));
  }

  private argumentOf(name: string, statement: Statement): Expr | undefined {
    const call =
      statement.kind === "Local" ? statement.values[0] : statement.kind === "ExprStatement" && statement.expr;
    const { builtins } = this.evaluator.db.modelOf(this.file);
    return call && call.kind === "Call" && builtins.nameOf(call.callee) === name ? call.args[0] : undefined;
  }

  private ofLookup(object: Expr, key: Expr): Gate | undefined {
    const { evaluator } = this;
    const inverse = this.inverseOf(key);
    const table = inverse && evaluator.constantOf(this.file, object);
    if (!inverse || !isTable(table)) return undefined;
    const { tables } = evaluator.db.modelOf(table.file);
    const inherits = evaluator.addressesOf(table).some((path) => tables.metatableCallsAt(path).length > 0);
    const keys = evaluator.keysOf(table).filter((each) => typeof each === "string");
    return {
      names: new Map(keys.map((each) => [inverse.keyFor(each), evaluator.writesOf(table, each)[0]])),
      isExact: inverse.isExact && !inherits && evaluator.isListed(table),
    };
  }

  private ofEquality(subject: Expr, constant: Expr): Gate | undefined {
    const inverse = constant.kind === "String" ? this.inverseOf(subject) : undefined;
    if (!inverse || constant.kind !== "String") return undefined;
    return { names: new Map([[inverse.keyFor(constant.value), undefined]]), isExact: inverse.isExact };
  }

  private inverseOf(wrapped: Expr, depth: number = MAX_DEPTH): Inverse | undefined {
    const { evaluator, file } = this;
    const expr = this.resolve(wrapped);
    if (expr.kind === "Name") {
      const isKey = evaluator.db.modelOf(file).scopes.variableOf(expr) === this.key;
      return isKey ? { keyFor: (value) => value, isExact: true } : undefined;
    }
    const call = expr.kind === "Call" && depth > 0 ? evaluator.stringCallOf(file, expr) : undefined;
    const [subject, pattern] = call?.args ?? [];
    const inner = subject && this.inverseOf(subject, depth - 1);
    if (!call || !inner) return undefined;
    // Any mixture of cases would pass, and the other case is the one that is meant.
    if (call.name === "upper") return { keyFor: (value) => inner.keyFor(value.toLowerCase()), isExact: false };
    if (call.name === "lower") return { keyFor: (value) => inner.keyFor(value.toUpperCase()), isExact: false };
    const affixes = call.name === "match" && pattern?.kind === "String" ? AFFIXES.exec(pattern.value) : null;
    if (!affixes) return undefined;
    const [whole, start, prefix, suffix, end] = affixes;
    const isAnchored = start !== "" && (end !== "" || /\(\.[*+]\)$/.test(whole));
    return { keyFor: (value) => inner.keyFor(prefix + value + suffix!), isExact: inner.isExact && isAnchored };
  }

  /** Sees through the locals that are never assigned again. */
  resolve(wrapped: Expr): Expr {
    const { scopes } = this.evaluator.db.modelOf(this.file);
    let expr = unwrap(wrapped);
    for (let depth = 0; depth < MAX_DEPTH && expr.kind === "Name"; depth++) {
      const variable = scopes.variableOf(expr);
      const value = variable && lastingValue(variable);
      if (!value) break;
      expr = unwrap(value);
    }
    return expr;
  }
}
