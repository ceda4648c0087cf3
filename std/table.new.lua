---@meta table.new

---An empty table with room for `narray` list elements and `nhash` other fields. Load it with
---`require("table.new")`.
---@param narray integer
---@param nhash integer
---@return table
---@nodiscard
function table.new(narray, nhash) end

return table.new
