---@meta string.buffer

---A mutable run of bytes, written at the back and read from the front.
---@class string.buffer: userdata
---@operator len: integer
---@operator concat(any): string
local buf = {}

---What `put` accepts. A table or userdata needs a `__tostring` metamethod.
---@alias string.buffer.data string|number|table|userdata

---Tables that shorten serialised data. The encoder and the decoder must use the same ones.
---@class string.buffer.serialization.opts
---@field dict? (string|false)[] Keys that occur often.
---@field metatable? (table|false)[] Metatables to restore on decoding.

---Appends the first `used` bytes of the space that `reserve` gave.
---@param used number|ffi.cdata*
---@return string.buffer self
function buf:commit(used) end

---Consumes one serialised value. Raises an error on malformed or incomplete data.
---@return any
function buf:decode() end

---Appends a value in serialised form.
---@param value any
---@return string.buffer self
function buf:encode(value) end

---Empties the buffer and releases its memory now.
function buf:free() end

---Consumes up to `len` bytes, giving one string for each argument.
---@param len? number|ffi.cdata* Everything by default.
---@param ... number|ffi.cdata*|nil
---@return string ...
function buf:get(len, ...) end

---Appends the text of each argument.
---@param ... string.buffer.data
---@return string.buffer self
function buf:put(...) end

---Appends `len` bytes of C memory.
---@param pointer any
---@param len number|ffi.cdata*
---@return string.buffer self
function buf:putcdata(pointer, len) end

---Appends text formatted as by `string.format`.
---@param format string
---@param ... any
---@return string.buffer self
function buf:putf(format, ...) end

---Points at the contents without copying them. The pointer holds until the buffer next changes.
---@return ffi.cdata* pointer
---@return integer len
---@nodiscard
function buf:ref() end

---Makes room for at least `size` bytes and points at it. `commit` appends what was written there.
---@param size number|ffi.cdata*
---@return ffi.cdata* pointer
---@return integer len
function buf:reserve(size) end

---Empties the buffer and keeps its memory.
---@return string.buffer self
function buf:reset() end

---Replaces the contents with `data`, which is not copied until the buffer is written to.
---@param data string|number|ffi.cdata*
---@param len? number|ffi.cdata* Needed for cdata.
---@return string.buffer self
function buf:set(data, len) end

---Discards up to `len` bytes from the front.
---@param len number|ffi.cdata*
---@return string.buffer self
function buf:skip(len) end

---The contents as a string, without consuming them.
---@return string
---@nodiscard
function buf:tostring() end

---String buffers, and a fast serialiser of Lua values.
---@class string.bufferlib
local buffer = {}

---The value that `encode` turned into `data`. Raises an error on malformed or leftover data.
---@param data string
---@return any
function buffer.decode(data) end

---Serialises a value. Raises an error on functions, threads and full userdata.
---@param value any
---@return string
---@nodiscard
function buffer.encode(value) end

---Creates an empty buffer.
---@param size? integer The bytes to allocate at first.
---@param options? string.buffer.serialization.opts
---@return string.buffer
---@overload fun(options: string.buffer.serialization.opts): string.buffer
---@nodiscard
function buffer.new(size, options) end

return buffer
