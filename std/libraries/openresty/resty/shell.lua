---@meta resty.shell

---Runs commands without blocking the worker.
---[Manual](https://github.com/openresty/lua-resty-shell)
---@class resty.shell
---@field version number
local shell = {}

---Runs a command to its end, for at most `timeout` milliseconds. If it cannot, `ok` is nil and only `reason` is sure to be set.
---[Manual](https://github.com/openresty/lua-resty-shell#run)
---@param command string|(string|number)[]
---@param stdin? string
---@param timeout? number
---@param max_size? integer
---@return boolean? ok
---@return string stdout
---@return string stderr
---@return string reason
---@return integer status
function shell.run(command, stdin, timeout, max_size) end

return shell
