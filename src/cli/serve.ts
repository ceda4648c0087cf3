/** `perilune serve`: connects the language server to standard input and output, or to a port of this machine. */
import { Console } from "node:console";
import { once } from "node:events";
import { appendFileSync, mkdirSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { LOG_LEVELS } from "../server/client.ts";
import { type ServerOptions, Session } from "../server/session.ts";
import { machineResources } from "../system/resources.ts";
import { COMMON } from "./arguments/common.ts";
import { runCommand } from "./arguments/parse.ts";
import { defineSyntax, type FlagTable } from "./arguments/syntax.ts";
import { UsageError } from "./usage.ts";

export type Channel =
  { readonly kind: "stdio" } | { readonly kind: "connect" | "listen"; readonly host: string; readonly port: number };

const LOOPBACK = "127.0.0.1";

export const LOG_FLAGS = {
  logLevel: { takes: "LEVEL", choices: LOG_LEVELS, default: "info", help: "how much to log" },
  logPath: { takes: "DIR", help: "also write the log to DIR/perilune.log" },
} as const satisfies FlagTable;

const SERVE = defineSyntax({
  name: "perilune serve",
  about: "Run the language server. The word `serve` may be left out.",
  flags: {
    stdio: { help: "talk over standard input and output (the default)" },
    listen: { takes: "PORT", help: `wait for one client on this port of ${LOOPBACK}; 0 picks a free port` },
    socket: { takes: "PORT", help: `connect to a client that waits on this port of ${LOOPBACK}` },
    config: COMMON.config,
    trustPlugins: { help: "run the plugins of every project without asking" },
    noCache: COMMON.noCache,
    ...LOG_FLAGS,
    // The protocol's library reads this one itself.
    clientProcessId: { long: "clientProcessId", takes: "PID", help: "exit when this process does" },
  },
});

export function run(args: string[]): Promise<number> {
  return runCommand(SERVE, args, (values) => {
    let channel: Channel = { kind: "stdio" };
    if (values.listen !== undefined) channel = tcpChannel("listen", values.listen);
    else if (values.socket !== undefined) channel = tcpChannel("connect", values.socket);
    return serve(channel, {
      configPaths: values.config,
      trustPlugins: values.trustPlugins,
      resources: machineResources({ usesCache: !values.noCache }),
      logLevel: values.logLevel,
      writeLog: logFileIn(values.logPath),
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
