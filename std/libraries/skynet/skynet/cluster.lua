---@meta skynet.cluster

---Calls between processes, which the configuration names as nodes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@class skynet.cluster
local cluster = {}

---Calls a service of another node, and waits for the answer.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param node string
---@param address skynet.address
---@param ... any
---@return any ...
function cluster.call(node, address, ...) end

---Sends values to a service of another node, with no word of whether they arrive.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param node string
---@param address skynet.address
---@param ... any
function cluster.send(node, address, ...) end

---Listens for other nodes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param node_or_port string|integer
---@param max_clients? integer
---@return any ...
function cluster.open(node_or_port, max_clients) end

---Reads the addresses of the nodes again, or takes them from a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param nodes? table<string, string|boolean>
function cluster.reload(nodes) end

---A local handle that stands for a service of another node.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param node string
---@param address? skynet.address
---@return integer
function cluster.proxy(node, address) end

---A snax service of another node.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param node string
---@param name string
---@param address? skynet.address
---@return skynet.snax.service
function cluster.snax(node, name, address) end

---Lets other nodes reach a service as `@name`.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param name string
---@param handle? integer
function cluster.register(name, handle) end

---Undoes `cluster.register`.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param name string
function cluster.unregister(name) end

---The handle that another node has registered under a name.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param node string
---@param name string
---@return integer
function cluster.query(node, name) end

---The local service that holds the connection to a node.
---[Manual](https://github.com/cloudwu/skynet/wiki/Cluster)
---@param node string
---@return integer
function cluster.get_sender(node) end

return cluster
