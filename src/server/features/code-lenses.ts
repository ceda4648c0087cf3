/** Counts of references above definitions. */
import { CodeLensRequest, CodeLensResolveRequest, type ServerCapabilities } from "vscode-languageserver";
import { isRecord } from "../../config/json-values.ts";
import { lensesOf } from "../../ide/decorations/lenses.ts";
import { referencesAt } from "../../ide/navigation/references.ts";
import type { Client } from "../client.ts";
import type { Server } from "../feature.ts";
import { searchFrom } from "../long-work.ts";

export function codeLenses(server: Server): ServerCapabilities {
  server.onDocumentRequest(CodeLensRequest.type, (document) =>
    (document.settings.codeLens.enable ? lensesOf(document.db, document.file) : [])
      .filter((span) => !document.isGenerated(span))
      .map((span) => ({ range: document.rangeOf(span), data: document.uri })),
  );
  server.onRequest(CodeLensResolveRequest.type, async (lens, work) => {
    const document = typeof lens.data === "string" && lens.range && server.workspace.documentOf(lens.data);
    if (!document) return lens;
    const offset = document.offsetAt(lens.range.start);
    const found = await searchFrom(document, work, () => referencesAt(document.db, document.file, offset));
    const locations = document.locationsOf(
      found.filter(({ file, start }) => file !== document.file || start !== offset),
    );
    const title = `${locations.length} reference${locations.length === 1 ? "" : "s"}`;
    const command = referencesCommandOf(server.client);
    return { ...lens, command: { title, command, arguments: [document.uri, lens.range.start, locations] } };
  });
  return { codeLensProvider: { resolveProvider: true } };
}

/** VS Code's own command takes no plain JSON, so each extension has one that converts the arguments. */
function referencesCommandOf({ params, editor }: Client): string {
  const options: unknown = params.initializationOptions;
  if (isRecord(options) && typeof options.referencesCommand === "string") return options.referencesCommand;
  if (isRecord(options) && options.codeLensViewReferences) return "lua.showReferences";
  return editor === "vscode" ? "emmy.showReferences" : "editor.action.showReferences";
}
