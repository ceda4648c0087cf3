/**
 * One call of an unannotated function, followed with its own arguments.
 *
 * A parameter's type is what all callers pass, so it would make every result of a helper alike. A frame reads the body
 * again for one call. It ignores control flow, and leaves to ordinary inference all that no argument reaches.
 */
import { isMultiValued, sourceOf, storedValue, type Write } from "../../index/assignments.ts";
import { iteratedBy } from "../../index/copies.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Variable } from "../../index/variable.ts";
import type { CallExpr, Expr, FunctionExpr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { entriesOf, receiversOf } from "../../types/indexing.ts";
import { NO_VALUES, objectOf, packOf, UNKNOWN_VALUES } from "../../types/make.ts";
import { softenNil, withoutNil } from "../../types/narrow.ts";
import { dropFirst, flatten, joinRows, mapValues, valueAt, valueInRow } from "../../types/packs.ts";
import { NEVER, UNKNOWN } from "../../types/primitives.ts";
import type { Sequence, Type } from "../../types/type.ts";
import { joinOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { type Arguments, argumentsAfter, passedValuesOf } from "../calls/arguments.ts";
import { intrinsicResults } from "../calls/intrinsics.ts";
import { binaryResult } from "../calls/operators.ts";
import { declaredResults, functionOf } from "../declarations/signatures.ts";
import type { Located } from "../declarations/type-names.ts";
import { originOf } from "../tables/addresses.ts";
import { holderOf, isTableType, metamethodOf } from "../tables/objects.ts";
import { indexedType, memberType } from "../values/access.ts";
import { canReachEnd } from "../values/results.ts";
import { certainly, isVague, knownPartsOf } from "./layers.ts";

/** Calls within calls that are followed, and expressions that are read in all of them together. */
const MAX_DEPTH = 4;
const MAX_WORK = 600;
const MAX_RETURNS = 12;
const MAX_ASSIGNMENTS = 12;
/** Each class is a part of the next one's type, so a chain that a loop builds has to end. */
export const MAX_BASE_DEPTH = 8;

/** The standard functions whose results say something of an argument. */
const PASSING = new Set(["assert", "rawget", "require", "getmetatable", "select", "next", "unpack", "table.unpack"]);

/** What a table has become by the end of a frame, given the expression that names it. Undefined if nothing. */
export type Finisher = (frame: Frame, table: Expr, type: () => Type) => Type | undefined;

interface Shared {
  readonly db: Analysis;
  readonly finish: Finisher;
  work: number;
}

export class Frame {
  readonly db: Analysis;
  readonly model: FileModel;
  private readonly variables = new Map<Variable, Type | undefined>();

  private constructor(
    private readonly shared: Shared,
    readonly file: SourceFile,
    /** Undefined for code that is read where it stands, as in no call. */
    private readonly call: { readonly func: FunctionExpr; readonly args: Arguments } | undefined,
    private readonly caller: Frame | undefined,
    private readonly depth: number,
  ) {
    this.db = shared.db;
    this.model = shared.db.modelOf(file);
  }

  static outside(db: Analysis, file: SourceFile, finish: Finisher): Frame {
    return new Frame({ db, finish, work: MAX_WORK }, file, undefined, undefined, 0);
  }

  get func(): FunctionExpr | undefined {
    return this.call?.func;
  }

  /** The frame of calling a function or a table from here. Undefined if there is no body to follow, or no budget. */
  enter(callee: Type, given: Arguments): Frame | undefined {
    const { db } = this;
    const through = (closure: Type | undefined, args: Arguments): Frame | undefined => {
      const found = closure?.kind === "closure" && !db.offerOf(closure.file).isDefinition && functionOf(db, closure);
      return found ? this.enterFunction(found, args) : undefined;
    };
    if (!isTableType(callee)) return through(callee, given);
    const args = prepended(callee, given);
    // While a class is being called, a call of what it has made goes to the class's own `__call`.
    return through(metamethodOf(db, callee, "__call"), args) ?? through(db.memberOf(callee, "__call")?.type, args);
  }

  enterFunction({ file, node: func }: Located<FunctionExpr>, args: Arguments): Frame | undefined {
    if (this.depth === MAX_DEPTH || this.shared.work-- <= 0 || this.frameOf(func)) return undefined;
    return new Frame(this.shared, file, { func, args }, this, this.depth + 1);
  }

  /** Whether a node of its file is part of what the frame runs. */
  contains(node: Node): boolean {
    const { func } = this;
    let around: Node | undefined = node;
    while (func && around && around !== func) around = around.parent;
    return around !== undefined;
  }

  typeOf(expr: Expr): Type {
    return this.dependent(expr) ?? this.db.typeOf(this.file, expr);
  }

  /** The tables that an expression may be: for an element of `...` or of a list, each of them. */
  tablesIn(expr: Expr): Type[] {
    return knownPartsOf(this.db, this.typeOf(expr)).filter(isTableType);
  }

  argumentsOf(call: CallExpr): Arguments {
    const passed = passedValuesOf(call);
    const last = call.args.at(-1);
    const rest = last?.kind === "Vararg" ? this.varargs(last) : undefined;
    const written = passed.length - (rest ? 1 : 0);
    const overflow = (): Sequence =>
      rest?.overflow() ?? (last && isMultiValued(last) ? dropFirst(flatten(this.valuesOf(last)), 1) : NO_VALUES);
    const count = written + (rest?.count ?? 0);
    return {
      count,
      exprAt: () => undefined,
      typeAt: (position) => {
        if (position < written) return this.typeOf(passed[position]!);
        return rest ? rest.typeAt(position - written) : valueInRow(overflow(), position - written);
      },
      overflow,
    };
  }

  /** What the call gives. Undefined if every call gives the same. */
  results(): Type | undefined {
    const { db, file, model } = this;
    const { func } = this.call!;
    const returns = model.scopes.returnsOf(func).slice(0, MAX_RETURNS);
    const rows = returns.map(({ values }) => this.dependentRow(values));
    if (rows.every((row) => row === undefined)) return undefined;
    const all = rows.map((row, index) => row ?? this.row(returns[index]!.values));
    if (canReachEnd(db, file, func)) all.push(NO_VALUES);
    // Cut short, it knows less than ordinary inference does.
    if (this.shared.work <= 0) return undefined;
    return mapValues(joinRows(all), (value) => softenNil(db, value));
  }

  private dependentRow(values: readonly Expr[]): Type | undefined {
    const [first] = values;
    if (values.length === 1 && first!.kind === "Call") return this.dependentCall(first!);
    return values.some((value) => this.dependent(value) !== undefined) ? this.row(values) : undefined;
  }

  private row(values: readonly Expr[]): Type {
    const last = values.at(-1);
    if (!last || !isMultiValued(last)) return packOf(values.map((value) => this.typeOf(value)));
    const tail = flatten(this.valuesOf(last));
    return packOf([...values.slice(0, -1).map((value) => this.typeOf(value)), ...tail.elements], tail.rest);
  }

  private valuesOf(expr: Expr): Type {
    const rest = expr.kind === "Vararg" ? this.varargs(expr) : undefined;
    if (rest) return packOf(allOf(rest), rest.overflow().rest);
    return (expr.kind === "Call" && this.dependentCall(expr)) || this.db.valuesOf(this.file, expr);
  }

  private varargs(node: Node): Arguments | undefined {
    const { call } = this;
    if (!call || this.model.scopes.bodyOf(node) !== call.func) return undefined;
    return argumentsAfter(call.args, call.func.parameters.length + (call.func.self ? 1 : 0));
  }

  /** The type of an expression, if an argument has a say in it. */
  private dependent(written: Expr): Type | undefined {
    const { db, shared } = this;
    if (!this.call) return undefined;
    if (shared.work-- <= 0) return UNKNOWN;
    const expr = unwrap(written);
    switch (expr.kind) {
      case "Name": {
        const variable = this.isSettled(expr) ? undefined : this.model.scopes.variableOf(expr);
        return variable && this.frameOf(variable.body)?.variable(variable, expr);
      }
      case "Vararg":
        return this.varargs(expr)?.typeAt(0);
      case "Member": {
        const owner = this.isSettled(expr) ? undefined : this.dependent(expr.object);
        return owner && memberType(db, owner, expr.name.text);
      }
      case "Index": {
        if (this.isSettled(expr)) return undefined;
        const [owner, key] = [this.dependent(expr.object), this.dependent(expr.key)];
        return (owner ?? key) && indexedType(db, owner ?? this.typeOf(expr.object), key ?? this.typeOf(expr.key));
      }
      case "Binary": {
        if (expr.operator !== "or" && expr.operator !== "and") return undefined;
        const [left, right] = [this.dependent(expr.left), this.dependent(expr.right)];
        return (
          (left ?? right) &&
          binaryResult(db, expr.operator, left ?? this.typeOf(expr.left), right ?? this.typeOf(expr.right))
        );
      }
      case "Call": {
        const values = this.dependentCall(expr);
        return values && valueAt(values, 0);
      }
      default:
        return undefined;
    }
  }

  /** No argument could tell more of it than is certain. */
  private isSettled(expr: Expr): boolean {
    const { db } = this;
    const parts = certainly(db, () => receiversOf(db, db.typeOf(this.file, expr)));
    const isSelf = expr.kind === "Name" && expr.text === "self";
    return !isSelf && parts.length > 0 && !parts.some((part) => isVague(part) || isTableType(part));
  }

  private dependentCall(call: CallExpr): Type | undefined {
    const { db, file, shared } = this;
    const name = this.model.builtins.nameOf(call.callee);
    const [first] = call.args;
    if (name === "setmetatable" && first) {
      const type =
        first.kind === "Table" ? shared.finish(this, first, () => this.typeOf(first)) : this.dependent(first);
      return type && packOf([type]);
    }
    if (!this.call || this.isSettled(call)) return undefined;
    const callee = this.dependent(call.callee);
    const isDependent = (arg: Expr): boolean =>
      (arg.kind === "Vararg" ? this.varargs(arg) : this.dependent(arg)) !== undefined;
    if (!callee && !call.args.some(isDependent)) return undefined;
    const args = this.argumentsOf(call);
    const invocation = { args, file, typeArguments: [], owner: () => UNKNOWN };
    if (name === "select" && first?.kind === "Name" && args.count > 1)
      return packOf([joinOf(allOf(argumentsAfter(args, 1)))]);
    if (name !== undefined && PASSING.has(name)) return intrinsicResults(db, name, invocation);
    const rows = receiversOf(db, callee ?? this.typeOf(call.callee)).map((each) => {
      const inner = this.enter(each, args);
      const isAnnotated = inner && declaredResults(db, inner.file, inner.func!);
      const results = isAnnotated ? undefined : inner?.results();
      // With no frame left, a call would begin its own, and so on without end.
      return (
        results ??
        (inner && !isAnnotated ? this.sameForAll(each, args) : certainly(db, () => db.invoke(each, invocation)))
      );
    });
    return rows.length > 0 ? joinRows(rows) : UNKNOWN_VALUES;
  }

  private sameForAll(callee: Type, args: Arguments): Type {
    const { db, file } = this;
    if (callee.kind === "closure") return db.inferredResults(callee);
    return certainly(db, () => db.invoke(callee, { args, file, typeArguments: [], owner: () => UNKNOWN }));
  }

  private variable(variable: Variable, read: Expr): Type | undefined {
    if (this.variables.has(variable)) return this.variables.get(variable);
    const { db, file } = this;
    // A variable that is assigned from itself gains nothing by that.
    this.variables.set(variable, NEVER);
    const writes = [variable.binding, ...variable.writes.slice(0, MAX_ASSIGNMENTS)];
    const types = writes.map((write) => this.written(variable, write));
    const whole = (): Type => joinOf(types.map((type, index) => type ?? db.storedType(file, writes[index]!)));
    const held = types.some((type) => type !== undefined) ? whole() : undefined;
    this.variables.set(variable, held);
    const type = this.shared.finish(this, read, () => held ?? db.typeOf(file, read)) ?? held;
    this.variables.set(variable, type);
    return type;
  }

  private written(variable: Variable, write: Write): Type | undefined {
    const { db } = this;
    const { func, args } = this.call!;
    if (write.kind === "Binding" && variable.kind === "loop") {
      const isValue = write.parent?.kind === "GenericFor" && write.parent.bindings[1] === write;
      const table = isValue ? iteratedBy(this.model, write) : undefined;
      return table && this.elementsOf(table);
    }
    if (write.kind === "Binding" && write.parent === func) {
      const type = args.typeAt(func.parameters.indexOf(write) + (func.self ? 1 : 0));
      const isReceiver = write.text === "self" && this.model.paths.receiverOf(func) !== undefined;
      return isReceiver && knownPartsOf(db, type).length === 0 ? undefined : type;
    }
    const source = sourceOf(write);
    if (source?.index !== 0) {
      const values = source?.expr.kind === "Call" ? this.dependentCall(source.expr) : undefined;
      return source?.expr.kind === "Vararg"
        ? this.varargs(source.expr)?.typeAt(source.index)
        : values && valueAt(values, source!.index);
    }
    const type = this.dependent(source.expr);
    return type && source.expr.kind === "Call" ? this.withOwnMembers(write, type) : type;
  }

  /** A name that takes a table from a call and adds members to it keeps those. */
  private withOwnMembers(write: Write, given: Type): Type {
    const { db, file, model } = this;
    const path = model.paths.ofWrite(write);
    const stored = path && model.tables.assignedAt(path) ? db.storedType(file, write) : undefined;
    if (stored?.kind !== "object" || holderOf(db, stored)?.node !== write) return given;
    const bases = knownPartsOf(db, given).filter((each) => isTableType(each) && each.depth < MAX_BASE_DEPTH);
    return bases.length > 0 ? objectOf(stored.origin, joinOf(bases)) : stored;
  }

  /** A list that is written out here, as `{ ... }` or `{ parent }` is, holds this call's values. */
  private elementsOf(list: Expr): Type | undefined {
    const { db, model } = this;
    const variable = list.kind === "Name" ? model.scopes.variableOf(list) : undefined;
    const values = variable ? [variable.binding, ...variable.writes].map(storedValue) : [list];
    const fields = values.flatMap((value) => (value?.kind === "Table" ? value.fields.slice(0, MAX_ASSIGNMENTS) : []));
    const listed = fields.flatMap(({ value }) => {
      const rest = value.kind === "Vararg" ? this.varargs(value) : undefined;
      return rest ? allOf(rest) : (this.dependent(value) ?? []);
    });
    const given = this.dependent(list);
    const isOwn = (type: Type): boolean =>
      type.kind === "object" && values.some((value) => value === originOf(db, type)?.node);
    const passed = given && receiversOf(db, given).flatMap((each) => (isOwn(each) ? [] : [valuesIn(db, each)]));
    return listed.length > 0 || passed ? withoutNil(db, joinOf([...listed, ...(passed ?? [])])) : undefined;
  }

  /** The nearest frame that runs a function: this one, or one that it was entered from. */
  private frameOf(body: Node): Frame | undefined {
    return this.func === body ? this : this.caller?.frameOf(body);
  }
}

function allOf(args: Arguments): Type[] {
  return Array.from({ length: args.count }, (_, position) => args.typeAt(position));
}

function prepended(first: Type, args: Arguments): Arguments {
  return {
    count: args.count + 1,
    exprAt: () => undefined,
    typeAt: (position) => (position === 0 ? first : args.typeAt(position - 1)),
    overflow: () => args.overflow(),
  };
}

/** A class that stands where a list of classes may is not that list. */
function valuesIn(db: Analysis, table: Type): Type {
  return db.memberOf(table, "__index") ? NEVER : entriesOf(db, table).value;
}
