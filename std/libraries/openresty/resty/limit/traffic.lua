---@meta resty.limit.traffic

---Applies several limiters as one.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/traffic.md)
---@class resty.limit.traffic
---@field _VERSION string
local traffic = {}

---Counts a request in each limiter, or in none if one rejects it.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/traffic.md#combine)
---@param limiters table[]
---@param keys (string|number)[]
---@param states? table
---@return number? delay
---@return string? err
---@return_overload number, nil
---@return_overload nil, string
function traffic.combine(limiters, keys, states) end

return traffic
