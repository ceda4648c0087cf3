---@meta jit.util

---Inspects bytecode and compiled traces. These are LuaJIT's internals and may change between releases.
---@class jit.util
local util = {}

---What `funcinfo` tells. A built-in or C function has only `upvalues`, `addr` and `ffid`.
---@class jit.util.FunctionInfo
---@field source string The chunk's name.
---@field loc string The file and line, for messages.
---@field linedefined integer The line where the function starts.
---@field lastlinedefined integer The line where the function ends.
---@field currentline integer The line of the instruction asked about.
---@field params integer The number of named parameters.
---@field isvararg boolean Whether it takes `...`.
---@field stackslots integer The size of its frame.
---@field bytecodes integer The number of instructions.
---@field gcconsts integer The number of constants that are objects.
---@field nconsts integer The number of numeric constants.
---@field upvalues integer The number of upvalues.
---@field children boolean Whether it defines other functions.
---@field proto any Its prototype.
---@field addr? integer The address of a C function.
---@field ffid? integer The number of a built-in function.

---What `traceinfo` tells.
---@class jit.util.TraceInfo
---@field nins integer The number of IR instructions.
---@field nk integer The number of IR constants.
---@field nexit integer The number of exits.
---@field link integer The trace that it continues in.
---@field linktype string How it ends, such as `"loop"` or `"return"`.

---The bytecode instruction at position `pc`, and the kinds of its operands.
---@param f any A function or a prototype.
---@param pc integer
---@return integer? instruction
---@return integer? mode
---@nodiscard
function util.funcbc(f, pc) end

---Describes a function.
---@param f any A function or a prototype.
---@param pc? integer
---@return jit.util.FunctionInfo
---@nodiscard
function util.funcinfo(f, pc) end

---A constant of a function.
---@param f any A function or a prototype.
---@param index integer From 0 up for numbers, from -1 down for objects.
---@return any
---@nodiscard
function util.funck(f, index) end

---The name of an upvalue.
---@param f any A function or a prototype.
---@param index integer From 0.
---@return string?
---@nodiscard
function util.funcuvname(f, index) end

---The address of a helper function that traces call.
---@param index integer
---@return integer?
---@nodiscard
function util.ircalladdr(index) end

---The address of the stub for an exit. Where traces share stubs, the only argument is the exit's number.
---@param trace integer
---@param exit? integer
---@return integer?
---@nodiscard
function util.traceexitstub(trace, exit) end

---Describes a trace.
---@param trace integer
---@return jit.util.TraceInfo?
---@nodiscard
function util.traceinfo(trace) end

---An IR instruction of a trace.
---@param trace integer
---@param index integer
---@return integer? mode
---@return integer opcode_and_type
---@return integer operand1
---@return integer operand2
---@return integer register_and_slot
---@nodiscard
function util.traceir(trace, index) end

---An IR constant of a trace.
---@param trace integer
---@param index integer
---@return any value
---@return integer type
---@return integer? slot
---@nodiscard
function util.tracek(trace, index) end

---The machine code of a trace.
---@param trace integer
---@return string? code
---@return integer address
---@return integer loop_offset
---@nodiscard
function util.tracemc(trace) end

---A snapshot of a trace.
---@param trace integer
---@param index integer
---@return integer[]?
---@nodiscard
function util.tracesnap(trace, index) end

return util
