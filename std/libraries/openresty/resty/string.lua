---@meta resty.string

---Conversions of strings.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.string
---@field _VERSION string
local str = {}

---Writes bytes in lower-case hexadecimal.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param bytes string
---@return string
function str.to_hex(bytes) end

---Reads decimal digits, or gives -1.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param text string
---@return integer
function str.atoi(text) end

return str
