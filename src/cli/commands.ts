/** The commands and the launchers by name. Each is loaded only when asked for: start-up is most of a short run. */

interface Command {
  run(args: string[]): Promise<number>;
}

export type Commands = ReadonlyMap<string, () => Promise<Command>>;

export const COMMANDS: Commands = new Map<string, () => Promise<Command>>([
  ["serve", () => import("./serve.ts")],
  ["check", () => import("./check.ts")],
  ["format", () => import("./format.ts")],
  ["annotate", () => import("./annotate.ts")],
  ["doc", () => import("./doc.ts")],
  ["addon", () => import("./addon.ts")],
  ["config", () => import("./config.ts")],
  ["shim", () => import("./shim.ts")],
]);

/** Reached as `perilune as NAME`, which is what the scripts of `perilune shim` run. */
export const LAUNCHERS: Commands = new Map<string, () => Promise<Command>>([
  ["lua-language-server", () => import("./launchers/lua-language-server.ts")],
  ["emmylua_ls", () => import("./launchers/emmylua_ls.ts")],
  ["emmylua_check", () => import("./launchers/emmylua_check.ts")],
  ["emmylua_doc_cli", () => import("./launchers/emmylua_doc_cli.ts")],
  ["luafmt", () => import("./launchers/luafmt.ts")],
]);
