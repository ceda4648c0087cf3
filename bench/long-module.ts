/** A module of about so many lines, as people write them: classes, locals, loops, and calls from each part to the last. */
export function longModule(lines: number): string {
  const head = `---@class Item
---@field name string
---@field weight number?

local M = {}
local cache = {}
local calls = 0
`;
  const parts = Array.from({ length: Math.round(lines / partOf(1).split("\n").length) }, (_, at) => partOf(at + 1));
  return `${head}\n${parts.join("\n")}\nreturn M\n`;
}

function partOf(index: number): string {
  const earlier = Math.max(1, index - 1);
  return `--- Sums part ${index}.
---@param items Item[]
---@param limit integer
function M.sum${index}(items, limit)
  local total${index} = 0
  for position, item in ipairs(items) do
    if item.weight and position <= limit then
      total${index} = total${index} + item.weight
    elseif item.name:find("^skip") then
      break
    end
  end
  calls = calls + 1
  return total${index}
end

function M.label${index}(items)
  local known = cache["part ${index}"]
  if known then
    return known
  end
  local entry = { size = #items, sum = M.sum${earlier}(items, ${index}) }
  local label = string.format("%d items of %s", entry.size, entry.sum)
  cache["part ${index}"] = label
  return label
end
`;
}
