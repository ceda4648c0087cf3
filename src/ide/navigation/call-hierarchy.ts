/** Who calls a function, and what it calls. */
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { Node, Span } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { spanOf } from "../locations.ts";
import { declaringNodeOf, occurrencesIn } from "../names.ts";
import type { Steps } from "../steps.ts";
import { type LuaSymbol, symbolAt, symbolOf } from "../symbols.ts";
import { type Callable, callableOf, callerOf } from "./callers.ts";
import { definitionsOf, typeOfSymbol } from "./definition.ts";
import { usesOf } from "./references.ts";

/** The spans are in the caller's file. */
export interface Calls {
  readonly other: Callable;
  readonly spans: Span[];
}

export function callablesAt(db: Analysis, file: SourceFile, offset: number): Callable[] {
  const symbol = symbolAt(db, file, offset);
  return symbol ? calleesOf(db, file, symbol).map(callableOf) : [];
}

export function* incomingCalls(db: Analysis, file: SourceFile, nameOffset: number): Steps<Calls[]> {
  const symbol = symbolAt(db, file, nameOffset);
  const calls = new Map<Callable, Span[]>();
  for (const use of symbol ? yield* usesOf(db, file, symbol) : [])
    if (use.caller) append(calls, use.caller, spanOf(use));
  return Array.from(calls, ([other, spans]) => ({ other, spans }));
}

/** Without an offset, the calls that the file makes as it loads. */
export function outgoingCalls(db: Analysis, file: SourceFile, nameOffset: number | undefined): Calls[] {
  const { chunk, scopes } = db.modelOf(file);
  const symbol = nameOffset === undefined ? undefined : symbolAt(db, file, nameOffset);
  const caller = nameOffset === undefined ? chunk : symbol && declaringNodeOf(symbol);
  const callees = chunk
    .nodesOf("Call")
    .filter((call) => callerOf(scopes, call) === caller)
    .flatMap(({ callee }) =>
      occurrencesIn(callee.kind === "Index" && callee.key.kind === "String" ? callee.key : callee),
    )
    .sort((left, right) => left.start - right.start);
  const calls = new Map<Node, Calls>();
  for (const callee of callees.flatMap((name) => symbolOf(db, file, name) ?? [])) {
    for (const definition of calleesOf(db, file, callee)) {
      if (!calls.has(definition.node)) calls.set(definition.node, { other: callableOf(definition), spans: [] });
      calls.get(definition.node)!.spans.push(callee.span);
    }
  }
  return [...calls.values()];
}

function calleesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): Located[] {
  const isValue = symbol.kind === "local" || symbol.kind === "global" || symbol.kind === "member";
  const type = isValue ? typeOfSymbol(db, file, symbol) : undefined;
  const isCallable = type && receiversOf(db, type).some((each) => db.signaturesOf(each).length > 0);
  return isCallable ? definitionsOf(db, file, symbol) : [];
}
