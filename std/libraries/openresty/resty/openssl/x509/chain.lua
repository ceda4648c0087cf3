---@meta resty.openssl.x509.chain

---Chains of certificates.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509chain)
---@class resty.openssl.x509.chain: resty.openssl.list
local chain = {}

---Makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509chain)
---@return resty.openssl.x509.chain list
---@return string? err
function chain.new() end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509chain)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.chain list
---@return string? err
function chain.dup(pointer) end

---Adds a certificate.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509chain)
---@param certificate resty.openssl.x509
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function chain:add(certificate) end

return chain
