---@meta skynet.manager

---@class skynet
local skynet = {}

---Launches a service that is written in C. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param module string
---@param ... any
---@return integer?
function skynet.launch(module, ...) end

---Ends another service. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address skynet.address
function skynet.kill(address) end

---Ends the whole process. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
function skynet.abort() end

---Names this service: in this process with a leading `.`, and else on all nodes. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param name string
function skynet.register(name) end

---Names another service. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param name string
---@param handle integer
function skynet.name(name, handle) end

---As `skynet.start`, but some kinds of message become others and are not freed. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param map table<integer, integer>
---@param main fun(): any...
function skynet.forward_type(map, main) end

---As `skynet.start`, but each raw message passes through a function first. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param filter function
---@param main fun(): any...
function skynet.filter(filter, main) end

---Chooses the service that is told when others end. It needs `require "skynet.manager"`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param service string
---@param query? boolean
---@return integer
function skynet.monitor(service, query) end

return skynet
