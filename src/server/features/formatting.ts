/** Formats a document, a range, or what was just typed. */
import {
  DocumentFormattingRequest,
  DocumentOnTypeFormattingRequest,
  DocumentRangeFormattingRequest,
  type FormattingOptions,
  type ServerCapabilities,
  type TextEdit,
} from "vscode-languageserver";
import { ON_TYPE_TRIGGERS } from "../../format/range/triggers.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";
import type { Target } from "../format-document.ts";

export function formatting(server: Server): ServerCapabilities {
  const format = async (document: Document, options: FormattingOptions, target: Target): Promise<TextEdit[] | null> => {
    if (!document.settings.format.enable) return null;
    // The formatter is large, and many sessions never use it.
    const { formatInEditor } = await import("../format-document.ts");
    return formatInEditor(server, document, options ?? {}, target);
  };
  server.onDocumentRequest(DocumentFormattingRequest.type, (document, { options }) =>
    format(document, options, { kind: "document" }),
  );
  server.onDocumentRequest(DocumentRangeFormattingRequest.type, (document, { options, range }) =>
    format(document, options, { kind: "range", range }),
  );
  server.onDocumentRequest(DocumentOnTypeFormattingRequest.type, (document, { options, position, ch }) =>
    format(document, options, { kind: "typed", position, character: ch }),
  );
  const [firstTriggerCharacter, ...moreTriggerCharacter] = ON_TYPE_TRIGGERS;
  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter, moreTriggerCharacter },
  };
}
