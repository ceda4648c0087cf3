---@meta resty.openssl.x509.crl

---Lists of revoked certificates.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@class resty.openssl.x509.crl: resty.openssl.signed, resty.openssl.list
local crl = {}

---Reads a list, or with no argument makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@param text string
---@param format? "PEM"|"DER"|"*"
---@param properties? string
---@return resty.openssl.x509.crl? list
---@return string? err
---@return_overload resty.openssl.x509.crl, nil
---@return_overload nil, string
---@overload fun(): resty.openssl.x509.crl, string?
function crl.new(text, format, properties) end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.crl list
---@return string? err
function crl.dup(pointer) end

---Describes it for a person.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@return string text
---@return string? err
function crl:text() end

---Adds an entry.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@param revoked resty.openssl.x509.revoked
---@return boolean ok
---@return string? err
function crl:add_revoked(revoked) end

---The entry of a certificate, if it is revoked.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@param serial resty.openssl.bn|string
---@return { serial_number: string, revocation_date: integer }? entry
---@return string? err
function crl:get_by_serial(serial) end

---Who issued it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@return resty.openssl.x509.name value
---@return string? err
function crl:get_issuer_name() end

---Sets who issued it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@param value resty.openssl.x509.name
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function crl:set_issuer_name(value) end

---When it was issued.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@return number value
---@return string? err
function crl:get_last_update() end

---Sets when it was issued.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@param value number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function crl:set_last_update(value) end

---When the next one is due.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@return number value
---@return string? err
function crl:get_next_update() end

---Sets when the next one is due.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509crl)
---@param value number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function crl:set_next_update(value) end

return crl
