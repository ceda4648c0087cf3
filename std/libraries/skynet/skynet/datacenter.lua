---@meta skynet.datacenter

---One tree of values for all nodes. The arguments are a path of keys.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataCenter)
---@class skynet.datacenter
local datacenter = {}

---The value at a path.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataCenter)
---@param ... any
---@return any
function datacenter.get(...) end

---Stores the last argument at the path before it.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataCenter)
---@param ... any
---@return any previous
function datacenter.set(...) end

---Waits until a path has a value.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataCenter)
---@param ... any
---@return any
function datacenter.wait(...) end

return datacenter
