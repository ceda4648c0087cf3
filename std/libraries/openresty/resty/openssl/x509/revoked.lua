---@meta resty.openssl.x509.revoked

---Entries of a revocation list.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509revoked)
---@class resty.openssl.x509.revoked: resty.openssl.object
local revoked = {}

---Makes one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509revoked)
---@param serial resty.openssl.bn|number
---@param time number
---@param reason integer
---@return resty.openssl.x509.revoked entry
---@return string? err
function revoked.new(serial, time, reason) end

return revoked
