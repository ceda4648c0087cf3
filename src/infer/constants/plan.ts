/** Works out which names the writes under computed keys give a table, and which its `__index` function answers for. */
import { keyOf, storedValue, type Write } from "../../index/assignments.ts";
import { isShared, MODULE_PATH, nodePath, type Path } from "../../index/paths.ts";
import type { Program } from "../../index/program.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { DynamicWrite } from "../../index/tables.ts";
import type { CallExpr, Expr, FunctionExpr, Node } from "../../syntax/ast.ts";
import { ancestors, unwrap } from "../../syntax/walk.ts";
import type { Located } from "../declarations/type-names.ts";
import { addressOfNode, type NodeAddress } from "../guesses/layers.ts";
import type { Address } from "../tables/addresses.ts";
import { Evaluator, isFunction, isTable } from "./evaluator.ts";
import { Gates } from "./gates.ts";
import { Enumerator } from "./rounds.ts";

/** One way in which a table gets a name. */
export interface Making {
  readonly declaration: NodeAddress;
  /** An expression, or for `stored` a write. */
  readonly source: NodeAddress;
  /** What the name holds: the source's value, what it stores, its member `key`, or the module named `key`. */
  readonly reading: "value" | "stored" | "member" | "module";
  readonly key: string;
}

export interface NamePlan {
  readonly makings: ReadonlyMap<string, readonly Making[]>;
  /** The writes of which every key is among the names. */
  readonly explained: readonly NodeAddress[];
  /** The table has no other write under a computed key. */
  readonly isComplete: boolean;
  /** Its one metatable has an `__index` function that answers for none but these names. */
  readonly isIndexExplained: boolean;
  /** The tables that the names were read from. Whoever gets hold of one may add to it. */
  readonly lists: readonly { readonly file: SourceFile; readonly path: Path }[];
}

/** A table with more writes under computed keys than this holds data. */
const MAX_WRITES = 32;

/** Undefined if there is nothing to tell. */
export function planNames(db: Program, addresses: readonly Address[]): NamePlan | undefined {
  const writes: Located<DynamicWrite>[] = [];
  const calls: Located<CallExpr>[] = [];
  for (const { file, path, isInstance } of addresses) {
    if (!file) continue;
    const { tables } = db.modelOf(file);
    for (const node of tables.dynamicWritesAt(path).slice(0, MAX_WRITES + 1)) writes.push({ file, node });
    if (!isInstance) for (const node of tables.metatableCallsAt(path)) calls.push({ file, node });
  }
  if (writes.length > MAX_WRITES || (calls.length !== 1 && !writes.some(({ node }) => mayBeNamed(node))))
    return undefined;
  return new Planner(db).plan(writes, calls.length === 1 ? calls[0] : undefined);
}

/** Most such writes append to a list. */
function mayBeNamed(write: DynamicWrite): boolean {
  const key = keyExprOf(write);
  return key !== undefined && key.kind !== "Unary" && (key.kind !== "Binary" || !"+-*%".includes(key.operator));
}

/** `table.insert` takes two arguments, or a position, which is no name. */
function keyExprOf(write: DynamicWrite): Expr | undefined {
  return write.kind === "Index" ? write.key : write.args.length === 3 ? write.args[1] : undefined;
}

class Planner {
  private readonly makings = new Map<string, Making[]>();
  private readonly explained = new Set<Node>();
  private readonly lists: NamePlan["lists"][number][] = [];

  constructor(private readonly db: Program) {}

  plan(writes: readonly Located<DynamicWrite>[], metatableCall: Located<CallExpr> | undefined): NamePlan | undefined {
    for (const write of writes) if (mayBeNamed(write.node) && this.addWrite(write)) this.explained.add(write.node);
    const isIndexExplained = metatableCall !== undefined && this.addIndex(metatableCall, writes);
    if (this.makings.size === 0) return undefined;
    const explained = writes.filter(({ node }) => this.explained.has(node)).map(addressOfNode);
    const { makings, lists } = this;
    return { makings, explained, isComplete: explained.length === writes.length, isIndexExplained, lists };
  }

  /** True if every key of the write is known. */
  private addWrite(write: Located<DynamicWrite>): boolean {
    const { file, node } = write;
    const value = storedValue(node);
    if (!value) return false;
    const { paths, tables } = this.db.modelOf(file);
    const root = tables.nodeAt(paths.ownerOf(node)?.split(".")[0] ?? "");
    // A table that a function makes, or is given, is another one at each call.
    const isOutside = (func: FunctionExpr): boolean => !root || ![...ancestors(root)].includes(func);
    const enumerator = new Enumerator(new Evaluator(this.db), isOutside);
    let count = 0;
    const isKnown = enumerator.eachValue(file, keyExprOf(node)!, (key) => {
      if (typeof key !== "string") return false;
      count++;
      if (value.kind !== "Nil" && !enumerator.isSkipped(file, node))
        this.add(enumerator.evaluator, key, write, file, value);
      return true;
    });
    return isKnown && count > 0 && this.noteLists(enumerator.evaluator, write);
  }

