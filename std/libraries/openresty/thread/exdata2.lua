---@meta thread.exdata2

---Reads or sets the second pointer that a coroutine carries.
---[Manual](https://github.com/openresty/luajit2#threadexdata2)
---@param pointer? ffi.cdata*
---@return ffi.cdata*?
local function exdata2(pointer) end

return exdata2
