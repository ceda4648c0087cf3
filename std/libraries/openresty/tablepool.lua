---@meta tablepool

---Pools of tables, to spare the garbage collector.
---[Manual](https://github.com/openresty/lua-tablepool)
---@class tablepool
local tablepool = {}

---Takes a table from a pool, or makes one with that room.
---[Manual](https://github.com/openresty/lua-tablepool#fetch)
---@param pool string
---@param array_size integer
---@param hash_size integer
---@return table
function tablepool.fetch(pool, array_size, hash_size) end

---Empties a table and returns it to a pool.
---[Manual](https://github.com/openresty/lua-tablepool#release)
---@param pool string
---@param t table
---@param no_clear? boolean
function tablepool.release(pool, t, no_clear) end

return tablepool
