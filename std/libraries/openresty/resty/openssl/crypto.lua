---@meta resty.openssl.crypto

---General helpers.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcrypto)
---@class resty.openssl.crypto
local crypto = {}

---Gives 0 for equal bytes, in a time that does not depend on them.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcrypto)
---@param a string|ffi.cdata*
---@param b string|ffi.cdata*
---@param length integer
---@return integer difference
---@return string? err
function crypto.memcmp(a, b, length) end

return crypto
