---@meta resty.openssl.ssl

---A TLS connection of nginx.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@class resty.openssl.ssl: resty.openssl.object
---@field [string] any The constants `SSL_OP_*` and `SSL_VERIFY_*`.
local ssl = {}

---That of the client.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@return resty.openssl.ssl? ssl
---@return string? err
---@return_overload resty.openssl.ssl, nil
---@return_overload nil, string
function ssl.from_request() end

---That of a socket.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param socket ngx.socket.tcpsock
---@return resty.openssl.ssl? ssl
---@return string? err
---@return_overload resty.openssl.ssl, nil
---@return_overload nil, string
function ssl.from_socket(socket) end

---The other end's certificate, if it sent one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@return resty.openssl.x509? certificate
---@return string? err
function ssl:get_peer_certificate() end

---The other end's chain, if it sent one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@return resty.openssl.x509.chain? chain
---@return string? err
function ssl:get_peer_cert_chain() end

---The suites that are allowed.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@return string ciphers
---@return string? err
function ssl:get_ciphers() end

---The suite in use.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@return string? name
---@return string? err
function ssl:get_cipher_name() end

---Allows suites, up to TLS 1.2.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param ciphers string
---@return boolean ok
---@return string? err
function ssl:set_cipher_list(ciphers) end

---Allows suites of TLS 1.3.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param ciphers string
---@return boolean ok
---@return string? err
function ssl:set_ciphersuites(ciphers) end

---How long the session lasts.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@return integer seconds
---@return string? err
function ssl:get_timeout() end

---Sets how long the session lasts.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param seconds integer
---@return boolean ok
---@return string? err
function ssl:set_timeout(seconds) end

---Sets how the other end's certificate is checked.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param mode? integer
---@param callback? function
---@return boolean ok
---@return string? err
function ssl:set_verify(mode, callback) end

---Frees the callback of `set_verify`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
function ssl:free_verify_cb() end

---Names an authority to the client.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param certificate resty.openssl.x509
---@return boolean ok
---@return string? err
function ssl:add_client_ca(certificate) end

---The options, as bits or as names.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param readable? boolean
---@return any options
function ssl:get_options(readable) end

---Turns options on.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param ... integer
---@return integer options
function ssl:set_options(...) end

---Turns options off.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param ... integer
---@return integer options
function ssl:clear_options(...) end

---Allows protocols such as `TLSv1.3`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslssl)
---@param ... string
---@return integer options
---@return string? err
function ssl:set_protocols(...) end

return ssl
