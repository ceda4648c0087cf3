---@meta table.isarray

---Whether every key of a table is an integer.
---[Manual](https://github.com/openresty/luajit2#tableisarray)
---@param t table
---@return boolean
local function isarray(t) end

return isarray
