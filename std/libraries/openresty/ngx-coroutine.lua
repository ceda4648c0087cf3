---@meta _

-- OpenResty replaces the functions of `coroutine` with ones that its scheduler knows, and keeps LuaJIT's under these names.

---LuaJIT's own `coroutine.create`. The coroutine cannot wait for nginx.
---@param func function
---@return thread
function coroutine._create(func) end

---LuaJIT's own `coroutine.resume`.
---@param co thread
---@param ... any
---@return boolean ok
---@return any ...
function coroutine._resume(co, ...) end

---LuaJIT's own `coroutine.yield`.
---@param ... any
---@return any ...
function coroutine._yield(...) end

---LuaJIT's own `coroutine.wrap`.
---@param func function
---@return function
function coroutine._wrap(func) end

---LuaJIT's own `coroutine.status`.
---@param co thread
---@return "running"|"suspended"|"normal"|"dead"
function coroutine._status(co) end
