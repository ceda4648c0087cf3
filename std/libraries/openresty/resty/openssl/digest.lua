---@meta resty.openssl.digest

---Digests.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopenssldigest)
---@class resty.openssl.digest: resty.openssl.algorithm
local digest = {}

---Starts a digest such as `sha256`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopenssldigest)
---@param name? string
---@param properties? string
---@return resty.openssl.digest digest
---@return string? err
function digest.new(name, properties) end

---Adds bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopenssldigest)
---@param ... string
---@return boolean ok
---@return string? err
function digest:update(...) end

---The digest, as raw bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopenssldigest)
---@param last? string
---@return string digest
---@return string? err
function digest:final(last) end

---Starts again.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopenssldigest)
---@return boolean ok
---@return string? err
function digest:reset() end

return digest
