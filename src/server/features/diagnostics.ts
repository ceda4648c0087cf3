/** Diagnostics, pushed and pulled, and their quick fixes. */
import {
  CodeActionKind,
  type DocumentDiagnosticReport,
  DocumentDiagnosticRequest,
  type Diagnostic as Item,
  type ServerCapabilities,
  WorkspaceDiagnosticRequest,
} from "vscode-languageserver";
import { Board } from "../diagnostics/board.ts";
import { quickFixes } from "../diagnostics/quick-fixes.ts";
import { resultIdOf } from "../diagnostics/reports.ts";
import type { Server } from "../feature.ts";

export function diagnostics(server: Server): ServerCapabilities {
  const { workspace, scheduler } = server;
  const board = new Board(server);

  // Clients pull as soon as a file opens. Waiting for the index, rather than building it at once, lets others by.
  const awaitingIndex: (() => void)[] = [];
  scheduler.addChore(() => {
    for (const resume of awaitingIndex.splice(0)) resume();
    return false;
  });

  server.onRequest(DocumentDiagnosticRequest.type, async ({ textDocument, previousResultId }, work) => {
    const path = workspace.pathOf(textDocument.uri);
    if (workspace.ownerOf(path)?.db.digest(1)) await new Promise<void>((resume) => awaitingIndex.push(resume));
    work.throwIfCancelled();
    const report = reportOf(board.itemsAt(path), previousResultId);
    board.notePulled(path, report.resultId!);
    return report;
  });

  server.onRequest(WorkspaceDiagnosticRequest.type, async ({ previousResultIds = [] }, work) => {
    board.noteWorkspacePulled();
    // Clients poll, so only one that knows nothing yet starts a sweep. Otherwise the settings decide when.
    if (previousResultIds.length === 0) board.sweep.start();
    await Promise.race([board.sweep.finished(), new Promise((resolve) => work.token.onCancellationRequested(resolve))]);
    work.throwIfCancelled();
    const previous = new Map(previousResultIds.map(({ uri, value }) => [workspace.pathOf(uri), value]));
    const { buffers } = workspace;
    const items = [];
    for (const path of new Set([...board.sweep.results.keys(), ...buffers.paths(), ...previous.keys()])) {
      const buffer = buffers.at(path);
      const found = buffer ? board.itemsAt(path) : (board.sweep.results.get(path) ?? []);
      items.push({
        ...reportOf(found, previous.get(path)),
        uri: buffers.uriOf(path),
        version: buffer?.version ?? null,
      });
      if (work.isDue) await work.pause();
    }
    return { items };
  });

  server.onCodeActions([CodeActionKind.QuickFix], (document, span, { range }) => {
    // Editors ask at each move of the cursor, and most lines have nothing to fix.
    const isNear = (item: Item): boolean =>
      item.range.start.line <= range.end.line && range.start.line <= item.range.end.line;
    return board.itemsAt(document.file.path).some(isNear) ? quickFixes(document, span) : [];
  });

  const diagnosticProvider = { identifier: "perilune", interFileDependencies: true, workspaceDiagnostics: true };
  return board.isPulled ? { diagnosticProvider } : {};
}

function reportOf(items: readonly Item[], previousResultId: string | undefined): DocumentDiagnosticReport {
  const resultId = resultIdOf(items);
  return resultId === previousResultId
    ? { kind: "unchanged", resultId }
    : { kind: "full", resultId, items: [...items] };
}
