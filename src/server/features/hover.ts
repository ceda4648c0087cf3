/** Describes what is under the cursor. */
import { HoverRequest, MarkupKind, type ServerCapabilities } from "vscode-languageserver";
import { hoverAt } from "../../ide/hover/hover.ts";
import type { Server } from "../feature.ts";
import { linkerOf, markupOf } from "../markup.ts";

export function hover(server: Server): ServerCapabilities {
  // Hovers were Markdown before a client could choose.
  const formats = server.client.capabilities.textDocument?.hover?.contentFormat ?? [MarkupKind.Markdown];
  server.onDocumentRequest(HoverRequest.type, (document, { position }) => {
    const found = hoverAt(document.db, document.file, document.offsetAt(position), linkerOf(document));
    return found ? { contents: markupOf(found.markdown, formats), range: document.rangeOf(found.span) } : null;
  });
  return { hoverProvider: true };
}
