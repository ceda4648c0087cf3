/** The server as a process: its channels, its launch flags, and how it ends. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { expect, test } from "vitest";
import { tcpChannel } from "../../src/cli/serve.ts";
import { TestClient, temporaryFolder } from "../support/client.ts";
import { start } from "./process.ts";

async function codesIn(client: TestClient, text: string) {
  await client.initialize();
  client.open("main.lua", text);
  return client.codes("main.lua");
}

test("with no arguments it serves, and `exit` after `shutdown` gives 0", async () => {
  const child = start([]);
  const client = new TestClient(temporaryFolder(), child.stdout, child.stdin);
  expect(await codesIn(client, "return oops")).toEqual(["undefined-global"]);
  await client.request("shutdown");
  client.notify("exit");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("it exits when its input closes, even while it waits for the client's answer", async () => {
  const child = start(["--stdio"]);
  const answers = { "workspace/configuration": () => new Promise(() => {}) };
  await new TestClient(temporaryFolder(), child.stdout, child.stdin, { answers }).initialize();
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([1, null]);
});

test("it exits when the client's process dies, although the input stays open", async () => {
  const editor = start(["-e", "setInterval(() => {}, 1000)"], undefined, [process.execPath]);
  const child = start(["--stdio"]);
  await new TestClient(temporaryFolder(), child.stdout, child.stdin, {
    initialize: { processId: editor.pid },
  }).initialize();
  editor.kill();
  expect(await once(child, "exit")).toEqual([1, null]);
});

test("`emmylua_ls` waits on a loopback port, and can leave out the standard library", async () => {
  const child = start(["as", "emmylua_ls", "-c", "tcp", "--port", "0", "--load-stdlib", "false"]);
  const [line] = await once(child.stderr, "data");
  const socket = connect(Number(/127\.0\.0\.1:(\d+)/.exec(String(line))![1]), "127.0.0.1");
  expect(await codesIn(new TestClient(temporaryFolder(), socket, socket), "return string")).toEqual([
    "undefined-global",
  ]);
  socket.end();
  expect(await once(child, "exit")).toEqual([1, null]);
});

test("no address but a loopback one is accepted", () => {
  for (const host of ["", "not-loopback", "127.0.0.1.invalid"])
    expect(() => tcpChannel("listen", "0", host)).toThrow("loopback");
});

test("`lua-language-server` connects to the client's port, with a settings file and a log", async () => {
  const root = temporaryFolder({ "settings.json": '{ "Lua.diagnostics.globals": ["host"] }' });
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  start(
    ["as", "lua-language-server", "--Socket", `${port}`, "--configpath=settings.json", "--logpath=logs", "--x"],
    root,
  );
  const [socket] = await once(listener, "connection");
  listener.close();
  const client = new TestClient(root, socket, socket);
  expect(await codesIn(client, "return host")).toEqual([]);
  expect(readFileSync(`${root}/logs/perilune.log`, "utf8")).toContain(`Loaded ${root}`);
  socket.destroy();
});
