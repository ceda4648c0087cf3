---@meta resty.openssl.provider

---The providers of algorithms in OpenSSL 3.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslprovider)
---@class resty.openssl.provider: resty.openssl.object
local provider = {}

---Loads one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslprovider)
---@param name string
---@param keep_fallbacks? boolean
---@return resty.openssl.provider? provider
---@return string? err
---@return_overload resty.openssl.provider, nil
---@return_overload nil, string
function provider.load(name, keep_fallbacks) end

---Whether one is loaded.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslprovider)
---@param name string
---@return boolean
function provider.is_available(name) end

---Sets where they are looked for.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslprovider)
---@param path string
---@return boolean ok
---@return string? err
function provider.set_default_search_path(path) end

---Unloads it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslprovider)
---@return boolean ok
---@return string? err
function provider:unload() end

---Runs its own tests.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslprovider)
---@return boolean ok
---@return string? err
function provider:self_test() end

---One of its parameters, or a table of several.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslprovider)
---@param ... string
---@return any value
---@return string? err
function provider:get_params(...) end

return provider
