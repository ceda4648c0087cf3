---@meta skynet.db.redis.cluster

---A client of Redis Cluster.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@class skynet.redis.cluster
local cluster = {}

---Connects. Any command is a method of the result.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis/cluster.lua)
---@param nodes { host: string, port: integer }[]
---@param options? { auth?: string, db?: integer, max_connections?: integer, read_slave?: boolean }
---@param on_message? fun(message: string, channel: string, pattern?: string)
---@return table<string, fun(self: any, ...: any): any>
function cluster.new(nodes, options, on_message) end

return cluster
