---@meta resty.websocket.server

---The server's end of a WebSocket.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketserver)
---@class resty.websocket.server: resty.websocket.peer
local server = {}

---@class resty.websocket.server.options: resty.websocket.options
---@field send_masked? boolean

---Upgrades the present request.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketserver)
---@param options? resty.websocket.server.options
---@return resty.websocket.server? socket
---@return string? err
---@return_overload resty.websocket.server, nil
---@return_overload nil, string
function server:new(options) end

---Sends the last fragment of a message.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketserver)
---@param data string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function server:send_continue(data) end

return server
