/** Follows the editor: its buffers, its folders and its settings. */
import {
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  DidChangeWorkspaceFoldersNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  InitializedNotification,
  RegistrationRequest,
  type ServerCapabilities,
  type TextDocumentItem,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { SETTINGS_FILE_NAMES } from "../../workspace/settings/load.ts";
import type { Server } from "../feature.ts";

export function sync(server: Server): ServerCapabilities {
  const { client, workspace } = server;
  /** Some clients send a settings file too, to get its diagnostics. Those come from the disk. */
  const isLua = ({ uri, languageId }: TextDocumentItem): boolean =>
    languageId === "lua" || !SETTINGS_FILE_NAMES.some((name) => name.includes(".json") && uri.endsWith(name));

  server.onNotification(DidOpenTextDocumentNotification.type, async ({ textDocument }) => {
    if (typeof textDocument.text !== "string") client.log("warn", "A document was opened without its text.");
    else if (isLua(textDocument)) await workspace.open(textDocument);
  });
  server.onNotification(DidChangeTextDocumentNotification.type, ({ textDocument, contentChanges }) => {
    if (Array.isArray(contentChanges) && contentChanges.every(({ text }) => typeof text === "string")) {
      workspace.edit(textDocument.uri, textDocument.version, contentChanges);
    } else {
      client.log("warn", `An edit to ${textDocument.uri} was ignored: it has no text.`);
    }
  });
  server.onNotification(DidSaveTextDocumentNotification.type, ({ textDocument }) => workspace.save(textDocument.uri));
  server.onNotification(DidCloseTextDocumentNotification.type, ({ textDocument }) => workspace.close(textDocument.uri));
  server.onNotification(DidChangeConfigurationNotification.type, ({ settings }) => workspace.changeSettings(settings));
  server.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
    workspace.changeFolders(event.added, event.removed),
  );
  server.onNotification(InitializedNotification.type, () => {
    if (!client.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    const { method } = DidChangeConfigurationNotification;
    void client.request(RegistrationRequest.type, { registrations: [{ id: method, method }] });
  });

  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
