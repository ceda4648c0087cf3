---@meta lovr.task

---Coroutines that give way while LÖVR loads or waits for them. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.task)
---@class lovr.task
lovr.task = {}

---Tells how far a task has come; nil for a coroutine that is none.
---[Manual](https://lovr.org/docs/lovr.task)
---@param task thread
---@return ("running"|"complete"|"failed"|"waiting"|"ready")? status
function lovr.task.getStatus(task) end

---Iterates over the tasks that can be resumed.
---[Manual](https://lovr.org/docs/lovr.task)
---@return (fun(): thread) iterator
function lovr.task.poll() end

---Runs a coroutine as a task, until it has to wait.
---[Manual](https://lovr.org/docs/lovr.task)
---@param task thread
---@param ... any
---@return boolean success
---@return any ...
function lovr.task.resume(task, ...) end

---Makes a task of a function, and runs it until it has to wait.
---[Manual](https://lovr.org/docs/lovr.task)
---@param body function
---@param ... any
---@return thread task
function lovr.task.start(body, ...) end

---Waits for tasks to end, and gives their results.
---[Manual](https://lovr.org/docs/lovr.task)
---@param ... thread|thread[]
---@return boolean success
---@return any ...
function lovr.task.wait(...) end

return lovr.task
