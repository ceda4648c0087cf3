---@meta ngx.resp

---More functions for the response than the table `ngx.resp` has.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/resp.md)
---@class ngx.resp.module
---@field version string
local resp = {}

---Adds a header, and keeps those of the same name.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/resp.md#add_header)
---@param name string
---@param value ngx.socket.data
function resp.add_header(name, value) end

---Sets the status, with a phrase of your own.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/resp.md#set_status)
---@param status integer
---@param reason? string
function resp.set_status(status, reason) end

---Stops nginx from judging the request's `If-` headers.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/resp.md#bypass_if_checks)
function resp.bypass_if_checks() end

return resp
