/**
 * Where a function or a table gets to: inference run forwards, from the place that makes a value to the expressions
 * that may hold it. It follows variables, members, lists, results, modules, and functions into the helpers that take them.
 */
import { describedWrite, isAssigned, keyOf, type Write, writeOf } from "../../index/assignments.ts";
import { iteratedBy } from "../../index/copies.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isShared } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf } from "../../index/tags.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Binding, CallExpr, Expr, FunctionExpr, IndexExpr, MemberExpr, Node } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { passedValuesOf } from "../calls/arguments.ts";
import { classTagsOf } from "../declarations/classes.ts";
import { functionOf } from "../declarations/signatures.ts";
import type { Located } from "../declarations/type-names.ts";
import { addressesOfTable, definingWritesOf, originOf, type TableType } from "../tables/addresses.ts";
import { ancestorsOf, holderOf, isTableType } from "../tables/objects.ts";
import { globalReadsNamed, memberReadsNamed, requiresOf } from "./candidates.ts";
import { breadthOf, isVague } from "./layers.ts";

/** Stores, helpers and results that one value is followed through. Each may take a search by name. */
const MAX_STEPS = 12;
const MAX_USES = 400;
const MAX_FILES_FOR_TABLE = 12;
/** Most reads of a popular name are of other tables, and finding that out is not worth a deep search for each. */
const RECEIVER_LAYER = 2;

export function usesOfFunction(db: Analysis, { file, node }: Located<FunctionExpr>): Located<Expr>[] {
  const search = new Search(db, true);
  search.add(file, node);
  return search.finish();
}

export function usesOfTable(db: Analysis, type: TableType): Located<Expr>[] {
  const search = new Search(db, false);
  const origin = type.kind === "object" ? originOf(db, type) : undefined;
  const holder = type.kind === "object" ? holderOf(db, type) : undefined;
  if (origin?.node.kind === "Table") search.add(origin.file, origin.node);
  if (holder) search.followWrite(holder.file, holder.node);
  for (const { file, node } of type.kind === "class" ? classTagsOf(db, type.name) : []) {
    const write = describedWrite(commentOf(node));
    if (write) search.followWrite(file, write);
  }
  return search.finish();
}

/** The writes of a member in the table itself, or else in the first ancestor that has any. */
export function nearestWritesOf(db: Analysis, type: TableType, key: string): Located<Write>[] {
  for (const table of [type, ...ancestorsOf(db, type)].filter(isTableType)) {
    const writes = definingWritesOf(db, table, key);
    if (writes.length > 0) return writes;
  }
  return [];
}

/** With `self` first, as the arguments of a method call are counted. */
export function parameterAt({ self, parameters }: FunctionExpr, position: number): Binding | undefined {
  return self && position === 0 ? self : parameters[position - (self ? 1 : 0)];
}

/** The table that a write stores into. */
export function ownerOfWrite(write: Write): Expr | undefined {
  if (write.kind === "TableField") return write.parent?.kind === "Table" ? write.parent : undefined;
  return write.kind === "Member" || write.kind === "Index" ? write.object : undefined;
}

export function callOf(callee: Node): CallExpr | undefined {
  return callee.parent?.kind === "Call" && callee.parent.callee === callee ? callee.parent : undefined;
}

class Search {
  private readonly found = new Map<Expr, SourceFile>();
  /** The calls of these functions give the value. */
  private readonly makers = new Set<Node>();

  constructor(
    private readonly db: Analysis,
    private readonly isForFunction: boolean,
    private readonly budget = { steps: MAX_STEPS },
  ) {}

  private get maxFiles(): number {
    return this.isForFunction ? breadthOf(this.db).files : MAX_FILES_FOR_TABLE;
  }

  add(file: SourceFile, expr: Expr): void {
    if (this.found.size < MAX_USES) this.found.set(expr, file);
  }

  finish(): Located<Expr>[] {
    for (const [expr, file] of this.found) this.follow(file, expr);
    return Array.from(this.found, ([node, file]) => ({ file, node }));
  }

  followWrite(file: SourceFile, write: Write): void {
    const { db } = this;
    const isName = write.kind === "Binding" || write.kind === "Name";
    const variable = isName ? db.modelOf(file).scopes.variableOf(write) : undefined;
    for (const read of variable?.reads ?? []) this.add(file, read);
    const key = keyOf(write);
    if (variable || key === "__index" || this.budget.steps-- <= 0) return;
    if (isName) this.addAll(globalReadsNamed(db, file, write.text, this.maxFiles));
    else if (typeof key === "string") this.addAll(this.readsOfMember(file, write, key));
    const owner = ownerOfWrite(write);
    if (owner && this.isForFunction) this.addElementReads(file, owner);
  }

