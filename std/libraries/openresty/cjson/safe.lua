---@meta cjson.safe

---Reads and writes JSON, and returns nil and a message when it cannot.
---[Manual](https://github.com/openresty/lua-cjson)
---@class cjson.safe: cjson.base
local safe = {}

---Writes a value as JSON. It fails only on what JSON cannot hold, such as a function.
---[Manual](https://github.com/openresty/lua-cjson)
---@param value any
---@return string json
---@return string? err
function safe.encode(value) end

---Reads JSON, in which `null` becomes `cjson.null`.
---[Manual](https://github.com/openresty/lua-cjson)
---@param text any
---@return any value
---@return string? err
function safe.decode(text) end

---A copy of the module with settings of its own.
---[Manual](https://github.com/openresty/lua-cjson)
---@return cjson.safe
function safe.new() end

return safe
