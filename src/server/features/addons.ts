/** Offers to install the addon that some code or setting calls for. Nothing is downloaded until the user accepts. */
import { type CodeAction, CodeActionKind, type ServerCapabilities } from "vscode-languageserver";
import { reasonOf } from "../../addons/errors.ts";
import { sourceOfBundled } from "../../addons/installed.ts";
import { missingAddonAt } from "../../ide/missing-addons.ts";
import type { Project } from "../../workspace/project.ts";
import type { Server } from "../feature.ts";
import { INSTALL, install } from "./addon-commands.ts";
import { saveSetting } from "./settings.ts";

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
