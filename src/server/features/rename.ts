/** Renaming symbols, and following files that are renamed. */
import {
  DidRenameFilesNotification,
  ErrorCodes,
  type FileOperationRegistrationOptions,
  LSPErrorCodes,
  PrepareRenameRequest,
  type RenameFilesParams,
  RenameRequest,
  ResponseError,
  type ServerCapabilities,
  WillRenameFilesRequest,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { FileEdit, FileSpan } from "../../ide/locations.ts";
import { editsForMoves, type Move } from "../../ide/rename/files.ts";
import { MAX_DOUBTFUL, prepareRename, type Refusal, type Renaming, rename } from "../../ide/rename/rename.ts";
import type { Steps } from "../../ide/steps.ts";
import { baseName } from "../../system/paths.ts";
import { searchOn } from "../across-projects.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";
import { searchFrom } from "../long-work.ts";
import { Progress } from "../progress.ts";

/** Any extension can be configured as Lua's, so the filter cannot name one. */
const ANY_FILE_OR_FOLDER: FileOperationRegistrationOptions = { filters: [{ scheme: "file", pattern: { glob: "**" } }] };

export function renaming(server: Server): ServerCapabilities {
  const { client } = server;

  server.onDocumentRequest(PrepareRenameRequest.type, (document, { position }) => {
    const name = accepted(prepareRename(document.db, document.file, document.offsetAt(position)));
    return name ? { range: document.rangeOf(name), placeholder: name.text } : null;
  });

  server.onDocumentRequest(RenameRequest.type, async (document, { position, newName, workDoneToken }, work) => {
    if (typeof newName !== "string") throw new ResponseError(ErrorCodes.InvalidParams, "`newName` is missing.");
    const { db, file, settings } = document;
    const progress = new Progress(client, settings, "Renaming", workDoneToken);
    const start = (): Steps<Renaming | Refusal> => rename(db, file, document.offsetAt(position), newName.trim());
    const { edits, guessed, doubtful } = accepted(await searchFrom(document, work, start, progress));
    if (doubtful.length > 0)
      client.show("info", `The old name stays on values of unknown type, at ${placesOf(document, doubtful)}.`);
    const shares = await searchOn(server.workspace, work, { document, found: edits }, function* (there, offset) {
      return accepted(yield* rename(there.db, there.file, offset, newName.trim())).edits;
    });
    // Both are made before the question, since the texts may change while the user thinks.
    const editOf = (more: readonly FileEdit[]): WorkspaceEdit =>
      joined(
        shares.map(({ document: there, found }) =>
          there.workspaceEditOf(there === document ? [...found, ...more] : found),
        ),
      );
    if (guessed.length === 0) return editOf([]);
    const [without, whole] = [editOf([]), editOf(guessed)];
    const question = `The same member is guessed to be meant at ${placesOf(document, guessed)}. Rename it there too?`;
    return (await client.ask(question, ["Rename", "Keep"])) === "Rename" ? whole : without;
  });

  server.onRequest(WillRenameFilesRequest.type, (params) => editForRenamedFiles(server, params));

  // A client that tells only afterwards shows no preview, so the user is asked.
  server.onNotification(DidRenameFilesNotification.type, (params) => {
    const { applyEdit, fileOperations } = client.capabilities.workspace ?? {};
    const edit = fileOperations?.willRename || !applyEdit ? null : editForRenamedFiles(server, params);
    if (!edit) return;
    void client
      .ask("Update the calls of `require` that name the renamed files?", ["Update", "Keep"])
      .then((answer) => answer === "Update" && client.applyEdit("Update calls of require", edit));
  });

  return {
    renameProvider: client.capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    workspace: { fileOperations: { willRename: ANY_FILE_OR_FOLDER, didRename: ANY_FILE_OR_FOLDER } },
  };
}

function accepted<Result extends object | undefined>(result: Result | Refusal): Result {
  if (result && "refusal" in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
  return result;
}

function placesOf(document: Document, spans: readonly FileSpan[]): string {
  const places = spans
    .slice(0, MAX_DOUBTFUL)
    .map((span) => `${baseName(span.file.path)}:${document.locationOf(span.file, span).range.start.line + 1}`);
  const more = spans.length > places.length ? " and elsewhere" : "";
  return places.join(", ") + more;
}

function editForRenamedFiles({ workspace }: Server, { files }: RenameFilesParams): WorkspaceEdit | null {
  if (
    !Array.isArray(files) ||
    !files.every((each) => typeof each?.oldUri === "string" && typeof each.newUri === "string")
  ) {
    throw new ResponseError(ErrorCodes.InvalidParams, "`files` must be a list of old and new URIs.");
  }
  const moves = files.map(
    ({ oldUri, newUri }): Move => ({ from: workspace.pathOf(oldUri), to: workspace.pathOf(newUri) }),
  );
  const parts = workspace.projects.flatMap((project) => {
    const edits = editsForMoves(project.db, moves).filter(({ file }) => workspace.ownerOf(file.path) === project);
    return edits[0] ? [workspace.documentIn(project, edits[0].file).workspaceEditOf(edits)] : [];
  });
  return parts.length === 0 ? null : joined(parts);
}

/** There must be at least one, and no two may edit the same file. */
function joined(parts: readonly WorkspaceEdit[]): WorkspaceEdit {
  return parts[0]!.changes
    ? { changes: Object.fromEntries(parts.flatMap(({ changes }) => Object.entries(changes ?? {}))) }
    : { documentChanges: parts.flatMap(({ documentChanges }) => documentChanges ?? []) };
}
