---@meta resty.core.time

---A cached clock that never goes back.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/time.md)
---@class resty.core.time
---@field version string
local time = {}

---Milliseconds since the machine started.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/time.md#monotonic_msec)
---@return integer
function time.monotonic_msec() end

---Seconds since the machine started, to the millisecond.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/time.md#monotonic_time)
---@return number
function time.monotonic_time() end

return time
