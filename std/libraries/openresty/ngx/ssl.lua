---@meta ngx.ssl

---The TLS handshake with the client.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md)
---@class ngx.ssl
---@field version string
local ssl = {}

ssl.SSL3_VERSION = 0x0300
ssl.TLS1_VERSION = 0x0301
ssl.TLS1_1_VERSION = 0x0302
ssl.TLS1_2_VERSION = 0x0303
ssl.TLS1_3_VERSION = 0x0304

---Drops the certificates and keys that are set for this connection.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#clear_certs)
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function ssl.clear_certs() end

---Converts a chain of certificates from PEM to DER.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#cert_pem_to_der)
---@param pem string
---@return string? der
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function ssl.cert_pem_to_der(pem) end

---Converts a private key from PEM to DER.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#priv_key_pem_to_der)
---@param pem string
---@param passphrase? string
---@return string? der
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function ssl.priv_key_pem_to_der(pem, passphrase) end

---Presents a chain of certificates given in DER.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#set_der_cert)
---@param der string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function ssl.set_der_cert(der) end

---Uses a private key given in DER.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#set_der_priv_key)
---@param der string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function ssl.set_der_priv_key(der) end

---Reads a chain in PEM into the form that `set_cert` takes.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#parse_pem_cert)
---@param pem string
---@return ffi.cdata*? chain
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function ssl.parse_pem_cert(pem) end

---Reads a key in PEM into the form that `set_priv_key` takes.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#parse_pem_priv_key)
---@param pem string
---@return ffi.cdata*? key
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function ssl.parse_pem_priv_key(pem) end

---Reads a chain in DER into the form that `set_cert` takes.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#parse_der_cert)
---@param der string
---@return ffi.cdata*? chain
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function ssl.parse_der_cert(der) end

---Reads a key in DER into the form that `set_priv_key` takes.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#parse_der_priv_key)
---@param der string
---@return ffi.cdata*? key
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function ssl.parse_der_priv_key(der) end

---Presents a parsed chain of certificates.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#set_cert)
---@param chain ffi.cdata*
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function ssl.set_cert(chain) end

---Uses a parsed private key.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#set_priv_key)
---@param key ffi.cdata*
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function ssl.set_priv_key(key) end

---Asks the client for a certificate, and verifies it.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#verify_client)
---@param client_certs? ffi.cdata*
---@param depth? integer
---@param trusted_certs? ffi.cdata*
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function ssl.verify_client(client_certs, depth, trusted_certs) end

---The name that the client asked for by SNI, if it did.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#server_name)
---@return string? name
---@return string? err
function ssl.server_name() end

---The port that took the connection.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#server_port)
---@return integer? port
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ssl.server_port() end

---The address that took the connection, as bytes.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#raw_server_addr)
---@return string? address
---@return "inet"|"inet6"|"unix"|nil kind
---@return string? err
function ssl.raw_server_addr() end

---The client's address, as bytes.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#raw_client_addr)
---@return string? address
---@return "inet"|"inet6"|"unix"|nil kind
---@return string? err
function ssl.raw_client_addr() end

---Derives a key from the session's secret.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#export_keying_material)
---@param length integer
---@param label string
---@param context? string
---@return string? key
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function ssl.export_keying_material(length, label, context) end

---Derives a key from the early secret of TLS 1.3.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#export_keying_material_early)
---@param length integer
---@param label string
---@param context? string
---@return string? key
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function ssl.export_keying_material_early(length, label, context) end

---The protocol in use, as one of the constants here.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_tls1_version)
---@return integer? version
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ssl.get_tls1_version() end

---The protocol in use, by a name such as `TLSv1.3`.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_tls1_version_str)
---@return string? version
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function ssl.get_tls1_version_str() end

---The client's random bytes, or with 0 how many there are.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_client_random)
---@param length? integer
---@return any random
---@return string? err
function ssl.get_client_random(length) end

---The server's random bytes, or with 0 how many there are.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_server_random)
---@param length? integer
---@return any random
---@return string? err
function ssl.get_server_random(length) end

---The session's master key, or with 0 its length.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_session_master_key)
---@param length? integer
---@return any key
---@return string? err
function ssl.get_session_master_key(length) end

---The `SSL` pointer of the client's connection.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_req_ssl_pointer)
---@return ffi.cdata*? ssl
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function ssl.get_req_ssl_pointer() end

---The `SSL` pointer of the upstream connection.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_upstream_ssl_pointer)
---@return ffi.cdata*? ssl
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function ssl.get_upstream_ssl_pointer() end

---Whether a connection resumed an earlier session.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#ssl_session_reused)
---@param pointer ffi.cdata*
---@return boolean? reused
---@return string? err
function ssl.ssl_session_reused(pointer) end

---The ciphers that both sides support.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl.md#get_req_shared_ssl_ciphers)
---@param filter_grease? boolean
---@return integer[]? ciphers
---@return string? err
---@return_overload integer[], nil
---@return_overload nil, string
function ssl.get_req_shared_ssl_ciphers(filter_grease) end

return ssl
