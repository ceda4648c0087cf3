/** Swatches beside the colours in strings. */
import {
  Color,
  ColorPresentationRequest,
  DocumentColorRequest,
  ErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import { colorsOf, spellColor } from "../../ide/decorations/colors.ts";
import type { Server } from "../feature.ts";

export function colors(server: Server): ServerCapabilities {
  server.onDocumentRequest(DocumentColorRequest.type, (document) =>
    (document.settings.documentColor.enable ? colorsOf(document.db, document.file) : [])
      .filter((written) => !document.isGenerated(written))
      .map((written) => ({ range: document.rangeOf(written), color: written.color })),
  );
  server.onDocumentRequest(ColorPresentationRequest.type, (document, { color, range }) => {
    if (!Color.is(color) || !range)
      throw new ResponseError(ErrorCodes.InvalidParams, "It takes a `color` and a `range`.");
    const { start, end } = document.spanOf(range);
    const label = spellColor(color, document.file.text.slice(start, end));
    return [{ label, textEdit: { range, newText: label } }];
  });
  return { colorProvider: true };
}
