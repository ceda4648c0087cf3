/** What a project that runs in Neovim takes from the user's own installation. */
import { joinPath } from "../../system/paths.ts";
import { isFolder } from "../../system/read-file.ts";
import { findNeovimRuntime } from "../../system/tools.ts";
import type { Finding, Survey } from "./finding.ts";

export async function neovimRuntime({ folder, libraries, environment }: Survey): Promise<Finding[]> {
  // A second copy would declare everything twice. The project may be Neovim itself.
  const places = [folder, ...libraries].flatMap((path) => ["", "lua/", "runtime/lua/"].map((at) => joinPath(path, at)));
  if (places.some((place) => isFolder(`${place}vim/_meta`))) return [];
  const runtime = await findNeovimRuntime(environment);
  const name = "Neovim runtime";
  if (!runtime)
    return [{ name, reason: "not found, so `vim` has no types: put `nvim` on the PATH or set $VIMRUNTIME" }];
  return [{ name, reason: `found at ${runtime}`, settings: { "workspace.library": [joinPath(runtime, "lua")] } }];
}
