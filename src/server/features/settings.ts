/** Commands that read and change settings, and the one that loads everything afresh. */
import { type Command, ErrorCodes, ResponseError, type ServerCapabilities } from "vscode-languageserver";
import { type SettingChange, withoutLuaPrefix } from "../../addons/settings/changes.ts";
import { isRecord } from "../../config/json-values.ts";
import { isFile } from "../../system/read-file.ts";
import type { Project } from "../../workspace/project.ts";
import type { Server } from "../feature.ts";

const CHANGE_SETTING = "perilune.changeSetting";

export function changeSettingCommand(title: string, uri: string, change: SettingChange): Command {
  return { title, command: CHANGE_SETTING, arguments: [{ ...change, uri }] };
}

export function settings(server: Server): ServerCapabilities {
  const { client, workspace } = server;

  const changeSettings = async (args: readonly unknown[]): Promise<void> => {
    for (const argument of args.flat()) await saveSetting(server, projectOf(server, argument), changeOf(argument));
  };
  const readSetting = ([argument]: readonly unknown[]): unknown => {
    const names = withoutLuaPrefix(isRecord(argument) ? String(argument.key) : "").split(".");
    const all: unknown = projectOf(server, argument).settings;
    return names.reduce((value, name) => (isRecord(value) ? value[name] : undefined), all);
  };
  server.onCommand(CHANGE_SETTING, changeSettings);
  server.onCommand("perilune.getSetting", readSetting);
  server.onCommand("perilune.reload", () => workspace.later("reloading", () => workspace.reload()));
  // VS Code has one name space for commands, and refuses a server that claims one of an installed LuaLS.
  if (client.editor !== "vscode") {
    server.onCommand("lua.setConfig", changeSettings);
    server.onCommand("lua.getConfig", readSetting);
  }
  return {};
}

/** The project of the `uri` in a command's argument, else the first. */
export function projectOf({ workspace }: Server, argument: unknown): Project {
  const uri = isRecord(argument) ? argument.uri : undefined;
  const project = (typeof uri === "string" && workspace.ownerOf(workspace.pathOf(uri))) || workspace.projects[0];
  if (!project) throw new ResponseError(ErrorCodes.InvalidParams, "No folder or file is open.");
  return project;
}

function changeOf(argument: unknown): SettingChange {
  const { action, key: written, prop, value } = isRecord(argument) ? argument : {};
  const key = typeof written === "string" ? withoutLuaPrefix(written) : "";
  if (key !== "" && value !== undefined) {
    if (action === "set" || action === "add") return { action, key, value };
    if (action === "prop" && typeof prop === "string") return { action, key, prop, value };
  }
  const wanted = "a `key`, a `value`, and an `action` of `set`, `add`, or `prop` with a `prop`";
  throw new ResponseError(ErrorCodes.InvalidParams, `A change of a setting needs ${wanted}.`);
}

export async function saveSetting(
  { client, workspace }: Server,
  project: Project,
  change: SettingChange,
): Promise<void> {
  const { saveSettings, settingsFileOf } = await import("../../addons/settings/edit.ts");
  await workspace.later("changing a setting", async () => {
    try {
      const { settingsFolder } = project.plan;
      const file = settingsFolder && settingsFileOf(settingsFolder);
      // A folder that the editor did not name may be no project at all, so no file is made there.
      if (!file || (workspace.isRootless && !isFile(file)))
        throw new Error("No folder is open, so there is no settings file.");
      saveSettings(file, [change], project.settings);
    } catch (error) {
      client.show("warn", `${(error as Error).message} The change holds for this session only.`);
      project.applyForSession([change]);
    }
    await workspace.replan(project);
  });
}
