---@meta resty.openssl.mac

---Codes that authenticate a message.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslmac)
---@class resty.openssl.mac: resty.openssl.algorithm
local mac = {}

---Starts a code such as `HMAC`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslmac)
---@param key string
---@param name string
---@param cipher? string
---@param digest? string
---@param properties? string
---@return resty.openssl.mac mac
---@return string? err
function mac.new(key, name, cipher, digest, properties) end

---Adds bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslmac)
---@param ... string
---@return boolean ok
---@return string? err
function mac:update(...) end

---The code, as raw bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslmac)
---@param last? string
---@return string code
---@return string? err
function mac:final(last) end

---Starts again, with the same key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslmac)
---@return boolean ok
---@return string? err
function mac:reset() end

return mac
