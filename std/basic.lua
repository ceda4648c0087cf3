---@meta _
-- The global functions and variables.

---A table of global variables.
---@class _G
---@field [any] any

---The table that holds the global variables.
---@type global
_G = {}

---The table in which the current chunk looks up its free names.
---@version >5.2
---@type global
_ENV = {}

---The language version, such as `"Lua 5.4"`. LuaJIT gives `"Lua 5.1"`.
---@type string
_VERSION = ""

---The command line: the script at index 0, its arguments after it, the interpreter and its options before it.
---@type string[]
arg = {}

---Guards a step that must not fail. A `v` that counts as true passes through, with the values after it. Any other
---stops the program with the second argument as the error.
---@generic T, Rest...
---@param v? T
---@param ... Rest... The error to raise, then any further values.
---@return std.NotNull<T> v
---@return Rest...
function assert(v, ...) end

---@alias gcoptions
---|>"collect" # Run a full cycle.
---| "stop" # Suspend automatic collection.
---| "restart" # Resume automatic collection.
---| "count" # Give the memory in use, in kilobytes.
---| "step" # Do some work, and tell whether it ended a cycle.
---| "isrunning" # Tell whether automatic collection is on (not in Lua 5.1).
---| "incremental" # Switch to incremental mode (Lua 5.2, 5.4 and later).
---| "generational" # Switch to generational mode (Lua 5.2, 5.4 and later).
---| "setpause" # Set how much memory grows between cycles (until Lua 5.4).
---| "setstepmul" # Set how much work a step does (until Lua 5.4).
---| "param" # Read or set a tuning parameter by name (Lua 5.5).

---@alias gcparameter "minormul"|"majorminor"|"minormajor"|"pause"|"stepmul"|"stepsize"

---@alias collectgarbage_opt gcoptions

---@alias std.collectgarbage_opt gcoptions

---Controls the garbage collector, or asks about its state.
---@param opt? gcoptions
---@param ... any
---@return any
---@overload fun(opt: "count"): number
---@overload fun(opt: "step", size?: integer): boolean
---@overload fun(opt: "isrunning"): boolean
---@overload fun(opt: "setpause"|"setstepmul", value?: integer): integer
---@overload fun(opt: "param", name: gcparameter, value?: integer): integer
function collectgarbage(opt, ...) end

---Runs a Lua file and returns its results. Errors reach the caller.
---@param filename? string|number Standard input when absent.
---@return any ...
function dofile(filename) end

---Raises `message` as an error.
---@param message? any
---@param level? integer Whose position is put before a string message: 1 this function (default), 2 its caller, 0 none.
---@return never
function error(message, level) end

---The memory in use, in whole kilobytes. `collectgarbage("count")` supersedes it.
---@version 5.1, JIT
---@return integer
---@nodiscard
function gcinfo() end

---The table in which a function looks up its globals.
---@version 5.1, JIT
---@param f? function|integer A function or a stack level; 1 by default, 0 for the thread.
---@return table
---@nodiscard
function getfenv(f) end

---The metatable of `object`, or that metatable's `__metatable` field if it has one, or nil.
---@param object any
---@return any metatable
---@nodiscard
function getmetatable(object) end

---Iterates over `list[1]`, `list[2]` and so on, up to the first nil.
---@generic V
---@param list V[]|table|userdata
---@return (fun(list: V[], i?: integer): integer, V) iterator
---@return V[] list
---@return integer start
---@nodiscard
function ipairs(list) end

---@alias loadmode
---| "b" # Precompiled chunks only.
---| "t" # Source text only.
---|>"bt" # Either.

---@alias std.loadmode loadmode

---Compiles a chunk into a function without running it.
---@version >5.2
---@param chunk string|number|(fun(): any) The code, or a function that returns it piece by piece and then nil.
---@param chunkname? string|number Names the chunk in messages.
---@param mode? loadmode|string
---@param env? any Where the chunk looks up its globals.
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function load(chunk, chunkname, mode, env) end

---Compiles a chunk into a function without running it.
---@version JIT
---@param chunk string|number|string.buffer|(fun(): any) The code, or a function that returns it piece by piece and then nil.
---@param chunkname? string|number Names the chunk in messages.
---@param mode? loadmode|string
---@param env? any Where the chunk looks up its globals.
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function load(chunk, chunkname, mode, env) end

---Compiles a chunk into a function without running it.
---@version 5.1
---@param reader fun(): any Returns the code piece by piece and then nil.
---@param chunkname? string|number Names the chunk in messages.
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function load(reader, chunkname) end

---Compiles a file into a function without running it.
---@version >5.2, JIT
---@param filename? string|number Standard input when absent.
---@param mode? loadmode|string
---@param env? any Where the chunk looks up its globals.
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function loadfile(filename, mode, env) end

---Compiles a file into a function without running it.
---@version 5.1
---@param filename? string|number Standard input when absent.
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function loadfile(filename) end

