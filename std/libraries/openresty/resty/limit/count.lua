---@meta resty.limit.count

---Limits the requests in a fixed window of time.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/count.md)
---@class resty.limit.count
---@field _VERSION string
local count = {}

---Makes a limiter that admits `limit` requests in `window` seconds.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/count.md#new)
---@param dict_name string
---@param limit integer
---@param window number
---@return resty.limit.count? limiter
---@return string? err
---@return_overload resty.limit.count, nil
---@return_overload nil, string
function count.new(dict_name, limit, window) end

---Counts a request: gives 0 and how many remain, or nil and `rejected`.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/count.md#incoming)
---@param key string|number
---@param commit? boolean
---@return number? delay
---@return any remaining_or_err
function count:incoming(key, commit) end

---Takes back the last `incoming`.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/count.md#uncommit)
---@param key string|number
---@return integer? remaining
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function count:uncommit(key) end

return count
