/** Holds the definitions of luv against the `vim.uv` of Neovim 0.11, which must be on the PATH. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { environmentFiles, stdDirectory } from "../../src/workspace/files/std-files.ts";

/** Prints `uv.name` for each function, and `uv_timer_t:name` for each method that is not inherited. */
const LIST_NAMES = `
for name, value in pairs(vim.uv) do
  if type(value) == "function" then io.write("uv.", name, "\\n") end
end
local registry = debug.getregistry()
local handle, tcp, tty = registry.uv_timer.__index, registry.uv_tcp.__index, registry.uv_tty.__index
local classes = { uv_dir = "luv_dir", uv_thread = "luv_thread", uv_fs_scandir = "uv_req" }
for kind, metatable in pairs(registry) do
  if type(kind) == "string" and kind:find("^l?uv_") and type(metatable) == "table" and metatable.__index then
    local methods = metatable.__index
    for name in pairs(methods) do
      local isOfHandles = methods.close and handle[name] and tcp[name]
      local isOfStreams = methods.write and tcp[name] and tty[name]
      io.write(isOfHandles and "uv_handle" or isOfStreams and "uv_stream" or classes[kind] or kind, "_t:", name, "\\n")
    end
  end
end
`;

/** luv lists it as a method, but it takes only a name, so a call on a thread fails. */
const UNUSABLE = "luv_thread_t:setname";

test("exactly the functions and methods of vim.uv are declared", () => {
  const listing = execFileSync("nvim", ["--clean", "--headless", "-l", "-"], { input: LIST_NAMES, encoding: "utf8" });
  const declared = environmentFiles("luv").flatMap((file) =>
    [...readFileSync(join(stdDirectory(), file), "utf8").matchAll(/^function (.*?)\(/gm)].map((match) => match[1]),
  );
  expect([...declared, UNUSABLE].sort()).toEqual([...new Set(listing.trim().split(/\r?\n/))].sort());
});
