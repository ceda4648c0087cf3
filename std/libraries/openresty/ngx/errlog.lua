---@meta ngx.errlog

---Reads and writes nginx's error log.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/errlog.md)
---@class ngx.errlog
---@field version string
local errlog = {}

---Captures only the messages of that level or a graver one.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/errlog.md#set_filter_level)
---@param level integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function errlog.set_filter_level(level) end

---Takes captured messages, as a flat list of level, time and text for each.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/errlog.md#get_logs)
---@param max? integer
---@param result? table
---@return any[]? entries
---@return string? err
---@return_overload any[], nil
---@return_overload nil, string
function errlog.get_logs(max, result) end

---The level that `error_log` sets.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/errlog.md#get_sys_filter_level)
---@return integer
function errlog.get_sys_filter_level() end

---Logs a message without the prefix that names the Lua line.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/errlog.md#raw_log)
---@param level integer
---@param message string
function errlog.raw_log(level, message) end

return errlog
