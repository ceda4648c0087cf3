---@meta ngx.base64

---Base64 in the alphabet that is safe in URLs.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/base64.md)
---@class ngx.base64
---@field version string
local base64 = {}

---Encodes bytes, with no padding.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/base64.md#encode_base64url)
---@param text string
---@return string encoded
---@return string? err
function base64.encode_base64url(text) end

---Decodes text, or fails if it is malformed.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/base64.md#decode_base64url)
---@param text string
---@return string? decoded
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function base64.decode_base64url(text) end

return base64
