---@meta skynet.crypt

---The ciphers, digests and encodings of the login protocol. Keys have 8 bytes.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@class skynet.crypt
---@field padding { iso7816_4: integer, pkcs7: integer }
local crypt = {}

---A random key.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@return string
function crypt.randomkey() end

---A key that is derived from a text.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param text string
---@return string
function crypt.hashkey(text) end

---The public key of a Diffie-Hellman exchange.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param private_key string
---@return string
function crypt.dhexchange(private_key) end

---The secret that both sides then share.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param public_key string
---@param private_key string
---@return string
function crypt.dhsecret(public_key, private_key) end

---Encrypts with DES.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param key string
---@param text string
---@param padding? integer
---@return string
function crypt.desencode(key, text, padding) end

---Decrypts with DES.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param key string
---@param encrypted string
---@param padding? integer
---@return string
function crypt.desdecode(key, encrypted, padding) end

---Signs 8 bytes with a key.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param challenge string
---@param secret string
---@return string
function crypt.hmac64(challenge, secret) end

---Signs 8 bytes with a key, by standard MD5.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param challenge string
---@param secret string
---@return string
function crypt.hmac64_md5(challenge, secret) end

---Signs a text with a key.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param key string
---@param text string
---@return string
function crypt.hmac_hash(key, text) end

---The SHA-1 digest, as raw bytes.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param text string
---@return string
function crypt.sha1(text) end

---The HMAC-SHA1 of a text, as raw bytes.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param key string
---@param text string
---@return string
function crypt.hmac_sha1(key, text) end

---Writes bytes in hexadecimal.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param bytes string|number
---@return string
function crypt.hexencode(bytes) end

---Reads hexadecimal.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param text string
---@return string
function crypt.hexdecode(text) end

---Writes bytes in Base64.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param bytes string|number
---@return string
function crypt.base64encode(bytes) end

---Reads Base64.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param text string
---@return string
function crypt.base64decode(text) end

---Combines bytes with a repeated key, by exclusive or.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-crypt.c)
---@param bytes string
---@param key string
---@return string
function crypt.xor_str(bytes, key) end

return crypt
