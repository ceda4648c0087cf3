---@meta ngx.re

---More functions for regular expressions than the table `ngx.re` has.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/re.md)
---@class ngx.re.module
---@field version string
local re = {}

---Cuts a string at each match, into at most `max` parts.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/re.md#split)
---@param subject string|number
---@param regex string
---@param options? string
---@param ctx? ngx.re.context
---@param max? integer
---@param result? table
---@return string[] parts
---@return string? err
function re.split(subject, regex, options, ctx, max, result) end

---Sets an option of the engine, before any pattern is compiled.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/re.md#opt)
---@param option "jit_stack_size"
---@param value integer
function re.opt(option, value) end

return re
