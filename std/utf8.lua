---@meta utf8

---Operations on UTF-8 text. Positions count bytes, and negative ones count from the end.
---@class utf8lib
---@field charpattern string A pattern that matches one character of valid text.
utf8 = {}

---Builds a string from code points.
---@param ... integer
---@return string
---@nodiscard
function utf8.char(...) end

---The code points of the characters that start from position `i` to `j`. Raises an error on invalid text.
---@version >5.4
---@param s string|number
---@param i? integer 1 by default.
---@param j? integer `i` by default.
---@param lax? boolean Accepts surrogates and values past U+10FFFF.
---@return integer ...
---@nodiscard
function utf8.codepoint(s, i, j, lax) end

---The code points of the characters that start from position `i` to `j`. Raises an error on invalid text.
---@version <5.3, JIT
---@param s string|number
---@param i? integer 1 by default.
---@param j? integer `i` by default.
---@return integer ...
---@nodiscard
function utf8.codepoint(s, i, j) end

---Iterates over the position and code point of each character. Raises an error on invalid text.
---@version >5.4
---@param s string|number
---@param lax? boolean Accepts surrogates and values past U+10FFFF.
---@return (fun(s: string, position: integer): integer, integer) iterator
---@return string s
---@return integer start
---@nodiscard
function utf8.codes(s, lax) end

---Iterates over the position and code point of each character. Raises an error on invalid text.
---@version <5.3, JIT
---@param s string|number
---@return (fun(s: string, position: integer): integer, integer) iterator
---@return string s
---@return integer start
---@nodiscard
function utf8.codes(s) end

---Counts the characters that start from position `i` to `j`. Invalid text gives nil and the position of the fault.
---@version >5.4
---@param s string|number
---@param i? integer 1 by default.
---@param j? integer -1 by default.
---@param lax? boolean Accepts surrogates and values past U+10FFFF.
---@return integer count
---@return integer? invalid_at
---@nodiscard
function utf8.len(s, i, j, lax) end

---Counts the characters that start from position `i` to `j`. Invalid text gives nil and the position of the fault.
---@version <5.3, JIT
---@param s string|number
---@param i? integer 1 by default.
---@param j? integer -1 by default.
---@return integer count
---@return integer? invalid_at
---@nodiscard
function utf8.len(s, i, j) end

---Where the `n`th character from position `i` starts and ends, or nil if the text is too short.
---@version >5.5
---@param s string|number
---@param n integer Negative to count backwards; 0 for the character that holds byte `i`.
---@param i? integer
---@return integer start
---@return integer finish
---@nodiscard
function utf8.offset(s, n, i) end

---Where the `n`th character from position `i` starts, or nil if the text is too short.
---@version <5.4, JIT
---@param s string|number
---@param n integer Negative to count backwards; 0 for the character that holds byte `i`.
---@param i? integer
---@return integer start
---@nodiscard
function utf8.offset(s, n, i) end

return utf8
