---@meta resty.openssl.ssl_ctx

---The settings that TLS connections of nginx share.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl_ctx)
---@class resty.openssl.ssl_ctx: resty.openssl.object
local ssl_ctx = {}

---Those of the client's connection.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl_ctx)
---@return resty.openssl.ssl_ctx? context
---@return string? err
---@return_overload resty.openssl.ssl_ctx, nil
---@return_overload nil, string
function ssl_ctx.from_request() end

---Those of a socket.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl_ctx)
---@param socket ngx.socket.tcpsock
---@return resty.openssl.ssl_ctx? context
---@return string? err
---@return_overload resty.openssl.ssl_ctx, nil
---@return_overload nil, string
function ssl_ctx.from_socket(socket) end

---Sets the protocols that are offered by ALPN.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl_ctx)
---@param protocols string[]
---@return boolean ok
---@return string? err
function ssl_ctx:set_alpns(protocols) end

return ssl_ctx
