---@meta jit

---Controls LuaJIT's compiler.
---@class jitlib
---@field version string The name and release, such as `"LuaJIT 2.1.0"`.
---@field version_num integer The release as a number: 20100 for 2.1.0.
---@field os "Windows"|"Linux"|"OSX"|"BSD"|"POSIX"|"Other"|string The operating system.
---@field arch "x86"|"x64"|"arm"|"arm64"|"ppc"|"mips"|"mips64"|string The processor architecture.
jit = {}

---Has `handler` called at a kind of compiler event. Without an event, detaches it.
---@param handler function
---@param event? "bc"|"trace"|"record"|"texit"|string
function jit.attach(handler, event) end

---Discards compiled code: all of it, or that of one function or trace.
---@param f? function|boolean|integer True for the calling function, or the number of a trace.
---@param recursive? boolean Includes the functions defined inside it.
function jit.flush(f, recursive) end

---Turns compilation off, everywhere or for one function.
---@param f? function|boolean True for the calling function.
---@param recursive? boolean Includes the functions defined inside it.
function jit.off(f, recursive) end

---Turns compilation on, everywhere or for one function.
---@param f? function|boolean True for the calling function.
---@param recursive? boolean Includes the functions defined inside it.
function jit.on(f, recursive) end

---The level of a hardening option that LuaJIT was built with.
---@param parameter "prng"|"strhash"|"strid"|"mcode"
---@return integer
---@nodiscard
function jit.security(parameter) end

---Tells whether the compiler is on, then names the processor features and optimisations in use.
---@return boolean enabled
---@return string ...
---@nodiscard
function jit.status() end

return jit
