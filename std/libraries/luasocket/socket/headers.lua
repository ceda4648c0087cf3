---@meta socket.headers

---How the names of headers are written.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#headers.canonic)
---@class socket.headers
---@field canonic table<string, string> The usual capitals of each name, by its lower case.
local headers = {}

return headers
