---@meta resty.openssl.x509.extension.info_access

---The places where an issuer can be asked about.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensioninfo_access)
---@class resty.openssl.x509.extension.info_access: resty.openssl.list
local info_access = {}

---Makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensioninfo_access)
---@return resty.openssl.x509.extension.info_access list
---@return string? err
function info_access.new() end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensioninfo_access)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.extension.info_access list
---@return string? err
function info_access.dup(pointer) end

---Adds a place.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensioninfo_access)
---@param method string|integer
---@param kind string
---@param value string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function info_access:add(method, kind, value) end

return info_access
