---@meta table

---Operations on tables used as lists.
---@class tablelib
table = {}

---Joins the strings and numbers from `list[i]` to `list[j]`, with `sep` between them.
---@param list table|userdata
---@param sep? string|number
---@param i? integer 1 by default.
---@param j? integer `#list` by default.
---@return string
---@nodiscard
function table.concat(list, sep, i, j) end

---An empty table with room for `nseq` list elements and `nrec` other fields.
---@version >5.5
---@param nseq integer
---@param nrec? integer
---@return table
---@nodiscard
function table.create(nseq, nrec) end

---Calls `f` on each entry until it returns something other than nil, and returns that.
---@version 5.1, JIT
---@param t table
---@param f fun(key: any, value: any): any
---@return any
---@deprecated Use a loop over `pairs`.
function table.foreach(t, f) end

---Calls `f` on each element in order until it returns something other than nil, and returns that.
---@version 5.1, JIT
---@param list table
---@param f fun(index: integer, value: any): any
---@return any
---@deprecated Use a loop over `ipairs`.
function table.foreachi(list, f) end

---The length of a list.
---@version 5.1, JIT
---@param list table
---@return integer
---@deprecated Use the `#` operator.
---@nodiscard
function table.getn(list) end

---Appends `value` to a list, or inserts it at `pos` and moves the later elements up.
---@generic T
---@param list T[]
---@param value T
---@overload fun(list: T[], pos: integer, value: T)
function table.insert(list, value) end

---The largest positive numeric key of `t`, or 0 if it has none.
---@version <5.2, JIT
---@param t table
---@return integer
---@nodiscard
function table.maxn(t) end

---Copies the elements `source[first]` to `source[last]` into `target`, starting at index `to`. The ranges may
---overlap.
---@version >5.3, JIT
---@generic T: table|userdata
---@param source T
---@param first integer
---@param last integer
---@param to integer
---@param target? table|userdata `source` by default.
---@return T target
function table.move(source, first, last, to, target) end

---Collects its arguments in a new list whose field `n` counts them, nils included.
---@version >5.2, JIT
---@generic T
---@param ... T
---@return { [integer]: T, n: integer }
---@nodiscard
function table.pack(...) end

---Takes the element at `pos` out of a list, moves the later ones down, and returns it.
---@generic T
---@param list T[]
---@param pos? integer The last element by default.
---@return T
function table.remove(list, pos) end

---Set the length of a list in Lua 5.0. Now it only raises an error.
---@version 5.1
---@param list table
---@param n integer
---@deprecated The length of a list cannot be set.
function table.setn(list, n) end

---Sorts a list in place. Elements that compare equal may change order.
---@generic T
---@param list T[]
---@param comp? fun(a: T, b: T): any True when `a` must come before `b`; `<` by default.
function table.sort(list, comp) end

---Returns the elements `list[i]` to `list[j]` as separate values.
---@version >5.2, JIT
---@generic T: table|userdata
---@param list T
---@param i? integer 1 by default.
---@param j? integer `#list` by default.
---@return std.Unpack<T>
---@nodiscard
function table.unpack(list, i, j) end

return table
