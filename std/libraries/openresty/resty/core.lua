---@meta resty.core

---Implements much of `ngx` through the FFI. nginx loads it by itself.
---[Manual](https://github.com/openresty/lua-resty-core)
---@class resty.core
---@field version string
local core = {}

return core
