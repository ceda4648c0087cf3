/**
 * The values of expressions that the text alone fixes: strings, and the tables that list them.
 *
 * Invariant: it asks for no type, so it takes part in no cycle of inference. Undefined means that a value is not known.
 */
import { keyOf, lastingValue, type MemberKey, storedValue, type Write } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import { isShared, nodePath, type Path } from "../../index/paths.ts";
import type { Program } from "../../index/program.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Variable } from "../../index/variable.ts";
import type { BinaryExpr, CallExpr, Expr, FunctionExpr, NameExpr, StringExpr, TableExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Located } from "../declarations/type-names.ts";
import { type Argument, applyStringFunction, type Scalar } from "./strings.ts";

export type Table = Located<TableExpr>;
export type Constant = Scalar | Table | Located<FunctionExpr>;

/** What a variable holds for the time being: a value, or what a write stores. */
export type Held = { readonly value: Constant | undefined } | Located<Write>;

/** Stands in a template for the part that is not known. */
export const HOLE = "\0";

/** The expressions that one question may evaluate, how deep they may lie, and how long a string may grow. */
const MAX_STEPS = 20_000;
const MAX_DEPTH = 48;
const MAX_LENGTH = 1_000_000;

export function isTable(value: Constant | undefined): value is Table {
  return typeof value === "object" && value?.node.kind === "Table";
}

export function isFunction(value: Constant | undefined): value is Located<FunctionExpr> {
  return typeof value === "object" && value?.node.kind === "Function";
}

export function isFalsy(value: Constant | undefined): boolean {
  return value === null || value === false;
}

export class Evaluator {
  readonly held = new Map<Variable, Held>();
  /** The first loop variable or parameter that was read and held nothing. */
  wanted: Located<NameExpr> | undefined = undefined;
  /** The literals that were read, in order. */
  readonly literals = new Map<StringExpr, SourceFile>();
  /** The tables whose contents were taken for granted. */
  readonly tables = new Map<TableExpr, SourceFile>();
  /** Whether the chunk's `...` was read. */
  readsModuleName = false;
  private steps = 0;
  private depth = 0;

  constructor(
    readonly db: Program,
    /** The file that is being required, and under what name. */
    private readonly module?: { readonly file: SourceFile; readonly name: string },
  ) {}

  get isSpent(): boolean {
    return this.steps > MAX_STEPS;
  }

  constantOf(file: SourceFile, expr: Expr): Constant | undefined {
    return this.step(() => this.evaluate(file, unwrap(expr)));
  }

  /** A string with a `HOLE` for each part that is not known. */
  templateOf(file: SourceFile, wrapped: Expr): string {
    const expr = unwrap(wrapped);
    const template = this.step((): Scalar | undefined => {
      if (expr.kind === "Binary" && expr.operator === "..") {
        return operandsOf(expr)
          .map((operand) => this.templateOf(file, operand))
          .join("");
      }
      const variable = expr.kind === "Name" ? this.db.modelOf(file).scopes.variableOf(expr) : undefined;
      const kept = variable && lastingValue(variable);
      if (kept) return this.templateOf(file, kept);
      const call = expr.kind === "Call" ? this.stringCallOf(file, expr) : undefined;
      if (call?.name !== "format") return textOf(this.constantOf(file, expr));
      const [subject, ...args] = call.args.map((each) => this.templateOf(file, each));
      return subject && applyStringFunction("format", subject.replace(/%%|%[di]/g, asText), args);
    });
    return typeof template === "string" && template.length <= MAX_LENGTH ? template : HOLE;
  }

  valueHeld(held: Held): Constant | undefined {
    if ("value" in held) return held.value;
    const value = storedValue(held.node);
    return value && this.constantOf(held.file, value);
  }

  /** Runs work while some variables hold something. */
  holding<Result>(pairs: readonly (readonly [Variable | undefined, Held])[], work: () => Result): Result {
    const outer = pairs.flatMap(([variable]) => (variable ? [[variable, this.held.get(variable)] as const] : []));
    for (const [variable, held] of pairs) if (variable) this.held.set(variable, held);
    const result = work();
    for (const [variable, held] of outer) {
      if (held) this.held.set(variable, held);
      else this.held.delete(variable);
    }
    return result;
  }

  /** The paths under which its own file knows a table. */
  addressesOf({ file, node }: Table): Path[] {
    this.tables.set(node, file);
    return this.db.modelOf(file).tables.addressesOf([nodePath(node)]);
  }

  writesOf(table: Table, key: MemberKey): Located<Write>[] {
    const { file } = table;
    const { tables } = this.db.modelOf(file);
    const writes = new Set(this.addressesOf(table).flatMap((path) => tables.writesAt(path, key)));
    return Array.from(writes, (node) => ({ file, node }));
  }

