---@meta _

-- What Luanti adds to Lua's own library.

---Writes any value for a person to read.
---[Manual](https://api.luanti.org/helper-functions/)
---@param value any
---@param indent? string
---@return string
function dump(value, indent) end

---Writes any value as a series of assignments.
---[Manual](https://api.luanti.org/helper-functions/)
---@param value any
---@param name? string
---@param dumped? table
---@return string
function dump2(value, name, dumped) end

---The length of the longest side of a right triangle.
---[Manual](https://api.luanti.org/helper-functions/)
---@param x number
---@param y number
---@return number
function math.hypot(x, y) end

----1, 0 or 1, where whatever is within `tolerance` of zero gives 0.
---[Manual](https://api.luanti.org/helper-functions/)
---@param x number
---@param tolerance? number
---@return integer
function math.sign(x, tolerance) end

---The product of the integers from 1 to `x`.
---[Manual](https://api.luanti.org/helper-functions/)
---@param x integer
---@return integer
function math.factorial(x) end

---The nearest integer, with halves going away from zero.
---[Manual](https://api.luanti.org/helper-functions/)
---@param x number
---@return integer
function math.round(x) end

---Whether a number is neither infinite nor NaN.
---[Manual](https://api.luanti.org/helper-functions/)
---@param x number
---@return boolean
function math.isfinite(x) end

---Cuts a string at each separator, which is a comma by default.
---[Manual](https://api.luanti.org/helper-functions/)
---@param text string
---@param separator? string
---@param include_empty? boolean
---@param max_splits? integer
---@param is_pattern? boolean
---@return string[]
function string.split(text, separator, include_empty, max_splits, is_pattern) end

---A string without the white space at its ends.
---[Manual](https://api.luanti.org/helper-functions/)
---@param text string
---@return string
function string.trim(text) end

---Packs values into bytes, as Lua 5.4 does.
---[Manual](https://api.luanti.org/helper-functions/)
---@param format string
---@param ... any
---@return string
function string.pack(format, ...) end

---Reads values from bytes, as Lua 5.4 does, and then gives the next position.
---[Manual](https://api.luanti.org/helper-functions/)
---@param format string
---@param data string
---@param position? integer
---@return any ...
function string.unpack(format, data, position) end

---How many bytes a format packs into.
---[Manual](https://api.luanti.org/helper-functions/)
---@param format string
---@return integer
function string.packsize(format) end

---A deep copy, without metatables.
---[Manual](https://api.luanti.org/helper-functions/)
---@generic T
---@param value T
---@return T
function table.copy(value) end

---A deep copy that keeps metatables.
---[Manual](https://api.luanti.org/helper-functions/)
---@generic T
---@param value T
---@return T
function table.copy_with_metatables(value) end

---The first position of a value in a list, or -1.
---[Manual](https://api.luanti.org/helper-functions/)
---@param list table
---@param value any
---@return integer
function table.indexof(list, value) end

---A key that has this value, if there is one.
---[Manual](https://api.luanti.org/helper-functions/)
---@generic K
---@param t table<K, any>
---@param value any
---@return K?
function table.keyof(t, value) end

---Appends one list to another.
---[Manual](https://api.luanti.org/helper-functions/)
---@generic T: table
---@param list T
---@param other table
---@return T
function table.insert_all(list, other) end

---A table from the values to the keys.
---[Manual](https://api.luanti.org/helper-functions/)
---@generic K, Value
---@param t table<K, Value>
---@return table<Value, K>
function table.key_value_swap(t) end

---Puts a list, or a part of it, in random order.
---[Manual](https://api.luanti.org/helper-functions/)
---@param list table
---@param from? integer
---@param to? integer
---@param random? fun(min: integer, max: integer): integer
function table.shuffle(list, from, to, random) end
