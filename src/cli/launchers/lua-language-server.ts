/** `lua-language-server`: the server, the checker and the documentation generator under LuaLS's flags. */

import type { LogLevel } from "../../server/client.ts";
import { helpOf } from "../arguments/help.ts";
import { defineSyntax } from "../arguments/syntax.ts";
import { print, reportingUsage } from "../usage.ts";
import { flagsOf, isSet, textOf } from "./luals-flags.ts";
import { LUALS_RELEASE, withOwnVersion } from "./versions.ts";

const VERSION = `${withOwnVersion(LUALS_RELEASE)}\n`;

const LOG_LEVELS: ReadonlyMap<string, LogLevel> = new Map([
  ["error", "error"],
  ["warn", "warn"],
  ["debug", "debug"],
  ["trace", "debug"],
]);

/** For the help alone: LuaLS's flags have a grammar of their own, which `luals-flags.ts` reads. */
const LUALS = defineSyntax({
  name: "lua-language-server",
  about:
    "Perilune, under the flags of LuaLS. With no mode it serves over standard input and output. Unknown flags are ignored.",
  lists: {
    Modes: [
      [
        "--check DIR",
        "report problems; with --checklevel, --check_format, --check_out_path, --num_threads and --quiet",
      ],
      ["--doc DIR", "write doc.json and doc.md; with --doc_out_path"],
      ["--doc_update DIR", "write the doc.json of that folder again"],
      ["--socket PORT", "serve a client that waits on this port of 127.0.0.1"],
      ["--version", "show the version"],
      ["addon COMMAND", "as `perilune addon`, where enable means add, and disable means remove"],
    ],
  },
  flags: {
    configpath: { takes: "FILE", help: "a settings file that beats the project's own" },
    logpath: { takes: "DIR", help: "also write the log to DIR/perilune.log" },
    loglevel: { takes: "LEVEL", help: "how much to log: error, warn, info, debug, trace" },
    trust_all_plugins: { help: "run plugins without asking" },
  },
});

export async function run(args: string[]): Promise<number> {
  if (args[0] === "addon") return (await import("../addon.ts")).run(addonArguments(args.slice(1)));
  const flags = flagsOf(args);
  if (flags.has("help") || args.includes("-h")) return print(helpOf(LUALS));
  if (flags.has("version")) return print(VERSION);
  if (flags.has("check") || textOf(flags, "check")) return (await import("./luals-check.ts")).run(flags);
  if (flags.has("doc") || flags.has("doc_update") || textOf(flags, "doc"))
    return (await import("./luals-doc.ts")).run(flags);

  const { logFileIn, serve, tcpChannel } = await import("../serve.ts");
  const socket = flags.get("socket");
  const configPath = textOf(flags, "configpath");
  return reportingUsage("lua-language-server", async () =>
    serve(socket === undefined ? { kind: "stdio" } : tcpChannel("connect", socket), {
      configPaths: configPath ? [configPath] : [],
      trustPlugins: isSet(flags, "trust_all_plugins"),
      logLevel: LOG_LEVELS.get((textOf(flags, "loglevel") ?? "").toLowerCase()),
      writeLog: logFileIn(textOf(flags, "logpath")),
    }),
  );
}

/** `--plugin` would be consent to a plugin, which is asked for when it is about to run. */
function addonArguments([command, ...rest]: readonly string[]): string[] {
  const own = command === "enable" ? "add" : command === "disable" ? "remove" : command;
  return own === undefined ? [] : [own, ...rest.filter((arg) => arg !== "--plugin")];
}
