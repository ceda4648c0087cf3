---@meta snax.gateserver

---A service that accepts clients and cuts what they send into packets.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@class snax.gateserver
local gateserver = {}

---What a gate does. `connect` and `message` are needed by the time it starts.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@class snax.gateserver.handler
---@field connect? fun(fd: integer, address: string): any...
---@field message? fun(fd: integer, message: lightuserdata, size: integer): any...
---@field disconnect? fun(fd: integer): any...
---@field error? fun(fd: integer, message: string): any...
---@field warning? fun(fd: integer, kilobytes: integer): any...
---@field open? fun(source: integer, options: table): any...
---@field command? fun(command: string, source: integer, ...: any): any...
---@field embed? boolean Leaves `skynet.start` to the caller.

---Starts the service.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param handler snax.gateserver.handler
function gateserver.start(handler) end

---Starts reading from a client.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param fd integer
function gateserver.openclient(fd) end

---Disconnects a client.
---[Manual](https://github.com/cloudwu/skynet/wiki/GateServer)
---@param fd integer
function gateserver.closeclient(fd) end

return gateserver
