/** What a project that runs in Neovim takes from the user's own installation. */
import { isInside, joinPath, normalizePath } from "../../system/paths.ts";
import { isFolder } from "../../system/read-file.ts";
import { findNeovimRuntime } from "../../system/tools.ts";
import type { Finding, Survey } from "./finding.ts";

const NAME = "Neovim runtime";

/** Neovim's LuaJIT has no `!=` or `+=`, although EmmyLua takes "LuaJIT" to mean one that has. */
const DIALECT = { "runtime.enableLuaJITExtensions": false } as const;

export async function neovimRuntime({ folder, libraries, environment }: Survey): Promise<Finding[]> {
  // A second copy would declare everything twice. The project may be Neovim itself.
  const listed = [folder, ...libraries]
    .flatMap((path) => [".", "lua", "runtime/lua"].map((below) => normalizePath(below, path)))
    .find((place) => isFolder(joinPath(place, "vim/_meta")));
  if (listed !== undefined && isInside(folder, listed))
    return [{ name: NAME, reason: "is part of the project", settings: DIALECT }];
  const runtime = listed === undefined ? await findNeovimRuntime(environment) : undefined;
  const modules = listed ?? (runtime && joinPath(runtime, "lua"));
  if (!modules) {
    const reason = "not found, so `vim` has no types: put `nvim` on the PATH or set $VIMRUNTIME";
    return [{ name: NAME, reason, settings: DIALECT }];
  }
  const { neovimDefinitions } = await import("../neovim/definitions.ts");
  const text = neovimDefinitions(modules);
  const generated = text === undefined ? undefined : { path: joinPath(modules, "vim/_meta/(generated).lua"), text };
  const settings = { ...DIALECT, ...(runtime && { "workspace.library": [modules] }) };
  return [{ name: NAME, reason: runtime ? `found at ${runtime}` : "is among the libraries", settings, generated }];
}
