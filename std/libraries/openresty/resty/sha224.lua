---@meta resty.sha224

---SHA-224, computed piece by piece.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.sha224: resty.digest
local sha224 = {}

---Starts a digest.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param self? any
---@return resty.sha224
function sha224.new(self) end

return sha224
