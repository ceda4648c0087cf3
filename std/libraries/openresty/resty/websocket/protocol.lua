---@meta resty.websocket.protocol

---@alias resty.websocket.frame_type "continuation"|"text"|"binary"|"close"|"ping"|"pong"

---The frames of WebSocket.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketprotocol)
---@class resty.websocket.protocol
---@field _VERSION string
local protocol = {}

---Makes a table with room set aside.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketprotocol)
---@param array_size integer
---@param hash_size integer
---@return table
function protocol.new_tab(array_size, hash_size) end

---Reads a frame from a socket.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketprotocol)
---@param socket ngx.socket.tcpsock
---@param max_payload_len integer
---@param force_masking? boolean
---@return string? data
---@return resty.websocket.frame_type? type
---@return any err
function protocol.recv_frame(socket, max_payload_len, force_masking) end

---The bytes of a frame.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketprotocol)
---@param fin boolean
---@param opcode integer
---@param payload_len integer
---@param payload string
---@param masking? boolean
---@return string? frame
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function protocol.build_frame(fin, opcode, payload_len, payload, masking) end

---Writes a frame to a socket.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketprotocol)
---@param socket ngx.socket.tcpsock
---@param fin boolean
---@param opcode integer
---@param payload string|number|nil
---@param max_payload_len integer
---@param masking? boolean
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function protocol.send_frame(socket, fin, opcode, payload, max_payload_len, masking) end

---The limits of a connection.
---[Manual](https://github.com/openresty/lua-resty-websocket#restywebsocketprotocol)
---@class resty.websocket.options
---@field max_payload_len? integer
---@field max_recv_len? integer
---@field max_send_len? integer
---@field timeout? number In milliseconds.

---Either end of a connection.
---[Manual](https://github.com/openresty/lua-resty-websocket)
---@class resty.websocket.peer
---@field _VERSION string
---@field sock ngx.socket.tcpsock
---@field fatal? boolean Set once an error has made the connection useless.
local peer = {}

---Limits how long each later operation may wait.
---[Manual](https://github.com/openresty/lua-resty-websocket#set_timeout)
---@param milliseconds number
function peer:set_timeout(milliseconds) end

---Reads a frame. The third result is an error, `again` for a fragment, or the code of a close.
---[Manual](https://github.com/openresty/lua-resty-websocket#recv_frame)
---@return string? data
---@return resty.websocket.frame_type? type
---@return any err
function peer:recv_frame() end

---Sends a frame of any kind.
---[Manual](https://github.com/openresty/lua-resty-websocket#send_frame)
---@param fin boolean
---@param opcode integer
---@param payload? string|number
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function peer:send_frame(fin, opcode, payload) end

---Sends a message of text.
---[Manual](https://github.com/openresty/lua-resty-websocket#send_text)
---@param text string|number
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function peer:send_text(text) end

---Sends a message of bytes.
---[Manual](https://github.com/openresty/lua-resty-websocket#send_binary)
---@param data string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function peer:send_binary(data) end

---Sends a ping.
---[Manual](https://github.com/openresty/lua-resty-websocket#send_ping)
---@param data? string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function peer:send_ping(data) end

---Answers a ping.
---[Manual](https://github.com/openresty/lua-resty-websocket#send_pong)
---@param data? string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function peer:send_pong(data) end

---Announces the end of the connection.
---[Manual](https://github.com/openresty/lua-resty-websocket#send_close)
---@param code? integer
---@param message? string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function peer:send_close(code, message) end

return protocol
