---@meta skynet.netpack

---Packets that begin with their length, in two bytes.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@class skynet.netpack
local netpack = {}

---Puts the length before some bytes.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param data string|lightuserdata
---@param size? integer
---@return lightuserdata packet
---@return integer size
function netpack.pack(data, size) end

---Copies a packet into a string, and frees it.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param message lightuserdata
---@param size integer
---@return string
function netpack.tostring(message, size) end

---Cuts a message of a socket into packets.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param queue userdata?
---@param message lightuserdata
---@param size integer
---@return userdata? queue
---@return string? event
---@return any ...
function netpack.filter(queue, message, size) end

---Takes a whole packet, if one waits.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param queue userdata?
---@return integer? id
---@return lightuserdata message
---@return integer size
function netpack.pop(queue) end

---Frees the packets that wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param queue userdata?
function netpack.clear(queue) end

return netpack
