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
import type { Project } from "../../workspace/project.ts";
import type { Server } from "../feature.ts";
import { Progress } from "../progress.ts";
import type { Work } from "../scheduler.ts";
import { projectOf, saveSetting } from "./settings.ts";

const INSTALL = "perilune.installAddon";
const ACCEPT = "Install";
const STOP_ASKING = "Stop asking";
/** A question must not come before the first answers. */
const QUIET_MS = 50;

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
  server.onCommand(INSTALL, ([argument], work) => {
    const source = isRecord(argument) ? argument.source : undefined;
    if (typeof source !== "string") throw new ResponseError(ErrorCodes.InvalidParams, "The addon needs a `source`.");
    return install(server, projectOf(server, argument), source, work);
  });
  offerAddonsOfHosts(server);
  return {};
}

/** Each is offered once in a session, however many projects run in its host. */
function offerAddonsOfHosts(server: Server): void {
  const { client, workspace, scheduler } = server;
  const offered = new Set<string>();
  let isDue = false;
  workspace.onChange(({ kind }) => (isDue ||= kind === "plan"));
  scheduler.addChore(() => {
    for (const project of isDue ? workspace.projects : []) {
      if (project.settings.workspace.checkThirdParty === "Disable") continue;
      for (const { addon, isOffer, message } of project.plan.problems) {
        if (!isOffer || !addon || offered.has(addon)) continue;
        offered.add(addon);
        if (!project.settings.addonManager.enable) client.show("info", message);
        else offer(server, project, addon, message).catch((error: unknown) => client.show("error", reasonOf(error)));
      }
    }
    isDue = false;
    return false;
  }, QUIET_MS);
}

async function offer(server: Server, project: Project, addon: string, message: string): Promise<void> {
  const answer = await server.client.ask(message, [ACCEPT, STOP_ASKING]);
  if (answer === ACCEPT) await install(server, project, addon);
  if (answer !== STOP_ASKING) return;
  await saveSetting(server, project, { action: "set", key: "workspace.checkThirdParty", value: "Disable" });
}

async function install({ client, workspace }: Server, project: Project, source: string, work?: Work): Promise<void> {
  const { addAddons, configuredRegistry } = await import("../../addons/install/manage.ts");
  const progress = new Progress(client, project.settings, `Installing ${source}`);
  const stop = new AbortController();
  work?.token.onCancellationRequested(() => stop.abort(new AddonError("Cancelled; nothing was changed.")));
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
    work?.throwIfCancelled();
    if (!(error instanceof AddonError) && !codeOf(error)) throw error;
    throw new ResponseError(LSPErrorCodes.RequestFailed, `${source} was not installed: ${reasonOf(error)}`);
  } finally {
    progress.end();
  }
  await workspace.later("loading an addon", () => workspace.replan(project));
}
