---@meta resty.md5

---MD5, computed piece by piece.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.md5: resty.digest
local md5 = {}

---Starts a digest.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param self? any
---@return resty.md5
function md5.new(self) end

---Adds bytes, or only the first `length` of them.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param bytes string
---@param length? integer
---@return boolean ok
function md5:update(bytes, length) end

return md5
