---@meta ngx.proxyssl

---The TLS connection to an upstream.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/proxyssl.md)
---@class ngx.proxyssl
---@field version string
local proxyssl = {}

proxyssl.SSL3_VERSION = 0x0300
proxyssl.TLS1_VERSION = 0x0301
proxyssl.TLS1_1_VERSION = 0x0302
proxyssl.TLS1_2_VERSION = 0x0303
proxyssl.TLS1_3_VERSION = 0x0304

---The protocol in use, as one of the constants here.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/proxyssl.md#get_tls1_version)
---@return integer? version
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function proxyssl.get_tls1_version() end

---The protocol in use, by a name such as `TLSv1.3`.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/proxyssl.md#get_tls1_version_str)
---@return string? version
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function proxyssl.get_tls1_version_str() end

return proxyssl
