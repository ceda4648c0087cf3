/** Offers to install the addon that some code or setting calls for. Nothing is downloaded until the user accepts. */
import {
  type CodeAction,
  CodeActionKind,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import { AddonError, codeOf, reasonOf } from "../../addons/errors.ts";
import { sourceOfBundled } from "../../addons/installed.ts";
import { userFolder } from "../../addons/user-folder.ts";
import { isRecord } from "../../config/json-values.ts";
import { missingAddonAt } from "../../ide/missing-addons.ts";
import type { Server } from "../feature.ts";
import { Progress } from "../progress.ts";
import type { Work } from "../scheduler.ts";
import { projectOf } from "./settings.ts";

const INSTALL = "perilune.installAddon";

export function addons(server: Server): ServerCapabilities {
  server.onCodeActions([CodeActionKind.QuickFix, CodeActionKind.Source], (document, span) => {
    if (!document.settings.addonManager.enable) return [];
    const actionFor = (addon: string, kind: CodeActionKind): CodeAction => {
      const title = `Install the addon ${addon}`;
      const argument = { uri: document.uri, source: sourceOfBundled(addon) };
      return { title, kind, command: { title, command: INSTALL, arguments: [argument] } };
    };
    const here = missingAddonAt(document.db, document.file, span.start);
    const named = new Set(
      document.project.plan.problems.flatMap(({ addon }) => (addon && addon !== here ? addon : [])),
    );
    return [
      ...(here ? [actionFor(here, CodeActionKind.QuickFix)] : []),
      ...[...named].map((addon) => actionFor(addon, CodeActionKind.Source)),
    ];
  });
  server.onCommand(INSTALL, ([argument], work) => install(server, argument, work));
  return {};
}

async function install(server: Server, argument: unknown, work: Work): Promise<void> {
  const { client, workspace } = server;
  const source = isRecord(argument) ? argument.source : undefined;
  if (typeof source !== "string") throw new ResponseError(ErrorCodes.InvalidParams, "The addon needs a `source`.");
  const project = projectOf(server, argument);
  const { addAddons, configuredRegistry } = await import("../../addons/install/manage.ts");
  const progress = new Progress(client, project.settings, `Installing ${source}`);
  const stop = new AbortController();
  work.token.onCancellationRequested(() => stop.abort(new AddonError("Cancelled; nothing was changed.")));
  void progress.show();
  const installation = addAddons([source], {
    folder: project.folder ?? userFolder(),
    registry: configuredRegistry(project.settings),
    signal: stop.signal,
    onProgress: (line) => progress.report(line),
  });
  workspace.onDispose(() => {
    stop.abort(new AddonError("The server is exiting."));
    return installation;
  });
  try {
    const { changes, warnings } = await installation;
    const names = changes.map(({ name }) => name).join(", ");
    client.show("info", [names ? `Installed ${names}.` : `${source} is installed already.`, ...warnings].join(" "));
  } catch (error) {
    work.throwIfCancelled();
    if (!(error instanceof AddonError) && !codeOf(error)) throw error;
    throw new ResponseError(LSPErrorCodes.RequestFailed, `${source} was not installed: ${reasonOf(error)}`);
  } finally {
    progress.end();
  }
  await workspace.later("loading an addon", () => workspace.replan(project));
}
