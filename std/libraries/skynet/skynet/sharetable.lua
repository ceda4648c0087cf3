---@meta skynet.sharetable

---Read-only tables that the services of a process share without a proxy.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareTable)
---@class skynet.sharetable
local sharetable = {}

---Shares the table that a file returns, under its path.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareTable)
---@param path string
---@param ... any
function sharetable.loadfile(path, ...) end

---Shares the table that Lua code returns.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareTable)
---@param name string
---@param source string
---@param ... any
function sharetable.loadstring(name, source, ...) end

---Shares a copy of a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareTable)
---@param name string
---@param value table
function sharetable.loadtable(name, value) end

---A shared table, or nil if there is none.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareTable)
---@param name string
---@return any
function sharetable.query(name) end

---Several shared tables, or all, by name.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareTable)
---@param names? string[]
---@return table<string, any>
function sharetable.queryall(names) end

---Points this service's references to the newest versions of these tables.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareTable)
---@param ... string
function sharetable.update(...) end

return sharetable
