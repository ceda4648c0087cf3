---@meta table.clone

---A shallow copy of a table, without its metatable.
---[Manual](https://github.com/openresty/luajit2#tableclone)
---@generic T: table
---@param t T
---@return T
local function clone(t) end

return clone
