---@meta skynet.snax

---Services whose messages are the functions `accept.name` and `response.name` of a file.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@class skynet.snax
local snax = {}

---The means to reach one.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@class skynet.snax.service
---@field handle integer
---@field type string
---@field post table<string, fun(...: any)> # Its `accept` functions, which give no answer.
---@field req table<string, fun(...: any): any...> # Its `response` functions.

---Launches a service.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param name string
---@param ... any
---@return skynet.snax.service
function snax.newservice(name, ...) end

---Launches a service, and gives only its handle.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param name string
---@param ... any
---@return integer
function snax.rawnewservice(name, ...) end

---Launches a service, unless this node has it.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param name string
---@param ... any
---@return skynet.snax.service
function snax.uniqueservice(name, ...) end

---Launches a service, unless any node has it.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param name string
---@param ... any
---@return skynet.snax.service
function snax.globalservice(name, ...) end

---Waits for the one of this node.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param name string
---@return skynet.snax.service
function snax.queryservice(name) end

---Waits for the one of all nodes.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param name string
---@return skynet.snax.service
function snax.queryglobal(name) end

---The means to reach a handle that runs a service of that name.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param handle integer
---@param name string
---@return skynet.snax.service
function snax.bind(handle, name) end

---The means to reach this service.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@return skynet.snax.service
function snax.self() end

---Ends a service, with arguments for its `exit`.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param service skynet.snax.service
---@param ... any
function snax.kill(service, ...) end

---Ends this service, with arguments for its `exit`.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param ... any
function snax.exit(...) end

---Replaces functions of a running service.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param service skynet.snax.service
---@param source string
---@param ... any
---@return any ...
function snax.hotfix(service, source, ...) end

---The numbers of a service's functions.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param name string
---@return table
function snax.interface(name) end

---Formats a line for the log.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param format string
---@param ... any
function snax.printf(format, ...) end

---How often and how long each function ran.
---[Manual](https://github.com/cloudwu/skynet/wiki/snax)
---@param service skynet.snax.service
---@return table<string, { count: integer, time: number }>
function snax.profile_info(service) end

return snax
