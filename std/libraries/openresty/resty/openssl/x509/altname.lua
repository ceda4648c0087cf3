---@meta resty.openssl.x509.altname

---Alternative names.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509altname)
---@class resty.openssl.x509.altname: resty.openssl.list
local altname = {}

---Makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509altname)
---@return resty.openssl.x509.altname list
---@return string? err
function altname.new() end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509altname)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.altname list
---@return string? err
function altname.dup(pointer) end

---Adds a name of a kind such as `DNS`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509altname)
---@param kind string
---@param value string
---@return resty.openssl.x509.altname list
---@return string? err
function altname:add(kind, value) end

---The names in one line.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509altname)
---@return string
function altname:tostring() end

---The kind and the value of one of OpenSSL's own names.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509altname)
---@param name ffi.cdata*
---@return [string, string]
function altname.gn_decode(name) end

---Fills in one of OpenSSL's own names.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509altname)
---@param name ffi.cdata*
---@param kind string
---@param value string
---@return string? err
function altname.gn_set(name, kind, value) end

return altname
