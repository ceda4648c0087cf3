---@meta resty.openssl.pkcs12

---Archives of a key and its certificates.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkcs12)
---@class resty.openssl.pkcs12
local pkcs12 = {}

---What an archive holds.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkcs12)
---@class resty.openssl.pkcs12.content
---@field key? resty.openssl.pkey
---@field cert? resty.openssl.x509
---@field cacerts? resty.openssl.x509[]
---@field friendly_name? string
---@field nid_key? integer
---@field nid_cert? integer
---@field iter? integer
---@field mac_iter? integer

---Writes an archive.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkcs12)
---@param content resty.openssl.pkcs12.content
---@param passphrase? string
---@param properties? string
---@return string der
---@return string? err
function pkcs12.encode(content, passphrase, properties) end

---Reads an archive.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkcs12)
---@param der string
---@param passphrase? string
---@return resty.openssl.pkcs12.content? content
---@return string? err
---@return_overload resty.openssl.pkcs12.content, nil
---@return_overload nil, string
function pkcs12.decode(der, passphrase) end

---The same as `encode`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkcs12)
---@param content resty.openssl.pkcs12.content
---@param passphrase? string
---@param properties? string
---@return string der
---@return string? err
function pkcs12.dumps(content, passphrase, properties) end

---The same as `decode`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkcs12)
---@param der string
---@param passphrase? string
---@return resty.openssl.pkcs12.content? content
---@return string? err
---@return_overload resty.openssl.pkcs12.content, nil
---@return_overload nil, string
function pkcs12.loads(der, passphrase) end

return pkcs12
