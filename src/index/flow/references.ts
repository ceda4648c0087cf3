/** The things that flow follows: variables, globals, and paths of members from them. */
import type { Expr, NameExpr } from "../../syntax/ast.ts";
import { keyOf, type MemberKey } from "../assignments.ts";
import type { Scopes, Variable } from "../scopes.ts";
import type { Flow } from "./graph.ts";

/** Longer paths are not narrowed, which keeps a chain of any length cheap. */
const MAX_DEPTH = 8;

export class Reference {
  /** The version in the current state; undefined where nothing has changed it. */
  current: Flow | undefined = undefined;
  /** For a variable, the version that its declaration makes. */
  initial: Flow | undefined = undefined;
  /** The last version made for reading this one from inside a closure, kept so that equal reads share it. */
  captured: Flow | undefined = undefined;
  children: Map<MemberKey | Reference, Reference> | undefined = undefined;
  /** The paths that have this one for a key, which name something else once it changes. */
  indexed: Reference[] | undefined = undefined;
  readonly depth: number;

  constructor(
    /** The variable at the root; undefined under a global. */
    readonly variable: Variable | undefined,
    readonly parent: Reference | undefined,
    /** A member's key, or a root's name. */
    readonly key: MemberKey | Expr,
    /** For a global, some use of it. */
    readonly use: NameExpr | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

export class References {
  private readonly variables: (Reference | undefined)[] = [];
  private readonly globals = new Map<string, Reference>();

  constructor(private readonly scopes: Scopes) {
    this.variables.length = scopes.chunk.nodes.length;
  }

  ofVariable(variable: Variable): Reference {
    this.variables[variable.binding.id] ??= new Reference(variable, undefined, variable.name, undefined);
    return this.variables[variable.binding.id]!;
  }

  ofGlobal(name: string, use: NameExpr | undefined): Reference {
    let reference = this.globals.get(name);
    if (!reference) this.globals.set(name, (reference = new Reference(undefined, undefined, name, use)));
    return reference;
  }

  /** With `creates` false, only what flow has already met is found, and a plain read allocates nothing. */
  of(expr: Expr, creates: boolean, depth: number = 0): Reference | undefined {
    if (depth > MAX_DEPTH) return undefined;
    switch (expr.kind) {
      case "Name": {
        const variable = this.scopes.variableOf(expr);
        if (variable) return this.ofVariable(variable);
        return creates ? this.ofGlobal(expr.text, expr) : this.globals.get(expr.text);
      }
      case "Paren":
        return this.of(expr.inner, creates, depth + 1);
      case "Member":
      case "Index": {
        const parent = this.of(expr.object, creates, depth + 1);
        if (!parent || (!creates && !parent.children)) return undefined;
        const key = keyOf(expr);
        if (key !== undefined) return creates ? this.child(parent, key, key) : parent.children?.get(key);
        const index = expr.kind === "Index" ? this.ofKey(expr.key, creates, depth + 1) : undefined;
        if (!index || expr.kind !== "Index") return undefined;
        const known = parent.children?.get(index);
        if (known || !creates) return known;
        const element = this.child(parent, index, expr.key);
        index.indexed ??= [];
        index.indexed.push(element);
        return element;
      }
      default:
        return undefined;
    }
  }

  /** `#list` and `index + 1` count as members of their operand, so that they are forgotten with it. */
  private ofKey(key: Expr, creates: boolean, depth: number): Reference | undefined {
    const isLength = key.kind === "Unary" && key.operator === "#";
    const isOffset = key.kind === "Binary" && "+-".includes(key.operator) && key.right.kind === "Number";
    if (!isLength && !isOffset) return this.of(key, creates, depth);
    if (depth > MAX_DEPTH) return undefined;
    const operand = this.ofKey(key.kind === "Unary" ? key.operand : key.left, creates, depth + 1);
    const step = key.kind === "Binary" && key.right.kind === "Number" ? ` ${key.operator}${key.right.value}` : " #";
    return operand && (creates ? this.child(operand, step, step) : operand.children?.get(step));
  }

  child(parent: Reference, identity: MemberKey | Reference, key: MemberKey | Expr): Reference {
    parent.children ??= new Map();
    let child = parent.children.get(identity);
    if (!child) parent.children.set(identity, (child = new Reference(parent.variable, parent, key, undefined)));
    return child;
  }
}
