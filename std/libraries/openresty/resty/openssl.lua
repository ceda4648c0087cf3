---@meta resty.openssl

-- Keys and certificates are usually checked before they are loaded, so loading them is typed as succeeding.

---A binding of OpenSSL.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@class resty.openssl
---@field _VERSION string
---@field [string] any The modules, after `load_modules`.
local openssl = {}

---Loads every module of the binding into this table.
---[Manual](https://github.com/fffonion/lua-resty-openssl#opensslload_modules)
function openssl.load_modules() end

---Gives the modules the names and manners of luaossl.
---[Manual](https://github.com/fffonion/lua-resty-openssl#opensslluaossl_compat)
function openssl.luaossl_compat() end

---Whether only algorithms approved by FIPS are used.
---[Manual](https://github.com/fffonion/lua-resty-openssl#opensslget_fips_mode)
---@return boolean
function openssl.get_fips_mode() end

---Chooses whether only algorithms approved by FIPS are used.
---[Manual](https://github.com/fffonion/lua-resty-openssl#opensslset_fips_mode)
---@param enable boolean
---@param self_test? boolean
---@return boolean ok
---@return string? err
function openssl.set_fips_mode(enable, self_test) end

---The version of the FIPS module.
---[Manual](https://github.com/fffonion/lua-resty-openssl#opensslget_fips_version_text)
---@return string? version
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function openssl.get_fips_version_text() end

---Sets the query by which algorithms are chosen.
---[Manual](https://github.com/fffonion/lua-resty-openssl#opensslset_default_properties)
---@param properties string
---@return boolean ok
---@return string? err
function openssl.set_default_properties(properties) end

---The names of the ciphers.
---[Manual](https://github.com/fffonion/lua-resty-openssl#openssllist_cipher_algorithms)
---@param hide_provider? boolean
---@return string[]
function openssl.list_cipher_algorithms(hide_provider) end

---The names of the digests.
---[Manual](https://github.com/fffonion/lua-resty-openssl#openssllist_digest_algorithms)
---@param hide_provider? boolean
---@return string[]
function openssl.list_digest_algorithms(hide_provider) end

---The names of the authentication codes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#openssllist_mac_algorithms)
---@param hide_provider? boolean
---@return string[]
function openssl.list_mac_algorithms(hide_provider) end

---The names of the key derivations.
---[Manual](https://github.com/fffonion/lua-resty-openssl#openssllist_kdf_algorithms)
---@param hide_provider? boolean
---@return string[]
function openssl.list_kdf_algorithms(hide_provider) end

---The suites of TLS that such settings allow.
---[Manual](https://github.com/fffonion/lua-resty-openssl#openssllist_ssl_ciphers)
---@param cipher_list? string
---@param ciphersuites? string
---@param protocol? string
---@return string? ciphers
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function openssl.list_ssl_ciphers(cipher_list, ciphersuites, protocol) end

---What the classes of the binding share.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@class resty.openssl.object
---@field ctx ffi.cdata* OpenSSL's own object.
local object = {}

---Whether a value is of this class.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param value any
---@return boolean
function object.istype(value) end

---What a provider of OpenSSL 3 implements.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@class resty.openssl.algorithm: resty.openssl.object
local algorithm = {}

---The provider.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return string name
---@return string? err
function algorithm:get_provider_name() end

---The parameters that can be read.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param raw? boolean
---@return table schema
---@return string? err
function algorithm:gettable_params(raw) end

---The parameters that can be set.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param raw? boolean
---@return table schema
---@return string? err
function algorithm:settable_params(raw) end

---Reads a parameter.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param key string
---@param want_size? integer
---@param want_type? string
---@return any value
---@return string? err
function algorithm:get_param(key, want_size, want_type) end

---Sets parameters.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param params table
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function algorithm:set_params(params) end

---One of OpenSSL's lists, on which `#`, `pairs` and `ipairs` work too.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@class resty.openssl.list: resty.openssl.object
---@field [integer] any
local list = {}

---Every item.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return table items
---@return string? err
function list:all() end

---Iterates over the items.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return fun(): any
---@return any
function list:each() end

---How many items there are.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return integer
function list:count() end

---One item.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param position integer
---@return any
function list:index(position) end

---What certificates, requests and revocation lists share.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@class resty.openssl.signed: resty.openssl.object
local signed = {}

---Writes it, in PEM by default.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param format? "PEM"|"DER"
---@return string text
---@return string? err
function signed:tostring(format) end

---Writes it in PEM.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return string pem
---@return string? err
function signed:to_PEM() end

---Signs it.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param key resty.openssl.pkey
---@param digest? resty.openssl.digest
---@return boolean ok
---@return string? err
function signed:sign(key, digest) end

---Checks its signature.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param key resty.openssl.pkey
---@return boolean ok
---@return string? err
function signed:verify(key) end

---Adds an extension.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param extension resty.openssl.x509.extension
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function signed:add_extension(extension) end

---The next extension of a kind, if there is one.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param id string|integer
---@param last_position? integer
---@return resty.openssl.x509.extension? extension
---@return integer? position
---@return string? err
function signed:get_extension(id, last_position) end

---Replaces the extension of that kind.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param extension resty.openssl.x509.extension
---@param last_position? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function signed:set_extension(extension, last_position) end

---Whether an extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param id string|integer
---@param last_position? integer
---@return boolean? critical
---@return string? err
function signed:get_extension_critical(id, last_position) end

---Sets whether an extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param id string|integer
---@param critical boolean
---@param last_position? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function signed:set_extension_critical(id, critical, last_position) end

---The version of the format.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return integer value
---@return string? err
function signed:get_version() end

---Sets the version of the format.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@param value integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function signed:set_version(value) end

---The number of the signature's algorithm.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return integer id
---@return string? err
function signed:get_signature_nid() end

---The name of the signature's algorithm.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return string name
---@return string? err
function signed:get_signature_name() end

---The name of the signature's digest.
---[Manual](https://github.com/fffonion/lua-resty-openssl)
---@return string name
---@return string? err
function signed:get_signature_digest_name() end

return openssl
