/** Parameters from their callers. */
import { keyOf, writeOf } from "../../index/assignments.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr, Expr, FunctionExpr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isNil, SOFT_NIL, UNKNOWN } from "../../types/primitives.ts";
import type { ClosureType, Type } from "../../types/type.ts";
import { joinOf, membersOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { argumentsOf, isMethodCall, passedValuesOf } from "../calls/arguments.ts";
import { CONSTRUCTOR_NAMES } from "../declarations/constructor-names.ts";
import { functionOf } from "../declarations/signatures.ts";
import type { Located } from "../declarations/type-names.ts";
import { listQuery, TYPE_CYCLE } from "../queries.ts";
import type { TableType } from "../tables/addresses.ts";
import { isTableType, metamethodOf } from "../tables/objects.ts";
import { memberReadsNamed } from "./candidates.ts";
import {
  addressOfNode,
  areSameNodes,
  breadthOf,
  isVague,
  knownPartsOf,
  type NodeAddress,
  nodeAtAddress,
  shallowest,
  TOP_LAYER,
  WIDE_LAYER,
} from "./layers.ts";
import { callOf, ownerOfWrite, usesOfFunction, usesOfTable } from "./uses.ts";

/** A parameter that is given more kinds of value than this is shown with the first ones, and `unknown`. */
const MAX_KINDS = 6;

/** What the callers pass at a position, `self` included. Undefined if none is known to pass anything. */
export function guessedArgument(db: Analysis, closure: ClosureType, position: number): Type | undefined {
  if (db.offerOf(closure.file).isDefinition) return undefined;
  const ask = (): Type => passedAt(db, closure, position);
  const isEnough = (type: Type): boolean => knownPartsOf(db, type).length > 0;
  const passed = db.layer === TOP_LAYER ? db.inLayer(WIDE_LAYER, ask) : shallowest(db, ask, isEnough);
  const known = membersOf(passed).filter((each) => !isNil(each) && !isVague(each));
  if (known.length === 0) return undefined;
  const more = known.length > MAX_KINDS ? [UNKNOWN] : [];
  return joinOf([...known.slice(0, MAX_KINDS), ...more, ...membersOf(passed).filter(isNil)]);
}

const passedAt = defineQuery({
  name: "passedAt",
  compute(db: Analysis, closure: ClosureType, position: number): Type {
    const types = callsOf(db, closure).map((site) => {
      const { file, node } = nodeAtAddress<CallExpr>(db, site);
      const index = position + site.shift;
      return index < 0 ? db.typeOf(file, node.callee) : argumentsOf(db, file, node).typeAt(index);
    });
    // A caller's `any` or type parameter says nothing here, and the first would swallow the rest.
    const plain = (type: Type): Type =>
      isNil(type) ? SOFT_NIL : isVague(type) || type.isGeneric ? UNKNOWN : widen(type);
    return types.length > 0 ? joinOf(types.flatMap(membersOf).map(plain)) : UNKNOWN;
  },
  cycle: TYPE_CYCLE,
});

/** The parameter at some position is given the argument `shift` places further on. */
interface CallSite extends NodeAddress {
  readonly shift: number;
}

const callsOf = listQuery(
  "callsOf",
  (db, closure: ClosureType): readonly CallSite[] => {
    const func = functionOf(db, closure);
    if (!func) return [];
    const constructing = constructingCalls(db, func);
    const direct = usesOfFunction(db, func).flatMap((use) => directCall(db, use) ?? []);
    // The call inside a class helper passes on what all of its classes are given.
    const telling = direct.filter(
      (site) => constructing.length === 0 || !forwards(nodeAtAddress<CallExpr>(db, site).node),
    );
    return [...constructing, ...telling].slice(0, breadthOf(db).calls);
  },
  (left, right) => areSameNodes(left, right) && left.every(({ shift }, at) => shift === right[at]!.shift),
);

/** The standard functions that call their first argument, with the position from which they pass on the others. */
const FORWARDERS: ReadonlyMap<string | undefined, number> = new Map([
  ["pcall", 1],
  ["xpcall", 2],
]);

function directCall(db: Analysis, { file, node }: Located<Expr>): CallSite | undefined {
  const call = node.parent;
  if (call?.kind !== "Call") return undefined;
  const passedOn = call.args[0] === node ? FORWARDERS.get(db.modelOf(file).builtins.nameOf(call.callee)) : undefined;
  const shift = call.callee === node ? 0 : passedOn;
  return shift === undefined ? undefined : { ...addressOfNode({ file, node: call }), shift };
}

function forwards({ args }: CallExpr): boolean {
  return args.at(-1)?.kind === "Vararg";
}

/** The calls of a table that end in the function: as its `__call`, or as the initialiser of its instances. */
function constructingCalls(db: Analysis, { file, node: func }: Located<FunctionExpr>): CallSite[] {
  const write = writeOf(func);
  const [key, owner] = [write && keyOf(write), write && ownerOfWrite(write)];
  if (typeof key !== "string" || !owner) return [];
  const tables = (): TableType[] => receiversOf(db, db.typeOf(file, owner)).filter(isTableType);
  if (key === "__call") return tables().flatMap((metatable) => callsThrough(db, metatable));
  const isForwardedTo = (): boolean =>
    memberReadsNamed(db, file, key, breadthOf(db).files).some(
      ({ node }) => callOf(node) !== undefined && forwards(callOf(node)!),
    );
  const takesSelf = func.self !== undefined || func.parameters[0]?.text === "self";
  if (!takesSelf || !(CONSTRUCTOR_NAMES.includes(key) || isForwardedTo())) return [];
  const named = owner.kind === "Table" ? madeFrom(db, file, owner) : [];
  return [...tables(), ...named].flatMap((table) => instantiations(db, table, key));
}

/** The class in `Lamp = Base:extend { init = function(self) end }`. */
function madeFrom(db: Analysis, file: Located["file"], { parent: call }: Expr): TableType[] {
  const write = call?.kind === "Call" ? writeOf(call) : undefined;
  return write ? receiversOf(db, db.storedType(file, write)).filter(isTableType) : [];
}

function callsThrough(db: Analysis, metatable: TableType): CallSite[] {
  const tables = usesOfTable(db, metatable).flatMap(({ file, node }) => {
    const call = node.parent;
    const isMetatable =
      call?.kind === "Call" &&
      call.args[1] === node &&
      db.modelOf(file).builtins.nameOf(call.callee) === "setmetatable";
    return isMetatable ? receiversOf(db, db.typeOf(file, call.args[0]!)).filter(isTableType) : [];
  });
  return [...new Set(tables)]
    .flatMap((table) => usesOfTable(db, table))
    .flatMap(({ file, node }) => (callOf(node) ? [{ file, id: callOf(node)!.id, shift: -1 }] : []));
}

/** `Lamp(...)`, and `Lamp:new(...)` by any name, where those hand their arguments to the member `key`. */
function instantiations(db: Analysis, table: TableType, key: string): CallSite[] {
  const isCustomary = CONSTRUCTOR_NAMES.includes(key);
  return usesOfTable(db, table).flatMap(({ file, node }): CallSite[] => {
    const { parent } = node;
    const member = parent?.kind === "Member" && parent.name.text !== key ? parent : undefined;
    const call = callOf(member ?? node);
    if (!call) return [];
    const maker = member ? db.memberOf(table, member.name.text)?.type : metamethodOf(db, table, "__call");
    const handed = maker?.kind === "closure" ? forwardingOf(db, maker, key) : undefined;
    if (handed !== undefined) return [{ file, id: call.id, shift: handed - (member ? 0 : 1) }];
    if (!isCustomary || (member && member.name.text !== "new")) return [];
    return [{ file, id: call.id, shift: isMethodCall(call) ? 0 : -1 }];
  });
}

/** If a function passes its `...` to a member `key`, how much further on it has them than that member does. */
function forwardingOf(db: Analysis, closure: ClosureType, key: string): number | undefined {
  const maker = functionOf(db, closure);
  if (!maker?.node.vararg) return undefined;
  const { file, node } = maker;
  const call = memberReadsNamed(db, file, key, 1)
    .flatMap((read) => callOf(read.node) ?? [])
    .find((each) => forwards(each) && db.modelOf(file).scopes.bodyOf(each) === node);
  return call && node.parameters.length + (node.self ? 1 : 0) - (passedValuesOf(call).length - 1);
}
