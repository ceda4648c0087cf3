import { test } from "vitest";
import { checkTypes } from "../support/types.ts";

/** `body` runs with `x` declared as `type`. */
function checkFlow(type: string, body: string, prelude = ""): void {
  checkTypes(`${prelude}\n\n---@param x ${type}\nreturn function(x, other)${body}\nend`);
}

test("truthiness, nil and literals split a type, and the branches join again", () => {
  checkFlow(
    '"a"|"b"|boolean|nil',
    `
  if x == nil then print(x)
  --                     ^ nil
  elseif not x then print(x)
  --                      ^ false
  elseif "a" ~= x then print(x)
  --                         ^ "b"|true
  else print(x) end
  --         ^ "a"
  print(x)
  --    ^ ("a"|"b"|boolean)?`,
  );
});

test("type and math.type narrow, also through aliases and on what is unknown", () => {
  checkFlow(
    "number|string|string[]|fun()",
    `
  local kind = type(x)
  if kind == "table" then print(x) end
  --                            ^ string[]
  if math.type(x) == "integer" then print(x) end
  --                                      ^ integer
  if typeOf(x) ~= "function" and typeOf(x) ~= "table" then print(x) end
  --                                                             ^ number|string
  if type(other) == "string" then print(other) end
  --                                    ^ string
  print(other)
  --    ^ unknown`,
    "local typeOf = type",
  );
});

test("and, or and assert narrow what follows them", () => {
  checkFlow(
    "string?",
    `
  local a, b, c = x and #x, x or 1, x ~= nil and x or "none"
  --    ^ integer?
  --                     ^ string
  --       ^ string|integer
  --          ^ string
  local _ = x or error("no")
  print(x)
  --    ^ string`,
  );
});

test("an assignment narrows a declared type and replaces an inferred one", () => {
  checkFlow(
    "{ n: integer }|string|nil",
    `
  x = x or { n = 1 }
  if type(x) == "string" then x = { n = 2 } end
  print(x)
  --    ^ { n: integer }
  local late
  if other then late = 1 else late = "s" end
  print(late)
  --    ^ integer|string`,
  );
});

test("loops reach a fixed point", () => {
  checkFlow(
    "Link",
    `
  local node, total, last = x, 0
  while node do
    total = total + node.weight
    last, node = node, node.next
    --                 ^ Link
  end
  print(node, total, last)
  --    ^ nil
  --          ^ number
  --                 ^ Link?
  local tries = 0
  ::again::
  print(tries)
  --    ^ integer|string
  tries = "many"
  if other then goto again end`,
    "---@class Link\n---@field next Link?\n---@field weight number",
  );
});

test("a closure keeps what is settled and forgets what may change", () => {
  checkFlow(
    "string?",
    `
  if not x then return end
  local result
  local function finish() result = #x end
  --                                ^ string
  finish()
  print(result)
  --    ^ integer?
  local count = 0
  other(function() return count end)
  --                      ^ integer|string
  count = "lost"`,
  );
});

test("paths narrow by constant and by variable keys, until their owner is assigned", () => {
  checkFlow(
    "{ items: table<string, string?>, [1]: integer? }",
    `
  if x[1] and x.items[other] then
    local a, b = x[1], x.items[other]
    --    ^ integer
    --       ^ string
    x = other
    local c = x[1]
    --    ^ integer?
  end`,
  );
});

test("a field tells the members of a union apart by literal, by type and by presence", () => {
  checkFlow(
    "Ok|Failed",
    `
  if x.ok then print(x) else print(x) end
  --                 ^ Ok
  --                               ^ Failed
  if type(x.detail) == "string" then print(x) end
  --                                       ^ Failed
  if x.value then print(x) end
  --                    ^ Ok`,
    "---@class Ok\n---@field ok true\n---@field value integer\n---@field detail table\n\n" +
      "---@class Failed\n---@field ok false\n---@field detail string",
  );
});

test("guards and return casts narrow their argument both ways", () => {
  checkFlow(
    "Cat|Dog",
    `
  if isCat(x) then print(x) else print(x) end
  --                     ^ Cat
  --                                   ^ Dog
  if barks(1, x) then print(x) else print(x) end
  --                        ^ Dog
  --                                      ^ Cat`,
    `---@class Cat
---@class Dog

---@return TypeGuard<Cat>
local function isCat(pet) end
---@return boolean
---@return_cast pet Dog else Cat
local function barks(_, pet) end`,
  );
});

test("a call that never returns ends its branch, through other calls too", () => {
  checkFlow(
    "string|integer|nil",
    `
  if not x then fail() end
  if type(x) == "number" then die() end
  print(x)
  --    ^ string`,
    "---@return never\nlocal function die() end\nlocal function fail() print(1); die() end",
  );
});

test("results that depend on each other: pcall, xpcall, io.open, and unannotated pairs", () => {
  checkTypes(`
local function parse(text)
  if text == "" then return nil, "empty" end
  return { size = #text }
end
local value, problem = parse(...)
if problem then print(value) else print(value) end
--                    ^ nil
--                                      ^ { size: integer }
local ok, result = pcall(os.time)
if ok then print(result) else print(result) end
--               ^ integer
--                                  ^ string
local fine, outcome = xpcall(os.time, function() return false end)
if not fine then print(outcome) end
--                     ^ boolean
local file, reason = io.open("x")
if reason then return end
print(file)
--    ^ file`);
});

test("a tag that is copied to a local still tells the members apart", () => {
  checkFlow(
    '{ kind: "dot" }|{ kind: "line", length: number }',
    `
  local kind = x.kind
  if kind == "dot" then print(x) end
  --                          ^ { kind: "dot" }`,
  );
});
