/**
 * A small LSP client for tests. It talks to a server in this process, over real frames, in a temporary folder.
 *
 *     const client = await startServer({ "main.lua": "print(x$|)" });
 *     await client.requestAt("textDocument/hover");
 *
 * A file with the cursor `$|` is opened at once. All is cleaned up when the test ends.
 */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PassThrough, type Readable, type Writable } from "node:stream";
import { onTestFinished } from "vitest";
import type { Diagnostic, InitializeResult, Position, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type ServerOptions, Session } from "../../src/server/session.ts";
import { normalizePath, pathToUri } from "../../src/system/paths.ts";

export type Files = Record<string, string | Uint8Array>;
/** What came over the wire. A test says what it expects of it. */
export type Json = ReturnType<typeof JSON.parse>;

export interface Message {
  id?: number | string | null;
  method?: string;
  params?: Json;
  result?: Json;
  error?: { code: number; message: string };
}

export interface Setup {
  /** Replaces parts of the parameters of `initialize`. Null: do not initialize. */
  initialize?: object | ((client: TestClient) => object) | null;
  capabilities?: object;
  /** The editor's settings by section, such as `{ Lua: { hint: { enable: true } } }`. */
  settings?: Record<string, unknown>;
  /** Answers to the server's requests, by method. */
  answers?: Record<string, (params: Json) => unknown>;
  options?: ServerOptions;
}

/** The client watches files unless a test says otherwise, since real watchers are slow to start. */
const WATCHING = { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true } };

/** What every editor of today takes. A test of a plainer client passes its own `capabilities` to `initialize`. */
const RICH_FORMS = {
  publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true, tagSupport: { valueSet: [1, 2] } },
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
};

export function temporaryFolder(files: Files = {}): string {
  const root = normalizePath(realpathSync(mkdtempSync(join(tmpdir(), "perilune-"))));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeInto(root, name, content);
  return root;
}

function writeInto(root: string, name: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), typeof content === "string" ? content.replace("$|", "") : content);
}

export async function startServer(files: Files = {}, setup: Setup = {}): Promise<TestClient> {
  const root = temporaryFolder(files);
  const home = temporaryFolder();
  const [toServer, fromServer] = [new PassThrough(), new PassThrough()];
  const session = new Session(toServer, fromServer, {
    environment: { HOME: home, USERPROFILE: home },
    ...setup.options,
  });
  const client = new TestClient(root, fromServer, toServer, setup);
  client.ended = session.ended;
  onTestFinished(async () => {
    toServer.destroy();
    await session.ended;
  });
  if (setup.initialize !== null) await client.initialize();
  for (const [name, text] of Object.entries(files)) {
    if (typeof text === "string" && text.includes("$|")) client.open(name, text);
  }
  return client;
}

export class TestClient {
  /** Everything that the server has sent. */
  readonly received: Message[] = [];
  initialized!: InitializeResult;
  ended!: Promise<number>;
  cursor = { name: "", position: { line: 0, character: 0 } };
  lastId = 0;
  private readonly documents = new Map<string, TextDocument>();
  private readonly waiters = new Set<() => void>();
  private unread = Buffer.alloc(0);

  constructor(
    readonly root: string,
    input: Readable,
    readonly output: Writable,
    readonly setup: Setup = {},
  ) {
    input.on("data", (chunk) => this.read(chunk));
  }

  async initialize(): Promise<void> {
    const { initialize, capabilities = {} } = this.setup;
    const workspace = { configuration: true, applyEdit: true, ...WATCHING, ...(capabilities as Json).workspace };
    const textDocument = { ...RICH_FORMS, ...(capabilities as Json).textDocument };
    this.initialized = await this.request("initialize", {
      processId: null,
      rootUri: this.uri(""),
      capabilities: { ...capabilities, workspace, textDocument },
      ...(typeof initialize === "function" ? initialize(this) : initialize),
    });
    this.notify("initialized", {});
  }

  /** A name with a scheme is a URI already. */
  uri(name: string): string {
    return /^\w{2,}:/.test(name) ? name : pathToUri(normalizePath(name, this.root));
  }

