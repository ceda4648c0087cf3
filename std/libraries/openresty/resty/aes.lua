---@meta resty.aes

---Encryption with AES.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.aes
---@field _VERSION string
---@field hash { md5: ffi.cdata*, sha1: ffi.cdata*, sha224: ffi.cdata*, sha256: ffi.cdata*, sha384: ffi.cdata*, sha512: ffi.cdata* } Digests that can derive a key from a password.
local aes = {}

---A size of key and a mode.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.aes.cipher
---@field size integer
---@field cipher string
---@field method ffi.cdata*

---Chooses the cipher, which is 128 bits in CBC by default.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param size? 128|192|256
---@param mode? "ecb"|"cbc"|"cfb1"|"cfb8"|"cfb128"|"ofb"|"ctr"|"gcm"
---@return resty.aes.cipher
function aes.cipher(size, mode) end

---Derives a key from a password, or takes the key as it is when `hash` gives an `iv`.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param key string
---@param salt? string
---@param cipher? resty.aes.cipher
---@param hash? ffi.cdata*|{ iv?: string, method?: function }
---@param hash_rounds? integer
---@param iv_len? integer
---@param enable_padding? boolean
---@return resty.aes aes
---@return string? err
function aes:new(key, salt, cipher, hash, hash_rounds, iv_len, enable_padding) end

---The encrypted bytes, or in GCM a list of them and the tag.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param text string
---@param aad? string
---@return any encrypted
---@return string? err
function aes:encrypt(text, aad) end

---The plain text, or a failure if the key, the padding or the tag is wrong.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param encrypted string
---@param tag? string
---@param aad? string
---@return string? text
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function aes:decrypt(encrypted, tag, aad) end

return aes
