---@meta resty.openssl.kdf

---Derivation of keys.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslkdf)
---@class resty.openssl.kdf: resty.openssl.algorithm
---@field PBKDF2 integer
---@field SCRYPT integer
---@field TLS1_PRF integer
---@field HKDF integer
---@field HKDEF_MODE_EXTRACT_AND_EXPAND integer
---@field HKDEF_MODE_EXTRACT_ONLY integer
---@field HKDEF_MODE_EXPAND_ONLY integer
local kdf = {}

---Makes a derivation such as `PBKDF2`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslkdf)
---@param name string
---@param properties? string
---@return resty.openssl.kdf kdf
---@return string? err
function kdf.new(name, properties) end

---Derives a key at one stroke, by the `type` in the options.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslkdf)
---@param options table
---@return string key
---@return string? err
function kdf.derive_legacy(options) end

---Derives a key. Called with a dot and only options, it is `derive_legacy`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslkdf)
---@param length integer
---@param options? table
---@param option_count? integer
---@return string key
---@return string? err
---@overload fun(options: table): string, string?
function kdf:derive(length, options, option_count) end

---Forgets the options.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslkdf)
---@return boolean ok
---@return string? err
function kdf:reset() end

return kdf
