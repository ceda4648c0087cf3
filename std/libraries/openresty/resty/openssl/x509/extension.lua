---@meta resty.openssl.x509.extension

---Extensions of a certificate.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@class resty.openssl.x509.extension: resty.openssl.object
local extension = {}

---Makes one from the text of OpenSSL's configuration.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@param name string
---@param value string
---@param context? table|string
---@return resty.openssl.x509.extension extension
---@return string? err
function extension.new(name, value, context) end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.extension extension
---@return string? err
function extension.dup(pointer) end

---Makes one from bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@param der string
---@param id string|integer
---@param critical? boolean
---@return resty.openssl.x509.extension? extension
---@return string? err
---@return_overload resty.openssl.x509.extension, nil
---@return_overload nil, string
function extension.from_der(der, id, critical) end

---Makes one from an object such as a list of names.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@param data table
---@param id string|integer
---@param critical? boolean
---@return resty.openssl.x509.extension extension
---@return string? err
function extension.from_data(data, id, critical) end

---Its value as bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@return string der
---@return string? err
function extension:to_der() end

---Its value as an object.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@param id string|integer
---@return any data
---@return string? err
function extension:to_data(id) end

---What kind it is.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@return resty.openssl.objects.entry
function extension:get_object() end

---Whether it must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@return boolean
function extension:get_critical() end

---Sets whether it must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@param critical boolean
---@return boolean ok
---@return string? err
function extension:set_critical(critical) end

---Describes it for a person.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@return string text
---@return string? err
function extension:tostring() end

---The same as `tostring`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extension)
---@return string text
---@return string? err
function extension:text() end

return extension
