---@meta socket.tp

---The exchange of commands and numbered replies that FTP and SMTP share.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/tp.lua)
---@class socket.tp
---@field TIMEOUT number In seconds.
local tp = {}

---Opens a connection for commands.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/tp.lua)
---@param host string
---@param port string|number
---@param timeout? number
---@param create? function
---@return table? connection
---@return string? err
---@return_overload table, nil
---@return_overload nil, string
function tp.connect(host, port, timeout, create) end

return tp
