/** `emmylua_ls`: the language server under EmmyLua's flags. */

import type { Layer } from "../../config/layers.ts";
import { STD_LIBRARY_NAMES } from "../../workspace/files/std-files.ts";
import { runCommand } from "../arguments/parse.ts";
import { defineSyntax } from "../arguments/syntax.ts";
import { LOG_FLAGS, logFileIn, serve, tcpChannel } from "../serve.ts";
import { choiceOf } from "../usage.ts";
import { EMMYLUA_RELEASE, withOwnVersion } from "./versions.ts";

const EMMYLUA_LS = defineSyntax({
  name: "emmylua_ls",
  about: "Perilune's language server, under the flags of EmmyLua's.",
  version: `emmylua_ls ${withOwnVersion(EMMYLUA_RELEASE)}`,
  flags: {
    communication: {
      short: "c",
      takes: "KIND",
      choices: ["stdio", "tcp"],
      default: "stdio",
      help: "how the client connects",
    },
    // VS Code's client adds it.
    stdio: {},
    ip: { takes: "ADDRESS", default: "127.0.0.1", help: "the loopback address to wait on" },
    port: { takes: "PORT", default: "5007", help: "the port to wait on" },
    ...LOG_FLAGS,
    resourcesPath: { takes: "DIR", help: "no effect: the standard definitions are files already" },
    loadStdlib: { takes: "BOOLEAN", choices: ["true", "false"], default: "true", help: "load the standard library" },
    editor: {
      takes: "NAME",
      read: (text, flag) => (text ? choiceOf(flag, text, ["vscode", "intellij", "neovim"] as const) : undefined),
      help: "vscode, intellij or neovim, if the client's name does not tell",
    },
  },
});

export function run(args: string[]): Promise<number> {
  return runCommand(EMMYLUA_LS, args, ({ communication, port, ip, editor, logLevel, logPath, loadStdlib }) =>
    serve(communication === "tcp" ? tcpChannel("listen", port, ip) : { kind: "stdio" }, {
      editor,
      logLevel,
      writeLog: logFileIn(logPath === "none" ? undefined : logPath),
      sessionLayers: loadStdlib === "true" ? [] : [withoutStandardLibrary()],
    }),
  );
}

function withoutStandardLibrary(): Layer {
  // `builtin` holds the types that annotations name, not a library.
  const switches = STD_LIBRARY_NAMES.filter((name) => name !== "builtin").map((name) => [name, "disable"] as const);
  return { name: "--load-stdlib", values: { "runtime.builtin": Object.fromEntries(switches) } };
}
