/** Finds the rocks that LuaRocks has installed inside a project. */
import { LUA_VERSIONS, type LuaVersion } from "../../syntax/dialect.ts";
import { joinPath } from "../../system/paths.ts";
import { isFolder } from "../../system/read-file.ts";
import type { Finding } from "./finding.ts";

/** What these folders hold is never the project's own code. */
export const ROCKS_TREES = ["lua_modules", ".rocks", ".luarocks"] as const;

/** A tree may have rocks for several versions: those for `version` are taken, else the newest. */
export function findRocksTrees(folder: string, version: LuaVersion | undefined): Finding[] {
  return ROCKS_TREES.flatMap((tree): Finding[] => {
    const modulesOf = (lua: LuaVersion): string => `${tree}/share/lua/${lua === "LuaJIT" ? "5.1" : lua.slice(-3)}`;
    const present = LUA_VERSIONS.filter((lua) => lua !== "LuaJIT" && isFolder(joinPath(folder, modulesOf(lua))));
    const chosen = present.find((lua) => version && modulesOf(lua) === modulesOf(version)) ?? present.at(-1);
    if (!chosen) return [];
    const settings = { "workspace.library": [joinPath(folder, modulesOf(chosen))] };
    return [{ name: "LuaRocks tree", reason: `${modulesOf(chosen)} exists`, settings }];
  });
}
