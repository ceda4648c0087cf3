---@meta skynet.queue

---@class skynet
local skynet = {}

---Makes a function that runs the functions given to it one at a time, even if they wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/CriticalSection)
---@return fun(func: function, ...: any): any...
function skynet.queue() end

return skynet.queue
