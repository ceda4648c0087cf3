/**
 * Which declaration each name means.
 *
 * A variable is visible over a span of text, and such spans nest. So names are resolved by one sweep over the
 * offsets, with no walk of the tree and no recursion.
 */
import type {
  Binding,
  Block,
  Chunk,
  FunctionExpr,
  GotoStatement,
  LabelStatement,
  NameExpr,
  Node,
  ReturnStatement,
} from "../syntax/ast.ts";
import { isAssigned, isTarget, type Target } from "./assignments.ts";

/** A function, or the main chunk. */
export type Body = FunctionExpr | Chunk;

export interface Variable {
  readonly binding: Binding;
  readonly name: string;
  /** `global` is a Lua 5.5 declaration: it hides outer locals, and its uses count as globals. */
  readonly kind: "local" | "function" | "parameter" | "self" | "varargs" | "loop" | "global";
  readonly body: Body;
  readonly visibleFrom: number;
  readonly visibleTo: number;
  /** The variable of the same name that this one hides. */
  shadows: Variable | undefined;
  readonly reads: NameExpr[];
  /** Assignments after the declaration. */
  readonly writes: NameExpr[];
  /** Some function other than its own assigns it, so any call may change it. */
  isAssignedInClosure: boolean;
}

export class Scopes {
  /** In the order in which they become visible. */
  readonly variables: Variable[] = [];
  /** Reads and writes of names that no local declares. */
  readonly globals: NameExpr[] = [];
  /** The left side of every assignment and function statement, in source order. */
  readonly targets: Target[] = [];
  private readonly variableById: (Variable | undefined)[];
  private readonly bodyById: Body[];
  private readonly returnsByBody = new Map<Body, ReturnStatement[]>();
  private readonly labelsByBlock = new Map<Node | undefined, Map<string, LabelStatement>>();
  private readonly environments = new Map<NameExpr, Variable>();

  constructor(readonly chunk: Chunk) {
    this.variableById = new Array(chunk.nodes.length);
    this.bodyById = new Array(chunk.nodes.length);
    const names: NameExpr[] = [];
    for (const node of chunk.nodes) {
      const { parent } = node;
      const body = !parent ? chunk : parent.kind === "Function" ? parent : this.bodyById[parent.id]!;
      this.bodyById[node.id] = body;
      this.collect(node, body, names);
    }
    this.variables.sort((left, right) => left.visibleFrom - right.visibleFrom);
    this.targets.sort(byStart);
    this.resolve(names.sort(byStart));
  }

  /** Undefined for a global. */
  variableOf(node: NameExpr | Binding): Variable | undefined {
    return this.variableById[node.id];
  }

  /** The function around a node. */
  bodyOf(node: Node): Body {
    return this.bodyById[node.id]!;
  }

  returnsOf(body: Body): readonly ReturnStatement[] {
    return this.returnsByBody.get(body) ?? [];
  }

  /** The local `_ENV` in which a global name is looked up, if there is one. */
  environmentOf(name: NameExpr): Variable | undefined {
    return this.environments.size === 0 ? undefined : this.environments.get(name);
  }

  labelOf(jump: GotoStatement): LabelStatement | undefined {
    for (let node = jump.parent; node && node.kind !== "Function"; node = node.parent) {
      const label = this.labelsByBlock.get(node)?.get(jump.label.text);
      if (label) return label;
    }
    return undefined;
  }

  /** The locals that code at an offset can name, by name. */
  visibleAt(offset: number): Map<string, Variable> {
    const visible = new Map<string, Variable>();
    for (const variable of this.variables) {
      if (variable.visibleFrom > offset) break;
      if (offset > variable.visibleTo) continue;
      if (variable.kind === "global") visible.delete(variable.name);
      else visible.set(variable.name, variable);
    }
    return visible;
  }

