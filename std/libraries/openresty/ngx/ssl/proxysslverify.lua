---@meta ngx.ssl.proxysslverify

---The check of an upstream's certificate.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslverify.md)
---@class ngx.ssl.proxysslverify
---@field version string
local proxysslverify = {}

---Sets the verdict, as a code of OpenSSL in which 0 accepts.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslverify.md#set_verify_result)
---@param result integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function proxysslverify.set_verify_result(result) end

---The verdict so far.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslverify.md#get_verify_result)
---@return integer? result
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function proxysslverify.get_verify_result() end

---The upstream's certificate.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslverify.md#get_verify_cert)
---@return ffi.cdata*? certificate
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function proxysslverify.get_verify_cert() end

return proxysslverify
