---@meta resty.openssl.x509.extensions

---Lists of extensions.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensions)
---@class resty.openssl.x509.extensions: resty.openssl.list
local extensions = {}

---Makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensions)
---@return resty.openssl.x509.extensions list
---@return string? err
function extensions.new() end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensions)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.extensions list
---@return string? err
function extensions.dup(pointer) end

---Adds an extension.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensions)
---@param extension resty.openssl.x509.extension
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function extensions:add(extension) end

return extensions
