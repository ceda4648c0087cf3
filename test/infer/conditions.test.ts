import { test } from "vitest";
import { checkTypes } from "../support/types.ts";

test("where one of two values must be present, the absence of one proves the other", () => {
  checkTypes(`
---@param path string?
---@param url string?
---@param other string?
return function(path, url, other)
  if path or url then print("some") end
  local early = path or url
  --    ^ string?
  if not path and not url then return end
  local source, alone = path or url, url
  --    ^ string
  --            ^ string?
  if url == nil then
    local file = path
    --    ^ string
  end
  url = other
  local late = path or url
  --    ^ string?
end`);
});

test("a test reaches through a default, a chain of `and` and a key", () => {
  checkTypes(`
---@param node { depth: integer? }?
---@param name string?
---@param known table<string, boolean>
return function(node, name, known)
  if (node and node.depth) == 1 then print(node.depth) end
  --                                            ^ integer
  if (name or "") ~= "" then print(name) end
  --                               ^ string
  if (name or "") ~= "x" then print(name) end
  --                                ^ string?
  if known[name] then print(name) else print(name) end
  --                        ^ string
  --                                         ^ string?
end`);
});

test("an element is narrowed under a computed key, until that key changes", () => {
  checkTypes(`
---@param list (string|integer)[]
---@param at integer
return function(list, at)
  if type(list[#list]) ~= "string" or type(list[at + 1]) ~= "string" then return end
  local last, after = list[#list], list[at + 1]
  --    ^ string
  --          ^ string
  at = at + 1
  list[#list] = nil
  local popped, moved = list[#list], list[at + 1]
  --    ^ string|integer
  --            ^ string|integer
end`);
});

test("a metatable tells an instance from the other members of a union", () => {
  checkTypes(`
---@class Vector
local Vector = {}
---@param factor Vector|number
return function(factor)
  if getmetatable(factor) == Vector then print(factor) else print(factor) end
  --                                           ^ Vector
  --                                                              ^ number
end`);
});

test("a written constant decides `and` and `or`, and a variable that holds one does not", () => {
  checkTypes(`
local VERBOSE = false
local off, first, level = false and "x", 1 or "x", VERBOSE and 2
--    ^ boolean
--         ^ integer
--                ^ integer|boolean`);
});
