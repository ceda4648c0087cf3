---@meta ngx.process

---The processes of nginx.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/process.md)
---@class ngx.process
---@field version string
local process = {}

---The kind of process that runs this code.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/process.md#type)
---@return "master"|"worker"|"single"|"signaller"|"helper"|"privileged agent"
function process.type() end

---Asks for one more process, which keeps the master's rights.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/process.md#enable_privileged_agent)
---@param connections? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function process.enable_privileged_agent(connections) end

---Lets this process finish its work and end.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/process.md#signal_graceful_exit)
function process.signal_graceful_exit() end

---The master's process id.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/process.md#get_master_pid)
---@return integer
function process.get_master_pid() end

return process
