/** Tells a debugger which variables to show in the text. */
import { InlineValueRequest, Range, type ServerCapabilities } from "vscode-languageserver";
import { inlineValuesIn } from "../../ide/decorations/inline-values.ts";
import type { Server } from "../feature.ts";

export function inlineValues(server: Server): ServerCapabilities {
  server.onDocumentRequest(InlineValueRequest.type, (document, { range, context }) => {
    if (!document.settings.inlineValues.enable) return [];
    const shown = document.spanOf(range);
    const stopped = Range.is(context?.stoppedLocation)
      ? document.spanOf(context.stoppedLocation)
      : { ...shown, start: shown.end };
    return inlineValuesIn(document.db, document.file, shown, stopped)
      .filter((name) => !document.isGenerated(name))
      .map((name) => ({ range: document.rangeOf(name), variableName: name.text, caseSensitiveLookup: true }));
  });
  return { inlineValueProvider: true };
}
