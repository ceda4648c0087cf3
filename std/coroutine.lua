---@meta coroutine

---Functions that can be suspended and resumed.
---@class coroutinelib
coroutine = {}

---Ends a coroutine and closes its pending `<close>` variables. Gives false and the error if it had failed or
---closing fails.
---@version >5.5
---@param co? thread The running coroutine by default; the call then does not return.
---@return boolean ok
---@return any err
function coroutine.close(co) end

---Ends a coroutine and closes its pending `<close>` variables. Gives false and the error if it had failed or
---closing fails.
---@version 5.4
---@param co thread A suspended or dead coroutine.
---@return boolean ok
---@return any err
function coroutine.close(co) end

---Makes a coroutine that runs `f` when first resumed.
---@param f async fun(...: any): any...
---@return thread
---@nodiscard
function coroutine.create(f) end

---Tells whether a coroutine may yield.
---@version >5.4
---@param co? thread The running coroutine by default.
---@return boolean
---@nodiscard
function coroutine.isyieldable(co) end

---Tells whether the running coroutine may yield.
---@version 5.3, JIT
---@return boolean
---@nodiscard
function coroutine.isyieldable() end

---Starts or continues a coroutine: returns true and what it yields or returns, or false and its error.
---@param co thread
---@param ... any The arguments of its function, or the results of its pending `yield`.
---@return boolean ok
---@return any ...
function coroutine.resume(co, ...) end

---The running coroutine, and whether it is the main one. LuaJIT without Lua 5.2 compatibility gives nil for the
---main one.
---@version >5.2, JIT
---@return thread co
---@return boolean is_main
---@nodiscard
function coroutine.running() end

---The running coroutine, or nil in the main one.
---@version 5.1
---@return thread? co
---@nodiscard
function coroutine.running() end

---The state of a coroutine. It is `"normal"` while it waits for another that it resumed.
---@param co thread
---@return "running"|"suspended"|"normal"|"dead"
---@nodiscard
function coroutine.status(co) end

---Makes a coroutine and returns a function that resumes it. Errors reach that function's caller.
---@param f async fun(...: any): any...
---@return fun(...: any): any...
---@nodiscard
function coroutine.wrap(f) end

---Suspends the running coroutine, handing the arguments to its resumer. Returns what the next `resume` passes.
---@param ... any
---@return any ...
---@async
function coroutine.yield(...) end

return coroutine
