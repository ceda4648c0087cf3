---@meta resty.openssl.pkey

---Public and private keys.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@class resty.openssl.pkey: resty.openssl.algorithm
---@field key_type integer
---@field PADDINGS table<string, integer> Such as `RSA_PKCS1_PSS_PADDING`.
local pkey = {}

---How a key is read.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@class resty.openssl.pkey.options
---@field format? "PEM"|"DER"|"*"|"JWK"
---@field type? "pr"|"pu"|"*" Private, public or either.
---@field passphrase? string
---@field passphrase_cb? fun(): string?
---@field [string] any

---What key is made.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@class resty.openssl.pkey.config
---@field type? string Such as `RSA`, `EC` or `Ed25519`.
---@field bits? integer
---@field exp? integer
---@field curve? string
---@field group? string
---@field param? string
---@field params? table The parts of a key that exists.
---@field [string] any

---Makes a key, or reads one from text. Malformed text gives nil and a message.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param config? resty.openssl.pkey.config
---@return resty.openssl.pkey key
---@return string? err
---@overload fun(text: string|ffi.cdata*, options?: resty.openssl.pkey.options): resty.openssl.pkey, string?
function pkey.new(config) end

---Makes the parameters for keys of EC or DH.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param config resty.openssl.pkey.config
---@return string pem
---@return string? err
function pkey.paramgen(config) end

---The kind of key, described or as a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param nid_only? boolean
---@return any type
---@return string? err
function pkey:get_key_type(nid_only) end

---The most that one operation can give.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@return integer bytes
---@return string? err
function pkey:get_size() end

---The digest that suits the key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@return table type
---@return string? err
function pkey:get_default_digest_type() end

---The parts of the key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@return table<string, any> parameters
---@return string? err
function pkey:get_parameters() end

---Replaces parts of the key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param parameters table
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function pkey:set_parameters(parameters) end

---Whether it has the private part.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@return boolean
function pkey:is_private() end

---Encrypts with the public part.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param text string
---@param padding? integer
---@param options? table
---@return string? encrypted
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function pkey:encrypt(text, padding, options) end

---Decrypts with the private part.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param encrypted string
---@param padding? integer
---@param options? table
---@return string? text
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function pkey:decrypt(encrypted, padding, options) end

---Signs a message or a digest.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param message string|resty.openssl.digest
---@param digest? string
---@param padding? integer
---@param options? table
---@return string signature
---@return string? err
function pkey:sign(message, digest, padding, options) end

---Checks a signature.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param signature string
---@param message string|resty.openssl.digest
---@param digest? string
---@param padding? integer
---@param options? table
---@return boolean ok
---@return string? err
function pkey:verify(signature, message, digest, padding, options) end

---Signs bytes as they are.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param bytes string
---@param padding? integer
---@param options? table
---@return string signature
---@return string? err
function pkey:sign_raw(bytes, padding, options) end

---Checks the signature of a hash.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param signature string
---@param hash string
---@param digest? string
---@param padding? integer
---@param options? table
---@return boolean ok
---@return string? err
function pkey:verify_raw(signature, hash, digest, padding, options) end

---What a signature was made of.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param signature string
---@param padding? integer
---@param options? table
---@return string? bytes
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function pkey:verify_recover(signature, padding, options) end

---The secret that is shared with the owner of another key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param peer resty.openssl.pkey
---@return string? secret
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function pkey:derive(peer) end

---Makes a secret, and wraps it for the key's owner.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param properties? string
---@return string? wrapped
---@return string secret_or_err
function pkey:encapsulate(properties) end

---Unwraps a secret.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param wrapped string
---@param properties? string
---@return string? secret
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function pkey:decapsulate(wrapped, properties) end

---Writes the `public` or the `private` part.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param part? string
---@param format? "PEM"|"DER"|"JWK"
---@param pkcs1? boolean
---@return string text
---@return string? err
function pkey:tostring(part, format, pkcs1) end

---Writes the `public` or the `private` part in PEM.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslpkey)
---@param part? string
---@param pkcs1? boolean
---@return string pem
---@return string? err
function pkey:to_PEM(part, pkcs1) end

return pkey
