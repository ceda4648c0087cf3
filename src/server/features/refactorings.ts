/** Offers the refactorings as code actions. */
import { CodeActionKind, type ServerCapabilities } from "vscode-languageserver";
import { refactoringsAt } from "../../ide/refactors/refactors.ts";
import type { Server } from "../feature.ts";

const KINDS = {
  extract: CodeActionKind.RefactorExtract,
  inline: CodeActionKind.RefactorInline,
  rewrite: CodeActionKind.RefactorRewrite,
} as const;

export function refactorings(server: Server): ServerCapabilities {
  server.onCodeActions(Object.values(KINDS), (document, span) => {
    // Edits copy text, and what a plugin wrote must not reach the user's file.
    if (document.source.map) return [];
    return refactoringsAt(document.db, document.file, span).map(({ title, kind, edits }) => ({
      title,
      kind: KINDS[kind],
      edit: document.workspaceEditOf(edits),
    }));
  });
  return {};
}
