---@meta resty.sha512

---SHA-512, computed piece by piece.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.sha512: resty.digest
local sha512 = {}

---Starts a digest.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param self? any
---@return resty.sha512
function sha512.new(self) end

return sha512
