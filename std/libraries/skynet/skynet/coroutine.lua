---@meta skynet.coroutine

---Coroutines of your own, inside which skynet's functions may wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@class skynet.coroutine
local skynetco = {}

---Makes a coroutine.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@param func function
---@return thread
function skynetco.create(func) end

---Runs a coroutine until it yields through this module or ends.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@param co thread
---@param ... any
---@return boolean ok
---@return any ...
function skynetco.resume(co, ...) end

---Returns to whoever resumed this coroutine.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@param ... any
---@return any ...
function skynetco.yield(...) end

---Makes a function that resumes a new coroutine.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@param func function
---@return fun(...: any): any...
function skynetco.wrap(func) end

---The state of a coroutine, which is `blocked` while it waits in skynet.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@param co thread
---@return "running"|"suspended"|"normal"|"dead"|"blocked"
function skynetco.status(co) end

---The coroutine that runs.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@return thread co
---@return boolean is_main
function skynetco.running() end

---Whether this coroutine can yield.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@return boolean
function skynetco.isyieldable() end

---Ends a coroutine that is suspended.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@param co thread
---@return boolean ok
---@return any err
function skynetco.close(co) end

---The coroutine of skynet inside which one runs.
---[Manual](https://github.com/cloudwu/skynet/wiki/Coroutine)
---@param co? thread
---@return thread owner
---@return boolean is_own
function skynetco.thread(co) end

return skynetco
