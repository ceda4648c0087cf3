/** The commands that add and remove addons. The server does the work; these only let the user choose. */
import { CancellationTokenSource, type QuickPickItem, window, workspace } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";

/** As `perilune addon list --json` prints it. */
interface Addon {
  readonly name: string;
  readonly description: string;
  readonly status: "installed" | "missing" | "available";
  readonly source?: string;
}

interface Choice extends QuickPickItem {
  readonly source: string;
}

export async function addAddon(client: LanguageClient): Promise<void> {
  const target = await chooseTarget();
  const source = target && (await chooseSource(client, target));
  if (source) await run(client, "perilune.installAddon", { ...target, source });
}

export async function removeAddon(client: LanguageClient): Promise<void> {
  const target = await chooseTarget();
  const addons = target && (await run<Addon[]>(client, "perilune.listAddons", { ...target, installed: true }));
  if (!addons) return;
  if (addons.length === 0) return void window.showInformationMessage("This project has no addons.");
  const choices = addons.map(({ name, source }) => ({ label: name, description: source }));
  const chosen = await window.showQuickPick(choices, { title: "Remove Addon", placeHolder: "The addon to remove" });
  if (chosen) await run(client, "perilune.uninstallAddon", { ...target, name: chosen.label });
}

/** Names the project: that of the Lua file being edited, else a folder. Undefined if the user declines to choose. */
async function chooseTarget(): Promise<{ uri?: string } | undefined> {
  const document = window.activeTextEditor?.document;
  if (document?.languageId === "lua" && workspace.getWorkspaceFolder(document.uri)) {
    return { uri: document.uri.toString() };
  }
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length <= 1) return { uri: folders[0]?.uri.toString() };
  const folder = await window.showWorkspaceFolderPick();
  return folder && { uri: folder.uri.toString() };
}

/** The list opens at once and takes a typed address too, so it is of use when the registry is slow or out of reach. */
function chooseSource(client: LanguageClient, target: object): Promise<string | undefined> {
  const list = window.createQuickPick<Choice>();
  const closed = new CancellationTokenSource();
  let known: Choice[] = [];
  const refresh = (): void => {
    const source = list.value.trim();
    const typed = { label: source, description: "Install from here", source, alwaysShow: true };
    list.items = /[/\\:]/.test(source) ? [typed] : known;
  };
  list.title = "Add Addon";
  list.placeholder = "A name in the registry, or a git repository, an archive or a folder";
  list.matchOnDescription = list.busy = true;
  list.onDidChangeValue(refresh);
  list.show();
  void run<Addon[]>(client, "perilune.listAddons", target, closed).then((addons = []) => {
    if (closed.token.isCancellationRequested) return;
    known = addons
      .filter(({ status }) => status === "available")
      .map(({ name, description }) => ({ label: name, description, source: name }));
    list.busy = false;
    refresh();
  });
  return new Promise<string | undefined>((resolve) => {
    list.onDidAccept(() => list.activeItems[0] && resolve(list.activeItems[0].source));
    list.onDidHide(() => resolve(undefined));
  }).finally(() => {
    closed.cancel();
    list.dispose();
  });
}

/** Undefined after a failure, of which the user is told. */
async function run<Result>(
  client: LanguageClient,
  command: string,
  argument: object,
  { token } = new CancellationTokenSource(),
): Promise<Result | undefined> {
  try {
    return await client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [argument] }, token);
  } catch (error) {
    if (!token.isCancellationRequested) void window.showErrorMessage((error as Error).message);
    return undefined;
  }
}
