/** Names and types that an editor draws between the code. */
import { InlayHintKind, InlayHintRequest, type ServerCapabilities } from "vscode-languageserver";
import { inlayHintsIn } from "../../ide/decorations/inlay-hints.ts";
import type { Server } from "../feature.ts";

const HINT_KINDS = { type: InlayHintKind.Type, parameter: InlayHintKind.Parameter, mark: undefined } as const;

export function inlayHints(server: Server): ServerCapabilities {
  server.onDocumentRequest(InlayHintRequest.type, (document, { range }) => {
    if (!document.settings.hint.enable) return [];
    return inlayHintsIn(document.db, document.file, document.spanOf(range))
      .filter(({ offset }) => !document.isGenerated({ start: Math.max(0, offset - 1), end: offset + 1 }))
      .map(({ offset, label, kind, padding, target }) => ({
        position: document.positionAt(offset),
        label: target ? [{ value: label, location: document.locationOf(target.file, target.nameSpan) }] : label,
        kind: HINT_KINDS[kind],
        paddingLeft: padding === "left",
        paddingRight: padding === "right",
      }));
  });
  return { inlayHintProvider: true };
}
