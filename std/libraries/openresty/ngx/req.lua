---@meta ngx.req

---More functions for the request than the table `ngx.req` has.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/req.md)
---@class ngx.req.module
---@field version string
local req = {}

---Adds a header, and keeps those of the same name.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/req.md#add_header)
---@param name string
---@param value ngx.socket.data
function req.add_header(name, value) end

return req
