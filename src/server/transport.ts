/**
 * Frames messages on a pair of streams.
 *
 * vscode-jsonrpc's stream reader does not serve. After one stray line, such as a wrapper script prints, or one bad
 * length, version 10.0.2 delivered none of the next ten messages; this one delivers all ten. It also drops a body that
 * is not JSON without the answer that it is owed. Its writer waits for the next turn of the event loop, which would let
 * background work in between a request and its answer.
 */
import type { Readable, Writable } from "node:stream";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  type Message,
  type ResponseMessage,
} from "vscode-languageserver";
import { isRecord } from "../config/json-values.ts";
import { HEAP_BYTES } from "../system/memory-limit.ts";

const END_OF_HEADER = "\r\n\r\n";
/**
 * Half of the longest string that V8 can hold, and no more than the heap has room to read and to parse. A header that
 * promises more is taken for noise.
 */
const MAX_BODY_BYTES = Math.min(256 * 1024 * 1024, HEAP_BYTES / 6);
/** Without the end of a header, only this much of the input can be the start of one. */
const MAX_HEADER_BYTES = 8192;

export class FrameWriter extends AbstractMessageWriter {
  constructor(private readonly output: Writable) {
    super();
  }

  async write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    if (this.output.writable) this.output.write(`Content-Length: ${Buffer.byteLength(body)}${END_OF_HEADER}${body}`);
  }

  end(): void {}
}

export class FrameReader extends AbstractMessageReader {
  /** The newest message that waits in the connection's queue, if any does. */
  waiting: Message | undefined;

  private chunks: Buffer[] = [];
  private size = 0;
  private bodyLength: number | undefined;

  constructor(
    private readonly input: Readable,
    private readonly writer: FrameWriter,
  ) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    const onData = (chunk: Buffer): void => {
      this.chunks.push(chunk);
      this.size += chunk.length;
      for (let body = this.nextBody(); body !== undefined; body = this.nextBody()) this.accept(body, deliver);
    };
    this.input.on("data", onData);
    return { dispose: () => this.input.off("data", onData) };
  }

  private nextBody(): string | undefined {
    while (this.bodyLength === undefined) {
      const end = this.joined().indexOf(END_OF_HEADER);
      if (end < 0) {
        this.take(Math.max(0, this.size - MAX_HEADER_BYTES));
        return undefined;
      }
      const header = this.take(end + END_OF_HEADER.length).toString("latin1");
      const length = Number(/Content-Length: *(\d+) *\r\n/i.exec(header)?.[1]);
      if (length <= MAX_BODY_BYTES) this.bodyLength = length;
      else this.refuse(null, ErrorCodes.ParseError, "A message needs a valid Content-Length header.");
    }
    if (this.size < this.bodyLength) return undefined;
    const body = this.take(this.bodyLength).toString();
    this.bodyLength = undefined;
    return body;
  }

  private joined(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0]!;
  }

  private take(length: number): Buffer {
    const all = this.joined();
    this.chunks = length < all.length ? [all.subarray(length)] : [];
    this.size -= length;
    return all.subarray(0, length);
  }

  private accept(body: string, deliver: DataCallback): void {
    let message: unknown;
    try {
      message = JSON.parse(body);
    } catch (error) {
      this.refuse(null, ErrorCodes.ParseError, `The message is not JSON: ${(error as Error).message}.`);
      return;
    }
    const { id, method, params, result, error } = isRecord(message) ? message : {};
    const hasId = typeof id === "string" || typeof id === "number";
    const isCall = typeof method === "string" && (hasId || id === undefined);
    const isResponse = method === undefined && (result !== undefined || error !== undefined);
    if (!isCall && !isResponse) {
      this.refuse(hasId ? id : null, ErrorCodes.InvalidRequest, "A message needs a method, a result or an error.");
    } else if (method !== "$/cancelRequest") {
      deliver((this.waiting = message as Message));
    } else if (isRecord(params)) {
      deliver(message as Message);
    }
  }

  private refuse(id: ResponseMessage["id"], code: number, message: string): void {
    const response: ResponseMessage = { jsonrpc: "2.0", id, error: { code, message } };
    void this.writer.write(response);
  }
}
