---@meta ffi

---A C value. Its fields and operators depend on its C type, so all are allowed.
---@class ffi.cdata*: userdata
---@field [any] any
---@operator add(any): any
---@operator sub(any): any
---@operator mul(any): any
---@operator div(any): any
---@operator idiv(any): any
---@operator mod(any): any
---@operator pow(any): any
---@operator band(any): any
---@operator bor(any): any
---@operator bxor(any): any
---@operator shl(any): any
---@operator shr(any): any
---@operator concat(any): any
---@operator lt(any): boolean
---@operator le(any): boolean
---@operator unm: any
---@operator bnot: any
---@operator len: any
---@overload fun(...: any): any...

---A C type. Calling it makes a value of that type, as `ffi.new` does.
---@class ffi.ctype*: ffi.cdata*
---@overload fun(...: any): ffi.cdata*

---The functions, variables and constants of a C library, as declared with `ffi.cdef`.
---@class ffi.namespace*: userdata
---@field [any] any

---A C declaration, such as `"int[4]"`.
---@alias ffi.cdecl* string

---A C type, given by its declaration, by itself, or by a value of it.
---@alias ffi.ct* string|ffi.ctype*|ffi.cdata*

---A C function pointer that calls a Lua function, made by `ffi.cast`.
---@class ffi.cb*: ffi.cdata*
local callback = {}

---Releases the callback. C code must not call it afterwards.
function callback:free() end

---Points the callback at another Lua function.
---@param f function
function callback:set(f) end

---Calls C functions and uses C data from Lua.
---@class ffilib
---@field C ffi.namespace* The symbols of the program itself and of the system's C libraries.
---@field os "Windows"|"Linux"|"OSX"|"BSD"|"POSIX"|"Other"|string The operating system.
---@field arch "x86"|"x64"|"arm"|"arm64"|"ppc"|"mips"|"mips64"|string The processor architecture.
local ffi = {}

---Tells whether the platform's binary interface has a feature.
---@param feature "32bit"|"64bit"|"le"|"be"|"fpu"|"softfp"|"hardfp"|"eabi"|"win"|"uwp"|"pauth"|"gc64"|string
---@return boolean
---@nodiscard
function ffi.abi(feature) end

---The alignment that a C type needs, in bytes.
---@param ct ffi.ct*
---@return integer
---@nodiscard
function ffi.alignof(ct) end

---Converts a value to a scalar or pointer type, as a C cast does. A Lua function becomes a callback.
---@param ct ffi.ct*
---@param value any
---@return ffi.cdata*
function ffi.cast(ct, value) end

---Declares C types, functions and variables. There is no preprocessor.
---@param declarations string
---@param ... any What each `$` stands for.
function ffi.cdef(declarations, ...) end

---Copies `len` bytes between areas of memory that do not overlap.
---@param target any
---@param source any
---@param len? number|ffi.cdata* Optional for a string, which is then copied with its final zero.
function ffi.copy(target, source, len) end

---The error number left by the last C call. With an argument, also sets it.
---@param new? integer
---@return integer
function ffi.errno(new) end

---Sets `len` bytes of memory to one value.
---@param target any
---@param len number|ffi.cdata*
---@param byte? integer 0 by default.
function ffi.fill(target, len, byte) end

---Has `finalizer` called with `cdata` when it is collected. Nil removes the finalizer.
---@generic T
---@param cdata T
---@param finalizer function|ffi.cdata*|nil
---@return T cdata
function ffi.gc(cdata, finalizer) end

---Tells whether a value is of a C type. For a struct, a pointer to it counts too.
---@param ct ffi.ct*
---@param value any
---@return boolean
---@nodiscard
function ffi.istype(ct, value) end

---Loads a shared library.
---@param name string A path, or a bare name such as `"z"`.
---@param is_global? boolean Also makes its symbols visible in `ffi.C`, on POSIX systems.
---@return ffi.namespace*
function ffi.load(name, is_global) end

---Gives every value of a struct, union, complex or vector type a metatable, once and for all.
---@param ct ffi.ct*
---@param metatable metatable|table
---@return ffi.ctype*
function ffi.metatype(ct, metatable) end

---Allocates a C value, filled with zeros unless initial values are given.
---@param ct ffi.ct*
---@param ... any The length, if the type has a `[?]`; then the initial values.
---@return ffi.cdata*
function ffi.new(ct, ...) end

---Where a field lies in a struct, in bytes, and for a bit field also in bits.
---@param ct ffi.ct*
---@param field string
---@return integer offset
---@return integer? bit_position
---@return integer? bit_size
---@nodiscard
function ffi.offsetof(ct, field) end

---The size of a C type in bytes, or nil if it has none, as for `void`.
---@param ct ffi.ct*
---@param length? number|ffi.cdata* For a type with a `[?]`.
---@return integer
---@nodiscard
function ffi.sizeof(ct, length) end

---Copies memory into a Lua string.
---@param pointer any
---@param len? number|ffi.cdata* Up to the first zero byte by default.
---@return string
---@nodiscard
function ffi.string(pointer, len) end

---LuaJIT's internal record of the C type with this number. Its layout may change between releases.
---@param id integer
---@return table?
---@nodiscard
function ffi.typeinfo(id) end

---Parses a C type once, for repeated use.
---@param ct ffi.ct*
---@param ... any What each `$` stands for.
---@return ffi.ctype*
function ffi.typeof(ct, ...) end

return ffi
