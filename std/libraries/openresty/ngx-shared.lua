---@meta _

---What shared memory can hold.
---@alias ngx.shared.value string|number|boolean|nil

---A dictionary in memory that all workers share. Lifetimes are in seconds, and 0 is for ever.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.shared.DICT
local DICT = {}

---The value of a key, and its flags unless they are 0. A failure gives nil and a message.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictget)
---@param key string|number
---@return any value
---@return any flags
function DICT:get(key) end

---As `get`, but also gives a value that has expired.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictget_stale)
---@param key string|number
---@return any value
---@return any flags
---@return boolean? stale
function DICT:get_stale(key) end

---Stores a value. `forcible` says that live entries were evicted for it.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictset)
---@param key string|number
---@param value ngx.shared.value
---@param exptime? number
---@param flags? integer
---@return boolean ok
---@return string? err
---@return boolean forcible
---@return_overload true, nil, boolean
---@return_overload false, string, boolean
function DICT:set(key, value, exptime, flags) end

---As `set`, but fails rather than evict a live entry.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictsafe_set)
---@param key string|number
---@param value ngx.shared.value
---@param exptime? number
---@param flags? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function DICT:safe_set(key, value, exptime, flags) end

---As `set`, but fails with `exists` if the key is there.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictadd)
---@param key string|number
---@param value ngx.shared.value
---@param exptime? number
---@param flags? integer
---@return boolean ok
---@return string? err
---@return boolean forcible
---@return_overload true, nil, boolean
---@return_overload false, string, boolean
function DICT:add(key, value, exptime, flags) end

---As `add`, but fails rather than evict a live entry.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictsafe_add)
---@param key string|number
---@param value ngx.shared.value
---@param exptime? number
---@param flags? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function DICT:safe_add(key, value, exptime, flags) end

---As `set`, but fails with `not found` unless the key is there.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictreplace)
---@param key string|number
---@param value ngx.shared.value
---@param exptime? number
---@param flags? integer
---@return boolean ok
---@return string? err
---@return boolean forcible
---@return_overload true, nil, boolean
---@return_overload false, string, boolean
function DICT:replace(key, value, exptime, flags) end

---Removes a key.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictdelete)
---@param key string|number
---@return boolean ok
---@return string? err
function DICT:delete(key) end

---Adds to a number atomically. An absent key starts at `init`, or without that fails.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictincr)
---@param key string|number
---@param step number|string A number, or a numeral.
---@param init? number
---@param init_ttl? number
---@return number? value
---@return string? err
---@return boolean? forcible
---@overload fun(self: ngx.shared.DICT, key: string|number, step: number|string, init: number, init_ttl?: number): number, string?, boolean?
function DICT:incr(key, step, init, init_ttl) end

---Adds a value at the head of a list.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictlpush)
---@param key string|number
---@param value string|number
---@return integer? length
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function DICT:lpush(key, value) end

---Adds a value at the tail of a list.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictrpush)
---@param key string|number
---@param value string|number
---@return integer? length
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function DICT:rpush(key, value) end

---Takes the string or number at the head of a list, or nil if it is empty.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictlpop)
---@param key string|number
---@return any value
---@return string? err
function DICT:lpop(key) end

---Takes the string or number at the tail of a list, or nil if it is empty.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictrpop)
---@param key string|number
---@return any value
---@return string? err
function DICT:rpop(key) end

---The length of a list, which is 0 for an absent key.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictllen)
---@param key string|number
---@return integer? length
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function DICT:llen(key) end

---How long a key has left to live.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictttl)
---@param key string|number
---@return number? seconds
---@return string? err
---@return_overload number, nil
---@return_overload nil, string
function DICT:ttl(key) end

---Gives a key a new lifetime.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictexpire)
---@param key string|number
---@param exptime number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function DICT:expire(key, exptime) end

---Marks every entry as expired.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictflush_all)
function DICT:flush_all() end

---Frees the memory of expired entries.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictflush_expired)
---@param max_count? integer
---@return integer flushed
function DICT:flush_expired(max_count) end

---Up to 1024 keys by default, or all with 0. The dictionary is locked meanwhile.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictget_keys)
---@param max_count? integer
---@return string[]
function DICT:get_keys(max_count) end

---The size of the zone, in bytes.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictcapacity)
---@return integer
function DICT:capacity() end

---The bytes in pages that are wholly free.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxshareddictfree_space)
---@return integer
function DICT:free_space() end
