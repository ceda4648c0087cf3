---@meta resty.openssl.bn

---Integers of any size, which have the operators of arithmetic.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@class resty.openssl.bn: resty.openssl.object
---@field bn_ctx_tmp ffi.cdata*
---@operator add(resty.openssl.bn|number): resty.openssl.bn
---@operator sub(resty.openssl.bn|number): resty.openssl.bn
---@operator mul(resty.openssl.bn|number): resty.openssl.bn
---@operator div(resty.openssl.bn|number): resty.openssl.bn
---@operator mod(resty.openssl.bn|number): resty.openssl.bn
---@operator pow(resty.openssl.bn|number): resty.openssl.bn
---@operator unm: resty.openssl.bn
local bn = {}

---Makes a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param value? string|number
---@param base? 0|2|10|16
---@return resty.openssl.bn number
---@return string? err
function bn.new(value, base) end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param pointer ffi.cdata*
---@return resty.openssl.bn number
---@return string? err
function bn.dup(pointer) end

---Reads big-endian bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param bytes string
---@return resty.openssl.bn number
---@return string? err
function bn.from_binary(bytes) end

---Reads bytes that begin with their length.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param bytes string
---@return resty.openssl.bn number
---@return string? err
function bn.from_mpi(bytes) end

---Reads hexadecimal digits.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param text string
---@return resty.openssl.bn number
---@return string? err
function bn.from_hex(text) end

---Reads decimal digits.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param text string
---@return resty.openssl.bn number
---@return string? err
function bn.from_dec(text) end

---Finds a random prime.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param bits integer
---@param safe? boolean
---@return resty.openssl.bn number
---@return string? err
function bn.generate_prime(bits, safe) end

---Gives it a new value.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param value string|number
---@param base? 0|2|10|16
---@return resty.openssl.bn number
---@return string? err
function bn:set(value, base) end

---Writes big-endian bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param pad_to? integer
---@return string bytes
---@return string? err
function bn:to_binary(pad_to) end

---Writes bytes that begin with their length.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param no_header? boolean
---@return string bytes
---@return string? err
function bn:to_mpi(no_header) end

---Writes hexadecimal digits.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@return string text
---@return string? err
function bn:to_hex() end

---Writes decimal digits.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@return string text
---@return string? err
function bn:to_dec() end

---Its value as a number of Lua.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@return number
function bn:to_number() end

---The same as `to_number`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@return number
function bn:tonumber() end

---Whether it is 0.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@return boolean
function bn:is_zero() end

---Whether it is 1.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@return boolean
function bn:is_one() end

---Whether it is odd.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@return boolean
function bn:is_odd() end

---Whether it equals a small number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param value integer
---@return boolean
function bn:is_word(value) end

---Whether it is very likely a prime.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param checks? integer
---@return boolean prime
---@return string? err
function bn:is_prime(checks) end

---The sum.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.add(a, b) end

---The difference.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.sub(a, b) end

---The product.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.mul(a, b) end

---The quotient, without its fraction.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.div(a, b) end

---The same as `div`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.idiv(a, b) end

---The remainder.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.mod(a, b) end

---The greatest common divisor.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.gcd(a, b) end

---The power.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.exp(a, b) end

---The same as `exp`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@return resty.openssl.bn
function bn.pow(a, b) end

---The sum, modulo a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@param modulus resty.openssl.bn|number
---@return resty.openssl.bn
function bn.mod_add(a, b, modulus) end

---The difference, modulo a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@param modulus resty.openssl.bn|number
---@return resty.openssl.bn
function bn.mod_sub(a, b, modulus) end

---The product, modulo a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@param modulus resty.openssl.bn|number
---@return resty.openssl.bn
function bn.mod_mul(a, b, modulus) end

---The power, modulo a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param b resty.openssl.bn|number
---@param modulus resty.openssl.bn|number
---@return resty.openssl.bn
function bn.mod_exp(a, b, modulus) end

---The square.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@return resty.openssl.bn
function bn.sqr(a) end

---The square, modulo a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param modulus resty.openssl.bn|number
---@return resty.openssl.bn
function bn.mod_sqr(a, modulus) end

---Shifts to the left.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param bits integer
---@return resty.openssl.bn
function bn.lshift(a, bits) end

---Shifts to the right.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslbn)
---@param a resty.openssl.bn|number
---@param bits integer
---@return resty.openssl.bn
function bn.rshift(a, bits) end

return bn
