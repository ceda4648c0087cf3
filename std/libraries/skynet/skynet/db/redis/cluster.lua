---@meta skynet.db.redis.cluster

---A client of Redis Cluster.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@class skynet.redis.cluster
local cluster = {}

---Connects to some nodes, and learns of the others.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@param nodes { host: string, port: integer }[]
---@param options? { auth?: string, db?: integer, max_connections?: integer, read_slave?: boolean }
---@param on_message? fun(message: string, channel: string, pattern?: string)
---@return skynet.redis.cluster.client
function cluster.new(nodes, options, on_message) end

---The connections to a cluster. Any command is a method, and goes to the node that has its key.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@class skynet.redis.cluster.client
---@field connections table<string, skynet.redis.client> By `host:port`.
---@field [string] fun(self: skynet.redis.cluster.client, ...: any): any
local client = {}

---Sends a command by its name.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@param command string
---@param ... any
---@return any
function client:call(command, ...) end

---The slot to which a key belongs.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@param key string|number
---@return integer
function client:keyslot(key) end

---The connection to a node.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@param node { host: string, port: integer }
---@return skynet.redis.client
function client:get_connection(node) end

---The connection to the node that has a slot.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@param slot integer
---@return skynet.redis.client
function client:get_connection_by_slot(slot) end

---The connection to any node that answers.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@return skynet.redis.client
function client:get_random_connection() end

---Forgets which node has which slot.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
function client:flush_slots_cache() end

---Closes every connection.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
function client:close_all_connection() end

return cluster
