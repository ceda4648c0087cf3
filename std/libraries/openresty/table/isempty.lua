---@meta table.isempty

---Whether a table has no entries.
---[Manual](https://github.com/openresty/luajit2#tableisempty)
---@param t table
---@return boolean
local function isempty(t) end

return isempty
