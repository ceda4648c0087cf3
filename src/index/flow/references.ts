/** The things that flow follows: variables, globals, and paths of members from them. */

import type { Expr } from "../../syntax/ast.ts";
import { keyOf, type MemberKey } from "../assignments.ts";
import type { Scopes, Variable } from "../scopes.ts";
import type { Flow, Step } from "./version.ts";

/** Longer paths are not narrowed, which keeps a chain of any length cheap. */
const MAX_DEPTH = 8;

/** How a reference is got from its parent: by a constant key, by the value of another reference, or by a step. */
export type Link = MemberKey | Reference | { readonly step: Step };

export class Reference {
  /** The version in the current state; undefined where nothing has changed it. */
  current: Flow | undefined = undefined;
  /** For a variable, the version that its declaration makes. */
  initial: Flow | undefined = undefined;
  /** The last version made for reading it from inside a closure, and the list of that unit's, whose reads share it. */
  captured: Flow | undefined = undefined;
  capturedInto: readonly Flow[] | undefined = undefined;
  children: Map<MemberKey | Reference, Reference> | undefined = undefined;
  /** What stands for `this > 1` and the like. They are no members, since a call cannot change them. */
  comparisons: Map<string, Reference> | undefined = undefined;
  /** The paths that have this one for a key, which name something else once it changes. */
  indexed: Set<Reference> | undefined = undefined;
  /** Greater than that of its parent and of its key. */
  readonly depth: number;

  constructor(
    /** The variable at the root; undefined under a global. */
    readonly variable: Variable | undefined,
    readonly parent: Reference | undefined,
    /** For a root, its name. */
    readonly link: Link,
    /** For a global, the local `_ENV` that it is looked up in. */
    readonly environment?: Variable,
  ) {
    this.depth = parent ? Math.max(parent.depth, link instanceof Reference ? link.depth : 0) + 1 : 0;
  }
}

export class References {
  private readonly variables = new Map<Variable, Reference>();
  /** By their local `_ENV`, which most have none. */
  private readonly globals = new Map<Variable | undefined, Map<string, Reference>>();

  constructor(private readonly scopes: Scopes) {}

  ofVariable(variable: Variable): Reference {
    let reference = this.variables.get(variable);
    if (!reference) this.variables.set(variable, (reference = new Reference(variable, undefined, variable.name)));
    return reference;
  }

  ofGlobal(name: string, environment: Variable | undefined): Reference {
    const known = this.globals.get(environment) ?? new Map<string, Reference>();
    let reference = known.get(name);
    if (reference) return reference;
    this.globals.set(
      environment,
      known.set(name, (reference = new Reference(undefined, undefined, name, environment))),
    );
    return reference;
  }

  /**
   * With `creates` false, only what flow has already met is found, and a plain read allocates nothing.
   * What was met depends on edits, so one that is not found must count as one of which nothing is known.
   */
  of(expr: Expr, creates: boolean, depth: number = 0): Reference | undefined {
    if (depth > MAX_DEPTH) return undefined;
    switch (expr.kind) {
      case "Name": {
        const variable = this.scopes.variableOf(expr);
        if (variable) return this.ofVariable(variable);
        const environment = this.scopes.environmentOf(expr);
        return creates ? this.ofGlobal(expr.text, environment) : this.globals.get(environment)?.get(expr.text);
      }
      case "Paren":
        return this.of(expr.inner, creates, depth + 1);
      case "Member":
      case "Index": {
        const parent = this.of(expr.object, creates, depth + 1);
        if (!parent || (!creates && !parent.children)) return undefined;
        const key = keyOf(expr) ?? (expr.kind === "Index" ? this.ofKey(expr.key, creates, depth + 1) : undefined);
        return key === undefined ? undefined : creates ? this.child(parent, key) : parent.children?.get(key);
      }
      default:
        return undefined;
    }
  }

  child(parent: Reference, identity: MemberKey | Reference, link: Link = identity): Reference {
    parent.children ??= new Map();
    let child = parent.children.get(identity);
    if (child) return child;
    parent.children.set(identity, (child = new Reference(parent.variable, parent, link)));
    if (identity instanceof Reference) (identity.indexed ??= new Set()).add(child);
    return child;
  }

  /** `operand > 1` or `#operand > limit`, which is forgotten with its operands. */
  ofComparison(operand: Expr, operator: string, limit: Expr): Reference | undefined {
    const left = this.ofKey(operand, true, 0);
    if (!left) return undefined;
    const right = limit.kind === "Number" ? undefined : this.ofKey(limit, true, 0);
    if (!right && limit.kind !== "Number") return undefined;
    const key = ` ${operator}${limit.kind === "Number" ? limit.value : ""}`;
    let comparison = (left.comparisons ??= new Map()).get(key);
    if (!comparison) left.comparisons.set(key, (comparison = new Reference(left.variable, left, key)));
    return right ? this.child(comparison, right) : comparison;
  }

  /** For a variable that an edit has removed. */
  forget(variable: Variable): void {
    const reference = this.variables.get(variable);
    if (reference) unlink(reference);
    this.variables.delete(variable);
    this.globals.delete(variable);
  }

  /** `#list` and `index + 1` count as members of their operand, so that they are forgotten with it. */
  private ofKey(key: Expr, creates: boolean, depth: number): Reference | undefined {
    const step = stepOf(key);
    if (step === undefined || (key.kind !== "Unary" && key.kind !== "Binary")) return this.of(key, creates, depth);
    if (depth > MAX_DEPTH) return undefined;
    const operand = this.ofKey(key.kind === "Unary" ? key.operand : key.left, creates, depth + 1);
    return operand && (creates ? this.child(operand, ` ${step}`, { step }) : operand.children?.get(` ${step}`));
  }
}

function stepOf(key: Expr): Step | undefined {
  if (key.kind === "Unary") return key.operator === "#" ? "#" : undefined;
  if (key.kind !== "Binary" || key.right.kind !== "Number") return undefined;
  return key.operator === "+" ? key.right.value : key.operator === "-" ? -key.right.value : undefined;
}

/** Cuts the ties between a tree of references and the others, which may live much longer. */
function unlink(reference: Reference): void {
  if (reference.link instanceof Reference) reference.link.indexed?.delete(reference);
  for (const element of reference.indexed ?? []) {
    element.parent!.children!.delete(reference);
    unlink(element);
  }
  for (const child of reference.children?.values() ?? []) unlink(child);
  for (const comparison of reference.comparisons?.values() ?? []) unlink(comparison);
}
