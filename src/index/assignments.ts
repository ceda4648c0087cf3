/** The many ways in which Lua stores a value, read through one set of functions. */
import type { Binding, CallExpr, Expr, IndexExpr, MemberExpr, NameExpr, Node, TableField } from "../syntax/ast.ts";
import type { DocComment } from "../syntax/doc-ast.ts";
import { unwrap } from "../syntax/walk.ts";
import type { Variable } from "./scopes.ts";

/** The key of a member: a name, or the number of a position. */
export type MemberKey = string | number;

/** What an assignment can have on its left. */
export type Target = NameExpr | MemberExpr | IndexExpr;

/** A node that stores a value: a declared name, a target, a field of a constructor, or a call of `rawset`. */
export type Write = Binding | Target | TableField | CallExpr;

/** The `index`th result of `expr`. */
export interface Source {
  readonly expr: Expr;
  readonly index: number;
}

export function isTarget(node: Node): node is Target {
  return node.kind === "Name" || node.kind === "Member" || node.kind === "Index";
}

export function isAssigned(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "FunctionStatement") return parent.target === node;
  return parent?.kind === "Assign" && (parent.targets as readonly Node[]).includes(node);
}

/** Whether the expression can give any number of values. */
export function isMultiValued(expr: Expr): boolean {
  return expr.kind === "Call" || expr.kind === "Vararg" || (expr.kind === "Cast" && isMultiValued(expr.inner));
}

export function sourceAt(values: readonly Expr[], position: number): Source | undefined {
  const expr = values[position];
  if (expr) return { expr, index: 0 };
  const last = values.at(-1);
  return last && isMultiValued(last) ? { expr: last, index: position - values.length + 1 } : undefined;
}

/** The position of a write among the names or targets of its statement. */
export function positionOf(write: Write): number {
  const { parent } = write;
  if (parent?.kind === "Assign") return (parent.targets as readonly Node[]).indexOf(write);
  return parent && "bindings" in parent ? (parent.bindings as readonly Node[]).indexOf(write) : 0;
}

/** Undefined for parameters, loop variables, and names that are given no value. */
export function sourceOf(write: Write): Source | undefined {
  if (write.kind === "TableField") return { expr: write.value, index: 0 };
  if (write.kind === "Call") return sourceAt(write.args, 2);
  const statement = write.parent;
  switch (statement?.kind) {
    case "Local":
    case "Global":
    case "Assign":
      return sourceAt(statement.values, positionOf(write));
    case "LocalFunction":
    case "FunctionStatement":
      return { expr: statement.value, index: 0 };
    default:
      return undefined;
  }
}

/** The expression whose first value is stored. */
export function storedValue(write: Write): Expr | undefined {
  const source = sourceOf(write);
  return source?.index === 0 ? source.expr : undefined;
}

/** The value that a local is declared with, if it is never assigned again. */
export function lastingValue(variable: Variable): Expr | undefined {
  return variable.isReassigned ? undefined : storedValue(variable.binding);
}

/** The inverse of `storedValue`. */
export function writeOf(value: Expr): Write | undefined {
  const { parent } = value;
  switch (parent?.kind) {
    case "Local":
    case "Global":
      return parent.bindings[parent.values.indexOf(value)];
    case "Assign": {
      const target = parent.targets[parent.values.indexOf(value)];
      return target && isTarget(target) ? target : undefined;
    }
    case "LocalFunction":
      return parent.binding;
    case "FunctionStatement":
      return parent.value === value ? parent.target : undefined;
    case "TableField":
      return parent.value === value ? parent : undefined;
    default:
      return undefined;
  }
}

/** The comment on the statement or field of a write. A parameter's is its function's. */
export function docOfWrite(write: Write): DocComment | undefined {
  const holder = write.kind === "TableField" ? write : write.parent;
  return holder && "doc" in holder ? holder.doc : undefined;
}

/** The first write that a comment describes. */
export function describedWrite(doc: DocComment): Write | undefined {
  const node = doc.isAttached ? doc.parent : undefined;
  switch (node?.kind) {
    case "Local":
    case "Global":
      return node.bindings[0];
    case "Assign":
      return node.targets.find(isTarget);
    case "LocalFunction":
      return node.binding;
    case "FunctionStatement":
      return node.target;
    case "TableField":
      return node;
    default:
      return undefined;
  }
}

/** The value that a comment describes: the first that its statement stores or returns. */
export function describedValue(doc: DocComment): Expr | undefined {
  if (doc.isAttached && doc.parent?.kind === "Return") return doc.parent.values[0];
  const write = describedWrite(doc);
  return write && storedValue(write);
}

function constantKey(key: Expr | undefined): MemberKey | undefined {
  const literal = key && unwrap(key);
  return literal?.kind === "String" || literal?.kind === "Number" ? literal.value : undefined;
}

/** The name or constant key that a write stores under, or that an access reads. */
export function keyOf(node: Write): MemberKey | undefined {
  switch (node.kind) {
    case "Binding":
    case "Name":
      return node.text;
    case "Member":
      return node.name.text;
    case "Index":
      return constantKey(node.key);
    case "TableField":
      return node.name?.text ?? constantKey(node.key);
    case "Call":
      return constantKey(node.args[1]);
  }
}
