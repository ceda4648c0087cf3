/** Temporary folders, local git repositories and a loopback server for the tests of addons. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { onTestFinished, vi } from "vitest";
import { normalizePath } from "../../src/system/paths.ts";

export type Files = Record<string, string | object>;

const textOf = (content: string | object) => (typeof content === "string" ? content : JSON.stringify(content));

export function write(folder: string, files: Files): string {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content instanceof Uint8Array ? content : textOf(content));
  }
  return folder;
}

/** A project and a user's folder of their own. The registry is a missing local file, and git is kept off the network. */
export function world() {
  const root = normalizePath(realpathSync(mkdtempSync(join(tmpdir(), "perilune-addons-"))));
  const registry = `${root}/registry.json`;
  vi.stubEnv("PERILUNE_HOME", `${root}/home`);
  vi.stubEnv("PERILUNE_ADDON_REGISTRY", registry);
  vi.stubEnv("GIT_ALLOW_PROTOCOL", "file");
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, "");
  for (const name of ["HOME", "USERPROFILE", "APPDATA"]) vi.stubEnv(name, root);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true, force: true });
  });
  const folder = write(`${root}/project`, { ".luarc.json": "{}\n" });
  const store = `${root}/home/addons`;
  return {
    root,
    folder,
    store,
    options: { folder, registry },
    stored: () => (existsSync(store) ? readdirSync(store) : []),
  };
}

export function git(repository: string, ...args: string[]): string {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  return execFileSync("git", [...identity, ...args], { cwd: repository, env, encoding: "utf8", stdio: "pipe" }).trim();
}

/** Commits the files to a repository, which is created if need be, and returns the commit. */
export function commit(repository: string, files: Files): string {
  git(write(repository, files), "init", "--quiet");
  git(repository, "add", ".");
  git(repository, "commit", "--quiet", "-m", "change");
  return git(repository, "rev-parse", "HEAD");
}

export function zip(files: Files, level: 0 | 6 = 6): Buffer {
  const entries = Object.entries(files).map(([name, content]) => [name, strToU8(textOf(content))]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

export type Routes = Record<string, Buffer | string | ((response: ServerResponse) => void)>;

/** Serves `routes`, which may be changed later, and answers 404 for the rest. Returns the origin. */
export async function serve(routes: Routes): Promise<string> {
  const server = createServer((request, response) => {
    const route = routes[request.url ?? ""];
    if (typeof route === "function") route(response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export const redirect = (location: string) => (response: ServerResponse) => response.writeHead(302, { location }).end();
