---@meta skynet.harbor

---The nodes of a network of master and slaves.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@class skynet.harbor
local harbor = {}

---Names a service on all nodes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param name string
---@param handle? integer
function harbor.globalname(name, handle) end

---Waits until a name is registered, and gives its handle.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param name string
---@return integer
function harbor.queryname(name) end

---Waits until a node disconnects.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param id integer
function harbor.link(id) end

---Waits until a node connects.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param id integer
function harbor.connect(id) end

---Waits until the master disconnects.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
function harbor.linkmaster() end

return harbor
