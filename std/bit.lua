---@meta bit

---Bitwise operations. Numbers are taken as signed 32-bit integers; a cdata operand makes the operation 64-bit.
---@class bitlib
bit = {}

---Shifts `x` right by `n` bits, filling with copies of its sign bit.
---@param x number
---@param n number|ffi.cdata*
---@return integer
---@overload fun(x: ffi.cdata*, n: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.arshift(x, n) end

---The bits set in all of the arguments.
---@param x number
---@param ... number
---@return integer
---@overload fun(x: number|ffi.cdata*, ...: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.band(x, ...) end

---Flips every bit of `x`.
---@param x number
---@return integer
---@overload fun(x: ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.bnot(x) end

---The bits set in any of the arguments.
---@param x number
---@param ... number
---@return integer
---@overload fun(x: number|ffi.cdata*, ...: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.bor(x, ...) end

---Reverses the order of the bytes of `x`.
---@param x number
---@return integer
---@overload fun(x: ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.bswap(x) end

---The bits set in an odd number of the arguments.
---@param x number
---@param ... number
---@return integer
---@overload fun(x: number|ffi.cdata*, ...: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.bxor(x, ...) end

---Shifts `x` left by `n` bits, filling with zeros.
---@param x number
---@param n number|ffi.cdata*
---@return integer
---@overload fun(x: ffi.cdata*, n: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.lshift(x, n) end

---Rotates `x` left by `n` bits.
---@param x number
---@param n number|ffi.cdata*
---@return integer
---@overload fun(x: ffi.cdata*, n: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.rol(x, n) end

---Rotates `x` right by `n` bits.
---@param x number
---@param n number|ffi.cdata*
---@return integer
---@overload fun(x: ffi.cdata*, n: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.ror(x, n) end

---Shifts `x` right by `n` bits, filling with zeros.
---@param x number
---@param n number|ffi.cdata*
---@return integer
---@overload fun(x: ffi.cdata*, n: number|ffi.cdata*): ffi.cdata*
---@nodiscard
function bit.rshift(x, n) end

---Wraps `x` into the range of a signed 32-bit integer.
---@param x number|ffi.cdata*
---@return integer
---@nodiscard
function bit.tobit(x) end

---The last `n` hexadecimal digits of `x`.
---@param x number|ffi.cdata*
---@param n? integer 8 by default, 16 for cdata. Negative for upper case.
---@return string
---@nodiscard
function bit.tohex(x, n) end

return bit
