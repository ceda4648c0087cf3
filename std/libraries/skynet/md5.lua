---@meta md5

---MD5, and a cipher that is built on it.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/md5.lua)
---@class skynet.md5
local md5 = {}

---The digest, as raw bytes.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/md5.lua)
---@param text string
---@return string
function md5.sum(text) end

---The digest, in hexadecimal.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/md5.lua)
---@param text string
---@return string
function md5.sumhexa(text) end

---The HMAC of a text, in hexadecimal.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/md5.lua)
---@param text string
---@param key string
---@return string
function md5.hmacmd5(text, key) end

---Combines two strings of one length, by exclusive or.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/md5.lua)
---@param a string
---@param b string
---@return string
function md5.exor(a, b) end

---Encrypts a text.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/md5.lua)
---@param text string
---@param key string
---@param seed? string
---@return string
function md5.crypt(text, key, seed) end

---Undoes `md5.crypt`.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/md5.lua)
---@param encrypted string
---@param key string
---@return string
function md5.decrypt(encrypted, key) end

return md5