  private follow(file: SourceFile, expr: Expr): void {
    const parent = expr.parent!;
    switch (parent.kind) {
      case "Paren":
      case "Cast":
        this.add(file, parent);
        return;
      case "Binary":
        if (parent.operator === "or" || (parent.operator === "and" && parent.right === expr)) this.add(file, parent);
        return;
      case "Call":
        if (parent.callee !== expr) this.followArgument(file, parent, expr);
        return;
      case "Return":
        if (parent.values[0] === expr) this.followResult(file, parent);
        return;
    }
    const write = writeOf(expr);
    if (write) this.followWrite(file, write);
  }

  private followArgument(file: SourceFile, call: CallExpr, argument: Expr): void {
    const { db } = this;
    const name = db.modelOf(file).builtins.nameOf(call.callee);
    if ((name === "setmetatable" || name === "assert") && argument === call.args[0]) this.add(file, call);
    if (!this.isForFunction) return;
    if (name === "table.insert") this.addElementReads(file, call.args[0]!);
    for (const callee of receiversOf(db, db.typeOf(file, call.callee))) {
      const helper = callee.kind === "closure" && !db.offerOf(callee.file).isDefinition && functionOf(db, callee);
      const binding = helper && parameterAt(helper.node, passedValuesOf(call).indexOf(argument));
      if (binding && this.budget.steps-- > 0) this.followWrite(helper.file, binding);
    }
  }

  private followResult(file: SourceFile, statement: Node): void {
    const { db } = this;
    const body = db.modelOf(file).scopes.bodyOf(statement);
    if (this.makers.has(body) || this.budget.steps-- <= 0) return;
    this.makers.add(body);
    if (body.kind === "Chunk") this.addAll(requiresOf(db, file, this.maxFiles));
    // Each call of a function makes another table.
    if (body.kind === "Chunk" || !this.isForFunction) return;
    const inner = new Search(db, true, this.budget);
    inner.add(file, body);
    for (const use of inner.finish()) {
      const call = callOf(use.node);
      if (call) this.add(use.file, call);
    }
  }

  private readsOfMember(file: SourceFile, write: Write, key: string): Located<MemberExpr>[] {
    const { db } = this;
    const table = ownerOfWrite(write);
    const owners = table ? receiversOf(db, db.typeOf(file, table)).filter(isTableType) : [];
    // A base calls what its subclasses define.
    const bases = new Set(owners.flatMap((owner) => [owner, ...ancestorsOf(db, owner)]).filter(isTableType));
    const leadsHere = (receiver: Type): boolean =>
      isTableType(receiver) &&
      (bases.has(receiver) || nearestWritesOf(db, receiver, key).some(({ node }) => node === write));
    const reads = memberReadsNamed(db, file, key, this.maxFiles).map((read) => {
      const receivers = db.inLayer(Math.min(db.layer, RECEIVER_LAYER), () =>
        receiversOf(db, db.typeOf(read.file, read.node.object)),
      );
      // A global or a module of which nothing is known comes from a host or an absent library.
      const isOpen = receivers.some(isVague) && !isShared(db.modelOf(read.file).paths.of(read.node.object) ?? "#");
      return { read, isOpen, isSure: receivers.some(leadsHere) };
    });
    const writers = db.tables.nameWriters.get(key);
    // A name that is read only from unknown values is one that plugins or handlers each define for the same caller.
    const isInterface =
      reads.every(({ isOpen }) => isOpen) && writers.every(({ placement }) => placement.origin === "main");
    const trustsName = isInterface || writers.every((writer) => writer === file);
    return reads.filter(({ isOpen, isSure }) => isSure || (isOpen && trustsName)).map(({ read }) => read);
  }

  /** `handlers[name]`, and the variable of a loop over `handlers`, in the files that name the table. */
  private addElementReads(file: SourceFile, table: Expr): void {
    const { db } = this;
    const path = db.modelOf(file).paths.of(table);
    const types = receiversOf(db, db.typeOf(file, table)).filter(isTableType);
    const addresses = [{ file, path }, ...types.flatMap((type) => addressesOfTable(db, type))];
    for (const { file: holder, path } of addresses) {
      for (const node of holder && path ? db.modelOf(holder).ledger(elementReads).get(path) : []) {
        if (node.kind === "Index") this.add(holder!, node);
        else this.followWrite(holder!, node);
      }
    }
  }

  private addAll(uses: readonly Located<Expr>[]): void {
    for (const { file, node } of uses) this.add(file, node);
  }
}

function elementReads(model: FileModel, unit: Unit, ledger: Ledger<string, IndexExpr | Binding>): void {
  for (const node of unit.nodesOf("Index")) {
    const path = typeof keyOf(node) === "string" || isAssigned(node) ? undefined : model.paths.of(node.object);
    if (path) ledger.add(path, node);
  }
  for (const { bindings } of unit.nodesOf("GenericFor")) {
    const table = bindings[1] && iteratedBy(model, bindings[1]);
    const path = table && model.paths.of(table);
    if (path) ledger.add(path, bindings[1]!);
  }
}
