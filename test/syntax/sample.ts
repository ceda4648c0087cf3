/** A program with every statement, and annotations in every position, for the property tests to damage. */
export const SAMPLE = String.raw`#!/usr/bin/env lua
---@meta shapes
local insert, concat = table.insert, table.concat

---@alias Corner
---| "round" # Soft.
---|> "sharp"

--- A figure on the plane.
---@class (exact) Shape<T>: Base, { id: integer }
---@field private sides integer How many.
---@deprecated
---@field [string] fun(self: Shape, ...: T): (ok: boolean, why: string?)
local Shape = {
  sides = 0x10, ---@type integer
  -- Tried in order.
  ["fall" .. "back"] = { 1, 2.5e-3; 'a\tb\65', [==[
long ]] text]==] },
  ---@param n number
  scale = function(n) return -n ^ 2 end,
}

---@overload fun(): Shape

---@generic T: Base, K extends keyof T
---@param options {
---  name: string, -- Shown.
---  pick?: { [P in K]?: T[P] },
--- }
---@return T extends (infer E)[] and E or never result # What was made.
function Shape.nested:make(options, ...)
  local count, rest = select("#", ...), { ... }
  if count > 1 and not options then ---@cast options -?
    return nil
  elseif count % 2 == 0 then
    for index = 1, count, 2 do
      insert(rest, (options.name):upper() --[[@as string]])
    end
  else
    while true do
      if #rest == 0 then break end
      rest[#rest] = nil; count = count - 1
    end
  end
  repeat
    local done = concat--[[@<string>]](rest, ", ")
  until done
  --[[ A long
  comment. ]]
  for key, value in pairs(options) do
    pcall(function(reason) ---@param reason string
      print "failed"
      do self[key] = value or reason end
    end)
  end
  return setmetatable({}, Shape)
end

local function area(shape)
  shape:scale {
    by = 2,
  }
  return shape.width
    * shape.height
end

return Shape, area
`;
