/** Who calls a function, and what it calls. A function without a name counts as part of the one around it. */
import { writeOf } from "../index/assignments.ts";
import type { Scopes } from "../index/scopes.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Located } from "../infer/type-names.ts";
import type { Node, Span } from "../syntax/ast.ts";
import { receiversOf } from "../types/indexing.ts";
import { definitionsOf, typeOfSymbol } from "./definition.ts";
import { functionAt, identityOf, type Place, placeOf } from "./locations.ts";
import { occurrencesIn } from "./names.ts";
import { labelOf } from "./outline.ts";
import { forEachReference } from "./references.ts";
import { declaringNodeOf } from "./search.ts";
import { type LuaSymbol, symbolAt, symbolOf } from "./symbols.ts";

export interface Callable extends Place {
  readonly name: string;
  /** `file` is the code outside all functions. */
  readonly kind: "function" | "method" | "file";
}

/** The spans are in the caller's file. */
export interface Calls {
  readonly other: Callable;
  readonly spans: Span[];
}

export function callablesAt(db: Analysis, file: SourceFile, offset: number): Callable[] {
  const symbol = symbolAt(db, file, offset);
  return symbol ? calleesOf(db, file, symbol).map(callableOf) : [];
}

export function incomingCalls(db: Analysis, file: SourceFile, nameOffset: number): Calls[] {
  const symbol = symbolAt(db, file, nameOffset);
  const calls = new Map<string, Calls>();
  if (!symbol) return [];
  forEachReference(db, file, symbol, undefined, (other, { node, span }) => {
    const callee = node.kind === "String" ? node.parent! : node;
    const isCalled = callee.parent?.kind === "Call" && callee.parent.callee === callee;
    if (isCalled) record(calls, { file: other, node: callerOf(db.modelOf(other).scopes, node) }, span);
  });
  return [...calls.values()];
}

/** Without an offset, the calls that the file makes as it loads. */
export function outgoingCalls(db: Analysis, file: SourceFile, nameOffset: number | undefined): Calls[] {
  const { chunk, scopes } = db.modelOf(file);
  const symbol = nameOffset === undefined ? undefined : symbolAt(db, file, nameOffset);
  const caller = nameOffset === undefined ? chunk : symbol && declaringNodeOf(symbol);
  const callees = chunk.nodes
    .flatMap((node) => (node.kind === "Call" && callerOf(scopes, node) === caller ? [node.callee] : []))
    .flatMap((callee) => occurrencesIn(callee.kind === "Index" && callee.key.kind === "String" ? callee.key : callee))
    .sort((left, right) => left.start - right.start);
  const calls = new Map<string, Calls>();
  for (const name of callees) {
    const callee = symbolOf(db, file, name);
    for (const definition of callee ? calleesOf(db, file, callee) : []) record(calls, definition, callee!.span);
  }
  return [...calls.values()];
}

function calleesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): Located[] {
  const isValue = symbol.kind === "local" || symbol.kind === "global" || symbol.kind === "member";
  const type = isValue ? typeOfSymbol(db, file, symbol) : undefined;
  const isCallable = type && receiversOf(db, type).some((each) => db.signaturesOf(each).length > 0);
  return isCallable ? definitionsOf(db, file, symbol) : [];
}

/** The write of the nearest function that has a name, or else the chunk. */
function callerOf(scopes: Scopes, node: Node): Node {
  for (let body = scopes.bodyOf(node); body.kind === "Function"; body = scopes.bodyOf(body)) {
    const write = writeOf(body);
    if (write && (write.kind !== "TableField" || write.name)) return write;
  }
  return scopes.chunk;
}

function record(calls: Map<string, Calls>, other: Located, span: Span): void {
  const identity = identityOf(other);
  if (!calls.has(identity)) calls.set(identity, { other: callableOf(other), spans: [] });
  calls.get(identity)!.spans.push(span);
}

function callableOf(declaration: Located): Callable {
  const { file, node } = declaration;
  const place = placeOf(declaration);
  if (node.kind === "Chunk") return { ...place, name: file.path.slice(file.path.lastIndexOf("/") + 1), kind: "file" };
  return { ...place, name: labelOf(file, node), kind: functionAt(node)?.self ? "method" : "function" };
}
