/** The bundled definitions of OpenResty, Luanti, skynet and the C rocks, as a project with no settings meets them. */
import { describe, test } from "vitest";
import { definitions, withLibrary } from "../support/bundled-libraries.ts";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { checkTypes } from "../support/types.ts";

const LUAJIT = { "runtime.version": "LuaJIT" };

test.each(["openresty", "luanti", "skynet", "lfs", "luasocket", "lpeg"])(
  "the definitions of %s have no fault of their own",
  (library) => checkDiagnostics(definitions(library, "definitions"), library === "skynet" ? {} : LUAJIT),
);

describe("OpenResty", () => {
  test("a test of one result settles the others", () => {
    const code = `
local socket = ngx.socket.tcp()
local line, err = socket:receive()
if line then print(line) else print(err) end
--                 ^^^^ string
--                                  ^^^ string
local stored, why = ngx.shared.cache:safe_add("key", 1)
if not stored and why ~= "exists" then print(why) end
--                                           ^^^ string
ngx.timer.at(0, function(premature) return premature end)
--                       ^^^^^^^^^ boolean
local lock = assert(require("resty.lock"):new("locks", { timeout = 0 }))
--    ^^^^ resty.lock
`;
    checkTypes(withLibrary("openresty", code), LUAJIT);
  });

  test("mistakes are found, and working code and mocks get no warnings", () => {
    const code = `
ngx.var.backend, ngx.ctx.user, ngx.header["X-Count"] = 8080, {}, 1
print(ngx.var.uri:lower(), ngx.req.get_headers().host:lower(), ngx.shared.hits:incr("all", 1, 0) + 1)
print(ngx.re.gsub("a", "a", function(captures) return captures[0]:upper() end, "jo"):len())
local redis = require("resty.redis").new()
redis:connect("unix:/run/redis.sock", { pool = "cache" })
redis:xadd("events", "*", "kind", "login")
_G.ngx = { var = { uri = "/" }, config = { subsystem = "http" } }
--- file: wrong.lua
ngx.exti(403)
--  ^^^^ undefined-field: exit
print(ngx.re.match("a", "b")[1])
--           ^^^^^^^^^^^^^^^ need-check-nil
require("resty.lrucache").new(10):flushall()
--                                ^^^^^^^^ undefined-field: flush_all
`;
    checkDiagnostics(withLibrary("openresty", code), LUAJIT);
  });
});

describe("Luanti", () => {
  test("callbacks, vectors and the additions to the standard library are typed", () => {
    const code = `
minetest.register_node("orchard:apple", {
  on_rightclick = function(pos, node, clicker)
--                                    ^^^^^^^ luanti.ObjectRef
    local above = (pos + vector.new(0, 1, 0)):round()
--        ^^^^^ luanti.Vector
    local stack = core.get_meta(pos):get_inventory():get_stack("main", 1)
--        ^^^^^ luanti.ItemStack
  end,
})
local word = ("a, b"):split(",")[2]:trim()
--    ^^^^ string
for thing in core.raycast(vector.zero(), { x = 0, y = 9, z = 0 }) do print(thing) end
--  ^^^^^ luanti.PointedThing
local grouped = core.find_nodes_in_area(vector.zero(), vector.zero(), "group:tree", true)
--    ^^^^^^^ table<string, luanti.Vector[]>
`;
    checkTypes(withLibrary("luanti", code), LUAJIT);
  });

  test("mistakes are found, and a working mod gets no warnings", () => {
    const code = `
dofile(core.get_modpath("orchard") .. "/trees.lua")
local copy = table.copy(core.registered_nodes["default:apple"])
copy.groups.ripe, copy._taste = 1, "sour"
--< hint: need-check-nil: this key
core.register_node("orchard:apple", copy)
core.register_entity("orchard:wasp", {
  on_step = function(self, dtime)
    self.age = (self.age or 0) + dtime
    self.object:set_velocity({ x = 0, y = math.sign(self.age), z = 0 })
  end,
})
core.log("ready")
core.register_craftitme("orchard:pip", {})
--   ^^^^^^^^^^^^^^^^^^ undefined-field: register_craftitem
core.register_node("orchard:leaf", { drawtype = "plantike" })
--                                   ^^^^^^^^^^^^^^^^^^^^^ assign-type-mismatch: plantlike
core.get_player_by_name("ada"):set_hp(0)
--   ^^^^^^^^^^^^^^^^^^^^^^^^^ need-check-nil
core.register_on_joinplayer(function(player) player:setpos(vector.zero()) end)
--                                                  ^^^^^^ deprecated: set_pos
`;
    checkDiagnostics(withLibrary("luanti", code), LUAJIT);
  });
});

test("skynet's modules are typed, and those that extend it add to it", () => {
  const code = `
local skynet = require("skynet.manager")
skynet.dispatch("lua", function(session, source) skynet.register(".db") end)
--                                       ^^^^^^ integer
local id = require("skynet.socket").listen("127.0.0.1", 8000)
--    ^^ integer
local found = require("skynet.db.mongo").client({ host = "db" }).game.players:find()
--    ^^^^^ skynet.mongo.cursor
`;
  checkTypes(withLibrary("skynet", code));
});

test("the name of an attribute decides what LuaFileSystem gives", () => {
  const code = `
local size, all = require("lfs").attributes("a", "size"), lfs.attributes("a")
--    ^^^^ integer?
--          ^^^ lfs.attributes?
for name in lfs.dir(".") do print(name) end
--  ^^^^ string
`;
  checkTypes(withLibrary("lfs", code));
});

test("LPeg's operators give patterns, whichever side the pattern is on", () => {
  const code = `
local lpeg = require("lpeg")
local word = "<" * (1 - lpeg.S("<>")) ^ 1 / string.upper * -lpeg.P(1)
--    ^^^^ lpeg.pattern
local ahead = #require("re").compile("[a-z]+")
--    ^^^^^ lpeg.pattern
`;
  checkTypes(withLibrary("lpeg", code));
});

test("LuaSocket's requests take a string or a table", () => {
  const code = `
local http, ltn12 = require("socket.http"), require("ltn12")
local body = http.request("http://example.com")
--    ^^^^ string?
local done = http.request({ url = "http://example.com", sink = ltn12.sink.table({}) })
--    ^^^^ integer?
local client = assert(assert(require("socket").bind("*", 0)):accept())
--    ^^^^^^ socket.tcp
`;
  checkTypes(withLibrary("luasocket", code));
});