  send(message: Message): void {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.output.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  notify(method: string, params?: unknown): void {
    this.send({ method, params });
  }

  /** Rejects with the response's error, which has a `code`. */
  async request(method: string, params?: unknown): Promise<Json> {
    const id = ++this.lastId;
    this.send({ id, method, params });
    const { result, error } = await this.until(() => this.received.find((one) => !one.method && one.id === id));
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }

  requestIn(method: string, name: string, params: object = {}): Promise<Json> {
    return this.request(method, { textDocument: { uri: this.uri(name) }, ...params });
  }

  /** Asks at the cursor. */
  requestAt(method: string, params: object = {}): Promise<Json> {
    return this.requestIn(method, this.cursor.name, { position: this.cursor.position, ...params });
  }

  /** `$|` in the text sets the cursor. */
  open(name: string, marked: string): void {
    const text = marked.replace("$|", "");
    const document = TextDocument.create(this.uri(name), "lua", 1, text);
    this.documents.set(name, document);
    if (marked !== text) this.cursor = { name, position: document.positionAt(marked.indexOf("$|")) };
    this.notify("textDocument/didOpen", { textDocument: { uri: document.uri, languageId: "lua", version: 1, text } });
  }

  /** Replaces the first `old` in an open document, as an incremental edit. */
  edit(name: string, old: string, text: string): void {
    const document = this.documents.get(name)!;
    const range = { start: this.positionOf(name, old), end: this.positionOf(name, old, old.length) };
    const contentChanges = [{ range, text }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    this.notify("textDocument/didChange", { textDocument, contentChanges });
  }

  close(name: string): void {
    this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  positionOf(name: string, needle: string, shift = 0): Position {
    const document = this.documents.get(name)!;
    const offset = document.getText().indexOf(needle);
    if (offset < 0) throw new Error(`${name} has no ${needle}`);
    return document.positionAt(offset + shift);
  }

  /** The text of an open document as it would be after the edits. */
  textAfter(name: string, edits: TextEdit[] | null): string {
    return TextDocument.applyEdits(this.documents.get(name)!, edits ?? []);
  }

  /** Writes or deletes on disk, and tells the server as a watching editor would. */
  changeOnDisk(files: Record<string, string | Uint8Array | null>): void {
    const changes = Object.entries(files).map(([name, content]) => {
      if (content === null) rmSync(join(this.root, name), { recursive: true });
      else writeInto(this.root, name, content);
      return { uri: this.uri(name), type: content === null ? 3 : 2 };
    });
    this.notify("workspace/didChangeWatchedFiles", { changes });
  }

  async diagnostics(name: string): Promise<Diagnostic[]> {
    return (await this.requestIn("textDocument/diagnostic", name)).items;
  }

  /** The codes of a file's errors and warnings. */
  async codes(name: string): Promise<unknown[]> {
    return (await this.diagnostics(name)).filter(({ severity }) => severity! <= 2).map(({ code }) => code);
  }

  /** The parameters of each request or notification of one method so far. */
  all(method: string): Json[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Waits until the diagnostics last pushed for a file pass the test. */
  pushed(name: string, test = (diagnostics: Diagnostic[]) => diagnostics.length > 0): Promise<Diagnostic[]> {
    return this.until(() => {
      const last = this.all("textDocument/publishDiagnostics").findLast(({ uri }) => uri === this.uri(name));
      return last && test(last.diagnostics) && last.diagnostics;
    });
  }

  /** Tries `find` now and after each message, until it gives something. */
  until<Found>(find: () => Found | undefined | false): Promise<Found> {
    return new Promise((resolve) => {
      const check = () => {
        const found = find();
        if (!found) return;
        this.waiters.delete(check);
        resolve(found);
      };
      this.waiters.add(check);
      check();
    });
  }

  private read(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(this.unread.toString("latin1", 0, 40));
      if (!header) break;
      const end = header[0].length + Number(header[1]);
      if (this.unread.length < end) break;
      const message: Message = JSON.parse(this.unread.toString("utf8", header[0].length, end));
      this.unread = this.unread.subarray(end);
      this.received.push(message);
      if (message.method && message.id !== undefined) void this.answer(message);
      for (const check of [...this.waiters]) check();
    }
  }

  private async answer({ id, method, params }: Message): Promise<void> {
    const { answers, settings } = this.setup;
    let result = await answers?.[method!]?.(params);
    if (method === "workspace/configuration") result ??= params.items.map(({ section }: Json) => settings?.[section]);
    if (this.output.writable) this.send({ id, result: result ?? null });
  }
}
