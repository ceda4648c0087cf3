---@meta redis.parser

---Reads and writes the protocol of Redis.
---[Manual](https://github.com/openresty/lua-redis-parser)
---@class redis.parser
---@field _VERSION string
---@field BAD_REPLY integer
---@field STATUS_REPLY integer
---@field ERROR_REPLY integer
---@field INTEGER_REPLY integer
---@field BULK_REPLY integer
---@field MULTI_BULK_REPLY integer
local parser = {}

---Reads one reply.
---[Manual](https://github.com/openresty/lua-redis-parser#parse_reply)
---@param raw string
---@return any reply
---@return integer type
function parser.parse_reply(raw) end

---Reads pipelined replies, each as a pair of value and type.
---[Manual](https://github.com/openresty/lua-redis-parser#parse_replies)
---@param raw string
---@param count integer
---@return [any, integer][]
function parser.parse_replies(raw, count) end

---The name of a type of reply.
---[Manual](https://github.com/openresty/lua-redis-parser#typename)
---@param type integer
---@return string?
function parser.typename(type) end

---Writes a command.
---[Manual](https://github.com/openresty/lua-redis-parser#build_query)
---@param arguments any[]
---@return string
function parser.build_query(arguments) end

return parser
