---@meta resty.sha384

---SHA-384, computed piece by piece.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.sha384: resty.digest
local sha384 = {}

---Starts a digest.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param self? any
---@return resty.sha384
function sha384.new(self) end

return sha384
