---@meta resty.random

---Random bytes from OpenSSL.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.random
---@field _VERSION string
local random = {}

---That many random bytes. With `strong` it gives nil if the system lacks the entropy.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param length integer
---@param strong? boolean
---@return string
function random.bytes(length, strong) end

return random
