---@meta resty.limit.req

---Limits the rate of requests, as a leaky bucket.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/req.md)
---@class resty.limit.req
---@field _VERSION string
local req = {}

---Makes a limiter that delays `burst` requests a second beyond `rate`, and rejects the rest.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/req.md#new)
---@param dict_name string
---@param rate number
---@param burst number
---@return resty.limit.req? limiter
---@return string? err
---@return_overload resty.limit.req, nil
---@return_overload nil, string
function req.new(dict_name, rate, burst) end

---Counts a request: gives the seconds to wait, or nil and `rejected`.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/req.md#incoming)
---@param key string|number
---@param commit? boolean
---@return number? delay
---@return any excess_or_err
function req:incoming(key, commit) end

---Takes back the last `incoming`.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/req.md#uncommit)
---@param key string|number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function req:uncommit(key) end

---Changes the rate.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/req.md#set_rate)
---@param rate number
function req:set_rate(rate) end

---Changes how many requests may be delayed.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/req.md#set_burst)
---@param burst number
function req:set_burst(burst) end

return req
