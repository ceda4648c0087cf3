---@meta _

---What the modules for MD5 and SHA share.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.digest
---@field _VERSION string
local digest = {}

---Adds bytes.
---[Manual](https://github.com/openresty/lua-resty-string)
---@param bytes string
---@return boolean ok
function digest:update(bytes) end

---The digest of all that was added, as raw bytes.
---[Manual](https://github.com/openresty/lua-resty-string)
---@return string
function digest:final() end

---Starts again.
---[Manual](https://github.com/openresty/lua-resty-string)
---@return boolean ok
function digest:reset() end
