/**
 * Sends the server only the `perilune.*` settings that the user chose.
 *
 * VS Code would fill in every default, and the server could not tell a chosen "Lua 5.4" from one that should give way
 * to the detected environment.
 */
import { Uri, workspace } from "vscode";
import type { ConfigurationRequest } from "vscode-languageclient/node";
import names from "./setting-names.json" with { type: "json" };

const SECTION = "perilune";
const SERVER_KEYS = new Map(Object.entries(names).map(([key, name]) => [name, key]));

interface Manifest {
  readonly contributes: { readonly configuration: readonly { readonly id: string; readonly properties: object }[] };
}

export function chosenSettingsOnly(manifest: Manifest): ConfigurationRequest.MiddlewareSignature {
  const keys = manifest.contributes.configuration
    .filter(({ id }) => id !== "client")
    .flatMap(({ properties }) => Object.keys(properties).map((key) => key.slice(SECTION.length + 1)));
  return async (params, token, next) => {
    const answers = await next(params, token);
    if (!Array.isArray(answers)) return answers;
    return params.items.map(({ section, scopeUri }, index) =>
      section === SECTION ? chosenAmong(keys, scopeUri) : answers[index],
    );
  };
}

function chosenAmong(keys: readonly string[], scopeUri: string | undefined): Record<string, unknown> {
  const settings = workspace.getConfiguration(SECTION, scopeUri ? Uri.parse(scopeUri) : undefined);
  const isChosen = (key: string): boolean => {
    const { globalValue, workspaceValue, workspaceFolderValue } = settings.inspect(key) ?? {};
    return [globalValue, workspaceValue, workspaceFolderValue].some((value) => value !== undefined);
  };
  // A name of VS Code's own comes before the key that it stands for, and is to win.
  const chosen = keys.filter(isChosen).reverse();
  return Object.fromEntries(chosen.map((key) => [SERVER_KEYS.get(key) ?? key, settings.get(key)]));
}
