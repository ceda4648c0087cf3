---@meta resty.websocket.client

---The client's end of a WebSocket.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketclient)
---@class resty.websocket.client: resty.websocket.peer
local client = {}

---@class resty.websocket.client.options: resty.websocket.options
---@field send_unmasked? boolean

---How the handshake is made.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketclient)
---@class resty.websocket.connect_options: ngx.socket.connect_options
---@field protocols? string|string[]
---@field origin? string
---@field host? string
---@field server_name? string
---@field key? string
---@field headers? string[] Whole lines, such as `Name: value`.
---@field ssl_verify? boolean
---@field client_cert? ffi.cdata*
---@field client_priv_key? ffi.cdata*

---Makes a client.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketclient)
---@param options? resty.websocket.client.options
---@return resty.websocket.client socket
---@return string? err
function client:new(options) end

---Connects to a `ws://` or `wss://` address.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketclient)
---@param uri string
---@param options? resty.websocket.connect_options
---@return integer? ok
---@return string? err
---@return string? response
---@return_overload integer, nil, string?
---@return_overload nil, string, string?
function client:connect(uri, options) end

---Sends a close frame if none was sent, and closes the connection.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketclient)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function client:close() end

---Returns the connection to the pool.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketclient)
---@param timeout? number
---@param size? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function client:set_keepalive(timeout, size) end

return client
