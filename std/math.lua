---@meta math

---Mathematical functions. Angles are in radians.
---@class mathlib
---@field huge number Positive infinity.
---@field pi number The ratio of a circle's circumference to its diameter.
---@version >5.3
---@field maxinteger integer The largest integer.
---@version >5.3
---@field mininteger integer The smallest integer.
math = {}

---The magnitude of `x`, without its sign.
---@generic T: number
---@param x T
---@return T
---@nodiscard
function math.abs(x) end

---The angle whose cosine is `x`.
---@param x number
---@return number
---@nodiscard
function math.acos(x) end

---The angle whose sine is `x`.
---@param x number
---@return number
---@nodiscard
function math.asin(x) end

---The angle whose tangent is `y / x`, in the quadrant of the point (x, y).
---@version >5.3
---@param y number
---@param x? number 1 by default.
---@return number
---@nodiscard
function math.atan(y, x) end

---The angle whose tangent is `x`.
---@version <5.2, JIT
---@param x number
---@return number
---@nodiscard
function math.atan(x) end

---The angle whose tangent is `y / x`, in the quadrant of the point (x, y).
---@version <5.2, JIT
---@param y number
---@param x number
---@return number
---@nodiscard
function math.atan2(y, x) end

---The angle whose tangent is `y / x`, in the quadrant of the point (x, y).
---@version 5.3, 5.4
---@deprecated Only builds with compatibility options have it. Use `math.atan(y, x)`.
---@param y number
---@param x number
---@return number
---@nodiscard
function math.atan2(y, x) end

---Rounds `x` up to a whole number.
---@param x number
---@return integer
---@nodiscard
function math.ceil(x) end

---The cosine of the angle `x`.
---@param x number
---@return number
---@nodiscard
function math.cos(x) end

---The hyperbolic cosine of `x`.
---@version <5.2, JIT
---@param x number
---@return number
---@nodiscard
function math.cosh(x) end

---The hyperbolic cosine of `x`.
---@version 5.3, 5.4
---@deprecated Only builds with compatibility options have it.
---@param x number
---@return number
---@nodiscard
function math.cosh(x) end

---Converts radians to degrees.
---@param x number
---@return number
---@nodiscard
function math.deg(x) end

---Raises e to the power `x`.
---@param x number
---@return number
---@nodiscard
function math.exp(x) end

---Rounds `x` down to a whole number.
---@param x number
---@return integer
---@nodiscard
function math.floor(x) end

---The remainder of `x / y`. Unlike `x % y`, it has the sign of `x`.
---@param x number
---@param y number
---@return number
---@nodiscard
function math.fmod(x, y) end

---Splits `x` into `m * 2^e`, where `m` is zero or has a magnitude of at least 0.5 and below 1.
---@version <5.2, >5.5, JIT
---@param x number
---@return number m
---@return integer e
---@nodiscard
function math.frexp(x) end

---Splits `x` into `m * 2^e`, where `m` is zero or has a magnitude of at least 0.5 and below 1.
---@version 5.3, 5.4
---@deprecated Only builds with compatibility options have it.
---@param x number
---@return number m
---@return integer e
---@nodiscard
function math.frexp(x) end

---Computes `m * 2^e`.
---@version <5.2, >5.5, JIT
---@param m number
---@param e integer
---@return number
---@nodiscard
function math.ldexp(m, e) end

---Computes `m * 2^e`.
---@version 5.3, 5.4
---@deprecated Only builds with compatibility options have it. Write `m * 2.0 ^ e`.
---@param m number
---@param e integer
---@return number
---@nodiscard
function math.ldexp(m, e) end

---The logarithm of `x`.
---@version >5.2, JIT
---@param x number
---@param base? number e by default.
---@return number
---@nodiscard
function math.log(x, base) end

---The natural logarithm of `x`.
---@version 5.1
---@param x number
---@return number
---@nodiscard
function math.log(x) end

---The logarithm of `x` in base 10.
---@version 5.1, JIT
---@param x number
---@return number
---@nodiscard
function math.log10(x) end

---The logarithm of `x` in base 10.
---@version 5.2, 5.3, 5.4
---@deprecated Only builds with compatibility options have it. Use `math.log(x, 10)`.
---@param x number
---@return number
---@nodiscard
function math.log10(x) end

---The largest of its arguments.
---@generic T: number
---@param x T
---@param ... T
---@return T
---@nodiscard
function math.max(x, ...) end

---The smallest of its arguments.
---@generic T: number
---@param x T
---@param ... T
---@return T
---@nodiscard
function math.min(x, ...) end

---The former name of `math.fmod`.
---@version 5.1
---@param x number
---@param y number
---@return number
---@deprecated Use `math.fmod`.
---@nodiscard
function math.mod(x, y) end

---Splits `x` into its whole part, rounded towards zero, and the rest.
---@param x number
---@return integer whole
---@return number fraction
---@nodiscard
function math.modf(x) end

---Computes `x ^ y`.
---@version <5.2, JIT
---@param x number
---@param y number
---@return number
---@nodiscard
function math.pow(x, y) end

---Computes `x ^ y`.
---@version 5.3, 5.4
---@deprecated Only builds with compatibility options have it. Write `x ^ y`.
---@param x number
---@param y number
---@return number
---@nodiscard
function math.pow(x, y) end

---Converts degrees to radians.
---@param x number
---@return number
---@nodiscard
function math.rad(x) end

---A pseudo-random integer from `m` to `n`, or from 1 to `m`. Without arguments, a float that is at least 0 and
---below 1.
---@param m integer
---@param n? integer
---@return integer
---@overload fun(): number
function math.random(m, n) end

---Seeds `math.random`, unpredictably when given no arguments. Returns the two parts of the seed.
---@version >5.4
---@param x? number
---@param y? integer
---@return integer x
---@return integer y
function math.randomseed(x, y) end

---Seeds `math.random`. The same seed gives the same sequence.
---@version JIT
---@param x? number
function math.randomseed(x) end

---Seeds `math.random`. The same seed gives the same sequence.
---@version <5.3
---@param x number
function math.randomseed(x) end

---The sine of the angle `x`.
---@param x number
---@return number
---@nodiscard
function math.sin(x) end

---The hyperbolic sine of `x`.
---@version <5.2, JIT
---@param x number
---@return number
---@nodiscard
function math.sinh(x) end

---The hyperbolic sine of `x`.
---@version 5.3, 5.4
---@deprecated Only builds with compatibility options have it.
---@param x number
---@return number
---@nodiscard
function math.sinh(x) end

---The square root of `x`.
---@param x number
---@return number
---@nodiscard
function math.sqrt(x) end

---The tangent of the angle `x`.
---@param x number
---@return number
---@nodiscard
function math.tan(x) end

---The hyperbolic tangent of `x`.
---@version <5.2, JIT
---@param x number
---@return number
---@nodiscard
function math.tanh(x) end

---The hyperbolic tangent of `x`.
---@version 5.3, 5.4
---@deprecated Only builds with compatibility options have it.
---@param x number
---@return number
---@nodiscard
function math.tanh(x) end

---The integer equal to `x`, or nil if there is none.
---@version >5.3
---@param x any
---@return integer?
---@nodiscard
function math.tointeger(x) end

---Tells how a number is represented. Gives nil for any other value.
---@version >5.3
---@param x any
---@return "integer"|"float"|nil
---@nodiscard
function math.type(x) end

---Tells whether `m` is less than `n` when both are read as unsigned.
---@version >5.3
---@param m integer
---@param n integer
---@return boolean
---@nodiscard
function math.ult(m, n) end

return math
