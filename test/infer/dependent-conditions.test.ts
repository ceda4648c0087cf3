/** Conditions that depend on each other. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("one condition is tested twice, whatever its form", () => {
  checkLua(`
---@param size integer
---@param list string[]
---@param mode string
---@param a string?
---@param b string?
---@param c string?
---@param d string?
---@param e string?
return function(loud, size, list, mode, a, b, c, d, e, options)
  if loud then a = "a" end
  if size > 1 then b = "b" end
  if #list == 0 then print("none") else c = list[1] end
  if mode == "r" then d = "d" end
  if options.is(mode) then e = "e" end
  if loud then print(a) end
--                   ^ is string
  if not loud then print(a) end
--                       ^ is string?
  if loud and size then print(a) end
--                            ^ is string
  if size <= 1 then print(b) else print(b) end
--                        ^ is string?
--                                      ^ is string
  if size > 2 then print(b) end
--                       ^ is string?
  if #list ~= 0 then print(c) end
--                         ^ is string
  if mode == "r" then print(d) end
--                          ^ is string
  if options.is(mode) then print(e) end
--                               ^ is string
end`);
});

test("an assignment to either side ends the tie", () => {
  checkLua(`
---@param size integer
---@param a string?
---@param b string?
---@param c string?
---@param other string?
return function(loud, size, options, a, b, c, other)
  if loud then a = "a" end
  if size > 1 then b = "b" end
  if options.on then c = "c" end
  a, size, options = other, size + 1, {}
  if loud then print(a) end
--                   ^ is string?
  if size > 1 then print(b) end
--                       ^ is string?
  if options.on then print(c) end
--                         ^ is string?
end`);
});

test("a loop that changes the condition ends the tie", () => {
  checkLua(`
---@param text string?
return function(loud, text, more)
  if loud then text = "a" end
  while more() do
    if loud then print(text) end
--                     ^ is string?
    loud = more()
  end
end`);
});

test("a flag is set beside a value, also in a loop and in a chain", () => {
  checkLua(`
---@param words string[]
---@param word string?
---@param value string|integer|nil
return function(words, word, value, choice)
  local found = false
  for _, each in ipairs(words) do
    if #each > 3 then found, word = true, each break end
  end
  if found then print(word) end
--                    ^ is string
  local kind
  if choice.a then kind, value = "text", "a" elseif choice.b then kind, value = "number", 1 end
  if kind == "number" then print(value) end
--                               ^ is integer
  if kind == "text" then print(value) end
--                             ^ is string
  if kind then print(value) end
--                   ^ is string|integer
end`);
});

test("a problem that is set in one branch tells of the value from the other", () => {
  checkLua(`
---@return string
local function describe() return "" end
---@param size integer?
return function(ok, size)
  local problem
  if ok then size = 1 else problem = describe() end
  if problem then return end
  print(size)
--      ^ is integer
end`);
});

test("a guard under a condition holds under that condition", () => {
  checkLua(`
---@param copies integer
---@param joiner string?
---@param style { wide: boolean, pad?: string }
return function(copies, joiner, style)
  if copies > 1 and not joiner then return end
  if style.wide then assert(style.pad) end
  if copies > 1 then print(joiner) else print(joiner) end
--                         ^ is string
--                                            ^ is string?
  if style.wide then print(style.pad) end
--                               ^ is string
end`);
});

test("the last branch knows what the compound conditions before it ruled out", () => {
  checkLua(`
---@param x integer?
---@param y integer?
return function(x, y)
  if not x and not y then return 0
  elseif x and not y then return x
  elseif not x and y then return y
  else return x * y end
--            ^ is integer
--                ^ is integer
end`);
});

test("two values that are nil together, or never together", () => {
  checkLua(`
---@param a string?
---@param b string?
---@param c string?
---@param d string?
return function(a, b, c, d)
  assert((a == nil) == (b == nil))
  if not c == not d then return end
  if a then print(b) end
--                ^ is string
  if not c then print(d) end
--                    ^ is string
end`);
});

test("false is not taken for nil", () => {
  checkLua(`
---@param flag boolean?
---@param value string|integer
return function(flag, value)
  if flag == nil then value = 1 else value = "a" end
  if not flag then print(value) end
--                       ^ is integer|string
end`);
});

test("a test of a copy is a test of its path, until that is assigned", () => {
  checkLua(`
---@param job { timer?: thread, name?: string }
---@param other string?
return function(job, other)
  local timer, name = job.timer, job.name
  if timer then print(job.timer) end
--                        ^ is thread
  job.name = other
  if name then print(job.name) end
--                       ^ is string?
end`);
});

test("a stored lookup or chain that gave something proves its parts", () => {
  checkLua(`
---@param row integer?
---@param node { depth?: integer }?
return function(seats, row, node)
  local guest, depth = seats[row], node and node.depth
  if guest ~= nil then print(row) end
--                           ^ is integer
  if guest then print(row) else print(row) end
--                    ^ is integer
--                                    ^ is integer?
  if depth ~= nil then print(node) end
--                           ^ is { depth: integer? }
end`);
});

test("a cast keeps what is known of the fields", () => {
  checkLua(`
---@class Bolt
---@field thread? string
---@field finish? string

return function(part)
  if not part.thread then return end
  ---@cast part Bolt
  print(part.thread, part.finish)
--           ^ is string
--                        ^ is string?
end`);
});
