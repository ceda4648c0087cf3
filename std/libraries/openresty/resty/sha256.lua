---@meta resty.sha256

---SHA-256, computed piece by piece.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.sha256: resty.digest
local sha256 = {}

---Starts a digest.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param self? any
---@return resty.sha256
function sha256.new(self) end

return sha256
