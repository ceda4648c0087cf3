---@meta resty.rsa

---Encryption and signatures with RSA.
---[Manual](https://github.com/spacewander/lua-resty-rsa)
---@class resty.rsa
---@field _VERSION string
---@field PADDING { RSA_PKCS1_PADDING: integer, RSA_NO_PADDING: integer, RSA_PKCS1_OAEP_PADDING: integer }
---@field KEY_TYPE { PKCS1: string, PKCS8: string, PKIX: string }
local rsa = {}

---One key in PEM, and how it is used.
---@class resty.rsa.options
---@field public_key? string
---@field private_key? string
---@field password? string
---@field key_type? string
---@field padding? integer
---@field algorithm? string The digest for signatures, such as `SHA256`.
---@field digest? string The digest for signatures, such as `SHA256`.

---Makes a pair of keys, in PEM.
---[Manual](https://github.com/spacewander/lua-resty-rsa#generate_rsa_keys)
---@param bits integer
---@param pkcs8? boolean
---@return string public_key
---@return string private_key
---@return string? err
function rsa:generate_rsa_keys(bits, pkcs8) end

---Loads a key.
---[Manual](https://github.com/spacewander/lua-resty-rsa#new)
---@param options resty.rsa.options
---@return resty.rsa? rsa
---@return string? err
---@return_overload resty.rsa, nil
---@return_overload nil, string
function rsa:new(options) end

---Encrypts with the key.
---[Manual](https://github.com/spacewander/lua-resty-rsa#encrypt)
---@param text string
---@return string? encrypted
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function rsa:encrypt(text) end

---Decrypts with the key.
---[Manual](https://github.com/spacewander/lua-resty-rsa#decrypt)
---@param encrypted string
---@return string? text
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function rsa:decrypt(encrypted) end

---Signs with a private key.
---[Manual](https://github.com/spacewander/lua-resty-rsa#sign)
---@param text string
---@return string? signature
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function rsa:sign(text) end

---Checks a signature with a public key.
---[Manual](https://github.com/spacewander/lua-resty-rsa#verify)
---@param text string
---@param signature string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function rsa:verify(text, signature) end

return rsa
