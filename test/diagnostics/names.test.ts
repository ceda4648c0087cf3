import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

describe("undefined-global", () => {
  test("a slip is reported even in a condition, with what was meant", () => {
    checkDiagnostics(`
local ok, Result = pcall(print)
if ko then prnit(ok) end
-- ^^ undefined-global
--         ^^^^^ undefined-global: Did you mean \`print\`?
print(Resutl or 1, Result)
--    ^^^^^^ undefined-global: \`Result\`
local function first() return later() end
--                            ^^^^^ undefined-global: on line 5, is not yet in scope
local function later() return first end
return later
`);
  });

  test("a feature that the file tests for may be absent", () => {
    checkDiagnostics(`
if jit then print(jit.version) end
if pcall(require, "posix") then posix.sleep(1) end
local random = random
print(random or 4)
if DEBUG then print("on") end
if profiler then profiler.start() end
if type(hook) == "function" then hook() end
if rawget(_G, "plugin") then plugin.run() end
if _VERSION == "Lua 5.1" then print(bit.band(1, 2), setfenv) end
return unpack or table.unpack, PLATFORM == "Android"
`);
  });

  test("another environment has other globals", () => {
    checkDiagnostics(
      "local function run(_ENV) return width end\nreturn run, width\n--          ^^^^^ undefined-global",
    );
    checkDiagnostics("print(width)\n--    ^^^^^ undefined-global\nsetfenv(1, ...)\nprint(width)", {
      "runtime.version": "Lua 5.1",
    });
    checkDiagnostics("global print, width\nprint(width)", { "runtime.version": "Lua 5.5" });
    checkDiagnostics("for name, value in pairs(...) do _G[name] = value end\nprint(width)");
  });

  test("a table that many files use is the host's, and a plain name is not", () => {
    const file = (name: string): string => `--- file: ${name}.lua
print(server.port, server.name, missing)
--    ^^^^^^ hint: undefined-global: probably provides
--                              ^^^^^^^ warning: undefined-global
`;
    checkDiagnostics(["a", "b", "c"].map(file).join(""));
  });

  test("a settings file has the globals of its reader", () => {
    checkDiagnostics('--- file: site.cfg.lua\nport = 80\nVirtualHost "example.com"\n--< hint: undefined-global');
  });

  test("fixes", () => {
    checkFix("local count = 1\nprint($|conut)", "local count = 1\nprint(count)");
    const module = "--- file: app/queue.lua\nreturn {}\n--- file: main.lua\n";
    checkFix(
      `${module}local os = require("os")\n\n$|queue.push(os)`,
      'local os = require("os")\nlocal queue = require("app.queue")\n\nqueue.push(os)',
    );
    checkFix(
      `${module}---@type table\nlocal q = $|queue`,
      'local queue = require("app.queue")\n---@type table\nlocal q = queue',
    );
  });
});

test("lowercase-global spares what is declared, and offers `local`", () => {
  checkDiagnostics(`
local count = 0
conut = count
--< information: lowercase-global: Did you mean \`count\`?
conut = 2
Total, _G.meant = 1, 2
---@class list
list = {}
`);
  checkFix("function $|helper() end\nhelper()", "local function helper() end\nhelper()");
});

describe("unused", () => {
  test("locals, parameters and functions", () => {
    checkDiagnostics(`
local _spare, written = 1, 2
--            ^^^^^^^ hint: unused-local: assigned but never read
written = 3
local file <close> = io.open("x")
local ping
local function pong() ping() end
function ping() pong() end
local function leaf() end
--             ^^^^ unused-function: only by unused code
local function trunk() leaf() end
--             ^^^^^ unused-function
return function(stub) end, function(self, idle) return 1 end
--                                        ^^^^ unused-local: parameter
`);
  });

  test("`unusedLocalExclude` and definition files", () => {
    checkDiagnostics("local tmp1, other\n--          ^^^^^ unused-local", {
      "diagnostics.unusedLocalExclude": ["tmp*"],
    });
    checkDiagnostics("--- file: a.lua\n---@meta\nlocal a\n--- file: b.lua\nlocal b\n--    ^ unused-local");
  });

  test("fixes keep calls and annotations", () => {
    checkFix("local $|a = 1\nprint(2)\n", "print(2)\n");
    checkFix("local $|a = print(1)", "print(1)");
    checkFix(
      "---@param a string\nreturn function($|a) print() end",
      "---@param _a string\nreturn function(_a) print() end",
    );
    checkFix("---Old.\nlocal function $|old()\nend\nprint(1)", "print(1)");
    checkFix("local f = print\nlocal $|a = 1;\n(f)(1)", "local f = print\nlocal _a = 1;\n(f)(1)");
  });

  test("blanks in strings and comments are content", () => {
    checkDiagnostics("print([[a \nb]]) -- c \nprint(1) \n--      ^ trailing-space");
  });
});

