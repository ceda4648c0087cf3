---@meta http.websocket

---Both ends of a WebSocket. A connection is known by its socket's number.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@class skynet.websocket
local websocket = {}

---What a server does at each event.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@class skynet.websocket.handler
---@field connect? fun(id: integer): any...
---@field ping? fun(id: integer): any...
---@field pong? fun(id: integer): any...
---@field handshake? fun(id: integer, headers: table<string, any>, url: string): any...
---@field message? fun(id: integer, message: string, kind: "text"|"binary"): any...
---@field close? fun(id: integer, code?: integer, reason?: string): any...
---@field error? fun(id: integer, err: any): any...

---Serves a connection until it ends.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
---@param handler skynet.websocket.handler
---@param protocol? "ws"|"wss"|string
---@param address? string
---@param options? { upgrade?: table }
---@return boolean ok
---@return any err
function websocket.accept(id, handler, protocol, address, options) end

---Connects to a `ws://` or `wss://` address.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param address string
---@param headers? table
---@param timeout? integer
---@return integer id
function websocket.connect(address, headers, timeout) end

---Waits for a message, or gives false once the other end closes.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
---@return string|false message
---@return any close_data
function websocket.read(id) end

---Sends a message.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
---@param message string
---@param kind? "text"|"binary"
---@param masking_key? integer
function websocket.write(id, message, kind, masking_key) end

---Sends a ping.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
function websocket.ping(id) end

---Ends a connection.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
---@param code? integer
---@param reason? string
function websocket.close(id, code, reason) end

---Whether a connection has ended.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
---@return boolean
function websocket.is_close(id) end

---The address that `accept` was given.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
---@return string
function websocket.addrinfo(id) end

---The client's `X-Real-IP` header.
---[Manual](https://github.com/cloudwu/skynet/wiki/WebSocket)
---@param id integer
---@return string?
function websocket.real_ip(id) end

return websocket
