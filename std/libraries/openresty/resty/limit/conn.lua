---@meta resty.limit.conn

---Limits how many requests are served at once.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md)
---@class resty.limit.conn
---@field _VERSION string
local conn = {}

---Makes a limiter that delays `burst` requests beyond `max`, and rejects the rest.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md#new)
---@param dict_name string
---@param max integer
---@param burst integer
---@param default_delay number
---@return resty.limit.conn? limiter
---@return string? err
---@return_overload resty.limit.conn, nil
---@return_overload nil, string
function conn.new(dict_name, max, burst, default_delay) end

---Counts a request in: gives the seconds to wait, or nil and `rejected`.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md#incoming)
---@param key string|number
---@param commit? boolean
---@return number? delay
---@return any count_or_err
function conn:incoming(key, commit) end

---Whether the last `incoming` was recorded.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md#is_committed)
---@return boolean
function conn:is_committed() end

---Counts a request out.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md#leaving)
---@param key string|number
---@param latency? number
---@return integer? count
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function conn:leaving(key, latency) end

---Takes back the last `incoming`.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md#uncommit)
---@param key string|number
---@return integer? count
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function conn:uncommit(key) end

---Changes the limit.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md#set_conn)
---@param max integer
function conn:set_conn(max) end

---Changes how many requests may be delayed.
---[Manual](https://github.com/openresty/lua-resty-limit-traffic/blob/master/lib/resty/limit/conn.md#set_burst)
---@param burst integer
function conn:set_burst(burst) end

return conn