  keysOf(table: Table): MemberKey[] {
    const { tables } = this.db.modelOf(table.file);
    return [...new Set(this.addressesOf(table).flatMap((path) => tables.keysAt(path)))];
  }

  /** Whether its file gives a table no entry but those that `keysOf` lists. */
  isListed(table: Table): boolean {
    const { tables } = this.db.modelOf(table.file);
    const last = table.node.fields.at(-1);
    const isOpenEnded = last && !last.name && !last.key && (last.value.kind === "Call" || last.value.kind === "Vararg");
    return (
      !isOpenEnded &&
      !this.db.offerOf(table.file).isDefinition &&
      table.node.fields.every((field) => !field.key || keyOf(field) !== undefined) &&
      this.addressesOf(table).every((path) => tables.dynamicWritesAt(path).length === 0)
    );
  }

  /** `text:name(...)` or `string.name(text, ...)`, with the subject first among the arguments. */
  stringCallOf(file: SourceFile, { callee, args }: CallExpr): { name: string; args: readonly Expr[] } | undefined {
    if (callee.kind === "Member" && callee.isMethod) return { name: callee.name.text, args: [callee.object, ...args] };
    const name = this.db.modelOf(file).builtins.nameOf(callee);
    return name?.startsWith("string.") ? { name: name.slice("string.".length), args } : undefined;
  }

  private step<Value>(work: () => Value | undefined): Value | undefined {
    if (++this.steps > MAX_STEPS || this.depth >= MAX_DEPTH) return undefined;
    this.depth++;
    const value = work();
    this.depth--;
    return typeof value === "string" && value.length > MAX_LENGTH ? undefined : value;
  }

  private evaluate(file: SourceFile, expr: Expr): Constant | undefined {
    switch (expr.kind) {
      case "String":
        this.literals.set(expr, file);
        return expr.value;
      case "Number":
      case "Boolean":
        return expr.value;
      case "Nil":
        return null;
      case "Table":
        return { file, node: expr };
      case "Function":
        return { file, node: expr };
      case "Vararg":
        if (this.db.modelOf(file).scopes.bodyOf(expr).kind !== "Chunk" || file !== this.module?.file) return undefined;
        this.readsModuleName = true;
        return this.module.name;
      case "Name":
        return this.ofName(file, expr);
      case "Member":
        return this.ofMember(file, expr.object, expr.name.text);
      case "Index": {
        const key = this.constantOf(file, expr.key);
        return typeof key === "string" || typeof key === "number" ? this.ofMember(file, expr.object, key) : undefined;
      }
      case "Unary": {
        const operand = this.constantOf(file, expr.operand);
        if (operand === undefined) return undefined;
        if (expr.operator === "#") return this.lengthOf(operand);
        if (expr.operator === "not") return isFalsy(operand);
        return expr.operator === "-" && typeof operand === "number" ? -operand : undefined;
      }
      case "Binary":
        return this.ofBinary(file, expr);
      case "Call":
        return this.ofCall(file, expr);
      default:
        return undefined;
    }
  }

  private ofName(file: SourceFile, name: NameExpr): Constant | undefined {
    const { scopes, paths } = this.db.modelOf(file);
    const variable = scopes.variableOf(name);
    if (!variable) return this.atPath(file, paths.environmentOf(name), name.text);
    if (variable.isReassigned) return undefined;
    const held = this.held.get(variable);
    if (!held && (variable.kind === "loop" || variable.kind === "parameter")) this.wanted ??= { file, node: name };
    return this.valueHeld(held ?? { file, node: variable.binding });
  }

  private ofMember(file: SourceFile, object: Expr, key: MemberKey): Constant | undefined {
    const owner = this.constantOf(file, object);
    if (!isTable(owner)) {
      // A table that some function made, or `self`, still has what is written to its path.
      const path = this.db.modelOf(file).paths.of(object);
      return path === undefined ? undefined : this.atPath(file, path, key);
    }
    const [write, ...others] = this.writesOf(owner, key);
    return write && others.length === 0 ? this.valueHeld(write) : undefined;
  }

  /** What the one write of a member stores. */
  private atPath(file: SourceFile, path: Path, key: MemberKey): Constant | undefined {
    const writers = isShared(path) && typeof key === "string" ? this.db.tables.writersOf(path, key) : [file];
    const [writer] = writers;
    if (writers.length !== 1 || writer!.placement.origin === "std") return undefined;
    const [node, ...others] = this.db.modelOf(writer!).tables.writesAt(path, key);
    return node && others.length === 0 ? this.valueHeld({ file: writer!, node }) : undefined;
  }