  /** True if the metatable's `__index` is a function, and every key that it answers for is known. */
  private addIndex({ file, node }: Located<CallExpr>, writes: readonly Located<DynamicWrite>[]): boolean {
    const evaluator = new Evaluator(this.db);
    const metatable = evaluator.constantOf(file, node.args[1]!);
    const [write, ...others] = isTable(metatable) ? evaluator.writesOf(metatable, "__index") : [];
    const index = write && others.length === 0 ? evaluator.valueHeld(write) : undefined;
    return isFunction(index) && this.addAnswers(write!, index, writes);
  }

  private addAnswers(
    declaration: Located<Write>,
    index: Located<FunctionExpr>,
    writes: readonly Located<DynamicWrite>[],
  ): boolean {
    const { file, node: func } = index;
    const { scopes } = this.db.modelOf(file);
    const [table, key] = [...(func.self ? [func.self] : []), ...func.parameters].map((each) => scopes.variableOf(each));
    if (!key || key.isReassigned) return false;
    const isVariable = (expr: Expr | undefined, variable: typeof table): boolean =>
      expr?.kind === "Name" && scopes.variableOf(expr) === variable;
    const enumerator = new Enumerator(new Evaluator(this.db));
    const { evaluator } = enumerator;
    const gates = new Gates(evaluator, file, key);
    const answer = (place: Node, value: Expr, known: ReadonlySet<string>): boolean => {
      const load = gates.ofLoad(value);
      const gate = gates.before(place) ?? gates.of(value, true) ?? load;
      for (const [name, entry] of gate?.names ?? []) {
        evaluator.holding([[key, { value: name }]], () => {
          const isNew = !known.has(name) && !enumerator.isSkipped(file, place);
          if (isNew) this.add(evaluator, name, entry ?? declaration, file, load ? gates.resolve(value) : value);
        });
      }
      return gate?.isExact === true;
    };
    // What the function stores tells more than the `return t[key]` that follows.
    const stores = writes.filter((each) => each.file === file && isVariable(keyExprOf(each.node), key));
    const exactStores = stores.filter(({ node }) => storedValue(node) && answer(node, storedValue(node)!, new Set()));
    const stored = new Set(this.makings.keys());
    const results = scopes.returnsOf(func).map((statement) => {
      const [value] = statement.values;
      const isRawRead = value?.kind === "Call" && this.db.modelOf(file).builtins.nameOf(value.callee) === "rawget";
      if (!value || value.kind === "Nil" || (isRawRead && isVariable(value.args[0], table))) return true;
      return answer(statement, value, stored);
    });
    if (!results.every(Boolean) || !this.noteLists(evaluator, { file, node: func.body })) return false;
    for (const { node } of exactStores) this.explained.add(node);
    return true;
  }

  private add(evaluator: Evaluator, name: string, made: Located<Write>, file: SourceFile, value: Expr): void {
    // Inheritance follows only an `__index` that is spelt out.
    if (name === "" || name === "__index") return;
    const { reading, source, key = "" } = readingOf(evaluator, file, unwrap(value));
    // A copy of an entry is defined where the entry is.
    const isCopy = reading === "stored" && keyOf(source.node as Write) === name;
    append(this.makings, name, {
      declaration: addressOfNode(isCopy ? source : made),
      source: addressOfNode(source),
      reading,
      key,
    });
  }

  /** False if another file could add to a list before the code at a place reads it. */
  private noteLists({ tables }: Evaluator, place: Located): boolean {
    const runsAtOnce = this.db.modelOf(place.file).scopes.bodyOf(place.node).kind === "Chunk";
    return [...tables].every(([node, file]) => {
      const paths = this.db.modelOf(file).tables.addressesOf([nodePath(node)]);
      // A row that is written in its list is handed to nobody by that.
      const isRow = node.parent?.kind === "TableField" && !node.parent.name;
      for (const path of paths.slice(isRow ? 1 : 0)) this.lists.push({ file, path });
      return runsAtOnce || !paths.some((path) => isShared(path) || path.startsWith(MODULE_PATH));
    });
  }
}

/** What a value is in the present round. Its type would be that of all rounds at once. */
function readingOf(
  evaluator: Evaluator,
  file: SourceFile,
  value: Expr,
): { reading: Making["reading"]; source: Located; key?: string } {
  const { scopes, builtins } = evaluator.db.modelOf(file);
  const variable = value.kind === "Name" ? scopes.variableOf(value) : undefined;
  const held = variable && !variable.isReassigned ? evaluator.held.get(variable) : undefined;
  if (held && "node" in held) return { reading: "stored", source: held };
  const isRequire = value.kind === "Call" && builtins.nameOf(value.callee) === "require";
  const keyExpr = isRequire ? value.args[0] : value.kind === "Index" ? value.key : undefined;
  const key = keyExpr && evaluator.constantOf(file, keyExpr);
  if (typeof key !== "string") return { reading: "value", source: { file, node: value } };
  return value.kind === "Index"
    ? { reading: "member", source: { file, node: value.object }, key }
    : { reading: "module", source: { file, node: value }, key };
}
