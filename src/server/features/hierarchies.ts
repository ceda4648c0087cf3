/** The call hierarchy and the type hierarchy, each both ways. */
import {
  CallHierarchyIncomingCallsRequest,
  type CallHierarchyItem,
  CallHierarchyOutgoingCallsRequest,
  CallHierarchyPrepareRequest,
  ErrorCodes,
  Range,
  ResponseError,
  type ServerCapabilities,
  SymbolKind,
  type TypeHierarchyItem,
  TypeHierarchyPrepareRequest,
  TypeHierarchySubtypesRequest,
  TypeHierarchySupertypesRequest,
} from "vscode-languageserver";
import type { Place } from "../../ide/locations.ts";
import { callablesAt, incomingCalls, outgoingCalls } from "../../ide/navigation/call-hierarchy.ts";
import type { Callable } from "../../ide/navigation/callers.ts";
import { classesAt, subtypesOf, supertypesOf } from "../../ide/navigation/type-hierarchy.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";
import { searchFrom } from "../long-work.ts";
import { Progress } from "../progress.ts";

const CALLABLE_KINDS = { function: SymbolKind.Function, method: SymbolKind.Method, file: SymbolKind.File } as const;

export function hierarchies(server: Server): ServerCapabilities {
  /** An item may lie in a library of several projects, so it remembers the document that it was asked from. */
  const resolve = (
    item: CallHierarchyItem | undefined,
  ): { asked: Document; document: Document; offset: number } | undefined => {
    if (typeof item?.uri !== "string" || !Range.is(item.selectionRange)) {
      throw new ResponseError(ErrorCodes.InvalidParams, "`item` is not an item of a hierarchy.");
    }
    const asked = server.workspace.documentOf(typeof item.data === "string" ? item.data : item.uri);
    const file = asked?.db.file(server.workspace.pathOf(item.uri));
    const document = file && asked!.documentOf(file);
    return document && { asked: asked!, document, offset: document.offsetAt(item.selectionRange.start) };
  };

  server.onDocumentRequest(CallHierarchyPrepareRequest.type, (document, { position }) => {
    const found = callablesAt(document.db, document.file, document.offsetAt(position)).filter(canBeOpened);
    return found.length === 0 ? null : found.map((callable) => callItemOf(document, callable));
  });

  server.onRequest(CallHierarchyIncomingCallsRequest.type, async ({ item, workDoneToken }, work) => {
    const at = resolve(item);
    if (!at || item.kind === SymbolKind.File) return [];
    const { db, file, settings } = at.document;
    const progress = new Progress(server.client, settings, "Finding calls", workDoneToken);
    const calls = await searchFrom(at.document, work, () => incomingCalls(db, file, at.offset), progress);
    return calls
      .filter(({ other }) => canBeOpened(other))
      .map(({ other, spans }) => ({
        from: callItemOf(at.asked, other),
        fromRanges: spans.map((span) => at.document.locationOf(other.file, span).range),
      }));
  });

  server.onRequest(CallHierarchyOutgoingCallsRequest.type, ({ item }) => {
    const at = resolve(item);
    if (!at) return [];
    const { db, file } = at.document;
    return outgoingCalls(db, file, item.kind === SymbolKind.File ? undefined : at.offset)
      .filter(({ other }) => canBeOpened(other))
      .map(({ other, spans }) => ({
        to: callItemOf(at.asked, other),
        fromRanges: spans.map((span) => at.document.rangeOf(span)),
      }));
  });

  server.onDocumentRequest(TypeHierarchyPrepareRequest.type, (document, { position }) => {
    const found = classesAt(document.db, document.file, document.offsetAt(position)).filter(canBeOpened);
    return found.length === 0 ? null : found.map((each) => itemOf(document, each, SymbolKind.Class));
  });

  for (const [{ type }, relativesOf] of [
    [TypeHierarchySupertypesRequest, supertypesOf],
    [TypeHierarchySubtypesRequest, subtypesOf],
  ] as const) {
    server.onRequest(type, ({ item }) => {
      const at = resolve(item);
      if (!at) return [];
      const { db, file } = at.document;
      const relatives = classesAt(db, file, at.offset).flatMap(({ fullName }) => relativesOf(db, fullName));
      return relatives.filter(canBeOpened).map((each) => itemOf(at.asked, each, SymbolKind.Class));
    });
  }

  return { callHierarchyProvider: true, typeHierarchyProvider: true };
}

function canBeOpened({ file }: Place): boolean {
  return !file.placement.isGenerated;
}

function callItemOf(asked: Document, callable: Callable): CallHierarchyItem {
  return itemOf(asked, callable, CALLABLE_KINDS[callable.kind]);
}

function itemOf(
  asked: Document,
  { file, span, nameSpan, name }: Place & { name: string },
  kind: SymbolKind,
): TypeHierarchyItem {
  const document = asked.documentOf(file);
  const ranges = { range: document.rangeOf(span), selectionRange: document.rangeOf(nameSpan) };
  return { name, kind, uri: document.uri, ...ranges, data: asked.uri };
}
