/** Downloads one URL into memory, within limits on size, silence and redirects. */
import type { IncomingMessage } from "node:http";
import { AddonError, reasonOf } from "../errors.ts";
import { httpGet } from "./http-get.ts";
import { STALL_SECONDS, type Transfer, withoutCredentials } from "./transfer.ts";
import { MEGABYTE } from "./zip.ts";

const MAX_DOWNLOAD_BYTES = 256 * MEGABYTE;
const MAX_REDIRECTS = 10;
const TOO_LARGE = `it is larger than ${MAX_DOWNLOAD_BYTES / MEGABYTE} MB`;

export async function download(url: string, { onProgress, signal }: Transfer): Promise<Buffer> {
  const shown = withoutCredentials(url);
  const stop = new AbortController();
  const stall = setTimeout(() => stop.abort(new Error(`no answer for ${STALL_SECONDS} s`)), STALL_SECONDS * 1000);
  try {
    if (shown !== url) throw new Error("a download URL cannot carry a password");
    const response = await follow(new URL(url), AbortSignal.any(signal ? [signal, stop.signal] : [stop.signal]));
    const total = Number(response.headers["content-length"]);
    if (total > MAX_DOWNLOAD_BYTES) throw new Error(TOO_LARGE);
    const chunks: Uint8Array[] = [];
    let received = 0;
    for await (const chunk of response) {
      stall.refresh();
      chunks.push(chunk);
      received += chunk.length;
      if (received > MAX_DOWNLOAD_BYTES) throw new Error(TOO_LARGE);
      onProgress?.(`Downloading ${shown}: ${megabytes(received)}${total ? ` of ${megabytes(total)}` : ""} MB`);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    signal?.throwIfAborted();
    throw new AddonError(`Cannot download ${shown}: ${reasonOf(stop.signal.reason ?? error)}.`);
  } finally {
    clearTimeout(stall);
    // Closes the connection, if its body was left unread.
    stop.abort();
  }
}

/** A redirect may not lead from HTTPS down to HTTP. */
async function follow(start: URL, signal: AbortSignal): Promise<IncomingMessage> {
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await httpGet(url, signal);
    const { statusCode = 0, statusMessage } = response;
    if (statusCode < 300) return response;
    response.destroy();
    const location = statusCode < 400 ? response.headers.location : undefined;
    if (!location) throw new Error(`the server answered ${statusCode} ${statusMessage}`.trimEnd());
    const next = new URL(location, url);
    if (next.protocol !== "https:" && next.protocol !== url.protocol) {
      throw new Error(`it redirects to ${next.href}, which is less secure`);
    }
    url = next;
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}

function megabytes(bytes: number): string {
  return (bytes / MEGABYTE).toFixed(1);
}
