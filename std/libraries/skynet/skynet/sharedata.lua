---@meta skynet.sharedata

---Read-only tables that the services of a process share.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@class skynet.sharedata
local sharedata = {}

---Shares a table, or what Lua code or a file `@path` gives.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param name string
---@param value? table|string
---@param ... any
function sharedata.new(name, value, ...) end

---Replaces a shared table.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param name string
---@param value? table|string
---@param ... any
function sharedata.update(name, value, ...) end

---Stops sharing a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param name string
function sharedata.delete(name) end

---A view of a shared table, which follows updates.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param name string
---@return any
function sharedata.query(name) end

---A plain copy of a shared table, or of the part at a path of keys.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param name string
---@param ... any
---@return any
function sharedata.deepcopy(name, ...) end

---Lets go of old versions now.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
function sharedata.flush() end

return sharedata
