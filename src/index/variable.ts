/** A declared name, and its uses. */
import type { Input } from "../query/memo.ts";
import type { Binding, Block, Chunk, FunctionExpr, NameExpr, Node } from "../syntax/ast.ts";
import { insertInOrder } from "./units/ledger.ts";
import type { Strikable, Unit } from "./units/unit.ts";
import type { Units } from "./units/units.ts";

/** A function, or the main chunk. */
export type Body = FunctionExpr | Chunk;

type Use = "read" | "write";

/**
 * Invariant: only its uses change. An edit of its declaration, or one that changes how it is assigned, makes a new
 * variable, and new nodes for all the code that names it.
 */
export class Variable implements Strikable<Use> {
  readonly name: string;
  /** `global` is a Lua 5.5 declaration: it hides outer locals, and its uses count as globals. */
  readonly kind: "local" | "function" | "parameter" | "self" | "varargs" | "loop" | "global";
  /** The variable of the same name that this one hides. */
  shadows: Variable | undefined = undefined;
  /** Some function other than its own assigns it, so any call may change it. */
  isAssignedInClosure = false;

  /** False once an edit has removed its declaration. Until that edit is taken in, other units may still name it. */
  isDeclared = true;

  private allReads: NameExpr[] = [];
  private allWrites: NameExpr[] = [];
  private inputs: Record<Use, Input<number>> | undefined = undefined;

  constructor(
    private readonly units: Units,
    private readonly declaration: Binding,
    readonly body: Body,
  ) {
    this.name = declaration.text;
    this.kind = kindOf(declaration);
  }

  get binding(): Binding {
    this.units.hold(this.declaration);
    return this.declaration;
  }

  get visibleFrom(): number {
    const { binding } = this;
    const holder = binding.parent!;
    return "body" in holder ? holder.body.start : this.kind === "function" ? binding.start : holder.end;
  }

  get visibleTo(): number {
    const holder = this.binding.parent!;
    if ("body" in holder) return holder.body.end;
    // The condition of `repeat` still sees the locals of its body.
    const block = holder.parent as Block;
    return block.parent?.kind === "Repeat" ? block.parent.end : block.end;
  }

  /** A file's module table is read by most of the file. To ask about only some reads, use `hasRead`. */
  get reads(): readonly NameExpr[] {
    this.dependOn("read");
    this.units.holdEach(this.allReads);
    return this.allReads;
  }

  /** Assignments after the declaration. */
  get writes(): readonly NameExpr[] {
    if (this.isReassigned) this.dependOn("write");
    this.units.holdEach(this.allWrites);
    return this.allWrites;
  }

  get isReassigned(): boolean {
    return this.allWrites.length > 0;
  }

  get isRead(): boolean {
    return this.hasRead(() => true);
  }

  /** Stops at the first read that matches, so the running query does not depend on the units of later reads. */
  hasRead(matches: (read: NameExpr) => boolean): boolean {
    for (const read of this.allReads) {
      this.units.hold(read);
      if (matches(read)) return true;
    }
    this.dependOn("read");
    return false;
  }

  addUse(use: Use, name: NameExpr): void {
    const { units } = this;
    const uses = use === "read" ? this.allReads : this.allWrites;
    if (!units.isSplit) return void uses.push(name);
    insertInOrder(units, uses, name);
    const unit = units.unitOf(name);
    if (unit !== units.unitOf(this.declaration)) unit.onRemoval(this, use);
    if (this.inputs) units.touch(this.inputs[use]);
  }

  /**
   * Removes the uses in a unit. Nothing is invalidated here: a query that saw one of them depends on that unit already.
   */
  strike(use: Use, unit: Unit): void {
    const stays = (name: Node): boolean => this.units.unitOf(name) !== unit;
    if (use === "read") this.allReads = this.allReads.filter(stays);
    else this.allWrites = this.allWrites.filter(stays);
  }

  private dependOn(use: Use): void {
    const { units } = this;
    if (units.isSplit) units.read((this.inputs ??= { read: units.newInput(), write: units.newInput() })[use]);
  }
}

function kindOf(binding: Binding): Variable["kind"] {
  const holder = binding.parent!;
  switch (holder.kind) {
    case "Function":
      return holder.self === binding ? "self" : holder.vararg?.binding === binding ? "varargs" : "parameter";
    case "NumericFor":
    case "GenericFor":
      return "loop";
    case "LocalFunction":
      return "function";
    default:
      return holder.kind === "Global" ? "global" : "local";
  }
}
