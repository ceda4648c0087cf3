---@meta resty.sha

---Declares the C types that the SHA modules share.
---[Manual](https://github.com/openresty/lua-resty-string)
---@class resty.sha
---@field _VERSION string
local sha = {}

return sha
