---@meta ngx.pipe

---Runs programs without blocking the worker.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md)
---@class ngx.pipe
---@field version string
local pipe = {}

---How a program is started. Timeouts are in milliseconds.
---@class ngx.pipe.options
---@field merge_stderr? boolean
---@field buffer_size? integer
---@field environ? string[] Entries such as `PATH=/bin`.
---@field write_timeout? number
---@field stdout_read_timeout? number
---@field stderr_read_timeout? number
---@field wait_timeout? number

---Starts a program from a list of arguments, or a string through the shell.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#spawn)
---@param command string|(string|number)[]
---@param options? ngx.pipe.options
---@return ngx.pipe.process? process
---@return string? err
---@return_overload ngx.pipe.process, nil
---@return_overload nil, string
function pipe.spawn(command, options) end

---A running program.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md)
---@class ngx.pipe.process
local process = {}

---Limits each kind of wait, in milliseconds.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#set_timeouts)
---@param write_timeout? number
---@param stdout_read_timeout? number
---@param stderr_read_timeout? number
---@param wait_timeout? number
function process:set_timeouts(write_timeout, stdout_read_timeout, stderr_read_timeout, wait_timeout) end

---Waits for the end. The reason is `exit`, `signal` or an error.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#wait)
---@return boolean? ok
---@return string reason
---@return integer? status
function process:wait() end

---The process id.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#pid)
---@return integer
function process:pid() end

---Sends a signal.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#kill)
---@param signal integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function process:kill(signal) end

---Closes one of the three streams.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#shutdown)
---@param direction "stdin"|"stdout"|"stderr"
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function process:shutdown(direction) end

---Writes to the program's input.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#write)
---@param data ngx.socket.data
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function process:write(data) end

---Reads the output to its end.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stdout_read_all)
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string?
function process:stdout_read_all() end

---Reads one line of the output.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stdout_read_line)
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string?
function process:stdout_read_line() end

---Reads exactly that much of the output.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stdout_read_bytes)
---@param length integer
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string?
function process:stdout_read_bytes(length) end

---Reads whatever output has arrived.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stdout_read_any)
---@param max integer
---@return string? data
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function process:stdout_read_any(max) end

---Reads the error stream to its end.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stderr_read_all)
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string?
function process:stderr_read_all() end

---Reads one line of the error stream.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stderr_read_line)
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string?
function process:stderr_read_line() end

---Reads exactly that much of the error stream.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stderr_read_bytes)
---@param length integer
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string?
function process:stderr_read_bytes(length) end

---Reads whatever has arrived on the error stream.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/pipe.md#stderr_read_any)
---@param max integer
---@return string? data
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function process:stderr_read_any(max) end

return pipe
