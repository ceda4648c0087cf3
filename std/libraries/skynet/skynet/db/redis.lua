---@meta skynet.db.redis

---A client of Redis.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@class skynet.redis
local redis = {}

---Where and how to connect.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@class skynet.redis.options
---@field host string
---@field port? string|number
---@field username? string
---@field auth? string
---@field db? string|number
---@field overload? fun(is_overloaded: boolean)

---Connects, for commands.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param options skynet.redis.options
---@return skynet.redis.client
function redis.connect(options) end

---Connects, for subscriptions.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param options skynet.redis.options
---@return skynet.redis.watcher
function redis.watch(options) end

---A connection. Any command is a method, which raises an error if the server answers with one.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@class skynet.redis.client
---@field [string] fun(self: skynet.redis.client, ...: any): any
local client = {}

---Whether a key is there.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param key string|number
---@return boolean
function client:exists(key) end

---Whether a set has a value.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param key string|number
---@param value string|number
---@return boolean
function client:sismember(key, value) end

---Sends several commands at once. It gives the last reply, or fills `replies` with all.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param commands table[]
---@param replies? table
---@return any
function client:pipeline(commands, replies) end

---Closes the connection.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
function client:disconnect() end

---A connection that receives what is published.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@class skynet.redis.watcher
local watcher = {}

---Joins channels.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param ... string
function watcher:subscribe(...) end

---Joins the channels that match patterns.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param ... string
function watcher:psubscribe(...) end

---Leaves channels.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param ... string
function watcher:unsubscribe(...) end

---Leaves the channels that match patterns.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@param ... string
function watcher:punsubscribe(...) end

---Waits for the next message.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
---@return string message
---@return string channel
---@return string? pattern
function watcher:message() end

---Closes the connection.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/db/redis.lua)
function watcher:disconnect() end

return redis
