---@meta bit32

---Bitwise operations on unsigned 32-bit integers. Bit 0 is the least significant.
---@class bit32lib
bit32 = {}

---Shifts `x` right by `n` bits, filling with copies of its top bit.
---@param x integer
---@param n integer
---@return integer
---@nodiscard
function bit32.arshift(x, n) end

---The bits set in all of the arguments.
---@param ... integer
---@return integer
---@nodiscard
function bit32.band(...) end

---Flips every bit of `x`.
---@param x integer
---@return integer
---@nodiscard
function bit32.bnot(x) end

---The bits set in any of the arguments.
---@param ... integer
---@return integer
---@nodiscard
function bit32.bor(...) end

---Tells whether some bit is set in all of the arguments.
---@param ... integer
---@return boolean
---@nodiscard
function bit32.btest(...) end

---The bits set in an odd number of the arguments.
---@param ... integer
---@return integer
---@nodiscard
function bit32.bxor(...) end

---The `width` bits of `x` from bit `field` upwards.
---@param x integer
---@param field integer
---@param width? integer 1 by default.
---@return integer
---@nodiscard
function bit32.extract(x, field, width) end

---Rotates `x` left by `n` bits.
---@param x integer
---@param n integer
---@return integer
---@nodiscard
function bit32.lrotate(x, n) end

---Shifts `x` left by `n` bits, filling with zeros.
---@param x integer
---@param n integer
---@return integer
---@nodiscard
function bit32.lshift(x, n) end

---A copy of `x` with `value` in the `width` bits from bit `field` upwards.
---@param x integer
---@param value integer
---@param field integer
---@param width? integer 1 by default.
---@return integer
---@nodiscard
function bit32.replace(x, value, field, width) end

---Rotates `x` right by `n` bits.
---@param x integer
---@param n integer
---@return integer
---@nodiscard
function bit32.rrotate(x, n) end

---Shifts `x` right by `n` bits, filling with zeros.
---@param x integer
---@param n integer
---@return integer
---@nodiscard
function bit32.rshift(x, n) end

return bit32
