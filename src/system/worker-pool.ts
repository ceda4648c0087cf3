/**
 * Worker threads that help the main thread through a list of items.
 *
 * Invariant: the main thread never waits. It goes through the list from the front, and does each item itself unless a
 * worker has delivered it; the workers come towards it from further on. So a worker that is slow or dead costs only time.
 */
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";

export interface PoolOptions {
  /** A module that calls `serveItems`. */
  readonly script: URL;
  readonly workers: number;
  readonly items: number;
  /** Called at most once. */
  readonly onProblem: (message: string) => void;
}

interface Assignment {
  readonly port: MessagePort;
  /** One flag for each item, set by the thread that starts on it. */
  readonly claims: Int32Array;
  readonly first: number;
}

export class WorkerPool<Setup, Result> {
  private readonly members: { readonly worker: Worker; readonly port: MessagePort }[] = [];
  private readonly claims: Int32Array;
  private readonly results = new Map<number, Result>();
  private hasFailed = false;

  /** The workers load their code at once, and wait for `begin`. */
  constructor(private readonly options: PoolOptions) {
    const { script, workers, items } = options;
    this.claims = new Int32Array(new SharedArrayBuffer(items * Int32Array.BYTES_PER_ELEMENT));
    try {
      for (let index = 0; index < workers; index++) {
        const { port1, port2 } = new MessageChannel();
        const first = Math.floor((items * (index + 2)) / (workers + 1)) - 1;
        const assignment: Assignment = { port: port2, claims: this.claims, first };
        const worker = new Worker(script, {
          argv: process.argv.slice(2),
          workerData: assignment,
          transferList: [port2],
        });
        worker.on("error", (error) => this.fail(error)).unref();
        this.members.push({ worker, port: port1 });
      }
    } catch (error) {
      this.fail(error);
    }
  }

  /** Each worker gets a copy of `setup`. */
  begin(setup: Setup): void {
    this.send(setup);
  }

  /** For what was not ready at the beginning. */
  send(message: unknown): void {
    for (const { port } of this.members) port.postMessage(message);
  }

  /** A worker's result for an item. Undefined means that the item is the caller's. */
  take(index: number): Result | undefined {
    if (Atomics.exchange(this.claims, index, 1) === 0) return undefined;
    for (const { port } of this.results.has(index) ? [] : this.members) {
      for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
        this.results.set(...(received.message as [number, Result]));
      }
    }
    const result = this.results.get(index);
    this.results.delete(index);
    return result;
  }

  stop(): void {
    for (const { worker, port } of this.members.splice(0)) {
      void worker.terminate();
      port.close();
    }
  }

  private fail(error: unknown): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    const reason = error instanceof Error ? error.message : String(error);
    this.options.onProblem(`A worker thread failed, and the main thread did its share: ${reason}`);
  }
}

/** What a worker's body is given: the items in the order in which it will take them, and the messages after the first. */
export interface Post {
  readonly order: readonly number[];
  readonly port: MessagePort;
}

type Preparation<Setup, Result> = (
  setup: Setup,
  post: Post,
) => ((index: number) => Result) | Promise<(index: number) => Result>;

/** The body of a worker. `prepare` makes the function that does one item. */
export function serveItems<Setup, Result>(prepare: Preparation<Setup, Result>): void {
  const { port, claims, first } = workerData as Assignment;
  const order = Array.from(claims, (_, step) => (first - step + claims.length) % claims.length);
  port.once("message", async (setup: Setup) => {
    const resultOf = await prepare(setup, { order, port });
    for (const index of order) {
      if (Atomics.exchange(claims, index, 1) === 0) port.postMessage([index, resultOf(index)]);
    }
  });
}
