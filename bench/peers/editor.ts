/** Plays an editor against any language server, and times it from outside up to each right answer. */
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import {
  type CompletionItem,
  type CompletionList,
  type ConfigurationParams,
  createMessageConnection,
  type InitializeResult,
  type MessageConnection,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import type { Probe } from "./probe.ts";
import { type Command, Measured } from "./process.ts";

const RETRY_MS = 5;
const PATIENCE_MS = 180_000;

export class Editor {
  readonly server: Measured;
  private readonly connection: MessageConnection;
  private version = 1;
  private isIncremental = false;

  constructor(
    command: Command,
    private readonly folder: string,
    private readonly probe: Probe,
  ) {
    this.server = new Measured(command, folder);
    this.connection = createMessageConnection(this.server.child.stdout, this.server.child.stdin);
    this.connection.onRequest((method, params) =>
      method === "workspace/configuration" ? (params as ConfigurationParams).items.map(() => null) : null,
    );
    this.connection.listen();
  }

  /** Opens the file and asks for a completion at once. Both times count from the start of the process. */
  async start(): Promise<{ completionMs: number; diagnosticsMs: number }> {
    const root = pathToFileURL(this.folder).href;
    const { capabilities } = await this.connection.sendRequest<InitializeResult>("initialize", {
      processId: process.pid,
      rootUri: root,
      workspaceFolders: [{ uri: root, name: basename(this.folder) }],
      capabilities: {
        workspace: { configuration: true, didChangeWatchedFiles: { dynamicRegistration: true } },
        textDocument: { diagnostic: {}, completion: { completionItem: { snippetSupport: true } } },
      },
    });
    const sync = capabilities.textDocumentSync;
    this.isIncremental = (typeof sync === "object" ? sync.change : sync) === TextDocumentSyncKind.Incremental;
    this.notify("initialized", {});
    this.open();
    const timed = (answer: Promise<void>): Promise<number> => answer.then(() => this.server.elapsedMs);
    const [completionMs, diagnosticsMs] = await Promise.all([timed(this.completion()), timed(this.diagnostics())]);
    return { completionMs, diagnosticsMs };
  }

  /** The time from an edit to each of `count` right answers, with a pause before each edit. */
  async editTimes(answer: "completion" | "diagnostics", count: number, pauseMs: number): Promise<number[]> {
    const times: number[] = [];
    while (times.length < count) {
      if (pauseMs > 0) await sleep(pauseMs);
      const start = performance.now();
      this.edit();
      await this[answer]();
      times.push(performance.now() - start);
    }
    return times;
  }

  /** Tells of files that changed on disk, in one message. */
  announce(paths: readonly string[]): void {
    const changes = paths.map((path) => ({ uri: pathToFileURL(path).href, type: 2 }));
    this.notify("workspace/didChangeWatchedFiles", { changes });
  }

  async close(): Promise<void> {
    this.connection.dispose();
    this.server.child.kill();
    await this.server.ended;
  }

  private get uri(): string {
    return pathToFileURL(this.probe.path).href;
  }

  private get text(): string {
    return this.probe.text.split("\n").toSpliced(this.probe.line, 0, this.typedLine()).join("\n");
  }

  private open(): void {
    const textDocument = { uri: this.uri, languageId: "lua", version: this.version, text: this.text };
    this.notify("textDocument/didOpen", { textDocument });
  }

  /** A global that is new with each version shows which text a list of diagnostics is for. */
  private typedLine(): string {
    return `print(${this.probe.local}.${this.probe.member}, probe_${this.version}_)`;
  }

  private edit(): void {
    const { line } = this.probe;
    const range = { start: { line, character: 0 }, end: { line, character: this.typedLine().length } };
    const textDocument = { uri: this.uri, version: ++this.version };
    const change = this.isIncremental ? { range, text: this.typedLine() } : { text: this.text };
    this.notify("textDocument/didChange", { textDocument, contentChanges: [change] });
  }

  private async completion(): Promise<void> {
    const { line, local, member } = this.probe;
    const position = { line, character: `print(${local}.`.length };
    const params = { textDocument: { uri: this.uri }, position, context: { triggerKind: 2, triggerCharacter: "." } };
    for (const deadline = performance.now() + PATIENCE_MS; performance.now() < deadline; await sleep(RETRY_MS)) {
      // A server that is still loading may refuse, or answer with nothing.
      const list = await this.connection
        .sendRequest<CompletionList | CompletionItem[] | null>("textDocument/completion", params)
        .catch(() => null);
      const items = Array.isArray(list) ? list : (list?.items ?? []);
      if (items.some(({ label }) => label.split("(")[0] === member)) return;
    }
    throw new Error(`No completion offered ${local}.${member}.`);
  }

  /** They are pulled, since a server that pushes them may wait on purpose. */
  private async diagnostics(): Promise<void> {
    const name = `probe_${this.version}_`;
    for (const deadline = performance.now() + PATIENCE_MS; performance.now() < deadline; await sleep(RETRY_MS)) {
      const params = { textDocument: { uri: this.uri } };
      const report = await this.connection.sendRequest("textDocument/diagnostic", params).catch(() => null);
      if (JSON.stringify(report).includes(name)) return;
    }
    throw new Error(`No diagnostic named ${name}.`);
  }

  private notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }
}
