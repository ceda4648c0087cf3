/** Downloads through a proxy. The proxy and the server are both mocks on loopback. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { download } from "../../src/addons/sources/download.ts";
import { proxyFor } from "../../src/addons/sources/proxy.ts";
import { serve, world } from "./support.ts";

const CREDENTIALS = `Basic ${Buffer.from("me:p@ss").toString("base64")}`;

/** A server, and a proxy for it that answers by itself and records what it was asked. */
async function proxied(onTunnel: (socket: Duplex) => void = () => {}) {
  world();
  const origin = await serve({ "/a": "direct" });
  const asked: string[] = [];
  const record = ({ method, url, headers }) => asked.push(`${method} ${url} ${headers["proxy-authorization"]}`);
  const proxy = createServer((request, response) => response.end(record(request) && "proxied"));
  proxy.on("connect", (request, socket) => onTunnel(record(request) && socket));
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  for (const name of ["HTTP_PROXY", "HTTPS_PROXY"]) vi.stubEnv(name, `http://me:p%40ss@${host}`);
  vi.stubEnv("NO_PROXY", "example.org");
  return { origin, secure: origin.replace("http:", "https:"), target: new URL(origin).host, host, asked };
}

test("an HTTP download goes to the proxy, unless NO_PROXY exempts its host", async () => {
  const { origin, asked } = await proxied();
  expect(String(await download(`${origin}/a`, {}))).toBe("proxied");
  vi.stubEnv("NO_PROXY", "example.org,127.0.0.1");
  expect(String(await download(`${origin}/a`, {}))).toBe("direct");
  expect(asked).toEqual([`GET ${origin}/a ${CREDENTIALS}`]);
});

test("an HTTPS download starts TLS inside a tunnel", async () => {
  const TLS_HANDSHAKE = 22;
  let firstByte: number | undefined;
  const { secure, target, asked } = await proxied((socket) => {
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.once("data", (bytes) => {
      firstByte = bytes[0];
      socket.end();
    });
  });
  await expect(download(`${secure}/a`, {})).rejects.toThrow("Cannot download");
  expect([asked, firstByte]).toEqual([[`CONNECT ${target} ${CREDENTIALS}`], TLS_HANDSHAKE]);
});

test("a proxy that refuses is named, without its password", async () => {
  const { secure, host } = await proxied((socket) => socket.end("HTTP/1.1 403 Forbidden\r\n\r\n"));
  await expect(download(`${secure}/a`, {})).rejects.toThrow(`/a: the proxy ${host} answered 403 Forbidden.`);
});

test.each([
  ["https://example.org", { HTTPS_PROXY: "gate:3128" }, "http://gate:3128/"],
  ["https://example.org", { HTTPS_PROXY: "upper", https_proxy: "https://lower" }, "https://lower/"],
  ["https://example.org", { HTTP_PROXY: "gate" }, undefined],
  ["http://example.org", { ALL_PROXY: "gate" }, "http://gate/"],
  ["http://localhost:8080", { ALL_PROXY: "gate" }, undefined],
  ["http://[::1]:8080", { ALL_PROXY: "gate" }, undefined],
  ["https://a.example.org", { ALL_PROXY: "gate", no_proxy: "x, .Example.org" }, undefined],
  ["https://anexample.org", { ALL_PROXY: "gate", NO_PROXY: "example.org," }, "http://gate/"],
  ["https://example.org", { ALL_PROXY: "gate", NO_PROXY: "example.org:443" }, undefined],
  ["https://example.org", { ALL_PROXY: "gate", NO_PROXY: "example.org:80" }, "http://gate/"],
  ["https://example.org", { ALL_PROXY: "gate", NO_PROXY: "*" }, undefined],
])("the proxy of %s under %j is %s", (url, environment, expected) => {
  expect(proxyFor(new URL(url), environment)?.href).toBe(expected);
});

test("a SOCKS proxy is refused, not bypassed", () => {
  const choose = () => proxyFor(new URL("https://example.org"), { ALL_PROXY: "socks5://gate" });
  expect(choose).toThrow("ALL_PROXY must be an http or https URL");
});
