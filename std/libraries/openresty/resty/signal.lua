---@meta resty.signal

---Signals to processes.
---[Manual](https://github.com/openresty/lua-resty-signal)
---@class resty.signal
---@field version number
local signal = {}

---Sends a signal, by its number or a name such as `TERM`.
---[Manual](https://github.com/openresty/lua-resty-signal#kill)
---@param pid integer
---@param name string|integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function signal.kill(pid, name) end

---The number of a signal such as `TERM`. An unknown name gives nil.
---[Manual](https://github.com/openresty/lua-resty-signal#signum)
---@param name string
---@return integer
function signal.signum(name) end

return signal
