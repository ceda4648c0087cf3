---@meta luassert.util

---Helpers for writing assertions. An argument list is a list whose field `n` counts its values, nils included.
---@class luassert.util
local util = {}

---Tells whether a value is a function or has a `__call` metamethod.
---@param value any
---@return boolean
---@nodiscard
function util.callable(value) end

---Empties an argument list.
---@param arguments table
function util.cleararglist(arguments) end

---Records an argument list, both by deep copy and by reference.
---@param arguments table
---@return luassert.spy.record
---@nodiscard
function util.copyargs(arguments) end

---Compares two values, and tables by content.
---@param a any
---@param b any
---@param ignore_metatables? boolean Does not consult `__eq`.
---@return boolean same
---@return table? path # The keys that lead to the first difference, innermost first.
---@nodiscard
function util.deepcompare(a, b, ignore_metatables) end

---Copies a table and the tables inside it.
---@generic T
---@param value T
---@param copy_metatables? boolean
---@return T
---@nodiscard
function util.deepcopy(value, copy_metatables) end

---The first stack level from `level` on that lies outside the calling file.
---@param level? integer
---@return integer
---@nodiscard
function util.errorlevel(level) end

---Groups the words of a chain into registered names. Raises an error on an unknown one.
---@param namespace string
---@param tokens string[]
---@return string[]
---@nodiscard
function util.extract_keys(namespace, tokens) end

---Tells whether a value is a string or has a `__tostring` metamethod.
---@param value any
---@return boolean
---@nodiscard
function util.hastostring(value) end

---Tells whether a value was made by `make_arglist`.
---@param value any
---@return boolean
---@nodiscard
function util.is_arglist(value) end

---Collects its arguments in a list that failure messages show as an argument list.
---@param ... any
---@return table
---@nodiscard
function util.make_arglist(...) end

---The first recorded call that fits the expected values and matchers.
---@param calls luassert.spy.record[]
---@param expected table
---@return luassert.spy.record?
---@nodiscard
function util.matchargs(calls, expected) end

---The first expectation of a stub that the arguments fit.
---@param expectations table
---@param arguments table
---@return table?
---@nodiscard
function util.matchoncalls(expectations, arguments) end

---Collects its arguments in an argument list.
---@param ... any
---@return table
---@nodiscard
function util.pack(...) end

---Copies a table, sharing the values inside it.
---@generic T
---@param value T
---@return T
---@nodiscard
function util.shallowcopy(value) end

---Inserts a value, which may be nil, into an argument list, at `pos` or at the end.
---@param arguments table
---@param pos integer
---@param value any
---@overload fun(arguments: table, value: any)
function util.tinsert(arguments, pos, value) end

---Takes a value out of an argument list and returns it.
---@param arguments table
---@param pos? integer The last by default.
---@return any
function util.tremove(arguments, pos) end

---Returns the values of an argument list.
---@param arguments table
---@param i? integer
---@param j? integer
---@return any ...
---@nodiscard
function util.unpack(arguments, i, j) end

return util
