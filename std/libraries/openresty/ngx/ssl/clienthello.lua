---@meta ngx.ssl.clienthello

---The client's first message of a handshake, in `ssl_client_hello_by_lua`.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/clienthello.md)
---@class ngx.ssl.clienthello
---@field version string
local clienthello = {}

---The name that the client asks for by SNI, if it does.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/clienthello.md#get_client_hello_server_name)
---@return string? name
---@return string? err
function clienthello.get_client_hello_server_name() end

---The protocols that the client lists, if it does.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/clienthello.md#get_supported_versions)
---@return string[]? versions
---@return string? err
function clienthello.get_supported_versions() end

---The ciphers that the client offers.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/clienthello.md#get_client_hello_ciphers)
---@return integer[]? ciphers
---@return string? err
---@return_overload integer[], nil
---@return_overload nil, string
function clienthello.get_client_hello_ciphers() end

---The numbers of the extensions in the message.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/clienthello.md#get_client_hello_ext_present)
---@return integer[]? types
---@return string? err
function clienthello.get_client_hello_ext_present() end

---The bytes of one extension, if it is there.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/clienthello.md#get_client_hello_ext)
---@param type integer
---@return string? data
---@return string? err
function clienthello.get_client_hello_ext(type) end

---Chooses the protocols that this connection may use.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/clienthello.md#set_protocols)
---@param protocols ("SSLv2"|"SSLv3"|"TLSv1"|"TLSv1.1"|"TLSv1.2"|"TLSv1.3")[]
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function clienthello.set_protocols(protocols) end

return clienthello
