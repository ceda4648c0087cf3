---@meta string

---Operations on strings of bytes, also callable as methods: `s:upper()`. Positions start at 1, and negative ones
---count from the end.
---@class stringlib
string = {}

---The numeric values of the bytes from position `i` to `j`.
---@param s string|number
---@param i? integer 1 by default.
---@param j? integer `i` by default.
---@return integer ...
---@nodiscard
function string.byte(s, i, j) end

---Builds a string from byte values, each from 0 to 255.
---@param ... integer
---@return string
---@nodiscard
function string.char(...) end

---The bytecode of a Lua function, in a form that `load` accepts.
---@version >5.3, JIT
---@param f function
---@param strip? boolean|string Leaves out debug information. LuaJIT also takes a string of mode letters.
---@return string
---@nodiscard
function string.dump(f, strip) end

---The bytecode of a Lua function, in a form that can be loaded again.
---@version <5.2
---@param f function
---@return string
---@nodiscard
function string.dump(f) end

---Finds the first match of `pattern`: returns where it starts and ends, then its captures, or nil if there is none.
---@param s string|number
---@param pattern string|number
---@param init? integer Where the search starts.
---@param plain? any If true, `pattern` is literal text.
---@return integer? start
---@return integer? finish
---@return any ...
---@return_overload integer, integer, any...
---@return_overload nil, nil
---@nodiscard
function string.find(s, pattern, init, plain) end

---Fills the `%` directives of `format` with the arguments, much as C's `printf` does. `%q` writes a Lua literal.
---@param format string|number
---@param ... any
---@return string
---@nodiscard
function string.format(format, ...) end

---The former name of `string.gmatch`.
---@version 5.1
---@param s string|number
---@param pattern string|number
---@return fun(): string...
---@deprecated Use `string.gmatch`.
---@nodiscard
function string.gfind(s, pattern) end

---Iterates over the matches of `pattern`, giving the captures of each, or the whole match if it has none.
---@version >5.4
---@param s string|number
---@param pattern string|number
---@param init? integer Where the search starts.
---@return fun(): string...
---@nodiscard
function string.gmatch(s, pattern, init) end

---Iterates over the matches of `pattern`, giving the captures of each, or the whole match if it has none.
---@version <5.3, JIT
---@param s string|number
---@param pattern string|number
---@return fun(): string...
---@nodiscard
function string.gmatch(s, pattern) end

---Replaces the matches of `pattern`. `repl` is text in which `%1` stands for a capture, a table indexed by the
---first capture, or a function of the captures; nil or false from either keeps the match.
---@param s string|number
---@param pattern string|number
---@param repl string|number|table|(fun(...: any): any)
---@param n? integer The most matches to replace.
---@return string result
---@return integer count
function string.gsub(s, pattern, repl, n) end

---The number of bytes in `s`.
---@param s string|number
---@return integer
---@nodiscard
function string.len(s) end

---A copy of `s` in lower case, by the current locale.
---@param s string|number
---@return string
---@nodiscard
function string.lower(s) end

---The captures of the first match of `pattern`, or the whole match if it has none, or nil if nothing matches.
---@param s string|number
---@param pattern string|number
---@param init? integer Where the search starts.
---@return string? ...
---@nodiscard
function string.match(s, pattern, init) end

---Encodes values in the binary layout that `format` describes.
---@version >5.3
---@param format string
---@param ... string|number
---@return string
---@nodiscard
function string.pack(format, ...) end

---The size in bytes of what `string.pack` makes with `format`, which may have no variable-length item.
---@version >5.3
---@param format string
---@return integer
---@nodiscard
function string.packsize(format) end

---Joins `n` copies of `s`, with `sep` between them.
---@version >5.2, JIT
---@param s string|number
---@param n integer
---@param sep? string|number
---@return string
---@nodiscard
function string.rep(s, n, sep) end

---Joins `n` copies of `s`.
---@version 5.1
---@param s string|number
---@param n integer
---@return string
---@nodiscard
function string.rep(s, n) end

---The bytes of `s` in the opposite order.
---@param s string|number
---@return string
---@nodiscard
function string.reverse(s) end

---The part of `s` from position `i` to `j`, both included.
---@param s string|number
---@param i integer
---@param j? integer The last byte by default.
---@return string
---@nodiscard
function string.sub(s, i, j) end

---Decodes the values that `format` describes, and returns them followed by the position of the first unread byte.
---@version >5.3
---@param format string
---@param s string|number
---@param pos? integer Where reading starts.
---@return any ...
---@nodiscard
function string.unpack(format, s, pos) end

---A copy of `s` in upper case, by the current locale.
---@param s string|number
---@return string
---@nodiscard
function string.upper(s) end

return string
