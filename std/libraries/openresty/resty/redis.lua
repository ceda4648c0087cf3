---@meta resty.redis

---Sends a command. A null reply is `ngx.null`, an error reply false and a message, and a broken connection nil and a message.
---@alias resty.redis.command fun(self: resty.redis, ...: any): any, string?

---A client of Redis. Any command is a method, under its name in lower case.
---[Manual](https://github.com/openresty/lua-resty-redis)
---@class resty.redis
---@field _VERSION string
---@field [string] resty.redis.command
---@field append resty.redis.command
---@field auth resty.redis.command
---@field blpop resty.redis.command
---@field brpop resty.redis.command
---@field decr resty.redis.command
---@field decrby resty.redis.command
---@field del resty.redis.command
---@field discard resty.redis.command
---@field eval resty.redis.command
---@field evalsha resty.redis.command
---@field exec resty.redis.command
---@field exists resty.redis.command
---@field expire resty.redis.command
---@field expireat resty.redis.command
---@field flushall resty.redis.command
---@field flushdb resty.redis.command
---@field get resty.redis.command
---@field getset resty.redis.command
---@field hdel resty.redis.command
---@field hexists resty.redis.command
---@field hget resty.redis.command
---@field hgetall resty.redis.command
---@field hincrby resty.redis.command
---@field hkeys resty.redis.command
---@field hlen resty.redis.command
---@field hmget resty.redis.command
---@field hmset resty.redis.command
---@field hscan resty.redis.command
---@field hset resty.redis.command
---@field hsetnx resty.redis.command
---@field hvals resty.redis.command
---@field incr resty.redis.command
---@field incrby resty.redis.command
---@field info resty.redis.command
---@field keys resty.redis.command
---@field lindex resty.redis.command
---@field linsert resty.redis.command
---@field llen resty.redis.command
---@field lpop resty.redis.command
---@field lpush resty.redis.command
---@field lrange resty.redis.command
---@field lrem resty.redis.command
---@field lset resty.redis.command
---@field ltrim resty.redis.command
---@field mget resty.redis.command
---@field mset resty.redis.command
---@field multi resty.redis.command
---@field persist resty.redis.command
---@field pexpire resty.redis.command
---@field ping resty.redis.command
---@field psubscribe resty.redis.command
---@field pttl resty.redis.command
---@field publish resty.redis.command
---@field punsubscribe resty.redis.command
---@field rpop resty.redis.command
---@field rpush resty.redis.command
---@field sadd resty.redis.command
---@field scan resty.redis.command
---@field scard resty.redis.command
---@field script resty.redis.command
---@field sdiff resty.redis.command
---@field select resty.redis.command
---@field set resty.redis.command
---@field setex resty.redis.command
---@field setnx resty.redis.command
---@field sinter resty.redis.command
---@field sismember resty.redis.command
---@field smembers resty.redis.command
---@field sort resty.redis.command
---@field spop resty.redis.command
---@field srem resty.redis.command
---@field subscribe resty.redis.command
---@field sunion resty.redis.command
---@field ttl resty.redis.command
---@field type resty.redis.command
---@field unsubscribe resty.redis.command
---@field unwatch resty.redis.command
---@field watch resty.redis.command
---@field zadd resty.redis.command
---@field zcard resty.redis.command
---@field zcount resty.redis.command
---@field zincrby resty.redis.command
---@field zrange resty.redis.command
---@field zrangebyscore resty.redis.command
---@field zrank resty.redis.command
---@field zrem resty.redis.command
---@field zremrangebyscore resty.redis.command
---@field zrevrange resty.redis.command
---@field zscore resty.redis.command
local redis = {}

---How to connect.
---@class resty.redis.options: ngx.socket.connect_options
---@field ssl? boolean
---@field ssl_verify? boolean
---@field server_name? string The name for SNI.

---Makes a client.
---[Manual](https://github.com/openresty/lua-resty-redis#new)
---@return resty.redis client
---@return string? err
function redis:new() end

---Connects to a host or to `unix:/path`.
---[Manual](https://github.com/openresty/lua-resty-redis#connect)
---@param host string
---@param port? string|number
---@param options? resty.redis.options
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
---@overload fun(self: resty.redis, path: string, options: resty.redis.options): integer?, string?
function redis:connect(host, port, options) end

---Limits how long each later operation may wait.
---[Manual](https://github.com/openresty/lua-resty-redis#set_timeout)
---@param milliseconds number
function redis:set_timeout(milliseconds) end

---Limits each kind of wait, in milliseconds.
---[Manual](https://github.com/openresty/lua-resty-redis#set_timeouts)
---@param connect_timeout number
---@param send_timeout number
---@param read_timeout number
function redis:set_timeouts(connect_timeout, send_timeout, read_timeout) end

---Returns the connection to the pool.
---[Manual](https://github.com/openresty/lua-resty-redis#set_keepalive)
---@param timeout? number
---@param size? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function redis:set_keepalive(timeout, size) end

---How often the connection has come from the pool.
---[Manual](https://github.com/openresty/lua-resty-redis#get_reused_times)
---@return integer? count
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function redis:get_reused_times() end

---Closes the connection.
---[Manual](https://github.com/openresty/lua-resty-redis#close)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function redis:close() end

---Holds the following commands back.
---[Manual](https://github.com/openresty/lua-resty-redis#init_pipeline)
---@param expected? integer
function redis:init_pipeline(expected) end

---Sends the held commands, and gives the reply to each.
---[Manual](https://github.com/openresty/lua-resty-redis#commit_pipeline)
---@return any[]? replies
---@return string? err
---@return_overload any[], nil
---@return_overload nil, string
function redis:commit_pipeline() end

---Drops the held commands.
---[Manual](https://github.com/openresty/lua-resty-redis#cancel_pipeline)
function redis:cancel_pipeline() end

---Waits for the next message of a subscription.
---[Manual](https://github.com/openresty/lua-resty-redis#read_reply)
---@return any reply
---@return string? err
function redis:read_reply() end

---Turns a list of alternating keys and values into a table.
---[Manual](https://github.com/openresty/lua-resty-redis#array_to_hash)
---@param list any[]
---@return table
function redis:array_to_hash(list) end

---Makes the commands of a Redis module callable, as in `client:bf():add(key, value)`.
---[Manual](https://github.com/openresty/lua-resty-redis#register_module_prefix)
---@param prefix string
function redis.register_module_prefix(prefix) end

---Declares commands, which all exist without it.
---[Manual](https://github.com/openresty/lua-resty-redis#add_commands)
---@deprecated
---@param ... string
function redis.add_commands(...) end

return redis
