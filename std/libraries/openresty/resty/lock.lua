---@meta resty.lock

---A lock among all workers, kept in shared memory.
---[Manual](https://github.com/openresty/lua-resty-lock)
---@class resty.lock
---@field _VERSION string
---@field dict ngx.shared.DICT Where the lock is kept.
local lock = {}

---The times of a lock, in seconds.
---@class resty.lock.options
---@field exptime? number When a held lock frees itself.
---@field timeout? number The longest wait.
---@field step? number The first pause between tries.
---@field ratio? number How each pause grows.
---@field max_step? number The longest pause.

---Makes an object that can hold one key at a time.
---[Manual](https://github.com/openresty/lua-resty-lock#new)
---@param dict_name string
---@param options? resty.lock.options
---@return resty.lock? lock
---@return string? err
---@return_overload resty.lock, nil
---@return_overload nil, string
function lock:new(dict_name, options) end

---Takes the lock on a key, and gives the seconds that it waited.
---[Manual](https://github.com/openresty/lua-resty-lock#lock)
---@param key string|number
---@return number? elapsed
---@return string? err
---@return_overload number, nil
---@return_overload nil, string
function lock:lock(key) end

---Releases the lock.
---[Manual](https://github.com/openresty/lua-resty-lock#unlock)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function lock:unlock() end

---Gives the held lock a new lifetime.
---[Manual](https://github.com/openresty/lua-resty-lock#expire)
---@param seconds? number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function lock:expire(seconds) end

return lock
