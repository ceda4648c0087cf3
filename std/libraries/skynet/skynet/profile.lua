---@meta skynet.profile

---The processor time of a coroutine, without the time that it waits.
---[Manual](https://github.com/cloudwu/skynet/wiki/Profile)
---@class skynet.profile
local profile = {}

---Starts measuring.
---[Manual](https://github.com/cloudwu/skynet/wiki/Profile)
---@param co? thread
function profile.start(co) end

---Stops measuring.
---[Manual](https://github.com/cloudwu/skynet/wiki/Profile)
---@param co? thread
---@return number seconds
function profile.stop(co) end

---`coroutine.resume`, with the measuring kept right.
---[Manual](https://github.com/cloudwu/skynet/wiki/Profile)
---@param co thread
---@param ... any
---@return boolean ok
---@return any ...
function profile.resume(co, ...) end

---`coroutine.wrap`, with the measuring kept right.
---[Manual](https://github.com/cloudwu/skynet/wiki/Profile)
---@param func function
---@return fun(...: any): any...
function profile.wrap(func) end

return profile
