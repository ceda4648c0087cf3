---@meta skynet.mqueue

---Messages that are handled strictly one at a time. `skynet.queue` replaces it.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/mqueue.lua)
---@class skynet.mqueue
local mqueue = {}

---Sets what handles them.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/mqueue.lua)
---@param handler function
function mqueue.register(handler) end

---Sends one and waits for the answer.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/mqueue.lua)
---@param address skynet.address
---@param ... any
---@return any ...
function mqueue.call(address, ...) end

---Sends one.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/mqueue.lua)
---@param address skynet.address
---@param ... any
---@return integer? session
function mqueue.send(address, ...) end

---How many wait.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/skynet/mqueue.lua)
---@return integer
function mqueue.size() end

return mqueue
