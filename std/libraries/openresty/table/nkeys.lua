---@meta table.nkeys

---How many entries a table has.
---[Manual](https://github.com/openresty/luajit2#tablenkeys)
---@param t table
---@return integer
local function nkeys(t) end

return nkeys
