---@meta resty.lrucache

---A cache in one worker that evicts what has gone unused the longest.
---[Manual](https://github.com/openresty/lua-resty-lrucache)
---@class resty.lrucache.cache
---@field _VERSION string
local cache = {}

---The value of a key. One that has expired comes second instead.
---[Manual](https://github.com/openresty/lua-resty-lrucache#get)
---@param key any
---@return any value
---@return any stale
---@return integer? flags
function cache:get(key) end

---Stores a value, for `ttl` seconds or for ever.
---[Manual](https://github.com/openresty/lua-resty-lrucache#set)
---@param key any
---@param value any
---@param ttl? number
---@param flags? integer
function cache:set(key, value, ttl, flags) end

---Removes a key.
---[Manual](https://github.com/openresty/lua-resty-lrucache#delete)
---@param key any
---@return boolean found
function cache:delete(key) end

---How many entries there are.
---[Manual](https://github.com/openresty/lua-resty-lrucache#count)
---@return integer
function cache:count() end

---How many entries there may be.
---[Manual](https://github.com/openresty/lua-resty-lrucache#capacity)
---@return integer
function cache:capacity() end

---The keys, with the most recently used first.
---[Manual](https://github.com/openresty/lua-resty-lrucache#get_keys)
---@param max_count? integer
---@param result? table
---@return any[]
function cache:get_keys(max_count, result) end

---Removes every entry.
---[Manual](https://github.com/openresty/lua-resty-lrucache#flush_all)
function cache:flush_all() end

---The cache that is built on a Lua table, which suits keys that seldom change.
---[Manual](https://github.com/openresty/lua-resty-lrucache)
---@class resty.lrucache: resty.lrucache.cache
local lrucache = {}

---Makes a cache of `size` entries, which must be at least 1.
---[Manual](https://github.com/openresty/lua-resty-lrucache#new)
---@param size integer
---@return resty.lrucache cache
---@return string? err
function lrucache.new(size) end

return lrucache
