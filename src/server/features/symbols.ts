/** The outline of a document, and symbols by name across the workspace. */
import {
  type DocumentSymbol,
  DocumentSymbolRequest,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
  SymbolTag,
  WorkspaceSymbolRequest,
} from "vscode-languageserver";
import { type WorkspaceSymbol, workspaceSymbols } from "../../ide/navigation/workspace-symbols.ts";
import type { Steps } from "../../ide/steps.ts";
import { flatten, type OutlineItem, type OutlineKind, outlineOf } from "../../ide/structure/outline.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";
import { searchIn } from "../long-work.ts";

/** The second is for a client that knows only the protocol's first kinds. */
const SYMBOL_KINDS: Readonly<Record<OutlineKind, readonly [SymbolKind, SymbolKind?]>> = {
  function: [SymbolKind.Function],
  method: [SymbolKind.Method],
  variable: [SymbolKind.Variable],
  constant: [SymbolKind.Constant],
  field: [SymbolKind.Field],
  table: [SymbolKind.Object, SymbolKind.Variable],
  class: [SymbolKind.Class],
  alias: [SymbolKind.Interface],
  enum: [SymbolKind.Enum],
  enumMember: [SymbolKind.EnumMember, SymbolKind.Constant],
};

interface Support {
  readonly symbolKind?: { readonly valueSet?: readonly SymbolKind[] };
  readonly tagSupport?: unknown;
}

export function symbols(server: Server): ServerCapabilities {
  const { textDocument, workspace } = server.client.capabilities;
  const support = textDocument?.documentSymbol;

  server.onDocumentRequest(DocumentSymbolRequest.type, (document) => {
    const outline = outlineOf(document.db, document.file);
    if (support?.hierarchicalDocumentSymbolSupport) return treeOf(document, outline, support);
    return Array.from(flatten(outline), ([item, containers]) => ({
      ...describe(item, support),
      location: document.locationOf(document.file, item.span),
      containerName: containers.at(-1)?.name,
    }));
  });

  server.onRequest(WorkspaceSymbolRequest.type, async ({ query }, work) => {
    const found: SymbolInformation[] = [];
    for (const project of server.workspace.projects) {
      const search = (): Steps<WorkspaceSymbol[]> =>
        workspaceSymbols(project.db, typeof query === "string" ? query : "");
      for (const symbol of await searchIn(project, work, search)) {
        const location = server.workspace.documentIn(project, symbol.file).locationOf(symbol.file, symbol);
        found.push({ ...describe(symbol, workspace?.symbol), location, containerName: symbol.container });
      }
    }
    // Projects may share a library.
    return [...new Map(found.map((symbol) => [JSON.stringify(symbol.location), symbol])).values()];
  });

  return { documentSymbolProvider: true, workspaceSymbolProvider: true };
}

function describe(
  { name, kind, isDeprecated }: Pick<OutlineItem, "name" | "kind" | "isDeprecated">,
  support: Support | undefined,
): Pick<DocumentSymbol, "name" | "kind" | "tags"> {
  const [best, fallback = best] = SYMBOL_KINDS[kind];
  const tags = isDeprecated && support?.tagSupport ? [SymbolTag.Deprecated] : undefined;
  return { name, kind: support?.symbolKind?.valueSet?.includes(best) ? best : fallback, tags };
}

function treeOf(document: Document, items: readonly OutlineItem[], support: Support): DocumentSymbol[] {
  return items
    .filter(({ span }) => !document.isGenerated(span))
    .map((item) => ({
      ...describe(item, support),
      detail: item.detail,
      range: document.rangeOf(item.span),
      selectionRange: document.rangeOf(item.nameSpan),
      children: treeOf(document, item.children, support),
    }));
}
