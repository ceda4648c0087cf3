/** Holds the definitions of OpenResty, Luanti and the C rocks against those that `.ci/external/servers` installs. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { makeProject } from "../workspace/project.ts";
import { declaredMembers, differences, fullNames, listedMembers } from "./servers/compare.ts";
import * as stated from "./servers/stated-differences.ts";

const SCRIPTS = join(import.meta.dirname, "servers");
const LOOPBACK = "127.0.0.1";

function unpacked(path: string): string {
  if (!process.env.PERILUNE_SERVERS) throw new Error("Run .ci/install-external, then source .tools/env.");
  return join(process.env.PERILUNE_SERVERS, "usr", path);
}

/** Debian keeps libraries in a folder that is named for the processor. */
function unpackedLibraries(): string {
  return unpacked(`lib/${execFileSync("uname", ["-m"], { encoding: "utf8" }).trim()}-linux-gnu`);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

test("exactly the members of LuaFileSystem, LPeg and LuaSocket are declared", () => {
  const listing = execFileSync("lua5.1", [join(SCRIPTS, "rocks.lua")], {
    cwd: makeProject({}),
    env: { ...process.env, LUA_PATH: `${SCRIPTS}/?.lua;;` },
    encoding: "utf8",
  });
  expect(differences(listedMembers(listing), declaredMembers("lfs", "lpeg", "luasocket"))).toEqual({
    undeclared: fullNames(stated.ROCKS_INTERNAL),
    absent: fullNames(stated.ROCKS_NEWER, stated.ROCKS_UNSET),
    wrongValues: [],
  });
});

test("exactly the members of ngx and of OpenResty's modules are declared", async () => {
  const declared = declaredMembers("openresty");
  const port = await freePort();
  // Variables cannot be listed, but nginx refuses to start if its configuration names one that it does not know.
  const variables = Array.from(declared.get("ngx.var")!.keys(), (name) => `$${name}`).join(" ");
  const temporary = ["client_body", "fastcgi", "proxy", "scgi", "uwsgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const folder = makeProject({
    "nginx.conf": `
      load_module ${unpacked("lib/nginx/modules/ndk_http_module.so")};
      load_module ${unpacked("lib/nginx/modules/ngx_http_lua_module.so")};
      daemon off; master_process off; pid nginx.pid; error_log stderr;
      events {}
      http {
        access_log off; ${temporary.join(" ")}
        lua_package_path "${SCRIPTS}/?.lua;${unpacked("share/lua/5.1")}/?.lua";
        lua_package_cpath "${unpackedLibraries()}/lua/5.1/?.so";
        lua_shared_dict sample 1m;
        server {
          listen ${LOOPBACK}:${port};
          location /variables { return 200 "${variables}"; }
          location /empty { return 204; }
          location / { content_by_lua_file ${join(SCRIPTS, "openresty.lua")}; }
        }
      }`,
  });
  const nginx = spawn(unpacked("sbin/nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {
    env: { LD_LIBRARY_PATH: unpackedLibraries(), PATH: process.env.PATH },
    stdio: ["ignore", "ignore", "inherit"],
  });
  onTestFinished(() => void nginx.kill());

  const response = await vi.waitFor(() => fetch(`http://${LOOPBACK}:${port}/`), { timeout: 30_000 });
  expect(response.status).toBe(200);
  const { absent, ...others } = differences(listedMembers(await response.text()), declared);
  // The Redis client makes a method of any name when it is first used.
  expect({ ...others, absent: absent.filter((name) => !name.startsWith("resty.redis.")) }).toEqual({
    undeclared: [],
    absent: fullNames(stated.OPENRESTY_NEWER, stated.OPENRESTY_UNSET),
    wrongValues: [],
  });
});

test("exactly the members of Luanti's API are declared", async () => {
  const script = (name: string) => readFileSync(join(SCRIPTS, name), "utf8");
  const folder = makeProject({
    // Without the sandbox, the mod can reach the methods of classes that it has no object of.
    "minetest.conf": `bind_address = ${LOOPBACK}\nipv6_server = false\nserver_announce = false
      port = ${await freePort()}\nmg_name = singlenode\nsecure.enable_security = false`,
    "world/world.mt": "gameid = listing",
    "world/game/game.conf": "name = listing",
    "world/game/mods/listing/mod.conf": "name = listing",
    "world/game/mods/listing/init.lua": script("luanti.lua"),
    "world/game/mods/listing/members.lua": script("members.lua"),
  });
  const options = ["--config", "minetest.conf", "--world", join(folder, "world"), "--logfile", "", "--quiet"];
  execFileSync(unpacked("games/minetestserver"), options, {
    cwd: folder,
    env: { HOME: folder },
    stdio: "pipe",
    timeout: 120_000,
  });

  const real = listedMembers(readFileSync(join(folder, "world/members.txt"), "utf8"));
  const listOwn = `local members = require("members")
    for _, name in ipairs({ "_G", "math", "string", "table" }) do members.add(name, _G[name]) end
    print(members.text())`;
  const ofLuaJIT = listedMembers(execFileSync("luajit", ["-e", listOwn], { cwd: SCRIPTS, encoding: "utf8" }));
  for (const [owner, names] of ofLuaJIT) for (const name of names.keys()) real.get(owner)!.delete(name);

  expect(differences(real, declaredMembers("luanti"))).toEqual({
    undeclared: fullNames(stated.LUANTI_INTERNAL),
    absent: fullNames(stated.LUANTI_NEWER, stated.LUANTI_UNSET),
    wrongValues: [],
  });
});
