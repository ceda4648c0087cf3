---@meta debug

---Access to the call stack and to the insides of functions. Level 1 of the stack is the function making the call.
---@class debuglib
debug = {}

---What `debug.getinfo` tells. Each field is filled only if its letter was asked for.
---@class debuginfo
---@field name string A likely name for the function; nil if none is known (`n`).
---@field namewhat string What `name` is, such as `"global"`, `"local"`, `"method"` or `"field"` (`n`).
---@field source string The chunk's name: `@` and a path, `=` and a label, or the code itself (`S`).
---@field short_src string `source` as error messages show it (`S`).
---@field linedefined integer The line where the function starts (`S`).
---@field lastlinedefined integer The line where the function ends (`S`).
---@field what string `"Lua"`, `"C"` or `"main"`; in Lua 5.1 also `"tail"` (`S`).
---@field currentline integer The line being run, or -1 (`l`).
---@field nups integer The number of upvalues (`u`).
---@field func function The function itself (`f`).
---@field activelines table<integer, boolean> The set of lines that have code (`L`).
---@version >5.2, JIT
---@field nparams integer The number of named parameters (`u`).
---@version >5.2, JIT
---@field isvararg boolean Whether it takes `...` (`u`).
---@version >5.2
---@field istailcall boolean Whether a tail call entered it (`t`).
---@version >5.4
---@field ftransfer integer In a call or return hook, the local index of the first value passed (`r`).
---@version >5.4
---@field ntransfer integer In a call or return hook, the number of values passed (`r`).
---@version >5.5
---@field extraargs integer The number of arguments that `__call` metamethods added (`t`).

---@alias debuglib.DebugInfo debuginfo

---Any combination of these letters.
---@alias infowhat
---| "n" # The name.
---| "S" # Where it is defined.
---| "l" # The current line.
---| "u" # Upvalues and parameters.
---| "f" # The function.
---| "L" # The lines that have code.
---| "t" # How it was called.
---| "r" # The values being passed.
---| string

---Any combination of these letters.
---@alias hookmask
---| "c" # At each call.
---| "r" # At each return.
---| "l" # At each new line.
---| string

---Runs lines typed on standard input until one reads `cont`.
function debug.debug() end

---The environment table of a function, thread or userdata.
---@version 5.1, JIT
---@param object any
---@return table
---@nodiscard
function debug.getfenv(object) end

---The settings made by `debug.sethook`.
---@param co? thread
---@return function|string|nil hook
---@return string mask
---@return integer count
---@nodiscard
function debug.gethook(co) end

---Describes a function or a frame of the stack. Gives nil for a level beyond the stack.
---@param f integer|function A stack level or a function.
---@param what? infowhat All but `L` by default.
---@return debuginfo
---@overload fun(co: thread, f: integer|function, what?: infowhat): debuginfo
---@nodiscard
function debug.getinfo(f, what) end

---The name and value of a local variable, or nil past the last one.
---@param f integer|function A stack level; from Lua 5.2 also a function, to get a parameter's name.
---@param index integer
---@return string? name
---@return any value
---@overload fun(co: thread, f: integer|function, index: integer): string?, any
---@nodiscard
function debug.getlocal(f, index) end

---The metatable of any value, or nil. It ignores `__metatable`.
---@param value any
---@return any metatable
---@nodiscard
function debug.getmetatable(value) end

---The table in which C code keeps its Lua values.
---@return table
---@nodiscard
function debug.getregistry() end

---The name and value of an upvalue, or nil past the last one.
---@param f function
---@param index integer
---@return string? name
---@return any value
---@nodiscard
function debug.getupvalue(f, index) end

---The `n`th Lua value attached to a userdata.
---@version >5.4
---@param u any
---@param n? integer 1 by default.
---@return any value
---@return boolean exists
---@nodiscard
function debug.getuservalue(u, n) end

---The Lua value attached to a userdata.
---@version 5.2, 5.3, JIT
---@param u any
---@return any
---@nodiscard
function debug.getuservalue(u) end

---Set the limit on nested C calls in the first releases of Lua 5.4. Later ones ignore it.
---@version 5.4
---@param limit integer
---@return integer|false previous
---@deprecated It has no effect.
function debug.setcstacklimit(limit) end

---Sets the environment table of a function, thread or userdata.
---@version 5.1, JIT
---@generic T
---@param object T
---@param env table
---@return T object
function debug.setfenv(object, env) end

---Has `hook` called at the events in `mask`. Without a hook, removes the present one.
---@param hook? fun(event: string, line: integer)
---@param mask? hookmask
---@param count? integer Also calls the hook after every `count` instructions.
---@overload fun(co: thread, hook?: (fun(event: string, line: integer)), mask?: hookmask, count?: integer)
function debug.sethook(hook, mask, count) end

---Assigns a local variable and returns its name, or nil if there is no such variable.
---@param level integer
---@param index integer
---@param value any
---@return string? name
---@overload fun(co: thread, level: integer, index: integer, value: any): string?
function debug.setlocal(level, index, value) end

---Sets the metatable of any value, ignoring `__metatable`. LuaJIT without Lua 5.2 compatibility returns true
---instead of the value.
---@version >5.2, JIT
---@generic T
---@param value T
---@param metatable metatable|table|nil
---@return T value
function debug.setmetatable(value, metatable) end

---Sets the metatable of any value, ignoring `__metatable`.
---@version 5.1
---@param value any
---@param metatable metatable|table|nil
---@return boolean
function debug.setmetatable(value, metatable) end

---Assigns an upvalue and returns its name, or nil if there is no such upvalue.
---@param f function
---@param index integer
---@param value any
---@return string? name
function debug.setupvalue(f, index, value) end

---Attaches a Lua value to a userdata in slot `n`. Gives nil if it has no such slot.
---@version >5.4
---@param u userdata
---@param value any
---@param n? integer 1 by default.
---@return userdata? u
function debug.setuservalue(u, value, n) end

---Attaches a Lua value to a userdata.
---@version 5.2, 5.3, JIT
---@param u userdata
---@param value any
---@return userdata u
function debug.setuservalue(u, value) end

---Lists the calls on the stack.
---@param message? any Put first. A value that is not text or nil is returned as it is.
---@param level? integer Where the listing starts; 1 by default.
---@return string
---@overload fun(co: thread, message?: any, level?: integer): string
---@nodiscard
function debug.traceback(message, level) end

---A value that identifies an upvalue, equal for closures that share it.
---@version >5.2, JIT
---@param f function
---@param index integer
---@return lightuserdata
---@nodiscard
function debug.upvalueid(f, index) end

---Makes an upvalue of `f1` refer to one of `f2`.
---@version >5.2, JIT
---@param f1 function
---@param index1 integer
---@param f2 function
---@param index2 integer
function debug.upvaluejoin(f1, index1, f2, index2) end

return debug