  /** The local that a name would mean at an offset. */
  lookUp(name: string, offset: number): Variable | undefined {
    const found = this.variables.findLast(
      (each) => each.name === name && each.visibleFrom <= offset && offset <= each.visibleTo,
    );
    return found?.kind === "global" ? undefined : found;
  }

  private collect(node: Node, body: Body, names: NameExpr[]): void {
    switch (node.kind) {
      case "Name":
        names.push(node);
        break;
      case "Binding":
        this.declare(node, body);
        break;
      case "Assign":
        for (const target of node.targets) if (isTarget(target)) this.targets.push(target);
        break;
      case "FunctionStatement":
        this.targets.push(node.target);
        break;
      case "Return":
        append(this.returnsByBody, body, node);
        break;
      case "Label": {
        const labels = this.labelsByBlock.get(node.parent) ?? new Map<string, LabelStatement>();
        this.labelsByBlock.set(node.parent, labels.set(node.name.text, node));
      }
    }
  }

  private declare(binding: Binding, body: Body): void {
    const [kind, visibleFrom, visibleTo] = reachOf(binding);
    const variable: Variable = {
      binding,
      name: binding.text,
      kind,
      body,
      visibleFrom,
      visibleTo,
      shadows: undefined,
      reads: [],
      writes: [],
      isAssignedInClosure: false,
    };
    this.variables.push(variable);
    if (kind !== "global") this.variableById[binding.id] = variable;
  }

  private resolve(names: readonly NameExpr[]): void {
    const visible = new Map<string, Variable | undefined>();
    const open: Variable[] = [];
    const closeBefore = (offset: number): void => {
      while (open.length > 0 && open[open.length - 1]!.visibleTo < offset) {
        const closed = open.pop()!;
        visible.set(closed.name, closed.shadows);
      }
    };
    let next = 0;
    const openUpTo = (offset: number): void => {
      for (; next < this.variables.length && this.variables[next]!.visibleFrom <= offset; next++) {
        const variable = this.variables[next]!;
        closeBefore(variable.visibleTo);
        variable.shadows = visible.get(variable.name);
        visible.set(variable.name, variable);
        open.push(variable);
      }
    };
    for (const name of names) {
      openUpTo(name.start);
      closeBefore(name.end);
      const variable = visible.get(name.text);
      if (variable && variable.kind !== "global" && !declaresGlobal(name)) {
        this.variableById[name.id] = variable;
        const isWrite = isAssigned(name);
        (isWrite ? variable.writes : variable.reads).push(name);
        if (isWrite && this.bodyOf(name) !== variable.body) variable.isAssignedInClosure = true;
      } else if (name.text !== "") {
        this.globals.push(name);
        const environment = visible.get("_ENV");
        if (environment) this.environments.set(name, environment);
      }
    }
    openUpTo(Number.POSITIVE_INFINITY);
  }
}

function reachOf(binding: Binding): [kind: Variable["kind"], from: number, to: number] {
  const parent = binding.parent!;
  switch (parent.kind) {
    case "Function": {
      const kind = parent.self === binding ? "self" : parent.vararg?.binding === binding ? "varargs" : "parameter";
      return [kind, parent.body.start, parent.body.end];
    }
    case "NumericFor":
    case "GenericFor":
      return ["loop", parent.body.start, parent.body.end];
    case "LocalFunction":
      return ["function", binding.start, endOfScope(parent.parent as Block)];
    default:
      return [parent.kind === "Global" ? "global" : "local", parent.end, endOfScope(parent.parent as Block)];
  }
}

/** The condition of `repeat` still sees the locals of its body. */
function endOfScope(block: Block): number {
  return block.parent?.kind === "Repeat" ? block.parent.end : block.end;
}

function declaresGlobal({ parent }: NameExpr): boolean {
  return parent?.kind === "FunctionStatement" && parent.declaresGlobal;
}

function byStart(left: Node, right: Node): number {
  return left.start - right.start;
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