describe("deprecated", () => {
  test("functions, fields, types and attributes", () => {
    checkDiagnostics(`
--- file: api.lua
---@class Api
---@deprecated
---@field port integer
local M = {}
---@deprecated Use \`open\`.
function M.connect() return M.port end
---@[deprecated("Gone soon.")]
function M.dial() end
---@deprecated
---@alias Old string
return M
--- file: main.lua
local api = require("api")
api.connect()
--  ^^^^^^^ deprecated: Use \`open\`.
api.dial()
--  ^^^^ deprecated: Gone soon.
---@type Old, integer
--       ^^^ deprecated
local name, port = "a", api.port
--                          ^^^^ deprecated
`);
  });

  test("another version's function is reported, unless the code provides or tests for it", () => {
    const settings = { "runtime.version": "Lua 5.1" } as const;
    checkDiagnostics("print(table.pack(1))\n--          ^^^^ deprecated: does not exist in Lua 5.1", settings);
    checkDiagnostics("if table.pack then print(table.pack(1)) end", settings);
    checkDiagnostics("--- file: a.lua\nfunction table.pack() end\n--- file: b.lua\nreturn table.pack()", settings);
    checkDiagnostics("local setfenv = setfenv\nif setfenv then setfenv(1, {}) end");
  });
});

describe("require", () => {
  test("only a near miss of the project's own module is a warning", () => {
    checkDiagnostics(`
--- file: app/router.lua
--- file: json.lua
--- file: main.lua
require("app.ruoter")
--      ^^^^^^^^^^^^ warning: unresolved-require: \`app.router\`
require("app.native")
--      ^^^^^^^^^^^^ hint: unresolved-require
require("cjson")
--      ^^^^^^^ hint: unresolved-require
package.preload["made"] = function() end
return pcall(require, "app.routr"), require("string"), require("made")
`);
    checkFix("--- file: core/a.lua\n--- file: main.lua\nrequire '$|croe.a'", "require 'core.a'");
  });

  test("the rarer of two names is reported", () => {
    checkDiagnostics(`
--- file: net/http.lua
--- file: a.lua
require("net.http")
--- file: src/cache.lua
--- file: b.lua
require("cache")
require("src.cache")
--      ^^^^^^^^^^^ hint: different-requires
require("net/http")
--      ^^^^^^^^^^ warning: different-requires: \`net.http\`
`);
  });
});

test("the old functions of `math` are deprecated where common builds still have them", () => {
  checkDiagnostics("print(math.pow(2, 3))\n--         ^^^ deprecated: is deprecated");
  checkDiagnostics("print(math.pow(2, 3))\n--         ^^^ deprecated: does not exist", {
    "runtime.version": "Lua 5.5",
  });
  checkDiagnostics("print(math.pow(2, 3), math.log10(1))", { "runtime.version": "LuaJIT" });
  checkDiagnostics("local pow = math.pow or print\nprint(pow)");
});

test("LuaJIT writes and loads a string buffer", () => {
  const source = `local buffer = require("string.buffer").new()
io.write(buffer)
io.stderr:write(buffer, 1)
print(load(buffer), loadstring(buffer))`;
  checkDiagnostics(source, { "runtime.version": "LuaJIT" });
});
