---@meta resty.openssl.asn1

---Values of ASN.1.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslasn1)
---@class resty.openssl.asn1
local asn1 = {}

---A time, in seconds since the epoch.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslasn1)
---@param time ffi.cdata*
---@return integer seconds
---@return string? err
function asn1.asn1_to_unix(time) end

return asn1
