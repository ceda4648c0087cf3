---@meta skynet.service

---Services whose code is a function rather than a file.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/service.lua)
---@class skynet.service
local service = {}

---Launches a service once under a name. The function cannot use the locals around it.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/service.lua)
---@param name string
---@param main function
---@param ... any
---@return integer
function service.new(name, main, ...) end

---Waits for such a service.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/service.lua)
---@param name string
---@return integer
function service.query(name) end

---Ends such a service.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/service.lua)
---@param name string
---@return boolean found
function service.close(name) end

return service
