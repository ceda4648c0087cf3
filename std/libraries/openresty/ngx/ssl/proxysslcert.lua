---@meta ngx.ssl.proxysslcert

---The certificate that nginx shows to an upstream.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslcert.md)
---@class ngx.ssl.proxysslcert
---@field version string
local proxysslcert = {}

---Drops the certificates and keys that are set for this connection.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslcert.md#clear_certs)
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function proxysslcert.clear_certs() end

---Presents a chain of certificates given in DER.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslcert.md#set_der_cert)
---@param der string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function proxysslcert.set_der_cert(der) end

---Uses a private key given in DER.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslcert.md#set_der_priv_key)
---@param der string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function proxysslcert.set_der_priv_key(der) end

---Presents a chain that `ngx.ssl` has parsed.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslcert.md#set_cert)
---@param chain ffi.cdata*
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function proxysslcert.set_cert(chain) end

---Uses a key that `ngx.ssl` has parsed.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/proxysslcert.md#set_priv_key)
---@param key ffi.cdata*
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function proxysslcert.set_priv_key(key) end

return proxysslcert
