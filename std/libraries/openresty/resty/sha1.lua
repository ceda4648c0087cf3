---@meta resty.sha1

---SHA-1, computed piece by piece.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.sha1: resty.digest
local sha1 = {}

---Starts a digest.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param self? any
---@return resty.sha1
function sha1.new(self) end

return sha1
