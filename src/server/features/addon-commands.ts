/** The commands that list, install and remove a project's addons, as `perilune addon` does. */
import { ErrorCodes, LSPErrorCodes, ResponseError, type ServerCapabilities } from "vscode-languageserver";
import { AddonError, codeOf, reasonOf } from "../../addons/errors.ts";
import type { InstallOptions, Outcome } from "../../addons/install/installation.ts";
import type * as Manager from "../../addons/install/manage.ts";
import { userFolder } from "../../addons/user-folder.ts";
import { isRecord } from "../../config/json-values.ts";
import type { Project } from "../../workspace/project.ts";
import type { Server } from "../feature.ts";
import { Progress } from "../progress.ts";
import type { Work } from "../scheduler.ts";
import { projectOf } from "./settings.ts";

export const INSTALL = "perilune.installAddon";

interface Task<Result> {
  readonly title: string;
  /** What the message of a failure starts with. */
  readonly failure: string;
  run(manager: typeof Manager, options: InstallOptions): Promise<Result>;
}

export function addonCommands(server: Server): ServerCapabilities {
  server.onCommand(INSTALL, ([argument], work) =>
    install(server, projectOf(server, argument), textOf(argument, "source"), work),
  );
  server.onCommand("perilune.uninstallAddon", ([argument], work) =>
    uninstall(server, projectOf(server, argument), textOf(argument, "name"), work),
  );
  server.onCommand("perilune.listAddons", ([argument], work) => {
    const isOffline = isRecord(argument) && argument.installed === true;
    return perform(server, projectOf(server, argument), work, {
      title: "Listing addons",
      failure: "The addons could not be listed",
      run: async ({ listAddons, fetchRegistry }, options) =>
        listAddons(options.folder, isOffline ? [] : await fetchRegistry(options)),
    });
  });
  return {};
}

export async function install(server: Server, project: Project, source: string, work?: Work): Promise<void> {
  const outcome = await perform(server, project, work, {
    title: `Installing ${source}`,
    failure: `${source} was not installed`,
    run: ({ addAddons }, options) => addAddons([source], { ...options, cwd: options.folder }),
  });
  await conclude(server, project, outcome, (names) =>
    names ? `Installed ${names}.` : `${source} is installed already.`,
  );
}

async function uninstall(server: Server, project: Project, name: string, work: Work): Promise<void> {
  const outcome = await perform(server, project, work, {
    title: `Removing ${name}`,
    failure: `${name} was not removed`,
    run: ({ removeAddons }, options) => removeAddons([name], options),
  });
  await conclude(server, project, outcome, (names) => `Removed ${names}.`);
}

function conclude(
  { client, workspace }: Server,
  project: Project,
  { changes, warnings }: Outcome,
  sentenceOf: (names: string) => string,
): Promise<void> {
  client.show("info", [sentenceOf(changes.map(({ name }) => name).join(", ")), ...warnings].join(" "));
  return workspace.later("loading addons", () => workspace.replan(project));
}

function textOf(argument: unknown, key: string): string {
  const value = isRecord(argument) ? argument[key] : undefined;
  if (typeof value !== "string") throw new ResponseError(ErrorCodes.InvalidParams, `The addon needs a \`${key}\`.`);
  return value;
}

/** Shows progress, and unwinds the task if the request is cancelled or the server exits. */
async function perform<Result>(
  server: Server,
  project: Project,
  work: Work | undefined,
  task: Task<Result>,
): Promise<Result> {
  const manager = await import("../../addons/install/manage.ts");
  const progress = new Progress(server.client, project.settings, task.title);
  const stop = new AbortController();
  work?.token.onCancellationRequested(() => stop.abort(new AddonError("Cancelled; nothing was changed.")));
  void progress.show();
  const running = task.run(manager, {
    folder: project.folder ?? userFolder(),
    registry: manager.configuredRegistry(project.settings),
    signal: stop.signal,
    onProgress: (line) => progress.report(line),
  });
  server.workspace.onDispose(() => {
    stop.abort(new AddonError("The server is exiting."));
    return running;
  });
  try {
    return await running;
  } catch (error) {
    work?.throwIfCancelled();
    if (!(error instanceof AddonError) && !codeOf(error)) throw error;
    throw new ResponseError(LSPErrorCodes.RequestFailed, `${task.failure}: ${reasonOf(error)}`);
  } finally {
    progress.end();
  }
}
