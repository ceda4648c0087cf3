import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

/** Makes a project whose host is unseen: three files, each with eight unknown globals. */
const UNSEEN_HOST = ["a", "b", "c"]
  .map((file) => {
    const calls = ["Alpha", "Bravo", "Charlie", "Delta", "Echo", "Foxtrot", "Golf", "Hotel"];
    return `--- file: ${file}.lua\n---@diagnostic disable\n${calls.map((call) => `${call}_${file.repeat(9)}()`).join("\n")}`;
  })
  .join("\n");

describe("under a host that we cannot see", () => {
  test("a variable out of its scope is a warning, and a host's function of a local's name is not", () => {
    checkDiagnostics(`
${UNSEEN_HOST}
--- file: main.lua
local boss = {}
function boss:hit(event) local time = event.at return self, time + 1 end
local function later()
  print(event.target, time())
--      ^^^^^ warning: undefined-global: The parameter of that name, on line 2, is out of scope
--                    ^^^^ hint: undefined-global
  return self.name
--       ^^^^ warning: undefined-global: declared with \`:\`
end
return later
`);
  });

  test("so is a name that the other files declare", () => {
    checkDiagnostics(`
${UNSEEN_HOST}
--- file: one.lua
return function(targets) return targets end
--- file: two.lua
local targets = {}
return targets
--- file: main.lua
return #targets, Minimap
--      ^^^^^^^ warning: undefined-global: In other files it is a local
--               ^^^^^^^ hint: undefined-global
`);
  });

  test("a near miss of a table in scope, and a method without its object", () => {
    checkDiagnostics(`
${UNSEEN_HOST}
--- file: base.lua
local base = {}
function base:FindTarget() return self end
return base
--- file: main.lua
local boss, CL = ...
function boss:StartPull() return self, CL.count end
function boss:Engage()
  Self:Yell(LCL.count, XCL.other)
--^^^^ warning: undefined-global: Did you mean \`self\`?
--          ^^^ warning: undefined-global: Did you mean \`CL\`?
--                     ^^^ hint: undefined-global
  FindTarget()
--^^^^^^^^^^ warning: undefined-global: Did you mean \`self:FindTarget\`?
  startPull()
--^^^^^^^^^ warning: undefined-global: Did you mean \`self:StartPull\`?
end
`);
  });
});

describe("a global that is defined, but not here", () => {
  test("it is used before the file sets it", () => {
    checkDiagnostics(`
local function later() return Registry.size end
print(Registry.size)
--    ^^^^^^^^ warning: undefined-global: first set on line 3
Registry = { size = 1 }
Cache = Cache or {}
print(Cache.size, later)
`);
  });

  test("a leak elsewhere does not hide a lost local, and a global that is set for others is left alone", () => {
    checkDiagnostics(`
--- file: tool.lua
return function(text)
  entry = text:lower()
  current = entry
end
--- file: specs/main_spec.lua
_G.request = {}
--- file: main.lua
local function first(entry, current, request) return entry, current, request end
local function second()
  return entry, current, request
--       ^^^^^ warning: undefined-global: stray assignment in \`tool.lua\`
--                       ^^^^^^^ warning: undefined-global: stray assignment in \`main_spec.lua\`
end
return first, second
`);
  });

  test("nor does a module of that name, unless it is used as the module", () => {
    checkDiagnostics(
      `
--- file: packet.lua
module("packet")
function parse() end
--- file: main.lua
local function first(packet) return packet.size end
return first, function() return packet.size end
--                              ^^^^^^ warning: undefined-global: is the module
--- file: reader.lua
local function first(packet) return packet.size end
return first, function() return packet.parse() end
`,
      { "runtime.version": "Lua 5.1" },
    );
  });

  test("`module` hides the standard library unless it is given `package.seeall`", () => {
    checkDiagnostics(
      `
--- file: closed.lua
local print = print
module("closed")
function show(value) print(type(value), helper, _NAME) end
--                         ^^^^ warning: undefined-global: cannot be seen after \`module\`
function helper() end
--- file: open.lua
module("open", package.seeall)
print(type(1))
`,
      { "runtime.version": "Lua 5.1" },
    );
  });
});

test("what several files need in order to load is provided, and their slips are still slips", () => {
  checkDiagnostics(`
--- file: a.lua
recipe("soup")
--< hint: undefined-global
--- file: b.lua
recipe("stew")
--< hint: undefined-global
--- file: c.lua
local portions = 2
recipe("pie", garnish(portoins))
--< hint: undefined-global
--            ^^^^^^^ hint: undefined-global
--                    ^^^^^^^^ warning: undefined-global
return function() return absent(portions) end
--                       ^^^^^^ warning: undefined-global
`);
});

describe("stray-global", () => {
  test("an assignment misses its local", () => {
    checkDiagnostics(`
local counter, shown, config = 0, 0, {}
local function reset()
  countr = 0
--^^^^^^ warning: stray-global: Did you mean \`counter\`?
  pending = nil
--^^^^^^^ warning: stray-global: not yet in scope
  shwon = 1
  Config = config
end
local pending = {}
return reset, counter, pending, shown, shwon
`);
  });

  test("the fix writes the local", () => {
    checkFix("local total = 0\nto$|tla = 1\nreturn total", "local total = 0\ntotal = 1\nreturn total");
  });
});

test("a name that is missing at many places in a file is one warning", () => {
  checkDiagnostics(`
print(gone, gone, gone, gone)
--    ^^^^ warning: undefined-global
--          ^^^^ hint: undefined-global
--                ^^^^ hint: undefined-global
--                      ^^^^ hint: undefined-global
`);
});
