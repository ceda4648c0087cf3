/** One conversation with a client, from `initialize` to `exit`: the protocol's life cycle, and its answers to faults. */
import type { Readable, Writable } from "node:stream";
import {
  type CancellationToken,
  createMessageConnection,
  ErrorCodes,
  type InitializeParams,
  type InitializeResult,
  type MessageConnection,
  ResponseError,
} from "vscode-languageserver/node";
import manifest from "../../package.json" with { type: "json" };
import { isRecord } from "../config/json-values.ts";
import { isRunning } from "../system/processes.ts";
import { Client, type ClientOptions } from "./client.ts";
import type { Feature } from "./feature.ts";
import { FEATURES } from "./features/index.ts";
import { Registry } from "./registry.ts";
import { Scheduler, Work } from "./scheduler.ts";
import { FrameReader, FrameWriter } from "./transport.ts";
import { Workspace, type WorkspaceOptions } from "./workspace.ts";

export interface ServerOptions extends ClientOptions, WorkspaceOptions {
  readonly features?: readonly Feature[];
}

const CLIENT_CHECK_MS = 1000;
const LAST_ANSWERS_MS = 2000;
/** How much of a message a log entry quotes. The text of a file is not needed, and may be private. */
const QUOTED_LENGTH = 500;

export class Session {
  /** The exit code: 0 if the client said `shutdown` before it left. Nothing of the session runs afterwards. */
  readonly ended: Promise<number>;

  private readonly connection: MessageConnection;
  private readonly scheduler: Scheduler;
  private readonly unanswered = new Set<Promise<unknown>>();
  private registry: Registry | undefined;
  private isShutDown = false;
  private clientCheck: NodeJS.Timeout | undefined;
  private end!: () => void;

  constructor(
    input: Readable,
    output: Writable,
    private readonly options: ServerOptions = {},
  ) {
    const writer = new FrameWriter(output);
    const reader = new FrameReader(input, writer);
    this.scheduler = new Scheduler(
      () => reader.waiting !== undefined,
      () => this.registry?.workspace.evict(),
    );
    this.connection = createMessageConnection(reader, writer, undefined, {
      messageStrategy: {
        handleMessage(message, next) {
          if (reader.waiting === message) reader.waiting = undefined;
          return next(message);
        },
      },
    });
    this.connection.onRequest((method, params, token) => {
      const answer = this.answer(method, params, token);
      this.unanswered.add(answer);
      return answer.finally(() => this.unanswered.delete(answer));
    });
    this.connection.onNotification((method, params) => this.receive(method, params));
    this.ended = new Promise<void>((resolve) => (this.end = resolve)).then(() => this.close());
    input.once("end", () => void this.finishAndEnd());
    input.once("close", () => input.readableEnded || this.end());
    for (const stream of [input, output]) stream.on("error", this.end);
    this.connection.listen();
  }

  /** For an exception that no handler was there to catch. */
  logFault(error: unknown): void {
    if (this.registry) this.registry.client.logFault("background work", error);
    else console.error(error);
  }

  private async answer(method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    const { registry } = this;
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down.");
    if (method === "initialize") return this.initialize(params);
    if (!registry) throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send `initialize` first.");
    if (method === "shutdown") {
      this.isShutDown = true;
      return this.scheduler.takeTurn(() => null);
    }
    const handler = registry.requests.get(method);
    if (!handler) throw new ResponseError(ErrorCodes.MethodNotFound, `There is no request \`${method}\`.`);
    if (!isWellFormed(method, params))
      throw new ResponseError(ErrorCodes.InvalidParams, `Bad parameters for \`${method}\`.`);
    registry.workspace.start();
    try {
      // The answer is wrapped so that the turn ends when the handler first waits.
      const { answer } = await this.scheduler.takeTurn(() => {
        const work = new Work(this.scheduler, token);
        work.throwIfCancelled();
        return { answer: handler((params ?? {}) as never, work) };
      });
      return await answer;
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      registry.client.logFault(describe(method, params), error);
      throw new ResponseError(ErrorCodes.InternalError, `${method} failed: ${error}. The log has the details.`);
    } finally {
      this.scheduler.noteActivity();
    }
  }

  private receive(method: string, params: unknown): void {
    const { registry } = this;
    if (method === "exit") void this.scheduler.takeTurn(() => setImmediate(this.end));
    if (!registry || this.isShutDown) return;
    registry.workspace.start();
    for (const handler of registry.notifications.get(method) ?? []) {
      if (!isWellFormed(method, params)) return void registry.client.log("warn", `Bad parameters for ${method}.`);
      this.scheduler
        .takeTurn(() => handler((params ?? {}) as never))
        .catch((error: unknown) => registry.client.logFault(describe(method, params), error));
    }
  }

  private initialize(given: unknown): InitializeResult {
    if (this.registry) throw new ResponseError(ErrorCodes.InvalidRequest, "`initialize` may be sent only once.");
    if (!isRecord(given)) throw new ResponseError(ErrorCodes.InvalidParams, "`initialize` needs parameters.");
    const params = given as unknown as InitializeParams;
    const client = new Client(this.connection, params, this.options);
    const registry = new Registry(client, new Workspace(client, this.scheduler, this.options), this.scheduler);
    const capabilities = registry.install(this.options.features ?? FEATURES);
    this.registry = registry;
    this.watchClient(params.processId);
    return {
      capabilities: { ...capabilities, positionEncoding: client.encoding },
      serverInfo: { name: "perilune", version: manifest.version },
      ...("offsetEncoding" in client.capabilities && { offsetEncoding: client.encoding }),
    };
  }

  private watchClient(id: number | null | undefined): void {
    // A client in another container names a process that was never visible here. Its streams tell when it goes.
    if (typeof id !== "number" || id <= 0 || !isRunning(id)) return;
    this.clientCheck = setInterval(() => isRunning(id) || this.end(), CLIENT_CHECK_MS).unref();
  }

  /** A script may write all its requests and close the input at once, so those still get a chance. */
  private async finishAndEnd(): Promise<void> {
    const deadline = setTimeout(this.end, LAST_ANSWERS_MS);
    void this.ended.then(() => clearTimeout(deadline));
    await this.scheduler.giveWay();
    await Promise.allSettled(this.unanswered);
    setImmediate(this.end);
  }

  private async close(): Promise<number> {
    clearInterval(this.clientCheck);
    this.scheduler.stop();
    this.registry?.client.disconnect();
    this.connection.dispose();
    await this.registry?.workspace.dispose();
    return this.isShutDown ? 0 : 1;
  }
}

/** Checks once what many messages share, so that a client's mistake is not taken for our bug. */
function isWellFormed(method: string, params: unknown): boolean {
  if (!method.startsWith("textDocument/")) return isRecord(params ?? {});
  return isRecord(params) && isRecord(params.textDocument) && typeof params.textDocument.uri === "string";
}

function describe(method: string, params: unknown): string {
  const quoted = JSON.stringify(params ?? null, (key, value: unknown) => (key === "text" ? "..." : value));
  return `${method} ${quoted.slice(0, QUOTED_LENGTH)}`;
}