  private lengthOf(value: Constant): Scalar | undefined {
    if (typeof value === "string") return applyStringFunction("len", value, []);
    if (!isTable(value) || !this.isListed(value)) return undefined;
    const keys = new Set(this.keysOf(value));
    let length = 0;
    while (keys.has(length + 1)) length++;
    return length;
  }

  private ofBinary(file: SourceFile, { left, operator, right }: BinaryExpr): Constant | undefined {
    const first = this.constantOf(file, left);
    if (first === undefined) return undefined;
    if (operator === "and" || operator === "or") {
      return isFalsy(first) === (operator === "and") ? first : this.constantOf(file, right);
    }
    const second = this.constantOf(file, right);
    if (operator === "..") {
      const [head, tail] = [textOf(first), textOf(second)];
      return head === undefined || tail === undefined ? undefined : head + tail;
    }
    if (second === undefined || isTable(first) || isFunction(first)) return undefined;
    if (operator === "==" || operator === "~=") return (first === second) === (operator === "==");
    if (typeof first !== "number" || typeof second !== "number") return undefined;
    return operator === "+" ? first + second : operator === "-" ? first - second : undefined;
  }

  private ofCall(file: SourceFile, call: CallExpr): Constant | undefined {
    const { builtins } = this.db.modelOf(file);
    const [first] = call.args;
    const onString = this.stringCallOf(file, call);
    if (onString) return this.ofStringCall(file, onString.name, onString.args);
    switch (first && builtins.nameOf(call.callee)) {
      case "require":
        return first!.kind === "String" ? this.ofModule(resolveModule(this.db, first!.value, file)) : undefined;
      case "assert":
      case "setmetatable":
        return this.constantOf(file, first!);
      case "type":
        return kindOf(this.constantOf(file, first!));
      case "tostring":
        return textOf(this.constantOf(file, first!));
    }
    const callee = this.constantOf(file, call.callee);
    if (!isFunction(callee)) return undefined;
    const args = call.args.map((each) => this.constantOf(file, each));
    return this.resultOf(callee, args);
  }

  private ofModule(module: SourceFile | undefined): Constant | undefined {
    if (!module) return undefined;
    const { scopes, chunk } = this.db.modelOf(module);
    const [only, ...others] = scopes.returnsOf(chunk);
    return only?.values[0] && others.length === 0 ? this.constantOf(module, only.values[0]) : undefined;
  }

  /** Of a function that ends in its one `return`. */
  private resultOf(
    { file, node }: Located<FunctionExpr>,
    args: readonly (Constant | undefined)[],
  ): Constant | undefined {
    const { scopes } = this.db.modelOf(file);
    const [only, ...others] = args.includes(undefined) ? [] : scopes.returnsOf(node);
    const value = only?.parent === node.body && others.length === 0 && !node.self ? only.values[0] : undefined;
    const parameters = node.parameters.map((each, at) => [scopes.variableOf(each), { value: args[at] }] as const);
    const result = value && this.holding(parameters, () => this.constantOf(file, value));
    // A table or a function would be a new one at each call.
    return isTable(result) || isFunction(result) ? undefined : result;
  }

  private ofStringCall(file: SourceFile, name: string, [first, ...rest]: readonly Expr[]): Scalar | undefined {
    const subject = first && this.constantOf(file, first);
    if (typeof subject !== "string") return undefined;
    const args = rest.map((each) => this.argumentOf(file, each));
    return args.every((each) => each !== undefined) ? applyStringFunction(name, subject, args) : undefined;
  }

  private argumentOf(file: SourceFile, expr: Expr): Argument | undefined {
    const name = this.db.modelOf(file).builtins.nameOf(expr);
    if (name?.startsWith("string.")) return (text) => applyStringFunction(name.slice("string.".length), text, []);
    const value = this.constantOf(file, expr);
    if (isFunction(value)) return (text) => textOf(this.resultOf(value, [text]));
    return isTable(value) ? undefined : value;
  }
}

/** What `..` makes of a value. */
function textOf(value: Constant | undefined): string | undefined {
  return typeof value === "string" || Number.isInteger(value) ? String(value) : undefined;
}

function kindOf(value: Constant | undefined): string | undefined {
  if (typeof value !== "object") return value === undefined ? undefined : typeof value;
  return value === null ? "nil" : isTable(value) ? "table" : "function";
}

function asText(conversion: string): string {
  return conversion === "%%" ? conversion : "%s";
}

/** A chain of `..` may be longer than the stack is deep. */
function operandsOf(chain: BinaryExpr): Expr[] {
  const operands: Expr[] = [];
  let link: Expr = chain;
  for (; link.kind === "Binary" && link.operator === ".."; link = link.left) operands.push(link.right);
  return [link, ...operands.reverse()];
}
