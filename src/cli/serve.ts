/** `perilune serve`: connects the language server to standard input and output, or to a port of this machine. */
import { Console } from "node:console";
import { once } from "node:events";
import { appendFileSync, mkdirSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { parseArgs } from "node:util";
import { LOG_LEVELS } from "../server/client.ts";
import { type ServerOptions, Session } from "../server/session.ts";
import { machineResources } from "../system/resources.ts";
import { choiceOf, print, reportingUsage, UsageError } from "./usage.ts";

export type Channel =
  { readonly kind: "stdio" } | { readonly kind: "connect" | "listen"; readonly host: string; readonly port: number };

const LOOPBACK = "127.0.0.1";

const HELP = `Usage: perilune [serve] [OPTIONS]

Run the language server.

Options:
  --stdio                talk over standard input and output (the default)
  --listen PORT          wait for one client on this port of ${LOOPBACK}; 0 picks a free port
  --socket PORT          connect to a client that waits on this port of ${LOOPBACK}
  --config FILE          a settings file that beats the project's own; may be repeated
  --trust-plugins        run the plugins of every project without asking
  --no-cache             neither read nor write the cache of summaries
  --log-level LEVEL      error, warn, info (the default) or debug
  --log-path DIR         also write the log to DIR/perilune.log
  --clientProcessId PID  exit when this process does
`;

export function run(args: string[]): Promise<number> {
  return reportingUsage("perilune serve", async () => {
    const { values } = parseArgs({
      args,
      options: {
        stdio: { type: "boolean" },
        listen: { type: "string" },
        socket: { type: "string" },
        config: { type: "string", multiple: true },
        "trust-plugins": { type: "boolean" },
        "no-cache": { type: "boolean" },
        "log-level": { type: "string", default: "info" },
        "log-path": { type: "string" },
        // The protocol's library reads this one itself.
        clientProcessId: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.help) return print(HELP);
    let channel: Channel = { kind: "stdio" };
    if (values.listen !== undefined) channel = tcpChannel("listen", values.listen);
    else if (values.socket !== undefined) channel = tcpChannel("connect", values.socket);
    return serve(channel, {
      configPaths: values.config,
      trustPlugins: values["trust-plugins"],
      resources: machineResources({ usesCache: !values["no-cache"] }),
      logLevel: choiceOf("--log-level", values["log-level"], LOG_LEVELS),
      writeLog: logFileIn(values["log-path"]),
    });
  });
}

/** Whoever connects can read files as the user, so no other machine may. */
export function tcpChannel(kind: "connect" | "listen", port: string, host = LOOPBACK): Channel {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new UsageError(`\`${port}\` is not a port number.`);
  if (!/^(127(\.\d{1,3}){3}|::1|localhost)$/.test(host)) {
    throw new UsageError(`${host} is not a loopback address. To serve another machine, forward a port to ${LOOPBACK}.`);
  }
  return { kind, host, port: Number(port) };
}

/** A log that cannot be written costs one message, and the server goes on. */
export function logFileIn(folder: string | undefined): ServerOptions["writeLog"] {
  if (!folder) return undefined;
  let isWritable = true;
  return (line) => {
    if (!isWritable) return;
    try {
      mkdirSync(folder, { recursive: true });
      appendFileSync(join(folder, "perilune.log"), `${line}\n`);
    } catch (error) {
      isWritable = false;
      process.stderr.write(`warning: the log cannot be written: ${(error as Error).message}\n`);
    }
  };
}

/** Serves one client and ends the process, so that nothing started on its behalf outlives it. */
export async function serve(channel: Channel, options: ServerOptions): Promise<never> {
  const [input, output] = await streamsOf(channel);
  // One stray line on standard output would break the protocol.
  globalThis.console = new Console(process.stderr);
  const session = new Session(input, output, { resources: machineResources(), ...options });
  process.on("uncaughtException", (error) => session.logFault(error));
  const code = await session.ended;
  // Where pipes are asynchronous, the last answers may still be on their way.
  await new Promise((resolve) => {
    output.write("", resolve);
    setTimeout(resolve, 1000);
  });
  process.exit(code);
}

async function streamsOf(channel: Channel): Promise<[Readable, Writable]> {
  if (channel.kind === "stdio") {
    if (process.stdin.isTTY) process.stderr.write("Perilune is waiting for an editor. For commands, see --help.\n");
    return [process.stdin, process.stdout];
  }
  const { kind, host, port } = channel;
  try {
    const socket = kind === "listen" ? await acceptOne(host, port) : connect(port, host);
    if (socket.connecting) await once(socket, "connect");
    return [socket.setNoDelay(), socket];
  } catch (error) {
    throw new UsageError(`Port ${port} of ${host} could not be used: ${(error as Error).message}.`);
  }
}

async function acceptOne(host: string, port: number): Promise<Socket> {
  const listener = createServer().listen(port, host);
  await once(listener, "listening");
  process.stderr.write(`Listening on ${host}:${(listener.address() as AddressInfo).port}\n`);
  const [socket] = await once(listener, "connection");
  listener.close();
  return socket;
}
