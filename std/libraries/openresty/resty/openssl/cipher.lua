---@meta resty.openssl.cipher

---Symmetric encryption.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@class resty.openssl.cipher: resty.openssl.algorithm
---@field key_size integer
---@field block_size integer
---@field iv_size integer
local cipher = {}

---Makes a cipher such as `aes-256-gcm`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param name string
---@param properties? string
---@return resty.openssl.cipher cipher
---@return string? err
function cipher.new(name, properties) end

---Sets the size of the buffer that all ciphers share.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param size integer
---@return boolean
function cipher.set_buffer_size(size) end

---Encrypts a whole text.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param key string
---@param iv string?
---@param text string
---@param no_padding? boolean
---@param aad? string
---@return string encrypted
---@return string? err
function cipher:encrypt(key, iv, text, no_padding, aad) end

---Decrypts a whole text.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param key string
---@param iv string?
---@param encrypted string
---@param no_padding? boolean
---@param aad? string
---@param tag? string
---@return string? text
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function cipher:decrypt(key, iv, encrypted, no_padding, aad, tag) end

---Starts on a text that comes in pieces.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param key string
---@param iv? string
---@param options? { is_encrypt?: boolean, no_padding?: boolean }
---@return boolean ok
---@return string? err
function cipher:init(key, iv, options) end

---Takes pieces, and gives what is ready.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param ... string
---@return string output
---@return string? err
function cipher:update(...) end

---Ends the text, and gives the rest.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param last? string
---@return string? output
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function cipher:final(last) end

---Adds data that is authenticated but not encrypted.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param aad string
---@return boolean ok
---@return string? err
function cipher:update_aead_aad(aad) end

---The tag, after encrypting.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param size? integer
---@return string tag
---@return string? err
function cipher:get_aead_tag(size) end

---Sets the tag to check, before `final`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param tag string
---@return boolean ok
---@return string? err
function cipher:set_aead_tag(tag) end

---Derives a key from a password, in OpenSSL's old way.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslcipher)
---@param password string
---@param salt? string
---@param count? integer
---@param digest? string
---@param properties? string
---@return string key
---@return string iv
---@return string? err
function cipher:derive(password, salt, count, digest, properties) end

return cipher
