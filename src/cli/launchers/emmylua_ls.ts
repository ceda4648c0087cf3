/** `emmylua_ls`: the language server under EmmyLua's flags. */
import { parseArgs } from "node:util";
import type { Layer } from "../../config/layers.ts";
import { LOG_LEVELS } from "../../server/client.ts";
import { STD_LIBRARY_NAMES } from "../../workspace/files/std-files.ts";
import { logFileIn, serve, tcpChannel } from "../serve.ts";
import { choiceOf, print, reportingUsage } from "../usage.ts";
import { EMMYLUA_RELEASE, withOwnVersion } from "./versions.ts";

const VERSION = `emmylua_ls ${withOwnVersion(EMMYLUA_RELEASE)}\n`;

const HELP = `Usage: emmylua_ls [OPTIONS]

Perilune's language server, under the flags of EmmyLua's.

Options:
  -c, --communication KIND  stdio (the default), or tcp to wait for one client
  --ip ADDRESS              a loopback address (default 127.0.0.1)
  --port PORT               (default 5007)
  --log-level LEVEL         error, warn, info (the default) or debug
  --log-path DIR            also write the log to DIR/perilune.log
  --resources-path DIR      no effect: the standard definitions are files already
  --load-stdlib BOOLEAN     false leaves out the standard library
  --editor NAME             vscode, intellij or neovim, if the client's name does not tell
  -V, --version
`;

export function run(args: string[]): Promise<number> {
  return reportingUsage("emmylua_ls", async () => {
    const { values } = parseArgs({
      args,
      options: {
        communication: { type: "string", short: "c", default: "stdio" },
        stdio: { type: "boolean" },
        ip: { type: "string" },
        port: { type: "string", default: "5007" },
        "log-level": { type: "string", default: "info" },
        "log-path": { type: "string" },
        "resources-path": { type: "string" },
        "load-stdlib": { type: "string", default: "true" },
        editor: { type: "string" },
        version: { type: "boolean", short: "V" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.help || values.version) return print(values.help ? HELP : VERSION);
    const isTcp = choiceOf("--communication", values.communication, ["stdio", "tcp"]) === "tcp";
    const loadsStd = choiceOf("--load-stdlib", values["load-stdlib"], ["true", "false"]) === "true";
    return serve(isTcp ? tcpChannel("listen", values.port, values.ip) : { kind: "stdio" }, {
      editor: values.editor ? choiceOf("--editor", values.editor, ["vscode", "intellij", "neovim"]) : undefined,
      logLevel: choiceOf("--log-level", values["log-level"], LOG_LEVELS),
      writeLog: logFileIn(values["log-path"] === "none" ? undefined : values["log-path"]),
      sessionLayers: loadsStd ? [] : [withoutStandardLibrary()],
    });
  });
}

function withoutStandardLibrary(): Layer {
  // `builtin` holds the types that annotations name, not a library.
  const switches = STD_LIBRARY_NAMES.filter((name) => name !== "builtin").map((name) => [name, "disable"] as const);
  return { name: "--load-stdlib", values: { "runtime.builtin": Object.fromEntries(switches) } };
}
