---@meta jit.profile

---LuaJIT's sampling profiler.
---@class jit.profile
local profile = {}

---Describes the top frames of a stack, cheaply enough for a profiler callback.
---@param format string For each frame: `p` path, `f` function, `F` module and function, `l` line; other text is kept.
---@param depth integer Negative to list the outermost frame first.
---@return string
---@overload fun(co: thread, format: string, depth: integer): string
---@nodiscard
function profile.dumpstack(format, depth) end

---Starts sampling. `callback` gets the samples taken since its last call and a letter for what the VM was doing.
---@param mode string `f` or `l` to sample by function or line; `i` and a number for the interval in milliseconds.
---@param callback fun(co: thread, samples: integer, vmstate: string)
function profile.start(mode, callback) end

---Stops sampling.
function profile.stop() end

return profile
