---@meta resty.lrucache.pureffi

---The cache that is built on the FFI, which suits keys that change often.
---[Manual](https://github.com/openresty/lua-resty-lrucache)
---@class resty.lrucache.pureffi: resty.lrucache.cache
local pureffi = {}

---Makes a cache of `size` entries, which must be at least 1.
---[Manual](https://github.com/openresty/lua-resty-lrucache#new)
---@param size integer
---@param load_factor? number
---@return resty.lrucache.pureffi cache
---@return string? err
function pureffi.new(size, load_factor) end

return pureffi