---Compiles a string into a function without running it. In LuaJIT this is `load` under another name.
---@version JIT
---@param text string|number|string.buffer|(fun(): any)
---@param chunkname? string|number Names the chunk in messages.
---@param mode? loadmode|string
---@param env? table Where the chunk looks up its globals.
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function loadstring(text, chunkname, mode, env) end

---Compiles a string into a function without running it.
---@version 5.1
---@param text string|number
---@param chunkname? string|number Names the chunk in messages.
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function loadstring(text, chunkname) end

---Creates the module `name` and makes its table the environment of the calling chunk.
---@version 5.1, JIT
---@param name string
---@param ... any Functions to apply to the module's table, such as `package.seeall`.
function module(name, ...) end

---Creates an empty userdata.
---@version 5.1, JIT
---@param prototype? boolean|userdata True for a fresh metatable, or another proxy to share its metatable.
---@return userdata
function newproxy(prototype) end

---The entry that follows `key` in a table, or nil after the last. The order is unspecified.
---@generic K, V
---@param t table<K, V>|table
---@param key? any Nil to get the first entry.
---@return K? key
---@return V? value
function next(t, key) end

---Iterates over every key and value of `t`, in no particular order. From Lua 5.2 a `__pairs` metamethod takes over.
---@generic K, V
---@param t table<K, V>|table|userdata
---@return (fun(t: table<K, V>, key?: K): K, V) iterator
---@return table<K, V> t
---@return nil start
---@nodiscard
function pairs(t) end

---Calls `f` with the given arguments and catches errors: returns true and the results, or false and the error.
---@param f any A function or another callable value.
---@param ... any
---@return boolean ok
---@return any ...
function pcall(f, ...) end

---Writes its arguments to standard output through `tostring`, with tabs between them and a newline at the end.
---@param ... any
function print(...) end

---Compares two values without consulting `__eq`.
---@param a any
---@param b any
---@return boolean
---@nodiscard
function rawequal(a, b) end

---Reads `t[key]` without consulting `__index`.
---@generic T: table, const K
---@param t T
---@param key K
---@return std.RawGet<T, K>
---@nodiscard
function rawget(t, key) end

---The length of a table or string, without consulting `__len`.
---@version >5.2, JIT
---@param v table|string
---@return integer
---@nodiscard
function rawlen(v) end

---Assigns `t[key]` without consulting `__newindex`.
---@generic T: table
---@param t T
---@param key any
---@param value any
---@return T t
function rawset(t, key, value) end

---Loads a module the first time it is asked for, and returns the value kept in `package.loaded`.
---@version >5.4
---@param modname string
---@return unknown module
---@return unknown origin # Where it was found, on the first load.
function require(modname) end

---Loads a module the first time it is asked for, and returns the value kept in `package.loaded`.
---@version <5.3, JIT
---@param modname string
---@return unknown module
function require(modname) end

---The extra arguments from position `index` on (a negative one counts from the end), or for `"#"` how many there
---are.
---@param index integer|"#"
---@param ... any
---@return any ...
---@overload fun(index: "#", ...: any): integer
---@nodiscard
function select(index, ...) end

---Sets the table in which a function looks up its globals.
---@version 5.1, JIT
---@generic F: function|integer
---@param f F A function or a stack level; 0 for the thread.
---@param env table
---@return F f
function setfenv(f, env) end

---Gives `t` a metatable, or with nil removes it. Fails if the present one has a `__metatable` field.
---@generic T: table
---@param t T
---@param metatable metatable|table|nil
---@return T t
function setmetatable(t, metatable) end

---Converts a numeral to a number. Gives nil for anything that is not one.
---@param v any
---@param base? integer From 2 to 36; `v` is then read as an integer in that base.
---@return number?
---@overload fun(v: any, base: integer): integer?
---@nodiscard
function tonumber(v, base) end

---Converts any value to text, through its `__tostring` metamethod if it has one.
---@param v any
---@return string
---@nodiscard
function tostring(v) end

---The name of a value's type.
---@param v any
---@return type
---@nodiscard
function type(v) end

---Returns the elements `list[i]` to `list[j]` as separate values.
---@version 5.1, JIT
---@generic T: table
---@param list T
---@param i? integer 1 by default.
---@param j? integer `#list` by default.
---@return std.Unpack<T>
---@nodiscard
function unpack(list, i, j) end

---Emits the joined arguments as a warning. The messages `"@on"` and `"@off"` switch warnings on and off.
---@version >5.4
---@param message string|number
---@param ... string|number
function warn(message, ...) end

---Calls `f` with the given arguments and catches errors: returns true and the results, or false and what `handler`
---makes of the error.
---@version >5.2, JIT
---@param f any A function or another callable value.
---@param handler fun(err: any): any Runs before the stack unwinds.
---@param ... any
---@return boolean ok
---@return any ...
function xpcall(f, handler, ...) end

---Calls `f` and catches errors: returns true and the results, or false and what `handler` makes of the error.
---@version 5.1
---@param f any A function or another callable value.
---@param handler fun(err: any): any Runs before the stack unwinds.
---@return boolean ok
---@return any ...
function xpcall(f, handler) end
