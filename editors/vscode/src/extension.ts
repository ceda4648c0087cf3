/** Starts the bundled server on VS Code's own Node, and offers the commands around it. */
import { commands, type ExtensionContext, type LogOutputChannel, Uri, window, workspace } from "vscode";
import {
  LanguageClient,
  type LanguageClientOptions,
  type Location,
  type Position,
  TransportKind,
} from "vscode-languageclient/node";
import { addAddon, removeAddon } from "./addons.ts";
import { linkingTo } from "./manual.ts";
import { chosenSettingsOnly } from "./settings.ts";
import { Status } from "./status.ts";
import { keepingCursor } from "./typing.ts";

const SHOW_REFERENCES = "perilune.showReferences";
const DOCUMENTS = ["file", "untitled"].map((scheme) => ({ scheme, language: "lua" }));

let client: LanguageClient | undefined;
/** Restarts take turns, so that two servers never claim the same commands. */
let lastRestart: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Perilune", { log: true });
  const status = new Status(DOCUMENTS);

  const replaceServer = async (): Promise<void> => {
    await stopServer();
    client = createClient(context, log);
    client.onDidChangeState(({ newState }) => status.show(newState));
    await client.start();
  };
  // The client has told the user of a failure by now, and the commands must stay to let them try again.
  const restart = (): Promise<void> =>
    (lastRestart = lastRestart.then(replaceServer).catch((error) => log.error(error)));

  context.subscriptions.push(
    log,
    status,
    commands.registerCommand("perilune.restart", restart),
    commands.registerCommand("perilune.showLog", () => log.show()),
    commands.registerCommand("perilune.addAddon", () => withServer(addAddon)),
    commands.registerCommand("perilune.removeAddon", () => withServer(removeAddon)),
    commands.registerCommand(SHOW_REFERENCES, showReferences),
    workspace.onDidGrantWorkspaceTrust(restart),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastRestart.then(stopServer);
}

async function withServer(command: (client: LanguageClient) => Promise<void>): Promise<void> {
  await lastRestart;
  if (client?.isRunning()) await command(client);
  else void window.showErrorMessage("Perilune's server has stopped. Run Perilune: Restart Server.");
}

async function stopServer(): Promise<void> {
  // The client rejects if the server had died or hung. Either way it is gone afterwards.
  await client?.dispose().catch(() => {});
  client = undefined;
}

function createClient(context: ExtensionContext, outputChannel: LogOutputChannel): LanguageClient {
  const server = { module: context.asAbsolutePath("server/cli.js"), transport: TransportKind.stdio };
  const options: LanguageClientOptions = {
    documentSelector: DOCUMENTS,
    outputChannel,
    initializationOptions: { referencesCommand: SHOW_REFERENCES, isUntrusted: !workspace.isTrusted },
    uriConverters: { code2Protocol: String, protocol2Code: linkingTo(context.asAbsolutePath("docs/diagnostics.md")) },
    middleware: {
      provideOnTypeFormattingEdits: keepingCursor,
      workspace: { configuration: chosenSettingsOnly(context.extension.packageJSON) },
    },
  };
  return new LanguageClient("perilune", "Perilune", server, options);
}

/** What a click on a lens runs. VS Code's own command takes its classes, and the server can send only JSON. */
async function showReferences(uri: string, position: Position, locations: Location[]): Promise<void> {
  if (!client) return;
  const { asPosition, asLocation } = client.protocol2CodeConverter;
  const places = locations.map((location) => asLocation(location));
  await commands.executeCommand("editor.action.showReferences", Uri.parse(uri), asPosition(position), places);
}
