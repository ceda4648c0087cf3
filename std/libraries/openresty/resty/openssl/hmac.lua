---@meta resty.openssl.hmac

---HMAC by the interface of OpenSSL 1. `resty.openssl.mac` is the newer one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslhmac)
---@class resty.openssl.hmac: resty.openssl.object
local hmac = {}

---Starts a code.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslhmac)
---@param key string
---@param digest? string
---@return resty.openssl.hmac hmac
---@return string? err
function hmac.new(key, digest) end

---Adds bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslhmac)
---@param ... string
---@return boolean ok
---@return string? err
function hmac:update(...) end

---The code, as raw bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslhmac)
---@param last? string
---@return string code
---@return string? err
function hmac:final(last) end

---Starts again, with the same key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslhmac)
---@return boolean ok
---@return string? err
function hmac:reset() end

return hmac
