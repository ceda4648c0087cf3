/** One GET request, directly or through a proxy. Node's `fetch` cannot use one. */
import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import { isIP, type Socket } from "node:net";
import { unescape as percentDecoded } from "node:querystring";
import { connect } from "node:tls";
import { hostOf, portOf, proxyFor } from "./proxy.ts";

/** Gives the response once its headers are there. `signal` closes the connection. */
export async function httpGet(url: URL, signal: AbortSignal): Promise<http.IncomingMessage> {
  const proxy = proxyFor(url, process.env);
  // Some forges refuse a request that names no agent.
  const options = { headers: { host: url.host, "user-agent": "perilune" }, signal };
  if (!proxy) return responseTo(clientFor(url).request(url, { ...options, agent: false }));
  if (url.protocol === "http:") return responseTo(requestTo(proxy, { ...options, path: url.href.split("#")[0] }));

  const socket = await tunnelTo(url, proxy, signal);
  const createConnection = (): Socket => connect({ socket, host: hostOf(url), servername: serverNameOf(url) });
  return responseTo(https.request(url, { ...options, createConnection }));
}

/** The proxy only passes bytes on, so it is still the server's certificate that is checked. */
async function tunnelTo(url: URL, proxy: URL, signal: AbortSignal): Promise<Socket> {
  const target = `${url.hostname}:${portOf(url)}`;
  const request = requestTo(proxy, { method: "CONNECT", path: target, headers: { host: target }, signal });
  const [{ statusCode, statusMessage }, socket] = await once(request.end(), "connect");
  if (statusCode === 200) return socket;
  socket.destroy();
  throw new Error(`the proxy ${proxy.host} answered ${statusCode} ${statusMessage}`.trimEnd());
}

function requestTo(proxy: URL, options: http.RequestOptions): http.ClientRequest {
  const credentials = Buffer.from(percentDecoded(`${proxy.username}:${proxy.password}`)).toString("base64");
  const headers = { ...options.headers, ...(proxy.username && { "proxy-authorization": `Basic ${credentials}` }) };
  return clientFor(proxy).request(proxy.origin, { ...options, headers, servername: serverNameOf(proxy), agent: false });
}

function responseTo(request: http.ClientRequest): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => request.on("response", resolve).on("error", reject).end());
}

function clientFor({ protocol }: URL): typeof http | typeof https {
  return protocol === "https:" ? https : http;
}

/** TLS has no name for an address. */
function serverNameOf(url: URL): string {
  return isIP(hostOf(url)) ? "" : url.hostname;
}
